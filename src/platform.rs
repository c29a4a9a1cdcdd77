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

/// Room for more bytes than should be held in memory. It goes away when dropped.
pub(crate) fn scratch() -> io::Result<impl Read + Write + Seek + Send> {
    tempfile::tempfile()
}
