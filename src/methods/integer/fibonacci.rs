//! F(k) = F(k − 1) + F(k − 2), a row for each k. F(k) ≤ φ^(k − 1).
//!
//! A large index is reached by doubling, along its binary digits:
//! F(2k) = F(k) × (2F(k + 1) − F(k)) and F(2k + 1) = F(k)² + F(k + 1)².

use super::factorial::{count_up, start_at};
use crate::methods::layout::{Detail, Grid, Number, SIDE, Short, Size};
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::sheet::Role;
use crate::words::{Message, message};

/// A little over log₁₀ φ.
const LOG10_GOLDEN_RATIO: f64 = 0.208_987_65;
/// From here on doubling takes fewer cells.
const MOST_ADDITIONS: u64 = 1000;

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [n] = operation.counts(grid)?;
    if n.most <= MOST_ADDITIONS {
        return Ok(by_adding(grid, n));
    }
    grid.with_detail(Detail::Checked, |grid| by_doubling(grid, n))
}

fn size(k: u64) -> Size {
    Size::from_log10(k.saturating_sub(1) as f64 * LOG10_GOLDEN_RATIO)
}

fn by_adding(grid: &mut Grid, n: Short) -> Number {
    let size = size(n.most);
    let width = grid.width(size);
    let before = grid.row(Message::verbatim("fib(−1)"), width);
    start_at(grid, before, 1);
    grid.row(Message::default(), 1);
    let label = message!(label_with_b, row = "fib(k)", b = "k");
    let last = grid.row(label.clone(), width);
    grid.fill_digits(last, 0, Role::Digit);
    let lines = grid.block(
        [message!(label_carry_going_on), label],
        width,
        n.most.max(1),
    );
    let (_, advanced) = count_up(grid, lines[1], n);
    let go_on = format!("IF({advanced},1,0)");
    grid.fill(lines[0].column(SIDE), go_on, Role::Plain);
    let go_on = lines[0].side();
    grid.fill_carrying(lines, format!("{}+{}*{go_on}", last.first, before.first), 0);
    Number::along(lines[1], size)
}

fn by_doubling(grid: &mut Grid, n: Short) -> Laid<Number> {
    // The last products alone take this many cells.
    let width = f64::from(grid.width(size(n.most)));
    grid.expect(width * width, 0.0)?;
    let index = grid.spread(n, Message::verbatim("n"));
    let bits = grid.bits(index);
    let (mut this, mut next) = (
        grid.constant(0, Message::verbatim("fib(0)")),
        grid.constant(1, Message::verbatim("fib(1)")),
    );
    for (place, bit) in (0..bits.len()).rev().zip(bits) {
        grid.open_stage(message!(stage_double_index, place));
        let twice = grid.add(next, next, Message::verbatim("2 fib(k + 1)"));
        let factor = grid.difference(twice, this, Message::verbatim("2 fib(k + 1) − fib(k)"));
        let even = grid.multiply(this, factor, Message::verbatim("fib(2k)"));
        let squares =
            [this, next].map(|number| grid.multiply(number, number, message!(row_square)));
        let odd = grid.add(squares[0], squares[1], Message::verbatim("fib(2k + 1)"));
        let (set, k) = (format!("{bit}=1"), n.most >> place);
        this = grid.select(
            &set,
            odd,
            even,
            message!(label_next_fibonacci, row = "fib(k)"),
        );
        this = grid.bounded(this, size(k));
        if place > 0 {
            let after = grid.add(even, odd, Message::verbatim("fib(2k + 2)"));
            next = grid.select(
                &set,
                after,
                odd,
                message!(label_next_fibonacci, row = "fib(k + 1)"),
            );
            next = grid.bounded(next, size(k + 1));
        }
        grid.check()?;
    }
    Ok(this)
}
