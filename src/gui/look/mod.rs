//! Colours, type and the small widgets that the panels share.

mod glyphs;
mod handwriting;
mod icons;
mod palette;
mod style;
pub(super) mod widgets;
mod wording;

pub(super) use glyphs::Glyphs;
pub(super) use handwriting::{Handwriting, square_shape};
pub(super) use icons::Icon;
pub(super) use palette::Palette;
pub(super) use style::{bold, by_touch, compact, follow_touch, install};
pub(super) use wording::{count, duration, sentence};

/// The program's icon, 256 pixels square.
#[cfg(not(target_arch = "wasm32"))]
pub(super) fn logo() -> egui::IconData {
    let png = include_bytes!("../../../assets/ketagrid.png");
    eframe::icon_data::from_png_bytes(png).unwrap_or_default()
}
