//! The long jobs that show their progress and can be cancelled.

use std::time::Duration;

use super::State;
use super::job::{Job, Pace};
use crate::watch::Watcher;
use crate::words::Language;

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
}

impl Work {
    pub(crate) fn name(self, language: Language) -> &'static str {
        match self {
            Self::Opening | Self::Stacking => language.pick("Computing", "計算中"),
            Self::Recomputing => language.pick("Recomputing", "再計算中"),
            Self::Picking => language.pick("Choosing a file", "ファイルを選択中"),
            Self::Writing => language.pick("Writing the file", "書き出し中"),
            Self::Copying => language.pick("Copying", "コピー中"),
            Self::Racing => language.pick("Timing the methods", "計測中"),
            Self::Doubling => language.pick("Finding the doublings", "分岐点を計算中"),
        }
    }
}

/// What a job leaves to be done on the window's thread.
type Sequel = Box<dyn FnOnce(&mut State) + Send>;

#[derive(Default)]
pub(crate) struct Tasks(Vec<(Work, Option<Job<Sequel>>)>);

impl Tasks {
    pub(crate) fn running(&self) -> impl Iterator<Item = (Work, Pace)> {
        self.0
            .iter()
            .filter_map(|(work, job)| Some((*work, job.as_ref()?.pace())))
    }

    pub(crate) fn has(&self, work: Work) -> bool {
        self.running().any(|(other, _)| other == work)
    }

    pub(super) fn cancel(&mut self, work: Work) {
        self.0.retain(|(other, _)| *other != work);
    }

    /// The sequel of one job that has ended.
    pub(super) fn next_ended(&mut self) -> Option<Sequel> {
        self.0.retain(|(_, job)| job.is_some());
        self.0
            .iter_mut()
            .find_map(|(_, job)| Job::finish(job, Duration::ZERO))
    }
}

impl State {
    /// Runs `job` off the window's thread in place of any other of its kind, and then `sequel` here.
    pub(super) fn start<T: Send + 'static>(
        &mut self,
        work: Work,
        job: impl FnOnce(&dyn Watcher) -> T + Send + 'static,
        sequel: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        self.tasks.cancel(work);
        let job = self.runner.spawn(move |watcher| -> Sequel {
            let result = job(watcher);
            Box::new(move |state| sequel(state, result))
        });
        self.tasks.0.push((work, Some(job)));
    }
}
