//! Upper bounds on errors and magnitudes, which may lie far outside the range of `f64`.

use std::ops::{Add, Div, Mul};

/// A bound, kept as its logarithm. Arithmetic on bounds rounds up.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Bound(f64);

impl Bound {
    pub(crate) const ZERO: Self = Self(f64::NEG_INFINITY);
    pub(crate) const ONE: Self = Self(0.0);

    pub(crate) fn of(value: f64) -> Self {
        Self::from_log10(value.log10())
    }

    pub(crate) fn from_log10(log10: f64) -> Self {
        match log10.is_finite() {
            true => Self(log10 + 1e-14 * (1.0 + log10.abs())),
            false => Self(log10),
        }
    }

    pub(crate) fn ten_to(exponent: i64) -> Self {
        Self(exponent as f64)
    }

    /// One unit of the last of so many places.
    pub(crate) fn unit(places: i64) -> Self {
        Self::ten_to(-places)
    }

    pub(crate) fn log10(self) -> f64 {
        self.0
    }

    pub(crate) fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// The last place of which this is at most one unit.
    pub(crate) fn places(self) -> i64 {
        (-self.0).floor().clamp(-1e15, 1e15) as i64
    }

    pub(crate) fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    pub(crate) fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }
}

impl Add for Bound {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let (large, small) = (self.max(other), self.min(other));
        if small.is_zero() {
            return large;
        }
        Self::from_log10(large.0 + (1.0 + 10f64.powf(small.0 - large.0)).log10())
    }
}

impl Mul for Bound {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "it holds a logarithm")]
    fn mul(self, other: Self) -> Self {
        Self::from_log10(self.0 + other.0)
    }
}

/// The divisor is a lower bound.
impl Div for Bound {
    type Output = Self;

    fn div(self, least: Self) -> Self {
        Self::from_log10(self.0 - least.0 + 1e-13 * (1.0 + least.0.abs()))
    }
}
