//! The square root, as the whole root of x × 10^2p, which is less than one unit too small.
//!
//! An error α in x ≥ L adds at most α/√L. An exact root has half the places of x, so squaring
//! that many tells whether there is one.

use crate::methods::fixed::Fixed;
use crate::methods::layout::{Bound, Grid};
use crate::words::message;

/// The root of |`x`|, which is at least `least` unless it is exact.
pub(crate) fn square_root(grid: &mut Grid, x: Fixed, least: Bound) -> Fixed {
    let error = x.error / Bound::from_log10(least.log10() / 2.0);
    let half = (x.places + 1).div_euclid(2);
    let places = match x.is_exact() {
        true => grid.whole_cells(grid.precision.places.max(half)),
        false => grid.useful_places(error),
    };
    let scaled = grid.shift(x.number, 2 * places - x.places);
    let root = grid.square_root(scaled);
    let root = Fixed::within(root, places, error + Bound::unit(places));
    if x.exactness().is_none() {
        return root;
    }
    grid.open_stage(message!(stage_is_root_exact));
    let half = half.min(places);
    let (short, x) = (root.at(grid, half).number, x.at(grid, 2 * half));
    let square = grid.multiply(short, short, message!(row_square_of_first));
    let order = grid.compare(square, x.number);
    root.flagged(grid, x.exact_and(format!("{order}=0")))
}
