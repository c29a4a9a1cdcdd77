//! The answer, with where it came from and how sure it is.

use egui::{Button, Color32, RichText, ScrollArea, Ui};

use super::{digits, remedies};
use crate::gui::look::widgets::{caption, card, from_right, strong};
use crate::gui::look::{Palette, count};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::{Command, Purpose, Question};
use crate::review::AnswerDigits;
use crate::words::{Certainty, Message, Origin, message, shortened};

/// The digits scroll when they need more than `height`.
pub(super) fn show(ui: &mut Ui, scene: &GridScene, caveats: &[Message], height: f32) {
    let (shown, palette) = (&scene.session.shown, Palette::of(ui));
    if !caveats.is_empty() {
        let area = ScrollArea::vertical().id_salt("caveats");
        area.max_height(ui.available_height() * 0.4).show(ui, |ui| {
            for caveat in caveats {
                remedies::show(ui, scene, caveat, palette.warning);
            }
        });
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

/// How many digits there are. They are called true only if they are proved, or have been held
/// against the true value.
pub(super) fn judged(
    palette: &Palette,
    scene: &GridScene,
    digits: &AnswerDigits,
) -> (Color32, Message) {
    let certainty = scene.session.shown.document.certainty();
    let is_true = digits.wrong() == Some(0) || certainty == Certainty::Proved;
    let size = match (digits.places(), is_true) {
        _ if certainty == Certainty::Probable => message!(ui_probably_prime),
        (0, true) => message!(ui_true_digits, count = count(digits.sure)),
        (0, false) => message!(ui_digits, count = count(digits.sure)),
        (places, true) => message!(ui_true_places, count = count(places)),
        (places, false) => message!(ui_places, count = count(places)),
    };
    match digits.wrong() {
        Some(wrong @ 1..) => (palette.bad, message!(ui_wrong_digits, count = count(wrong))),
        _ if is_true && certainty != Certainty::Probable => (palette.good, size),
        _ => (palette.warning, size),
    }
}

fn verdict(ui: &mut Ui, scene: &GridScene, digits: &AnswerDigits) {
    let shown = &scene.session.shown;
    if digits.wrong() == Some(0) && shown.document.status.reason().is_some() {
        return;
    }
    let (colour, size) = judged(Palette::of(ui), scene, digits);
    let style = shown.document.options.request.style;
    ui.spacing_mut().interact_size.y = 0.0;
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(scene.text(&size)).size(13.0).color(colour));
        if let Some(base) = style.base {
            caption(ui, say!(scene, ui_in_base, base));
        }
        if style.round {
            caption(ui, say!(scene, ui_last_rounded));
        }
        if let period @ 1.. = digits.numeral.period {
            caption(ui, say!(scene, ui_period_repeats, count = count(period)));
        }
        if let guard @ 1.. = digits.len() - digits.sure {
            let text = say!(scene, ui_guard_digits, count = count(guard));
            caption(ui, text).on_hover_text(say!(scene, ui_guard_hint));
        }
    });
    let origin = match shown.document.basis.origin() {
        Origin::Grid => message!(ui_origin_grid),
        Origin::Direct => message!(ui_origin_direct),
    };
    let certainty = match shown.document.certainty() {
        Certainty::Probable => message!(ui_probable),
        _ if digits.wrong().is_some() => message!(ui_compared),
        Certainty::Proved => message!(ui_proved),
        Certainty::Observed => message!(ui_observed),
        Certainty::Unproved => message!(ui_unproved),
    };
    caption(ui, say!(scene, ui_provenance, origin, certainty));
}
