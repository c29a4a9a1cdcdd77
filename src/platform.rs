//! All that the core takes from the machine: the clock, threads, and room for scratch work.
//! `platform/browser.rs` takes this file's place in a browser.

use std::cell::Cell;
use std::io::{self, Read, Seek, Write};
use std::num::NonZeroUsize;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{LazyLock, Mutex};
use std::thread;
use std::time::Duration;

pub(crate) use std::time::Instant;

pub(crate) const IN_BROWSER: bool = false;

/// Deeply nested expressions need more than the megabyte that Windows gives a thread.
const STACK_BYTES: usize = 16 << 20;

/// Starts `work` on a thread of its own.
pub(crate) fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<thread::JoinHandle<T>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn(|| {
        grow_heap();
        work()
    })
}

/// The GNU C library grows a new thread's heap by a system call for each page. Freeing a large block
/// makes it take the next from the heap, which then has the room. No page is touched.
fn grow_heap() {
    for _ in (0..2).filter(|_| cfg!(target_env = "gnu") && cfg!(unix)) {
        drop(std::hint::black_box(Vec::<u8>::with_capacity(4 << 20)));
    }
}

/// Does `work` beside the window, and then tells `ended` whether it got to its end.
pub(crate) fn start(
    work: impl FnOnce() + Send + 'static,
    ended: impl Fn(bool) + Clone + Send + 'static,
) {
    let own = ended.clone();
    if spawn(move || own(catch_unwind(AssertUnwindSafe(work)).is_ok())).is_err() {
        ended(false);
    }
}

/// Lets the window have a turn, where it has no thread of its own. Hold no lock across it.
pub(crate) fn pause() {}

/// Whether the window stays alive while a job runs.
pub(crate) fn can_pause() -> bool {
    true
}

/// What a job has sent, if it comes within `patience`.
pub(crate) fn receive<T>(from: &Receiver<T>, patience: Duration) -> Result<T, RecvTimeoutError> {
    from.recv_timeout(patience)
}

/// Where the temporary files are, to tell a user. A browser has none.
pub(crate) fn scratch_folder() -> Option<String> {
    Some(std::env::temp_dir().display().to_string())
}

/// Room for more bytes than should be held in memory. It goes away when dropped.
pub(crate) fn scratch() -> io::Result<impl Read + Write + Seek + Send> {
    tempfile::tempfile()
}

thread_local! {
    static ALLOWED: Cell<Option<NonZeroUsize>> = const { Cell::new(None) };
}

/// How many threads the work in hand may use: one for each core, unless [`with_threads`] says.
pub(crate) fn threads() -> usize {
    static CORES: LazyLock<usize> =
        LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));
    ALLOWED.get().map_or_else(|| *CORES, usize::from)
}

/// Does `work` with at most so many threads, or with one for each core.
pub(crate) fn with_threads<T>(threads: Option<NonZeroUsize>, work: impl FnOnce() -> T) -> T {
    let before = ALLOWED.replace(threads);
    let outcome = work();
    ALLOWED.set(before);
    outcome
}

/// Does both at once if there are threads to spare, each with half of them.
pub(crate) fn both<A, B: Send>(
    first: impl FnOnce() -> A,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    let (all, spare) = (threads(), threads() / 2);
    if spare == 0 {
        return (first(), second());
    }
    // Shared, so that the work is not lost with a thread that could not start.
    let second = Mutex::new(Some(second));
    let second = || {
        let work = second.lock().ok()?.take()?;
        Some(with_threads(NonZeroUsize::new(spare), work))
    };
    thread::scope(|scope| {
        let other = thread::Builder::new().spawn_scoped(scope, second);
        let first = with_threads(NonZeroUsize::new(all - spare), first);
        let second = other.map_or_else(|_| second(), joined);
        (first, second.expect("the work is taken once"))
    })
}

fn joined<T>(other: thread::ScopedJoinHandle<T>) -> T {
    other.join().unwrap_or_else(|panic| resume_unwind(panic))
}

/// Runs `work` here and on up to `threads` − 1 other threads at once, and gives what each
/// returned. For one thread nothing is started.
pub(crate) fn together<T: Send>(threads: usize, work: impl Fn() -> T + Sync) -> Vec<T> {
    if threads <= 1 {
        return vec![work()];
    }
    thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, &work).ok();
        let others: Vec<_> = (1..threads).filter_map(spawn).collect();
        let own = work();
        others.into_iter().map(joined).chain([own]).collect()
    })
}

/// Waits for what another thread brings about, at first without giving up the core, since most
/// waits are short.
pub(crate) fn wait_for<T>(mut ready: impl FnMut() -> Option<T>) -> T {
    let mut attempts = 0u64;
    loop {
        match (ready(), attempts) {
            (Some(awaited), _) => return awaited,
            (_, 0..20) => (0..16).for_each(|_| std::hint::spin_loop()),
            (_, 20..2000) => thread::yield_now(),
            _ => thread::sleep(Duration::from_micros(50)),
        }
        attempts += 1;
    }
}
