//! Finds the array expressions in which each row stands alone, such as `(A$1:A9=E9)*B$1:B9`.
//!
//! Their rows can be listed once, like the cells of a column. If one factor compares a range with
//! a value that changes from cell to cell, it becomes the condition to look rows up by.

use super::operand::within;
use crate::formula::{Expr, Family, Function, Op, Rect, Reference, SheetRef, Value};
use crate::sheet::{Address, Area};

/// A factor such as `A$1:A9=E9`.
pub(super) struct Condition<'a> {
    node: &'a Expr,
    pub(super) range: Area,
    pub(super) op: Op,
    pub(super) operand: &'a Expr,
}

pub(super) struct RowByRow<'a> {
    args: &'a [Expr],
    at: Address,
    pub(super) condition: Option<Condition<'a>>,
    /// What the rows are worked out from: ranges of one size, and single cells.
    pub(super) ranges: Vec<Area>,
    pub(super) cells: Vec<Area>,
}

impl<'a> RowByRow<'a> {
    /// With `adding`, the product of `args` is added up, so that a row that fails a test is 0.
    pub(super) fn of(args: &'a [Expr], at: Address, adding: bool) -> Option<Self> {
        let condition = args
            .iter()
            .filter(|_| adding)
            .find_map(|arg| condition(arg, at));
        let mut ranges = Vec::from_iter(condition.as_ref().map(|found| found.range));
        let (mut cells, mut alone) = (Vec::new(), true);
        let mut visit = |node: &Expr| {
            if condition
                .as_ref()
                .is_some_and(|found| std::ptr::eq(found.node, node))
            {
                return false;
            }
            alone &= match node {
                Expr::Ref(own) if own.last.is_some() => {
                    resolve(own, at).map(|a| ranges.push(a)).is_some()
                }
                Expr::Ref(own) => resolve(own, at).map(|area| cells.push(area)).is_some(),
                Expr::Call(Function::Row | Function::Column, args) => {
                    matches!(args[..], [Expr::Ref(_)])
                }
                Expr::Call(function, args) => {
                    let family = function.family();
                    family != Family::Places && !(0..args.len()).any(|i| function.takes_range(i))
                }
                other => !matches!(other, Expr::Array(_) | Expr::Local(_)),
            };
            alone
        };
        args.iter().for_each(|arg| arg.descend(&mut visit));
        let size = |range: &Area| (range.rect.height(), range.rect.width());
        let first = size(ranges.first()?);
        let alike = ranges.iter().all(|range| size(range) == first);
        (alone && alike).then_some(Self {
            args,
            at,
            condition,
            ranges,
            cells,
        })
    }

    /// Whether the argument `index` has the condition, without which it may be a single value.
    pub(super) fn is_tested(&self, index: usize) -> bool {
        let has = |found: &Condition| self.args[index].has(|node| std::ptr::eq(node, found.node));
        self.condition.as_ref().is_some_and(has)
    }

    /// The arguments for `part` of the ranges alone, as if the condition held.
    pub(super) fn narrowed(&self, part: Rect) -> Vec<Expr> {
        let mut narrow = |node: &Expr| match node {
            _ if self
                .condition
                .as_ref()
                .is_some_and(|found| std::ptr::eq(found.node, node)) =>
            {
                Some(Expr::Literal(Value::Bool(true)))
            }
            Expr::Ref(own) if own.last.is_some() => {
                let area = within(resolve(own, self.at)?, part);
                Some(Expr::Ref(Reference::absolute(
                    SheetRef::Index(area.sheet),
                    area.rect,
                )))
            }
            _ => None,
        };
        self.args
            .iter()
            .map(|arg| arg.rewrite(&mut narrow))
            .collect()
    }
}

pub(super) fn resolve(reference: &Reference, at: Address) -> Option<Area> {
    let (sheet, rect) = (reference.sheet_from(at.sheet), reference.rect(at.pos)?);
    Some(Area { sheet, rect })
}

/// The first factor of `expr` that compares a range with something that moves with the formula.
fn condition(expr: &Expr, at: Address) -> Option<Condition<'_>> {
    let (first, rest) = match expr {
        Expr::Paren(inner) | Expr::Negate(inner) => return condition(inner, at),
        Expr::Chain(first, rest) => (&**first, &rest[..]),
        _ => return None,
    };
    if rest.iter().all(|(op, _)| *op == Op::Multiply) {
        let mut factors = [first]
            .into_iter()
            .chain(rest.iter().map(|(_, factor)| factor));
        return factors.find_map(|factor| condition(factor, at));
    }
    let (range, op, operand) = match (first, rest) {
        (Expr::Ref(range), [(op, operand)]) if range.last.is_some() => (range, *op, operand),
        (operand, [(op, Expr::Ref(range))]) if range.last.is_some() => {
            (range, mirrored(*op), operand)
        }
        _ => return None,
    };
    if matches!(operand.bare(), Expr::Ref(other) if other.last.is_some()) {
        return None;
    }
    let moves = operand.has(|node| match node {
        Expr::Ref(own) => own.first.row.is_relative() || own.first.col.is_relative(),
        other => matches!(other, Expr::Call(Function::Row | Function::Column, _)),
    });
    let range = resolve(range, at)?;
    (op.is_comparison() && moves).then_some(Condition {
        node: expr,
        range,
        op,
        operand,
    })
}

fn mirrored(op: Op) -> Op {
    match op {
        Op::Less => Op::Greater,
        Op::LessOrEqual => Op::GreaterOrEqual,
        Op::Greater => Op::Less,
        Op::GreaterOrEqual => Op::LessOrEqual,
        other => other,
    }
}
