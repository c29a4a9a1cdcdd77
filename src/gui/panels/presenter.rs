//! What a class sees above the working: the title, and in the end the answer.

use egui::{Label, RichText, Ui};

use super::{answer, bridge, digits};
use crate::gui::look::Palette;
use crate::gui::look::widgets::{from_left, from_right, mono, row, strong};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Choice, Command};
use crate::words::shortened;

const ANSWER_FONT: f32 = 20.0;

pub(super) fn heading(ui: &mut Ui, scene: &GridScene, with_formula: &mut bool) {
    let title = shortened(&scene.text(&scene.session.shown.title), 36);
    row(ui, |ui| {
        ui.label(strong(title, 18.0));
        from_right(ui, |ui| {
            let stop = Command::Set(Choice::Presenting(false));
            scene.button(ui, say!(scene, ui_stop_presenting), stop);
            if scene.session.paper().is_some() {
                bridge::formula_switch(ui, scene, with_formula);
            }
            if !scene.session.shown.radixes.is_empty() {
                let steps = |ui: &mut Ui| bridge::steps(ui, scene);
                ui.menu_button(say!(scene, ui_digits_in_cell), |ui| ui.horizontal(steps));
            }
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
