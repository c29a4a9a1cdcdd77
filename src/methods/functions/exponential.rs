//! 10^t = 10^k × exp(f ln 10), where k is t rounded down and f = t − k; exp(x) = 10^(x/ln 10).
//!
//! exp(r) is the Taylor series at r/2^h, squared h times. The power of ten only moves digits.

use crate::expr::{Constant, Expr};
use crate::methods::constants::constant;
use crate::methods::fixed::{Fixed, halve, power_series, size};
use crate::methods::layout::{Bound, Cell, Grid, Number, Size};
use crate::methods::plan::{PlanError, lasting_name};
use crate::sheet::Trouble;
use crate::words::{Message, message};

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
    grid.open_stage(message!(stage_exp_as_power));
    let t = x.over(grid, ln10, Bound::of(2.3024));
    exp10(grid, t, ceiling)
}

pub(crate) fn exp10(grid: &mut Grid, t: Fixed, ceiling: Ceiling) -> Result<Fixed, PlanError> {
    let ln10 = constant(grid, Constant::Ln10)?;
    grid.open_stage(message!(stage_split_exponent));
    let t = t.known_to(grid, 4);
    let places = grid.places_for(t);
    let t = t.at(grid, places);
    let (k, f) = round_down(grid, t);
    let reach = 10f64.powf(t.magnitude().log10()) as i64;
    if ceiling.exponent < reach {
        let (name, above) = (
            lasting_name(ceiling.expr, grid.request),
            ceiling.exponent + 1,
        );
        grid.add_proviso(ceiling.expr, message!(allowed_below, name = &name, above));
        let detail = message!(why_below, name, above);
        grid.require(format!("{k}<{above}"), Trouble::TooLarge, detail);
    }
    let r = f.cut_product(grid, ln10, places, Message::verbatim("f × ln10"));
    let r = r.at_most(grid, Bound::of(2.3027));
    let digits = of_small(grid, r, places)?;

    grid.open_stage(message!(stage_times_ten_to_k));
    let digits = digits.or_exactly(grid, 1, f.exactly_zero());
    let most = ceiling.exponent.min(reach);
    let scaled = digits.times_ten_to(most);
    let places = grid.whole_cells(scaled.places);
    let by = format!("{k}{:+}", places - digits.places);
    let size = size(scaled.magnitude(), places);
    let number = grid.shift_live(digits.number, by, size, message!(row_result));
    let power = Fixed::within(number, places, scaled.error + Bound::unit(places));
    Ok(power.flagged(grid, digits.exact_and(format!("{k}>={}", -places))))
}

/// A cell with `t` rounded down, and what is left, which is not negative.
fn round_down(grid: &mut Grid, t: Fixed) -> (Cell, Fixed) {
    let whole = t.whole_part(grid);
    let count = in_one_cell(grid, whole.abs());
    let fraction = t.fraction_part(grid);
    let Some(sign) = t.number.sign else {
        return (grid.value(Message::verbatim("k"), count), fraction);
    };
    let down = format!("AND({sign}<0,{})", fraction.number.nonzero());
    let label = Message::verbatim("k");
    let k = grid.value(label, format!("{sign}*{count}-IF({down},1,0)"));
    let one = Fixed::integer(grid, 1).at(grid, t.places);
    let rest = grid.difference(one.number, fraction.number, message!(row_one_less_fraction));
    let number = grid.select(&down, rest, fraction.number, message!(row_f_rounded));
    (k, Fixed { number, ..fraction })
}

fn in_one_cell(grid: &mut Grid, whole: Number) -> String {
    let size = Size::digits(EXPONENT_DIGITS.into());
    let low = grid.bounded(whole, size);
    let count = grid.gather(low, message!(row_whole_part));
    if whole.size <= size {
        return count.to_string();
    }
    let high = grid.shift(whole, -i64::from(EXPONENT_DIGITS));
    let most = 10u64.pow(EXPONENT_DIGITS);
    format!("IF({},{most},{count})", high.nonzero())
}

/// exp(`r`), for r from 0 to ln 10.
fn of_small(grid: &mut Grid, r: Fixed, places: i64) -> Result<Fixed, PlanError> {
    let (y, halvings) = halve(grid, r, 0.8);
    grid.open_stage(Message::verbatim("exp(y) = 1 + y(1 + y/2 (1 + y/3 (…)))"));
    let mut power = power_series(grid, y, places, false, |n| (1, [n, 1]))?;
    grid.open_stage(message!(stage_square_back, halvings));
    for left in (0..halvings).rev() {
        power = power.known_to(grid, 2);
        power = power.cut_product(grid, power, places, message!(row_square));
        // The true r is within its error, a few units of the fourth place, of ln 10 at most.
        power = power.at_most(grid, Bound::from_log10(1.001 * 0.5f64.powi(left as i32)));
        grid.check()?;
    }
    Ok(power)
}
