//! e as Wheeler computed it on the Illiac: Horner's rule on a narrow strip, in several runs. Each
//! division's last remainder is kept, and the next run starts from it in place of the 1.
//!
//! Side by side the runs are Horner's rows, so they have the same digits and the same error.
//!
//! R leaves 1 when divided by R − 1, so a row leaves the same residue q′ as the sum of its digits.
//! Every division is checked: q′ × n + new remainder ≡ old remainder + the q′ above (mod R − 1).

use super::horner;
use super::terms::{cells, count_terms, places, within};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Cells, Grid, SIDE};
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

/// Wheeler took 12 runs of 5,000 places.
const PLACES_IN_RUN: u64 = 5_000;
const MOST_RUNS: u64 = 12;
/// What a worksheet has room for, beside the labels and the checks.
const WIDEST_RUN: u64 = 16_370;
const MOST_ROWS: u64 = 1_048_000;

pub(super) fn lay(grid: &mut Grid) -> Fixed {
    let terms = count_terms(grid);
    let mut left = cells(grid);
    let width = left.div_ceil(runs(grid, terms));
    let mut strips = Vec::new();
    let mut brought = "1".to_owned();
    while left > 0 {
        let run = strips.len() + 1;
        grid.open_stage(message!(stage_run, run));
        let lines = horner::run(grid, width.min(left), terms, &brought);
        check_residues(grid, lines, run);
        brought = lines[1].end().to_string();
        left -= lines[0].width;
        strips.push(lines[0]);
    }
    let e = horner::two_plus(grid, &strips);
    within(grid, e, 2)
}

/// As many runs as Wheeler would take, unless fewer or more make the grid fit a worksheet.
fn runs(grid: &Grid, terms: u64) -> u32 {
    let wanted = places(grid).div_ceil(PLACES_IN_RUN);
    let fitting = MOST_ROWS / (2 * terms + 2);
    let needed = u64::from(cells(grid)).div_ceil(WIDEST_RUN);
    wanted.min(fitting).max(needed).clamp(2, MOST_RUNS) as u32
}

fn check_residues(grid: &mut Grid, [quotients, remainders]: [Cells; 2], run: usize) {
    let nines = grid.radix.value() - 1;
    let residues = quotients.right_edge();
    let column = |index| residues.column(residues.first.col + index);
    let [residue, after, before] = [0, 1, 2].map(|index| column(index).first);
    let n = quotients.first.in_column(SIDE);
    let (old, new) = (remainders.left_edge().first, remainders.end());
    let digits = quotients.first.per_row().to(quotients.end().per_row());
    let above = residue.up(2);
    let headings = [
        Message::verbatim("q′"),
        message!(row_new_residue),
        message!(row_old_residue),
        message!(row_differ),
    ];
    let formulas = [
        format!("MOD(SUM({digits}),{nines})"),
        format!("MOD({residue}*{n}+{new},{nines})"),
        format!("MOD({old}+{above},{nines})"),
        format!("IF({after}={before},0,1)"),
    ];
    grid.fill(above, 0, Role::Check);
    for (index, (heading, formula)) in (0..).zip(headings.into_iter().zip(formulas)) {
        grid.text(column(index).first.up(1), heading, Role::Label);
        grid.fill(column(index), formula, Role::Check);
    }
    let faults = column(3).first.to(column(3).bottom());
    let detail = message!(why_residues_differ, run);
    grid.require(format!("SUM({faults})=0"), Trouble::CheckFailed, detail);
}
