//! Asks the class for the next cell before it appears.

use egui::{Align, Id, Layout, RichText, ScrollArea, Ui};

use super::why;
use crate::formula::Pos;
use crate::gui::look::widgets::{entered, focus_text, primary, text_box};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::Scene;
use crate::gui::state::{Command, Insight, Quiz, Verdict, Watch};

#[derive(Default)]
pub(super) struct QuizPanel {
    guess: String,
    /// The cell that `guess` is for.
    asked: Option<Pos>,
}

impl QuizPanel {
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scene: &Scene,
        quiz: &Quiz,
        asked: Option<Pos>,
        insight: Option<&Insight>,
    ) {
        ui.horizontal(|ui| {
            match asked {
                Some(cell) => self.ask(ui, scene, cell, insight),
                None => {
                    _ = ui.label(
                        RichText::new(scene.t("That was the last cell.", "これで最後のセルです。"))
                            .font(bold(16.0)),
                    )
                }
            }
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                let Quiz { right, asked, .. } = quiz;
                ui.weak(scene.t(
                    format!("{right} of {asked} right"),
                    format!("{asked}問中 {right}問正解"),
                ));
            });
        });
        ScrollArea::vertical()
            .min_scrolled_height(0.0)
            .auto_shrink(false)
            .show(ui, |ui| {
                if let Some(insight) = insight.filter(|_| asked.is_some()) {
                    why::formulas(ui, insight, true);
                }
                if let Some(verdict) = &quiz.verdict {
                    tell(ui, scene, verdict);
                }
            });
    }

    fn ask(&mut self, ui: &mut Ui, scene: &Scene, cell: Pos, insight: Option<&Insight>) {
        let id = Id::unique("guess");
        if self.asked.replace(cell) != Some(cell) {
            self.guess.clear();
        }
        let question = scene.t(
            format!("What goes in {cell}?"),
            format!("{cell} に入る数は？"),
        );
        ui.label(RichText::new(question).font(bold(16.0)));
        let response = ui
            .add(text_box(&mut self.guess, id, 150.0))
            .accessible_name(scene.t("Your answer", "あなたの答え"));
        let checked = primary(ui, scene.t("Check", "答え合わせ")).clicked() | entered(&response);
        let revealed = ui.button(scene.t("Reveal", "答えを見る")).clicked();
        // Typing must never fall through to the grid, where it would edit the cell.
        if !ui.text_edit_focused()
            && !ui.any_popup_open()
            && scene.question.is_none()
            && ui.memory(|m| m.focused().is_none_or(crate::gui::grid::is_grid))
        {
            focus_text(ui, id, 0..self.guess.chars().count());
        }
        if let Some(insight) =
            insight.filter(|_| revealed || (checked && !self.guess.trim().is_empty()))
        {
            let guess = checked.then(|| self.guess.clone());
            scene.send(Command::Watch(Watch::Guess(
                guess,
                insight.explanation.value.clone(),
            )));
        }
    }
}

fn tell(ui: &mut Ui, scene: &Scene, verdict: &Verdict) {
    let palette = Palette::of(ui);
    let (colour, english, japanese) = match verdict {
        Verdict::Right(cell, value) => (
            palette.good,
            format!("Right! {cell} is {value}."),
            format!("正解！ {cell} は {value} です。"),
        ),
        Verdict::Revealed(cell, value) => (
            palette.weak,
            format!("{cell} is {value}."),
            format!("{cell} は {value} でした。"),
        ),
        Verdict::Wrong(guess) => (
            palette.bad,
            format!("Not {guess}. Try again."),
            format!("{guess} ではありません。もう一度どうぞ。"),
        ),
    };
    ui.label(
        RichText::new(scene.t(english, japanese))
            .font(bold(15.0))
            .color(colour),
    );
}
