//! A number on the stack, kept as the expression that made it so that no digit is ever rounded.

use std::cmp::Ordering;
use std::sync::Arc;

use super::error::Problem;
use super::{MAX_LEVELS, MAX_OPERATIONS};
use crate::direct::{self, Answer};
use crate::expr::{self, Expr, Form, Function, Kind, Operator};
use crate::watch::Watcher;
use crate::words::{Certainty, Origin, Style};

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) expr: Arc<Expr>,
    /// Places of its own, which it does not pass on.
    pub(super) places: Option<u64>,
    /// A bare integer, a flag, or an integer made of those.
    pub(super) is_count: bool,
    /// How sure the steps were that its expression no longer shows, such as a comparison.
    pub(crate) certainty: Certainty,
}

impl Entry {
    pub(super) fn integer(value: i64) -> Self {
        Self {
            is_count: true,
            ..Self::of(Expr::integer(value))
        }
    }

    pub(super) fn of(expr: Expr) -> Self {
        Self {
            expr: Arc::new(expr),
            places: None,
            is_count: false,
            certainty: Certainty::Proved,
        }
    }

    /// What `build` makes of the operands' expressions, provided that it has a value.
    pub(super) fn made(
        operands: &[Self],
        build: impl FnOnce(Vec<Expr>) -> Result<Expr, Problem>,
        watcher: &dyn Watcher,
    ) -> Result<Self, Problem> {
        let mut expr = build(operands.iter().map(Self::operand).collect())?;
        expr::check_places(&expr)?;
        let exact = direct::rational(&expr, watcher)?;
        let certainties = operands.iter().map(|entry| entry.certainty);
        let mut certainty = certainties.fold(Certainty::Proved, Ord::max);
        if expr.depth() > MAX_LEVELS || expr.nodes().count() > MAX_OPERATIONS {
            let (value, its_own) = exact.as_ref().ok_or(Problem::TooIntricate)?;
            certainty = certainty.max(*its_own);
            expr = expr::parse(&value.to_string())?;
        }
        let counts = operands.iter().all(|entry| entry.is_count);
        Ok(Self {
            is_count: (counts || expr.written_in_base().is_some())
                && exact.is_some_and(|(value, _)| value.is_int()),
            certainty,
            ..Self::of(expr)
        })
    }

    /// Its expression, without a call such as `dec2hex` that only says how to print it.
    fn operand(&self) -> Expr {
        let conversion = self.expr.written_in_base();
        conversion.map_or(&*self.expr, |own| own.value).clone()
    }

    pub(super) fn count(&self, watcher: &dyn Watcher) -> Result<u64, Problem> {
        expr::check_places(&self.expr)?;
        let value = direct::exact(&self.expr, watcher)?.filter(|value| value.is_int());
        let count = value.as_ref().and_then(|value| value.numerator().as_ubig());
        Ok(count
            .ok_or(Problem::NotACount)?
            .try_into()
            .unwrap_or(u64::MAX))
    }

    pub(super) fn printed(
        &self,
        places: u64,
        group: Option<u64>,
        watcher: &dyn Watcher,
    ) -> Result<Answer, Problem> {
        if let Some(Form::Code(code)) = self.expr.literal().map(|number| &number.form) {
            let (text, certainty, origin) = (code.clone(), self.certainty, Origin::Direct);
            return Ok(Answer {
                text,
                certainty,
                origin,
            });
        }
        let places = self.expr.written_in_base().map_or(places, |_| 0);
        let style = Style {
            group,
            ..Style::places(places)
        };
        let mut answer = direct::answer(&self.expr, &style, watcher)?;
        answer.certainty = answer.certainty.max(self.certainty);
        Ok(answer)
    }

    /// The flag of FORTH: −1 if this compares with `other` in the `wanted` way, else 0.
    pub(super) fn flag(
        &self,
        other: &Self,
        wanted: Ordering,
        watcher: &dyn Watcher,
    ) -> Result<Self, Problem> {
        let (mut order, mut certainty) = (Ordering::Equal, self.certainty.max(other.certainty));
        if self.expr != other.expr {
            let difference = Expr::binary(Operator::Subtract, self.operand(), other.operand());
            expr::check_places(&difference)?;
            let style = Style {
                sig: Some(1),
                ..Style::default()
            };
            let difference = direct::answer(&difference, &style, watcher)?;
            order = match difference.text.chars().next() {
                Some('-') => Ordering::Less,
                Some('0') => Ordering::Equal,
                _ => Ordering::Greater,
            };
            // A doubt about the digit is none about the sign, unless the digit is 0.
            if order.is_eq() || difference.certainty != Certainty::Unproved {
                certainty = certainty.max(difference.certainty);
            }
        }
        Ok(Self {
            certainty,
            ..Self::integer(-i64::from(order == wanted))
        })
    }
}

/// `dup *` makes a square, so that an expression does not double in length each time.
pub(super) fn joined(operator: Operator, left: Expr, right: Expr) -> Expr {
    match operator {
        Operator::Multiply if left == right => squared(left),
        _ => Expr::binary(operator, left, right),
    }
}

/// A square undoes a square root, where digits alone could never show it.
pub(super) fn squared(base: Expr) -> Expr {
    match base.kind {
        Kind::Call(Function::Sqrt, mut radicand) => radicand.remove(0),
        _ => Expr::binary(Operator::Power, base, Expr::integer(2)),
    }
}
