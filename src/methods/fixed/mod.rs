//! Numbers with a decimal point, each with a proved bound on its error.
//!
//! A bound is worked out while the rows are laid, and holds for every input with which `status` is
//! `OK`. If one comes out too large for the answer, the grid is laid again with more places.

mod arithmetic;
mod guard;
mod precision;
mod product;
mod series;
mod value;

pub(crate) use series::{halve, power_series};
pub(crate) use value::{Fixed, all, any, is_zero, size};
