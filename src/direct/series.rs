//! Sums a series by binary splitting.
//!
//! The terms are cut in halves again and again, and each half is kept as a fraction, so that long
//! numbers are multiplied only by long numbers, and there is one division in all.

use super::ball::Ball;
use super::error::Outcome;
use super::progress::Portion;

/// Fewer terms than this are summed without a look at the watcher.
const WATCHED: u64 = 8;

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

/// The sum of terms 1 to `count`, where term 0 is 1 and is left out.
pub(super) fn sum(count: u64, term: &dyn Fn(u64) -> Terms, portion: Portion) -> Outcome<Ball> {
    let terms = split(1, count.max(1), term, portion.between(0.0, 0.9))?;
    portion.between(0.9, 1.0).begin()?;
    terms.sum.over(&terms.below)
}

fn split(first: u64, last: u64, term: &dyn Fn(u64) -> Terms, portion: Portion) -> Outcome<Terms> {
    if first == last {
        return Ok(term(first));
    }
    let middle = first.midpoint(last);
    let left = split(first, middle, term, portion.between(0.0, 0.44))?;
    let right = split(middle + 1, last, term, portion.between(0.44, 0.88))?;
    if last - first >= WATCHED {
        portion.between(0.88, 1.0).begin()?;
    }
    Ok(Terms {
        sum: &(&left.sum * &right.below) + &(&left.above * &right.sum),
        above: &left.above * &right.above,
        below: &left.below * &right.below,
    })
}
