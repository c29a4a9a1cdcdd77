//! Exact long arithmetic in spreadsheet cells.

mod formula;
mod expr;
mod language;
mod sheet;
mod watch;

pub use watch::{Cancelled, Progress, Watcher};
