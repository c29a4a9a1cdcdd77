//! Sums a series by binary splitting.
//!
//! The terms are cut in halves again and again, and each half is kept as a fraction, so that long
//! numbers are multiplied only by long numbers, and there is one division in all.

use std::ops::RangeInclusive;

use super::ball::Ball;
use super::error::Outcome;
use super::progress::Portion;
use crate::platform;

/// Fewer terms than this are summed without a look at the watcher.
const WATCHED: u64 = 8;
/// Fewer terms than this take less time than a thread takes to start.
const SHARED: u64 = 2000;

/// A run of terms: their ratios multiply to `above`/`below`, and they add up to `sum`/`below`.
pub(super) struct Terms {
    above: Ball,
    below: Ball,
    sum: Ball,
}

impl Terms {
    /// One term, which is `above`/`below` times the one before.
    pub(super) fn ratio(above: Ball, below: Ball) -> Self {
        let sum = above.clone();
        Self { above, below, sum }
    }

    /// The term counts `weight` times in the sum.
    pub(super) fn weighted(self, weight: &Ball) -> Self {
        let sum = &self.sum * weight;
        Self { sum, ..self }
    }
}

type Term<'a> = &'a (dyn Fn(u64) -> Terms + Sync);

/// The sum of terms 1 to `count`, where term 0 is 1 and is left out.
pub(super) fn sum(count: u64, term: Term, portion: Portion) -> Outcome<Ball> {
    let (above, below) = fraction(count, term, portion.between(0.0, 0.9))?;
    portion.between(0.9, 1.0).begin()?;
    above.over(&below)
}

/// The same sum as a numerator and a denominator.
pub(super) fn fraction(count: u64, term: Term, portion: Portion) -> Outcome<(Ball, Ball)> {
    let terms = split(1..=count.max(1), true, term, portion)?;
    Ok((terms.sum, terms.below))
}

/// No term follows a run that `ends` the series, so its `above` is not worked out.
fn split(run: RangeInclusive<u64>, ends: bool, term: Term, portion: Portion) -> Outcome<Terms> {
    let (first, last) = run.into_inner();
    if first == last {
        return Ok(term(first));
    }
    let (middle, long) = (first.midpoint(last), last - first >= SHARED);
    let (left, right) = portion.between(0.0, 0.88).both(
        long,
        |portion| split(first..=middle, false, term, portion),
        |portion| split(middle + 1..=last, ends, term, portion),
    )?;
    if last - first >= WATCHED {
        portion.between(0.88, 1.0).begin()?;
    }
    let early = || {
        let above = (!ends).then(|| &left.above * &right.above);
        (&left.sum * &right.below, above.unwrap_or(Ball::from(0)))
    };
    let late = || (&left.above * &right.sum, &left.below * &right.below);
    let ((early, above), (late, below)) = match long {
        true => platform::both(early, late),
        false => (early(), late()),
    };
    let sum = &early + &late;
    Ok(Terms { above, below, sum })
}
