//! Tangent numbers, from which the Bernoulli numbers follow: B(2k) = ±2k T(k) / (16^k − 4^k).
//!
//! Brent and Harvey's triangle needs only small multipliers. Pass 1 is the factorials t(i) = i!.
//! Each later pass is one entry shorter, with t(i) ← i × t(i − 1) + (i + 2) × the last pass's
//! t(i + 1), and pass k starts with T(k). Entries only grow, so none is above the last T.
//! A carry is below 2i + 2, so a column stays below R(2i + 2).

use std::f64::consts::{FRAC_2_PI, LOG10_2};

use super::integer::factorial::{log10_factorial, start_at};
use super::layout::{Cells, Grid, LABEL, Number, SIDE, Short, Size};
use super::plan::Laid;
use crate::sheet::Role;
use crate::words::{Message, message};

/// Numbers in rows that are evenly spaced, the first for k = 1.
#[derive(Clone, Copy)]
pub(super) struct Table {
    rows: Cells,
    size: fn(u64) -> Size,
}

impl Table {
    pub(super) fn at(self, grid: &mut Grid, k: u64) -> Number {
        let size = (self.size)(k);
        grid.bounded(Number::along(self.rows.take(k as u32), size), size)
    }

    /// The number for a `k` that can change, from 1 to the table's length.
    pub(super) fn look_up(self, grid: &mut Grid, k: Short, label: Message) -> Number {
        let (first, last) = (self.rows.first, self.rows.bottom());
        let column = first.per_column().to(last.per_column());
        let row = grid.row(label, self.rows.width);
        let formula = match (self.rows.repeats, self.rows.period) {
            (1, _) => first.to_string(),
            (_, 1) => format!("INDEX({column},{k})"),
            (_, period) => format!("INDEX({column},{period}*({k}-1)+1)"),
        };
        grid.fill_digits(row, formula, Role::Digit);
        Number::along(row, (self.size)(self.rows.repeats.into()))
    }
}

/// T(k) = 2 (2k − 1)! (2/π)^2k (1 + 1/3^2k + 1/5^2k + …), where the bracket is below 1.25.
pub(super) fn tangent_size(k: u64) -> Size {
    let power = 2.0 * k as f64 * FRAC_2_PI.log10();
    Size::from_log10(2.5f64.log10() + log10_factorial(2 * k - 1).1 + power)
}

/// A bound on |B(2k)| = 2 (2k)! ζ(2k) / (2π)^2k, as its logarithm. ζ(2k) is below 1.65.
pub(super) fn log10_bernoulli(k: u64) -> f64 {
    3.3f64.log10() + log10_factorial(2 * k).1 - 2.0 * k as f64 * std::f64::consts::TAU.log10()
}

/// T(1) to T(`count`).
pub(super) fn tangent_numbers(grid: &mut Grid, count: u64) -> Laid<Table> {
    let width = grid.width(tangent_size(count));
    grid.expect(
        f64::from(width) * (count as f64).powi(2),
        10.0 * count as f64,
    )?;
    grid.need_short(2 * count + 2);
    grid.open_stage(message!(stage_triangle));
    let mut passes = vec![factorials(grid, width, count)];
    for k in 2..=count {
        let before = passes[passes.len() - 1];
        passes.push(pass(grid, before, k));
        grid.check()?;
    }
    grid.open_stage(message!(stage_tangent_numbers));
    let [rows] = grid.block(
        [message!(label_with_b, row = "T(k)", b = "k")],
        width,
        count,
    );
    grid.count(rows.column(SIDE), 1);
    for (index, pass) in (0..).zip(passes) {
        grid.fill_digits(rows.skip(index).take(1), pass.first, Role::Digit);
    }
    let size = tangent_size;
    Ok(Table { rows, size })
}

fn factorials(grid: &mut Grid, width: u32, count: u64) -> Cells {
    let one = grid.row(Message::verbatim("T(1) = 0!"), width);
    start_at(grid, one, 1);
    let lines = grid.block(
        [
            message!(label_with_b, row = message!(row_carry), b = "i"),
            Message::verbatim("i!"),
        ],
        width,
        count - 1,
    );
    grid.count(lines[0].column(SIDE), 1);
    let i = lines[0].side();
    grid.fill_carrying(lines, format!("{i}*{}", one.first), 0);
    Cells {
        period: 2,
        repeats: count as u32,
        ..one
    }
}

/// Pass `k`, straight below the one `before` it, whose last entry its first multiplies by 0.
fn pass(grid: &mut Grid, before: Cells, k: u64) -> Cells {
    let entries = before.repeats.saturating_sub(1).into();
    let lines = grid.block(
        [
            message!(label_with_b, row = message!(row_carry), b = "i"),
            Message::verbatim("t(i)"),
        ],
        before.width,
        entries,
    );
    grid.text(
        lines[1].take(1).column(LABEL),
        Message::verbatim(format!("T({k})")),
        Role::Label,
    );
    grid.count(lines[0].column(SIDE), 0);
    let i = lines[0].side();
    let (above, earlier) = (before.bottom(), before.skip(1).first);
    grid.fill_carrying(lines, format!("{i}*{above}+({i}+2)*{earlier}"), 0);
    lines[1]
}

/// 16^k − 4^k for k = 1 to `count`. Each is 16 times the one before, plus 3 × 4^k.
pub(super) fn divisors(grid: &mut Grid, count: u64) -> Table {
    let size = |k| Size::from_log10(4.0 * k as f64 * LOG10_2);
    let width = grid.width(size(count));
    grid.open_stage(message!(stage_divisors));
    let [power, _, divisor] =
        grid.block(["4^0", "", "16^0 − 4^0"].map(Message::verbatim), width, 1);
    start_at(grid, power, 1);
    grid.fill_digits(divisor, 0, Role::Digit);
    let labels = [
        message!(row_carry),
        message!(label_with_b, row = "4^k", b = "k"),
        message!(row_carry),
        Message::verbatim("16^k − 4^k"),
    ];
    let [carries, powers, more_carries, rows] = grid.block(labels, width, count);
    grid.count(powers.column(SIDE), 1);
    grid.fill_carrying([carries, powers], format!("4*{}", power.first), 0);
    let sum = format!("16*{}+3*{}", divisor.first, powers.first);
    grid.fill_carrying([more_carries, rows], sum, 0);
    Table { rows, size }
}
