//! A number on the stack, kept as the expression that made it so that no digit is ever rounded.

use std::cmp::Ordering;
use std::sync::Arc;

use super::error::Problem;
use super::{GROUP, MAX_LEVELS, MAX_OPERATIONS};
use crate::direct::{self, Answer};
use crate::expr::{self, Expr, Function, Kind, Operator};
use crate::watch::Watcher;
use crate::words::Style;

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub(crate) expr: Arc<Expr>,
    /// Places of its own, which it does not pass on.
    pub(super) places: Option<u64>,
    /// A bare integer, a flag, or an integer made of those.
    pub(super) is_count: bool,
    /// It comes from a comparison of values that could not be told apart.
    pub(super) assumed: bool,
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
            assumed: false,
        }
    }

    /// What `build` makes of the operands' expressions, provided that it has a value.
    pub(super) fn made(
        operands: &[Self],
        build: impl FnOnce(Vec<Expr>) -> Expr,
        watcher: &dyn Watcher,
    ) -> Result<Self, Problem> {
        let mut expr = build(operands.iter().map(|entry| (*entry.expr).clone()).collect());
        let exact = direct::exact(&expr, watcher)?;
        if expr.depth() > MAX_LEVELS || expr.nodes().count() > MAX_OPERATIONS {
            let value = exact.as_ref().ok_or(Problem::TooIntricate)?;
            expr = expr::parse(&value.to_string()).map_err(Problem::Literal)?;
        }
        let counts = operands.iter().all(|entry| entry.is_count);
        Ok(Self {
            is_count: counts && exact.is_some_and(|value| value.is_int()),
            assumed: operands.iter().any(|entry| entry.assumed),
            ..Self::of(expr)
        })
    }

    pub(super) fn count(&self, watcher: &dyn Watcher) -> Result<u64, Problem> {
        let value = direct::exact(&self.expr, watcher)?.filter(|value| value.is_int());
        let count = value.as_ref().and_then(|value| value.numerator().as_ubig());
        Ok(count
            .ok_or(Problem::NotACount)?
            .try_into()
            .unwrap_or(u64::MAX))
    }

    pub(super) fn printed(&self, places: u64, watcher: &dyn Watcher) -> Result<Answer, Problem> {
        let style = Style {
            group: Some(GROUP),
            ..Style::places(places)
        };
        let mut answer = direct::answer(&self.expr, &style, watcher)?;
        if self.assumed {
            answer.certainty = crate::words::Certainty::Unproved;
        }
        Ok(answer)
    }

    /// The flag of FORTH: −1 if this compares with `other` in the `wanted` way, else 0.
    pub(super) fn flag(
        &self,
        other: &Self,
        wanted: Ordering,
        watcher: &dyn Watcher,
    ) -> Result<Self, Problem> {
        let (mut order, mut assumed) = (Ordering::Equal, self.assumed || other.assumed);
        if self.expr != other.expr {
            let (a, b) = ((*self.expr).clone(), (*other.expr).clone());
            let style = Style {
                sig: Some(1),
                ..Style::default()
            };
            let difference =
                direct::answer(&Expr::binary(Operator::Subtract, a, b), &style, watcher)?;
            match difference.text.chars().next() {
                Some('-') => order = Ordering::Less,
                Some('0') => assumed |= difference.certainty == crate::words::Certainty::Unproved,
                _ => order = Ordering::Greater,
            }
        }
        Ok(Self {
            assumed,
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
