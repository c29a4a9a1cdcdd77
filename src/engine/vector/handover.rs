//! The rows that each strip hands to the next.

use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::program::Slots;

/// How many places change hands at once. Between cores, a cache line at a time is far slower.
pub(super) const BATCH: usize = 512;

/// The row `back` periods above a strip, by place. Each strip leaves its own in it for the next.
pub(super) struct Boundary {
    pub(super) register: usize,
    pub(super) back: usize,
    pub(super) cells: Vec<AtomicU64>,
}

/// One strip's share of a boundary, for one batch of times.
pub(super) struct Handover<'a> {
    row: &'a Boundary,
    pub(super) slots: Slots,
    /// What the lane that plays the row has at each time.
    pub(super) coming: [f64; BATCH],
    /// What the lane as far from the strip's end has; zeros for the times that are skipped.
    pub(super) going: [f64; BATCH],
}

impl<'a> Handover<'a> {
    pub(super) fn new(row: &'a Boundary, slots: Slots) -> Self {
        Self {
            row,
            slots,
            coming: [0.0; BATCH],
            going: [0.0; BATCH],
        }
    }

    #[inline(always)]
    pub(super) fn back(&self) -> usize {
        self.row.back
    }

    /// Fetches what comes in at `count` times from `start` on. Beyond the row's ends it is 0.
    pub(super) fn take(&mut self, start: isize, count: usize) {
        let Boundary { back, cells, .. } = self.row;
        let (first, coming) = (start + *back as isize, &mut self.coming[..count]);
        let (before, cells) = from(first, cells);
        if before > 0 || cells.len() < count {
            coming.fill(0.0);
        }
        for (value, cell) in coming[before.min(count)..].iter_mut().zip(cells) {
            *value = f64::from_bits(cell.load(Relaxed));
        }
    }

    /// Leaves what went out of a strip of `lanes` in these times.
    pub(super) fn give(&mut self, times: Range<usize>, lanes: usize) {
        let Boundary { back, cells, .. } = self.row;
        let first = (times.start + back) as isize - lanes as isize;
        let ((before, cells), count) = (from(first, cells), times.len());
        for (value, cell) in self.going[before.min(count)..count].iter().zip(cells) {
            cell.store(value.to_bits(), Relaxed);
        }
        self.going.fill(0.0);
    }
}

/// How many places from `first` on lie before the row, and the cells of those that follow.
fn from(first: isize, cells: &[AtomicU64]) -> (usize, &[AtomicU64]) {
    let within = cells.get(first.max(0) as usize..).unwrap_or_default();
    (first.min(0).unsigned_abs(), within)
}
