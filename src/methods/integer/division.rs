//! `div` and `mod` of signed integers, from the quotient q and remainder r of their magnitudes.
//!
//! With unlike signs and r > 0, rounding down makes them q + 1 and |divisor| − r. The remainder
//! has the divisor's sign, as in a spreadsheet.

use crate::methods::layout::{Detail, Grid, Number};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::words::{Message, message};

pub(crate) fn quotient(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [a, b] = operation.integers(grid, [Need::INTEGER, Need::DIVISOR])?;
    Ok(grid.divide(a, b).0)
}

pub(crate) fn div(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [a, b] = operation.integers(grid, [Need::INTEGER, Need::DIVISOR])?;
    let (quotient, remainder) = grid.divide(a, b);
    if quotient.sign.is_none() {
        return Ok(quotient);
    }
    let down = format!("IF({},1,0)", rounds_down(remainder, b));
    let quotient = for_unlike_signs(grid, |grid| {
        let down = grid.short(message!(label_rounds_down), down, 1);
        grid.add_short(quotient, down, message!(label_rounded_down))
    });
    // A remainder means a divisor of 2 or more, so q + 1 is at most the dividend.
    Ok(grid.bounded(quotient, a.size))
}

pub(crate) fn modulo(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [a, b] = operation.integers(grid, [Need::INTEGER, Need::DIVISOR])?;
    let divisor = grid.divisor(b, Message::default());
    let (_, remainder) = grid.divide_by(a, divisor, a.size);
    Ok(with_sign_of_divisor(grid, remainder.signed(a.sign), b))
}

/// `remainder` mod `divisor`, where the remainder is already the smaller in magnitude.
pub(crate) fn with_sign_of_divisor(grid: &mut Grid, remainder: Number, divisor: Number) -> Number {
    if remainder.sign.or(divisor.sign).is_none() {
        return remainder;
    }
    for_unlike_signs(grid, |grid| {
        let other = grid.difference(divisor, remainder, message!(label_other_remainder));
        let unlike = rounds_down(remainder, divisor);
        let result = grid.select(
            &unlike,
            other,
            remainder.abs(),
            message!(label_signed_remainder),
        );
        result.signed(divisor.sign)
    })
}

/// A stage of bookkeeping, of which only the result stays in sight.
fn for_unlike_signs(grid: &mut Grid, lay: impl FnOnce(&mut Grid) -> Number) -> Number {
    grid.open_stage(message!(stage_unlike_signs));
    let result = grid.aside(|grid| grid.with_detail(Detail::Checked, lay));
    grid.in_sight(result)
}

fn rounds_down(remainder: Number, divisor: Number) -> String {
    let (a, b) = (remainder.sign(), divisor.sign());
    format!("AND({a}<>{b},{})", remainder.nonzero())
}
