//! Addition in columns, point under point. Each column's total leaves its last digit and carries
//! the rest.
//!
//! ```text
//! 1 1 1 1 1
//!   5 8 7 4 6
//! + 4 1 2 5 7
//! ───────────
//! 1 0 0 0 0 3
//! ```

use super::pen::{Decimal, Pen, squares};
use super::problem::Problem;
use crate::methods::fixed::Fixed;
use crate::sheet::{LineKind, Role};
use crate::words::message;

pub(super) fn lay(pen: &mut Pen, problem: &Problem) -> Fixed {
    let addends: Vec<Decimal> = (problem.operands.iter().map(|&a| pen.operand(a))).collect();
    let (count, radix) = (addends.len() as u32, pen.radix());
    let most = |part: fn(&Decimal) -> u32| addends.iter().map(part).max().unwrap_or(0);
    // The last carry is less than the number of addends.
    let spare = pen.cells(u64::from((count - 1).ilog10()) + 1);
    let (whole, fraction) = (spare + most(|a| a.whole()), most(|a| a.fraction));
    let width = whole + fraction;
    for (row, &addend) in (1..).zip(&addends) {
        pen.given(row, whole - addend.whole(), addend);
    }
    pen.sign(count, 0, "+");
    pen.rule(squares(count, 0, width), false);

    let total = |col| {
        let top = squares(0, col, 1).first;
        format!("SUM({})", top.to(top.down(count)))
    };
    let carries = squares(0, 0, width - 1);
    pen.line(carries, LineKind::Small, 0);
    let carry = format!("IF({0}<{radix},\"\",QUOTIENT({0},{radix}))", total(1));
    pen.grid.fill(carries, carry, Role::Carry);
    let sum = squares(count + 1, 0, width);
    pen.result(sum, fraction, |col| format!("MOD({},{radix})", total(col)));

    let mut expected = pen.extended(addends[0], fraction);
    for &addend in &addends[1..] {
        let addend = pen.extended(addend, fraction).number;
        expected.number = pen.grid.add(expected.number, addend, message!(row_sum));
    }
    pen.checked(sum, 1, expected)
}
