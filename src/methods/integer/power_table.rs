//! A modular power with a long exponent, which is taken a hexadecimal digit at a time:
//! x ← x¹⁶ by four squarings, then x ← x × base^digit, from a table of the base's powers.
//!
//! That is five products for four binary digits, where square-and-multiply lays eight. Each is a
//! copy of one block, which picks its own multiplier.
//!
//! ```text
//! exponent 2A    x = base²       the first digit
//!                x = base³²      squared four times
//!                x = base⁴²      times base¹⁰
//! ```

use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, Size};
use crate::sheet::Role;
use crate::words::message;

const BASE: u32 = 16;
/// For one digit: its squarings, and the multiplication.
const STEPS: u32 = BASE.ilog2() + 1;
/// With fewer digits the table takes up much of what it saves.
const FEWEST_DIGITS: u64 = 16;

/// Whether a table makes the grid smaller. A short base is cheap to multiply by as it is.
pub(super) fn is_worth_it(base: Number, exponent: Number, modulus: Number) -> bool {
    let is_long = modulus.width > 1 && 2 * base.width > modulus.width;
    is_long && exponent.size.figures(BASE.into()) >= FEWEST_DIGITS
}

/// |`base`| to the power |`exponent`|, and a formula that is 1 if that is odd. `reduce` must bring a
/// product of two numbers within `size` back within it.
pub(super) fn power(
    grid: &mut Grid,
    [base, exponent]: [Number; 2],
    size: Size,
    reduce: impl Fn(&mut Grid, Number) -> Number,
) -> (Number, String) {
    grid.open_stage(message!(stage_hexadecimal_exponent));
    let digits = grid.remainders(exponent, BASE.into());
    let table = table(grid, base.abs(), size, &reduce);

    grid.open_stage(message!(stage_hexadecimal_digits));
    let steps = (digits.repeats - 1) * STEPS;
    let first = grid.row(message!(row_power_of_first_digit), table.width);
    grid.fill(first.side(), digits.bottom(), Role::Plain);
    grid.fill_digits(first, looked_up(table, first.side()), Role::Digit);
    let label = || message!(row_x_and_steps_left);
    let start = grid.hand_on(Number::along(first, size), size, steps, label());
    let (x, copies) = grid.copy_down(steps.into(), 1, |grid| {
        let left = format!("{}-1", start.first.in_column(SIDE));
        let digit = digits.after(format!("QUOTIENT({left},{STEPS})"));
        let digit = grid.value(message!(row_hexadecimal_digit), digit);
        let factor = grid.row(message!(row_x_or_power), table.width);
        let (squarings, power) = (factor.side(), looked_up(table, digit));
        grid.fill(squarings, format!("MOD({left},{STEPS})"), Role::Plain);
        let formula = format!("IF({squarings}>0,{},{power})", start.first);
        grid.fill_digits(factor, formula, Role::Digit);
        let product = grid.multiply(start, Number::along(factor, size), message!(row_product));
        let x = reduce(grid, product);
        grid.hand_on(x, size, left, label())
    });
    (copies.last(x), format!("MOD({},2)", digits.first.fixed()))
}

/// A row for each power of `base` that a digit can ask for, from the 0th down.
fn table(
    grid: &mut Grid,
    base: Number,
    size: Size,
    reduce: impl Fn(&mut Grid, Number) -> Number,
) -> Cells {
    grid.open_stage(message!(stage_small_powers, last = BASE - 1));
    let one = grid.constant(1, message!(row_one));
    let label = || message!(row_power_by_exponent);
    let start = grid.hand_on(base, size, 1, label());
    let (power, copies) = grid.copy_down((BASE - 2).into(), 1, |grid| {
        let product = grid.multiply(start, base, message!(row_product));
        let power = reduce(grid, product);
        let exponent = format!("{}+1", start.first.in_column(SIDE));
        grid.hand_on(power, size, exponent, label())
    });

    grid.open_stage(message!(stage_table_of_powers));
    let [table] = grid.block([label()], start.width, BASE.into());
    grid.count(table.column(SIDE), 0);
    let copied = |copy| Number {
        first: copies.of(power.first).skip(copy).first,
        ..power
    };
    let powers = [one, start].into_iter().chain((0..BASE - 2).map(copied));
    for (row, power) in (0..).zip(powers) {
        grid.copy_into(table.skip(row).take(1), power);
    }
    table
}

/// A formula for the first column of the row of `table` that `digit` asks for.
fn looked_up(table: Cells, digit: Cell) -> String {
    let column = table.first.per_column().to(table.bottom().per_column());
    format!("INDEX({column},{digit}+1)")
}
