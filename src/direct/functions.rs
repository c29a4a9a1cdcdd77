//! Each function's domain, the arguments at which it is rational, and who computes the rest.

use dashu_base::{Abs, BitTest, Sign, SquareRoot};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::arithmetic::Rounding;
use super::ball::Ball;
use super::bernoulli::bernoulli;
use super::error::Problem;
use super::pass::{Pass, Value, power_of_ten};
use super::share::Share;
use super::{elementary, may, power, whole};
use crate::expr::{Constant, Function};

impl Pass {
    pub(super) fn call(
        &mut self,
        function: Function,
        arguments: &[Value],
        share: Share,
    ) -> Result<Value, Problem> {
        use Function::*;
        let outside = Problem::Domain(function);
        match (function, arguments) {
            (Abs, [Value::Exact(x)]) => Ok(Value::Exact(x.clone().abs())),
            (Abs, [Value::Near(x)]) => Ok(Value::Near(x.clone().abs())),
            (Trunc, [x]) => self.quotient(x, &Value::integer(1), Rounding::TowardZero),
            (Quotient, [a, b]) => self.quotient(a, b, Rounding::TowardZero),
            (Sqrt, [x]) => self.root(function, x, &2u8.into(), share),
            (Cbrt, [x]) => self.root(function, x, &3u8.into(), share),
            (Root, [x, n]) => {
                let index = n.as_natural().filter(|n| !n.is_zero());
                self.root(function, x, index.ok_or(outside)?, share)
            }
            (Exp | Cos, [x]) if x.is(0) => Ok(Value::integer(1)),
            (Sin | Tan | Atan | Asin, [x]) if x.is(0) => Ok(Value::integer(0)),
            (Ln | Acos, [x]) if x.is(1) => Ok(Value::integer(0)),
            (Exp, [x]) => power::exp(&self.ball(x), share).map(Value::Near),
            (Exp10, [x]) => self.power(&Value::integer(10), x, share),
            (Ln | Log10, [x]) if x.is(0) || x.sign()? == Sign::Negative => Err(outside),
            (Ln, [x]) => elementary::ln(&self.ball(x), share).map(Value::Near),
            (Log10, [x]) => self.log10(x, share),
            (Sin | Cos | Tan, [x]) => self.circular(function, x, share).map(Value::Near),
            (Atan, [x]) => elementary::angle(&self.ball(x), &Ball::from(1), share).map(Value::Near),
            (Asin | Acos, [x]) => self.arc(function, x, share).map(Value::Near),
            (Bernoulli, [n]) => bernoulli(n.as_natural().ok_or(outside)?, share).map(Value::Exact),
            (May, [n]) if n.is(1) => Ok(Value::integer(3)),
            (May, [n]) => {
                let n = n.as_natural().and_then(|n| usize::try_from(n).ok());
                let n = n.filter(|n| (1..=may::LAST).contains(n)).ok_or(outside)?;
                self.findings.observed = true;
                self.cascade.parameter(n, self.bits, share).map(Value::Near)
            }
            _ => of_integers(function, arguments, share).map(Value::integer),
        }
    }

    fn root(
        &mut self,
        function: Function,
        x: &Value,
        index: &UBig,
        share: Share,
    ) -> Result<Value, Problem> {
        let exponent = Value::Exact(RBig::from_parts(IBig::ONE, index.clone()));
        self.power(x, &exponent, share)
            .map_err(|problem| match problem {
                Problem::NegativeBase => Problem::Domain(function),
                other => other,
            })
    }

    fn log10(&mut self, x: &Value, share: Share) -> Result<Value, Problem> {
        if let Value::Exact(x) = x
            && let Some(exponent) = exact_log10(x)
        {
            return Ok(Value::integer(exponent));
        }
        let natural = elementary::ln(&self.ball(x), share.between(0.0, 0.8))?;
        let ln10 = self.constant(Constant::Ln10, share.between(0.8, 1.0))?;
        natural.over(&ln10).map(Value::Near)
    }

    fn circular(&mut self, function: Function, x: &Value, share: Share) -> Result<Ball, Problem> {
        let mut angle = self.ball(x);
        if angle.top() > self.bits as i64 {
            return Err(Problem::Vague);
        }
        if angle.top() > 3 {
            let turn = self
                .constant(Constant::Pi, share.between(0.0, 0.1))?
                .shifted(1);
            let turns = angle.over(&turn)?.in_units(0).0;
            angle = &angle - &(&turn * &Ball::integer(turns, self.bits));
        }
        let (sin, cos) = elementary::sin_cos(&angle, share.between(0.1, 1.0))?;
        match function {
            Function::Sin => Ok(sin),
            Function::Cos => Ok(cos),
            _ => sin.over(&cos).map_err(|_| Problem::Pole),
        }
    }

    /// The angle in the right triangle with sides x and √(1 − x²).
    fn arc(&mut self, function: Function, x: &Value, share: Share) -> Result<Ball, Problem> {
        let square = self.multiply(x, x);
        let rest = self.subtract(&Value::integer(1), &square);
        let side = self.root(function, &rest, &2u8.into(), share)?;
        let (x, side) = (self.ball(x), self.ball(&side));
        match function {
            Function::Asin => elementary::angle(&x, &side, share),
            _ => elementary::angle(&side, &x, share),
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

fn of_integers(function: Function, arguments: &[Value], share: Share) -> Result<IBig, Problem> {
    use Function::*;
    let outside = Problem::Domain(function);
    let integer = |index: usize| {
        arguments
            .get(index)
            .and_then(Value::as_integer)
            .ok_or(outside)
    };
    let natural = |index| integer(index)?.as_ubig().ok_or(outside);
    let digit = |index| u8::try_from(natural(index)?).map_err(|_| outside);
    let value = match function {
        Factorial => whole::permutations(natural(0)?, natural(0)?, share)?,
        Perm => whole::permutations(natural(0)?, natural(1)?, share)?,
        Comb => whole::combinations(natural(0)?, natural(1)?, share)?,
        Fib => whole::fibonacci(natural(0)?, share)?,
        Isqrt => natural(0)?.sqrt(),
        Gcd => whole::gcd(integer(0)?, integer(1)?),
        Digitsum => whole::digit_sum(integer(0)?),
        Powmod => return whole::modular_power(integer(0)?, natural(1)?, integer(2)?, share),
        Parasitic => {
            let last_digit = (arguments.len() > 1).then(|| digit(1)).transpose()?;
            whole::parasitic(digit(0)?, last_digit).ok_or(outside)?
        }
        _ => return Err(outside),
    };
    Ok(value.into())
}
