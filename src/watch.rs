//! Progress and cancelling, shared by everything that can take long.

use std::time::Duration;

use crate::platform::{self, Instant};

/// How far a long job has come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// Units of work finished, those skipped as zero included.
    pub done: u64,
    /// Units of work in all; 0 when unknown.
    pub total: u64,
    /// Cells really evaluated so far; 0 for a job that evaluates none.
    pub evaluated: u64,
}

impl Progress {
    pub(crate) fn of(done: u64, total: u64) -> Self {
        Self {
            done,
            total,
            evaluated: 0,
        }
    }
}

/// The job was stopped by its [`Watcher`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("cancelled")]
pub struct Cancelled;

/// Follows a long job, and can stop it. It is called often, and from any thread.
pub trait Watcher: Sync {
    /// Returning `Err(Cancelled)` stops the job.
    fn update(&self, progress: Progress) -> Result<(), Cancelled>;
}

/// Watches nothing and never cancels.
impl Watcher for () {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        platform::pause();
        Ok(())
    }
}

/// Another watcher, which also cancels once its time is up.
pub(crate) struct Impatient<'a>(&'a dyn Watcher, Instant);

impl<'a> Impatient<'a> {
    pub(crate) fn new(watcher: &'a dyn Watcher, patience: Duration) -> Self {
        Self(watcher, Instant::now() + patience)
    }
}

impl Watcher for Impatient<'_> {
    fn update(&self, progress: Progress) -> Result<(), Cancelled> {
        self.0.update(progress)?;
        (Instant::now() < self.1).then_some(()).ok_or(Cancelled)
    }
}

/// Lets one step of a job be cancelled, while the bar shows how far the whole job has come.
pub(crate) struct Within<'a>(pub(crate) &'a dyn Watcher, pub(crate) Progress);

impl Watcher for Within<'_> {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        self.0.update(self.1)
    }
}
