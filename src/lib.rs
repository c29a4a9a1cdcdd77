//! Exact long arithmetic in spreadsheet cells.

mod language;
mod watch;

pub use watch::{Cancelled, Progress, Watcher};
