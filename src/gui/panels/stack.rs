//! The stack calculator: its words, the lines typed, and the stack.

use egui::{Button, Id, Key, Label, Modifiers, Panel, TextWrapMode, Ui, vec2};

use crate::direct::Answer;
use crate::document::doubt;
use crate::expr::DECLARATIONS;
use crate::gui::look::widgets::{
    caption, card, entered, focus_text, from_right, middle, mono, primary, row, scrolling, strip,
    text_box, title,
};
use crate::gui::look::{Palette, count, sentence};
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
            area.show(ui, |ui| log(ui, scene));
        });
    }

    fn key_pad(&mut self, ui: &mut Ui, scene: &Scene) {
        title(ui, say!(scene, ui_words));
        scrolling().show(ui, |ui| {
            let spacing = ui.spacing_mut();
            (spacing.button_padding, spacing.item_spacing) = (vec2(6.0, 2.0), vec2(4.0, 4.0));
            spacing.interact_size.y = 22.0;
            for (topic, words) in crate::stack::topics() {
                caption(ui, scene.text(&topic));
                ui.horizontal_wrapped(|ui| words.iter().for_each(|word| self.key(ui, scene, word)));
                ui.add_space(5.0);
            }
        });
    }

    fn key(&mut self, ui: &mut Ui, scene: &Scene, spellings: &str) {
        let word = spellings.split(' ').next().unwrap_or_default();
        let button = Button::new(mono(word, 13.0)).wrap_mode(TextWrapMode::Extend);
        let help = |ui: &mut Ui| {
            ui.monospace(spellings);
            if let Some(own) = DECLARATIONS.iter().find(|own| own.stack_words == spellings) {
                ui.label(format!("{}  {}", own.usage(), scene.text(&own.help())));
            }
        };
        if ui.add(button).on_hover_ui(help).clicked() {
            let line = format!("{} {word} ", self.line.trim_end());
            self.line = line.trim_start().to_owned();
            self.focus(ui);
        }
    }

    fn focus(&self, ui: &Ui) {
        let end = self.line.chars().count();
        focus_text(ui, line_id(), end..end);
    }

    fn input(&mut self, ui: &mut Ui, scene: &Scene) {
        if ui.memory(|memory| memory.has_focus(line_id())) {
            self.recall(ui, scene);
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
            self.recalled = 0;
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
            self.line = recalled.map(|(line, _)| line.clone()).unwrap_or_default();
            self.focus(ui);
        }
    }
}

fn log(ui: &mut Ui, scene: &Scene) {
    let palette = Palette::of(ui);
    ui.heading(say!(scene, ui_stack_calculator));
    ui.weak(say!(scene, ui_stack_introduction));
    ui.horizontal_wrapped(|ui| {
        for example in EXAMPLES {
            let button = Button::new(mono(example, 14.0));
            let button = ui.add_enabled(!scene.tasks.has(Work::Stacking), button);
            scene.on_click(button, Command::Stack(example.into()));
        }
    });
    for (line, outcome) in &scene.calculator.log {
        ui.add_space(4.0);
        let line = format!("> {}", shortened(line, SHOWN_CHARACTERS));
        ui.label(mono(line, 14.0).color(palette.accent));
        for answer in outcome.iter().flatten().take(SHOWN_ENTRIES) {
            value(ui, scene, answer);
        }
        if let Err(reason) = outcome {
            ui.colored_label(palette.bad, sentence(&scene.text(reason)));
        }
    }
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
            ..=SHOWN_ENTRIES => {}
            more => _ = caption(ui, say!(scene, ui_entries_in_all, more)),
        }
    });
}
