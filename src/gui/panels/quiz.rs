//! Asks the class for the next cell before it appears.

use egui::{Id, Ui};

use super::why;
use crate::formula::Pos;
use crate::gui::grid::grid_id;
use crate::gui::look::Palette;
use crate::gui::look::widgets::{
    entered, focus_text, from_right, primary, scrolling, strong, text_box, title,
};
use crate::gui::scene::{GridScene, say};
use crate::playback::{Control, Quiz, Verdict};
use crate::review::Trace;

#[derive(Default)]
pub(super) struct QuizPanel {
    guess: String,
    /// The move of the player that `guess` is for.
    asked: Option<u64>,
}

impl QuizPanel {
    /// `asked` is the cell to come, and `trace` is about that.
    pub(super) fn show(
        &mut self,
        ui: &mut Ui,
        scene: &GridScene,
        (quiz, asked): (&Quiz, Option<Pos>),
        (trace, with_formula): (Option<&Trace>, bool),
    ) {
        if let Some(question) = question(scene) {
            ui.label(strong(question, 19.0));
        }
        ui.horizontal(|ui| {
            match asked {
                Some(cell) => self.ask(ui, scene, cell, trace),
                None => _ = title(ui, say!(scene, ui_quiz_over)),
            }
            let score = say!(scene, ui_quiz_score, right = quiz.right, asked = quiz.asked);
            from_right(ui, |ui| ui.weak(score));
        });
        scrolling().show(ui, |ui| {
            if let Some(trace) = trace.filter(|_| asked.is_some() && with_formula) {
                why::formulas(ui, trace, true);
            }
            if let Some(verdict) = &quiz.verdict {
                tell(ui, scene, verdict);
            }
        });
    }

    fn ask(&mut self, ui: &mut Ui, scene: &GridScene, cell: Pos, trace: Option<&Trace>) {
        let id = Id::unique("guess");
        let moves = scene.session.playback.as_ref().map(|own| own.moves);
        if std::mem::replace(&mut self.asked, moves) != moves {
            self.guess.clear();
        }
        if question(scene).is_none() {
            title(ui, say!(scene, ui_quiz_question, cell = cell.to_string()));
        }
        let response = ui.add(text_box(&mut self.guess, id, 150.0));
        let response = response.accessible_name(say!(scene, ui_your_answer));
        let checked = primary(ui, say!(scene, ui_check_guess)).clicked() | entered(&response);
        let revealed = ui.button(say!(scene, ui_reveal)).clicked();
        // Typing must never fall through to the grid, where it would edit the cell.
        let is_free = ui.memory(|memory| memory.focused().is_none_or(|id| id == grid_id()));
        if is_free && !ui.any_popup_open() && scene.question.is_none() {
            focus_text(ui, id, 0..self.guess.chars().count());
        }
        let is_answered = revealed || (checked && !self.guess.trim().is_empty());
        if let Some(trace) = trace.filter(|_| is_answered) {
            let guess = checked.then(|| self.guess.clone());
            scene.play(Control::Guess(guess, trace.explanation.value.clone()));
        }
    }
}

/// On paper, the question in a pupil's words.
fn question(scene: &GridScene) -> Option<String> {
    Some(scene.text(&scene.session.stroke()?.question.as_ref()?.text))
}

fn tell(ui: &mut Ui, scene: &GridScene, verdict: &Verdict) {
    let (palette, playback) = (Palette::of(ui), scene.session.playback.as_ref());
    let done = playback.and_then(|own| own.last_answered());
    let (colour, text) = match (verdict, done.map(|stroke| scene.text(&stroke.sentence))) {
        (Verdict::Wrong(guess), _) => (palette.bad, say!(scene, ui_quiz_wrong, guess)),
        (Verdict::Right(..), Some(sentence)) => {
            (palette.good, say!(scene, ui_quiz_right_so, sentence))
        }
        (Verdict::Revealed(..), Some(sentence)) => (palette.weak, sentence),
        (Verdict::Right(cell, value) | Verdict::Revealed(cell, value), None) => {
            let (cell, value) = (cell.to_string(), value.to_string());
            match verdict {
                Verdict::Right(..) => (palette.good, say!(scene, ui_quiz_right, cell, value)),
                _ => (palette.weak, say!(scene, ui_quiz_revealed, cell, value)),
            }
        }
    };
    ui.label(strong(text, 15.0).color(colour));
}
