//! How far the working of a grid has come, row by row.

use super::order::{RowGroup, is_worked, worked_extent};
use super::step::Step;
use crate::formula::{Pos, Rect};
use crate::sheet::{Fill, Sheet};

/// Scrubbing stops only at the start of a group with more cells, as ordering them takes time.
const SCRUBBED_CELLS: usize = 4096;

pub(super) struct Rows {
    /// Around all the work.
    extent: Rect,
    group: RowGroup,
    /// How many cells of `group` are filled in.
    steps: usize,
}

impl Rows {
    /// With the work done down to `row`. `None` if the sheet has none from there on.
    pub(super) fn new(sheet: &Sheet, row: u32) -> Option<Self> {
        Some(Self {
            group: RowGroup::from(sheet, row)?,
            extent: worked_extent(sheet, 0, Rect::ALL.bottom)?,
            steps: 0,
        })
    }

    /// Whether the cell `pos` of `fill` is still to come.
    pub(super) fn hides(&self, sheet: &Sheet, fill: &Fill, pos: Pos) -> bool {
        // Bookkeeping is never stepped through. It appears once the working has passed it.
        let is_aside = pos.row > self.group.rect.bottom
            && fill.formula().is_some()
            && sheet.bookkeeping.contains(pos.row);
        pos.row >= self.group.rect.top
            && (is_aside || is_worked(sheet, fill))
            && !self.is_done()
            && !self.group.is_within(pos, self.steps)
    }

    /// The first row that is not finished.
    pub(super) fn row(&self) -> u32 {
        self.group.rect.top
    }

    /// How far down the sheet the work has come, from 0 to 1.
    pub(super) fn position(&self) -> f64 {
        let rect = self.group.rect;
        let within = f64::from(rect.height()) * self.steps as f64 / self.group.len as f64;
        (f64::from(rect.top - self.extent.top) + within) / f64::from(self.extent.height())
    }

    pub(super) fn is_done(&self) -> bool {
        self.steps == self.group.len
    }

    pub(super) fn step(&mut self, sheet: &Sheet, step: Step) {
        match step {
            Step::Cell => {
                self.steps = self.group.len.min(self.steps + 1);
                if self.is_done() {
                    self.enter(self.group.next(sheet));
                }
            }
            Step::Row => {
                if !self.enter(self.group.next(sheet)) {
                    self.steps = self.group.len;
                }
            }
            Step::CellBack if self.steps > 0 => self.steps -= 1,
            Step::CellBack => {
                if self.enter(self.group.previous(sheet)) {
                    self.steps = self.group.len - 1;
                }
            }
            Step::RowBack if self.steps > 0 => self.steps = 0,
            Step::RowBack => _ = self.enter(self.group.previous(sheet)),
            Step::Seek(fraction) => self.seek(sheet, fraction),
        }
    }

    pub(super) fn upcoming(&mut self, sheet: &Sheet) -> Option<Pos> {
        match self.is_done() {
            true => None,
            false => self.group.cell(sheet, self.steps),
        }
    }

    fn enter(&mut self, group: Option<RowGroup>) -> bool {
        let entered = group.map(|group| (self.group, self.steps) = (group, 0));
        entered.is_some()
    }

    fn seek(&mut self, sheet: &Sheet, fraction: f64) {
        let rows = f64::from(self.extent.height()) * fraction.clamp(0.0, 1.0);
        let row = f64::from(self.extent.top) + rows;
        self.enter(RowGroup::from(sheet, self.extent.bottom.min(row as u32)));
        let rect = self.group.rect;
        let within = (row - f64::from(rect.top)) / f64::from(rect.height());
        if fraction >= 1.0 {
            self.steps = self.group.len;
        } else if self.group.len <= SCRUBBED_CELLS {
            self.steps = (self.group.len - 1).min((within * self.group.len as f64) as usize);
        }
    }
}
