//! Expressions that are not integers: exact fractions where possible, else digits with an error
//! bound. One stage, or a few, for each operation.

mod bernoulli;
mod call;
mod estimate;
mod fraction;
mod notes;
mod operand;
mod power;
mod rational_power;
mod sum;
#[cfg(test)]
mod tests;
mod whole;
mod write;

pub(super) use fraction::Real;
pub(super) use whole::integer_operand;

use super::constants::constant;
use super::fixed::Precision;
use super::integer::name;
use super::layout::Grid;
use super::{Plan, PlanError, Radix, Request, integer};
use crate::direct;
use crate::expr::{Expr, Kind, Operator};
use crate::watch::Watcher;
use operand::{Room, apart_from_zero, operands};
use write::Aim;

/// Errors fall in step with the working places, so a second layout is nearly always the last.
const MOST_LAYOUTS: u32 = 12;

/// Lays out `expr` with more and more places, until its error bound is small enough.
pub(super) fn plan(
    expr: &Expr,
    request: &Request,
    radix: Radix,
    watcher: &dyn Watcher,
) -> Result<Plan, PlanError> {
    sum::refuse_long(expr, watcher)?;
    let aim = Aim::of(expr, &request.style, watcher)?;
    let mut places = aim.first_places(expr);
    for layout in 0..MOST_LAYOUTS {
        let mut grid = Grid::new(expr, request, radix, watcher);
        grid.precision = Precision {
            places: grid.whole_cells(places + grid.guard_digits()),
            exact: aim.is_exact() || request.guard > 0,
            ..Precision::default()
        };
        let value = lay(&mut grid, expr)?;
        aim.write(&mut grid, expr, value)?;
        grid.check()?;
        if grid.precision.shortfall == 0 {
            grid.notes = notes::of(expr, request.method, radix);
            return grid.finish();
        }
        let more = grid.precision.shortfall << layout.saturating_sub(3);
        places = grid.precision.places - grid.guard_digits() + more;
    }
    Err(PlanError::no_grid(expr))
}

fn lay(grid: &mut Grid, expr: &Expr) -> Result<Real, PlanError> {
    let value = match &expr.kind {
        Kind::Number(_) => operands(grid, expr, [(expr, Room::OPERAND)])?[0],
        _ if integer::is_integer(expr, grid.watcher)? => integer::lay(grid, expr)?.into(),
        Kind::Constant(name) => constant(grid, *name)?.into(),
        Kind::Negate(operand) => {
            let [value] = operands(grid, expr, [(operand, Room::OPERAND)])?;
            value.negated(grid)
        }
        Kind::Binary(operator, a, b) => binary(grid, expr, *operator, a, b)?,
        Kind::Call(function, arguments) => call::lay(grid, expr, *function, arguments)?,
        Kind::Sum {
            variable,
            from,
            to,
            term,
        } => sum::lay(grid, expr, variable, [from, to], term)?,
        Kind::Variable(_) | Kind::Input(_) => return Err(PlanError::no_grid(expr)),
    };
    grid.check()?;
    // A denominator is only worth keeping over a numerator that is exact.
    if value.bottom.is_some() && !value.is_exact() && !is_kept_exact(grid, expr)? {
        return Ok(value.fixed(grid).into());
    }
    Ok(value)
}

/// Whether the answer may depend on `expr` coming out exactly, as it does for these inputs.
fn is_kept_exact(grid: &Grid, expr: &Expr) -> Result<bool, PlanError> {
    Ok(grid.precision.exact && direct::exact(expr, grid.watcher)?.is_some())
}

fn binary(
    grid: &mut Grid,
    expr: &Expr,
    operator: Operator,
    left: &Expr,
    right: &Expr,
) -> Result<Real, PlanError> {
    match operator {
        Operator::Power => return power::power(grid, expr, left, right),
        Operator::Div | Operator::Mod => return whole::division(grid, expr, left, right),
        _ => {}
    }
    let [mut a, mut b] = operands(grid, expr, [(left, Room::OPERAND), (right, Room::OPERAND)])?;
    if operator == Operator::Divide {
        return divide(grid, a, b, right);
    }
    if !(a.is_exact() && b.is_exact() || is_kept_exact(grid, expr)?) {
        (a, b) = (a.fixed(grid).into(), b.fixed(grid).into());
    }
    Ok(match operator {
        Operator::Multiply => a.times(grid, b),
        Operator::Subtract => a.minus(grid, b),
        _ => a.plus(grid, b, "sum"),
    })
}

/// `a` divided by `b`, which is the value of `divisor`.
fn divide(grid: &mut Grid, a: Real, b: Real, divisor: &Expr) -> Result<Real, PlanError> {
    if b.is_exact() || (a.top.exactness().is_some() && is_kept_exact(grid, divisor)?) {
        let b = whole::exactly(grid, b, divisor)?;
        return Ok(a.over(grid, b, &name(divisor)));
    }
    let (b, least) = apart_from_zero(grid, b, divisor, operand::Use::Divisor)?;
    Ok(a.fixed(grid).over(grid, b, least).into())
}
