//! The result of an evaluation.

use std::fmt;
use std::sync::Arc;

use super::interpret::{Cells, Interpreter};
use super::store::{Reader, Store, UNREADABLE};
use super::{EngineError, Fault, Settings, pieces, schedule};
use crate::formula::{Formula, Value};
use crate::sheet::{Address, Area, Book};
use crate::watch::Watcher;

/// The value of every cell of a book. Cells that were not kept are computed again when asked for.
pub(crate) struct Values {
    pub(super) book: Arc<Book>,
    pub(super) store: Store,
    pub(super) faults: Vec<Fault>,
    pub(super) stats: Stats,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Stats {
    /// Cells that hold a formula.
    pub(crate) cells: u64,
    /// Those that were neither skipped as zero nor taken over from before an edit.
    pub(crate) evaluated: u64,
    pub(crate) seconds: f64,
}

impl Values {
    pub(crate) fn book(&self) -> &Arc<Book> {
        &self.book
    }

    pub(crate) fn get(&self, cell: Address) -> Value {
        Reader::new(&self.store).cell(cell, 0).unwrap_or(UNREADABLE)
    }

    /// Every cell of `area`, row by row.
    pub(crate) fn window(&self, area: Area) -> Vec<Value> {
        let (rect, reader) = (area.rect, Reader::new(&self.store));
        let mut values = vec![Value::Blank; rect.cells() as usize];
        for (id, region) in self.store.pieces.meeting(area.sheet, rect.into()) {
            reader.each(id, region, |pos, value| {
                let row = (pos.row - rect.top) as usize * rect.width() as usize;
                values[row + (pos.col - rect.left) as usize] = value.unwrap_or(UNREADABLE);
            });
        }
        values
    }

    /// The cell's value if it was kept, else the one in the nearest kept row. It is always quick.
    pub(crate) fn peek(&self, cell: Address) -> Value {
        let id = self.store.pieces.at(cell);
        let kept = id.and_then(|id| self.store.nearest(id, cell.pos));
        kept.unwrap_or_default()
    }

    /// Whether every value was kept.
    pub(crate) fn is_whole(&self) -> bool {
        self.store.kept.iter().all(|kept| kept.replay.is_none())
    }

    /// What `formula` would give in the cell `at`.
    pub(crate) fn compute(&self, formula: &Formula, at: Address) -> Value {
        let (formula, mut reader) = (pieces::bound(formula, &self.book), Reader::new(&self.store));
        let result = Interpreter::new(&mut reader, at).result(formula.expr());
        result.unwrap_or(UNREADABLE)
    }

    /// Causes, not their consequences, in reading order: the first 1,000 of each kind.
    pub(crate) fn faults(&self) -> &[Fault] {
        &self.faults
    }

    pub(crate) fn stats(&self) -> Stats {
        self.stats
    }

    /// The values of an edited copy of the book. Kept values that no edit reaches are taken over.
    pub(crate) fn reevaluate(
        &self,
        edited: Arc<Book>,
        settings: &Settings,
        watcher: &dyn Watcher,
    ) -> Result<Self, EngineError> {
        schedule::evaluate(edited, Some(self), settings, watcher)
    }
}

impl fmt::Debug for Values {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Values").field(&self.stats).finish()
    }
}
