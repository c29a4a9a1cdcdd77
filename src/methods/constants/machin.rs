//! Pi by Machin's formula, and ln 2 and ln 10 by its like:
//! atan(1/b) = 1/b − 1/(3b³) + 1/(5b⁵) − …, and atanh(1/b) is the same with every sign plus.
//!
//! Each power is the one before divided by b², and each term its power divided by 2n + 1. Cutting
//! twice is the same as cutting once, so a term is less than one unit of the last place too small.
//! A series stops where its power is below one unit, which leaves out less than one more.
//!
//! Terms to add and terms to subtract are totalled apart, so that no cell is negative.

use super::terms::{cells, places, record_terms, whole_number, within};
use crate::expr::Constant;
use crate::methods::fixed::{Fixed, size};
use crate::methods::layout::{Bound, Cell, Cells, Detail, Grid, LABEL, Number, SIDE, Short};
use crate::sheet::Role;
use crate::words::{Message, message};

/// `multiplier` × atan(1/`base`), or the same with atanh.
#[derive(Clone, Copy)]
struct Series {
    multiplier: i64,
    base: Short,
    /// The least that `base` can be.
    least: u64,
}

impl Series {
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
    let all = [(16, 5), (-4, 239)].map(Series::new);
    record_terms(grid, Constant::Pi, all[0].terms(grid));
    sum(grid, "pi", true, &all).at_most(grid, Bound::of(3.1417))
}

/// 2 atanh(1/b) = ln((b + 1)/(b − 1)), and 2 = (16/15)⁷ × (25/24)⁵ × (81/80)³.
pub(super) fn ln2(grid: &mut Grid) -> Fixed {
    let all = [(14, 31), (10, 49), (6, 161)].map(Series::new);
    sum(grid, "ln2", false, &all)
}

/// 10 = (16/15)²³ × (25/24)¹⁷ × (81/80)¹⁰.
pub(super) fn ln10(grid: &mut Grid) -> Fixed {
    let all = [(46, 31), (34, 49), (20, 161)].map(Series::new);
    sum(grid, "ln10", false, &all).at_most(grid, Bound::of(2.3027))
}

/// atan(1/`base`) if `alternating`, else atanh(1/`base`), for a base of `least` ≥ 2 or more.
pub(in crate::methods) fn of_reciprocal(
    grid: &mut Grid,
    base: Short,
    least: u64,
    alternating: bool,
) -> Fixed {
    let mut series = Series::new((1, least));
    series.base = base;
    sum(grid, "", alternating, &[series])
}

/// Adds up `all`. A sum with a `name` has a stage for each series, and one for itself.
fn sum(grid: &mut Grid, name: &str, alternating: bool, all: &[Series]) -> Fixed {
    let (mut totals, mut units, mut most) = ([Vec::new(), Vec::new()], 0, 0.0);
    for &series in all {
        if !name.is_empty() {
            let function = if alternating { "atan" } else { "atanh" };
            let heading = format!("{} {function}(1/{})", series.multiplier, series.base);
            grid.open_stage(Message::verbatim(heading));
        }
        let first = usize::from(series.multiplier < 0);
        let signs = [first, first ^ usize::from(alternating)];
        let terms = lay_terms(grid, series, signs.map(term_label));
        for sign in (0..2).filter(|sign| signs.contains(sign)) {
            let row = grid.row(message!(row_total_to, sign), terms.width);
            grid.fill(row, grid.total(terms, term_label(sign)), Role::Sum);
            totals[sign].push(row.first);
        }
        units += series.terms(grid) + 1;
        // atanh(1/b) < 1/(b − 1/b), which bounds either total.
        let least = series.least as f64;
        most += series.multiplier.abs() as f64 / (least - 1.0 / least);
    }
    grid.need_short(units);
    if !name.is_empty() {
        grid.open_stage(Message::verbatim(name));
    }
    let value = match &totals {
        [plus, minus] if minus.is_empty() => add_up(grid, plus, most, message!(row_result)),
        [plus, minus] => {
            let plus = add_up(grid, plus, most, message!(row_all_added));
            let minus = add_up(grid, minus, most, message!(row_all_subtracted));
            grid.with_detail(Detail::Bare, |grid| {
                grid.difference(plus, minus, message!(row_result))
            })
        }
    };
    within(grid, value, units)
}

/// By their labels the terms to add (0) and to subtract (1) are totalled apart.
fn term_label(sign: usize) -> Message {
    message!(row_term_to, sign)
}

/// Lays out the terms, with `labels` in turn, and gives their rows.
fn lay_terms(grid: &mut Grid, series: Series, labels: [Message; 2]) -> Cells {
    let (width, terms, base) = (cells(grid) + 1, series.terms(grid), series.base);
    grid.need_short(base.most.max(2 * terms - 1));
    let start = grid.row(message!(row_multiplier), width);
    whole_number(grid, start, series.multiplier.unsigned_abs());
    let first = grid.block([message!(row_power), message!(row_remainder)], width, 1);
    grid.fill(first[0].column(SIDE), base, Role::Plain);
    divide(grid, first, start.first);

    // Where b² is no safe divisor, the power is divided by b twice.
    let (none, r) = (Message::default(), || message!(row_remainder));
    let (lines, divisor) = if base.most * base.most <= grid.radix.short_limit() {
        let lines = grid.block([none, r(), message!(row_power), r()], width, terms);
        (lines.to_vec(), format!("{base}*{base}"))
    } else {
        let labels = [
            none,
            r(),
            message!(row_halfway),
            r(),
            message!(row_power),
            r(),
        ];
        let lines = grid.block(labels, width, terms);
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
    grid.fill_dividing(lines, dividend, lines[0].side());
}

fn add_up(grid: &mut Grid, totals: &[Cell], most: f64, label: Message) -> Number {
    let (mut sums, width) = (totals[0], cells(grid) + 1);
    if totals.len() > 1 {
        let row = grid.row(message!(row_summation), width);
        let totals: Vec<_> = totals.iter().map(Cell::to_string).collect();
        grid.fill(row, totals.join("+"), Role::Sum);
        sums = row.first;
    }
    let size = size(Bound::of(most), grid.precision.places);
    grid.carry(sums, width, size, label)
}
