//! `div` and `mod` of signed numbers, from the quotient q and remainder r of their magnitudes.
//!
//! With unlike signs and r > 0, rounding down makes them q + 1 and |divisor| − r. The remainder
//! has the divisor's sign, as in a spreadsheet.

use crate::methods::layout::{Detail, Grid, Number};

pub(super) fn floor_quotient(grid: &mut Grid, a: Number, b: Number) -> Number {
    let (quotient, remainder) = grid.divide(a, b);
    if quotient.sign.is_none() {
        return quotient;
    }
    grid.stage("If the signs differ", "符号が異なる場合");
    let down = format!("IF({},1,0)", rounds_down(remainder, b));
    let down = grid.short("negative and inexact?", down, 1);
    let quotient = grid.with_detail(Detail::Checked, |grid| {
        grid.add_short(quotient, down, "quotient, rounded down")
    });
    // A remainder means a divisor of 2 or more, so q + 1 is at most the dividend.
    grid.bounded(quotient, a.size)
}

pub(super) fn modulo(grid: &mut Grid, a: Number, b: Number) -> Number {
    let divisor = grid.divisor(b, "");
    let (_, remainder) = grid.divide_by(a, divisor, a.size);
    with_sign_of_divisor(grid, remainder.signed(a.sign), b)
}

/// `remainder` mod `divisor`, where the remainder is already the smaller in magnitude.
pub(super) fn with_sign_of_divisor(grid: &mut Grid, remainder: Number, divisor: Number) -> Number {
    if remainder.sign.or(divisor.sign).is_none() {
        return remainder;
    }
    grid.stage("If the signs differ", "符号が異なる場合");
    grid.with_detail(Detail::Checked, |grid| {
        let other = grid.difference(divisor, remainder, "divisor − remainder");
        let unlike = rounds_down(remainder, divisor);
        let result = grid.select(&unlike, other, remainder.abs(), "unlike signs?; result");
        result.signed(divisor.sign)
    })
}

fn rounds_down(remainder: Number, divisor: Number) -> String {
    let (a, b) = (remainder.sign(), divisor.sign());
    format!("AND({a}<>{b},{})", remainder.nonzero())
}
