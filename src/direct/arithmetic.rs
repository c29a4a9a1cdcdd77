//! The four operations and the divisions with a remainder, exact wherever both operands are.

use dashu_base::{BitTest, DivRem, Sign};
use dashu_ratio::RBig;

use super::error::{Outcome, Problem};
use super::evaluation::{Evaluation, length};
use super::integers::divide_down;
use super::progress::Portion;
use super::value::Value;
use crate::expr::Operator;

/// Reducing a fraction takes quadratic time and cannot be cancelled, so two longer than this are
/// never combined exactly.
const LONGEST_REDUCED: usize = 1 << 23;
/// Fractions up to this length cost too little to be worth rounding.
const CHEAP: usize = 1 << 15;

/// How a value is made whole.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rounding {
    Down,
    TowardZero,
}

impl Evaluation {
    pub(super) fn binary(
        &mut self,
        operator: Operator,
        a: &Value,
        b: &Value,
        portion: Portion,
    ) -> Outcome<Value> {
        match operator {
            Operator::Add => Ok(self.add(a, b)),
            Operator::Subtract => Ok(self.subtract(a, b)),
            Operator::Multiply => Ok(self.multiply(a, b)),
            Operator::Divide => self.divide(a, b),
            Operator::Div => self.quotient(a, b, Rounding::Down),
            Operator::Mod => self.modulo(a, b),
            Operator::Power => self.power(a, b, portion),
        }
    }

    /// The length beyond which a thrifty evaluation rounds a fraction.
    pub(super) fn cheap_length(&self) -> usize {
        // Once one is rounded, little is left that exactness could save.
        let least = if self.rounded { 0 } else { CHEAP };
        least.max(2 * self.bits)
    }

    /// Both operands, if they are exact and the result should be too.
    fn exactly<'a>(&mut self, a: &'a Value, b: &'a Value) -> Option<(&'a RBig, &'a RBig)> {
        let (Value::Exact(a), Value::Exact(b)) = (a, b) else {
            return None;
        };
        let whole = a.is_int() && b.is_int();
        (whole || self.affords(length(a).min(length(b)))).then_some((a, b))
    }

    fn affords(&mut self, length: usize) -> bool {
        let costly =
            length > LONGEST_REDUCED || (self.is_thrifty() && length > self.cheap_length());
        self.rounded |= costly;
        !costly
    }

    pub(super) fn add(&mut self, a: &Value, b: &Value) -> Value {
        match self.exactly(a, b) {
            Some((a, b)) => Value::Exact(a + b),
            None => Value::Near(&self.ball(a) + &self.ball(b)),
        }
    }

    pub(super) fn subtract(&mut self, a: &Value, b: &Value) -> Value {
        self.add(a, &b.clone().times(Sign::Negative))
    }

    pub(super) fn multiply(&mut self, a: &Value, b: &Value) -> Value {
        match self.exactly(a, b) {
            Some((a, b)) => Value::Exact(a * b),
            None if a.is(0) || b.is(0) => Value::from(0),
            None => Value::Near(&self.ball(a) * &self.ball(b)),
        }
    }

    pub(super) fn divide(&mut self, a: &Value, b: &Value) -> Outcome<Value> {
        if b.is(0) {
            return Err(Problem::DivisionByZero);
        }
        b.sign()?;
        if a.is(0) {
            return Ok(Value::from(0));
        }
        let mut affordable = true;
        if let (Some(a), Some(b)) = (a.as_integer(), b.as_integer()) {
            let (quotient, remainder) = a.div_rem(b);
            if remainder.is_zero() {
                return Ok(Value::from(quotient));
            }
            affordable = self.affords(remainder.bit_len());
        }
        match self.exactly(a, b) {
            Some((a, b)) if affordable => Ok(Value::Exact(a / b)),
            _ => self.ball(a).over(&self.ball(b)).map(Value::Near),
        }
    }

    pub(super) fn quotient(&mut self, a: &Value, b: &Value, rounding: Rounding) -> Outcome<Value> {
        match (a, b) {
            (Value::Exact(a), Value::Exact(b)) if !b.is_zero() => {
                let above = a.numerator() * b.denominator();
                let below = b.numerator() * a.denominator();
                Ok(Value::from(match rounding {
                    Rounding::Down => divide_down(&above, &below).0,
                    Rounding::TowardZero => above / below,
                }))
            }
            _ => {
                let ratio = self.divide(a, b)?;
                let ball = self.ball(&ratio);
                let [other, boundary] = match rounding {
                    Rounding::Down => ball.floors(),
                    Rounding::TowardZero => ball.cuts(),
                };
                if other != boundary {
                    self.assume(&ball)?;
                }
                Ok(Value::from(boundary))
            }
        }
    }

    pub(super) fn modulo(&mut self, a: &Value, b: &Value) -> Outcome<Value> {
        let quotient = self.quotient(a, b, Rounding::Down)?;
        let taken = self.multiply(b, &quotient);
        Ok(self.subtract(a, &taken))
    }
}
