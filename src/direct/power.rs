//! Powers and roots, exact wherever the result is rational.

use std::f64::consts::LN_2;

use dashu_base::{BitTest, Sign, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::ball::Ball;
use super::error::{Outcome, Problem};
use super::evaluation::{Evaluation, NEGLIGIBLE};
use super::integers::log2;
use super::progress::Portion;
use super::value::Value;
use super::{MAX_BITS, elementary};

/// Higher roots are quicker through the logarithm.
const HIGHEST_ROOT: usize = 8;
/// So are powers whose exponent has more bits, and these could overflow a ball's own exponent.
const LONGEST_EXPONENT: usize = 24;

impl Evaluation {
    pub(super) fn power(
        &mut self,
        base: &Value,
        exponent: &Value,
        portion: Portion,
    ) -> Outcome<Value> {
        if exponent.is(0) || base.is(1) {
            return Ok(Value::from(1));
        }
        if base.is(0) {
            return match exponent.sign()? {
                Sign::Positive => Ok(Value::from(0)),
                Sign::Negative => Err(Problem::DivisionByZero),
            };
        }
        if let Some(exponent) = exponent.as_integer() {
            return self.whole_power(base, exponent, portion);
        }
        if let Value::Near(ball) = base
            && ball.sign().is_none()
            && exponent.sign()? == Sign::Positive
        {
            self.assume(ball)?;
            return Ok(Value::from(0));
        }
        match (base.sign()?, exponent) {
            (Sign::Positive, Value::Exact(ratio)) => self.fractional_power(base, ratio, portion),
            (Sign::Positive, _) => self.by_logarithm(base, exponent, portion),
            (Sign::Negative, Value::Exact(ratio)) if ratio.denominator().bit(0) => {
                let magnitude = base.clone().times(Sign::Negative);
                let power = self.fractional_power(&magnitude, ratio, portion)?;
                Ok(power.times(Sign::from(ratio.numerator().bit(0))))
            }
            (Sign::Negative, _) => Err(Problem::NegativeBase),
        }
    }

    fn whole_power(&mut self, base: &Value, n: &IBig, portion: Portion) -> Outcome<Value> {
        if base.is(1) || base.is(-1) {
            return Ok(Value::from(1).times(Sign::from(base.is(-1) && n.bit(0))));
        }
        if let Value::Exact(exact) = base {
            if self.affords_power(exact, n)
                && let Ok(n) = isize::try_from(n)
            {
                return Ok(Value::Exact(exact.pow(n)));
            }
            self.rounded = true;
        }
        match u32::try_from(n.unsigned_abs()) {
            Ok(count) if n.bit_len() <= LONGEST_EXPONENT => {
                let power = self.ball(base).power(count);
                match n.sign() {
                    Sign::Positive => Ok(Value::Near(power)),
                    Sign::Negative => Ball::from(1).over(&power).map(Value::Near),
                }
            }
            _ => {
                let sign = base.sign()?;
                let (base, exponent) = (base.clone().times(sign), Value::from(n.clone()));
                let power = self.by_logarithm(&base, &exponent, portion)?;
                Ok(power.times(if n.bit(0) { sign } else { Sign::Positive }))
            }
        }
    }

    fn affords_power(&self, base: &RBig, n: &IBig) -> bool {
        let longer = log2(&base.numerator().unsigned_abs()).max(log2(base.denominator()));
        let length = longer * n.unsigned_abs().to_f64().value();
        let is_whole = base.is_int() && n.sign() == Sign::Positive;
        match self.is_thrifty() && !is_whole {
            true => length <= self.cheap_length() as f64,
            false => length <= (MAX_BITS + 1) as f64,
        }
    }

    /// For a positive base.
    fn fractional_power(
        &mut self,
        base: &Value,
        exponent: &RBig,
        portion: Portion,
    ) -> Outcome<Value> {
        let index = usize::try_from(exponent.denominator()).unwrap_or(usize::MAX);
        let root = match exact_root(base, index) {
            Some(root) => Value::Exact(root),
            None if index <= HIGHEST_ROOT => Value::Near(self.ball(base).root(index)?),
            None => return self.by_logarithm(base, &Value::Exact(exponent.clone()), portion),
        };
        self.whole_power(&root, exponent.numerator(), portion)
    }

    /// For a positive base.
    fn by_logarithm(&mut self, base: &Value, by: &Value, portion: Portion) -> Outcome<Value> {
        let logarithm = elementary::ln(&self.ball(base), portion.between(0.0, 0.65))?;
        exp(&(&logarithm * &self.ball(by)), portion.between(0.65, 1.0)).map(Value::Near)
    }
}

/// e^x for any x: one that is far from zero is dealt with before any work is done.
pub(super) fn exp(x: &Ball, portion: Portion) -> Outcome<Ball> {
    let exceeds = |x: Ball, limit: i64| (&x - &Ball::from(limit)).sign() == Some(Sign::Positive);
    if exceeds(x.clone(), (MAX_BITS as f64 * LN_2) as i64 + 1) {
        Err(Problem::TooLarge)
    } else if exceeds(-x.clone(), -NEGLIGIBLE) {
        Ok(Ball::error(NEGLIGIBLE))
    } else {
        elementary::exp(x, portion)
    }
}

fn exact_root(value: &Value, index: usize) -> Option<RBig> {
    let Value::Exact(value) = value else {
        return None;
    };
    let root = |n: &UBig| {
        if n.bit_len() <= index {
            return n.is_one().then_some(UBig::ONE);
        }
        Some(n.nth_root(index)).filter(|root| root.pow(index) == *n)
    };
    let below = root(value.denominator())?;
    let above = root(value.numerator().as_ubig()?)?;
    Some(RBig::from_parts(above.into(), below))
}
