//! The cells in view, and where they lie on screen.

use egui::{Pos2, Rect};

use super::axis::Lanes;
use crate::formula::{self, Pos};
use crate::sheet::{Fill, Sheet};

/// The size of a digit, the height of a row, and the gap between a cell's edge and its text, all
/// before zooming.
pub(super) const FONT: f32 = 14.0;
pub(super) const ROW: f32 = 24.0;
pub(super) const PADDING: f32 = 7.0;

pub(super) struct View {
    /// The cells with their headers.
    pub(super) frame: Rect,
    /// The cells alone.
    pub(super) body: Rect,
    pub(super) rows: Lanes,
    pub(super) columns: Lanes,
    pub(super) zoom: f32,
    /// It has no headers, and no handle to fill with.
    pub(super) is_paper: bool,
}

impl View {
    /// The ranges in view: up to four, where rows and columns are frozen.
    pub(super) fn panes(&self) -> Vec<formula::Rect> {
        let across = |(top, bottom)| {
            self.columns.runs().map(move |(left, right)| formula::Rect {
                top,
                left,
                bottom,
                right,
            })
        };
        self.rows.runs().flat_map(across).collect()
    }

    pub(super) fn rect(&self, cells: impl Into<formula::Rect>) -> Rect {
        let cells = cells.into();
        Rect::from_x_y_ranges(
            self.columns.span(cells.left, cells.right),
            self.rows.span(cells.top, cells.bottom),
        )
    }

    pub(super) fn shows(&self, cells: impl Into<formula::Rect>) -> bool {
        self.rect(cells).intersect(self.body).is_positive()
    }

    pub(super) fn cell_at(&self, point: Pos2) -> Pos {
        Pos::new(self.rows.at(point.y), self.columns.at(point.x))
    }

    /// The fill of each cell in view, row by row.
    pub(super) fn fills<'s>(&self, sheet: &'s Sheet) -> Vec<Option<&'s Fill>> {
        let width = self.columns.all.len();
        let mut fills = vec![None; width * self.rows.all.len()];
        for pane in self.panes() {
            let (Some(top), Some(left)) = (self.rows.slot(pane.top), self.columns.slot(pane.left))
            else {
                continue;
            };
            for fill in sheet.fills_in(pane) {
                for pos in fill.region.clip(pane).iter().flat_map(|r| r.positions()) {
                    let down = top + (pos.row - pane.top) as usize;
                    fills[down * width + left + (pos.col - pane.left) as usize] = Some(fill);
                }
            }
        }
        fills
    }
}
