//! A number as a pupil meets it: a few digits, and perhaps a point.

use std::fmt;

use crate::words::Numeral;

/// 12.50 has 1250 units and 2 places.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Decimal {
    pub(super) units: u128,
    pub(super) places: u32,
}

impl Decimal {
    /// Two numbers of so many digits can be brought to the same places within 128 bits.
    const MOST_DIGITS: usize = 19;

    pub(super) fn new(units: u128, places: u32) -> Self {
        Self { units, places }
    }

    /// Reads `007`, `1.50`, `.5` or `3.`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let (whole, rest) = text.split_once('.').unwrap_or((text, ""));
        let digits = [whole, rest].concat();
        let needed = whole.trim_start_matches('0').len() + rest.len();
        (needed <= Self::MOST_DIGITS && digits.bytes().all(|byte| byte.is_ascii_digit()))
            .then_some(Self::new(digits.parse().ok()?, rest.len() as u32))
    }

    /// Its units when it is written with `places` places, which are no fewer than its own.
    pub(super) fn at(self, places: u32) -> u128 {
        self.units * ten_to(places - self.places)
    }

    /// 3.60 and 3.6 are the same.
    pub(super) fn is_same(self, other: Self) -> bool {
        let places = self.places.max(other.places);
        self.at(places) == other.at(places)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Numeral::scaled(false, &self.units.to_string(), self.places as usize).fmt(f)
    }
}

pub(super) fn ten_to(power: u32) -> u128 {
    10u128.pow(power)
}

/// Columns count from 0 on the right.
pub(super) fn digit(number: u128, column: u32) -> u128 {
    number / ten_to(column) % 10
}

/// Zero has one digit.
pub(super) fn length(number: u128) -> u32 {
    number.checked_ilog10().unwrap_or(0) + 1
}

/// The number whose digit in each of so many columns is `digit`'s.
pub(super) fn of_digits(columns: u32, mut digit: impl FnMut(u32) -> u128) -> u128 {
    (0..columns).map(|at| digit(at) * ten_to(at)).sum()
}
