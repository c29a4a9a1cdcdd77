//! All that the core takes from the machine: the clock, threads, and room for scratch work.

use std::io::{self, Read, Seek, Write};
use std::thread;

pub(crate) use std::time::Instant;

/// Deeply nested expressions need more than the megabyte that Windows gives a thread.
const STACK_BYTES: usize = 16 << 20;

/// Starts `work` on a thread of its own.
pub(crate) fn spawn<T: Send + 'static>(
    work: impl FnOnce() -> T + Send + 'static,
) -> io::Result<thread::JoinHandle<T>> {
    thread::Builder::new().stack_size(STACK_BYTES).spawn(work)
}

/// Where the temporary files are, to tell a user. A browser has none.
pub(crate) fn scratch_folder() -> Option<String> {
    (!cfg!(target_family = "wasm")).then(|| std::env::temp_dir().display().to_string())
}

/// Room for more bytes than should be held in memory. It goes away when dropped.
pub(crate) fn scratch() -> io::Result<impl Read + Write + Seek + Send> {
    tempfile::tempfile()
}

/// How many threads can run at once.
pub(crate) fn cores() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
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
        let joined = others.into_iter().map(|other| other.join());
        let joined = joined.map(|result| result.unwrap_or_else(|p| std::panic::resume_unwind(p)));
        [work()].into_iter().chain(joined).collect()
    })
}

/// Waits for another thread, at first without giving up the core, since most waits are short.
pub(crate) fn wait_until(ready: impl Fn() -> bool) {
    for attempt in (0u64..).take_while(|_| !ready()) {
        match attempt {
            0..100 => std::hint::spin_loop(),
            100..2000 => thread::yield_now(),
            _ => thread::sleep(std::time::Duration::from_micros(50)),
        }
    }
}
