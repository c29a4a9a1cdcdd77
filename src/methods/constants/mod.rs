//! The constants e, pi, ln 2 and ln 10, by nothing but short divisions and sums, and Euler's γ.

mod arctangent;
mod gamma;
mod grouped;
mod horner;
mod napier;
mod wheeler;

use super::fixed::{Bound, Fixed};
use super::layout::{Cells, Grid, LABEL, Number, Size};
use super::{Method, PlanError};
use crate::expr::{Constant, Kind};
use crate::sheet::Role;

pub(super) use arctangent::of_reciprocal;
pub(super) use grouped::best_radix as grouped_radix;

/// `constant` to the working precision. It is laid out once, however often it is used.
pub(super) fn constant(grid: &mut Grid, constant: Constant) -> Result<Fixed, PlanError> {
    let laid = grid
        .precision
        .constants
        .iter()
        .find(|(c, _)| *c == constant);
    if let Some(&(_, value)) = laid {
        return Ok(value);
    }
    // No method takes fewer cells, and counting the terms of a longer one would itself be slow.
    grid.expect((places(grid) as f64).powi(2) / 100.0, 0.0)?;
    let value = match (constant, grid.request.method) {
        (Constant::E, Some(Method::Horner)) => horner::lay(grid),
        (Constant::E, Some(Method::Grouped)) => grouped::lay(grid),
        (Constant::E, Some(Method::Wheeler)) => wheeler::lay(grid),
        (Constant::E, _) => napier::lay(grid),
        (Constant::Pi, _) => arctangent::pi(grid),
        (Constant::Ln2, _) => arctangent::ln2(grid),
        (Constant::Ln10, _) => arctangent::ln10(grid),
        (Constant::Gamma, _) => gamma::lay(grid)?,
    };
    grid.check()?;
    grid.precision.constants.push((constant, value));
    Ok(value)
}

/// The working places.
fn places(grid: &Grid) -> u64 {
    grid.precision.places as u64
}

/// The cells that they fill.
fn cells(grid: &Grid) -> u32 {
    (places(grid) / u64::from(grid.radix.decimals())) as u32
}

/// The last n of the terms 1/n! that the working places need.
fn count_terms(grid: &mut Grid) -> u64 {
    let terms = last_term(places(grid));
    record_terms(grid, Constant::E, terms);
    terms
}

/// Notes the length of a series in the book, if `constant` is the whole expression.
fn record_terms(grid: &mut Grid, constant: Constant, terms: u64) {
    if grid.expr.kind == Kind::Constant(constant) {
        grid.record("terms", terms);
    }
}

/// The least N ≥ 2 with (N + 1)! > 2 × 10^`places`: the terms of e after 1/N! then come to less
/// than one unit of the last place.
fn last_term(places: u64) -> u64 {
    let (mut last, mut log10) = (2, 6f64.log10());
    while log10 < places as f64 + 0.31 {
        last += 1;
        log10 += ((last + 1) as f64).log10();
    }
    last
}

/// The size of a number below `whole`, with the working places.
fn below(grid: &Grid, whole: u64) -> Size {
    Size::up_to(whole).shifted(grid.precision.places)
}

/// A row with the working places, which is less than `units` of the last place from the truth.
fn within(grid: &Grid, number: Number, units: u64) -> Fixed {
    let places = grid.precision.places;
    Fixed::within(
        number,
        places,
        Bound::unit(places) * Bound::of(units as f64),
    )
}

/// A row that holds `whole` in its first cell, and zeros after the point.
fn whole_number(grid: &mut Grid, row: Cells, whole: u64) {
    grid.fill(row.column(row.first.col), whole, Role::Digit);
    grid.fill_digits(fraction(row), 0, Role::Digit);
}

/// The cells after the point, where the first is the units digit.
fn fraction(row: Cells) -> Cells {
    row.columns(row.first.col + 1, row.width - 1)
}

/// A formula for the total of the first column of `line`, over the rows labelled `label`.
fn total(line: Cells, label: &str) -> String {
    let (top, bottom) = (line.first, line.bottom());
    let labels = top.in_column(LABEL).fixed();
    let labels = labels.to(labels.down(bottom.row - top.row));
    let column = top.per_column().to(bottom.per_column());
    format!("SUMIF({labels},\"{label}\",{column})")
}
