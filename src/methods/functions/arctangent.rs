//! atan and atanh, by taking away angles whose series need only short divisions:
//! atan z = atan(1/b) + atan((z − 1/b)/(1 + z/b)), and the same for atanh with 1 − z/b.
//!
//! The sheet takes b nearest to 1/|z|, which leaves at most about 1/2b². After four such steps z
//! is near 10^−6, which the sheet checks, and z(1 ∓ z²/3 + z⁴/5 ∓ …) gains twelve places a term.

use crate::methods::PlanError;
use crate::methods::constants::of_reciprocal;
use crate::methods::fixed::{Fixed, power_series};
use crate::methods::layout::{Bound, Grid, Short};
use crate::words::{Message, message};

/// The places of z from which b is found.
const FIGURES: u32 = 9;
/// The least b of the last step. The steps before leave at most 1/3, 1/19 and 1/640.
const LAST_BASE: u64 = 640;

/// atan `z` if `circular`, for |z| ≤ 1.001; else atanh `z`, for |z| ≤ 0.53.
pub(super) fn arc(grid: &mut Grid, z: Fixed, circular: bool) -> Result<Fixed, PlanError> {
    let function = if circular { "atan" } else { "atanh" };
    let places = grid.precision.places;
    let z = z.known_to(grid, FIGURES.into());
    let mut z = z.at(grid, places).rough();
    // The first two series are long, so b² is kept a safe divisor: a power takes one division.
    let largest = grid.radix.short_limit().min(1_000_000);
    let root = largest.isqrt();
    let mut angles = Vec::new();
    let ranges = [(2, root), (3, root), (18, largest), (LAST_BASE, largest)];
    for (step, (least, most)) in (1..).zip(ranges) {
        grid.open_stage(message!(stage_take_angle, function, step));
        let base = nearest_base(grid, z, least, most);
        angles.push(of_reciprocal(grid, base, least, circular).signed(z.number.sign));
        z = what_is_left(grid, z, base, least, circular);
        grid.check()?;
    }
    let sign = if circular { '−' } else { '+' };
    let heading = format!("{function} z = z(1 {sign} z²/3 + z⁴/5 {sign} …)");
    grid.open_stage(Message::verbatim(heading));
    let small = (0.52 / LAST_BASE.pow(2) as f64).max(1.01 / largest as f64);
    let z = z.narrow(grid, Bound::of(small), message!(why_not_reduced));
    let square = z
        .abs()
        .cut_product(grid, z.abs(), places, Message::verbatim("z²"));
    let series = power_series(grid, square, places, circular, |n| {
        (2 * n - 1, [2 * n + 1, 1])
    })?;
    let rest = series.cut_product(grid, z, places, message!(row_times_z));
    grid.open_stage(message!(stage_add_angles));
    let add = |sum: Fixed, angle| sum.plus(grid, angle, message!(row_sum_so_far));
    Ok(angles.into_iter().rev().fold(rest, add))
}

fn nearest_base(grid: &mut Grid, z: Fixed, least: u64, most: u64) -> Short {
    let figures = grid.shift(z.number.abs(), i64::from(FIGURES) - z.places);
    let figures = grid.gather(figures, Message::verbatim(format!("|z| × 10^{FIGURES}")));
    let one = 10u64.pow(FIGURES);
    let nearest = format!("QUOTIENT({one}+QUOTIENT({figures},2),MAX({figures},1))");
    let label = Message::verbatim("b");
    grid.short(label, format!("MIN(MAX({nearest},{least}),{most})"), most)
}

/// The new z. It is largest, a little over 1/3, for z = 1.001 and b = 2.
fn what_is_left(grid: &mut Grid, z: Fixed, base: Short, least: u64, circular: bool) -> Fixed {
    let one = Fixed::integer(grid, 1).at(grid, z.places);
    let reciprocal = one.over_short(grid, base, least);
    let top = z
        .abs()
        .minus(grid, reciprocal, Message::verbatim("|z| − 1/b"));
    let z_over_b = z.abs().over_short(grid, base, least);
    let bottom = match circular {
        true => one.plus(grid, z_over_b, Message::verbatim("1 + |z|/b")),
        false => one
            .minus(grid, z_over_b, Message::verbatim("1 − |z|/b"))
            .abs(),
    };
    let (left, _) = top.divide(grid, bottom, [0.7, 0.34].map(Bound::of), z.places);
    left.signed(grid.sign_of_product(left.number, z.number))
}
