//! Progress and cancelling, shared by everything that can take long.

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
        crate::platform::pause();
        Ok(())
    }
}
