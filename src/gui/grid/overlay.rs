//! What is drawn over the cells: the selection, the arrows, and the carry on its way.

use egui::{
    Align2, Color32, FontId, Painter, Pos2, Rangef, Rect, Shape, Stroke, StrokeKind, Ui, Vec2,
    emath, pos2, vec2,
};

use super::view::View;
use crate::editing::Selection;
use crate::formula::Pos;
use crate::gui::look::{Palette, bold};
use crate::review::Trace;
use crate::sheet::Area;

pub(super) struct Overlay<'a> {
    painter: &'a Painter,
    view: &'a View,
    pub(super) palette: &'a Palette,
}

/// The square at the corner of the selection, which is dragged to fill.
pub(super) fn fill_handle(view: &View, selection: Selection) -> Option<Rect> {
    let last = selection.rect().last();
    (view.shows(last) && !view.is_paper)
        .then(|| Rect::from_center_size(view.rect(last).max, Vec2::splat(7.0)))
}

fn clamped(rect: Rect, to: Rect) -> Rect {
    Rect::from_min_max(to.clamp(rect.min), to.clamp(rect.max))
}

impl<'a> Overlay<'a> {
    pub(super) fn of(ui: &'a Ui, view: &'a View) -> Self {
        Self {
            painter: ui.painter(),
            view,
            palette: Palette::of(ui),
        }
    }

    fn outline(&self, rect: Rect, corners: u8, width: f32, colour: Color32) {
        let (painter, stroke) = (self.painter, (width, colour));
        painter.rect_stroke(rect, corners, stroke, StrokeKind::Inside);
    }

    pub(super) fn selection(&self, selection: Selection) {
        let (rect, palette, painter) =
            (self.view.rect(selection.rect()), self.palette, self.painter);
        if !rect.is_positive() {
            return;
        }
        if selection.rect().cells() > 1 {
            painter.rect_filled(rect, 0, palette.accent.gamma_multiply(0.16));
            self.outline(self.view.rect(selection.active.pos), 0, 1.0, palette.ink);
        }
        self.outline(rect.expand(1.0), 1, 2.0, palette.ink);
        if let Some(handle) = fill_handle(self.view, selection) {
            let edge = (1.0, palette.paper);
            painter.rect(handle, 0, palette.ink, edge, StrokeKind::Middle);
        }
    }

    pub(super) fn dashed(&self, rect: Rect, colour: Color32) {
        let rect = rect.intersect(self.view.body.expand(4.0));
        let round = [
            rect.min,
            rect.right_top(),
            rect.max,
            rect.left_bottom(),
            rect.min,
        ];
        self.dashes(&round, Stroke::new(1.5, colour));
    }

    fn dashes(&self, path: &[Pos2], stroke: Stroke) {
        let dashes = Shape::dashed_line(path, stroke, 4.0, 3.0);
        self.painter.extend(dashes);
    }

    /// Solid arrows come from what the cell reads, and dashed ones go to what reads it.
    pub(super) fn links(&self, trace: &Trace, with_readers: bool) {
        let (view, own) = (self.view, self.view.rect(trace.cell.pos));
        if !view.shows(trace.cell.pos) {
            return;
        }
        let here = |area: &Area| area.sheet == trace.cell.sheet && !area.contains(trace.cell);
        let readers = trace.dependents.iter();
        for area in readers.filter(|area| with_readers && here(area)) {
            let rect = view.rect(area.rect);
            // A range that reads the cell has gaps, and its frame would say too much.
            if area.rect.height() == 1 && rect.is_positive() {
                self.dashed(rect.shrink(1.5), self.palette.reader);
            }
            // Of an arrow that leaves the view only the end is drawn, or it would cross every row.
            let way = clamped(rect, view.body).center() - own.center();
            let left_out = (way.length() - 36.0 * view.zoom).max(0.0);
            let from =
                own.translate(way.normalized() * left_out * f32::from(!view.shows(area.rect)));
            self.arrow(from, rect, self.palette.reader, true);
        }
        let read = trace.precedents.iter().enumerate();
        for (index, area) in read.filter(|(_, area)| here(area)) {
            let (rect, colour) = (view.rect(area.rect), self.palette.link(index));
            if rect.is_positive() {
                self.outline(rect, 3, 2.0, colour);
            }
            self.arrow(rect, own, colour, false);
        }
    }

