//! The constants e, pi, ln 2 and ln 10, by nothing but short divisions and sums, and Euler's γ.

mod e_series;
mod gamma;
mod grouped;
mod horner;
mod machin;
mod terms;
mod wheeler;

pub(super) use grouped::best_radix as grouped_radix;
pub(super) use machin::of_reciprocal;

use super::fixed::Fixed;
use super::layout::Grid;
use super::{Method, PlanError};
use crate::expr::Constant;

/// `constant` to the working precision. It is laid out once, however often it is used.
pub(super) fn constant(grid: &mut Grid, constant: Constant) -> Result<Fixed, PlanError> {
    terms::once(grid, constant, |grid| {
        Ok(match (constant, grid.request.method) {
            (Constant::E, Some(Method::Horner)) => horner::lay(grid),
            (Constant::E, Some(Method::Grouped)) => grouped::lay(grid),
            (Constant::E, Some(Method::Wheeler)) => wheeler::lay(grid),
            (Constant::E, _) => e_series::lay(grid),
            (Constant::Pi, _) => machin::pi(grid),
            (Constant::Ln2, _) => machin::ln2(grid),
            (Constant::Ln10, _) => machin::ln10(grid),
            (Constant::Gamma, _) => gamma::lay(grid)?,
        })
    })
}
