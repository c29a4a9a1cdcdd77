//! Rounding to places or to a step, and the sign. Each gives an exact value.
//!
//! To round to n places, the point moves n to the right, the number is made whole, and the point
//! moves back: 2.718 → 271.8 → 272 → 2.72. Where the number has an error, its guard digits must prove
//! the whole part, as they prove the last digit of an answer.

use dashu_base::UnsignedAbs;

use super::arithmetic::over;
use super::domain::{Use, apart_from_zero};
use crate::expr::{Expr, Operator};
use crate::methods::estimate;
use crate::methods::fixed::{Fixed, any, size};
use crate::methods::layout::{Bound, Grid};
use crate::methods::limits::Limit;
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, PlanError, lasting_name};
use crate::methods::value::Value;
use crate::methods::whole::{Direction, rounded};
use crate::sheet::Trouble;
use crate::words::message;

/// The places may be retyped up to this many, on either side of the point.
const USUAL_PLACES: u32 = 8;

pub(crate) fn round(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    to_places(grid, operation, Direction::Nearest)
}

pub(crate) fn roundup(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    to_places(grid, operation, Direction::AwayFromZero)
}

pub(crate) fn trunc(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    to_places(grid, operation, Direction::TowardZero)
}

pub(crate) fn floor(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    to_step(grid, operation, Direction::Down)
}

pub(crate) fn ceil(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    to_step(grid, operation, Direction::Up)
}

pub(crate) fn sign(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [x] = operands(grid, operation, [Need::ARGUMENT])?;
    let mut top = x.top;
    if !x.is_exact() {
        top = apart_from_zero(grid, top.into(), operation.operands[0], Use::Steep)?.0;
    }
    let one = grid.short(
        message!(label_nonzero),
        format!("IF({},1,0)", top.number.nonzero()),
        1,
    );
    Ok(grid
        .spread(one, message!(row_result))
        .signed(top.number.sign)
        .into())
}

/// The result is exact even if the operand is not. So a fraction too long to lie on a boundary, such
/// as (1 + 1/1000)^1000, is divided out, unless that has been too close to call.
fn operands<const N: usize>(
    grid: &mut Grid,
    operation: Operation,
    needs: [Need; N],
) -> Laid<[Value; N]> {
    let outer = grid.precision.exact;
    if outer && grid.request.guard == 0 {
        grid.precision.exact = !estimate::is_long_fraction(operation.operands[0], grid.watcher)?;
    }
    let values = operation.values(grid, needs);
    grid.precision.exact = outer;
    values
}

fn to_whole(grid: &mut Grid, operation: Operation, direction: Direction) -> Laid<Value> {
    let [x] = operands(grid, operation, [Need::ARGUMENT])?;
    let whole = rounded(grid, x, operation.operands[0], direction);
    Ok(grid.copy(whole, whole.width, message!(row_result)).into())
}

fn to_places(grid: &mut Grid, operation: Operation, direction: Direction) -> Laid<Value> {
    let [argument, places] = operation.operands[..] else {
        return to_whole(grid, operation, direction);
    };
    let now = estimate::integer(places, grid.watcher)?;
    let most =
        u32::try_from((&now).unsigned_abs()).map_err(|_| PlanError::TooMuchWork(Limit::Cells))?;
    let need = Need::INTEGER
        .up_to(most.max(USUAL_PLACES).into())
        .signed(now <= USUAL_PLACES.into());
    let [x, n] = operands(grid, operation, [Need::ARGUMENT, need])?;
    let (n, count) = (
        n.top.number,
        grid.gather(n.top.number, message!(row_in_one_cell)),
    );
    let most = count.most as i64;
    let least = if n.sign.is_some() { -most } else { 0 };
    let n = grid.value(message!(label_places), format!("{}*{count}", n.sign()));

    // The point stays in one column for every n, so the digits only ever move to the left.
    let (longest, label) = (
        x.top.number.size.shifted(most - least),
        message!(label_point_moved),
    );
    let top = Fixed {
        number: grid.shift_live(x.top.number, format!("{n}+{}", -least), longest, label),
        places: x.top.places - least,
        error: x.top.error * Bound::ten_to(most),
        ..x.top
    };
    let moved = Value {
        top,
        most: x.most * Bound::ten_to(most),
        ..x
    };
    let whole = rounded(grid, moved, &times_ten_to(argument, places), direction);
    let largest = size(x.most + x.top.error + Bound::unit(least), most);
    let label = message!(label_point_back, most);
    Ok(Fixed::exact(
        grid.shift_live(whole, format!("{most}-{n}"), largest, label),
        most,
    )
    .into())
}

/// What `status` calls the number whose whole part is in doubt.
fn times_ten_to(x: &Expr, n: &Expr) -> Expr {
    let power = Expr::binary(Operator::Power, Expr::integer(10), n.clone());
    Expr::binary(Operator::Multiply, x.clone(), power)
}

/// step × (x/step, made whole), with a spreadsheet's rules for a step that is 0 or negative.
fn to_step(grid: &mut Grid, operation: Operation, direction: Direction) -> Laid<Value> {
    let [argument, step] = operation.operands[..] else {
        return to_whole(grid, operation, direction);
    };
    let [x, by] = operands(grid, operation, [Need::ARGUMENT; 2])?;
    let (above, zero) = (x.top.number, by.top.exactly_zero());
    if let Some(zero) = zero.as_ref().filter(|_| direction == Direction::Down) {
        let defined = any([Some(format!("NOT({zero})")), x.top.exactly_zero()]).unwrap_or_default();
        grid.require(
            defined,
            Trouble::DivisionByZero,
            message!(need_nonzero, name = lasting_name(step, grid.request)),
        );
    }
    // A step of 0 divides as 1, and then multiplies the result away.
    let divisor = Value::new(by.top.or_exactly(grid, 1, zero), by.bottom);
    let steps = over(grid, x, divisor, step)?;
    let text = Expr::binary(Operator::Divide, argument.clone(), step.clone());
    let steps = rounded(grid, steps, &text, direction);
    if by.top.number.sign.is_some() {
        let defined = format!(
            "NOT(AND({},{}>0,{}))",
            by.top.number.negative(),
            above.sign(),
            above.nonzero()
        );
        grid.require(defined, Trouble::OutOfRange, message!(need_positive_step));
    }
    Ok(by.times(grid, steps.into()))
}
