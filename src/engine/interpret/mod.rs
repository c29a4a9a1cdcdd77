//! What one formula gives in one cell, by Excel's rules. This is the definition of right.
//!
//! `walk` goes through the tree and works out each argument; the functions see only the results.

mod compare;
mod criterion;
mod format;
mod interpreter;
mod logic;
mod lookup;
mod numbers;
mod operand;
mod rounding;
#[cfg(test)]
mod tests;
mod text;
mod totals;
mod walk;

pub(super) use criterion::Criterion;
pub(crate) use format::is_digit_format;
pub(super) use interpreter::{Cells, Interpreter};
pub(super) use operand::{Halt, Outcome};
pub(super) use walk::hint;
pub(crate) use walk::takes_range;
