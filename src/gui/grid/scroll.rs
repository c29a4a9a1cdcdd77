//! Where the grid is scrolled to, and so what is in view.

use egui::{Rect, Response, Ui, Vec2, pos2};

use super::axis::{Axis, Ruler};
use super::paper::Squares;
use super::view::{FONT, PADDING, ROW, View};
use super::widths::Widths;
use crate::formula::{MAX_COLUMNS, MAX_ROWS, Pos};
use crate::gui::look::by_touch;
use crate::gui::scene::GridScene;
use crate::gui::state::{Choice, Paper};
use crate::words::Language;

/// An empty sheet can be scrolled this far.
const LEAST: Pos = Pos::new(100, 26);

const HEADER: f32 = 22.0;
/// For a class, type is never smaller than this, and never larger.
const PRESENTED_ZOOMS: [f32; 2] = [0.8, 2.5];
/// A wider or a taller sheet cannot fit, and is not measured.
const FITTED_ROWS: usize = 200;
const FITTED_COLUMNS: u32 = 60;

/// How large the cells are drawn.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub(super) zoom: f32,
    /// Every cell is in view, so nothing scrolls.
    is_whole: bool,
}

fn row_height(ui: &Ui) -> f32 {
    if by_touch(ui) { 1.25 * ROW } else { ROW }
}

#[derive(Default)]
pub(super) struct Scroll {
    pub(super) rows: Axis,
    pub(super) columns: Axis,
    pub(super) widths: Widths,
    /// That of the labels that `widths` were measured for.
    language: Language,
    /// Scrolling owed to a drag.
    pub(super) drift: Vec2,
    /// How many rows and columns a page has.
    pub(super) page: Pos,
    /// The sheet in view, and the last request to scroll that was followed.
    followed: Option<(usize, u64)>,
    /// The size of the grid in the last frame, if that showed the active cell.
    size_with_cell: Option<Vec2>,
    /// The zoom that was set when presenting began.
    usual_zoom: Option<f32>,
}

impl Scroll {
    /// While presenting, the whole sheet fills `room` if it can be read at that size; failing
    /// that, its whole width does. Zooming then works from there.
    pub(super) fn fit(&mut self, ui: &Ui, scene: &GridScene, room: Vec2) -> Fit {
        let (session, mut zoom, mut is_whole) = (scene.session, scene.settings.zoom, false);
        if let Some((usual, used)) = self.usual_zoom(scene).zip(session.sheet().extent()) {
            let (values, sheet) = (&session.shown.values, session.selection.active.sheet);
            let characters = |col| self.widths.get(values, sheet, col, scene.settings.formulas);
            // A digit is about 0.6 of its size wide, and may be rounded up to a whole pixel.
            let width = |col| characters(col) as f32 * 0.63 * FONT + 2.0 * PADDING + 1.0;
            let columns = (0..=used.right.min(FITTED_COLUMNS)).map(width);
            let across = room.x / (3.0 * FONT + columns.sum::<f32>());
            let rows = (0..=used.bottom).filter(|&row| session.fold_at(row).is_none());
            let rows = rows.take(FITTED_ROWS).count() as f32;
            let down = room.y / (HEADER + rows * (row_height(ui) + 0.5));
            let [least, most] = PRESENTED_ZOOMS;
            let fitted = match across.min(down) {
                both if both >= least => both.min(most),
                _ if across >= least => across.min(1.25),
                _ => 1.0,
            };
            // In steps, since every size of type is drawn anew.
            zoom = (fitted * 20.0).floor() / 20.0 * zoom / usual;
            is_whole = zoom <= across.min(down);
        }
        Fit { zoom, is_whole }
    }

    /// While presenting, the zoom that stands for the fitted size.
    pub(super) fn usual_zoom(&mut self, scene: &GridScene) -> Option<f32> {
        let usual = self.usual_zoom.unwrap_or(scene.settings.zoom);
        self.usual_zoom = scene.settings.presenting.then_some(usual);
        self.usual_zoom
    }

    /// How far the wheel and a drag scroll. A pinch zooms.
    fn wheel(&mut self, ui: &Ui, scene: &GridScene, grid: &Response) -> Vec2 {
        let drift = std::mem::take(&mut self.drift);
        let is_pinched = (ui.multi_touch()).is_some_and(|own| grid.rect.contains(own.start_pos));
        if !grid.contains_pointer() && !is_pinched {
            return drift;
        }
        let (scrolled, pinched) = ui.input(|i| (i.smooth_scroll_delta(), i.zoom_delta()));
        if pinched != 1.0 {
            scene.set(Choice::Zoom(scene.settings.zoom * pinched));
        }
        drift - scrolled
    }

