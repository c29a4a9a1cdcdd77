//! The stack calculator, with the many-digit words of I. Sadakata's FORTH32.

mod entry;
mod error;
mod machine;
mod run;
mod split;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use error::StackError;
pub(crate) use machine::Machine;
pub(crate) use words::topics;

use crate::expr::MAX_DEPTH;

const USUAL_PLACES: u64 = 35;
/// Digits are printed in groups of this many.
const GROUP: u64 = 5;
const MAX_ENTRIES: usize = 10_000;
/// Past this depth, or this many nodes, a rational entry's expression gives way to its value.
/// A level may print with both a sign and a parenthesis, and the text must parse again.
const MAX_LEVELS: usize = MAX_DEPTH / 2;
const MAX_OPERATIONS: usize = 5_000;
