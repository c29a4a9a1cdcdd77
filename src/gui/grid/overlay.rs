//! What is drawn over the cells: the selection, the arrows, and the carry on its way.

use egui::{
    Align2, Color32, FontId, Painter, Pos2, Rangef, Rect, Shape, Stroke, StrokeKind, Vec2, emath,
    pos2, vec2,
};

use super::view::View;
use crate::formula::Pos;
use crate::gui::look::{Palette, bold};
use crate::gui::state::{Insight, Selection};
use crate::sheet::Area;

pub(super) struct Overlay<'a> {
    pub(super) painter: Painter,
    pub(super) view: &'a View,
    pub(super) palette: &'a Palette,
}

/// The square at the corner of the selection, which is dragged to fill.
pub(super) fn fill_handle(view: &View, selection: Selection) -> Option<Rect> {
    let last = selection.rect().last();
    view.shows(last)
        .then(|| Rect::from_center_size(view.rect(last).max, Vec2::splat(7.0)))
}

impl Overlay<'_> {
    pub(super) fn selection(&self, selection: Selection) {
        let (rect, palette) = (self.view.rect(selection.rect()), self.palette);
        if !rect.is_positive() {
            return;
        }
        if selection.rect().cells() > 1 {
            self.painter
                .rect_filled(rect, 0, palette.accent.gamma_multiply(0.16));
            self.painter.rect_stroke(
                self.view.rect(selection.active.pos),
                0,
                (1.0, palette.ink),
                StrokeKind::Inside,
            );
        }
        self.painter
            .rect_stroke(rect, 1, (2.0, palette.ink), StrokeKind::Middle);
        if let Some(handle) = fill_handle(self.view, selection) {
            self.painter.rect(
                handle,
                0,
                palette.ink,
                (1.0, palette.paper),
                StrokeKind::Middle,
            );
        }
    }

    pub(super) fn dashed(&self, rect: Rect, colour: Color32) {
        let rect = rect.intersect(self.view.body.expand(4.0));
        let corners = [
            rect.left_top(),
            rect.right_top(),
            rect.right_bottom(),
            rect.left_bottom(),
            rect.left_top(),
        ];
        self.painter.extend(Shape::dashed_line(
            &corners,
            Stroke::new(1.5, colour),
            4.0,
            3.0,
        ));
    }

    /// Solid arrows come from what the cell reads, and dashed ones go to what reads it.
    pub(super) fn links(&self, insight: &Insight, with_readers: bool) {
        let own = self.view.rect(insight.cell.pos);
        if !self.view.shows(insight.cell.pos) {
            return;
        }
        let here = |area: &Area| area.sheet == insight.cell.sheet && !area.contains(insight.cell);
        for area in insight
            .dependents
            .iter()
            .filter(|area| with_readers && here(area))
        {
            let rect = self.view.rect(area.rect);
            // A range that reads the cell has gaps, and its frame would say too much.
            if area.rect.height() == 1 && rect.is_positive() {
                self.dashed(rect.shrink(1.5), self.palette.reader);
            }
            // Of an arrow that leaves the view only the end is drawn, or it would cross every row.
            let edge = Rect::from_min_max(
                self.view.body.clamp(rect.min),
                self.view.body.clamp(rect.max),
            );
            let back = (own.center() - edge.center()).normalized() * 36.0 * self.view.zoom;
            let from = if self.view.shows(area.rect)
                || back.length() > own.center().distance(edge.center())
            {
                own
            } else {
                own.translate(edge.center() + back - own.center())
            };
            self.arrow(from, rect, self.palette.reader, true);
        }
        for (index, area) in insight
            .precedents
            .iter()
            .enumerate()
            .filter(|(_, area)| here(area))
        {
            let (rect, colour) = (self.view.rect(area.rect), self.palette.link(index));
            if rect.is_positive() {
                self.painter
                    .rect_stroke(rect, 3, (2.0, colour), StrokeKind::Inside);
            }
            self.arrow(rect, own, colour, false);
        }
    }

    fn arrow(&self, from: Rect, to: Rect, colour: Color32, dashed: bool) {
        let (zoom, path) = (self.view.zoom, self.route(from, to, dashed));
        let [start, .., before, end] = path[..] else {
            return;
        };
        let stroke = Stroke::new(1.7 * zoom.sqrt(), colour);
        match dashed {
            true => self
                .painter
                .extend(Shape::dashed_line(&path, stroke, 4.0, 3.0)),
            false => _ = self.painter.line(path, stroke),
        }
        self.painter.circle_filled(start, 2.6 * zoom, colour);
        let along = (end - before).normalized() * zoom;
        let (tip, base) = (end + along * 2.5, end - along * 5.5);
        let head = vec![tip, base + along.rot90() * 4.0, base - along.rot90() * 4.0];
        self.painter
            .add(Shape::convex_polygon(head, colour, Stroke::NONE));
    }

    /// An arrow joins the nearest edges of two ranges, and on the way keeps to the lines between the
    /// cells, so that it covers no digit. It runs down their left side, or if `outward` their right.
    fn route(&self, from: Rect, to: Rect, outward: bool) -> Vec<Pos2> {
        let (zoom, body) = (self.view.zoom, self.view.body.shrink(3.0));
        let [from, to] =
            [from, to].map(|rect| Rect::from_min_max(body.clamp(rect.min), body.clamp(rect.max)));
        let inset = 5.0 * zoom;
        // The facing edges, and the way from the one to the other.
        let facing = |a: Rangef, b: Rangef| match () {
            () if a.max <= b.min + 0.5 => Some((a.max, b.min, 1.0)),
            () if b.max <= a.min + 0.5 => Some((a.min, b.max, -1.0)),
            () => None,
        };
        let both = from.intersect(to);
        match (
            facing(from.x_range(), to.x_range()),
            facing(from.y_range(), to.y_range()),
        ) {
            (None, None) => Vec::new(),
            (None, Some((y0, y1, down))) => {
                let x = if outward {
                    both.right() - 3.0 * zoom
                } else {
                    both.left() + 4.0 * zoom
                };
                [y0 - down * inset, y0, y1 + down * inset]
                    .map(|y| pos2(x, y))
                    .into()
            }
            (Some((x0, x1, right)), None) if (x1 - x0).abs() < 1.0 => {
                [x0 - right * 3.0 * zoom, x0, x1 + right * inset]
                    .map(|x| pos2(x, both.center().y + 2.0 * zoom))
                    .into()
            }
            (Some((x0, x1, right)), rows) => {
                let (y0, y1, leaving, entering) = match rows {
                    Some((y0, y1, down)) => (y0, y1, down, down),
                    None => (both.top(), both.top(), -1.0, 1.0),
                };
                let is_near = (x1 - x0).abs() + (y1 - y0).abs() < 1.0;
                let end = pos2(
                    x1 + right * if is_near { inset } else { 15.0 * zoom },
                    y1 + entering * inset,
                );
                let start = pos2(x0 - right * 3.5 * zoom, y0 - leaving * inset);
                let turn = end - vec2(right, entering) * inset;
                let mut path = vec![start, pos2(x0, y0), pos2(x0, y1), turn, end];
                path.dedup_by(|a, b| a.distance(*b) < 0.5);
                path
            }
        }
    }

    /// The carry or remainder, `progress` of the way from its cell to the one that takes it in.
    pub(super) fn carry(&self, insight: &Insight, progress: f32) {
        let Some((source, value, role)) = &insight.carried else {
            return;
        };
        let zoom = self.view.zoom;
        let galley = self.painter.layout_no_wrap(
            value.to_string(),
            FontId::monospace(13.0 * zoom),
            Color32::BLACK,
        );
        let size = galley.size() + vec2(12.0, 3.0) * zoom;
        let (from, to) = (self.view.rect(*source), self.view.rect(insight.cell.pos));
        // It comes to rest where it is written by hand: small, at the digit's upper corner.
        let corner = if source.col > insight.cell.pos.col {
            to.right_top()
        } else {
            to.left_top()
        };
        let start = from.right_center() - vec2(size.x / 2.0, 0.0);
        let eased = emath::easing::cubic_in_out(progress);
        let centre: Pos2 = start.lerp(corner - vec2(0.0, 5.0 * zoom), eased);
        let rect = Rect::from_center_size(centre, size);
        let fill = self
            .palette
            .strong(*role)
            .lerp_to_gamma(Color32::WHITE, 0.45);
        self.painter.rect(
            rect,
            9.0 * zoom,
            fill,
            (1.0, Color32::BLACK),
            StrokeKind::Inside,
        );
        self.painter
            .galley(centre - galley.size() / 2.0, galley, Color32::BLACK);
    }

    /// The cell that the quiz asks for.
    pub(super) fn question(&self, pos: Pos) {
        if self.view.shows(pos) {
            let rect = self.view.rect(pos);
            self.painter.rect_filled(rect, 0, self.palette.accent);
            self.painter.text(
                rect.center(),
                Align2::CENTER_CENTER,
                "?",
                bold(16.0 * self.view.zoom),
                self.palette.on_accent,
            );
        }
    }
}
