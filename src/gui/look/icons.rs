//! Icons drawn as shapes, so that they look the same whatever fonts a computer has.

use std::f32::consts::TAU;

use egui::{Color32, Painter, Pos2, Shape, Stroke, Vec2, vec2};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Icon {
    Play,
    Pause,
    Start,
    End,
    CellBack,
    CellForward,
    RowBack,
    RowForward,
    Undo,
    Redo,
    Plus,
    Minus,
    Close,
    Sun,
    Moon,
}

impl Icon {
    /// Paints the icon about 14 points wide.
    pub(crate) fn paint(self, painter: &Painter, centre: Pos2, colour: Color32) {
        let flip = matches!(self, Self::Start | Self::CellBack | Self::Redo);
        let scale = vec2(
            if flip { -1.0 } else { 1.0 },
            if self == Self::RowBack { -1.0 } else { 1.0 },
        );
        let place = |points: &[(f32, f32)]| -> Vec<Pos2> {
            let placed = points.iter().map(|&(x, y)| centre + vec2(x, y) * scale);
            placed.collect()
        };
        let stroke = Stroke::new(1.7, colour);
        let line = |points: &[(f32, f32)]| _ = painter.line(place(points), stroke);
        let solid = |points: &[(f32, f32)]| {
            painter.add(Shape::convex_polygon(place(points), colour, Stroke::NONE));
        };
        let bar = |left, right| solid(&[(left, -5.5), (right, -5.5), (right, 5.5), (left, 5.5)]);
        match self {
            Self::Play => solid(&[(-4.0, -6.5), (6.5, 0.0), (-4.0, 6.5)]),
            Self::Pause => {
                bar(-5.0, -1.5);
                bar(1.5, 5.0);
            }
            Self::Start | Self::End => {
                solid(&[(-5.0, -5.5), (3.0, 0.0), (-5.0, 5.5)]);
                bar(3.0, 5.0);
            }
            Self::CellBack | Self::CellForward => line(&[(-2.5, -5.5), (3.0, 0.0), (-2.5, 5.5)]),
            Self::RowBack | Self::RowForward => {
                line(&[(-5.0, -5.5), (0.0, -1.0), (5.0, -5.5)]);
                line(&[(-5.0, 0.5), (0.0, 5.0), (5.0, 0.5)]);
            }
            Self::Undo | Self::Redo => {
                line(&[(-2.5, -6.0), (-6.0, -2.5), (-2.5, 1.0)]);
                let bend = arc(vec2(2.0, 1.5), 4.0, -0.25, 0.25);
                line(&[vec![(-6.0, -2.5)], bend, vec![(-2.0, 5.5)]].concat());
            }
            Self::Plus | Self::Minus => {
                line(&[(-5.0, 0.0), (5.0, 0.0)]);
                if self == Self::Plus {
                    line(&[(0.0, -5.0), (0.0, 5.0)]);
                }
            }
            Self::Close => {
                line(&[(-4.0, -4.0), (4.0, 4.0)]);
                line(&[(-4.0, 4.0), (4.0, -4.0)]);
            }
            Self::Sun => {
                painter.circle_filled(centre, 3.3, colour);
                for ray in (0..8).map(|ray| Vec2::angled(TAU * ray as f32 / 8.0)) {
                    painter.line_segment([centre + ray * 5.2, centre + ray * 7.5], stroke);
                }
            }
            Self::Moon => {
                let outer = arc(Vec2::ZERO, 6.5, 0.03, 0.72);
                let inner = arc(vec2(3.2, -3.2), 5.4, 0.59, 0.16);
                let outline = place(&[outer, inner].concat());
                painter.add(Shape::closed_line(outline, Stroke::new(1.4, colour)));
            }
        }
    }
}

/// Points along a circle, between angles given in turns.
fn arc(centre: Vec2, radius: f32, from: f32, to: f32) -> Vec<(f32, f32)> {
    let angles = (0..=12).map(|step| TAU * egui::lerp(from..=to, step as f32 / 12.0));
    let points = angles.map(|angle| centre + Vec2::angled(angle) * radius);
    points.map(|point| (point.x, point.y)).collect()
}
