//! Contracted multiplication, which never writes the digits that would be cut off.
//!
//! The row moves one cell to the right at each step, and what leaves it is dropped. Cutting at every
//! step is the same as cutting once at the end.

use super::arithmetic::product_error;
use super::{Fixed, size};
use crate::methods::layout::{Bound, Grid};
use crate::words::Message;

impl Fixed {
    /// The product to so many places, which must fill whole cells.
    pub(crate) fn cut_product(
        self,
        grid: &mut Grid,
        other: Self,
        places: i64,
        label: Message,
    ) -> Self {
        // What is cut from one factor is multiplied by the other: up to ten units may be lost.
        let beside = |grid: &Grid, factor: Self| {
            grid.whole_cells(places + factor.magnitude().log10().ceil() as i64 - 1)
        };
        let kept = beside(grid, self).min(grid.whole_cells(other.places));
        let b = other.rough().at(grid, kept);
        let b = b.with(grid.bounded(b.number, b.number.size));
        let kept = beside(grid, b);
        let a = self.rough().at(grid, kept);
        let dropped = i64::from((b.number.width - 1) * grid.radix.decimals());
        let reached = a.places + b.places - dropped;
        let size = size(a.magnitude() * b.magnitude(), reached);
        let product = grid.contracted_product(a.number.abs(), b.number, label);
        let sign = grid.sign_of_product(a.number, b.number);
        let product = grid.bounded(product.signed(sign), size);
        let error = product_error(a, b) + Bound::unit(reached);
        Self::within(product, reached, error).at(grid, places)
    }
}
