//! The value of each function, once its arguments are known to be in their domains.

use dashu_base::{Abs, BitTest, Sign, SquareRoot};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::arithmetic::Rounding;
use super::ball::Ball;
use super::bernoulli::bernoulli;
use super::error::{Outcome, Problem};
use super::evaluation::{Evaluation, Value, power_of_ten};
use super::progress::Portion;
use super::{elementary, integers, power};
use crate::expr::{Constant, Domain, Function};
use crate::words::Certainty;

impl Evaluation {
    pub(super) fn call(
        &mut self,
        function: Function,
        arguments: &[Value],
        portion: Portion,
    ) -> Outcome<Value> {
        use Function::*;
        for (index, argument) in arguments.iter().enumerate() {
            if !self.admits(function.declaration().argument(index).domain, argument)? {
                return Err(Problem::Domain(function, index));
            }
        }
        let outside = |index| Problem::Domain(function, index);
        let integer = |index: usize| arguments[index].as_integer().ok_or(outside(index));
        let natural = |index: usize| arguments[index].as_natural().ok_or(outside(index));
        let small = |index| u8::try_from(natural(index)?).map_err(|_| outside(index));
        let (x, one) = (&arguments[0], Value::from(1));
        Ok(match function {
            Quotient => self.quotient(x, &arguments[1], Rounding::TowardZero)?,
            Abs => magnitude(x),
            Trunc => self.quotient(x, &one, Rounding::TowardZero)?,
            Sqrt => self.root(x, &2u8.into(), portion)?,
            Cbrt => self.root(x, &3u8.into(), portion)?,
            Root => self.root(x, natural(1)?, portion)?,
            Exp | Cos if x.is(0) => one,
            Sin | Tan | Atan | Asin if x.is(0) => 0.into(),
            Ln | Acos if x.is(1) => 0.into(),
            Exp => power::exp(&self.ball(x), portion)?.into(),
            Exp10 => self.power(&10.into(), x, portion)?,
            Ln => elementary::ln(&self.ball(x), portion)?.into(),
            Log10 => self.log10(x, portion)?,
            Sin | Cos | Tan => self.circular(function, x, portion)?.into(),
            Atan => elementary::angle(&self.ball(x), &Ball::from(1), portion)?.into(),
            Asin | Acos => self.arc(function, x, portion)?.into(),
            Factorial => integers::permutations(natural(0)?, natural(0)?, portion)?.into(),
            Perm => integers::permutations(natural(0)?, natural(1)?, portion)?.into(),
            Comb => integers::combinations(natural(0)?, natural(1)?, portion)?.into(),
            Isqrt => natural(0)?.sqrt().into(),
            Gcd => integers::gcd(integer(0)?, integer(1)?).into(),
            Fib => integers::fibonacci(natural(0)?, portion)?.into(),
            Powmod => {
                integers::modular_power(integer(0)?, natural(1)?, integer(2)?, portion)?.into()
            }
            Digitsum => integers::digit_sum(integer(0)?).into(),
            Parasitic => {
                let last_digit = arguments.get(1).map(|_| small(1)).transpose()?;
                integers::parasitic(small(0)?, last_digit)?.into()
            }
            Bernoulli => Value::Exact(bernoulli(natural(0)?, portion)?),
            May if x.is(1) => 3.into(),
            May => {
                self.doubt(Certainty::Observed);
                self.cascade
                    .parameter(small(0)?.into(), self.bits, portion)?
                    .into()
            }
        })
    }

    /// A ball that lies across the edge of a closed domain is let through, to be settled later.
    fn admits(&mut self, domain: Domain, x: &Value) -> Outcome<bool> {
        let is_negative = |x: &Value| x.sign() == Ok(Sign::Negative);
        Ok(match domain {
            Domain::Divisor | Domain::Modulus if x.is(0) => return Err(Problem::DivisionByZero),
            Domain::Any | Domain::Divisor => true,
            Domain::NotNegative => !is_negative(x),
            Domain::Positive => !x.is(0) && x.sign()? == Sign::Positive,
            Domain::UpToOne => !is_negative(&self.subtract(&1.into(), &magnitude(x))),
            Domain::Integer | Domain::Modulus => x.as_integer().is_some(),
            Domain::Natural => x.as_natural().is_some(),
            Domain::Index => x.as_natural().is_some() && !x.is(0),
            Domain::Between(least, most) => (least..=most).any(|n| x.is(n.into())),
        })
    }

    fn root(&mut self, x: &Value, index: &UBig, portion: Portion) -> Outcome<Value> {
        let exponent = Value::Exact(RBig::from_parts(IBig::ONE, index.clone()));
        match self.power(x, &exponent, portion) {
            Err(Problem::NegativeBase) => Err(Problem::EvenRoot),
            root => root,
        }
    }

    fn log10(&mut self, x: &Value, portion: Portion) -> Outcome<Value> {
        if let Value::Exact(x) = x
            && let Some(exponent) = exact_log10(x)
        {
            return Ok(Value::from(exponent));
        }
        let natural = elementary::ln(&self.ball(x), portion.between(0.0, 0.8))?;
        let ln10 = self.constant(Constant::Ln10, portion.between(0.8, 1.0))?;
        natural.over(&ln10).map(Value::Near)
    }

    fn circular(&mut self, function: Function, x: &Value, portion: Portion) -> Outcome<Ball> {
        let mut angle = self.ball(x);
        if angle.top() > self.bits as i64 {
            return Err(Problem::Vague);
        }
        if angle.top() > 3 {
            let turn = self
                .constant(Constant::Pi, portion.between(0.0, 0.1))?
                .shifted(1);
            let turns = angle.over(&turn)?.in_units(0).0;
            angle = &angle - &(&turn * &Ball::integer(turns, self.bits));
        }
        let (sin, cos) = elementary::sin_cos(&angle, portion.between(0.1, 1.0))?;
        match function {
            Function::Sin => Ok(sin),
            Function::Cos => Ok(cos),
            _ => sin.over(&cos).map_err(|_| Problem::Pole),
        }
    }

    /// The angle in the right triangle with sides x and √(1 − x²).
    fn arc(&mut self, function: Function, x: &Value, portion: Portion) -> Outcome<Ball> {
        let square = self.multiply(x, x);
        let rest = self.subtract(&Value::from(1), &square);
        let side = self.root(&rest, &2u8.into(), portion)?;
        let (x, side) = (self.ball(x), self.ball(&side));
        match function {
            Function::Asin => elementary::angle(&x, &side, portion),
            _ => elementary::angle(&side, &x, portion),
        }
    }
}

fn exact_log10(x: &RBig) -> Option<i64> {
    let zeros = |n: &UBig| {
        let zeros = n.trailing_zeros()?;
        (n.bit_len() > 3 * zeros && *n == power_of_ten(zeros as u64)).then_some(zeros as i64)
    };
    Some(zeros(x.numerator().as_ubig()?)? - zeros(x.denominator())?)
}

fn magnitude(x: &Value) -> Value {
    match x.clone() {
        Value::Exact(x) => Value::Exact(x.abs()),
        Value::Near(x) => Value::Near(x.abs()),
    }
}