    fn arrow(&self, from: Rect, to: Rect, colour: Color32, dashed: bool) {
        let (zoom, painter, path) = (self.view.zoom, self.painter, self.route(from, to, dashed));
        let [start, .., before, end] = path[..] else {
            return;
        };
        let stroke = Stroke::new(1.7 * zoom.sqrt(), colour);
        match dashed {
            true => self.dashes(&path, stroke),
            false => _ = painter.line(path, stroke),
        }
        painter.circle_filled(start, 2.6 * zoom, colour);
        let along = (end - before).normalized() * zoom;
        let (tip, base) = (end + along * 2.5, end - along * 5.5);
        let head = vec![tip, base + along.rot90() * 4.0, base - along.rot90() * 4.0];
        painter.add(Shape::convex_polygon(head, colour, Stroke::NONE));
    }

    /// An arrow joins the nearest edges of two ranges, and on the way keeps to the lines between the
    /// cells, so that it covers no digit. It runs down their left side, or if `outward` their right.
    fn route(&self, from: Rect, to: Rect, outward: bool) -> Vec<Pos2> {
        let (zoom, body) = (self.view.zoom, self.view.body.shrink(3.0));
        let (from, to) = (clamped(from, body), clamped(to, body));
        let inset = 5.0 * zoom;
        // The facing edges, and the way from the one to the other.
        let facing = |a: Rangef, b: Rangef| match () {
            () if a.max <= b.min + 0.5 => Some((a.max, b.min, 1.0)),
            () if b.max <= a.min + 0.5 => Some((a.min, b.max, -1.0)),
            () => None,
        };
        let both = from.intersect(to);
        let columns = facing(from.x_range(), to.x_range());
        match (columns, facing(from.y_range(), to.y_range())) {
            (None, None) => Vec::new(),
            (None, Some((y0, y1, down))) => {
                let (left, right) = (both.left() + 4.0 * zoom, both.right() - 3.0 * zoom);
                let at = |y| pos2(if outward { right } else { left }, y);
                vec![at(y0 - down * inset), at(y0), at(y1 + down * inset)]
            }
            (Some((x0, x1, right)), None) if (x1 - x0).abs() < 1.0 => {
                let at = |x| pos2(x, both.center().y + 2.0 * zoom);
                vec![at(x0 - right * 3.0 * zoom), at(x0), at(x1 + right * inset)]
            }
            (Some((x0, x1, right)), rows) => {
                let (y0, y1, leaving, entering) = match rows {
                    Some((y0, y1, down)) => (y0, y1, down, down),
                    None => (both.top(), both.top(), -1.0, 1.0),
                };
                let is_near = (x1 - x0).abs() + (y1 - y0).abs() < 1.0;
                let depth = if is_near { inset } else { 15.0 * zoom };
                let end = pos2(x1 + right * depth, y1 + entering * inset);
                let start = pos2(x0 - right * 3.5 * zoom, y0 - leaving * inset);
                let turn = end - vec2(right, entering) * inset;
                let mut path = vec![start, pos2(x0, y0), pos2(x0, y1), turn, end];
                path.dedup_by(|a, b| a.distance(*b) < 0.5);
                path
            }
        }
    }

    /// The carry or remainder, `progress` of the way from its cell to the one that takes it in.
    pub(super) fn carry(&self, trace: &Trace, progress: f32) {
        let Some((source, value, role)) = &trace.carried else {
            return;
        };
        let (zoom, painter, ink) = (self.view.zoom, self.painter, Color32::BLACK);
        let galley = painter.layout_no_wrap(value.to_string(), FontId::monospace(13.0 * zoom), ink);
        let size = galley.size() + vec2(12.0, 3.0) * zoom;
        let (from, to) = (self.view.rect(*source), self.view.rect(trace.cell.pos));
        // It comes to rest where it is written by hand: small, at the digit's upper corner.
        let is_right = source.col > trace.cell.pos.col;
        let end = if is_right { to.right_top() } else { to.min } - vec2(0.0, 5.0 * zoom);
        let start = from.right_center() - vec2(size.x / 2.0, 0.0);
        let centre = start.lerp(end, emath::easing::cubic_in_out(progress));
        let (rect, hue) = (
            Rect::from_center_size(centre, size),
            self.palette.strong(*role),
        );
        let fill = hue.lerp_to_gamma(Color32::WHITE, 0.45);
        painter.rect(rect, 9.0 * zoom, fill, (1.0, ink), StrokeKind::Inside);
        painter.galley(centre - galley.size() / 2.0, galley, ink);
    }

    /// The cell that the quiz asks for.
    pub(super) fn question(&self, pos: Pos) {
        if self.view.shows(pos) {
            let (rect, painter) = (self.view.rect(pos), self.painter);
            let (font, ink) = (bold(16.0 * self.view.zoom), self.palette.on_accent);
            painter.rect_filled(rect, 0, self.palette.accent);
            painter.text(rect.center(), Align2::CENTER_CENTER, "?", font, ink);
        }
    }
}
