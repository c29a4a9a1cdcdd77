//! Sets egui's fonts, spacing and colours.

use std::sync::Arc;

use egui::style::{HandleShape, ScrollStyle};
use egui::{
    Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Margin, Stroke, Style,
    TextStyle, Theme, Ui, vec2,
};

use super::palette::Palette;

/// The height of a button or a text box, for a mouse and for a finger.
const CONTROL: f32 = 28.0;
const TOUCHED_CONTROL: f32 = 36.0;
const BOLD: &str = "bold";

pub(crate) fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name(BOLD.into()))
}

/// The fonts are there from the next frame on.
pub(crate) fn install(ctx: &Context) {
    ctx.set_fonts(fonts());
    ctx.style_mut_of(Theme::Light, |style| restyle(style, &Palette::LIGHT));
    ctx.style_mut_of(Theme::Dark, |style| restyle(style, &Palette::DARK));
    // The zoom keys act on the grid alone.
    ctx.options_mut(|options| options.zoom_with_keyboard = false);
    ctx.options_mut(|options| options.fallback_theme = Theme::Light);
}

/// Whether the screen has been touched.
pub(crate) fn by_touch(ctx: &Context) -> bool {
    ctx.input(|input| input.has_touch_screen())
}

/// Controls grow at the first touch.
pub(crate) fn follow_touch(ui: &Ui) {
    if by_touch(ui) && ui.spacing().interact_size.y < TOUCHED_CONTROL {
        ui.all_styles_mut(|style| style.spacing.interact_size.y = TOUCHED_CONTROL);
        ui.request_repaint();
    }
}

/// Lets the controls in `ui` be only `height` high, unless a finger has to hit them.
pub(crate) fn compact(ui: &mut Ui, height: f32) {
    ui.spacing_mut().interact_size.y = if by_touch(ui) { 32.0 } else { height };
}

/// egui's own face is too thin to survive a projector.
fn fonts() -> FontDefinitions {
    let regular = include_bytes!("../../../assets/fonts/Inter-Regular.otf");
    let semibold = include_bytes!("../../../assets/fonts/Inter-SemiBold.otf");
    let mut fonts = FontDefinitions::default();
    let fallbacks = fonts.families[&FontFamily::Monospace].clone();
    for (name, bytes, family) in [
        ("regular", &regular[..], FontFamily::Proportional),
        (BOLD, &semibold[..], FontFamily::Name(BOLD.into())),
    ] {
        let data = Arc::new(FontData::from_static(bytes));
        fonts.font_data.insert(name.into(), data);
        let faces = [vec![name.into()], fallbacks.clone()].concat();
        fonts.families.insert(family, faces);
    }
    fonts
}

fn restyle(style: &mut Style, palette: &Palette) {
    style.text_styles = [
        (TextStyle::Small, FontId::proportional(12.0)),
        (TextStyle::Body, FontId::proportional(14.0)),
        (TextStyle::Button, FontId::proportional(14.0)),
        (TextStyle::Monospace, FontId::monospace(14.0)),
        (TextStyle::Heading, bold(19.0)),
    ]
    .into();
    // A blinking cursor would repaint an idle window.
    style.visuals.text_cursor.blink = false;
    let spacing = &mut style.spacing;
    spacing.item_spacing = vec2(8.0, 6.0);
    spacing.button_padding = vec2(10.0, 4.0);
    spacing.interact_size.y = CONTROL;
    spacing.extra_text_line_spacing = 2.0;
    spacing.menu_margin = Margin::same(8);
    spacing.slider_rail_height = 5.0;
    spacing.combo_height = 360.0;
    spacing.scroll = ScrollStyle::thin();
    // Digits that faded at an edge would pass for guard digits.
    spacing.scroll.fade.strength = 0.0;
    recolour(&mut style.visuals, palette);
}

fn recolour(visuals: &mut egui::Visuals, palette: &Palette) {
    let line = Stroke::new(1.0, palette.line);
    visuals.panel_fill = palette.panel;
    visuals.window_fill = palette.panel;
    visuals.window_stroke = line;
    visuals.window_corner_radius = CornerRadius::same(10);
    visuals.menu_corner_radius = CornerRadius::same(8);
    visuals.extreme_bg_color = palette.paper;
    visuals.faint_bg_color = palette.raised.gamma_multiply(0.6);
    visuals.weak_text_color = Some(palette.weak);
    visuals.hyperlink_color = palette.accent;
    visuals.warn_fg_color = palette.warning;
    visuals.error_fg_color = palette.bad;
    visuals.selection.bg_fill = palette.selected.lerp_to_gamma(palette.accent, 0.15);
    visuals.selection.stroke = Stroke::new(1.5, palette.accent);
    visuals.text_cursor.stroke = Stroke::new(2.0, palette.accent);
    visuals.slider_trailing_fill = true;
    visuals.handle_shape = HandleShape::Circle;
    let widgets = &mut visuals.widgets;
    let focus = Stroke::new(1.0, palette.accent);
    for (widget, fill, stroke) in [
        (&mut widgets.noninteractive, palette.panel, line),
        (&mut widgets.inactive, palette.raised, line),
        (&mut widgets.hovered, palette.selected, line),
        (&mut widgets.active, palette.selected, focus),
        (&mut widgets.open, palette.selected, line),
    ] {
        (widget.bg_fill, widget.weak_bg_fill) = (fill, fill);
        widget.bg_stroke = stroke;
        widget.fg_stroke = Stroke::new(1.3, palette.ink);
        widget.corner_radius = CornerRadius::same(6);
        widget.expansion = 0.0;
    }
    widgets.inactive.bg_fill = palette.line;
}
