//! A value worked out off the window's thread, and kept until another one is wanted.

use std::time::Duration;

use super::job::{Job, Runner};
use crate::watch::Watcher;

pub(crate) struct Memo<K, T> {
    ready: Option<(K, T)>,
    asked: Option<K>,
    job: Option<Job<T>>,
}

impl<K, T> Default for Memo<K, T> {
    fn default() -> Self {
        Self {
            ready: None,
            asked: None,
            job: None,
        }
    }
}

impl<K: Clone + PartialEq, T: Send + 'static> Memo<K, T> {
    /// Starts `work` unless `key` was the last asked for. While earlier work runs nothing starts,
    /// so dragging across a huge grid never piles threads up.
    pub(crate) fn ask(
        &mut self,
        runner: &Runner,
        key: K,
        work: impl FnOnce(&dyn Watcher) -> T + Send + 'static,
    ) {
        self.collect(Duration::ZERO);
        if self.job.is_none() && self.asked.as_ref() != Some(&key) {
            (self.asked, self.job) = (Some(key), Some(runner.spawn(work)));
        }
    }

    /// Cancels work that is under way for another key.
    pub(crate) fn cancel_unless(&mut self, key: &K) {
        if self.job.is_some() && self.asked.as_ref() != Some(key) {
            (self.asked, self.job) = (None, None);
        }
    }

    /// Takes in the result, if it comes within `patience`.
    pub(crate) fn collect(&mut self, patience: Duration) {
        if let Some(value) = Job::finish(&mut self.job, patience) {
            self.ready = self.asked.clone().map(|key| (key, value));
        }
    }

    pub(crate) fn get(&self, key: &K) -> Option<&T> {
        self.latest()
            .filter(|(own, _)| own == key)
            .map(|(_, value)| value)
    }

    /// Hands over the result, if one has come.
    pub(crate) fn take(&mut self) -> Option<(K, T)> {
        self.collect(Duration::ZERO);
        self.ready.take()
    }

    /// The last result, whatever it was for.
    pub(crate) fn latest(&self) -> Option<&(K, T)> {
        self.ready.as_ref()
    }
}
