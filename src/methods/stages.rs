//! Walks the bound expression, and has each operation laid out in a stage or a few.

use super::dispatch::{Way, way};
use super::estimate;
use super::layout::Grid;
use super::operand::Operation;
use super::plan::{Laid, PlanError};
use super::value::Value;
use super::whole::is_kept_exact;
use crate::expr::{Expr, Kind, Operator};
use crate::watch::Watcher;

/// Whether `expr` is made of integers by operations that give integers.
pub(super) fn is_integer(expr: &Expr, watcher: &dyn Watcher) -> Laid<bool> {
    let gives_integer = |node: &Expr| match node.literal() {
        Some(number) => number.exponent >= 0,
        None => !matches!(way(node).0, Way::Real(_) | Way::NoGrid),
    };
    if !expr.nodes().all(gives_integer) {
        return Ok(false);
    }
    // Innermost first, so that each exponent is known to be an integer.
    for node in expr.nodes().collect::<Vec<_>>().into_iter().rev() {
        if let Kind::Binary(Operator::Power, _, exponent) = &node.kind
            && estimate::integer(exponent, watcher)? < 0.into()
        {
            return Ok(false);
        }
    }
    Ok(true)
}

pub(super) fn lay(grid: &mut Grid, expr: &Expr) -> Laid<Value> {
    let operands = &expr
        .literal()
        .map_or_else(|| expr.children(), |_| vec![expr]);
    let of_integers = is_integer(expr, grid.watcher)?;
    let operation = Operation {
        expr,
        operands,
        of_integers,
        lay: &lay,
    };
    let value = match way(expr) {
        (Way::Integer(method), _) => method(grid, operation)?.into(),
        (Way::Either(method, _), _) if of_integers => method(grid, operation)?.into(),
        (Way::Real(method) | Way::Any(method) | Way::Either(_, method), _) => {
            method(grid, operation)?
        }
        (Way::NoGrid, reason) => return Err(PlanError::NoGrid(reason)),
    };
    grid.check()?;
    // A denominator is only worth keeping over a numerator that is exact.
    if value.bottom.is_some() && !value.is_exact() && !is_kept_exact(grid, expr)? {
        return Ok(value.fixed(grid).into());
    }
    Ok(value)
}
