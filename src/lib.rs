//! Exact long arithmetic in spreadsheet cells.

mod direct;
mod engine;
mod explain;
mod expr;
mod formula;
mod language;
mod methods;
mod sheet;
mod watch;
mod xlsx;

pub use watch::{Cancelled, Progress, Watcher};
