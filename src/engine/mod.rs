//! Orders and evaluates any book. It knows formulas, and nothing of what they are for.
//!
//! The fills become `tiles`, which `graph` and `align` order into blocks. `schedule` gives each
//! block to `vector` or, failing that, to `cell_by_cell`, which tries `shortcut` on each cell. All
//! give the values and faults of `interpret`.

mod align;
mod block;
mod buffer;
mod cell_by_cell;
mod checkpoints;
mod error;
mod fault;
mod graph;
mod interpret;
mod names;
mod one_row;
mod reuse;
mod schedule;
mod shortcut;
mod store;
mod subtotal;
#[cfg(test)]
mod tests;
mod tiles;
mod totals;
mod usage;
mod values;
mod vector;
mod whole_numbers;

pub(crate) use error::EngineError;
pub(crate) use fault::{Fault, FaultKind, Unsafe};
pub(crate) use interpret::is_digit_format;
pub(crate) use one_row::OneRow;
pub(crate) use schedule::Settings;
pub(crate) use values::{Values, evaluate};
