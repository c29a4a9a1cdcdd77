//! Subtraction by borrowing. A digit is rewritten above itself: 1 less if it has lent, and the
//! radix more if it has borrowed. So it has borrowed just when it is rewritten larger.
//!
//! ```text
//!   6 9 9 14
//!   7 0 0  4
//! − 1 2 3  6
//! ──────────
//!   5 7 6  8
//! ```

use super::pen::{Decimal, Pen, squares};
use super::problem::Problem;
use crate::methods::fixed::Fixed;
use crate::methods::layout::Cell;
use crate::sheet::{LineKind, Role, Trouble};
use crate::words::message;

pub(super) fn lay(pen: &mut Pen, problem: &Problem) -> Fixed {
    let [first, second] = [0, 1].map(|index| problem.operands[index]);
    let fraction = pen.cells(first.places.max(second.places));
    // Zeros are added to the upper number, as there must be digits to borrow with.
    let (a, b) = (pen.scaled(first, 0, fraction), pen.operand(second));
    let (whole, radix) = (a.whole().max(b.whole()), pen.radix());
    let width = whole + fraction;
    pen.given(1, 1 + whole - a.whole(), a);
    pen.given(2, 1 + whole - b.whole(), b);
    pen.sign(2, 0, "−");
    pen.rule(squares(2, 0, width + 1), false);

    let rewritten = squares(0, 1, width);
    pen.line(rewritten, LineKind::Small, 0);
    let has_borrowed = |above: Cell, digit: Cell| format!("N({above})>N({digit})");
    let (above, next) = (rewritten.first, rewritten.first.right(1));
    let [upper, lower] = [1, 2].map(|row| format!("N({})", above.down(row)));
    let lent = format!("{upper}-1+IF({upper}-1<{lower},{radix},0)");
    let kept = format!("IF({upper}<{lower},{upper}+{radix},\"\")");
    let has_lent = has_borrowed(next, next.down(1));
    (pen.grid).fill(
        rewritten,
        format!("IF({has_lent},{lent},{kept})"),
        Role::Carry,
    );

    let is_negative = has_borrowed(above.fixed(), above.down(1).fixed());
    let difference = squares(3, 1, width);
    pen.result(difference, fraction, |col| {
        let above = above.right(col);
        let (upper, lower) = (above.down(1), above.down(2));
        let digit = format!("IF({above}=\"\",N({upper}),{above})-N({lower})");
        format!("IF({is_negative},\"\",{digit})")
    });

    let b = pen.extended(b, fraction).number;
    let order = pen.grid.compare(a.number, b);
    let why = message!(paper_why_negative);
    (pen.grid).require(format!("{order}>=0"), Trouble::OutOfRange, why);
    let number = pen.grid.difference(a.number, b, message!(row_difference));
    let number = number.abs();
    pen.checked(difference, 1, Decimal { number, fraction })
}
