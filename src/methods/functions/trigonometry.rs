//! The cosine of an angle in turns, t = x/2π, of which only the fraction matters; the sine is the
//! cosine a quarter turn earlier.
//!
//! cos(r) is the Taylor series at r/2^h, followed by h steps of cos 2r = 2 cos² r − 1.

use super::arc::arc;
use super::halve;
use crate::expr::Constant;
use crate::methods::PlanError;
use crate::methods::constants::constant;
use crate::methods::fixed::{Bound, Fixed, Ratio, power_series};
use crate::methods::layout::Grid;

pub(crate) fn sin(grid: &mut Grid, x: Fixed) -> Result<Fixed, PlanError> {
    let (turn, turns) = in_turns(grid, x)?;
    let quarter = Fixed::exact(grid.constant(25, "hundredths of a turn"), 2);
    let earlier = turns.minus(grid, quarter, "a quarter turn earlier");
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
    grid.stage(
        "z = |x| or 1/|x|, whichever is at most 1",
        "|x| と 1/|x| のうち 1 以下のほうを z とする",
    );
    let (length, one) = (x.abs().rough(), Fixed::integer(grid, 1));
    let steep = length.whole_part(grid).nonzero();
    let top = Fixed::select(grid, &steep, one, length, "above 1?; the smaller");
    let top = top.rough().at_most(grid, Bound::ONE);
    let bottom = Fixed::select(grid, &steep, length, one, "above 1?; the larger");
    let z = top.over(grid, bottom.rough(), Bound::ONE);
    let angle = arc(grid, z, true)?;
    let other = right_angle.minus(grid, angle, "π/2 − that");
    let angle = Fixed::select(grid, &steep, other, angle, "above 1?; atan |x|");
    let sign = grid.sign_of_product(angle.number, x.number);
    let angle = angle.signed(sign).at_most(grid, Bound::of(1.6));
    Ok(angle.or_exactly(grid, 0, x.exactly_zero()))
}

pub(crate) fn half_pi(grid: &mut Grid) -> Result<Fixed, PlanError> {
    let pi = constant(grid, Constant::Pi)?;
    grid.stage("π/2", "");
    Ok(pi.over_all(grid, [2]))
}

/// 2π, and `x` divided by it.
fn in_turns(grid: &mut Grid, x: Fixed) -> Result<(Fixed, Fixed), PlanError> {
    let pi = constant(grid, Constant::Pi)?;
    grid.stage("The angle in turns, x/2π", "角を回転数 x/2π に直す");
    let turn = pi.times_short(grid, 2);
    Ok((turn, x.over(grid, turn, Bound::of(6.27)).rough()))
}

fn cos_of_turns(grid: &mut Grid, turns: Fixed, turn: Fixed) -> Result<Fixed, PlanError> {
    let turns = turns.known_to(grid, 4);
    let places = grid.places_for(turns);
    let fraction = turns.at(grid, places).fraction_part(grid);
    let angle = fraction.cut_product(grid, turn, places, "the fraction of a turn × 2π");
    let (angle, halvings) = halve(grid, angle, 0.6);
    grid.stage("cos r = 1 − r²/(1×2) (1 − r²/(3×4) (…))", "");
    let square = angle.cut_product(grid, angle, places, "r²");
    let mut cosine = power_series(grid, square, places, true, |n| Ratio {
        times: 1,
        over: [2 * n - 1, 2 * n],
    })?;
    grid.stage(
        format!("cos 2r = 2 cos² r − 1, {halvings} times"),
        format!("cos 2r = 2 cos² r − 1 を {halvings} 回"),
    );
    let minus_one = Fixed::integer(grid, 1).at(grid, places).negated(grid);
    for _ in 0..halvings {
        let length = cosine.abs().known_to(grid, 2);
        let twice = length
            .cut_product(grid, length, places, "square")
            .times_short(grid, 2);
        cosine = twice
            .plus(grid, minus_one, "less 1")
            .at_most(grid, Bound::ONE);
        grid.check()?;
    }
    Ok(cosine)
}
