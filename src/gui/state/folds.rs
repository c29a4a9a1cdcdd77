//! Which bookkeeping rows are folded away in the sheet in view.

use super::session::Session;
use crate::editing::{Direction, Selection};
use crate::formula::Pos;
use crate::sheet::Run;

/// The grid passes over a folded run row by row, so a longer one stays open.
const LONGEST_FOLD: u32 = 200;

#[derive(Default)]
pub(super) struct Folds {
    pub(super) all_open: bool,
    /// The sheet and the first row of each run that has had the active cell. It stays open, or
    /// rows would move under the pointer.
    opened: Vec<(usize, u32)>,
}

impl Session {
    /// The folded rows that `row` is one of.
    pub(crate) fn fold_at(&self, row: u32) -> Option<Run> {
        let (folds, sheet) = (&self.folds, self.selection.active.sheet);
        // Some of an exercise's blanks may lie in those rows.
        let is_folding = !folds.all_open && self.shown.score.is_none();
        self.sheet().bookkeeping.run_at(row).filter(|run| {
            is_folding && run.1 - run.0 < LONGEST_FOLD && !folds.opened.contains(&(sheet, run.0))
        })
    }

    pub(crate) fn shows_bookkeeping(&self) -> bool {
        self.folds.all_open || !self.folds.opened.is_empty()
    }

    pub(super) fn show_bookkeeping(&mut self, all_open: bool) {
        let opened = Vec::new();
        self.folds = Folds { all_open, opened };
        let active = self.selection.active.into();
        self.select(self.past_fold(active, Direction::Down, false));
    }

    pub(super) fn unfold_active(&mut self) {
        let active = self.selection.active;
        let run = self.fold_at(active.pos.row);
        (self.folds.opened).extend(run.map(|run| (active.sheet, run.0)));
    }

    /// `moved`, taken on in `direction` if it has come to a folded row.
    pub(super) fn past_fold(
        &self,
        moved: Selection,
        direction: Direction,
        extend: bool,
    ) -> Selection {
        let row = match (self.fold_at(moved.far.row), direction) {
            (Some((top, _)), Direction::Up) => top.saturating_sub(1),
            (Some((_, bottom)), _) => bottom + 1,
            (None, _) => return moved,
        };
        moved.to(Pos::new(row, moved.far.col), extend)
    }
}
