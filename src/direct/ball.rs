//! A real number known to lie within (midpoint ± radius) × 2^exponent.
//!
//! Every operation widens the radius by what it rounds away, so a result always holds the true
//! value. A result keeps as many bits as the more precise of its operands.

use std::ops::{Add, Mul, Neg, Sub};

use dashu_base::{BitTest, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::error::{Outcome, Problem};
use super::long;

const LEAST_BITS: usize = 64;
/// Bits of a midpoint that lie further below its radius than this say nothing.
const RADIUS_BITS: usize = 32;
/// Stands for the logarithm of zero.
const NOTHING: i64 = i64::MIN / 4;

#[derive(Clone, Debug)]
pub(super) struct Ball {
    mid: IBig,
    radius: UBig,
    exponent: i64,
    bits: usize,
}

impl From<i64> for Ball {
    fn from(value: i64) -> Self {
        Self::integer(value, LEAST_BITS)
    }
}

impl Ball {
    fn new(mid: IBig, radius: UBig, exponent: i64, bits: usize) -> Self {
        let bits = bits.max(LEAST_BITS);
        let excess = mid.bit_len().saturating_sub(bits);
        let excess = excess.max(radius.bit_len().saturating_sub(RADIUS_BITS));
        let mut ball = Self {
            mid,
            radius,
            exponent,
            bits,
        };
        if excess > 0 {
            (ball.mid, ball.radius) = ball.in_units(exponent + excess as i64);
            ball.exponent += excess as i64;
        }
        ball
    }

    pub(super) fn integer(value: impl Into<IBig>, bits: usize) -> Self {
        Self::new(value.into(), UBig::ZERO, 0, bits)
    }

    pub(super) fn rational(value: &RBig, bits: usize) -> Self {
        let numerator = Self::integer(value.numerator().clone(), bits);
        if value.is_int() {
            return numerator;
        }
        numerator.quotient(&Self::integer(value.denominator().clone(), bits))
    }

    /// Anything from −2^`exponent` to 2^`exponent`.
    pub(super) fn error(exponent: i64) -> Self {
        Self::new(IBig::ZERO, UBig::ONE, exponent, LEAST_BITS)
    }

    pub(super) fn bits(&self) -> usize {
        self.bits
    }

    pub(super) fn with_bits(&self, bits: usize) -> Self {
        Self::new(self.mid.clone(), self.radius.clone(), self.exponent, bits)
    }

    /// The midpoint, taken as exact.
    pub(super) fn middle(&self) -> Self {
        Self::new(self.mid.clone(), UBig::ZERO, self.exponent, self.bits)
    }

    /// Times 2^`by`.
    pub(super) fn shifted(mut self, by: i64) -> Self {
        self.exponent += by;
        self
    }

    pub(super) fn abs(mut self) -> Self {
        self.mid = self.mid.unsigned_abs().into();
        self
    }

    /// `None` if the ball holds zero.
    pub(super) fn sign(&self) -> Option<Sign> {
        ((&self.mid).unsigned_abs() > self.radius).then(|| self.mid.sign())
    }

    pub(super) fn is_zero(&self) -> bool {
        self.mid.is_zero() && self.radius.is_zero()
    }

    /// Every magnitude in the ball is below 2 to this power.
    pub(super) fn top(&self) -> i64 {
        if self.radius.is_zero() {
            return self.place(self.mid.bit_len());
        }
        self.place(((&self.mid).unsigned_abs() + &self.radius).bit_len())
    }

    /// Every magnitude in the ball is at least 2 to this power.
    pub(super) fn bottom(&self) -> i64 {
        match self.sign() {
            Some(_) => self.place(((&self.mid).unsigned_abs() - &self.radius).bit_len()) - 1,
            None => NOTHING,
        }
    }

    /// The radius is below 2 to this power.
    pub(super) fn blur(&self) -> i64 {
        self.place(self.radius.bit_len())
    }

    fn place(&self, length: usize) -> i64 {
        match length {
            0 => NOTHING,
            _ => self.exponent + length as i64,
        }
    }

    /// About log₂ of the midpoint's magnitude.
    pub(super) fn log2(&self) -> f64 {
        let (leading, exponent) = self.leading();
        leading.abs().log2() + exponent as f64
    }

    /// About the midpoint; infinite or zero beyond the range of `f64`.
    pub(super) fn to_f64(&self) -> f64 {
        match self.leading() {
            (0.0, _) => 0.0,
            (leading, exponent) => leading * (exponent as f64).exp2(),
        }
    }

    fn leading(&self) -> (f64, i64) {
        let dropped = self.mid.bit_len().saturating_sub(LEAST_BITS);
        let leading = (&self.mid >> dropped).to_f64().value();
        (leading, self.exponent + dropped as i64)
    }

    /// Close to `value`, and taken as exact.
    pub(super) fn near(value: f64) -> Self {
        let exponent = value.abs().log2().clamp(-900.0, 900.0) as i32 - 60;
        Self::from((value * 2f64.powi(-exponent)) as i64).shifted(exponent.into())
    }

    /// The midpoint in units of 2^`exponent`, rounded down, and a radius that allows for that.
    pub(super) fn in_units(&self, exponent: i64) -> (IBig, UBig) {
        let by = self.exponent - exponent;
        let rounded = match self.mid.trailing_zeros() {
            Some(zeros) => by < -(zeros as i64),
            None => false,
        };
        let radius = shift(-IBig::from(self.radius.clone()), by).unsigned_abs();
        (shift(self.mid.clone(), by), radius + u8::from(rounded))
    }

    /// Both ends, the lower first, rounded down to integers.
    pub(super) fn floors(&self) -> [IBig; 2] {
        self.ends().map(|end| shift(end, self.exponent))
    }

    /// Both ends cut toward zero, the one nearer to zero first.
    pub(super) fn cuts(&self) -> [IBig; 2] {
        let cut = |end: IBig| end.sign() * shift(end.unsigned_abs().into(), self.exponent);
        let mut cuts = self.ends().map(cut);
        if self.mid.sign() == Sign::Negative {
            cuts.reverse();
        }
        cuts
    }

    fn ends(&self) -> [IBig; 2] {
        [&self.mid - &self.radius, &self.mid + &self.radius]
    }

    pub(super) fn over(&self, divisor: &Self) -> Outcome<Self> {
        divisor.sign().ok_or(Problem::Vague)?;
        Ok(self.quotient(divisor))
    }

    /// With q = a/b, |a′/b′ − q| ≤ (|a′ − a| + |q||b′ − b|) / |b′|. The divisor does not hold zero.
    fn quotient(&self, divisor: &Self) -> Self {
        let bits = self.bits.max(divisor.bits);
        let length = self.mid.bit_len().max(self.radius.bit_len());
        let by = (bits + divisor.mid.bit_len() + 1).saturating_sub(length);
        let (above, below) = ((&self.mid).unsigned_abs(), (&divisor.mid).unsigned_abs());
        let mid = long::div_rem(&(above << by), &below).0;
        let mid = IBig::from_parts(self.mid.sign() * divisor.mid.sign(), mid);
        let spread = (&self.radius << by) + ((&mid).unsigned_abs() + 1u8) * &divisor.radius;
        let radius = spread / (below - &divisor.radius) + 2u8;
        let exponent = self.exponent - divisor.exponent - by as i64;
        Self::new(mid, radius, exponent, bits)
    }

    /// The root of a positive number, whose relative error is no larger than the number's.
    pub(super) fn root(&self, index: usize) -> Outcome<Self> {
        if self.sign() != Some(Sign::Positive) {
            return Err(Problem::Vague);
        }
        let mid = (&self.mid).unsigned_abs();
        let least = (index * self.bits).saturating_sub(mid.bit_len()) as i64;
        let exponent = (self.exponent - least).div_euclid(index as i64);
        let by = self.exponent - exponent * index as i64;
        let root = match (&mid << by as usize, index) {
            (scaled, 2) => long::sqrt_rem(&scaled).0,
            (scaled, _) => scaled.nth_root(index),
        };
        let radius = (&root + 1u8) * &self.radius / (mid - &self.radius) + 2u8;
        Ok(Self::new(root.into(), radius, exponent, self.bits))
    }

    pub(super) fn power(&self, exponent: u32) -> Self {
        let mut power = Self::from(1);
        for place in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = &power * &power;
            if exponent >> place & 1 == 1 {
                power = &power * self;
            }
        }
        power
    }
}

