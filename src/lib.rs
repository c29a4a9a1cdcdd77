//! Exact long arithmetic in spreadsheet cells.

mod engine;
mod explain;
mod expr;
mod formula;
mod language;
mod sheet;
mod watch;

pub use watch::{Cancelled, Progress, Watcher};
