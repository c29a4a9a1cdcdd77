//! Rounding, signs and comparisons. A ball that lies across a step asks for more precision.

use dashu_base::Sign;
use dashu_ratio::RBig;

use super::arithmetic::Rounding;
use super::error::{Outcome, Problem};
use super::evaluation::Evaluation;
use super::progress::Portion;
use super::value::Value;

/// Which way a value is made whole.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Direction {
    Down,
    Up,
    TowardZero,
    AwayFromZero,
    /// A half goes away from zero.
    Nearest,
}

impl Evaluation {
    pub(super) fn whole(&mut self, x: &Value, direction: Direction) -> Outcome<Value> {
        let (one, opposite) = (Value::from(1), |x: &Value| x.clone().times(Sign::Negative));
        let size = match direction {
            Direction::Down => return self.quotient(x, &one, Rounding::Down),
            Direction::TowardZero => return self.quotient(x, &one, Rounding::TowardZero),
            Direction::Up => return Ok(opposite(&self.whole(&opposite(x), Direction::Down)?)),
            Direction::AwayFromZero => self.whole(&x.magnitude(), Direction::Up)?,
            Direction::Nearest => {
                let raised = self.add(&x.magnitude(), &half());
                self.whole(&raised, Direction::Down)?
            }
        };
        Ok(if size.is(0) {
            size
        } else {
            size.times(x.sign()?)
        })
    }

    /// Negative places round to tens, hundreds and so on.
    pub(super) fn round_to_places(
        &mut self,
        x: &Value,
        places: Option<&Value>,
        direction: Direction,
        portion: Portion,
    ) -> Outcome<Value> {
        let Some(places) = places else {
            return self.whole(x, direction);
        };
        let scale = self.power(&10.into(), &places.magnitude(), portion)?;
        let scale = self.checked(scale)?;
        if places.sign()? == Sign::Negative {
            return self.round_to_multiple(x, &scale, direction);
        }
        let scaled = self.multiply(x, &scale);
        let scaled = self.checked(scaled)?;
        let whole = self.whole(&scaled, direction)?;
        self.divide(&whole, &scale)
    }

    /// A spreadsheet's FLOOR, or its CEILING, with their rules for the step.
    pub(super) fn round_to_step(
        &mut self,
        x: &Value,
        step: Option<&Value>,
        direction: Direction,
    ) -> Outcome<Value> {
        let Some(step) = step else {
            return self.whole(x, direction);
        };
        if x.is(0) || (step.is(0) && direction == Direction::Up) {
            return Ok(0.into());
        }
        if step.sign()? == Sign::Negative && self.signum(x)? > 0 {
            return Err(Problem::NegativeStep);
        }
        self.round_to_multiple(x, step, direction)
    }

    fn round_to_multiple(
        &mut self,
        x: &Value,
        step: &Value,
        direction: Direction,
    ) -> Outcome<Value> {
        let steps = self.divide(x, step)?;
        let steps = self.whole(&steps, direction)?;
        Ok(self.multiply(&steps, step))
    }

    /// −1, 0 or 1.
    pub(super) fn signum(&mut self, x: &Value) -> Outcome<i8> {
        match x {
            _ if x.is(0) => Ok(0),
            Value::Near(ball) if ball.sign().is_none() => self.assume(ball).map(|()| 0),
            _ => Ok(if x.sign()? == Sign::Negative { -1 } else { 1 }),
        }
    }

    /// The greater of the two, or with a negative `side` the lesser.
    pub(super) fn extreme(&mut self, a: &Value, b: &Value, side: Sign) -> Outcome<Value> {
        let gap = self.subtract(a, b);
        match gap.sign() {
            Ok(sign) => Ok(if sign == side { a } else { b }.clone()),
            // (a + b ± |a − b|)/2 is right whichever is the greater, so nothing is assumed.
            Err(_) if self.settling => {
                let sum = self.add(a, b);
                let twice = self.add(&sum, &gap.magnitude().times(side));
                Ok(self.multiply(&twice, &half()))
            }
            Err(problem) => Err(problem),
        }
    }
}

fn half() -> Value {
    Value::Exact(RBig::from_parts(1.into(), 2u8.into()))
}
