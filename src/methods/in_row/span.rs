//! Bounds on a formula's value, which show the carries and the leading digits that are always 0.
//!
//! With x from 0 to 255, QUOTIENT(x, 10000) is from 0 to 0, and MOD(x, 10000) is x itself.

use std::cmp::Ordering;

use crate::formula::{Expr, Function, Op};

/// Larger bounds are dropped, so that their products fit.
const LARGEST: i128 = 10i128.pow(15);
/// The most characters in a cell.
const LONGEST_TEXT: i128 = 32_767;

/// The whole numbers from `least` to `most`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Span {
    pub(super) least: i128,
    pub(super) most: i128,
}

impl Span {
    pub(super) fn new(least: i128, most: i128) -> Option<Self> {
        (-LARGEST <= least && most <= LARGEST).then_some(Self { least, most })
    }

    /// `None` unless `expr` is known to give a whole number. `linked` tells of a reference.
    pub(super) fn of(expr: &Expr, linked: &dyn Fn(&Expr) -> Option<Self>) -> Option<Self> {
        let of = |part: &Expr| Self::of(part, linked);
        match expr {
            Expr::Literal(value) => {
                let number = value.as_number().filter(|number| number.fract() == 0.0)?;
                Self::new(number as i128, number as i128)
            }
            Expr::Ref(_) => linked(expr),
            Expr::Negate(inner) => of(inner).and_then(|own| Self::new(-own.most, -own.least)),
            Expr::Chain(first, rest) => {
                (rest.iter()).try_fold(of(first)?, |left, (op, right)| left.apply(*op, of(right)?))
            }
            Expr::Call(function, args) => Self::of_call(*function, args, &of),
            _ => None,
        }
    }

    fn of_call(
        function: Function,
        args: &[Expr],
        of: &dyn Fn(&Expr) -> Option<Self>,
    ) -> Option<Self> {
        match (function, args) {
            (Function::Quotient | Function::Mod, [dividend, divisor]) => {
                let a = of(dividend).filter(|own| own.least >= 0 || function == Function::Mod)?;
                let b = of(divisor).filter(|own| own.least > 0)?;
                match function {
                    Function::Mod => Self::new(0, b.most - 1),
                    _ => Self::new(a.least / b.most, a.most / b.least),
                }
            }
            (Function::If, [_, yes, no]) => Self::union([of(yes), of(no)]),
            (Function::Index, [run, _]) => of(run),
            (Function::Min | Function::Max, [a, b]) => {
                let (a, b) = (of(a)?, of(b)?);
                let pick = if function == Function::Min {
                    i128::min
                } else {
                    i128::max
                };
                // Either may be a range, which gives some value within its span.
                Self::new(pick(a.least, b.least), pick(a.most, b.most))
            }
            (Function::Len, _) => Self::new(0, LONGEST_TEXT),
            (Function::Find, [_, Expr::Literal(within)]) => {
                Self::new(1, within.as_text()?.len() as i128 + 1)
            }
            _ => None,
        }
    }

    fn apply(self, op: Op, other: Self) -> Option<Self> {
        match op {
            Op::Add => Self::new(self.least + other.least, self.most + other.most),
            Op::Subtract => Self::new(self.least - other.most, self.most - other.least),
            Op::Multiply => {
                let ends = [self.least, self.most].map(|a| [a * other.least, a * other.most]);
                let ends = ends.as_flattened();
                Self::new(*ends.iter().min()?, *ends.iter().max()?)
            }
            _ => None,
        }
    }

    pub(super) fn union(all: impl IntoIterator<Item = Option<Self>>) -> Option<Self> {
        let both = |a: Option<Self>, b: Option<Self>| {
            Self::new(a?.least.min(b?.least), a?.most.max(b?.most))
        };
        all.into_iter().reduce(both)?
    }

    /// The outcome of the comparison `op`, if it is the same for all values of both.
    pub(super) fn decides(self, op: Op, other: Self) -> Option<bool> {
        let possible = [
            (Ordering::Less, self.least < other.most),
            (Ordering::Greater, self.most > other.least),
            (
                Ordering::Equal,
                self.least <= other.most && other.least <= self.most,
            ),
        ];
        let mut outcomes = possible
            .iter()
            .filter(|(_, can)| *can)
            .map(|(order, _)| op.holds(*order));
        let first = outcomes.next()?;
        outcomes.all(|outcome| outcome == first).then_some(first)
    }
}
