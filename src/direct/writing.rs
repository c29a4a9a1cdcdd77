//! How a value is written: its places or significant digits, its base and its groups.

use std::f64::consts::LOG10_2;

use dashu_base::{BitTest, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::ball::Ball;
use super::error::{DirectError, Outcome, Problem};
use super::evaluation::power_of_ten;
use super::{MAX_BITS, MAX_DIGITS, USUAL_PLACES};
use crate::words::{Numeral, Setting, Style};

/// A value cut toward zero: `digits` ÷ 10^`places`.
#[derive(PartialEq)]
pub(super) struct Cut {
    pub(super) digits: IBig,
    places: i64,
}

impl Style {
    /// Refuses options that are out of range or exclude one another.
    pub(crate) fn check(&self) -> Result<(), DirectError> {
        for (setting, value, least, most) in [
            (Setting::Digits, self.digits, 0, MAX_DIGITS),
            (Setting::Sig, self.sig, 1, MAX_DIGITS),
            (Setting::Base, self.base.map(u64::from), 2, 36),
            (Setting::Group, self.group, 1, MAX_DIGITS),
        ] {
            if value.is_some_and(|value| !(least..=most).contains(&value)) {
                return Err(Problem::Range(setting, least, most).into());
            }
        }
        let forms = [
            self.digits.map(|_| Setting::Digits),
            self.sig.map(|_| Setting::Sig),
            self.fraction.then_some(Setting::Fraction),
            self.base.map(|_| Setting::Base),
        ];
        let mut forms = forms.into_iter().flatten();
        match (forms.next(), forms.next()) {
            (Some(one), Some(other)) => Err(Problem::Conflict(one, other).into()),
            _ => Ok(()),
        }
    }

    pub(super) fn write_exact(&self, value: &RBig) -> Outcome<String> {
        let (above, below) = (value.numerator(), value.denominator());
        if above.bit_len() + 3 > MAX_BITS
            && value.trunc().unsigned_abs() >= power_of_ten(MAX_DIGITS)
        {
            return Err(Problem::TooLarge);
        }
        if self.base.is_some() && !value.is_int() {
            return Err(Problem::NotInteger);
        }
        if self.fraction || self.base.is_some() {
            let mut numeral = self.numeral(above, 0);
            if !value.is_int() {
                (numeral.rest, numeral.is_fraction) = (below.to_string(), true);
            }
            return Ok(numeral.grouped(self.group));
        }
        let places = match (self.sig, self.digits) {
            (Some(sig), _) if value.is_zero() => sig as i64 - 1,
            (None, None) => ending_places(below).unwrap_or(USUAL_PLACES) as i64,
            _ => self.places_for(&Ball::rational(value, 0)),
        };
        let scale = power_of_ten(places.unsigned_abs());
        let digits = match places {
            0.. => above * scale / below,
            _ => above / (below * scale),
        };
        Ok(self.write(&self.cut(digits, places)))
    }

    /// The places to work out, which for significant digits may be one or two too many.
    pub(super) fn places_for(&self, value: &Ball) -> i64 {
        match self.sig {
            Some(sig) => sig as i64 - (value.bottom() as f64 * LOG10_2).floor() as i64,
            None => self.digits.unwrap_or(USUAL_PLACES) as i64,
        }
    }

    /// Both ends of a ball as they would be printed, the one nearer to zero first.
    pub(super) fn cut_ends(&self, ball: &Ball) -> Outcome<[Cut; 2]> {
        let places = self.places_for(ball);
        let scale = Ball::integer(power_of_ten(places.unsigned_abs()), ball.bits() + 8);
        let scaled = match places {
            0.. => ball * &scale,
            _ => ball.over(&scale)?,
        };
        Ok(scaled.cuts().map(|digits| self.cut(digits, places)))
    }

    fn cut(&self, mut digits: IBig, mut places: i64) -> Cut {
        if let Some(limit) = self.sig.map(power_of_ten) {
            while (&digits).unsigned_abs() >= limit {
                digits /= 10;
                places -= 1;
            }
        }
        Cut { digits, places }
    }

    pub(super) fn write(&self, cut: &Cut) -> String {
        let places = self.sig.map_or(cut.places, |sig| sig as i64 - 1);
        let mut numeral = self.numeral(&cut.digits, places as usize);
        numeral.exponent = self.sig.map(|_| places - cut.places);
        numeral.grouped(self.group)
    }

    fn numeral(&self, value: &IBig, places: usize) -> Numeral {
        let base = self.base.unwrap_or(10) as u8;
        let digits = format!("{:#}", value.unsigned_abs().in_radix(base));
        Numeral::scaled(value.sign() == Sign::Negative, &digits, places)
    }
}

/// The places after which a fraction with this denominator ends, if it does within the limit.
pub(crate) fn ending_places(denominator: &UBig) -> Option<u64> {
    let twos = denominator.trailing_zeros()?;
    let odd = denominator >> twos;
    let fives = (super::integers::log2(&odd) / 5f64.log2()).round() as usize;
    let places = twos.max(fives) as u64;
    (places <= MAX_DIGITS && odd == UBig::from(5u8).pow(fives)).then_some(places)
}
