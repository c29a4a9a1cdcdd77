//! The row operations that every method is composed of, as methods of [`Grid`](super::layout::Grid).
//!
//! Each lays its rows below the last and gives a handle to its result. Operands are only read.
//! Every digit is below the radix whatever is typed, so no formula leaves the safe range even when
//! `status` is not `OK`.

mod add;
mod casting_out;
mod copy;
mod divide;
mod multiples;
mod multiply;
mod other_base;
mod root;
mod saved_carries;
mod shift;
mod short;

pub(super) use copy::ONE_CELL;
pub(super) use divide::Divisor;
pub(super) use multiply::ONE_CELL_FACTOR;
