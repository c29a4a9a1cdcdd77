//! A part of a job, which knows where it lies on the whole job's progress bar.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::error::Outcome;
use crate::platform;
use crate::watch::{Cancelled, Progress, Watcher};

const STEPS: u64 = 1_000_000;

#[derive(Clone, Copy)]
pub(super) struct Portion<'a> {
    watcher: &'a dyn Watcher,
    start: f64,
    length: f64,
}

impl<'a> Portion<'a> {
    pub(super) fn whole(watcher: &'a dyn Watcher) -> Self {
        Self {
            watcher,
            start: 0.0,
            length: 1.0,
        }
    }

    /// The stretch between two fractions of this one.
    pub(super) fn between(self, from: f64, to: f64) -> Self {
        Self {
            start: self.start + from * self.length,
            length: (to - from) * self.length,
            ..self
        }
    }

    /// One of `count` equal parts.
    pub(super) fn part(self, index: usize, count: usize) -> Self {
        let count = count as f64;
        self.between(index as f64 / count, (index + 1) as f64 / count)
    }

    /// One of `count` parts, each twice as long as the one before.
    pub(super) fn doubling(self, index: usize, count: usize) -> Self {
        let end = 0.5f64.powi((count - 1 - index) as i32);
        self.between(if index == 0 { 0.0 } else { end / 2.0 }, end)
    }

    /// Does two like parts, at once if they are `long` enough to be worth a thread. The first
    /// then speaks for both, so that the bar never goes back.
    pub(super) fn both<A, B: Send>(
        self,
        long: bool,
        first: impl FnOnce(Portion) -> Outcome<A>,
        second: impl FnOnce(Portion) -> Outcome<B> + Send,
    ) -> Outcome<(A, B)> {
        if !long || platform::threads() < 2 {
            return Ok((first(self.part(0, 2))?, second(self.part(1, 2))?));
        }
        let stop = Stop::default();
        let (first, second) = platform::both(
            || first(self).inspect_err(|_| stop.0.store(true, Relaxed)),
            || second(Portion::whole(&stop)),
        );
        Ok((first?, second?))
    }

    /// Tells the watcher that the job has come as far as this part.
    pub(super) fn begin(self) -> Result<(), Cancelled> {
        let done = (self.start * STEPS as f64) as u64;
        self.watcher.update(Progress::of(done, STEPS))
    }
}

/// Cancels a part once the part beside it has failed.
#[derive(Default)]
struct Stop(AtomicBool);

impl Watcher for Stop {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        (!self.0.load(Relaxed)).then_some(()).ok_or(Cancelled)
    }
}
