//! What the series share: their length, their places, and being laid only once.

use crate::expr::{Constant, Kind};
use crate::methods::PlanError;
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Bound, Cells, Grid, Number, Size};
use crate::sheet::Role;

/// The row that holds `constant`, which `lay` makes if the grid has none yet.
pub(super) fn once(
    grid: &mut Grid,
    constant: Constant,
    lay: impl FnOnce(&mut Grid) -> Result<Fixed, PlanError>,
) -> Result<Fixed, PlanError> {
    let mut laid = grid.precision.constants.iter();
    if let Some(&(_, number, error)) = laid.find(|(other, ..)| *other == constant) {
        return Ok(Fixed::within(number, grid.precision.places, error));
    }
    // No method takes fewer cells, and counting the terms of a longer one would itself be slow.
    grid.expect((places(grid) as f64).powi(2) / 100.0, 0.0)?;
    let value = lay(grid)?;
    let laid = (constant, value.number, value.error);
    grid.precision.constants.push(laid);
    grid.check().map(|()| value)
}

/// The working places.
pub(super) fn places(grid: &Grid) -> u64 {
    grid.precision.places as u64
}

/// The cells that they fill.
pub(super) fn cells(grid: &Grid) -> u32 {
    (places(grid) / u64::from(grid.radix.decimals())) as u32
}

/// The last n of the terms 1/n! that the working places need.
pub(super) fn count_terms(grid: &mut Grid) -> u64 {
    let terms = last_term(places(grid));
    record_terms(grid, Constant::E, terms);
    terms
}

/// Notes the length of a series in the book, if `constant` is the whole expression.
pub(super) fn record_terms(grid: &mut Grid, constant: Constant, terms: u64) {
    if grid.expr.kind == Kind::Constant(constant) {
        grid.record("terms", terms);
    }
}

/// The least N ≥ 2 with (N + 1)! > 2 × 10^`places`: the terms of e after 1/N! then come to less
/// than one unit of the last place.
pub(super) fn last_term(places: u64) -> u64 {
    let (mut last, mut log10) = (2, 6f64.log10());
    while log10 < places as f64 + 0.31 {
        last += 1;
        log10 += ((last + 1) as f64).log10();
    }
    last
}

/// The size of a number below `whole`, with the working places.
pub(super) fn below(grid: &Grid, whole: u64) -> Size {
    Size::up_to(whole).shifted(grid.precision.places)
}

/// A row with the working places, which is less than `units` of the last place from the truth.
pub(super) fn within(grid: &Grid, number: Number, units: u64) -> Fixed {
    let places = grid.precision.places;
    let error = Bound::unit(places) * Bound::of(units as f64);
    Fixed::within(number, places, error)
}

/// A row that holds `whole` in its first cell, and zeros after the point.
pub(super) fn whole_number(grid: &mut Grid, row: Cells, whole: u64) {
    grid.fill(row.column(row.first.col), whole, Role::Digit);
    grid.fill_digits(fraction(row), 0, Role::Digit);
}

/// The cells after the point, where the first is the units digit.
pub(super) fn fraction(row: Cells) -> Cells {
    row.columns(row.first.col + 1, row.width - 1)
}
