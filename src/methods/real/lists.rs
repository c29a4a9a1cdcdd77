//! The product, least and greatest of a list.

use std::iter::repeat;

use crate::methods::fixed::{Fixed, any};
use crate::methods::layout::{Detail, Grid};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::methods::value::{Value, times_whole};
use crate::methods::whole::is_kept_exact;
use crate::words::{Message, message};

/// Past so many digits in all their denominators, fractions are divided out unless they have to
/// stay exact.
pub(super) const LONGEST_DENOMINATORS: f64 = 400.0;

/// Every number of a list may be retyped as long as the longest, and with as many places.
pub(super) fn widest(operation: Operation) -> Need {
    let typed = operation
        .operands
        .iter()
        .filter_map(|operand| operand.literal());
    typed.fold(operation.usual(), |need, typed| Need {
        digits: need
            .digits
            .max((typed.digits.len() as i64 + typed.exponent).max(0) as u64),
        places: need.places.max((-typed.exponent).max(0) as u64),
        fractional: need.fractional || typed.exponent < 0,
        ..need
    })
}

/// The operands, divided out unless the result can be exact with denominators of `longest` digits.
pub(super) fn alike(
    grid: &mut Grid,
    operation: Operation,
    need: Need,
    longest: f64,
) -> Laid<Vec<Value>> {
    let values = operation.list(grid, repeat(need))?;
    let below: f64 = values
        .iter()
        .filter_map(|x| Some(x.bottom?.size.log10()))
        .sum();
    let is_short = below <= longest && values.iter().all(|x| x.is_exact());
    if is_short || is_kept_exact(grid, operation.expr)? {
        return Ok(values);
    }
    Ok(values.iter().map(|x| x.fixed(grid).into()).collect())
}

pub(crate) fn product(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let factors = alike(grid, operation, operation.usual(), LONGEST_DENOMINATORS)?;
    in_turn(grid, factors, |grid, product, x| product.times(grid, x))
}

pub(crate) fn min(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let values = operation.list(grid, repeat(widest(operation)))?;
    let label = message!(label_least_so_far);
    in_turn(grid, values, |grid, a, b| pick(grid, [a, b], "<", &label))
}

pub(crate) fn max(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let values = operation.list(grid, repeat(widest(operation)))?;
    let label = message!(label_greatest_so_far);
    in_turn(grid, values, |grid, a, b| pick(grid, [a, b], ">", &label))
}

/// Joins each value to the result of those before it. The parser allows no empty list.
pub(super) fn in_turn(
    grid: &mut Grid,
    values: Vec<Value>,
    join: impl Fn(&mut Grid, Value, Value) -> Value,
) -> Laid<Value> {
    values[1..].iter().try_fold(values[0], |so_far, &next| {
        let joined = join(grid, so_far, next);
        grid.check().map(|()| joined)
    })
}

/// `a` if a − b stands in the `relation` to 0, else `b`.
///
/// Errors can only cause the wrong choice between two values that are within the error of their
/// difference. So that is added to the result's, and the result is exact only if the choice is sure.
fn pick(grid: &mut Grid, [a, b]: [Value; 2], relation: &str, label: &Message) -> Value {
    let first = times_whole(grid, a.top, b.bottom, message!(label_first_expanded));
    let second = times_whole(grid, b.top, a.bottom, message!(label_second_expanded));
    let mut gap = None;
    let order = if a.is_exact() && b.is_exact() {
        let places = first.places.max(second.places);
        let [x, y] = [first, second].map(|x| x.at(grid, places).number);
        let magnitudes = grid.with_detail(Detail::Checked, |grid| grid.compare(x, y));
        format!("IF({0}={1},{0}*{magnitudes},{0})", x.sign(), y.sign())
    } else {
        gap.insert(first.minus(grid, second, message!(row_difference)))
            .number
            .sign()
    };
    let stays = format!("{order}{relation}=0");
    let mut top = Fixed::select(grid, &stays, a.top, b.top, label.clone());
    if let Some(gap) = gap {
        let clear = gap
            .rough()
            .cut(grid, gap.error.places() - 1)
            .number
            .nonzero();
        let exact = any([gap.exactness(), Some(clear)]).and_then(|sure| top.exact_and(sure));
        top = Fixed::within(top.number, top.places, top.error + gap.error).flagged(grid, exact);
    }
    let bottom = a.bottom.or(b.bottom).map(|_| {
        let [x, y] = [a, b].map(|x| {
            x.bottom
                .unwrap_or_else(|| grid.constant(1, message!(row_one)))
        });
        grid.select(&stays, x, y, message!(label_denominator))
    });
    Value::new(top, bottom).at_most(a.most.max(b.most))
}
