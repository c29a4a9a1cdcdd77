//! A progress bar with the time left, on a terminal only, and Ctrl-C.

use std::io::{self, IsTerminal, Write};
use std::process;
use std::sync::Mutex;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::time::{Duration, Instant};

use super::Exit;
use crate::watch::{Cancelled, Progress, Watcher};

/// A job that ends sooner shows nothing.
const QUIET: Duration = Duration::from_millis(400);
const REDRAW: Duration = Duration::from_millis(100);
const BAR: usize = 24;
/// No line of the bar is longer.
const LINE: usize = 70;

/// Whether Ctrl-C should cancel the job in hand, and not end the program.
static CANCELS: AtomicBool = AtomicBool::new(false);
static CANCELLED: AtomicBool = AtomicBool::new(false);
static ON_SCREEN: AtomicBool = AtomicBool::new(false);

pub(super) fn handle_ctrl_c() {
    // Without a handler Ctrl-C still ends the program, only less tidily.
    let _ = ctrlc::set_handler(|| {
        if !CANCELS.load(SeqCst) || CANCELLED.swap(true, SeqCst) {
            erase();
            process::exit(Exit::Interrupted as i32);
        }
    });
}

/// Follows one job, and takes its bar off the screen when dropped.
pub(super) struct Meter {
    label: &'static str,
    /// `None` unless standard error is a terminal.
    clock: Option<Mutex<Clock>>,
}

struct Clock {
    /// When the present phase began, and its units of work.
    began: Instant,
    total: u64,
    next_drawing: Instant,
}

impl Meter {
    /// For a job that leaves nothing behind: Ctrl-C ends the program at once.
    pub(super) fn new(label: &'static str) -> Self {
        let clock = Clock {
            began: Instant::now(),
            total: 0,
            next_drawing: Instant::now() + QUIET,
        };
        let clock = io::stderr().is_terminal().then(|| Mutex::new(clock));
        Self { label, clock }
    }

    /// Ctrl-C cancels the job, so that it can tidy up. A second one ends the program.
    pub(super) fn cancelling(label: &'static str) -> Self {
        CANCELS.store(true, SeqCst);
        Self::new(label)
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        CANCELS.store(false, SeqCst);
        CANCELLED.store(false, SeqCst);
        erase();
    }
}

impl Watcher for Meter {
    fn update(&self, progress: Progress) -> Result<(), Cancelled> {
        if let Some(mut clock) = self.clock.as_ref().and_then(|clock| clock.try_lock().ok()) {
            let now = Instant::now();
            if clock.total != progress.total {
                (clock.began, clock.total) = (now, progress.total);
            }
            if now >= clock.next_drawing {
                clock.next_drawing = now + REDRAW;
                ON_SCREEN.store(true, SeqCst);
                draw(&line(self.label, progress, now - clock.began));
            }
        }
        if CANCELLED.load(SeqCst) {
            Err(Cancelled)
        } else {
            Ok(())
        }
    }
}

/// Only a carriage return is used, which every console understands.
fn draw(line: &str) {
    let _ = io::stderr().write_all(format!("\r{line:LINE$}\r").as_bytes());
}

fn erase() {
    if ON_SCREEN.swap(false, SeqCst) {
        draw("");
    }
}

fn line(label: &str, progress: Progress, spent: Duration) -> String {
    if progress.total == 0 {
        return format!("{label}: {} so far", duration(spent.as_secs()));
    }
    let part = (progress.done as f64 / progress.total as f64).min(1.0);
    let bar = "#".repeat((part * BAR as f64) as usize);
    let mut line = format!("{label} [{bar:BAR$}] {:3}%", (part * 100.0) as u32);
    if progress.done > 0 && spent >= QUIET {
        let left = spent.as_secs_f64() * (1.0 - part) / part;
        line += &format!("  {} left", duration(left.ceil() as u64));
    }
    line
}

fn duration(seconds: u64) -> String {
    match seconds {
        0..60 => format!("{seconds} s"),
        60..3600 => format!("{} min {} s", seconds / 60, seconds % 60),
        _ => format!("{} h {} min", (seconds / 3600).min(9999), seconds / 60 % 60),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_time_left_follows_from_the_part_done() {
        let after = |done, total, seconds| {
            line(
                "computing",
                Progress::of(done, total),
                Duration::from_secs(seconds),
            )
        };
        assert_eq!(
            after(1, 4, 30),
            "computing [######                  ]  25%  1 min 30 s left"
        );
        assert_eq!(after(0, 4, 30), "computing [                        ]   0%");
        assert_eq!(after(7, 0, 3700), "computing: 1 h 1 min so far");
        assert!(after(1, u64::MAX, 9).len() <= LINE);
    }
}
