//! The first page of a pupil's worksheet, as it will print.

use egui::{Align2, Color32, FontId, Painter, Pos2, Role, Sense, StrokeKind, Ui, WidgetInfo, vec2};

use crate::formula::{Pos, Rect};
use crate::gui::look::widgets::{from_right, row};
use crate::gui::look::{Palette, bold};
use crate::gui::scene::{Scene, say};
use crate::xlsx::{PupilSheet, Sum};

/// A4, and how far down it the sums begin, in millimetres.
const PAPER: egui::Vec2 = vec2(210.0, 297.0);
const HEAD: f32 = 44.0;
/// Paper is white in either theme.
const INK: Color32 = Palette::LIGHT.ink;
const FAINT: Color32 = Palette::LIGHT.line;
const SHADE: Color32 = Color32::from_rgb(0xFF, 0xF8, 0xDC);

#[derive(Default)]
pub(super) struct Preview {
    pupil: usize,
}

impl Preview {
    pub(super) fn show(&mut self, ui: &mut Ui, scene: &Scene) {
        let Some(Ok(set)) = &scene.practice.drawn else {
            return;
        };
        let last = set.sheets.len() - 1;
        self.pupil = self.pupil.min(last);
        row(ui, |ui| {
            ui.weak(&set.files[self.pupil]);
            from_right(ui, |ui| {
                let next = egui::Button::new(say!(scene, ui_next_pupil));
                self.pupil += usize::from(ui.add_enabled(self.pupil < last, next).clicked());
                let previous = egui::Button::new(say!(scene, ui_previous_pupil));
                self.pupil -= usize::from(ui.add_enabled(self.pupil > 0, previous).clicked());
            });
        });
        let (room, response) = ui.allocate_exact_size(ui.available_size(), Sense::hover());
        response.widget_info(|| {
            let problems = set.sheets[self.pupil]
                .iter()
                .map(|problem| problem.printed());
            WidgetInfo::labeled(Role::Image, true, Vec::from_iter(problems).join(", "))
        });
        let scale = (room.size() / PAPER).min_elem().max(0.5);
        let paper = egui::Rect::from_center_size(room.center(), PAPER * scale);
        let sheet = set.first_page(self.pupil, scene.language);
        paint(&ui.painter_at(room), paper, &sheet, scene);
    }
}

fn paint(painter: &Painter, paper: egui::Rect, sheet: &PupilSheet, scene: &Scene) {
    painter.rect(paper, 2, Color32::WHITE, (1.0, FAINT), StrokeKind::Inside);
    let scale = paper.width() / PAPER.x;
    let side = sheet.side as f32 * scale;
    let left = paper.center().x - side * sheet.columns as f32 / 2.0;
    let at = |down: f32| Pos2::new(left, paper.top() + down * scale);
    let font = FontId::proportional((5.0 * scale).round());
    let name = format!("{}   {}", say!(scene, worksheet_name), sheet.pupil.1);
    let title = scene.text(&sheet.title);
    painter.text(
        at(22.0),
        Align2::LEFT_BOTTOM,
        title,
        bold((7.0 * scale).round()),
        INK,
    );
    painter.text(at(33.0), Align2::LEFT_BOTTOM, name, font, INK);
    painter.hline(left..=left + 125.0 * scale, at(34.0).y, (1.0, INK));
    let origin = at(HEAD) - vec2(0.0, side * PupilSheet::HEAD_ROWS as f32);
    let squares = Squares {
        painter,
        origin,
        side,
    };
    for (number, sum) in (1..).zip(&sheet.sums) {
        squares.blank(sum);
        squares.problem(sum, number, &say!(scene, worksheet_remainder));
    }
}

struct Squares<'a> {
    painter: &'a Painter,
    /// The corner of cell A1.
    origin: Pos2,
    side: f32,
}

impl Squares<'_> {
    fn of(&self, cells: impl Into<Rect>) -> egui::Rect {
        let cells = cells.into();
        let corner = |row: u32, col: u32| self.origin + vec2(col as f32, row as f32) * self.side;
        let far = corner(cells.bottom + 1, cells.right + 1);
        egui::Rect::from_min_max(corner(cells.top, cells.left), far)
    }

    /// `size` is a share of the square's side.
    fn write(&self, at: Pos2, text: impl ToString, size: f32) {
        let font = FontId::proportional((self.side * size).round().max(4.0));
        self.painter
            .text(at, Align2::CENTER_CENTER, text, font, INK);
    }

    fn blank(&self, sum: &Sum) {
        let remainder = sum.remainder.as_ref().map(|(_, cells)| *cells);
        for cells in remainder.into_iter().chain([sum.result.1]) {
            self.painter.rect_filled(self.of(cells), 0, SHADE);
        }
        for pos in remainder
            .into_iter()
            .chain([sum.page.area])
            .flat_map(Rect::positions)
        {
            (self.painter).rect_stroke(self.of(pos), 0, (1.0, FAINT), StrokeKind::Middle);
        }
        for rule in sum.page.rules.iter().filter(|rule| !rule.fitted) {
            let under = self.of(rule.under);
            self.painter
                .hline(under.x_range(), under.bottom(), (1.0, INK));
        }
        if let Some(bar) = sum.page.bracket.map(|bracket| self.of(bracket.0)) {
            let from = bar.left() + self.side / 2.0;
            self.painter
                .hline(from..=bar.right(), bar.top(), (1.0, INK));
        }
    }

    fn problem(&self, sum: &Sum, number: u32, remainder: &str) {
        let before = |cells: Rect| self.of(Pos::new(cells.top, cells.left - 1)).center();
        self.write(before(sum.page.area), format!("({number})"), 0.42);
        if let Some((_, cells)) = sum.remainder {
            self.write(before(cells), remainder, 0.32);
        }
        for (pos, value) in &sum.printed {
            let (square, line) = (self.of(*pos), sum.page.line_at(*pos));
            self.write(square.center(), value, 0.7);
            if line.is_some_and(|line| line.point == Some(pos.col)) {
                self.write(square.right_center(), '.', 0.7);
            }
        }
    }
}
