//! Column letters, row numbers, and the lines where the frozen part ends.

use egui::{Rect, Stroke, Ui, vec2};

use super::view::View;
use crate::formula::{self, column_name};
use crate::gui::look::{Glyphs, Palette};

pub(super) fn paint(ui: &Ui, view: &View, selected: formula::Rect) {
    let (palette, painter) = (Palette::of(ui), ui.painter_at(view.frame));
    let mut glyphs = Glyphs::new(&painter, 12.0 * view.zoom);
    let top = Rect::from_x_y_ranges(view.frame.x_range(), view.frame.top()..=view.body.top());
    let left = Rect::from_x_y_ranges(view.frame.left()..=view.body.left(), view.frame.y_range());
    let lit = view.rect(selected);
    let (accent, line) = (
        Stroke::new(2.0, palette.accent),
        Stroke::new(1.0, palette.line),
    );
    painter.rect_filled(top, 0, palette.raised);
    painter.rect_filled(left, 0, palette.raised);
    painter.rect_filled(
        Rect::from_x_y_ranges(lit.x_range(), top.y_range()),
        0,
        palette.selected,
    );
    painter.rect_filled(
        Rect::from_x_y_ranges(left.x_range(), lit.y_range()),
        0,
        palette.selected,
    );
    let mut name = |rect: Rect, text: String, chosen: bool| {
        let start = rect.center() - vec2(text.len() as f32 * glyphs.size.x / 2.0, 0.0);
        glyphs.add(
            start,
            &text,
            if chosen { palette.accent } else { palette.weak },
        );
    };
    for col in &view.columns.all {
        let chosen = (selected.left..=selected.right).contains(&col.index);
        name(
            Rect::from_x_y_ranges(col.span, top.y_range()),
            column_name(col.index),
            chosen,
        );
        painter.vline(col.span.max - 0.5, top.y_range(), line);
    }
    for row in &view.rows.all {
        let chosen = (selected.top..=selected.bottom).contains(&row.index);
        name(
            Rect::from_x_y_ranges(left.x_range(), row.span),
            (row.index + 1).to_string(),
            chosen,
        );
    }
    glyphs.paint(&painter);
    painter.hline(top.x_range(), top.bottom() - 0.5, line);
    painter.vline(left.right() - 0.5, left.y_range(), line);
    painter.hline(lit.x_range(), top.bottom() - 1.0, accent);
    painter.vline(left.right() - 1.0, lit.y_range(), accent);
    let fold = Stroke::new(1.0, palette.weak.gamma_multiply(0.6));
    if view.rows.frozen > 0 {
        painter.hline(top.x_range(), view.rows.moving()[0].span.min - 0.5, fold);
    }
    if view.columns.frozen > 0 {
        painter.vline(
            view.columns.moving()[0].span.min - 0.5,
            left.y_range(),
            fold,
        );
    }
}
