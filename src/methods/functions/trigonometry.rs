//! The cosine of an angle in turns, t = x/2π, of which only the fraction matters; the sine is the
//! cosine a quarter turn earlier.
//!
//! cos(r) is the Taylor series at r/2^h, followed by h steps of cos 2r = 2 cos² r − 1.

use super::arctangent::arc;
use crate::expr::Constant;
use crate::methods::PlanError;
use crate::methods::constants::constant;
use crate::methods::fixed::{Fixed, halve, power_series};
use crate::methods::layout::{Bound, Grid};
use crate::words::{Message, message};

pub(crate) fn sin(grid: &mut Grid, x: Fixed) -> Result<Fixed, PlanError> {
    let (turn, turns) = in_turns(grid, x)?;
    let quarter = Fixed::exact(grid.constant(25, message!(row_hundredths)), 2);
    let earlier = turns.minus(grid, quarter, message!(row_quarter_earlier));
    let sine = cos_of_turns(grid, earlier, turn)?;
    Ok(sine.or_exactly(grid, 0, x.exactly_zero()))
}

pub(crate) fn cos(grid: &mut Grid, x: Fixed) -> Result<Fixed, PlanError> {
    let (turn, turns) = in_turns(grid, x)?;
    let cosine = cos_of_turns(grid, turns, turn)?;
    Ok(cosine.or_exactly(grid, 1, x.exactly_zero()))
}

/// For |x| > 1, atan |x| = π/2 − atan(1/|x|).
pub(crate) fn atan(grid: &mut Grid, x: Fixed) -> Result<Fixed, PlanError> {
    if x.magnitude() <= Bound::of(1.001) {
        let angle = arc(grid, x, true)?;
        return Ok(angle.or_exactly(grid, 0, x.exactly_zero()));
    }
    let right_angle = half_pi(grid)?;
    grid.open_stage(message!(stage_at_most_one));
    let (length, one) = (x.abs().rough(), Fixed::integer(grid, 1));
    let steep = length.whole_part(grid).nonzero();
    let top = Fixed::select(grid, &steep, one, length, message!(row_the_smaller));
    let top = top.rough().at_most(grid, Bound::ONE);
    let bottom = Fixed::select(grid, &steep, length, one, message!(row_the_larger));
    let z = top.over(grid, bottom.rough(), Bound::ONE);
    let angle = arc(grid, z, true)?;
    let other = right_angle.minus(grid, angle, message!(row_right_angle_less));
    let angle = Fixed::select(grid, &steep, other, angle, message!(row_atan_of_size));
    let sign = grid.sign_of_product(angle.number, x.number);
    let angle = angle.signed(sign).at_most(grid, Bound::of(1.6));
    Ok(angle.or_exactly(grid, 0, x.exactly_zero()))
}

pub(crate) fn half_pi(grid: &mut Grid) -> Result<Fixed, PlanError> {
    let pi = constant(grid, Constant::Pi)?;
    grid.open_stage(Message::verbatim("π/2"));
    Ok(pi.over_all(grid, [2]))
}

/// 2π, and `x` divided by it.
fn in_turns(grid: &mut Grid, x: Fixed) -> Result<(Fixed, Fixed), PlanError> {
    let pi = constant(grid, Constant::Pi)?;
    grid.open_stage(message!(stage_in_turns));
    let turn = pi.times_short(grid, 2);
    Ok((turn, x.over(grid, turn, Bound::of(6.27)).rough()))
}

fn cos_of_turns(grid: &mut Grid, turns: Fixed, turn: Fixed) -> Result<Fixed, PlanError> {
    let turns = turns.known_to(grid, 4);
    let places = grid.places_for(turns);
    let fraction = turns.at(grid, places).fraction_part(grid);
    let angle = fraction.cut_product(grid, turn, places, message!(row_turn_as_angle));
    let (angle, halvings) = halve(grid, angle, 0.6);
    grid.open_stage(Message::verbatim("cos r = 1 − r²/(1×2) (1 − r²/(3×4) (…))"));
    let square = angle.cut_product(grid, angle, places, Message::verbatim("r²"));
    let mut cosine = power_series(grid, square, places, true, |n| (1, [2 * n - 1, 2 * n]))?;
    grid.open_stage(message!(stage_double_angle, halvings));
    let minus_one = Fixed::integer(grid, 1).at(grid, places).negated(grid);
    for _ in 0..halvings {
        let length = cosine.abs().known_to(grid, 2);
        let twice = length
            .cut_product(grid, length, places, message!(row_square))
            .times_short(grid, 2);
        cosine = twice
            .plus(grid, minus_one, message!(row_less_one))
            .at_most(grid, Bound::ONE);
        grid.check()?;
    }
    Ok(cosine)
}
