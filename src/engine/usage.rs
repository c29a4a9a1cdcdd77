//! Counts the work and the memory of one evaluation, for any number of threads.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::error::{EngineError, MOST_BYTES};
use crate::watch::{Progress, Watcher};

/// How many cells are evaluated or read between reports of progress, outside a sweep.
pub(super) const REPORT_EVERY: u64 = 20_000;

pub(super) struct Usage<'a> {
    watcher: &'a dyn Watcher,
    total: u64,
    done: AtomicU64,
    evaluated: AtomicU64,
    work: AtomicU64,
    bytes: AtomicU64,
}

impl<'a> Usage<'a> {
    pub(super) fn new(watcher: &'a dyn Watcher, total: u64) -> Self {
        Self {
            watcher,
            total,
            done: 0.into(),
            evaluated: 0.into(),
            work: 0.into(),
            bytes: 0.into(),
        }
    }

    /// `done` more cells have their value, of which `evaluated` were not skipped.
    pub(super) fn advance(&self, done: u64, evaluated: u64) -> Result<(), EngineError> {
        Ok(self.watcher.update(Progress {
            done: self.done.fetch_add(done, Relaxed) + done,
            total: self.total,
            evaluated: self.evaluated.fetch_add(evaluated, Relaxed) + evaluated,
        })?)
    }

    /// The cells done and evaluated so far.
    pub(super) fn counts(&self) -> (u64, u64) {
        (self.done.load(Relaxed), self.evaluated.load(Relaxed))
    }

    /// So many more values have been looked at through ranges and arrays.
    pub(super) fn add_work(&self, values: u64) {
        self.work.fetch_add(values, Relaxed);
    }

    pub(super) fn work(&self) -> u64 {
        self.work.load(Relaxed)
    }

    /// Forgets work that has to be done again.
    pub(super) fn rewind(&self, (done, evaluated): (u64, u64)) {
        self.done.store(done, Relaxed);
        self.evaluated.store(evaluated, Relaxed);
    }

    /// Asks for memory before it is taken.
    pub(super) fn keep(&self, bytes: u64) -> Result<(), EngineError> {
        let bytes = bytes.min(MOST_BYTES + 1);
        match self.bytes.fetch_add(bytes, Relaxed) + bytes > MOST_BYTES {
            true => Err(EngineError::TooLarge),
            false => Ok(()),
        }
    }

    /// Whether so many cells fit for a while, beside what is kept.
    pub(super) fn fits(&self, cells: u64) -> Result<(), EngineError> {
        let bytes = cells.saturating_mul(size_of::<f64>() as u64);
        let fits = self.bytes.load(Relaxed).saturating_add(bytes) <= MOST_BYTES;
        fits.then_some(()).ok_or(EngineError::TooLarge)
    }

    pub(super) fn keep_cells(&self, cells: u64) -> Result<(), EngineError> {
        self.keep(cells.saturating_mul(size_of::<f64>() as u64))
    }
}
