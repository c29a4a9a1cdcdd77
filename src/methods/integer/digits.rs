//! Functions of a number's decimal digits.
//!
//! A parasitic number is multiplied by n when its last digit moves to the front. So each digit,
//! times n plus the carry, gives the digit to its left, until the last digit comes round again with
//! no carry. That value is always below 10n, and the longest cycle has 58 digits.

use crate::methods::estimate;
use crate::methods::layout::{Cells, Grid, Number, SIDE, SPARE, Short, Size};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

const LONGEST_CYCLE: u32 = 58;

pub(crate) fn digit_sum(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [number] = operation.integers(grid, [Need::INTEGER])?;
    let digit = number.first;
    let figures = (0..grid.radix.decimals()).rev().map(|place| match place {
        0 => format!("MOD({digit},10)"),
        _ => format!("MOD(QUOTIENT({digit},{}),10)", 10u64.pow(place)),
    });
    let row = grid.row(message!(label_sum_in_cell), number.width);
    grid.fill(row, figures.collect::<Vec<_>>().join("+"), Role::Sum);
    let most = 9 * u64::from(number.width) * u64::from(grid.radix.decimals());
    let total = grid.short(
        message!(label_total),
        format!("SUM({})", row.first.to(row.end())),
        most,
    );
    Ok(grid.spread(total, message!(label_digit_sum)))
}

pub(crate) fn parasitic(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    // It has at most 58 digits, so asking `direct` is the quickest test of the domain.
    estimate::integer(operation.expr, grid.watcher)?;
    let range = message!(need_parasitic_multiplier);
    let n = operation.in_cell(grid, operation.operands[0], 9, Some(range.clone()))?;
    let detail = message!(need_multiplier_to_be, range);
    grid.require(format!("{n}>=2"), Trouble::OutOfRange, detail);
    let last = match operation.operands.get(1) {
        Some(last) => {
            let range = message!(need_parasitic_last);
            let last = operation.in_cell(grid, last, 9, Some(range.clone()))?;
            let detail = message!(need_last_digit_to_be, range);
            grid.require(format!("{last}>={n}"), Trouble::OutOfRange, detail);
            last
        }
        None => best_last_digit(grid, n),
    };
    operation.open_stage(grid);
    let n = grid.short(Message::verbatim("n"), n, 9);
    let last = grid.short(message!(label_last_digit), last, 9);
    let labels = [
        message!(label_parasitic_step),
        message!(row_carry),
        message!(label_digit),
    ];
    let [values, carries, digits] = grid.block(labels, LONGEST_CYCLE, 1);
    let (digit, carry) = (digits.first.right(1), carries.first.right(1));
    fill_cycle(
        grid,
        values,
        &format!("{digit}*{n}+{carry}"),
        &last.to_string(),
    );
    grid.fill(
        carries,
        format!("QUOTIENT({},10)", values.first),
        Role::Carry,
    );
    grid.fill(digits, format!("MOD({},10)", values.first), Role::Digit);
    Ok(pack(grid, digits))
}

/// Starts `row` from `last` on the right, and goes on by `next` until that gives `last` again.
fn fill_cycle(grid: &mut Grid, row: Cells, next: &str, last: &str) {
    let rest = row.columns(row.first.col, row.width - 1);
    grid.fill(rest, format!("IF({next}={last},0,{next})"), Role::Sum);
    grid.fill(rest.right_edge(), last, Role::Sum);
}

/// The shortest cycle is the smallest number, and of equal ones that with the least last digit.
fn best_last_digit(grid: &mut Grid, n: Short) -> Short {
    grid.open_stage(message!(stage_last_digits));
    let [rows] = grid.block([message!(label_cycle)], LONGEST_CYCLE, 9);
    grid.count(rows.column(SIDE), 1);
    let (last, right) = (rows.side(), rows.first.right(1));
    let next = format!("MOD({right},10)*{n}+QUOTIENT({right},10)");
    fill_cycle(grid, rows, &next, &last.to_string());
    // A last digit below n would put a zero in front.
    let length = format!("COUNTIF({},\">0\")", rows.first.to(rows.end()));
    let lengths = rows.column(SPARE);
    grid.fill(lengths, format!("IF({last}<{n},99,{length})"), Role::Plain);
    let lengths = lengths.first.to(lengths.bottom());
    grid.short(
        message!(label_shortest),
        format!("MATCH(MIN({lengths}),{lengths},0)"),
        9,
    )
}

/// A row of decimal digits as a number in the grid's radix.
fn pack(grid: &mut Grid, figures: Cells) -> Number {
    let (size, per_cell) = (Size::digits(figures.width.into()), grid.radix.decimals());
    if per_cell == 1 {
        return Number::along(figures, size);
    }
    let width = grid.width(size);
    let row = grid.row(message!(label_parasitic), width);
    for cell in 0..width {
        let places = cell * per_cell..figures.width.min((cell + 1) * per_cell);
        let terms = places.rev().map(|place| {
            let figure = figures.end().left(place);
            format!("{figure}*{}", 10u64.pow(place % per_cell))
        });
        let formula = terms.collect::<Vec<_>>().join("+");
        grid.fill_digits(row.column(row.end().col - cell), formula, Role::Digit);
    }
    Number::along(row, size)
}
