//! The radix of a grid's digits, and what the safe range allows at each.

use std::fmt;
use std::str::FromStr;

use crate::words::{Message, message};

/// MOD gives #NUM! once its quotient is a little over 10^12.
const QUOTIENT_DIGITS: u32 = 12;

/// A power of ten from 10 to 10^10: one more than the largest digit that a cell holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Radix(u32);

/// Holds what was typed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) struct NoRadix(String);

impl NoRadix {
    pub(crate) fn message(&self) -> Message {
        message!(radix_unknown, typed = &self.0)
    }
}

impl Radix {
    pub(crate) const TEN: Self = Self(1);
    pub(crate) const USUAL: Self = Self(8);
    pub(crate) const LARGEST: Self = Self(10);
    /// Every integer that a formula meets stays below 10 to this power.
    pub(crate) const SAFE_DIGITS: u32 = 14;

    /// The radix 10^`decimals`.
    pub(crate) fn new(decimals: u32) -> Option<Self> {
        (1..=Self::LARGEST.0)
            .contains(&decimals)
            .then_some(Self(decimals))
    }

    /// Decimal digits in one cell.
    pub(crate) fn decimals(self) -> u32 {
        self.0
    }

    pub(crate) fn value(self) -> u64 {
        10u64.pow(self.0)
    }

    /// The largest number that a row may be multiplied or divided by in one pass.
    pub(crate) fn short_limit(self) -> u64 {
        10u64.pow((Self::SAFE_DIGITS - self.decimals()).min(QUOTIENT_DIGITS))
    }

    /// The largest radix at which `short` is a safe multiplier or divisor.
    pub(crate) fn safe_for(short: u64) -> Option<Self> {
        let mut all = (1..=Self::LARGEST.decimals()).rev().flat_map(Self::new);
        all.find(|radix| short <= radix.short_limit())
    }

    /// Decimal digits in one piece. Where a digit times a digit is unsafe, long multiplication and
    /// division take a digit in equal pieces, so that twice radix × piece is safe.
    pub(crate) fn piece_decimals(self) -> u32 {
        let fits = |piece: &u32| {
            self.decimals().is_multiple_of(*piece) && self.decimals() + piece < Self::SAFE_DIGITS
        };
        (1..=self.decimals()).rev().find(fits).unwrap_or(1)
    }

    /// One more than the largest piece: 10^4 at radix 10^8.
    pub(crate) fn piece(self) -> u64 {
        10u64.pow(self.piece_decimals())
    }

    pub(crate) fn pieces_per_digit(self) -> u32 {
        self.decimals() / self.piece_decimals()
    }
}

impl fmt::Display for Radix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            1 => f.write_str("10"),
            decimals => write!(f, "10^{decimals}"),
        }
    }
}

impl FromStr for Radix {
    type Err = NoRadix;

    /// Reads `1e8`, `10^8` or `100000000`.
    fn from_str(typed: &str) -> Result<Self, NoRadix> {
        let text = typed.trim().to_ascii_lowercase().replace(['_', ','], "");
        let exponent = ["1e", "10^", "10**"].map(|prefix| text.strip_prefix(prefix));
        let decimals = match exponent.into_iter().flatten().next() {
            Some(exponent) => exponent.parse().ok(),
            None => text
                .strip_prefix('1')
                .filter(|zeros| zeros.bytes().all(|byte| byte == b'0'))
                .and_then(|zeros| zeros.len().try_into().ok()),
        };
        let radix = decimals.and_then(Self::new);
        radix.ok_or_else(|| NoRadix(typed.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_radix_falls_as_the_multiplier_grows() {
        let decimals = |short| Radix::safe_for(short).map(Radix::decimals);
        assert_eq!(decimals(10_000), Some(10));
        assert_eq!(decimals(10_001), Some(9));
        assert_eq!(decimals(1_000_001), Some(7));
        assert_eq!(decimals(1_000_000_000_001), None);
    }

    #[test]
    fn every_spelling_is_read_and_the_rest_refused() {
        for text in ["1e8", "1E8", "10^8", "100000000", "100,000,000"] {
            assert_eq!(text.parse(), Ok(Radix::USUAL));
        }
        for text in ["7", "1", "", "1e0", "1e11", "10^-1", "200", "1001"] {
            assert!(text.parse::<Radix>().is_err(), "{text}");
        }
    }
}
