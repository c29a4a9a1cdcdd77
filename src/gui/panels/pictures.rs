//! The small pictures on the lessons' cards. Each is worked out when its card first comes into view.

use std::collections::HashMap;

use egui::{Mesh, Rect, Ui, Vec2, vec2};

use crate::formula;
use crate::gui::look::{Handwriting, Palette, square_shape};
use crate::gui::scene::Scene;
use crate::gui::state::{Memo, Paper, Picture, Spot};
use crate::lesson::Lesson;

/// A small grid is not stretched beyond this many points a cell.
const LARGEST_CELL: Vec2 = vec2(13.0, 8.0);
const LARGEST_SQUARE: f32 = 17.0;

#[derive(Default)]
pub(super) struct Pictures {
    /// `None` for a lesson that gives no grid.
    ready: HashMap<&'static str, Option<Picture>>,
    /// One at a time, so that a browser's single thread stays free between them.
    next: Memo<&'static str, Option<Picture>>,
}

impl Pictures {
    pub(super) fn paint(&mut self, ui: &Ui, scene: &Scene, lesson: &'static Lesson, room: Rect) {
        self.ready.extend(self.next.take());
        match self.ready.get(&*lesson.name) {
            Some(Some(Picture::Spots(rows))) => spots(ui, rows, room),
            Some(Some(Picture::Sum(paper))) => sum(ui, paper, room),
            Some(None) => {}
            None => {
                let work = move |watcher: &dyn crate::watch::Watcher| Picture::of(lesson, watcher);
                self.next.ask(&scene.runner, &lesson.name, work);
            }
        }
    }
}

fn spots(ui: &Ui, rows: &[Vec<Spot>], room: Rect) {
    let (palette, mut mesh) = (Palette::of(ui), Mesh::default());
    let cells = vec2(rows.first().map_or(1, Vec::len) as f32, rows.len() as f32);
    // Whole pixels, or the gaps would come and go.
    let pixels = ui.pixels_per_point();
    let size = ((room.size() / cells).min(LARGEST_CELL) * pixels)
        .floor()
        .max(Vec2::splat(1.0))
        / pixels;
    let corner = ((room.center() - size * cells / 2.0) * pixels).round() / pixels;
    let gap = vec2(f32::from(size.x >= 3.0), f32::from(size.y >= 4.0)) / pixels;
    for (down, row) in rows.iter().enumerate() {
        for (across, &spot) in row.iter().enumerate() {
            let first = corner + size * vec2(across as f32, down as f32);
            mesh.add_colored_rect(Rect::from_min_size(first, size - gap), palette.spot(spot));
        }
    }
    ui.painter().add(mesh);
}

fn sum(ui: &Ui, paper: &Paper, room: Rect) {
    let (rows, left) = (&paper.drawing.rows, paper.used.left);
    // Narrower than on the page, as there are no squares to fill.
    let shape = vec2(square_shape(paper.digits_per_cell) - 0.25, 1.0);
    let count = vec2(paper.used.width() as f32, rows.len() as f32);
    let side = (room.size() / (count * shape))
        .min_elem()
        .min(LARGEST_SQUARE);
    let corner = room.center() - count * shape * side / 2.0;
    let place = |cells: formula::Rect| {
        let down = rows.partition_point(|&row| row < cells.top) as f32;
        let first = corner + vec2(cells.left as f32 - left as f32, down) * shape * side;
        Rect::from_min_size(first, vec2(cells.width() as f32, 1.0) * shape * side)
    };
    let handwriting = Handwriting {
        painter: ui.painter(),
        palette: Palette::of(ui),
        side,
        place: &place,
    };
    handwriting.write(&paper.drawing);
}
