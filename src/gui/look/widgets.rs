//! Small controls and labels that several panels use.

use egui::{
    Align, Button, Color32, Context, CursorIcon, Event, FontId, Frame, Id, Label, Layout, Margin,
    Response, RichText, Role, ScrollArea, Sense, Stroke, StrokeKind, TextEdit, Ui, WidgetInfo,
    vec2,
};

use super::icons::Icon;
use super::palette::Palette;
use super::style::bold;

/// The height of a button or a text box.
pub(crate) fn control(ui: &Ui) -> f32 {
    ui.spacing().interact_size.y
}

/// A line of controls, as high as a button.
pub(crate) fn row<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let size = vec2(ui.available_width(), control(ui));
    let layout = Layout::left_to_right(Align::Center);
    ui.allocate_ui_with_layout(size, layout, add).inner
}

/// Fills the rest of a line from its right end.
pub(crate) fn from_right<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = Layout::right_to_left(Align::Center);
    ui.with_layout(layout, add).inner
}

/// Within [`from_right`], fills what is left from its left end.
pub(crate) fn from_left<R>(ui: &mut Ui, add: impl FnOnce(&mut Ui) -> R) -> R {
    let layout = Layout::left_to_right(Align::Center);
    ui.with_layout(layout, add).inner
}

/// The rest of a panel, scrolling if it must.
pub(crate) fn scrolling() -> ScrollArea {
    let area = ScrollArea::vertical().auto_shrink(false);
    area.min_scrolled_height(0.0)
}

/// `name` is its tooltip, and what a screen reader calls it.
pub(crate) fn icon_button(ui: &mut Ui, icon: Icon, name: String) -> Response {
    let (palette, is_main) = (Palette::of(ui), matches!(icon, Icon::Play | Icon::Pause));
    let width = control(ui) + if is_main { 16.0 } else { 0.0 };
    let (rect, response) = ui.allocate_exact_size(vec2(width, control(ui)), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), &name));
    let pressing = palette.accent.lerp_to_gamma(palette.ink, 0.2);
    let (fill, ink) = match (is_main, response.hovered()) {
        (true, true) => (pressing, palette.on_accent),
        (true, false) => (palette.accent, palette.on_accent),
        (false, true) => (palette.selected, palette.ink),
        (false, false) => (Color32::TRANSPARENT, palette.ink),
    };
    ui.painter().rect_filled(rect, 6, fill);
    icon.paint(ui.painter(), rect.center(), ink);
    focus_ring(ui, &response);
    response.on_hover_text(name)
}

pub(crate) fn focus_ring(ui: &Ui, response: &Response) {
    if response.has_focus() {
        let (painter, stroke) = (ui.painter(), (1.5, Palette::of(ui).accent));
        painter.rect_stroke(response.rect, 6, stroke, StrokeKind::Outside);
    }
}

/// The button that does the main thing.
pub(crate) fn primary(ui: &mut Ui, name: String) -> Response {
    let palette = Palette::of(ui);
    let button = Button::new(strong(name, 14.0).color(palette.on_accent));
    let button = button.fill(palette.accent).stroke(Stroke::NONE);
    ui.add(button)
}

/// Text to click, without a frame.
pub(crate) fn link(ui: &mut Ui, text: impl Into<RichText>) -> Response {
    let link = Button::new(text.into()).frame(false);
    let link = ui.add(link.min_size(vec2(control(ui), control(ui))));
    link.on_hover_cursor(CursorIcon::PointingHand)
}

/// One of a row of tabs.
pub(crate) fn tab(ui: &mut Ui, text: &str, chosen: bool) -> Response {
    let (palette, painter) = (Palette::of(ui), ui.painter().clone());
    let galley = painter.layout_no_wrap(text.into(), bold(14.0), Color32::PLACEHOLDER);
    let size = vec2(galley.size().x + 18.0, control(ui));
    let (rect, response) = ui.allocate_exact_size(size, Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::Tab, ui.is_enabled(), chosen, text));
    let ink = match (chosen, response.hovered()) {
        (true, _) => palette.accent,
        (false, true) => palette.ink,
        (false, false) => palette.weak,
    };
    painter.galley(rect.center() - galley.size() / 2.0, galley, ink);
    if chosen {
        painter.hline(rect.x_range().shrink(6.0), rect.bottom(), (2.5, ink));
    }
    focus_ring(ui, &response);
    response
}

