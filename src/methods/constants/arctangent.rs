//! Pi by Machin's formula, and ln 2 and ln 10 by its like:
//! atan(1/b) = 1/b − 1/(3b³) + 1/(5b⁵) − …, and atanh(1/b) is the same with every sign plus.
//!
//! Each power is the one before divided by b², and each term its power divided by 2n + 1. Cutting
//! twice is the same as cutting once, so a term is less than one unit of the last place too small.
//! A series stops where its power is below one unit, which leaves out less than one more.
//!
//! Terms to add and terms to subtract are totalled apart, so that no cell is negative.

use super::{cells, places, record_terms, total, whole_number, within};
use crate::expr::Constant;
use crate::methods::fixed::{Bound, Fixed, size};
use crate::methods::layout::{Cell, Cells, Detail, Grid, LABEL, Number, SIDE, Short};
use crate::sheet::Role;

/// The labels of the terms, by which they are totalled.
const SIGNS: [&str; 2] = ["add term", "subtract term"];
const REMAINDER: &str = "remainder";

/// `multiplier` × atan(1/`base`), or the same with atanh.
#[derive(Clone, Copy)]
struct Part {
    multiplier: i64,
    base: Short,
    /// The least that `base` can be.
    least: u64,
}

impl Part {
    fn new((multiplier, base): (i64, u64)) -> Self {
        Self {
            multiplier,
            base: Short::constant(base),
            least: base,
        }
    }

    /// After so many terms the power is below one unit of the last place.
    fn terms(self, grid: &Grid) -> u64 {
        let digits = places(grid) as f64 + (self.multiplier.abs() as f64).log10();
        ((digits / (self.least as f64).log10() / 2.0).ceil() as u64).max(2)
    }
}

pub(super) fn pi(grid: &mut Grid) -> Fixed {
    let parts = [(16, 5), (-4, 239)].map(Part::new);
    record_terms(grid, Constant::Pi, parts[0].terms(grid));
    sum(grid, "pi", true, &parts).at_most(grid, Bound::of(3.1417))
}

/// 2 atanh(1/b) = ln((b + 1)/(b − 1)), and 2 = (16/15)⁷ × (25/24)⁵ × (81/80)³.
pub(super) fn ln2(grid: &mut Grid) -> Fixed {
    let parts = [(14, 31), (10, 49), (6, 161)].map(Part::new);
    sum(grid, "ln2", false, &parts)
}

/// 10 = (16/15)²³ × (25/24)¹⁷ × (81/80)¹⁰.
pub(super) fn ln10(grid: &mut Grid) -> Fixed {
    let parts = [(46, 31), (34, 49), (20, 161)].map(Part::new);
    sum(grid, "ln10", false, &parts).at_most(grid, Bound::of(2.3027))
}

/// atan(1/`base`) if `alternating`, else atanh(1/`base`), for a base of `least` ≥ 2 or more.
pub(in crate::methods) fn of_reciprocal(
    grid: &mut Grid,
    base: Short,
    least: u64,
    alternating: bool,
) -> Fixed {
    let part = Part {
        multiplier: 1,
        base,
        least,
    };
    sum(grid, "", alternating, &[part])
}

/// Adds up `parts`. A sum with a `name` has a stage for each part, and one for itself.
fn sum(grid: &mut Grid, name: &str, alternating: bool, parts: &[Part]) -> Fixed {
    let (mut totals, mut units, mut most) = ([Vec::new(), Vec::new()], 0, 0.0);
    for &part in parts {
        if !name.is_empty() {
            let function = if alternating { "atan" } else { "atanh" };
            grid.stage(
                format!("{} {function}(1/{})", part.multiplier, part.base),
                "",
            );
        }
        let first = usize::from(part.multiplier < 0);
        let signs = [first, first ^ usize::from(alternating)];
        let terms = series(grid, part, signs.map(|sign| SIGNS[sign]));
        for sign in (0..2).filter(|sign| signs.contains(sign)) {
            let row = grid.row(["total to add", "total to subtract"][sign], terms.width);
            grid.fill(row, total(terms, SIGNS[sign]), Role::Sum);
            totals[sign].push(row.first);
        }
        units += part.terms(grid) + 1;
        // atanh(1/b) < 1/(b − 1/b), which bounds either total.
        let least = part.least as f64;
        most += part.multiplier.abs() as f64 / (least - 1.0 / least);
    }
    grid.need_short(units);
    if !name.is_empty() {
        grid.stage(name, "");
    }
    let value = match &totals {
        [plus, minus] if minus.is_empty() => add_up(grid, plus, most, "result"),
        [plus, minus] => {
            let plus = add_up(grid, plus, most, "all that is added");
            let minus = add_up(grid, minus, most, "all that is subtracted");
            grid.with_detail(Detail::Bare, |grid| grid.difference(plus, minus, "result"))
        }
    };
    within(grid, value, units)
}

/// Lays out the terms, with `labels` in turn, and gives their rows.
fn series(grid: &mut Grid, part: Part, labels: [&str; 2]) -> Cells {
    let (width, terms, base) = (cells(grid) + 1, part.terms(grid), part.base);
    grid.need_short(base.most.max(2 * terms - 1));
    let start = grid.row("multiplier", width);
    whole_number(grid, start, part.multiplier.unsigned_abs());
    let first = grid.block(["power", REMAINDER], width, 1);
    grid.fill(first[0].column(SIDE), base, Role::Plain);
    divide(grid, first, start.first);

    // Where b² is no safe divisor, the power is divided by b twice.
    let r = REMAINDER;
    let (lines, divisor) = if base.most * base.most <= grid.radix.short_limit() {
        let lines = grid.block(["", r, "power", r], width, terms);
        (lines.to_vec(), format!("{base}*{base}"))
    } else {
        let lines = grid.block(["", r, "halfway", r, "power", r], width, terms);
        (lines.to_vec(), base.to_string())
    };
    for (index, label) in (0..).zip(labels) {
        let rows = lines[0].column(LABEL).skip(index);
        let every_other = Cells {
            period: 2 * rows.period,
            repeats: rows.repeats.div_ceil(2),
            ..rows
        };
        grid.text(every_other, label, Role::Label);
    }
    let mut power = first[0].first;
    grid.count_by(lines[0].column(SIDE), 1, 2);
    divide(grid, [lines[0], lines[1]], power);
    for step in lines[2..].chunks(2) {
        grid.fill(step[0].column(SIDE), &divisor, Role::Plain);
        divide(grid, [step[0], step[1]], power);
        power = step[0].first;
    }
    // The zeros that the terms start with grow evenly, to the whole width.
    let rows = lines[0].repeats * lines[0].period;
    grid.discount(f64::from(rows) * f64::from(width - 1) / 2.0);
    lines[0]
}

/// Divides by the number at the side.
fn divide(grid: &mut Grid, lines: [Cells; 2], dividend: Cell) {
    grid.fill_dividing(lines, dividend, lines[0].first.in_column(SIDE).per_row());
}

fn add_up(grid: &mut Grid, totals: &[Cell], most: f64, label: &str) -> Number {
    let (mut sums, width) = (totals[0], cells(grid) + 1);
    if totals.len() > 1 {
        let row = grid.row("summation", width);
        let totals: Vec<_> = totals.iter().map(Cell::to_string).collect();
        grid.fill(row, totals.join("+"), Role::Sum);
        sums = row.first;
    }
    let size = size(Bound::of(most), grid.precision.places);
    grid.carry(sums, width, size, label)
}
