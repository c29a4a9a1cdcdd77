//! Methods for what is no integer: exact fractions where possible, else digits with an error bound.

mod alike_terms;
pub(super) mod arithmetic;
pub(super) mod bernoulli;
pub(super) mod column;
mod copied_sum;
pub(super) mod domain;
pub(super) mod elementary;
pub(super) mod lists;
pub(super) mod power;
mod rational_power;
pub(super) mod rounding;
pub(super) mod sum;
