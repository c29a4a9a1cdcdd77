//! A power series 1 ± r₁y(1 ± r₂y(1 ± …)) by Horner's rule, from the inside out.
//!
//! An error in the n-th bracket is multiplied by the n-th term, so the inner brackets are worked
//! with fewer places. Each term is at most half the one before, so those left out come to at most
//! twice the first of them.

use super::{Fixed, size};
use crate::methods::PlanError;
use crate::methods::layout::{Bound, Grid, Number};
use crate::sheet::Role;
use crate::words::message;

/// The sum to so many places, for `y` from 0 to 1/10. With `alternating` every sign is minus.
/// `ratio` gives rₙ, which is at most 1, as a numerator and two factors of the denominator.
pub(crate) fn power_series(
    grid: &mut Grid,
    y: Fixed,
    places: i64,
    alternating: bool,
    ratio: impl Fn(u64) -> (u64, [u64; 2]),
) -> Result<Fixed, PlanError> {
    let most = y.magnitude() + y.error;
    // A larger bound comes of too few working places, and this layout will be thrown away.
    let largest = Bound::of(0.1);
    if most > largest {
        grid.precision.shortfall = grid.precision.shortfall.max(1 - most.places());
    }
    let (mut terms, mut next) = (Vec::new(), Bound::ONE);
    while next > Bound::unit(places) {
        terms.push(next);
        let (times, over) = ratio(terms.len() as u64);
        let over = Bound::of(over[0] as f64 * over[1] as f64);
        next = next * most.min(largest) * Bound::of(times as f64) / over;
    }
    grid.expect(0.0, 30.0 * terms.len() as f64)?;
    let mut sum = Fixed::integer(grid, 1);
    for n in (1..terms.len()).rev() {
        let needed = grid.whole_cells((places - terms[n - 1].places()).max(1));
        let (times, over) = ratio(n as u64);
        let mut part = sum.cut_product(grid, y, needed, message!(row_times_argument));
        if times > 1 {
            part = part.times_short(grid, times);
        }
        part = part.over_all(grid, over);
        sum = one_and(grid, part, alternating);
        grid.check()?;
    }
    let error = sum.error + next * Bound::of(2.0);
    Ok(Fixed { error, ..sum })
}

/// 1 + `part`, or 1 − `part` as its complement, which is one unit too small. `part` is below 1.
fn one_and(grid: &mut Grid, part: Fixed, subtract: bool) -> Fixed {
    let sign = if subtract { "−" } else { "+" };
    let cells = (part.places / i64::from(grid.radix.decimals())) as u32;
    let row = grid.row(message!(row_one_and_that, sign), cells + 1);
    grid.fill(row.first, u8::from(!subtract), Role::Digit);
    let fraction = row.columns(row.first.col + 1, cells);
    let (most, error) = if subtract {
        let (digits, nines) = (part.number.tail(cells), grid.radix.value() - 1);
        let leading = fraction.columns(fraction.first.col, cells - digits.width);
        grid.fill_digits(leading, nines, Role::Digit);
        let rest = fraction.columns(fraction.first.col + leading.width, digits.width);
        grid.fill_digits(rest, format!("{nines}-{}", digits.first), Role::Digit);
        (Bound::ONE, part.error + Bound::unit(part.places))
    } else {
        grid.copy_into(fraction, part.number);
        (Bound::ONE + part.magnitude(), part.error)
    };
    let number = Number::along(row, size(most, part.places));
    Fixed::within(number, part.places, error)
}

/// Halves `x` often enough to balance the series against the steps that undo the halving, each of
/// which is one product. Gives how often. It is at least 5 times, so 2π becomes less than 1/5.
pub(crate) fn halve(grid: &mut Grid, x: Fixed, per_root_of_places: f64) -> (Fixed, u32) {
    let times = (((x.places as f64).sqrt() * per_root_of_places) as u32).max(5);
    grid.open_stage(message!(stage_halve, times));
    (x.over_all(grid, (0..times).map(|_| 2)), times)
}
