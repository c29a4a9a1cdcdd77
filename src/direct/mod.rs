//! An expression's value by big-number arithmetic, with no grid. It sizes grids and checks them.
//!
//! Rational values are exact. Every other value is a `ball`, a midpoint with an error bound, and
//! `precision` adds bits until both ends of the ball print alike. The series are summed here
//! on dashu's integers, since its own functions cannot be cancelled and add their terms one by one.

mod arithmetic;
mod ball;
mod bernoulli;
mod constants;
mod elementary;
mod error;
mod evaluation;
mod functions;
mod integers;
pub(crate) mod may;
mod power;
mod precision;
mod progress;
mod series;
#[cfg(test)]
mod tests;
mod writing;

pub(crate) use bernoulli::is_prime;
pub(crate) use error::DirectError;
pub(crate) use precision::{Answer, answer, estimate, exact, rational};
#[cfg(test)]
pub(crate) use tests::{reference, reference as table}; // SHIM: table
pub(crate) use writing::ending_places;

/// The most digits before the point, in any value on the way too, and the most after it.
pub(crate) const MAX_DIGITS: u64 = 10_000_000;
/// The places of a value that does not end, unless others are asked for.
pub(crate) const USUAL_PLACES: u64 = 50;
/// The digits spent on telling a value from a boundary before giving up.
pub(crate) const EXTRA_DIGITS: u64 = 2_000;
/// The most terms in a sum, times those of the sums around it.
const MAX_TERMS: u64 = 10_000_000;

const MAX_BITS: usize = bits_for(MAX_DIGITS) + 1;

/// Enough binary digits for so many decimal ones.
const fn bits_for(digits: u64) -> usize {
    (digits as f64 * std::f64::consts::LOG2_10) as usize + 1
}
