//! Small controls and pieces of text that several panels use.

use egui::{
    Align2, Button, Color32, Context, Event, FontId, Frame, Id, Label, Margin, Response, RichText,
    Role, Sense, Stroke, StrokeKind, TextEdit, Ui, WidgetInfo, vec2,
};

use super::{Icon, Palette, bold};
use crate::words::Language;

/// The height of a button or a text box.
pub(crate) const CONTROL: f32 = 28.0;

/// `name` is its tooltip, and what a screen reader calls it.
pub(crate) fn icon_button(ui: &mut Ui, icon: Icon, name: &str) -> Response {
    icon_on(ui, icon, name, false)
}

/// With `prominent`, in the accent colour.
pub(crate) fn icon_on(ui: &mut Ui, icon: Icon, name: &str, prominent: bool) -> Response {
    let palette = Palette::of(ui);
    let width = if prominent { 44.0 } else { CONTROL };
    let (rect, response) = ui.allocate_exact_size(vec2(width, CONTROL), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), name));
    let (fill, ink) = match (prominent, response.hovered()) {
        (true, hovered) => (
            palette
                .accent
                .lerp_to_gamma(palette.ink, 0.2 * f32::from(hovered)),
            palette.on_accent,
        ),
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
        let stroke = Stroke::new(1.5, Palette::of(ui).accent);
        ui.painter()
            .rect_stroke(response.rect, 6, stroke, StrokeKind::Outside);
    }
}

/// The button that does the main thing.
pub(crate) fn primary(ui: &mut Ui, text: &str) -> Response {
    let palette = Palette::of(ui);
    let text = RichText::new(text)
        .font(bold(14.0))
        .color(palette.on_accent);
    ui.add(
        Button::new(text)
            .fill(palette.accent)
            .stroke(Stroke::NONE)
            .min_size(vec2(0.0, CONTROL)),
    )
}

/// One of a row of tabs.
pub(crate) fn tab(ui: &mut Ui, text: &str, chosen: bool) -> Response {
    let palette = Palette::of(ui);
    let galley = ui
        .painter()
        .layout_no_wrap(text.into(), bold(14.0), Color32::PLACEHOLDER);
    let (rect, response) =
        ui.allocate_exact_size(vec2(galley.size().x + 18.0, CONTROL), Sense::click());
    response.widget_info(|| WidgetInfo::selected(Role::Tab, ui.is_enabled(), chosen, text));
    let ink = match (chosen, response.hovered()) {
        (true, _) => palette.accent,
        (false, true) => palette.ink,
        (false, false) => palette.weak,
    };
    ui.painter().galley(
        Align2::CENTER_CENTER
            .align_size_within_rect(galley.size(), rect)
            .min,
        galley,
        ink,
    );
    if chosen {
        ui.painter().hline(
            rect.x_range().shrink(6.0),
            rect.bottom(),
            Stroke::new(2.5, ink),
        );
    }
    focus_ring(ui, &response);
    response
}

/// A box for one line of numbers or formulas.
pub(crate) fn text_box(text: &mut String, id: Id, width: f32) -> TextEdit<'_> {
    let edit = TextEdit::singleline(text)
        .id(id)
        .font(FontId::monospace(14.0));
    edit.desired_width(width).margin(Margin::symmetric(8, 5))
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

pub(crate) fn title(ui: &mut Ui, text: &str) -> Response {
    ui.add(Label::new(RichText::new(text).font(bold(16.0))))
}

pub(crate) fn caption(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.label(RichText::new(text).size(12.5).color(Palette::of(ui).weak))
}

/// A word on a coloured ground.
pub(crate) fn chip(ui: &mut Ui, text: &str, fill: Color32, ink: Color32) -> Response {
    let galley = ui
        .painter()
        .layout_no_wrap(text.into(), FontId::proportional(12.5), ink);
    let (rect, response) =
        ui.allocate_exact_size(vec2(galley.size().x + 14.0, 20.0), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Label, true, text));
    ui.painter().rect_filled(rect, 5, fill);
    ui.painter().galley(
        Align2::CENTER_CENTER
            .align_size_within_rect(galley.size(), rect)
            .min,
        galley,
        ink,
    );
    response
}

pub(crate) fn card(ui: &Ui) -> Frame {
    let palette = Palette::of(ui);
    let frame = Frame::new().fill(palette.paper).stroke((1.0, palette.line));
    frame.corner_radius(8).inner_margin(12)
}

/// The frame of a panel, with these margins at the sides and at top and bottom.
pub(crate) fn strip(ui: &Ui, sides: i8, ends: i8) -> Frame {
    Frame::new()
        .fill(Palette::of(ui).panel)
        .inner_margin(Margin::symmetric(sides, ends))
}

/// Paragraphs, one to a line.
pub(crate) fn prose(ui: &mut Ui, text: &str) {
    for paragraph in text.lines().map(str::trim).filter(|text| !text.is_empty()) {
        ui.add(Label::new(paragraph).wrap());
        ui.add_space(3.0);
    }
}

/// A message from the core as a sentence of its own.
pub(crate) fn sentence(text: &str) -> String {
    let first = text.split(' ').next().unwrap_or_default();
    let is_word = first.len() > 1 && first.chars().all(|c| c.is_ascii_lowercase());
    match is_word || first == "a" {
        true => text[..1].to_uppercase() + &text[1..],
        false => text.to_owned(),
    }
}

/// `1,234,567`.
pub(crate) fn count(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", count(number / 1000), number % 1000),
    }
}

/// A time to two or three figures, in the unit that suits it.
pub(crate) fn duration(seconds: f64, language: Language) -> String {
    let (amount, english, japanese) = match seconds {
        ..1.0 => (seconds * 1e3, " ms", "ミリ秒"),
        ..60.0 => (seconds, " s", "秒"),
        ..3600.0 => (seconds / 60.0, " min", "分"),
        _ => (seconds / 3600.0, " h", "時間"),
    };
    let scale = match amount {
        ..1.0 => 100.0,
        ..10.0 => 10.0,
        _ => 1.0,
    };
    format!(
        "{}{}",
        (amount * scale).round() / scale,
        language.pick(english, japanese)
    )
}
