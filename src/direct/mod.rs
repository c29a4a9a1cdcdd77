//! An expression's value by big-number arithmetic, with no grid. It sizes grids and checks them.
//!
//! Rational values are exact. Every other value is a `ball`, a midpoint with an error bound, and
//! `precision` adds bits until both ends of the ball print alike. The series are summed here
//! on dashu's integers, since its own functions cannot be cancelled and add their terms one by one.

mod arithmetic;
mod ball;
mod bernoulli;
mod check_digits;
mod constants;
mod digits;
mod elementary;
mod error;
mod evaluation;
mod functions;
mod integers;
mod long;
pub(crate) mod may;
mod modular;
mod power;
mod precision;
mod progress;
mod quick;
mod repeating;
mod rounding;
mod series;
#[cfg(test)]
mod tests;
mod total;
mod value;
mod writing;

pub(crate) use bernoulli::is_prime;
pub(crate) use error::DirectError;
pub(crate) use modular::{PRIME_BASES, PROVED_PRIMES_BELOW};
pub(crate) use precision::{Answer, answer, estimate, exact, rational};
pub(crate) use quick::Quick;
#[cfg(test)]
pub(crate) use tests::reference;
pub(crate) use total::Total;
pub(crate) use writing::ending_places;

/// The most digits before the point, in any value on the way too, and the most after it. One
/// product cannot be paused, so in a browser a longer one would freeze the page.
pub(crate) const MAX_DIGITS: u64 = if cfg!(target_arch = "wasm32") {
    1_000_000
} else {
    10_000_000
};
/// The places of a value that does not end, unless others are asked for.
pub(crate) const USUAL_PLACES: u64 = 50;
/// The digits spent on telling a value from a boundary before giving up.
pub(crate) const EXTRA_DIGITS: u64 = 2_000;
/// The most places that may repeat in a repeating decimal.
pub(crate) const MAX_PERIOD: usize = 1_000_000;
/// The most terms in a sum, times those of the sums around it.
const MAX_TERMS: u64 = 10_000_000;

/// Work on numbers with fewer bits takes less time than a thread takes to start.
const SHARED_BITS: usize = 100_000;

const MAX_BITS: usize = bits_for(MAX_DIGITS) + 1;

/// Enough binary digits for so many decimal ones.
const fn bits_for(digits: u64) -> usize {
    (digits as f64 * std::f64::consts::LOG2_10) as usize + 1
}