/// `value` × 2^`by`, rounded down.
fn shift(value: IBig, by: i64) -> IBig {
    if value.is_zero() {
        value
    } else if by >= 0 {
        value << by as usize
    } else {
        let most = value.bit_len() as u64 + 1;
        value >> by.unsigned_abs().min(most) as usize
    }
}

impl Add for &Ball {
    type Output = Ball;

    fn add(self, other: Self) -> Ball {
        let bits = self.bits.max(other.bits);
        let top = |ball: &Ball| ball.place(ball.mid.bit_len().max(ball.radius.bit_len()));
        let finest = top(self).max(top(other)) - bits as i64 - 2;
        let exponent = self.exponent.min(other.exponent).max(finest);
        let (a, b) = (self.in_units(exponent), other.in_units(exponent));
        Ball::new(a.0 + b.0, a.1 + b.1, exponent, bits)
    }
}

impl Neg for Ball {
    type Output = Self;

    fn neg(mut self) -> Self {
        self.mid = -self.mid;
        self
    }
}

impl Sub for &Ball {
    type Output = Ball;

    fn sub(self, other: Self) -> Ball {
        self + &-other.clone()
    }
}

impl Mul for &Ball {
    type Output = Ball;

    fn mul(self, other: Self) -> Ball {
        let cross = |a: &Ball, b: &Ball| (&a.mid * &b.radius).unsigned_abs();
        let radius = cross(self, other) + cross(other, self) + &self.radius * &other.radius;
        let (exponent, bits) = (self.exponent + other.exponent, self.bits.max(other.bits));
        Ball::new(
            long::signed_times(&self.mid, &other.mid),
            radius,
            exponent,
            bits,
        )
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::{Strategy, any};

    use super::*;
    use crate::seeded::for_all;

    fn ends(ball: &Ball) -> [RBig; 2] {
        let unit = RBig::from(2).pow(ball.exponent as isize);
        ball.ends().map(|end| &unit * end)
    }

    fn holds(ball: &Ball, value: &RBig) -> bool {
        let [low, high] = ends(ball);
        low <= *value && *value <= high
    }

    #[test]
    fn a_result_holds_what_the_ends_of_its_operands_give() {
        let mid = (any::<i128>(), 0..128u32).prop_map(|(bits, fewer)| bits >> fewer);
        let radius = (any::<u64>(), 21..=64u32).prop_map(|(bits, fewer)| u128::from(bits) >> fewer);
        let ball = (mid, radius, -150..150i64)
            .prop_map(|(mid, radius, exponent)| Ball::new(mid.into(), radius.into(), exponent, 70));
        for_all(3000, [ball.clone(), ball], |[a, b]| {
            for (x, y) in ends(&a).iter().flat_map(|x| ends(&b).map(|y| (x, y))) {
                assert!(holds(&(&a + &b), &(x + &y)));
                assert!(holds(&(&a - &b), &(x - &y)));
                assert!(holds(&(&a * &b), &(x * &y)));
                if b.sign().is_some() {
                    assert!(holds(&a.over(&b).unwrap(), &(x / &y)));
                }
                if a.sign() == Some(Sign::Positive) {
                    let [low, high] = ends(&a.root(3).unwrap());
                    assert!(low.cubic() <= *x && *x <= high.cubic());
                }
            }
        });
    }
}
