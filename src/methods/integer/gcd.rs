//! Euclid's algorithm: divide, then divide the divisor by the remainder. The last remainder that
//! is not 0 is the greatest common divisor.
//!
//! Numbers that fit a cell make a table with a row for each division. Longer ones go to
//! [`euclid`](crate::methods::number_theory::euclid).

use crate::methods::layout::{Detail, Grid, Number, SIDE, Short};
use crate::methods::need::Need;
use crate::methods::number_theory::euclid::{divide_unless_done, most_steps, until_zero};
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::methods::rows::ONE_CELL;
use crate::sheet::{Role, Trouble};
use crate::words::message;

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [a, b] = operation.integers(grid, [Need::INTEGER; 2])?;
    gcd(grid, a, b)
}

/// lcm(a, b) = a × (b ÷ gcd(a, b)), for each number in turn.
pub(crate) fn lcm(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let numbers = operation.list(grid, std::iter::repeat(Need::INTEGER))?;
    let first = numbers[0].top.number.abs();
    numbers[1..]
        .iter()
        .zip(2..)
        .try_fold(first, |so_far, (next, count): (_, u32)| {
            let next = next.top.number.abs();
            let common = gcd(grid, so_far, next)?;
            grid.open_stage(message!(stage_lcm, count));
            let rest = divide_unless_done(grid, next, common).0;
            Ok(grid.multiply(so_far, rest, message!(label_lcm_so_far)))
        })
}

pub(crate) fn gcd(grid: &mut Grid, a: Number, b: Number) -> Laid<Number> {
    let (a, b) = if a.size < b.size { (b, a) } else { (a, b) };
    let (a, b) = (a.abs(), b.abs());
    grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
        if a.size.most() <= ONE_CELL {
            return Ok(in_cells(grid, a, b));
        }
        // After one long division, no number is longer than the shorter of the two.
        grid.open_stage(message!(stage_euclid_first));
        let remainder = divide_unless_done(grid, a, b).1;
        let common = match b.size.most() <= ONE_CELL {
            true => in_cells(grid, b, remainder),
            false => until_zero(grid, [b, remainder], None)?.0,
        };
        Ok(grid.select(&b.nonzero(), common, a, message!(row_gcd_or_first)))
    })
}

/// The table as it is written by hand. Rows past the end stay empty.
fn in_cells(grid: &mut Grid, a: Number, b: Number) -> Number {
    let count = most_steps(b.size) + 1;
    let [a, b] =
        [a, b].map(|number| grid.aside(|grid| grid.gather(number, message!(row_in_one_cell))));
    grid.open_stage(message!(stage_euclid_table));
    let headings = [
        message!(column_euclid_dividend),
        message!(column_euclid_divisor),
        message!(column_q),
        message!(column_r),
        message!(column_euclid_check),
    ];
    let [dividend, divisor, q, r, check] = grid.table(headings).map(|cell| cell.down(1));
    let [rows] = grid.block([message!(row_step)], 5, count);
    grid.count(rows.column(SIDE), 1);
    for (cell, first, from) in [(dividend, a, divisor), (divisor, b, r)] {
        grid.fill(cell, first, Role::Plain);
        let next = format!("IF(N({r})=0,\"\",{from})");
        grid.fill(rows.column(cell.col).skip(1), next, Role::Plain);
    }
    let wrong = grid.say(&message!(row_wrong));
    let adds_up = format!("IF({divisor}*{q}+{r}={dividend},\"OK\",\"{wrong}\")");
    for (cell, formula, role) in [
        (q, format!("QUOTIENT({dividend},{divisor})"), Role::Digit),
        (r, format!("MOD({dividend},{divisor})"), Role::Remainder),
        (check, adds_up, Role::Check),
    ] {
        grid.fill(
            rows.column(cell.col),
            format!("IF(N({divisor})=0,\"\",{formula})"),
            role,
        );
    }
    let [divisors, checks] = [divisor, check].map(|cell| rows.column(cell.col).range());
    let sound = format!("COUNTIF({checks},\"OK\")=COUNTIF({divisors},\">0\")");
    grid.require(sound, Trouble::CheckFailed, message!(why_euclid_fails));
    let last = format!("IF({b}=0,{a},MIN({divisors}))");
    let common = Short::at(
        grid.value(message!(row_last_divisor), last),
        a.most.max(b.most),
    );
    grid.spread(common, message!(row_gcd))
}
