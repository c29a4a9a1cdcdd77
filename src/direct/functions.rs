//! The value of each function, once its arguments are known to be in their domains.

use dashu_base::{
    BitTest,
    Sign::{Negative, Positive},
    SquareRoot,
};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::arithmetic::Rounding;
use super::ball::Ball;
use super::bernoulli::bernoulli;
use super::error::{Outcome, Problem};
use super::evaluation::{Evaluation, power_of_ten};
use super::progress::Portion;
use super::rounding::Direction;
use super::value::Value;
use super::{check_digits, elementary, integers, modular, power};
use crate::expr::{Constant, Domain, Function};
use crate::words::Certainty;

type Join = dyn Fn(&mut Evaluation, &Value, &Value) -> Outcome<Value>;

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
        let (x, second) = (&arguments[0], arguments.get(1));
        Ok(match function {
            Quotient => self.quotient(x, &arguments[1], Rounding::TowardZero)?,
            Abs => x.magnitude(),
            Sign => self.signum(x)?.into(),
            Round => self.round_to_places(x, second, Direction::Nearest, portion)?,
            Roundup => self.round_to_places(x, second, Direction::AwayFromZero, portion)?,
            Rounddown | Trunc => self.round_to_places(x, second, Direction::TowardZero, portion)?,
            Int | Floor => self.round_to_step(x, second, Direction::Down)?,
            Ceil => self.round_to_step(x, second, Direction::Up)?,
            Total => self.pairwise(arguments, portion, &|own, a, b| Ok(own.add(a, b)))?,
            Product => self.pairwise(arguments, portion, &|own, a, b| Ok(own.multiply(a, b)))?,
            Min => self.pairwise(arguments, portion, &|own, a, b| own.extreme(a, b, Negative))?,
            Max => self.pairwise(arguments, portion, &|own, a, b| own.extreme(a, b, Positive))?,
            Sqrt => self.root(x, &2u8.into(), portion)?,
            Cbrt => self.root(x, &3u8.into(), portion)?,
            Root => self.root(x, natural(1)?, portion)?,
            Exp | Cos if x.is(0) => 1.into(),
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
            Lcm => self
                .pairwise(arguments, portion, &|_, a, b| lcm(a, b))?
                .magnitude(),
            Powmod => modular::power(integer(0)?, integer(1)?, integer(2)?, portion)?.into(),
            Inverse => modular::inverse(integer(0)?, integer(1)?)?.into(),
            Isprime => self.is_prime(x, portion)?.into(),
            Digitsum => integers::digit_sum(integer(0)?).into(),
            Parasitic => {
                let last_digit = second.map(|_| small(1)).transpose()?;
                integers::parasitic(small(0)?, last_digit)?.into()
            }
            Bernoulli => Value::Exact(bernoulli(natural(0)?, portion)?),
            // These change only how the answer is written.
            Dec2hex | Dec2oct | Dec2bin | Base => x.clone(),
            Luhn => check_digits::luhn(natural(0)?).into(),
            Gs1 => check_digits::gs1(natural(0)?).into(),
            Isluhn => check_digits::ends_well(natural(0)?, check_digits::luhn).into(),
            Isgs1 => check_digits::ends_well(natural(0)?, check_digits::gs1).into(),
            // Its operand is the code's `iban_number`.
            Isiban => (natural(0)? % 97u8 == 1).into(),
            Weightsum => {
                let weights: Outcome<Vec<_>> = (1..arguments.len()).map(integer).collect();
                check_digits::weighted_sum(natural(0)?, &weights?).into()
            }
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
        let is_negative = |x: &Value| x.sign() == Ok(Negative);
        Ok(match domain {
            Domain::Divisor | Domain::Modulus if x.is(0) => return Err(Problem::DivisionByZero),
            Domain::Any | Domain::Divisor => true,
            Domain::NotNegative => !is_negative(x),
            Domain::Positive => !x.is(0) && x.sign()? == Positive,
            Domain::UpToOne => !is_negative(&self.subtract(&1.into(), &x.magnitude())),
            Domain::Integer | Domain::Modulus => x.as_integer().is_some(),
            Domain::Natural | Domain::Code | Domain::Iban | Domain::Digits => {
                x.as_natural().is_some()
            }
            Domain::Index => x.as_natural().is_some() && !x.is(0),
            Domain::Between(least, most) => (least..=most).any(|n| x.is(n.into())),
        })
    }

    /// Joins a list by halves, so that long values meet others of their own length.
    fn pairwise(&mut self, list: &[Value], portion: Portion, join: &Join) -> Outcome<Value> {
        if let [only] = list {
            return Ok(only.clone());
        }
        portion.begin()?;
        let (front, back) = list.split_at(list.len() / 2);
        let front = self.pairwise(front, portion.part(0, 2), join)?;
        let back = self.pairwise(back, portion.part(1, 2), join)?;
        let joined = join(self, &front, &back)?;
        self.checked(joined)
    }

    fn is_prime(&mut self, x: &Value, portion: Portion) -> Outcome<bool> {
        let n = x.as_natural().cloned().unwrap_or_default();
        let passes = modular::passes_prime_test(&n, portion)?;
        if passes && n >= modular::PROVED_PRIMES_BELOW.into() {
            self.doubt(Certainty::Probable);
        }
        Ok(passes)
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

/// Of two integers, with either sign.
fn lcm(a: &Value, b: &Value) -> Outcome<Value> {
    Ok(match a.as_integer().zip(b.as_integer()) {
        Some((a, b)) if !a.is_zero() => (a / integers::gcd(a, b) * b).into(),
        _ => 0.into(),
    })
}
