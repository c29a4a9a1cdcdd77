//! The elementary functions of a [`Fixed`](super::fixed::Fixed).
//!
//! Each reduces its argument by an identity that holds whatever the sheet picks for the reduction,
//! and sums a short series. So the error bounds of the four operations carry all the way through.

mod arc;
mod exponential;
mod logarithm;
mod root;
mod trigonometry;

pub(super) use exponential::{Ceiling, exp, exp10};
pub(super) use logarithm::{ln, log10};
pub(super) use root::square_root;
pub(super) use trigonometry::{atan, cos, half_pi, sin};

use super::fixed::Fixed;
use super::layout::Grid;

/// Halves `x` often enough to balance the series against the steps that undo the halving, each of
/// which is one product. Gives how often. It is at least 5 times, so 2π becomes less than 1/5.
fn halve(grid: &mut Grid, x: Fixed, per_root_of_places: f64) -> (Fixed, u32) {
    let times = (((x.places as f64).sqrt() * per_root_of_places) as u32).max(5);
    grid.stage(
        format!("Halve the argument {times} times"),
        format!("引数を {times} 回半分にする"),
    );
    (x.over_all(grid, (0..times).map(|_| 2)), times)
}
