//! Draws a sum on paper, at any size: on the page, and on a lesson's card.

use egui::epaint::QuadraticBezierShape;
use egui::{Align2, Color32, FontId, Painter, Rect, Stroke, pos2, vec2};

use super::palette::Palette;
use super::style::bold;
use crate::formula;
use crate::sheet::{Drawing, LineKind, Square};

/// The size of a digit, and of a carry, as shares of a square's height.
const DIGIT: f32 = 0.68;
const SMALL: f32 = 0.42;
/// How wide a digit is, for its size.
const PITCH: f32 = 0.64;

/// How many times as wide as high a square is.
pub(crate) fn square_shape(digits_per_cell: u8) -> f32 {
    1.0 + f32::from(digits_per_cell.saturating_sub(1)) * DIGIT * PITCH
}

pub(crate) struct Handwriting<'a> {
    pub(crate) painter: &'a Painter,
    pub(crate) palette: &'a Palette,
    /// The height of a square.
    pub(crate) side: f32,
    /// Where cells lie on screen. Those out of view have no size.
    pub(crate) place: &'a dyn Fn(formula::Rect) -> Rect,
}

impl Handwriting<'_> {
    pub(crate) fn write(&self, drawing: &Drawing) {
        let sign = drawing.bracket.map(formula::Rect::first);
        for square in &drawing.squares {
            let rect = (self.place)(square.pos.into());
            match rect.is_positive() {
                false => {}
                true if Some(square.pos) == sign => self.bracket(rect, square.text == ")"),
                true => self.square(rect, square),
            }
        }
        for rect in drawing.rules.iter().map(|&cells| (self.place)(cells)) {
            if rect.is_positive() {
                self.painter
                    .hline(rect.x_range(), rect.bottom(), self.pen());
            }
        }
        let under_bar = (drawing.bracket).filter(|cells| cells.width() > 1);
        let under_bar = under_bar.map(|cells| formula::Rect {
            left: cells.left + 1,
            ..cells
        });
        if let Some(rect) = under_bar.map(self.place).filter(Rect::is_positive) {
            self.painter.hline(rect.x_range(), rect.top(), self.pen());
        }
    }

    fn pen(&self) -> Stroke {
        Stroke::new((self.side / 22.0).round().max(1.0), self.palette.ink)
    }

    /// The problem is in black, and what the pupil writes in blue.
    fn square(&self, rect: Rect, square: &Square) {
        let (palette, side, painter) = (self.palette, self.side, self.painter);
        // Whole sizes, since every size of type is drawn anew.
        let [large, small] = [DIGIT, SMALL].map(|share| (share * side).round().max(4.0));
        let (font, ink) = match square.kind {
            None | Some(LineKind::Given) => (FontId::proportional(large), palette.ink),
            Some(LineKind::Small) => (FontId::proportional(small), palette.warning),
            Some(LineKind::Working) => (FontId::proportional(large), palette.accent),
            Some(LineKind::Result) => (bold(large), palette.accent),
        };
        let (pitch, more) = (font.size * PITCH, square.text.chars().count() as f32 - 1.0);
        // Units stand under units. A small number is centred over its digit, and close to it.
        let units = pos2(rect.right() - side / 2.0, rect.center().y);
        let last = match square.kind {
            Some(LineKind::Small) => rect.center() + vec2(more * pitch / 2.0, 0.22 * side),
            _ => units,
        };
        for (place, figure) in square.text.chars().rev().enumerate() {
            let centre = last - vec2(place as f32 * pitch, 0.0);
            painter.text(centre, Align2::CENTER_CENTER, figure, font.clone(), ink);
        }
        if square.struck {
            let reach = vec2(0.26, 0.3) * side;
            let ends = [last - reach - vec2(more * pitch, 0.0), last + reach];
            painter.line_segment(ends, (self.pen().width, palette.warning));
        }
        if square.point {
            let point = pos2(rect.right(), rect.center().y + 0.22 * side);
            painter.circle_filled(point, (0.07 * side).max(1.0), ink);
        }
    }

    /// The curve of a division, or else the root sign, joined to the bar.
    fn bracket(&self, rect: Rect, is_curve: bool) {
        let at = |left: f32, down: f32| rect.right_top() + vec2(-left, down) * self.side;
        if is_curve {
            let points = [at(0.62, 0.0), at(0.1, 0.5), at(0.62, 1.0)];
            let curve = QuadraticBezierShape::from_points_stroke(
                points,
                false,
                Color32::TRANSPARENT,
                self.pen(),
            );
            self.painter.add(curve);
            (self.painter).hline(points[0].x..=rect.right(), rect.top(), self.pen());
        } else {
            let points = vec![at(0.9, 0.62), at(0.75, 0.52), at(0.55, 0.9), at(0.25, 0.0)];
            self.painter.line(points, self.pen());
            (self.painter).hline(at(0.25, 0.0).x..=rect.right(), rect.top(), self.pen());
        }
    }
}