    /// Like [`Self::view`], for a sum on paper. Its spare rows and columns have no size.
    pub(super) fn view_of_paper(
        &mut self,
        ui: &Ui,
        scene: &GridScene,
        grid: &Response,
        (paper, squares): (&Paper, &Squares),
    ) -> View {
        let (session, frame, used) = (scene.session, squares.frame, paper.used);
        let wheel = self.wheel(ui, scene, grid);
        let seen = (self.followed).replace((session.selection.active.sheet, session.looks));
        let target = (seen != self.followed).then_some(session.look_at);
        let height = |row| squares.size.y * f32::from(paper.has_row(row));
        let ruler = Ruler::new(frame.y_range(), 0, used.bottom + 1, &height);
        self.rows.steer(&ruler, wheel.y, target.map(|pos| pos.row));
        let rows = self.rows.lanes(&ruler, used.bottom + 1);
        let width = |col| squares.size.x * f32::from((used.left..=used.right).contains(&col));
        let ruler = Ruler::new(frame.x_range(), 0, used.right + 1, &width);
        (self.columns).steer(&ruler, wheel.x, target.map(|pos| pos.col));
        let columns = self.columns.lanes(&ruler, used.right + 1);
        self.page = Pos::new(rows.page(), columns.page());
        View {
            frame,
            body: frame,
            rows,
            columns,
            zoom: squares.size.y / ROW,
            is_paper: true,
        }
    }

    /// Follows the wheel and the selection. A digit is `character` wide.
    pub(super) fn view(
        &mut self,
        ui: &Ui,
        scene: &GridScene,
        grid: &Response,
        (fit, character): (Fit, f32),
    ) -> View {
        let (frame, zoom, session) = (grid.rect, fit.zoom, scene.session);
        let (sheet, index) = (session.sheet(), session.selection.active.sheet);
        let wheel = self.wheel(ui, scene, grid);
        let language = session.shown.document.options.request.language;
        if std::mem::replace(&mut self.language, language) != language {
            self.widths = Widths::default();
        }
        let seen = self.followed.replace((index, session.looks));
        let target = (seen != self.followed && !fit.is_whole).then_some(session.look_at);
        if fit.is_whole || seen.is_some_and(|(sheet, _)| sheet != index) {
            (self.rows, self.columns) = Default::default();
        }
        // The active cell stays in view when the grid shrinks, as under an on-screen keyboard.
        let is_resized = self
            .size_with_cell
            .take()
            .is_some_and(|size| size != frame.size());
        let target =
            target.or((is_resized && !fit.is_whole).then_some(session.selection.active.pos));
        let selected = session.selection.rect();
        let used = sheet.extent().map_or(selected, |used| used.union(selected));
        let count = |last: u32, least: u32| match sheet.frozen == Pos::default() {
            _ if fit.is_whole => last + 1,
            true => least.max(last + 3),
            false => last + 2,
        };
        let whole = |points: f32| (points * ui.pixels_per_point()).round() / ui.pixels_per_point();
        let digits = ((used.bottom + 100).ilog10() + 1) as f32;
        let left = whole(frame.left() + digits * character * 0.86 + 14.0 * zoom);
        let body = Rect::from_min_max(pos2(left, whole(frame.top() + HEADER * zoom)), frame.max);

        let open = whole(row_height(ui) * zoom);
        let height = |row| session.fold_at(row).map_or(open, |_| 0.0);
        let rows = count(used.bottom, LEAST.row);
        let ruler = Ruler::new(body.y_range(), sheet.frozen.row, rows, &height);
        self.rows.steer(&ruler, wheel.y, target.map(|pos| pos.row));
        let rows = self.rows.lanes(&ruler, MAX_ROWS);

        let (values, formulas) = (&session.shown.values, scene.settings.formulas);
        let characters = |col| self.widths.get(values, index, col, formulas) as f32;
        let width = |col| whole(characters(col) * character + 2.0 * PADDING * zoom + 0.5);
        let columns = count(used.right, LEAST.col);
        let ruler = Ruler::new(body.x_range(), sheet.frozen.col, columns, &width);
        self.columns
            .steer(&ruler, wheel.x, target.map(|pos| pos.col));
        let columns = self.columns.lanes(&ruler, MAX_COLUMNS);

        self.page = Pos::new(rows.page(), columns.page());
        let view = View {
            frame,
            body,
            rows,
            columns,
            zoom,
            is_paper: false,
        };
        self.size_with_cell = view
            .shows(session.selection.active.pos)
            .then_some(frame.size());
        view
    }

    pub(super) fn centre_on(&mut self, Pos { row, col }: Pos) {
        self.rows.start_at(row.saturating_sub(self.page.row / 2));
        self.columns.start_at(col.saturating_sub(self.page.col / 2));
    }
}
