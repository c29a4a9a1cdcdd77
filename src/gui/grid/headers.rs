//! Column letters, row numbers, the marks of folded rows, and the lines where the frozen part ends.

use egui::{Id, Rect, Role, Sense, StrokeKind, Ui, Vec2, WidgetInfo, pos2, vec2};

use super::view::View;
use crate::formula::{self, Pos, column_name};
use crate::gui::look::{Glyphs, Palette};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Command;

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
    for row in view.rows.all.iter().filter(|row| !row.is_folded()) {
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

/// A + between two row numbers, which opens the bookkeeping that is folded away there.
pub(super) fn folds(ui: &Ui, scene: &GridScene, view: &View) {
    let (palette, painter, session) = (Palette::of(ui), ui.painter_at(view.frame), scene.session);
    let side = (11.0 * view.zoom.min(1.3)).round();
    for row in view.rows.all.iter().filter(|row| row.is_folded()) {
        let Some((top, _)) = session.fold_at(row.index).filter(|run| run.1 == row.index) else {
            continue;
        };
        let centre = pos2(view.frame.left() + 1.0 + side / 2.0, row.span.min - 0.5);
        let rect = Rect::from_center_size(centre, Vec2::splat(side));
        let response = ui.interact(rect.expand(3.0), Id::unique(("fold", top)), Sense::CLICK);
        let name = say!(scene, ui_unfold, count = row.index - top + 1, row = top + 1);
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
        let ink = if response.hovered() {
            palette.accent
        } else {
            palette.weak
        };
        painter.hline(
            rect.right()..=view.body.left(),
            centre.y,
            (1.0, palette.line),
        );
        painter.rect(
            rect,
            2,
            palette.paper,
            (1.0, palette.line),
            StrokeKind::Inside,
        );
        painter.hline(rect.x_range().shrink(3.0), centre.y, (1.0, ink));
        painter.vline(centre.x, rect.y_range().shrink(3.0), (1.0, ink));
        let first = session.selection.to(Pos::new(top, 0), false);
        scene.on_click(response.on_hover_text(name), Command::Select(first));
    }
}
