//! n! = (n − 1)! × n, with a true carry chain.
//!
//! With x = digit above × n + carry from the right, one row holds QUOTIENT(x, R) and the next
//! MOD(x, R). A carry is less than n, so x < R × n. Once n has reached the input it stays there and
//! the multiplier is 1, so the last row always holds the answer.

use std::f64::consts::{LN_10, TAU};

use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, Short, Size};
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::sheet::Role;
use crate::words::{Message, message};

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [n] = operation.counts(grid)?;
    let size = Size::from_log10(log10_factorial(n.most).1);
    let label = message!(label_with_b, row = "n!", b = "n");
    running_product(grid, label, size, n, n.most, |k| k.to_string())
}

/// The product of `factor`(k) for k = 1 to `count`. No factor is more than `largest`.
pub(crate) fn running_product(
    grid: &mut Grid,
    label: Message,
    size: Size,
    count: Short,
    largest: u64,
    factor: impl Fn(Cell) -> String,
) -> Laid<Number> {
    let (width, steps) = (grid.width(size), count.most.max(1));
    // The number grows from the right, and the zeros to its left, half of the block, are skipped.
    let half = f64::from(width) * steps as f64;
    grid.expect(half, 0.0)?;
    grid.need_short(largest);
    let start = grid.row(label.clone(), width);
    start_at(grid, start, 1);
    let lines = grid.block([message!(label_carry_by_multiplier), label], width, steps);
    grid.discount(half);
    let (k, advanced) = count_up(grid, lines[1], count);
    let multiplier = format!("IF({advanced},{},1)", factor(k));
    grid.fill(lines[0].column(SIDE), multiplier, Role::Plain);
    let multiplier = lines[0].side();
    grid.fill_carrying(lines, format!("{}*{multiplier}", start.first), 0);
    Ok(Number::along(lines[1], size))
}

/// Fills a row with a one-digit number.
pub(crate) fn start_at(grid: &mut Grid, row: Cells, digit: impl std::fmt::Display) {
    let zeros = row.columns(row.first.col, row.width - 1);
    grid.fill_digits(zeros, 0, Role::Digit);
    grid.fill_digits(zeros.right_edge(), digit, Role::Digit);
}

/// Counts beside `line` up to `count` and stays there, from a 0 one period above its first row.
/// Gives the first counter, and the condition that it went up.
pub(super) fn count_up(grid: &mut Grid, line: Cells, count: Short) -> (Cell, String) {
    let counter = line.first.in_column(SIDE);
    let before = counter.up(line.period);
    grid.fill(before, 0, Role::Plain);
    let next = format!("MIN({before}+1,{count})");
    grid.fill(line.column(SIDE), next, Role::Plain);
    (counter, format!("{counter}>{before}"))
}

/// Bounds on log₁₀ n!, below and above, by Stirling's formula.
pub(crate) fn log10_factorial(n: u64) -> (f64, f64) {
    let n = n.max(1) as f64;
    let stirling = n * n.ln() - n + (TAU * n).ln() / 2.0;
    let rounding = 1e-14 * n * n.ln();
    let (below, above) = (stirling - rounding, stirling + rounding + 1.0 / (12.0 * n));
    (below / LN_10, above / LN_10)
}
