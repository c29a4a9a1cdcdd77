//! The stack calculator: its words, the lines typed, and the stack.

use egui::{Button, Id, Key, Label, Modifiers, Panel, Response, TextWrapMode, Ui, vec2};

use super::completion::describe;
use crate::direct::Answer;
use crate::document::doubt;
use crate::expr::DECLARATIONS;
use crate::gui::look::widgets::{
    caption, card, control, entered, focus_text, from_right, link, middle, mono, primary, row,
    scrolling, strip, text_box, title,
};
use crate::gui::look::{Palette, by_touch, compact, count, sentence};
use crate::gui::scene::{Scene, say};
use crate::gui::state::{Command, Work};
use crate::words::shortened;

const EXAMPLES: [&str; 4] = ["&pi g.", "2 sqrt dup * .", "&1 &3 g/", "100 gn!"];
/// A longer value is shown without its middle. Its grid has all of it.
const SHOWN_CHARACTERS: usize = 1200;
const SHOWN_ENTRIES: usize = 50;

#[derive(Default)]
pub(super) struct StackPage {
    line: String,
    /// How many lines back the arrow keys have gone.
    recalled: usize,
    /// The spellings of the word last picked from the key pad.
    picked: Option<&'static str>,
}

fn line_id() -> Id {
    Id::unique("stack line")
}

impl StackPage {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let (width, frame) = (ui.available_width() * 0.25, strip(ui, 16, 12));
        let side = |panel: Panel, share: f32| {
            let panel = panel.exact_size(width.clamp(220.0, 400.0) * share);
            panel.resizable(false).frame(frame)
        };
        side(Panel::left("words"), 1.0).show(ui, |ui| self.key_pad(ui, scene));
        side(Panel::right("entries"), 1.35).show(ui, |ui| entries(ui, scene));
        let line = Panel::bottom("line").frame(strip(ui, 14, 10));
        line.show(ui, |ui| self.input(ui, scene));
        middle(ui, frame.fill(Palette::of(ui).paper), |ui| {
            let area = scrolling().stick_to_bottom(true);
            if let Some(line) = area.show(ui, |ui| log(ui, scene)).inner {
                self.line.clone_from(line);
                self.focus(ui);
            }
        });
    }

    fn key_pad(&mut self, ui: &mut Ui, scene: &Scene) {
        title(ui, say!(scene, ui_words));
        scrolling().show(ui, |ui| {
            let spacing = ui.spacing_mut();
            (spacing.button_padding, spacing.item_spacing) = (vec2(6.0, 2.0), vec2(4.0, 4.0));
            compact(ui, 22.0);
            if by_touch(ui) {
                ui.horizontal_wrapped(|ui| self.number_keys(ui, scene));
            }
            for (topic, words) in crate::stack::topics() {
                caption(ui, scene.text(&topic));
                ui.horizontal_wrapped(|ui| {
                    words.iter().for_each(|word| self.word(ui, scene, word))
                });
                ui.add_space(5.0);
            }
        });
    }

    fn number_keys(&mut self, ui: &mut Ui, scene: &Scene) {
        for digit in "1234567890.-".chars() {
            if key(ui, digit.encode_utf8(&mut [0; 4]))
                .accessible_name(say!(scene, ui_type_key, key = digit.to_string()))
                .clicked()
            {
                self.line.push(digit);
            }
        }
        if key(ui, &say!(scene, ui_space)).clicked() {
            self.line.push(' ');
        }
        if key(ui, "←")
            .accessible_name(say!(scene, ui_backspace))
            .clicked()
        {
            self.line.pop();
        }
    }

    fn word(&mut self, ui: &mut Ui, scene: &Scene, spellings: &'static str) {
        let word = spellings.split(' ').next().unwrap_or_default();
        if key(ui, word)
            .on_hover_ui(|ui| help(ui, scene, spellings))
            .clicked()
        {
            let line = format!("{} {word} ", self.line.trim_end());
            (self.line, self.picked) = (line.trim_start().to_owned(), Some(spellings));
            self.focus(ui);
        }
    }

    /// Not on a touch screen, where a keyboard would come up and cover the key pad.
    fn focus(&self, ui: &Ui) {
        let end = self.line.chars().count();
        if !by_touch(ui) || ui.memory(|memory| memory.has_focus(line_id())) {
            focus_text(ui, line_id(), end..end);
        }
    }

    fn input(&mut self, ui: &mut Ui, scene: &Scene) {
        if ui.memory(|memory| memory.has_focus(line_id())) {
            self.recall(ui, scene);
        }
        if let Some(spellings) = self.picked {
            ui.scope(|ui| help(ui, scene, spellings));
        }
        let controls = |ui: &mut Ui| {
            let clicked = primary(ui, say!(scene, ui_run)).clicked();
            let line = text_box(&mut self.line, line_id(), ui.available_width());
            let line = ui.add(line.hint_text(EXAMPLES[1]));
            entered(&line.accessible_name(say!(scene, ui_words_to_run))) || clicked
        };
        let run = row(ui, |ui| from_right(ui, controls));
        if run && !scene.tasks.has(Work::Stacking) && !self.line.trim().is_empty() {
            scene.send(Command::Stack(std::mem::take(&mut self.line)));
            (self.recalled, self.picked) = (0, None);
        }
        let is_free = ui.memory(|memory| memory.focused().is_none());
        if is_free && scene.question.is_none() && !ui.any_popup_open() {
            self.focus(ui);
        }
    }

    fn recall(&mut self, ui: &Ui, scene: &Scene) {
        let log = &scene.calculator.log;
        let [up, down] = [Key::ArrowUp, Key::ArrowDown]
            .map(|key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)));
        if up + down > 0 {
            self.recalled = (self.recalled + up).saturating_sub(down).min(log.len());
            let recalled = log.get(log.len() - self.recalled);
            self.line = recalled.map(|own| own.line.clone()).unwrap_or_default();
            self.focus(ui);
        }
    }
}

