//! Functions of a number's decimal digits.
//!
//! A parasitic number is multiplied by n when its last digit moves to the front. So each digit,
//! times n plus the carry, gives the digit to its left, until the last digit comes round again with
//! no carry. That value is always below 10n, and the longest cycle has 58 digits.

use super::operand;
use crate::expr::Expr;
use crate::methods::PlanError;
use crate::methods::layout::{Cells, Grid, Number, SIDE, SPARE, Short, Size, Trouble};
use crate::sheet::Role;

const LONGEST_CYCLE: u32 = 58;
const LEAST_MULTIPLIER: u64 = 2;

pub(super) fn digit_sum(grid: &mut Grid, number: Number) -> Number {
    let digit = number.first;
    let figures = (0..grid.radix.decimals()).rev().map(|place| match place {
        0 => format!("MOD({digit},10)"),
        _ => format!("MOD(QUOTIENT({digit},{}),10)", 10u64.pow(place)),
    });
    let row = grid.row("sum within each cell", number.width);
    grid.fill(row, figures.collect::<Vec<_>>().join("+"), Role::Sum);
    let most = 9 * u64::from(number.width) * u64::from(grid.radix.decimals());
    let total = grid.short("total", format!("SUM({})", row.first.to(row.end())), most);
    grid.spread(total, "digit sum")
}

pub(super) fn parasitic(
    grid: &mut Grid,
    expr: &Expr,
    arguments: &[Expr],
) -> Result<Number, PlanError> {
    // It has at most 58 digits, so asking `direct` is the quickest test of the domain.
    operand::value(expr, grid.watcher)?;
    let range = format!("a whole number from {LEAST_MULTIPLIER} to 9");
    let n = operand::short(grid, &arguments[0], 9, Some(&range))?;
    let detail = format!("the multiplier must be {range}");
    grid.require(
        format!("{n}>={LEAST_MULTIPLIER}"),
        Trouble::OutOfRange,
        &detail,
    );
    let last = match arguments.get(1) {
        Some(last) => {
            let range = "a whole number from the multiplier to 9";
            let last = operand::short(grid, last, 9, Some(range))?;
            let detail = format!("the last digit must be {range}");
            grid.require(format!("{last}>={n}"), Trouble::OutOfRange, &detail);
            last
        }
        None => best_last_digit(grid, n),
    };
    operand::stage(grid, expr);
    let n = grid.short("n", n, 9);
    let last = grid.short("last digit", last, 9);
    let labels = ["digit × n + carry", "carry", "digit"];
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
    grid.stage("Try each last digit", "最後の桁を順に試す");
    let [rows] = grid.block(["last digit; length"], LONGEST_CYCLE, 9);
    grid.count(rows.column(SIDE), 1);
    let (last, right) = (rows.first.in_column(SIDE).per_row(), rows.first.right(1));
    let next = format!("MOD({right},10)*{n}+QUOTIENT({right},10)");
    fill_cycle(grid, rows, &next, &last.to_string());
    // A last digit below n would put a zero in front.
    let length = format!("COUNTIF({},\">0\")", rows.first.to(rows.end()));
    let lengths = rows.column(SPARE);
    grid.fill(lengths, format!("IF({last}<{n},99,{length})"), Role::Plain);
    let lengths = lengths.first.to(lengths.bottom());
    grid.short(
        "the shortest",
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
    let row = grid.row("parasitic number", width);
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
