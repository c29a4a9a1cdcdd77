//! The stack calculator: its words, the lines typed, and the stack.

use egui::{
    Align, Button, CentralPanel, Id, Key, Label, Layout, Modifiers, Panel, RichText, ScrollArea, Ui,
};

use crate::direct::Answer;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{
    caption, card, entered, focus_text, primary, sentence, strip, text_box, title,
};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Work};
use crate::words::shortened;

const EXAMPLES: [&str; 4] = ["&pi g.", "2 sqrt dup * .", "&1 &3 g/", "100 gn!"];
/// A longer value is shown without its middle. Its grid has all of it.
const SHOWN_CHARACTERS: usize = 1200;
const SHOWN_ENTRIES: usize = 50;

#[derive(Default)]
pub(crate) struct StackPanel {
    line: String,
    /// How many lines back the arrow keys have gone.
    recalled: usize,
}

fn line_id() -> Id {
    Id::unique("stack line")
}

impl StackPanel {
    pub(crate) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let side = (ui.available_width() * 0.25).clamp(220.0, 400.0);
        Panel::left("words")
            .exact_size(side)
            .resizable(false)
            .frame(strip(ui, 16, 12))
            .show(ui, |ui| self.words(ui, scene));
        Panel::right("entries")
            .exact_size(side * 1.35)
            .resizable(false)
            .frame(strip(ui, 16, 12))
            .show(ui, |ui| entries(ui, scene));
        Panel::bottom("line")
            .frame(strip(ui, 14, 10))
            .show(ui, |ui| self.input(ui, scene));
        CentralPanel::no_frame()
            .frame(strip(ui, 16, 12).fill(Palette::of(ui).paper))
            .show(ui, |ui| {
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .stick_to_bottom(true)
                    .show(ui, |ui| log(ui, scene));
            });
    }

    fn words(&mut self, ui: &mut Ui, scene: &Scene) {
        title(ui, scene.t("Words", "ワード"));
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().button_padding = egui::vec2(6.0, 2.0);
            ui.spacing_mut().interact_size.y = 22.0;
            ui.spacing_mut().item_spacing = egui::vec2(4.0, 4.0);
            for ([english, japanese], words) in crate::stack::words() {
                caption(ui, scene.t(english, japanese));
                ui.horizontal_wrapped(|ui| {
                    for spellings in words {
                        let word = spellings.split(' ').next().unwrap_or_default();
                        let button = Button::new(RichText::new(word).monospace().size(13.0))
                            .wrap_mode(egui::TextWrapMode::Extend);
                        if ui.add(button).on_hover_text(spellings).clicked() {
                            self.line = format!("{} {word} ", self.line.trim_end())
                                .trim_start()
                                .to_owned();
                            self.focus(ui);
                        }
                    }
                });
                ui.add_space(5.0);
            }
        });
    }

    fn focus(&self, ui: &Ui) {
        let end = self.line.chars().count();
        focus_text(ui, line_id(), end..end);
    }

    fn input(&mut self, ui: &mut Ui, scene: &Scene) {
        if ui.memory(|memory| memory.has_focus(line_id())) {
            self.recall(ui, scene);
        }
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let is_free = !scene.tasks.has(Work::Stacking);
                let clicked = primary(ui, scene.t("Run", "実行")).clicked();
                let text_box = text_box(&mut self.line, line_id(), ui.available_width())
                    .hint_text("2 sqrt dup * .");
                let response = ui
                    .add(text_box)
                    .accessible_name(scene.t("Words to run", "実行するワード"));
                if (clicked || entered(&response)) && is_free && !self.line.trim().is_empty() {
                    scene.send(Command::Stack(std::mem::take(&mut self.line)));
                    self.recalled = 0;
                }
            });
        });
        if ui.memory(|memory| memory.focused().is_none())
            && scene.question.is_none()
            && !ui.any_popup_open()
        {
            self.focus(ui);
        }
    }

    fn recall(&mut self, ui: &Ui, scene: &Scene) {
        let log = &scene.calculator.log;
        let [up, down] = [Key::ArrowUp, Key::ArrowDown]
            .map(|key| ui.input_mut(|input| input.count_and_consume_key(Modifiers::NONE, key)));
        if up + down > 0 {
            self.recalled = (self.recalled + up).saturating_sub(down).min(log.len());
            self.line = log
                .get(log.len() - self.recalled)
                .map(|(line, _)| line.clone())
                .unwrap_or_default();
            self.focus(ui);
        }
    }
}

