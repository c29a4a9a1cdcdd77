//! The answer, with where it came from and how sure it is.

use egui::{Button, RichText, Ui};

use super::{digits, remedies};
use crate::gui::look::widgets::{caption, card, from_right, strong};
use crate::gui::look::{Palette, count};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Command, Purpose, Question};
use crate::review::AnswerDigits;
use crate::words::{Certainty, Origin, message, shortened};

/// The digits scroll when they need more than `height`.
pub(super) fn show(ui: &mut Ui, scene: &GridScene, height: f32) {
    let (shown, palette) = (&scene.session.shown, Palette::of(ui));
    for caveat in shown.document.caveats() {
        remedies::show(ui, scene, &caveat, palette.warning);
    }
    card(ui, palette.line, |ui| {
        ui.horizontal(|ui| heading(ui, scene));
        if let Some(reason) = shown.document.status.reason() {
            ui.colored_label(palette.bad, say!(scene, ui_status, reason));
        }
        match (&shown.digits, &shown.answer) {
            (Some(digits), _) => {
                match scene.session.playback.as_ref().and_then(|p| p.upcoming) {
                    Some(_) => _ = caption(ui, say!(scene, ui_digits_to_come)),
                    None => verdict(ui, scene, digits),
                }
                digits::show(ui, scene, digits, height);
            }
            (None, Some(text)) => _ = ui.label(shortened(text, 200)),
            _ if shown.values.book().digits.is_some() => {
                caption(ui, say!(scene, ui_row_has_no_digit));
            }
            _ if shown.document.status.reason().is_some() => {}
            _ => {
                caption(ui, say!(scene, ui_no_answer_named));
                let ask = Command::Ask(Question::Expectation);
                scene.button(ui, say!(scene, ui_check_selected_row), ask);
            }
        }
    });
}

fn heading(ui: &mut Ui, scene: &GridScene) {
    ui.label(strong(say!(scene, ui_answer), 14.0));
    let button = |ui: &mut Ui, text: String, name: String| {
        let text = RichText::new(text).size(13.0).color(Palette::of(ui).accent);
        let button = Button::new(text).frame_when_inactive(false);
        let can = scene.session.shown.answer.is_some();
        ui.add_enabled(can, button).accessible_name(name)
    };
    from_right(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 0.0;
        let save = button(ui, say!(scene, ui_save), say!(scene, ui_save_answer));
        scene.on_click(save, Command::Pick(Purpose::Answer));
        let copy = button(ui, say!(scene, ui_copy), say!(scene, ui_copy_answer));
        scene.on_click(copy, Command::CopyAnswer);
    });
}

/// Digits are called true only if they are proved, or have been held against the true value.
fn verdict(ui: &mut Ui, scene: &GridScene, digits: &AnswerDigits) {
    let (palette, shown) = (Palette::of(ui), &scene.session.shown);
    let certainty = shown.document.certainty();
    let is_true = digits.wrong() == Some(0) || certainty == Certainty::Proved;
    let size = match (digits.places(), is_true) {
        (0, true) => message!(ui_true_digits, count = count(digits.sure)),
        (0, false) => message!(ui_digits, count = count(digits.sure)),
        (places, true) => message!(ui_true_places, count = count(places)),
        (places, false) => message!(ui_places, count = count(places)),
    };
    let (colour, size) = match digits.wrong() {
        Some(0) if shown.document.status.reason().is_some() => return,
        Some(wrong @ 1..) => (palette.bad, message!(ui_wrong_digits, count = count(wrong))),
        _ if is_true => (palette.good, size),
        _ => (palette.warning, size),
    };
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(scene.text(&size)).size(13.0).color(colour));
        if let guard @ 1.. = digits.len() - digits.sure {
            let text = say!(scene, ui_guard_digits, count = count(guard));
            caption(ui, text).on_hover_text(say!(scene, ui_guard_hint));
        }
    });
    let origin = match shown.document.basis.origin() {
        Origin::Grid => message!(ui_origin_grid),
        Origin::Direct => message!(ui_origin_direct),
    };
    let certainty = match certainty {
        _ if digits.wrong().is_some() => message!(ui_compared),
        Certainty::Proved => message!(ui_proved),
        Certainty::Observed => message!(ui_observed),
        Certainty::Probable => message!(ui_probable),
        Certainty::Unproved => message!(ui_unproved),
    };
    caption(ui, say!(scene, ui_provenance, origin, certainty));
}
