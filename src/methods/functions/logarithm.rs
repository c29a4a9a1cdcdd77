//! ln x = k ln 10 + 2 atanh((m − 1)/(m + 1)), where x = m × 10^k and m is from 0.32 to 3.2.

use super::arctangent::arc;
use crate::expr::Constant;
use crate::methods::PlanError;
use crate::methods::constants::constant;
use crate::methods::fixed::{Fixed, size};
use crate::methods::layout::{Bound, Cell, Grid, Number, Short, Size};
use crate::words::{Message, message};

/// `x` is at least `least`.
pub(crate) fn ln(grid: &mut Grid, x: Fixed, least: Bound) -> Result<Fixed, PlanError> {
    let ln10 = constant(grid, Constant::Ln10)?;
    let (k, ln_m) = split(grid, x, least)?;
    grid.open_stage(Message::verbatim("ln x = k ln10 + ln m"));
    let tens = k.times(grid, ln10, Message::verbatim("k ln10"));
    Ok(tens.plus(grid, ln_m, Message::verbatim("ln x")))
}

/// `x` is at least `least`.
pub(crate) fn log10(grid: &mut Grid, x: Fixed, least: Bound) -> Result<Fixed, PlanError> {
    let ln10 = constant(grid, Constant::Ln10)?;
    let (k, ln_m) = split(grid, x, least)?;
    grid.open_stage(Message::verbatim("log10 x = k + ln m / ln10"));
    let fraction = ln_m.over(grid, ln10, Bound::of(2.3024));
    Ok(k.plus(grid, fraction, Message::verbatim("log10 x")))
}

/// k and ln m.
fn split(grid: &mut Grid, x: Fixed, least: Bound) -> Result<(Fixed, Fixed), PlanError> {
    grid.open_stage(message!(stage_split_logarithm));
    let (number, places) = (x.number.abs(), grid.precision.places);
    let length = grid.length(number);
    let by = format!("2-{length}");
    let leading = grid.shift_live(number, by, Size::digits(2), message!(row_two_figures));
    let leading = grid.gather(leading, message!(row_in_one_cell));
    let power = format!("{length}-IF({leading}<32,1,0){:+}", -x.places);
    let k = grid.value(Message::verbatim("k"), power);
    let most = Bound::of(3.2);
    let by = format!("{}-{k}", places - x.places);
    let m = grid.shift_live(number, by, size(most, places), Message::verbatim("m"));
    let error = x.error / least * most + Bound::unit(places);
    let m = Fixed::within(m, places, error).known_to(grid, 4);
    let k = signed_row(grid, k, length.most + x.places.unsigned_abs() + 1);

    let one = Fixed::integer(grid, 1);
    let top = m.minus(grid, one, Message::verbatim("m − 1"));
    let bottom = m.plus(grid, one, Message::verbatim("m + 1"));
    let (z, _) = top.divide(grid, bottom, [1.3, 0.53].map(Bound::of), places);
    let ln_m = arc(grid, z, false)?
        .times_short(grid, 2)
        .at_most(grid, Bound::of(1.2));
    let power_of_ten = x.exact_and(is_power_of_ten(grid, number, length));
    Ok((k, ln_m.or_exactly(grid, 0, power_of_ten)))
}

/// The whole number in `cell`, which is at most `most` in magnitude.
fn signed_row(grid: &mut Grid, cell: Cell, most: u64) -> Fixed {
    let sign = grid.sign_row(message!(row_sign_of_k), format!("IF({cell}<0,-1,1)"));
    let magnitude = grid.short(Message::verbatim("|k|"), format!("ABS({cell})"), most);
    let number = grid.spread(magnitude, message!(row_along_a_row));
    Fixed::exact(number.signed(Some(sign)), 0)
}

fn is_power_of_ten(grid: &Grid, number: Number, length: Short) -> String {
    let (digits, per_cell) = (number.range(), grid.radix.decimals());
    let power = format!("10^MOD({length}+{},{per_cell})", per_cell - 1);
    format!("AND(COUNTIF({digits},\">0\")=1,MAX({digits})={power})")
}
