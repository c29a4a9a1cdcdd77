//! The arithmetic of integers, fractions and decimals.

use super::domain::{Use, apart_from_zero};
use crate::expr::{Expr, Operator};
use crate::methods::layout::{Grid, Number};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::methods::value::Value;
use crate::methods::whole::{self, Direction, is_kept_exact};
use crate::words::message;

/// A number that stands alone.
pub(crate) fn number(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    Ok(operation.values(grid, [operation.usual()])?[0])
}

pub(crate) fn negate(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    Ok(number(grid, operation)?.negated(grid))
}

pub(crate) fn abs(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let mut x = number(grid, operation)?;
    x.top.number = grid.copy(
        x.top.number.abs(),
        x.top.number.width,
        message!(label_unsigned),
    );
    Ok(x)
}

pub(crate) fn add(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [a, b] = alike(grid, operation)?;
    Ok(a.plus(grid, b, message!(row_sum)))
}

pub(crate) fn subtract(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [a, b] = alike(grid, operation)?;
    Ok(a.minus(grid, b))
}

pub(crate) fn multiply(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [a, b] = alike(grid, operation)?;
    Ok(a.times(grid, b))
}

/// Both operands, divided out unless the result can be exact.
fn alike(grid: &mut Grid, operation: Operation) -> Laid<[Value; 2]> {
    let [a, b] = operation.values(grid, [operation.usual(); 2])?;
    let exact = a.is_exact() && b.is_exact() || is_kept_exact(grid, operation.expr)?;
    Ok([a, b].map(|x| if exact { x } else { x.fixed(grid).into() }))
}

pub(crate) fn divide(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [a, b] = operation.values(grid, [Need::OPERAND; 2])?;
    over(grid, a, b, operation.operands[1])
}

/// `a` divided by `b`, which is the value of `divisor`.
pub(super) fn over(grid: &mut Grid, a: Value, b: Value, divisor: &Expr) -> Laid<Value> {
    if b.is_exact() || (a.top.exactness().is_some() && is_kept_exact(grid, divisor)?) {
        let b = whole::exactly(grid, b, divisor)?;
        return Ok(a.over(grid, b, divisor));
    }
    let (b, least) = apart_from_zero(grid, b, divisor, Use::Divisor)?;
    Ok(a.fixed(grid).over(grid, b, least).into())
}

pub(crate) fn quotient(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    Ok(whole_quotient(grid, operation, Direction::TowardZero)?
        .0
        .into())
}

pub(crate) fn div(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    Ok(whole_quotient(grid, operation, Direction::Down)?.0.into())
}

/// a mod b = a − b × (a div b).
pub(crate) fn modulo(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let (quotient, [a, b]) = whole_quotient(grid, operation, Direction::Down)?;
    let multiple = b.times(grid, quotient.into());
    Ok(a.minus(grid, multiple))
}

/// The quotient, made whole, and the operands.
fn whole_quotient(
    grid: &mut Grid,
    operation: Operation,
    direction: Direction,
) -> Laid<(Number, [Value; 2])> {
    let [a, b] = operation.values(grid, [Need::OPERAND; 2])?;
    let (left, right) = (operation.operands[0], operation.operands[1]);
    let ratio = over(grid, a, b, right)?;
    let text = Expr::binary(Operator::Divide, left.clone(), right.clone());
    Ok((whole::rounded(grid, ratio, &text, direction), [a, b]))
}
