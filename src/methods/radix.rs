//! What the safe range allows at each radix.

use crate::sheet::Radix;

/// Every integer that a formula meets stays below 10 to this power.
pub(super) const SAFE_DIGITS: u32 = 14;
/// MOD gives #NUM! once its quotient is a little over 10^12.
const QUOTIENT_DIGITS: u32 = 12;

impl Radix {
    /// The largest number that a row may be multiplied or divided by in one pass.
    pub(super) fn short_limit(self) -> u64 {
        10u64.pow((SAFE_DIGITS - self.decimals()).min(QUOTIENT_DIGITS))
    }

    /// The largest radix at which `short` is a safe multiplier or divisor.
    pub(super) fn safe_for(short: u64) -> Option<Self> {
        let mut all = (1..=Self::LARGEST.decimals()).rev().flat_map(Self::new);
        all.find(|radix| short <= radix.short_limit())
    }

    /// Decimal digits in one piece. Where a digit times a digit is unsafe, long multiplication and
    /// division take a digit in equal pieces, so that twice radix × piece is safe.
    pub(super) fn piece_decimals(self) -> u32 {
        let fits = |piece: &u32| {
            self.decimals().is_multiple_of(*piece) && self.decimals() + piece < SAFE_DIGITS
        };
        (1..=self.decimals()).rev().find(fits).unwrap_or(1)
    }

    /// One more than the largest piece: 10^4 at radix 10^8.
    pub(super) fn piece(self) -> u64 {
        10u64.pow(self.piece_decimals())
    }

    pub(super) fn pieces_per_digit(self) -> u32 {
        self.decimals() / self.piece_decimals()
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
}
