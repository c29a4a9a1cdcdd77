//! The result of an evaluation.

use std::fmt;
use std::sync::Arc;

use super::error::EngineError;
use super::fault::Fault;
use super::interpret::{Cells, Interpreter};
use super::reuse::Evaluated;
use super::schedule::{self, Settings};
use super::store::{Reader, Store};
use super::usage::Usage;
use crate::formula::{CellError, Formula, Value};
use crate::platform::Instant;
use crate::sheet::{Address, Area, Book};
use crate::watch::Watcher;

/// A book with more formulas than this keeps only checkpoints of its large blocks.
const MOST_KEPT: u64 = 4_000_000;
/// What a cell is worth when it cannot be read.
const UNREADABLE: Value = Value::Error(CellError::NotAvailable);

pub(crate) fn evaluate(
    book: Arc<Book>,
    settings: &Settings,
    watcher: &dyn Watcher,
) -> Result<Values, EngineError> {
    Values::new(book, None, *settings, MOST_KEPT, watcher)
}

/// The value of every cell of a book. Cells that were not kept are computed again when asked for.
pub(crate) struct Values {
    evaluated: Evaluated,
    stats: Stats,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Stats {
    /// Cells that hold a formula.
    pub(crate) cells: u64,
    /// Those that were neither skipped as zero nor taken over from before an edit.
    pub(crate) evaluated: u64,
    /// How many values were looked at through ranges and arrays.
    pub(crate) work: u64,
    pub(crate) seconds: f64,
}

impl Values {
    pub(super) fn new(
        book: Arc<Book>,
        before: Option<&Self>,
        mut settings: Settings,
        most_kept: u64,
        watcher: &dyn Watcher,
    ) -> Result<Self, EngineError> {
        let (start, cells) = (Instant::now(), book.formulas());
        let (usage, before) = (Usage::new(watcher, cells), before.map(|b| &b.evaluated));
        settings.keep_all |= cells <= most_kept;
        Ok(Self {
            evaluated: schedule::evaluate(book, before, settings, &usage)?,
            stats: Stats {
                cells,
                evaluated: usage.counts().1,
                work: usage.work(),
                seconds: start.elapsed().as_secs_f64(),
            },
        })
    }

    fn store(&self) -> &Store {
        &self.evaluated.store
    }

    pub(crate) fn book(&self) -> &Arc<Book> {
        &self.store().book
    }

    pub(crate) fn get(&self, cell: Address) -> Value {
        Reader::new(self.store())
            .cell(cell, 0)
            .unwrap_or(UNREADABLE)
    }

    /// Every cell of `area`, row by row.
    pub(crate) fn window(&self, area: Area) -> Vec<Value> {
        let (rect, reader) = (area.rect, Reader::new(self.store()));
        let mut values = vec![Value::Blank; rect.cells() as usize];
        for (id, region) in self.store().tiles.meeting(area.sheet, rect.into()) {
            reader.each(id, region, |pos, value| {
                let row = (pos.row - rect.top) as usize * rect.width() as usize;
                values[row + (pos.col - rect.left) as usize] = value.unwrap_or(UNREADABLE);
            });
        }
        values
    }

    /// The cell's value if it was kept, else the one in the nearest kept row. It computes nothing.
    pub(crate) fn peek(&self, cell: Address) -> Value {
        let id = self.store().tiles.at(cell);
        let kept = id.and_then(|id| self.store().nearest(id, cell.pos));
        kept.unwrap_or_default()
    }

    /// Whether every value was kept.
    pub(crate) fn is_whole(&self) -> bool {
        self.store().kept.iter().all(|kept| kept.replay.is_none())
    }

    /// What `formula` would give in the cell `at`.
    pub(crate) fn compute(&self, formula: &Formula, at: Address) -> Value {
        let mut reader = Reader::new(self.store());
        let formula = reader.bound(formula);
        let result = Interpreter::new(&mut reader, at).result(formula.expr());
        result.unwrap_or(UNREADABLE)
    }

    /// Causes, not their consequences, in reading order: the first 1,000 of each kind.
    pub(crate) fn faults(&self) -> &[Fault] {
        &self.evaluated.faults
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
        Self::new(edited, Some(self), *settings, MOST_KEPT, watcher)
    }
}

impl fmt::Debug for Values {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Values").field(&self.stats).finish()
    }
}