fn log(ui: &mut Ui, scene: &Scene) {
    let palette = Palette::of(ui);
    ui.heading(scene.t("The stack calculator", "スタック電卓"));
    ui.weak(scene.t(
        "Numbers go on the stack, and each word works on the top of it, as in I. Sadakata's FORTH32. Try one of these:",
        "数はスタックに積まれ、ワードはその一番上に働きます（I. Sadakata の FORTH32 と同じです）。例を試してください：",
    ));
    ui.horizontal_wrapped(|ui| {
        for example in EXAMPLES {
            if ui
                .add_enabled(
                    !scene.tasks.has(Work::Stacking),
                    Button::new(RichText::new(example).monospace()),
                )
                .clicked()
            {
                scene.send(Command::Stack(example.into()));
            }
        }
    });
    for (line, outcome) in &scene.calculator.log {
        ui.add_space(4.0);
        ui.label(
            RichText::new(format!("> {}", shortened(line, SHOWN_CHARACTERS)))
                .monospace()
                .color(palette.accent),
        );
        match outcome {
            Ok(printed) => printed
                .iter()
                .take(SHOWN_ENTRIES)
                .for_each(|answer| value(ui, scene, answer)),
            Err(reason) => {
                _ = ui.colored_label(palette.bad, sentence(&reason.text(scene.language)))
            }
        }
    }
}

fn value(ui: &mut Ui, scene: &Scene, answer: &Answer) {
    let text = &answer.text;
    // It is ASCII, and may run to millions of digits, which need not be counted.
    let shown = match text.len().checked_sub(SHOWN_CHARACTERS) {
        Some(extra @ 1..) => format!(
            "{} … {}",
            &text[..SHOWN_CHARACTERS / 2],
            &text[SHOWN_CHARACTERS / 2 + extra..]
        ),
        _ => text.clone(),
    };
    ui.add(Label::new(RichText::new(shown).monospace()).wrap());
    if answer.certainty == crate::words::Certainty::Unproved {
        caption(
            ui,
            scene.t(
                "The last digit is unproved: the value cannot be told from this one.",
                "最後の桁は証明できていません（この値と区別がつきません）。",
            ),
        );
    }
}

fn entries(ui: &mut Ui, scene: &Scene) {
    let calculator = &scene.calculator;
    ui.horizontal(|ui| {
        title(
            ui,
            scene.t("The stack, top first", "スタック（上から順に）"),
        );
        caption(
            ui,
            scene.t(
                format!("{} places", calculator.places()),
                format!("小数 {} 桁", calculator.places()),
            ),
        );
    });
    ui.add_enabled_ui(!calculator.entries.is_empty(), |ui| {
        ui.horizontal_wrapped(|ui| {
            let open = primary(
                ui,
                scene.t("Open the top as a grid", "一番上をグリッドで開く"),
            )
            .clicked();
            let export = ui
                .button(scene.t("Export the top…", "一番上を書き出す…"))
                .clicked();
            if let Some(source) = (open || export).then(|| calculator.top()).flatten() {
                scene.send(if open {
                    Command::Open(source)
                } else {
                    Command::OpenAndExport(source)
                });
            }
        });
    });
    ui.add_space(2.0);
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        for (expression, answer) in calculator.entries.iter().rev().take(SHOWN_ENTRIES) {
            card(ui).inner_margin(10).show(ui, |ui| {
                ui.take_available_width();
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.label(
                    RichText::new(shortened(expression, 160))
                        .monospace()
                        .size(13.0)
                        .color(Palette::of(ui).accent),
                );
                value(ui, scene, answer);
            });
        }
        match calculator.entries.len() {
            0 => _ = caption(ui, scene.t("The stack is empty.", "スタックは空です。")),
            more if more > SHOWN_ENTRIES => {
                _ = caption(
                    ui,
                    scene.t(
                        format!("{more} entries in all"),
                        format!("全部で {more} 個"),
                    ),
                )
            }
            _ => {}
        }
    });
}
