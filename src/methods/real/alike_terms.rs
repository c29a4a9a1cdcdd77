//! Which terms of a sum are laid out alike for every k, so that one block will do for many.
//!
//! The block is sized for the last k that it stands for. That is enough for `+ - * /` of the counter
//! and typed numbers, and for a whole power of a base that never shrinks: (2k + 1)², but not (9 − k)².

use dashu_base::UnsignedAbs;
use dashu_int::UBig;

use crate::expr::{Expr, Form, Kind, Number, Operator};
use crate::methods::estimate;
use crate::methods::names::at;
use crate::methods::plan::Laid;
use crate::watch::Watcher;

/// A sum's counter, and the values that it takes.
#[derive(Clone, Copy)]
pub(super) struct Counter<'a> {
    pub(super) name: &'a str,
    pub(super) first: i64,
    pub(super) last: i64,
}

impl Counter<'_> {
    pub(super) fn count(self) -> u64 {
        (self.last - self.first + 1).max(0) as u64
    }

    pub(super) fn leaves_alike(self, term: &Expr, watcher: &dyn Watcher) -> Laid<bool> {
        for node in term.nodes() {
            let is_alike = match &node.kind {
                Kind::Binary(Operator::Power, base, exponent) => {
                    let is_natural =
                        typed(exponent).is_some_and(|n| n.exponent >= 0 && !n.negative);
                    let is_unit = typed(base).is_some_and(|n| n.digits == "1" && n.exponent == 0);
                    is_unit && self.is(exponent) && self.first >= 0
                        || is_natural && self.never_shrinks(base, watcher)?
                }
                Kind::Binary(Operator::Divide, ..) => true,
                _ => self.keeps_whole(node) || typed(node).is_some(),
            };
            if !is_alike {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn is(self, node: &Expr) -> bool {
        matches!(&node.kind, Kind::Variable(name) if name == self.name)
    }

    /// Whether `node` is a whole number if its operands are.
    fn keeps_whole(self, node: &Expr) -> bool {
        use Operator::*;
        matches!(
            node.kind,
            Kind::Negate(_) | Kind::Binary(Add | Subtract | Multiply, ..)
        ) || self.is(node)
            || typed(node).is_some_and(|number| number.exponent >= 0)
    }

    /// Whether `base` is whole, and is no smaller in magnitude for any k than for the one before.
    fn never_shrinks(self, base: &Expr, watcher: &dyn Watcher) -> Laid<bool> {
        if !base.nodes().all(|node| self.keeps_whole(node)) {
            return Ok(false);
        }
        // The counter's own row has room for every k.
        let mut before = UBig::ZERO;
        for k in (self.first..=self.last).take_while(|_| !self.is(base)) {
            let now =
                estimate::integer(&at(base, self.name, &Expr::integer(k)), watcher)?.unsigned_abs();
            if now < before {
                return Ok(false);
            }
            before = now;
        }
        Ok(true)
    }
}

fn typed(node: &Expr) -> Option<&Number> {
    node.resolved()
        .literal()
        .filter(|number| number.form == Form::Decimal)
}
