//! Orders and evaluates any book. It knows formulas, and nothing of what they are for.
//!
//! `pieces` binds the fills, `graph` and `cut` order them into blocks, and `schedule` gives each
//! block to `vector` or, failing that, to `plain`, which tries `quick` on each cell. All give the
//! values and faults of `interpret`.

mod block;
mod cut;
mod fault;
mod fold;
mod graph;
mod interpret;
mod meter;
mod part;
mod pieces;
mod plain;
mod quick;
mod reuse;
mod schedule;
mod store;
mod stream;
#[cfg(test)]
mod tests;
mod totals;
mod values;
mod vector;

pub(crate) use fault::{Fault, FaultKind};
pub(crate) use interpret::{is_digit_format, takes_range};
pub(crate) use values::{Stats, Values};

use std::num::NonZeroUsize;
use std::sync::Arc;

use crate::sheet::Book;
use crate::watch::{Cancelled, Watcher};

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Settings {
    /// By default, one for each core.
    pub(crate) threads: Option<NonZeroUsize>,
    /// Keep every value, however large the book.
    pub(crate) keep_all: bool,
    /// Use the plain evaluator alone.
    pub(crate) plain: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum EngineError {
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
    #[error(
        "this sheet needs more than {} GB of values kept at once; make its fills smaller, \
         or let each row read only the rows just above it",
        meter::MOST_BYTES / 1_000_000_000
    )]
    TooLarge,
    #[error(
        "a formula reads more than {} million cells through one range; add them up in parts",
        interpret::MOST_IN_RANGE / 1_000_000
    )]
    RangeTooLarge,
}

pub(crate) fn evaluate(
    book: Arc<Book>,
    settings: &Settings,
    watcher: &dyn Watcher,
) -> Result<Values, EngineError> {
    schedule::evaluate(book, None, settings, watcher)
}
