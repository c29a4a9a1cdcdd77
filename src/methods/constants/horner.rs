//! e by Horner's rule (Wada): Q ← (1 + Q)/n for n = N down to 2, and e = 2 + Q.
//!
//! Q stays below 1, so the 1 enters each division as the remainder left over from the units.
//! Cutting at every step gives the same digits as cutting once at the end, so the error is less than
//! one unit of the last place, and one more for the terms after 1/N!.

use std::fmt::Display;

use super::terms::{below, cells, count_terms, fraction, within};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Cells, Grid, Number, SIDE};
use crate::sheet::Role;
use crate::words::{Message, message};

pub(super) fn lay(grid: &mut Grid) -> Fixed {
    let terms = count_terms(grid);
    grid.open_stage(message!(stage_horner));
    let [quotients, _] = run(grid, cells(grid), terms, 1);
    let e = two_plus(grid, &[quotients]);
    within(grid, e, 2)
}

/// All the steps on a strip of `cells` digits. `brought` is what enters the first from the left.
pub(super) fn run(grid: &mut Grid, cells: u32, terms: u64, brought: impl Display) -> [Cells; 2] {
    grid.need_short(terms);
    start(grid, cells);
    let lines = divisions(grid, cells, terms - 1);
    grid.count_by(lines[0].column(SIDE), terms, -1);
    grid.fill(lines[1].left_edge(), brought, Role::Remainder);
    lines
}

/// The row of zeros that the first division reads.
pub(super) fn start(grid: &mut Grid, cells: u32) {
    let labels = [message!(row_q_from_zero), Message::default()];
    let [zeros, _] = grid.block(labels, cells + 1, 1);
    grid.fill_digits(fraction(zeros), 0, Role::Digit);
}

/// `steps` divisions of the Q above by the number at the side, which is left to the caller.
pub(super) fn divisions(grid: &mut Grid, cells: u32, steps: u64) -> [Cells; 2] {
    let labels = [Message::verbatim("Q"), message!(row_remainder)];
    let lines = grid.block(labels, cells + 1, steps);
    let lines = lines.map(fraction);
    grid.fill_dividing(lines, lines[0].first.up(2), lines[0].side());
    lines
}

/// 2 + Q, where Q is the last row of each of `strips` in turn.
pub(super) fn two_plus(grid: &mut Grid, strips: &[Cells]) -> Number {
    grid.open_stage(Message::verbatim("e = 2 + Q"));
    let row = grid.row(message!(row_result), cells(grid) + 1);
    grid.fill(row.first, 2, Role::Digit);
    let mut col = row.first.col + 1;
    for strip in strips {
        grid.fill_digits(row.columns(col, strip.width), strip.bottom(), Role::Digit);
        col += strip.width;
    }
    Number::along(row, below(grid, 3))
}