fn key(ui: &mut Ui, text: &str) -> Response {
    let button = Button::new(mono(text, 13.0)).wrap_mode(TextWrapMode::Extend);
    ui.add(button.min_size(vec2(control(ui), 0.0)))
}

fn help(ui: &mut Ui, scene: &Scene, spellings: &str) {
    ui.monospace(spellings.replace(' ', "   "));
    if let Some(row) = DECLARATIONS.iter().find(|row| row.stack_words == spellings) {
        describe(ui, scene, row);
    }
}

/// Gives a line that is clicked, to be used again.
fn log<'a>(ui: &mut Ui, scene: &'a Scene) -> Option<&'a String> {
    let (palette, mut again) = (Palette::of(ui), None);
    ui.heading(say!(scene, ui_stack_calculator));
    ui.weak(say!(scene, ui_stack_introduction));
    ui.horizontal_wrapped(|ui| {
        for example in EXAMPLES {
            let button = Button::new(mono(example, 14.0));
            let button = ui.add_enabled(!scene.tasks.has(Work::Stacking), button);
            scene.on_click(button, Command::Stack(example.into()));
        }
    });
    for exchange in &scene.calculator.log {
        let (line, outcome) = (&exchange.line, &exchange.printed);
        ui.add_space(4.0);
        let shown = format!("> {}", shortened(line, SHOWN_CHARACTERS));
        if link(ui, mono(shown, 14.0).color(palette.accent)).clicked() {
            again = Some(line);
        }
        for answer in outcome.iter().flatten().take(SHOWN_ENTRIES) {
            value(ui, scene, answer);
        }
        for note in &exchange.notes {
            ui.colored_label(palette.warning, sentence(&scene.text(note)));
        }
        if let Err(reason) = outcome {
            ui.colored_label(palette.bad, sentence(&scene.text(reason)));
        }
    }
    again
}

fn value(ui: &mut Ui, scene: &Scene, answer: &Answer) {
    let (text, half) = (&answer.text, SHOWN_CHARACTERS / 2);
    // It is ASCII, and may run to millions of digits, which need not be counted.
    let shown = match text.len() > SHOWN_CHARACTERS {
        true => format!("{} … {}", &text[..half], &text[text.len() - half..]),
        false => text.clone(),
    };
    ui.add(Label::new(mono(shown, 14.0)).wrap());
    if let Some(doubt) = doubt(answer.certainty) {
        caption(ui, sentence(&scene.text(&doubt)));
    }
}

fn entries(ui: &mut Ui, scene: &Scene) {
    let (calculator, palette) = (&scene.calculator, Palette::of(ui));
    ui.horizontal(|ui| {
        title(ui, say!(scene, ui_stack_entries));
        let places = count(calculator.places());
        caption(ui, say!(scene, ui_stack_places, places));
    });
    ui.horizontal_wrapped(|ui| {
        if calculator.entries.is_empty() {
            ui.disable();
        }
        let open = primary(ui, say!(scene, ui_open_top)).clicked();
        let export = ui.button(say!(scene, ui_export_top)).clicked();
        match (open || export).then(|| calculator.top()).flatten() {
            Some(top) if open => scene.send(Command::Open(top)),
            Some(top) => scene.send(Command::OpenAndExport(top)),
            None => {}
        }
    });
    ui.add_space(2.0);
    scrolling().show(ui, |ui| {
        for (expression, answer) in calculator.entries.iter().rev().take(SHOWN_ENTRIES) {
            card(ui, palette.line, |ui| {
                ui.label(mono(shortened(expression, 160), 13.0).color(palette.accent));
                value(ui, scene, answer);
            });
        }
        match calculator.entries.len() {
            0 => _ = caption(ui, say!(scene, ui_stack_is_empty)),
            1..=SHOWN_ENTRIES => {}
            more => _ = caption(ui, say!(scene, ui_entries_in_all, more)),
        }
    });
}
