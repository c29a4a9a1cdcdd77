//! The long jobs that show their progress and can be cancelled.

use std::time::Duration;

use super::job::{Job, Pace, Runner};
use crate::watch::Watcher;
use crate::words::{Message, message};

/// At most one job of each kind runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Work {
    Opening,
    Recomputing,
    Picking,
    Writing,
    Copying,
    Racing,
    Doubling,
    Stacking,
    Verifying,
    Drawing,
    Reading,
    Marking,
    Tabling,
}

impl From<Work> for Message {
    fn from(work: Work) -> Self {
        match work {
            Work::Opening | Work::Stacking | Work::Verifying | Work::Tabling => {
                message!(work_computing)
            }
            Work::Recomputing => message!(work_recomputing),
            Work::Picking => message!(work_picking),
            Work::Writing => message!(work_writing),
            Work::Copying => message!(work_copying),
            Work::Drawing => message!(work_drawing),
            Work::Reading => message!(work_reading_roster),
            Work::Marking => message!(work_marking),
            Work::Racing => message!(work_racing),
            Work::Doubling => message!(work_doubling),
        }
    }
}

/// What a job leaves to be done to the state `S`, on the window's thread.
type Sequel<S> = Box<dyn FnOnce(&mut S) + Send>;

pub(crate) struct Tasks<S>(Vec<(Work, Option<Job<Sequel<S>>>)>);

impl<S: 'static> Tasks<S> {
    pub(super) fn new() -> Self {
        Self(Vec::new())
    }

    pub(crate) fn running(&self) -> impl Iterator<Item = (Work, Pace)> {
        (self.0.iter()).filter_map(|(work, job)| Some((*work, job.as_ref()?.pace())))
    }

    pub(crate) fn has(&self, work: Work) -> bool {
        self.running().any(|(other, _)| other == work)
    }

    pub(super) fn start(
        &mut self,
        runner: &Runner,
        work: Work,
        job: impl FnOnce(&dyn Watcher) -> Sequel<S> + Send + 'static,
    ) {
        self.cancel(work);
        self.0.push((work, Some(runner.spawn(job))));
    }

    pub(super) fn cancel(&mut self, work: Work) {
        self.0.retain(|(other, _)| *other != work);
    }

    /// The sequel of one job that has ended.
    pub(super) fn next_ended(&mut self) -> Option<Sequel<S>> {
        self.0.retain(|(_, job)| job.is_some());
        (self.0.iter_mut()).find_map(|(_, job)| Job::finish(job, Duration::ZERO))
    }
}
