//! Contracted multiplication, which never writes the digits that would be cut off.
//!
//! The multiplier is taken from the right: row ← the row above, one cell to the right, plus
//! multiplicand × digit. Cutting at every step is the same as cutting once at the end.
//!
//! Where a digit times a digit is unsafe, the digit is taken in pieces below H, with a copy of the
//! multiplicand times 1, H, H², … for each. At most four pieces, with RH ≤ 10^13, keep x safe.

use super::arithmetic::product_error;
use super::{Fixed, size};
use crate::methods::layout::{Bound, Cell, Grid, Number, SIDE, SPARE, Size};
use crate::sheet::{Radix, Role};
use crate::words::{Message, message};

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
        let product = contract(grid, a.number, b.number, label);
        let sign = grid.sign_of_product(a.number, b.number);
        let product = grid.bounded(product.signed(sign), size);
        let error = product_error(a, b) + Bound::unit(reached);
        Self::within(product, reached, error).at(grid, places)
    }
}

/// |`a`| × |`b`|, without as many cells on the right as `b` has after its first.
fn contract(grid: &mut Grid, a: Number, b: Number, label: Message) -> Number {
    let (a, per_cell) = (grid.bounded(a, a.size), grid.radix.decimals());
    let pieces = per_cell.div_ceil(Radix::SAFE_DIGITS - 1 - per_cell);
    let (piece, width) = (10u64.pow(per_cell.div_ceil(pieces)), a.width + 1);
    let mut multiples = vec![grid.copy(a.abs(), width, message!(row_multiplicand)).first];
    for index in 1..pieces as usize {
        let (label, before) = (message!(row_times, factor = piece), multiples[index - 1]);
        let row = grid.carrying(label, width, format!("{before}*{piece}"), 0);
        multiples.push(row.first);
    }
    let start = grid.row(message!(row_from_zero), width);
    grid.fill_digits(start.columns(SPARE, width + 1), 0, Role::Digit);
    let lines = grid.block([message!(row_carry_by_digit), label], width, b.width.into());
    grid.count_by(lines[0].column(SPARE), b.width.into(), -1);
    let digit = b.digit(lines[0].first.in_column(SPARE));
    grid.fill(lines[0].column(SIDE), digit, Role::Plain);
    grid.fill(lines[1].left_edge(), 0, Role::Plain);
    let digit = lines[0].side();
    let partial = |(index, multiple): (u32, &Cell)| {
        let mut factor = digit.to_string();
        if index > 0 {
            factor = format!("QUOTIENT({factor},{})", piece.pow(index));
        }
        if index + 1 < pieces {
            factor = format!("MOD({factor},{piece})");
        }
        format!("+{}*{factor}", multiple.per_column())
    };
    let partials: String = (0..).zip(&multiples).map(partial).collect();
    grid.fill_carrying(lines, format!("{}{partials}", start.first.left(1)), 0);
    Number::along(lines[1], Size::digits(u64::from(width * per_cell)))
}
