//! What one formula gives in one cell, by Excel's rules. This is the definition of right.
//!
//! `walk` goes through the tree and works out each argument, and the `functions` see only the
//! results. `ranges` keeps a formula that is filled down from reading its range anew in each cell.

mod array;
mod compare;
mod convert;
mod criterion;
mod functions;
mod interpreter;
mod operand;
mod ranges;
mod rounding;
mod row_by_row;
mod substitutions;
#[cfg(test)]
mod tests;
mod walk;

pub(super) use convert::{Halt, Outcome};
pub(super) use criterion::Criterion;
pub(crate) use functions::is_digit_format;
pub(super) use functions::{LONGEST, length, split, with_zeros_in_front};
pub(super) use interpreter::{Cells, Interpreter, Memo};
pub(super) use ranges::read::SHORT;
pub(super) use substitutions::Substitutions;
pub(super) use walk::hint;
