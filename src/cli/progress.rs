//! A progress bar with the time left, on a terminal only, and Ctrl-C.

use std::process;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Mutex, Once};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

use super::exit::Exit;
use super::say;
use crate::platform::Instant;
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{Message, message};

/// A job that ends sooner shows nothing.
const QUIET: Duration = Duration::from_millis(400);
const REDRAWS_A_SECOND: u8 = 10;

/// Whether Ctrl-C should cancel the job in hand, and not end the program.
static CANCELS: AtomicBool = AtomicBool::new(false);
static CANCELLED: AtomicBool = AtomicBool::new(false);
static ON_SCREEN: Mutex<Option<ProgressBar>> = Mutex::new(None);

pub(super) fn handle_ctrl_c() {
    // Without a handler Ctrl-C still ends the program, only less tidily.
    let _ = ctrlc::set_handler(|| {
        if !CANCELS.load(SeqCst) || CANCELLED.swap(true, SeqCst) {
            put_on_screen(None);
            process::exit(Exit::Interrupted as i32);
        }
    });
}

/// Takes the bar that was there off the screen.
fn put_on_screen(bar: Option<ProgressBar>) {
    let shown = ON_SCREEN.lock().ok();
    let old = shown.and_then(|mut shown| std::mem::replace(&mut *shown, bar));
    old.inspect(|old| old.finish_and_clear());
}

/// Follows one job, and takes its bar off the screen when dropped.
pub(super) struct Meter {
    label: Message,
    bar: ProgressBar,
    began: Instant,
    shown: Once,
    /// The units of work in the present phase, or `u64::MAX` before the first.
    total: AtomicU64,
}

impl Meter {
    /// For a job that leaves nothing behind: Ctrl-C ends the program at once.
    pub(super) fn new(label: Message) -> Self {
        Self {
            label,
            bar: ProgressBar::hidden(),
            began: Instant::now(),
            shown: Once::new(),
            total: AtomicU64::new(u64::MAX),
        }
    }

    /// Ctrl-C cancels the job, so that it can tidy up. A second one ends the program.
    pub(super) fn cancelling(label: Message) -> Self {
        CANCELS.store(true, SeqCst);
        Self::new(label)
    }

    fn draw(&self, Progress { done, total, .. }: Progress) {
        if self.total.swap(total, SeqCst) != total {
            self.bar.set_style(style(&self.label, total));
            self.bar.set_length(total);
            self.bar.set_position(done);
            self.bar.reset_eta();
        }
        self.shown.call_once(|| {
            // It draws nothing unless standard error is a terminal.
            self.bar
                .set_draw_target(ProgressDrawTarget::stderr_with_hz(REDRAWS_A_SECOND));
            put_on_screen(Some(self.bar.clone()));
        });
        self.bar.set_position(done);
    }
}

/// A job of unknown length shows the time that it has taken.
fn style(label: &Message, total: u64) -> ProgressStyle {
    let bar = "[{bar:24}] {percent:>3}%";
    let template = say::text(match total {
        0 => message!(progress_so_far, label, time = "{elapsed}"),
        _ => message!(progress_left, label, bar, time = "{eta}"),
    });
    let style = ProgressStyle::with_template(&template);
    style
        .unwrap_or_else(|_| ProgressStyle::default_bar())
        .progress_chars("# ")
}

impl Drop for Meter {
    fn drop(&mut self) {
        CANCELS.store(false, SeqCst);
        CANCELLED.store(false, SeqCst);
        put_on_screen(None);
    }
}

impl Watcher for Meter {
    fn update(&self, progress: Progress) -> Result<(), Cancelled> {
        if self.began.elapsed() >= QUIET {
            self.draw(progress);
        }
        (!CANCELLED.load(SeqCst)).then_some(()).ok_or(Cancelled)
    }
}
