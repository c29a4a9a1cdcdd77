//! A sum on squared paper, in place of the rows and columns of its sheet.

use egui::{Painter, Rect, StrokeKind, Ui, Vec2, vec2};

use super::screen_reader;
use super::view::View;
use crate::formula::Pos;
use crate::gui::look::{Handwriting, Palette, square_shape};
use crate::gui::scene::{GridScene, say};
use crate::gui::state::Paper;
use crate::sheet::{Drawing, Role};

/// The least and the most height of a square. A sum that does not fit at the least scrolls.
const SIDES: [f32; 2] = [22.0, 52.0];
const PRESENTED_SIDES: [f32; 2] = [18.0, 96.0];

/// How large the squares are, and where the sum lies.
pub(super) struct Squares {
    pub(super) size: Vec2,
    pub(super) frame: Rect,
}

impl Squares {
    /// In the middle of `room`, with half a square around it.
    pub(super) fn fitted(ui: &Ui, scene: &GridScene, paper: &Paper, room: Rect, zoom: f32) -> Self {
        let shape = vec2(square_shape(paper.digits_per_cell), 1.0);
        let count = vec2(paper.used.width() as f32, paper.drawing.rows.len() as f32);
        let [least, most] = if scene.settings.presenting {
            PRESENTED_SIDES
        } else {
            SIDES
        };
        let fitting = (room.size() / (count * shape + Vec2::splat(0.6))).min_elem();
        let side = (fitting.clamp(least, most) * zoom / 2.0).floor().max(4.0) * 2.0;
        let pixels = ui.pixels_per_point();
        let size = (shape * side * pixels).floor() / pixels;
        // A little to spare, so that rounding cannot set a sum that fits scrolling.
        let whole = (size * count + Vec2::splat(0.1)).min(room.size() - Vec2::splat(8.0));
        let corner = ((room.center() - whole / 2.0) * pixels).round() / pixels;
        let frame = Rect::from_min_size(corner, whole);
        Self { size, frame }
    }

    /// The faint lines of an exercise book, over all of `room`.
    pub(super) fn rule(&self, painter: &Painter, palette: &Palette, room: Rect) {
        painter.rect_filled(room, 0, palette.paper);
        let line = (1.0 / painter.pixels_per_point(), palette.selected);
        let lines = |axis: usize| {
            let (step, from) = (self.size[axis], room.min[axis]);
            let first = from + (self.frame.min[axis] - from).rem_euclid(step);
            let all = (0..).map(move |index| first + index as f32 * step);
            all.take_while(move |&at| at < room.max[axis])
        };
        lines(0).for_each(|x| _ = painter.vline(x, room.y_range(), line));
        lines(1).for_each(|y| _ = painter.hline(room.x_range(), y, line));
    }
}

/// The sum as far as the player has come. It is drawn up again only after a move.
#[derive(Default)]
pub(super) struct SoFar(Option<((u64, u64), Drawing)>);

impl SoFar {
    pub(super) fn get<'a>(&'a mut self, scene: &GridScene, paper: &'a Paper) -> &'a Drawing {
        let (shown, playback) = (&scene.session.shown, scene.session.playback.as_ref());
        let key = playback.map(|playback| (shown.serial, playback.moves));
        if self.0.as_ref().map(|(own, _)| *own) != key {
            self.0 = key.zip(playback.and_then(|own| own.drawing(&shown.values)));
        }
        self.0
            .as_ref()
            .map_or(&paper.drawing, |(_, drawing)| drawing)
    }
}

pub(super) fn paint(ui: &Ui, scene: &GridScene, view: &View, drawing: &Drawing, side: f32) {
    let (palette, session) = (Palette::of(ui), scene.session);
    // Rules and points lie on the edges of their squares.
    let painter = &ui.painter().with_clip_rect(view.body.expand(4.0));
    let patch = |pos: Pos| Some(view.rect(pos).shrink(2.0)).filter(Rect::is_positive);
    let corners = side / 6.0;
    if let Some(stroke) = session.stroke() {
        for rect in stroke.reads.iter().filter_map(|&pos| patch(pos)) {
            painter.rect_filled(rect, corners, palette.selected);
        }
        let is_asked = session.playback.iter().any(|own| own.quiz.is_some());
        let written = stroke.writes.iter().filter(|_| !is_asked);
        for rect in written.filter_map(|&(pos, _)| patch(pos)) {
            painter.rect_filled(rect, corners, palette.role(Role::Input).unwrap_or_default());
        }
    }
    let handwriting = Handwriting {
        painter,
        palette,
        side,
        place: &|cells| view.rect(cells),
    };
    handwriting.write(drawing);
    for square in drawing.squares.iter().filter(|own| view.shows(own.pos)) {
        let (cell, rect) = (
            session.selection.area().at(square.pos),
            view.rect(square.pos),
        );
        if let Some(finding) = session.shown.finding_at(cell) {
            painter.rect_stroke(rect, 0, (2.0, palette.finding(finding)), StrokeKind::Inside);
        }
        let said = || {
            let point = if square.point { "." } else { "" };
            let struck = square.struck.then(|| say!(scene, ui_struck));
            (square.text.clone() + point, struck)
        };
        screen_reader::describe_cell(ui, scene, (cell, rect), said);
    }
    let selected = view.rect(session.selection.rect()).shrink(2.0);
    let is_marked = session.stroke().is_some() || session.playback.is_some();
    if selected.is_positive() && !(is_marked && scene.settings.presenting) {
        painter.rect_stroke(selected, corners, (1.5, palette.weak), StrokeKind::Inside);
    }
}
