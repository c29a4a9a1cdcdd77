//! How far the writing has come.

use crate::sheet::{Book, Sheet};
use crate::watch::{Cancelled, Progress, Watcher};

/// The first half is the cells, and the second is packing them.
pub(super) struct Meter<'a> {
    watcher: &'a dyn Watcher,
    done: u64,
    pub(super) cells: u64,
    pub(super) state: Result<(), Cancelled>,
}

impl<'a> Meter<'a> {
    pub(super) fn new(book: &Book, watcher: &'a dyn Watcher) -> Self {
        let fills = book.sheets.iter().flat_map(Sheet::fills);
        Self {
            watcher,
            done: 0,
            cells: fills.map(|fill| fill.region.cells()).sum(),
            state: Ok(()),
        }
    }

    pub(super) fn advance(&mut self, cells: u64) -> Result<(), Cancelled> {
        self.state?;
        self.done = (self.done + cells).min(2 * self.cells);
        self.state = self.watcher.update(Progress::of(self.done, 2 * self.cells));
        self.state
    }
}
