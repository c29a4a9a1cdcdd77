//! Where the grid is scrolled to, and so what is in view.

use egui::{Rect, Response, Ui, Vec2, pos2};

use super::axis::{Axis, Lanes, Ruler};
use super::view::{PADDING, ROW, View};
use super::widths::Widths;
use crate::formula::{MAX_COLUMNS, MAX_ROWS, Pos};
use crate::gui::scene::GridScene;
use crate::gui::state::Choice;
use crate::words::Language;

/// An empty sheet can be scrolled this far.
const LEAST: Pos = Pos::new(100, 26);

#[derive(Default)]
pub(super) struct Scroll {
    pub(super) rows: Axis,
    pub(super) columns: Axis,
    pub(super) widths: Widths,
    /// That of the labels that `widths` were measured for.
    language: Language,
    /// Scrolling owed to a drag past the edge.
    pub(super) drift: Vec2,
    /// How many rows and columns a page has.
    pub(super) page: Pos,
    /// The sheet in view, and the last request to scroll that was followed.
    followed: Option<(usize, u64)>,
}

impl Scroll {
    /// Follows the wheel and the selection. A digit is `character` wide.
    pub(super) fn view(
        &mut self,
        ui: &Ui,
        scene: &GridScene,
        grid: &Response,
        character: f32,
    ) -> View {
        let (frame, zoom, session) = (grid.rect, scene.settings.zoom, scene.session);
        let (sheet, index) = (session.sheet(), session.selection.active.sheet);
        let mut wheel = std::mem::take(&mut self.drift);
        if grid.contains_pointer() {
            let (scrolled, pinched) = ui.input(|i| (i.smooth_scroll_delta(), i.zoom_delta()));
            wheel -= scrolled;
            if pinched != 1.0 {
                scene.set(Choice::Zoom(zoom * pinched));
            }
        }
        let language = session.shown.document.options.request.language;
        if std::mem::replace(&mut self.language, language) != language {
            self.widths = Widths::default();
        }
        let seen = self.followed.replace((index, session.looks));
        let target = (seen != self.followed).then_some(session.look_at);
        if seen.is_some_and(|(sheet, _)| sheet != index) {
            (self.rows, self.columns) = Default::default();
        }
        let selected = session.selection.rect();
        let used = sheet.extent().map_or(selected, |used| used.union(selected));
        let count = |last: u32, least: u32| match sheet.frozen == Pos::default() {
            true => least.max(last + 3),
            false => last + 2,
        };
        let whole = |points: f32| (points * ui.pixels_per_point()).round() / ui.pixels_per_point();
        let digits = ((used.bottom + 100).ilog10() + 1) as f32;
        let left = whole(frame.left() + digits * character * 0.86 + 14.0 * zoom);
        let body = Rect::from_min_max(pos2(left, whole(frame.top() + 22.0 * zoom)), frame.max);

        let (height, rows) = (|_| whole(ROW * zoom), count(used.bottom, LEAST.row));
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

        let page = |lanes: &Lanes| (lanes.moving().len() as u32 - 1).max(1);
        self.page = Pos::new(page(&rows), page(&columns));
        View {
            frame,
            body,
            rows,
            columns,
            zoom,
        }
    }

    pub(super) fn centre_on(&mut self, Pos { row, col }: Pos) {
        self.rows.start_at(row.saturating_sub(self.page.row / 2));
        self.columns.start_at(col.saturating_sub(self.page.col / 2));
    }
}
