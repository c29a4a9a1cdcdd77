//! Finds the places of a fraction that repeat.
//!
//! Two remainders of a division by d that differ give places that differ within d's own length. So
//! one long division and one search for that many places find the period, with no row of remainders.

use dashu_int::UBig;

use super::error::{Outcome, Problem};
use super::integers::log2;
use super::{MAX_DIGITS, MAX_PERIOD};

/// For a fraction in lowest terms with this denominator: how many places come once, and how many
/// repeat after them.
pub(super) fn places(denominator: &UBig, base: u8) -> Outcome<(usize, usize)> {
    let (once, rest) = without_factors_of(base, denominator);
    if once as u64 > MAX_DIGITS {
        return Err(Problem::TooLarge);
    }
    if rest.is_one() {
        return Ok((once, 0));
    }
    // Its period is that of 1/rest.
    let length = (log2(&rest) / f64::from(base).log2()) as usize + 2;
    // `rest` divides base^period − 1, so the period is no shorter than it is.
    let mut most = length.saturating_sub(2).max(1);
    while most <= MAX_PERIOD {
        let count = most + length;
        let digits = (UBig::from(base).pow(count) / &rest)
            .in_radix(base)
            .to_string();
        let places = "0".repeat(count - digits.len()) + &digits;
        match places[1..].find(&places[..length]) {
            Some(before) => return Ok((once, before + 1)),
            None if most == MAX_PERIOD => break,
            None => most = (16 * most).min(MAX_PERIOD),
        }
    }
    Err(Problem::LongPeriod)
}

/// How many places it takes to use up the factors that `n` shares with `base`, and what is left.
fn without_factors_of(base: u8, n: &UBig) -> (usize, UBig) {
    let (mut places, mut rest, mut base) = (0, n.clone(), UBig::from(base));
    for prime in (2..=36u8).map(UBig::from) {
        if let Some(each @ 1..) = base.remove(&prime) {
            places = places.max(rest.remove(&prime).unwrap_or(0).div_ceil(each));
        }
    }
    (places, rest)
}
