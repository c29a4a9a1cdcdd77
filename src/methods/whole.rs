//! From real numbers back to exact and whole ones.

use super::estimate;
use super::fixed::{Fixed, all, is_zero};
use super::layout::{Grid, Number};
use super::plan::{Laid, PlanError, lasting_name};
use super::value::Value;
use crate::direct;
use crate::expr::Expr;
use crate::sheet::Trouble;
use crate::words::message;

/// A value that has to be exact may be retyped into one with so many more places.
const SPARE_PLACES: i64 = 4;

/// Whether the answer may depend on `expr` coming out exactly, as it does for these inputs.
pub(super) fn is_kept_exact(grid: &Grid, expr: &Expr) -> Laid<bool> {
    Ok(grid.precision.exact && direct::exact(expr, grid.watcher)?.is_some())
}

/// `value`, which is that of `expr`, with `status` reporting it unless it is a whole number.
pub(super) fn integer(grid: &mut Grid, value: Value, expr: &Expr) -> Laid<Number> {
    let value = exactly(grid, value, expr)?;
    let (number, is_whole) = cut(grid, value, expr, true);
    if value.bottom.is_some() || value.top.places > 0 {
        let name = &lasting_name(expr, grid.request);
        grid.add_proviso(expr, message!(need_while_whole, name));
        grid.require(is_whole, Trouble::OutOfRange, message!(need_whole, name));
    }
    Ok(number)
}

/// `value`, which is that of `expr`, with `status` reporting it unless it came out exactly.
pub(super) fn exactly(grid: &mut Grid, value: Value, expr: &Expr) -> Laid<Value> {
    if value.is_exact() {
        return Ok(value);
    }
    let places = estimate::places_needed(expr, grid.watcher)? + SPARE_PLACES;
    let top = value.top.known_to(grid, places).cut(grid, places);
    let exact = top.exactness().ok_or_else(|| PlanError::no_grid(expr))?;
    let name = &lasting_name(expr, grid.request);
    grid.add_proviso(expr, message!(need_while_exact, name, places));
    grid.require(exact, Trouble::TooClose, message!(need_exact, name, places));
    Ok(value.with(Fixed::exact(top.number, top.places)))
}

/// `value` cut toward zero, and the condition that nothing was cut. That is only proved for a value
/// near 0 without `toward_zero`.
pub(super) fn cut(
    grid: &mut Grid,
    value: Value,
    expr: &Expr,
    toward_zero: bool,
) -> (Number, String) {
    let places = match value.is_exact() {
        true => value.top.places.max(0),
        false => value.top.places.max(grid.guard_digits() + 2),
    };
    let (quotient, remainder) = value.divided(grid, places);
    if !value.is_exact() {
        let detail = message!(need_whole_part, name = lasting_name(expr, grid.request));
        quotient.prove_places(grid, 0, toward_zero, value.top.exactness(), detail);
    }
    let is_whole = all([quotient.ends_by(grid, 0)]
        .into_iter()
        .chain(remainder.map(is_zero)));
    (quotient.whole_part(grid), is_whole)
}

/// Which way a value is made whole.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Direction {
    Down,
    Up,
    TowardZero,
    AwayFromZero,
    /// A half goes away from zero.
    Nearest,
}

/// `value`, which is that of `expr`, made whole. Its magnitude is cut, and then grows by 1 or not.
pub(super) fn rounded(grid: &mut Grid, value: Value, expr: &Expr, direction: Direction) -> Number {
    if direction == Direction::Nearest {
        let half = Fixed::exact(grid.constant(5, message!(label_half)), 1);
        let raised =
            value
                .with(value.top.abs())
                .plus(grid, half.into(), message!(label_half_added));
        return cut(grid, raised, expr, true)
            .0
            .signed(value.top.number.sign);
    }
    let (number, is_whole) = cut(grid, value, expr, direction == Direction::TowardZero);
    let side = match (direction, number.sign) {
        (Direction::Down, Some(sign)) => Some(format!("{sign}<0")),
        (Direction::Up, Some(sign)) => Some(format!("{sign}>0")),
        (Direction::Up | Direction::AwayFromZero, _) => None,
        _ => return number,
    };
    let grows = all(side.into_iter().chain([format!("NOT({is_whole})")]));
    let grows = grid.short(message!(label_one_further), format!("IF({grows},1,0)"), 1);
    grid.add_short(number, grows, message!(label_made_whole))
}
