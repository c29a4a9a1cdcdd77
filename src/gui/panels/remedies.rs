//! A message, with a button for each of its remedies that the window can apply.

use egui::{Color32, Response, Ui};

use crate::document::Options;
use crate::gui::look::sentence;
use crate::gui::scene::{Scene, say};
use crate::gui::state::Command;
use crate::table::Hints;
use crate::words::{Message, Remedy, Setting, Voice};

struct Buttons;

impl Voice for Buttons {
    fn spells_out(&self, remedy: &Remedy) -> bool {
        !is_offered(remedy)
    }
}

fn is_offered(remedy: &Remedy) -> bool {
    Options::takes(remedy) || Hints::default().remedied(remedy).is_some()
}

/// Gives the response of the text.
pub(super) fn show(ui: &mut Ui, scene: &Scene, message: &Message, colour: Color32) -> Response {
    let text = sentence(&message.text_for(scene.language, &Buttons));
    let text = ui.colored_label(colour, text);
    let offered = Vec::from_iter(message.remedies().into_iter().filter(is_offered));
    if !offered.is_empty() {
        ui.horizontal_wrapped(|ui| {
            for remedy in offered {
                scene.button(ui, name(scene, &remedy), Command::Remedy(remedy));
            }
        });
    }
    text
}

/// Where a setting's name or value is the command line's, the button has words of its own.
fn name(scene: &Scene, remedy: &Remedy) -> String {
    match remedy {
        Remedy::Set(Setting::Engine, to) if to == "grid" => say!(scene, ui_grid_all_the_same),
        Remedy::Set(Setting::Engine, _) => say!(scene, ui_without_grid),
        Remedy::Set(Setting::Decimal, to) if to == "point" => say!(scene, ui_decimal_point),
        Remedy::Set(Setting::Decimal, _) => say!(scene, ui_decimal_comma),
        Remedy::TurnOn(Setting::NoHeader) => say!(scene, ui_has_no_header),
        _ => sentence(&scene.text(&remedy.into())),
    }
}