/// A box for one line of numbers or formulas.
pub(crate) fn text_box(text: &mut String, id: Id, width: f32) -> TextEdit<'_> {
    let edit = TextEdit::singleline(text).font(FontId::monospace(14.0));
    let edit = edit.id(id).desired_width(width);
    edit.margin(Margin::symmetric(8, 5))
        .align(egui::Align2::LEFT_CENTER)
}

/// Whether Enter was just pressed in a text box. The key then does nothing else, and nor does the
/// text that came in the same frame, which the grid would take as typed into a cell.
pub(crate) fn entered(response: &Response) -> bool {
    let is_text = |event: &Event| matches!(event, Event::Text(_) | Event::Paste(_));
    response.lost_focus()
        && response.ctx.input_mut(|input| {
            let entered = input.consume_key(input.modifiers, egui::Key::Enter);
            input.events.retain(|event| !(entered && is_text(event)));
            entered
        })
}

/// Gives a text box the keyboard, with these characters selected.
pub(crate) fn focus_text(ctx: &Context, id: Id, selected: std::ops::Range<usize>) {
    use egui::text::{CCursor, CCursorRange};
    let mut state = TextEdit::load_state(ctx, id).unwrap_or_default();
    let range = CCursorRange::two(CCursor::new(selected.start), CCursor::new(selected.end));
    state.cursor.set_char_range(Some(range));
    state.store(ctx, id);
    ctx.memory_mut(|memory| memory.request_focus(id));
}

pub(crate) fn strong(text: impl Into<String>, size: f32) -> RichText {
    RichText::new(text).font(bold(size))
}

/// For digits and formulas.
pub(crate) fn mono(text: impl Into<String>, size: f32) -> RichText {
    RichText::new(text).font(FontId::monospace(size))
}

pub(crate) fn title(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(strong(text, 16.0))
}

pub(crate) fn caption(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).size(12.5).color(Palette::of(ui).weak))
}

pub(crate) fn chip_width(ui: &Ui, text: &str) -> f32 {
    let (painter, font) = (ui.painter(), FontId::proportional(12.5));
    painter
        .layout_no_wrap(text.into(), font, Color32::PLACEHOLDER)
        .size()
        .x
        + 14.0
}

/// A word on a coloured ground.
pub(crate) fn chip(ui: &mut Ui, text: String, fill: Color32) -> Response {
    let (ink, painter) = (Palette::of(ui).ink, ui.painter().clone());
    let galley = painter.layout_no_wrap(text.clone(), FontId::proportional(12.5), ink);
    let size = vec2(chip_width(ui, &text), 20.0);
    let (rect, response) = ui.allocate_exact_size(size, Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, &text));
    painter.rect_filled(rect, 5, fill);
    painter.galley(rect.center() - galley.size() / 2.0, galley, ink);
    response
}

/// Close lines of text in a frame, as wide as the panel.
pub(crate) fn card(ui: &mut Ui, edge: Color32, add: impl FnOnce(&mut Ui)) {
    let frame = Frame::new().fill(Palette::of(ui).paper).stroke((1.0, edge));
    frame.corner_radius(8).inner_margin(9).show(ui, |ui| {
        ui.take_available_width();
        ui.spacing_mut().item_spacing.y = 3.0;
        add(ui);
    });
}

/// The frame of a panel, with these margins at the sides and at top and bottom.
pub(crate) fn strip(ui: &Ui, sides: i8, ends: i8) -> Frame {
    let frame = Frame::new().fill(Palette::of(ui).panel);
    frame.inner_margin(Margin::symmetric(sides, ends))
}

/// The middle of the window, which the panels at its edges leave.
pub(crate) fn middle(ui: &mut Ui, frame: Frame, add: impl FnOnce(&mut Ui)) {
    egui::CentralPanel::no_frame().frame(frame).show(ui, add);
}

/// Paragraphs, one to a line.
pub(crate) fn prose(ui: &mut Ui, text: &str) {
    for paragraph in text.lines().map(str::trim).filter(|text| !text.is_empty()) {
        ui.add(Label::new(paragraph).wrap());
        ui.add_space(3.0);
    }
}
