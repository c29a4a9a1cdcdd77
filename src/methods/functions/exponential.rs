//! 10^t = 10^k × exp(f ln 10), where k is t rounded down and f = t − k; exp(x) = 10^(x/ln 10).
//!
//! exp(r) is the Taylor series at r/2^h, squared h times. The power of ten only moves digits.

use super::halve;
use crate::expr::{Constant, Expr};
use crate::methods::PlanError;
use crate::methods::constants::constant;
use crate::methods::fixed::{Bound, Fixed, Ratio, power_series, size};
use crate::methods::integer::name;
use crate::methods::layout::{Cell, Grid, Number, Size, Trouble};

/// A k with more digits counts as ±10^9: too large for any grid, or too small to leave a digit.
const EXPONENT_DIGITS: u32 = 9;

/// The largest power of ten that the grid makes room for in the value of `expr`.
#[derive(Clone, Copy)]
pub(crate) struct Ceiling<'a> {
    pub(crate) expr: &'a Expr,
    pub(crate) exponent: i64,
}

pub(crate) fn exp(grid: &mut Grid, x: Fixed, ceiling: Ceiling) -> Result<Fixed, PlanError> {
    let ln10 = constant(grid, Constant::Ln10)?;
    grid.stage(
        "exp(x) = 10^t, with t = x/ln10",
        "exp(x) = 10^t、t = x/ln10",
    );
    let t = x.over(grid, ln10, Bound::of(2.3024));
    exp10(grid, t, ceiling)
}

pub(crate) fn exp10(grid: &mut Grid, t: Fixed, ceiling: Ceiling) -> Result<Fixed, PlanError> {
    let ln10 = constant(grid, Constant::Ln10)?;
    grid.stage(
        "t = k + f, with k whole and f from 0 to 1",
        "t を整数 k と端数 f に分ける",
    );
    let t = t.known_to(grid, 4);
    let places = grid.places_for(t);
    let t = t.at(grid, places);
    let (k, f) = round_down(grid, t);
    let reach = 10f64.powf(t.magnitude().log10()) as i64;
    if ceiling.exponent < reach {
        let (name, above) = (name(ceiling.expr), ceiling.exponent + 1);
        grid.add_proviso(
            ceiling.expr,
            &format!("as long as {name} stays below 1e{above}"),
        );
        let detail = format!("{name} must stay below 1e{above}");
        grid.require(format!("{k}<{above}"), Trouble::TooLarge, &detail);
    }
    let r = f.cut_product(grid, ln10, places, "f × ln10");
    let r = r.at_most(grid, Bound::of(2.3027));
    let digits = of_small(grid, r, places)?;

    grid.stage("Times 10^k", "10^k 倍する");
    let digits = digits.or_exactly(grid, 1, f.exactly_zero());
    let most = ceiling.exponent.min(reach);
    let scaled = digits.times_ten_to(most);
    let places = grid.whole_cells(scaled.places);
    let by = format!("{k}{:+}", places - digits.places);
    let size = size(scaled.magnitude(), places);
    let number = grid.shift_live(digits.number, by, size, "result");
    let power = Fixed::within(number, places, scaled.error + Bound::unit(places));
    Ok(power.flagged(grid, digits.exact_and(format!("{k}>={}", -places))))
}

/// A cell with `t` rounded down, and what is left, which is not negative.
fn round_down(grid: &mut Grid, t: Fixed) -> (Cell, Fixed) {
    let whole = t.whole_part(grid);
    let count = in_one_cell(grid, whole.abs());
    let fraction = t.fraction_part(grid);
    let Some(sign) = t.number.sign else {
        return (grid.value("k", count), fraction);
    };
    let down = format!("AND({sign}<0,{})", fraction.number.nonzero());
    let k = grid.value("k", format!("{sign}*{count}-IF({down},1,0)"));
    let one = Fixed::integer(grid, 1).at(grid, t.places);
    let rest = grid.difference(one.number, fraction.number, "1 − the fraction");
    let number = grid.select(&down, rest, fraction.number, "rounded down?; f");
    (k, Fixed { number, ..fraction })
}

fn in_one_cell(grid: &mut Grid, whole: Number) -> String {
    let size = Size::digits(EXPONENT_DIGITS.into());
    let low = grid.bounded(whole, size);
    let count = grid.gather(low, "whole part");
    if whole.size <= size {
        return count.to_string();
    }
    let high = grid.shift(whole, -i64::from(EXPONENT_DIGITS));
    format!(
        "IF({},{},{count})",
        high.nonzero(),
        10u64.pow(EXPONENT_DIGITS)
    )
}

/// exp(`r`), for r from 0 to ln 10.
fn of_small(grid: &mut Grid, r: Fixed, places: i64) -> Result<Fixed, PlanError> {
    let (y, halvings) = halve(grid, r, 0.8);
    grid.stage("exp(y) = 1 + y(1 + y/2 (1 + y/3 (…)))", "");
    let mut power = power_series(grid, y, places, false, |n| Ratio {
        times: 1,
        over: [n, 1],
    })?;
    grid.stage(
        format!("Square {halvings} times"),
        format!("{halvings} 回 2 乗する"),
    );
    for left in (0..halvings).rev() {
        power = power.known_to(grid, 2);
        power = power.cut_product(grid, power, places, "square");
        // The true r is within its error, a few units of the fourth place, of ln 10 at most.
        power = power.at_most(grid, Bound::from_log10(1.001 * 0.5f64.powi(left as i32)));
        grid.check()?;
    }
    Ok(power)
}
