//! Long multiplication: a partial product for each digit of the multiplier, ending under that
//! digit, and their sum. The carries are kept in the head, which is the working grid.
//!
//! ```text
//!     4 5 6
//! ×     7 8
//! ─────────
//!   3 6 4 8
//! 3 1 9 2
//! ─────────
//! 3 5 5 6 8
//! ```

use super::pen::{Decimal, Pen, squares};
use super::problem::Problem;
use crate::methods::fixed::Fixed;
use crate::methods::layout::Cells;
use crate::sheet::{LineKind, Role};
use crate::words::message;

pub(super) fn lay(pen: &mut Pen, problem: &Problem) -> Fixed {
    let [a, b] = [0, 1].map(|index| pen.operand(problem.operands[index]));
    let (length, rows) = (a.number.width, b.number.width);
    let (width, fraction) = (length + rows, a.fraction + b.fraction);
    pen.given(0, rows, a);
    let multiplier = pen.given(1, length, b);
    pen.sign(1, 0, "×");
    pen.rule(squares(1, 0, width), false);

    // The square before the multiplicand is empty, and so counts as the 0 that takes the last carry.
    let multiplicand = squares(0, rows - 1, length + 1).first;
    let times = |place: u32| {
        let by = multiplier.end().left(place).fixed();
        move |col| format!("N({})*N({by})", multiplicand.right(col))
    };
    let product = squares(if rows == 1 { 2 } else { 2 + rows }, 0, width);
    if rows == 1 {
        let digit = carried(pen, width, times(0));
        pen.result(product, fraction, digit);
    } else {
        for place in 0..rows {
            let digit = carried(pen, length + 1, times(place));
            partial(pen, multiplier, place, length + 1, digit);
        }
        pen.rule(squares(1 + rows, 0, width), false);
        let digit = carried(pen, width, |col| {
            let top = squares(2, col, 1).first;
            format!("SUM({})", top.to(top.down(rows - 1)))
        });
        pen.result(product, fraction, digit);
    }

    let number = (pen.grid).multiply(a.number, b.number, message!(row_product));
    pen.checked(product, 1, Decimal { number, fraction })
}

/// Lays the carries of `width` columns, each of which comes to `total` before its carry. Gives the
/// formula for each column's digit.
fn carried<F: Fn(u32) -> String>(
    pen: &mut Pen,
    width: u32,
    total: F,
) -> impl Fn(u32) -> String + use<F> {
    let (carries, radix) = (pen.grid.row(message!(paper_row_carry), width), pen.radix());
    let with_carry = move |col| format!("{}+{}", total(col), carries.first.right(col));
    let carry = format!("QUOTIENT({},{radix})", with_carry(1));
    let before_last = carries.columns(carries.first.col, width - 1);
    pen.grid.fill(before_last, carry, Role::Carry);
    pen.grid.fill(carries.end(), 0, Role::Plain);
    move |col| format!("MOD({},{radix})", with_carry(col))
}

/// A zero in front of the multiplier, as in 0.25, gets no partial product.
fn partial(
    pen: &mut Pen,
    multiplier: Cells,
    place: u32,
    width: u32,
    digit: impl Fn(u32) -> String,
) {
    let cells = squares(2 + place, multiplier.width - 1 - place, width);
    pen.line(cells, LineKind::Working, 0);
    let so_far = multiplier.first.to(multiplier.end().left(place));
    pen.digits(cells, width - 1, Role::Digit, |col| match place {
        1.. if col == width - 1 => format!("IF(SUM({so_far})=0,\"\",{})", digit(col)),
        _ => digit(col),
    });
}
