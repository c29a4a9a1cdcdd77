//! How a value is written: its places or significant digits, its base and its groups.

use std::f64::consts::LOG10_2;

use dashu_base::{BitTest, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::ball::Ball;
use super::error::{DirectError, Outcome, Problem};
use super::evaluation::power_of_ten;
use super::{MAX_BITS, MAX_DIGITS, SHARED_BITS, USUAL_PLACES, bits_for, digits, repeating};
use crate::expr::Expr;
use crate::words::{Numeral, Setting, Style};

/// A value cut toward zero, or rounded: `digits` ÷ base^`places`.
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
        let given = |is_set: bool, setting| is_set.then_some(setting);
        let digits = given(self.digits.is_some(), Setting::Digits);
        let sig = given(self.sig.is_some(), Setting::Sig);
        let fraction = given(self.fraction, Setting::Fraction);
        let repeating = given(self.repeating, Setting::Repeating);
        let rivals = [
            &[digits, sig, fraction, repeating][..],
            &[sig, fraction, given(self.base.is_some(), Setting::Base)],
            &[fraction, repeating, given(self.round, Setting::Round)],
        ];
        for settings in rivals {
            let mut settings = settings.iter().flatten();
            if let (Some(&one), Some(&other)) = (settings.next(), settings.next()) {
                return Err(Problem::Conflict(one, other).into());
            }
        }
        Ok(())
    }

    /// As [`Self::check`]. A call such as `dec2hex(n)` says itself how its answer is written.
    pub(crate) fn check_for(&self, expr: &Expr) -> Result<(), DirectError> {
        self.check()?;
        let forms = [
            (
                self.digits.is_some_and(|places| places > 0),
                Setting::Digits,
            ),
            (self.sig.is_some(), Setting::Sig),
            (self.fraction, Setting::Fraction),
            (self.base.is_some(), Setting::Base),
        ];
        let given = forms.into_iter().find(|&(is_set, _)| is_set);
        match given.filter(|_| expr.written_in_base().is_some()) {
            Some((_, setting)) => Err(Problem::OwnForm(setting).into()),
            None => Ok(()),
        }
    }

    /// Whether only an exact value can be written this way.
    pub(crate) fn is_exact(&self) -> bool {
        self.fraction || self.repeating || (self.base.is_some() && self.digits.is_none())
    }

    pub(super) fn write_exact(&self, value: &RBig) -> Outcome<String> {
        let (above, below) = (value.numerator(), value.denominator());
        if above.bit_len() + 3 > MAX_BITS
            && value.trunc().unsigned_abs() >= power_of_ten(MAX_DIGITS)
        {
            return Err(Problem::TooLarge);
        }
        if self.fraction && !value.is_int() {
            let mut numeral = self.numeral(above, 0);
            (numeral.rest, numeral.is_fraction) = (below.to_string(), true);
            return Ok(numeral.grouped(self.group));
        }
        if self.repeating {
            let (once, period) = repeating::places(below, self.base())?;
            let digits = above * UBig::from(self.base()).pow(once + period) / below;
            let numeral = self.numeral(&digits, once + period);
            return Ok(Numeral { period, ..numeral }.grouped(self.group));
        }
        if self.is_exact() && !value.is_int() {
            return Err(Problem::NotInteger);
        }
        let places = match (self.sig, self.digits) {
            (Some(sig), _) if value.is_zero() => sig as i64 - 1,
            (None, None) => ending_places(below).unwrap_or(USUAL_PLACES) as i64,
            _ => self.places_for(&Ball::rational(value, 0)),
        };
        let (above, scale) = (above << usize::from(self.round), self.scale(places));
        let digits = match places {
            0.. => above * scale / below,
            _ => above / (below * scale),
        };
        Ok(self.write(&self.cut(digits, places)))
    }

    /// The answer of a call such as `dec2hex(value, length)`.
    pub(super) fn write_padded(&self, value: &IBig, base: u32, length: usize) -> Numeral {
        let base = Some(base);
        Self { base, ..*self }.numeral(value, 0).padded(length)
    }

    pub(super) fn base(&self) -> u8 {
        self.base.unwrap_or(10) as u8
    }

    fn scale(&self, places: i64) -> UBig {
        UBig::from(self.base()).pow(places.unsigned_abs() as usize)
    }

    /// The places to work out, which for significant digits may be one or two too many.
    pub(super) fn places_for(&self, value: &Ball) -> i64 {
        match self.sig {
            Some(sig) => sig as i64 - (value.bottom() as f64 * LOG10_2).floor() as i64,
            None => self.digits.unwrap_or(USUAL_PLACES) as i64,
        }
    }

    /// A quicker way to many plain decimal places. `None` where it does not apply or is in doubt.
    pub(super) fn write_long(&self, ball: &Ball) -> Option<String> {
        let places = self.digits.filter(|_| self.base() == 10 && !self.round)?;
        let bits = bits_for(places) + digits::SLACK + 3;
        if bits < SHARED_BITS {
            return None;
        }
        let negative = ball.sign()? == Sign::Negative;
        // From the end nearer to zero to the other is at most 4 units, which is half of the slack.
        let (middle, radius) = ball.clone().abs().in_units(-(bits as i64));
        let inner = UBig::try_from(middle - &radius).ok();
        let (fraction, whole) = inner.filter(|_| radius <= 2u8.into())?.split_bits(bits);
        let rest = digits::of_fraction(fraction, bits, places as usize)?;
        let all = digits::of_integer(&whole, 10) + &rest;
        Some(Numeral::scaled(negative, &all, rest.len()).grouped(self.group))
    }

    /// Both ends of a ball as they would be printed, the one nearer to zero first.
    pub(super) fn cut_ends(&self, ball: &Ball) -> Outcome<[Cut; 2]> {
        let places = self.places_for(ball);
        let scale = Ball::integer(self.scale(places), ball.bits() + 8);
        let scaled = match places {
            0.. => ball * &scale,
            _ => ball.over(&scale)?,
        };
        let cuts = scaled.shifted(self.round.into()).cuts();
        Ok(cuts.map(|digits| self.cut(digits, places)))
    }

    /// For rounding, `digits` counts halves of the last place, since one more half tells the way.
    fn cut(&self, mut digits: IBig, mut places: i64) -> Cut {
        let limit = self.sig.map(power_of_ten);
        let mut shorten = |digits: &mut IBig, halves: bool| {
            let limit = limit.as_ref().map(|limit| limit << usize::from(halves));
            while limit
                .as_ref()
                .is_some_and(|limit| (&*digits).unsigned_abs() >= *limit)
            {
                *digits /= 10;
                places -= 1;
            }
        };
        if self.round {
            shorten(&mut digits, true);
            digits = (digits.signum() + digits) / 2;
        }
        shorten(&mut digits, false);
        Cut { digits, places }
    }

    pub(super) fn write(&self, cut: &Cut) -> String {
        let places = self.sig.map_or(cut.places, |sig| sig as i64 - 1);
        let mut numeral = self.numeral(&cut.digits, places as usize);
        numeral.exponent = self.sig.map(|_| places - cut.places);
        numeral.grouped(self.group)
    }

    fn numeral(&self, value: &IBig, places: usize) -> Numeral {
        let digits = digits::of_integer(&value.unsigned_abs(), self.base());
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
