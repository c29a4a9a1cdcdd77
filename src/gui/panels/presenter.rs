//! What a class sees above and below the grid: the title with the answer, and one sentence.

use egui::{Label, RichText, Ui};

use super::{answer, digits, why};
use crate::gui::look::Palette;
use crate::gui::look::widgets::{from_left, from_right, mono, row, scrolling, strong};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Choice, Command};
use crate::review::Trace;
use crate::words::{Message, shortened};

/// Two lines of the sentence.
pub(super) const HEIGHT: f32 = 66.0;
const ANSWER_FONT: f32 = 20.0;

pub(super) fn heading(ui: &mut Ui, scene: &GridScene) {
    let title = shortened(&scene.text(&scene.session.shown.title), 36);
    row(ui, |ui| {
        ui.label(strong(title, 18.0));
        from_right(ui, |ui| {
            let stop = Command::Set(Choice::Presenting(false));
            scene.button(ui, say!(scene, ui_stop_presenting), stop);
            result(ui, scene);
        });
    });
}

/// The answer, once the working has reached it. Laid out from right to left.
fn result(ui: &mut Ui, scene: &GridScene) {
    let (shown, palette) = (&scene.session.shown, Palette::of(ui));
    let is_to_come = match &shown.digits {
        Some(own) => [0, own.sure - 1].map(|i| digits::is_to_come(scene, own, i)) != [false; 2],
        None => scene.session.playback.iter().any(|p| p.upcoming.is_some()),
    };
    if is_to_come {
        return;
    }
    if let Some(reason) = shown.document.status.reason() {
        let status = RichText::new(say!(scene, ui_status, reason)).color(palette.bad);
        from_left(ui, |ui| ui.add(Label::new(status).truncate()));
    } else if let Some((text, digits)) = shown.answer.as_ref().zip(shown.digits.as_ref()) {
        let (colour, size) = answer::judged(palette, scene, digits);
        ui.colored_label(colour, scene.text(&size));
        from_left(ui, |ui| {
            ui.add_space(12.0);
            ui.weak(say!(scene, ui_answer));
            let room = (ui.available_width() / (0.62 * ANSWER_FONT)).max(3.0) as usize;
            ui.label(mono(shortened(text, room), ANSWER_FONT).color(colour));
        });
    }
}

/// `problem` is why what is being typed into a cell cannot be entered.
pub(super) fn sentence(
    ui: &mut Ui,
    scene: &GridScene,
    trace: Option<&Trace>,
    problem: Option<&Message>,
) {
    let text = match (problem, trace) {
        (Some(problem), _) => RichText::new(scene.text(problem)).color(Palette::of(ui).bad),
        (_, Some(trace)) => RichText::new(why::in_words(scene, trace)),
        _ => return,
    };
    let area = scrolling().id_salt(scene.session.selection.active);
    area.show(ui, |ui| ui.label(text.size(19.0)));
}
