//! What `platform.rs` gives, in a browser.
//!
//! A page that is opened from a file has no threads that share memory. So each job runs on a stack
//! of its own (WebAssembly's JavaScript Promise Integration), and the browser sets that stack aside
//! whenever [`pause`] finds that the job's slice of time is used up.

// wasm-bindgen marks its support for pausing as experimental. Cargo.lock holds it to one version.
#![allow(deprecated)]

use std::cell::{Cell, OnceCell};
use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::num::NonZeroUsize;
use std::sync::mpsc::{Receiver, RecvTimeoutError, TryRecvError};
use std::time::Duration;

use js_sys::{Function, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, jspi_block_on_promise, spawn_local};
use web_sys::MessageChannel;
pub(crate) use web_time::Instant;

pub(crate) const IN_BROWSER: bool = true;

/// Short enough for the page to answer a click at once, and long enough to cost a job nothing.
const SLICE: Duration = Duration::from_millis(25);
/// A job shows no progress for so long, and every pause would cost it a frame.
const FIRST_SLICE: Duration = Duration::from_millis(250);

thread_local! {
    /// When a job may next have a [`FIRST_SLICE`]. Many that start together would stall the page.
    static RESTED: Cell<Option<Instant>> = const { Cell::new(None) };
    /// [`run_job`] as JavaScript sees it. Only a call from there makes a new stack.
    static RUN_JOB: OnceCell<Function> = const { OnceCell::new() };
    static NEXT_JOB: Cell<Option<Box<dyn FnOnce()>>> = const { Cell::new(None) };
    /// When the job that is running must pause. `None` outside a job.
    static DEADLINE: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// Call it before the first [`start`].
pub(crate) fn run_jobs_by(run_job: Function) {
    RUN_JOB.with(|own| _ = own.set(run_job));
}

/// For the page to hand back to the module.
#[wasm_bindgen(jspi)]
pub fn run_job() {
    if let Some(work) = NEXT_JOB.take() {
        let now = Instant::now();
        let is_rested = RESTED.get().is_none_or(|rested| now >= rested);
        let slice = if is_rested { FIRST_SLICE } else { SLICE };
        DEADLINE.set(can_pause().then(|| now + slice));
        work();
        DEADLINE.set(None);
    }
}

/// The first slice runs at once, so a short job has ended when this returns.
pub(crate) fn start(work: impl FnOnce() + 'static, ended: impl Fn(bool) + Clone + 'static) {
    let own = ended.clone();
    NEXT_JOB.set(Some(Box::new(move || {
        work();
        own(true);
    })));
    let began = Instant::now();
    let running = RUN_JOB.with(|run_job| run_job.get()?.call0(&JsValue::NULL).ok());
    DEADLINE.set(None);
    if began.elapsed() > SLICE {
        RESTED.set(Some(Instant::now() + 2 * FIRST_SLICE));
    }
    let Some(running) = running.map(|promise| JsFuture::from(Promise::from(promise))) else {
        return ended(false);
    };
    // A panic, or the end of the memory, stops only the job's own stack.
    spawn_local(async move {
        if running.await.is_err() {
            DEADLINE.set(None);
            ended(false);
        }
    });
}

pub(crate) fn pause() {
    if DEADLINE.get().is_none_or(|end| Instant::now() < end) {
        return;
    }
    // A message comes round at once. A timer would wait 4 ms, and in a hidden tab a second.
    let Ok(channel) = MessageChannel::new() else {
        return;
    };
    let turn = Promise::new(&mut |resume, _| channel.port1().set_onmessage(Some(&resume)));
    if channel.port2().post_message(&JsValue::NULL).is_ok() {
        DEADLINE.set(None);
        _ = jspi_block_on_promise(&turn);
    }
    channel.port1().close();
    DEADLINE.set(Some(Instant::now() + SLICE));
}

/// In an older browser the page sets this flag, and each job runs in one go.
pub(crate) fn can_pause() -> bool {
    !Reflect::has(&js_sys::global(), &"ketagridCannotPause".into()).unwrap_or(false)
}

/// Nothing can come while the only thread waits.
pub(crate) fn receive<T>(from: &Receiver<T>, _: Duration) -> Result<T, RecvTimeoutError> {
    from.try_recv().map_err(|error| match error {
        TryRecvError::Empty => RecvTimeoutError::Timeout,
        TryRecvError::Disconnected => RecvTimeoutError::Disconnected,
    })
}

pub(crate) fn scratch() -> io::Result<impl Read + Write + Seek + Send> {
    Ok(Scratch::default())
}

pub(crate) fn scratch_folder() -> Option<String> {
    None
}

/// Writing to it pauses, since the library that packs a workbook calls no watcher.
#[derive(Default)]
struct Scratch(Cursor<Vec<u8>>);

impl Read for Scratch {
    fn read(&mut self, bytes: &mut [u8]) -> io::Result<usize> {
        self.0.read(bytes)
    }
}

impl Write for Scratch {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        pause();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

impl Seek for Scratch {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.0.seek(to)
    }
}

pub(crate) fn threads() -> usize {
    1
}

pub(crate) fn with_threads<T>(_: Option<NonZeroUsize>, work: impl FnOnce() -> T) -> T {
    work()
}

pub(crate) fn both<A, B>(first: impl FnOnce() -> A, second: impl FnOnce() -> B) -> (A, B) {
    (first(), second())
}

pub(crate) fn together<T>(_: usize, work: impl Fn() -> T) -> Vec<T> {
    vec![work()]
}

/// With one thread, whatever is waited for has been done already.
pub(crate) fn wait_for<T>(mut ready: impl FnMut() -> Option<T>) -> T {
    ready().expect("no other thread to wait for")
}
