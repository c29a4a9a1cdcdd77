//! Column letters, row numbers, and the lines where the frozen part ends.

use egui::{Rect, Ui, vec2};

use super::view::View;
use crate::formula::{self, column_name};
use crate::gui::look::{Glyphs, Palette};

pub(super) fn paint(ui: &Ui, view: &View, selected: formula::Rect) {
    let (palette, painter) = (Palette::of(ui), ui.painter_at(view.frame));
    let mut glyphs = Glyphs::new(&painter, 12.0 * view.zoom);
    let top = view.frame.with_max_y(view.body.top());
    let left = view.frame.with_max_x(view.body.left());
    let above = |span| Rect::from_x_y_ranges(span, top.y_range());
    let beside = |span| Rect::from_x_y_ranges(left.x_range(), span);
    let (lit, accent, line) = (view.rect(selected), palette.accent, (1.0, palette.line));
    painter.rect_filled(top, 0, palette.raised);
    painter.rect_filled(left, 0, palette.raised);
    painter.rect_filled(above(lit.x_range()), 0, palette.selected);
    painter.rect_filled(beside(lit.y_range()), 0, palette.selected);
    let mut name = |rect: Rect, text: String, chosen: bool| {
        let start = rect.center() - vec2(text.len() as f32 * glyphs.size.x / 2.0, 0.0);
        glyphs.add(start, &text, if chosen { accent } else { palette.weak });
    };
    for col in &view.columns.all {
        let chosen = (selected.left..=selected.right).contains(&col.index);
        name(above(col.span), column_name(col.index), chosen);
        painter.vline(col.span.max - 0.5, top.y_range(), line);
    }
    for row in &view.rows.all {
        let chosen = (selected.top..=selected.bottom).contains(&row.index);
        name(beside(row.span), (row.index + 1).to_string(), chosen);
    }
    glyphs.paint(&painter);
    painter.hline(top.x_range(), top.bottom() - 0.5, line);
    painter.vline(left.right() - 0.5, left.y_range(), line);
    painter.hline(lit.x_range(), top.bottom() - 1.0, (2.0, accent));
    painter.vline(left.right() - 1.0, lit.y_range(), (2.0, accent));
    let fold = (1.0, palette.weak.gamma_multiply(0.6));
    let [y, x] = [&view.rows, &view.columns].map(|lanes| lanes.moving()[0].span.min - 0.5);
    if view.rows.frozen > 0 {
        painter.hline(top.x_range(), y, fold);
    }
    if view.columns.frozen > 0 {
        painter.vline(x, left.y_range(), fold);
    }
}
