//! Work done beside the window, with progress and cancelling.

use std::sync::Arc;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use crate::platform::{self, Instant};
use crate::watch::{Cancelled, Progress, Watcher};

/// Starts jobs, and wakes the window when one ends.
#[derive(Clone)]
pub(crate) struct Runner(Arc<Shared>);

struct Shared {
    wake: Box<dyn Fn() + Send + Sync>,
    started: AtomicU64,
    ended: AtomicU64,
    broke: AtomicBool,
}

impl Runner {
    pub(crate) fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self(Arc::new(Shared {
            wake: Box::new(wake),
            started: AtomicU64::new(0),
            ended: AtomicU64::new(0),
            broke: AtomicBool::new(false),
        }))
    }

    pub(crate) fn spawn<T: Send + 'static>(
        &self,
        work: impl FnOnce(&dyn Watcher) -> T + Send + 'static,
    ) -> Job<T> {
        let (sender, result) = channel();
        let gauge = Arc::new(Gauge::default());
        let (watcher, own, shared) = (gauge.clone(), gauge.clone(), self.0.clone());
        let started = Instant::now();
        self.0.started.fetch_add(1, SeqCst);
        platform::start(
            // Sending fails when the job was dropped, and then nobody wants the result.
            move || _ = sender.send(work(&*watcher)),
            move |is_whole| {
                own.broke.store(!is_whole, SeqCst);
                shared.broke.fetch_or(!is_whole, SeqCst);
                shared.ended.fetch_add(1, SeqCst);
                (shared.wake)();
            },
        );
        Job {
            result,
            gauge,
            started,
        }
    }

    /// How many jobs have been started, if all of them have ended.
    pub(crate) fn at_rest(&self) -> Option<u64> {
        let ended = self.0.ended.load(SeqCst);
        (self.0.started.load(SeqCst) == ended).then_some(ended)
    }

    /// Whether a job has ended without a result since the last call.
    pub(crate) fn take_breakdown(&self) -> bool {
        self.0.broke.swap(false, Relaxed)
    }
}

/// Dropping a job cancels it.
pub(crate) struct Job<T> {
    result: Receiver<T>,
    gauge: Arc<Gauge>,
    started: Instant,
}

impl<T> Job<T> {
    /// Empties `slot` if its job has ended, and gives the result.
    pub(crate) fn finish(slot: &mut Option<Self>, patience: Duration) -> Option<T> {
        match platform::receive(&slot.as_ref()?.result, patience) {
            Err(RecvTimeoutError::Timeout) if slot.as_ref()?.gauge.broke.load(SeqCst) => {
                slot.take().and(None)
            }
            Err(RecvTimeoutError::Timeout) => None,
            ended => slot.take().and(ended.ok()),
        }
    }

    pub(crate) fn pace(&self) -> Pace {
        let (done, total) = (&self.gauge.done, &self.gauge.total);
        let (done, total) = (done.load(Relaxed), total.load(Relaxed));
        Pace {
            fraction: (total > 0).then(|| (done as f64 / total as f64).min(1.0) as f32),
            elapsed: self.started.elapsed(),
        }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.gauge.cancelled.store(true, Relaxed);
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Pace {
    pub(crate) fraction: Option<f32>,
    pub(crate) elapsed: Duration,
}

impl Pace {
    /// Known once the job has run long enough to judge.
    pub(crate) fn time_left(self) -> Option<Duration> {
        let done = self.fraction.filter(|&done| done > 0.005)?;
        (self.elapsed.as_secs() >= 1).then(|| self.elapsed.mul_f32((1.0 - done) / done))
    }
}

#[derive(Default)]
struct Gauge {
    done: AtomicU64,
    total: AtomicU64,
    cancelled: AtomicBool,
    /// In a browser a job that breaks drops nothing, not even its end of the channel.
    broke: AtomicBool,
}

impl Watcher for Gauge {
    fn update(&self, progress: Progress) -> Result<(), Cancelled> {
        self.done.store(progress.done, Relaxed);
        self.total.store(progress.total, Relaxed);
        platform::pause();
        match self.cancelled.load(Relaxed) {
            true => Err(Cancelled),
            false => Ok(()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dropping_a_job_stops_its_thread() {
        let (wake, woken) = channel();
        let runner = Runner::new(move || wake.send(()).unwrap());
        let job = runner.spawn(|watcher| {
            while watcher.update(Progress::of(1, 2)).is_ok() {
                std::thread::yield_now();
            }
        });
        assert_eq!(runner.at_rest(), None);
        drop(job);
        woken.recv().unwrap();
        assert_eq!(runner.at_rest(), Some(1));
    }

    #[test]
    fn a_job_that_breaks_is_reported_and_frees_its_slot() {
        let (wake, woken) = channel();
        let runner = Runner::new(move || wake.send(()).unwrap());
        let mut slot = Some(runner.spawn::<()>(|_| std::panic::resume_unwind(Box::new(()))));
        woken.recv().unwrap();
        assert_eq!(Job::finish(&mut slot, Duration::ZERO), None);
        assert!(slot.is_none() && runner.take_breakdown());
    }
}
