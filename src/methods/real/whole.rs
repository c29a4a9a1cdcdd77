//! From real numbers back to exact and whole ones: `trunc`, `div`, `mod`, and the operands of
//! integer functions.

use super::operand::{Room, operands};
use super::{Real, estimate, name};
use crate::expr::{Expr, Kind, Operator};
use crate::methods::PlanError;
use crate::methods::fixed::{Fixed, all, is_zero};
use crate::methods::layout::{Grid, Number, Trouble};

/// A value that has to be exact may be retyped into one with so many more places.
const SPARE_PLACES: i64 = 4;

/// Lays out an operand whose value is whole, though its parts are not.
pub(crate) fn integer_operand(grid: &mut Grid, expr: &Expr) -> Result<Number, PlanError> {
    let outer = std::mem::replace(&mut grid.precision.exact, true);
    let value = super::lay(grid, expr);
    grid.precision.exact = outer;
    integer(grid, value?, expr)
}

/// `value`, which is that of `expr`, with `status` reporting it unless it is a whole number.
pub(super) fn integer(grid: &mut Grid, value: Real, expr: &Expr) -> Result<Number, PlanError> {
    let value = exactly(grid, value, expr)?;
    let (number, is_whole) = cut(grid, value, expr, true);
    if value.bottom.is_some() || value.top.places > 0 {
        let name = name(expr);
        grid.add_proviso(expr, &format!("as long as {name} is a whole number"));
        grid.require(
            is_whole,
            Trouble::OutOfRange,
            &format!("{name} must be a whole number"),
        );
    }
    Ok(number)
}

/// `value`, which is that of `expr`, with `status` reporting it unless it came out exactly.
pub(super) fn exactly(grid: &mut Grid, value: Real, expr: &Expr) -> Result<Real, PlanError> {
    if value.is_exact() {
        return Ok(value);
    }
    let places = estimate::places_needed(expr, grid.watcher)? + SPARE_PLACES;
    let top = value.top.known_to(grid, places).cut(grid, places);
    let exact = top.exactness().ok_or_else(|| PlanError::no_grid(expr))?;
    let words = format!("{} comes out exactly in {places} places", name(expr));
    grid.add_proviso(expr, &format!("as long as {words}"));
    grid.require(
        exact,
        Trouble::TooClose,
        &format!("this grid only works if {words}"),
    );
    Ok(value.with(Fixed::exact(top.number, top.places)))
}

/// `value` cut toward zero, and the condition that nothing was cut. That is only proved for a value
/// near 0 without `toward_zero`.
pub(super) fn cut(
    grid: &mut Grid,
    value: Real,
    expr: &Expr,
    toward_zero: bool,
) -> (Number, String) {
    let places = match value.is_exact() {
        true => value.top.places.max(0),
        false => value.top.places.max(grid.guard_digits() + 2),
    };
    let (quotient, remainder) = value.divided(grid, places);
    if !value.is_exact() {
        let detail = format!("the whole part of {} is not certain", name(expr));
        quotient.prove_places(grid, 0, toward_zero, value.top.exactness(), &detail);
    }
    let is_whole = all([quotient.ends_by(grid, 0)]
        .into_iter()
        .chain(remainder.map(is_zero)));
    (quotient.whole_part(grid), is_whole)
}

/// `div`, `mod` or `QUOTIENT`. a mod b = a − b × (a div b).
pub(super) fn division(
    grid: &mut Grid,
    expr: &Expr,
    left: &Expr,
    right: &Expr,
) -> Result<Real, PlanError> {
    let [a, b] = operands(grid, expr, [(left, Room::OPERAND), (right, Room::OPERAND)])?;
    let ratio = super::divide(grid, a, b, right)?;
    let text = Expr::binary(Operator::Divide, left.clone(), right.clone());
    let Kind::Binary(operator, ..) = expr.kind else {
        return Ok(cut(grid, ratio, &text, true).0.into());
    };
    let (mut quotient, is_whole) = cut(grid, ratio, &text, false);
    if let Some(sign) = quotient.sign {
        let down = format!("IF(AND({sign}<0,NOT({is_whole})),1,0)");
        let down = grid.short("negative and inexact?", down, 1);
        quotient = grid.add_short(quotient, down, "quotient, rounded down");
    }
    if operator == Operator::Div {
        return Ok(quotient.into());
    }
    let multiple = b.times(grid, quotient.into());
    Ok(a.minus(grid, multiple))
}
