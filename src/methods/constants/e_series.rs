//! e = 1/0! + 1/1! + 1/2! + …, as on Sawami's Napier sheet: each term is the one above divided by
//! n, the columns are added up, and the carries are passed to the left.
//!
//! Cutting twice is the same as cutting once, so each row is exactly 1/n! cut to the last place.
//! N rows lose less than N units of that place, and the terms left out less than one more.

use super::terms::{below, cells, count_terms, whole_number, within};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Grid, SIDE};
use crate::sheet::Role;
use crate::words::{Message, message};

pub(super) fn lay(grid: &mut Grid) -> Fixed {
    let width = cells(grid) + 1;
    let terms = count_terms(grid);
    grid.need_short(terms);

    grid.open_stage(message!(stage_terms_of_e));
    let [one, _] = grid.block(["1/0!", ""].map(Message::verbatim), width, 1);
    whole_number(grid, one, 1);
    let lines = grid.block([message!(row_term), message!(row_remainder)], width, terms);
    grid.count(lines[0].column(SIDE), 1);
    grid.fill_dividing(lines, one.first, lines[0].side());
    grid.discount(2.0 * leading_zeros(terms) / f64::from(grid.radix.decimals()));

    grid.open_stage(message!(stage_sum_of_e));
    let sums = grid.row(message!(row_summation), width);
    let sum = format!("{}+{}", one.first, grid.total(lines[0], message!(row_term)));
    grid.fill(sums, sum, Role::Sum);
    let e = grid.carry(sums.first, width, below(grid, 3), message!(row_result));
    within(grid, e, terms + 1)
}

/// About how many zeros the first `terms` terms start with, all told: the sum of log₁₀ n!.
fn leading_zeros(terms: u64) -> f64 {
    let n = terms as f64;
    (n * n / 2.0 * (n.ln() - 1.5) / std::f64::consts::LN_10).max(0.0)
}
