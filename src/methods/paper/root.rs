//! The square root, a digit for each pair of digits. With P the root so far and R the radix, the
//! next digit is the largest x for which (2PR + x) × x does not pass what has been brought down.
//!
//! Dividing by 2PR overshoots by x²/2PR, which is under 1/2 once P ≥ R, and cutting to d + 2
//! leading digits at radix 10^d adds about 1/10. While P is shorter, SQRT gives the trial.
//!
//! ```text
//!           2   3   4
//!       ┌────────────
//! 2     √   5 4 7 5 6
//! 2         4
//! ─         ─
//! 4 3       1 4 7
//!   3       1 2 9
//! ───       ─────
//! 4 6 4       1 8 5 6
//!     4       1 8 5 6
//! ─────       ───────
//!                   0
//! ```

use super::pen::{Decimal, Pen, squares};
use super::problem::Problem;
use super::steps::{
    CURRENT, DIGIT, DIVISOR, FACTOR, NUMBER, Rules, Steps, first_nonzero, show_remainder, value_to,
    write_lines,
};
use crate::methods::fixed::Fixed;
use crate::methods::layout::Cell;
use crate::words::message;

pub(super) fn lay(pen: &mut Pen, problem: &Problem) -> Fixed {
    let (operand, fraction) = (problem.operands[0], pen.cells(problem.places));
    let mut square = pen.scaled(operand, 0, pen.cells(operand.places).max(2 * fraction));
    let pairs = square.whole().div_ceil(2);
    let (count, width) = (pairs + fraction, 2 * pairs + square.fraction);
    square.number = pen
        .grid
        .align(square.number, width, message!(row_with_units));

    let side = count + 1;
    let given = pen.given(1, side + 1, square);
    pen.bracket(1, side, width, "√");
    let source = pen.read(given, 1);
    let source = pen.grid.padded_text(source);
    let steps = Steps::new(pen, count, count + 2, 2);
    work(pen, &steps, source);
    let result = steps.write_result(pen, side + 1, fraction, None);
    let chosen = steps.choose(pen, count);
    let last = steps.write_working(pen, chosen, given, source);
    show_remainder(
        pen,
        problem,
        last,
        u64::from(square.fraction) * pen.decimals(),
    );
    // Beside them, each factor with its digit under it. Their sum is twice the root so far.
    let of = |column| steps.of(chosen.first, column);
    let lines = [of(FACTOR), of(DIGIT)].map(|text| [text, of(NUMBER) + "+1"]);
    write_lines(pen, chosen, squares(1, 0, side), lines, 1);

    let number = steps.gathered(pen, DIGIT, message!(paper_row_digits));
    let remainder = steps.remainder(pen);
    let product = pen.grid.multiply(number, number, message!(row_product));
    let all = pen.grid.add(product, remainder, message!(row_sum));
    let twice = pen.grid.add(number, number, message!(row_sum));
    let worked = pen.first_cells(square.number, 2 * count);
    pen.check(all, "=", worked);
    pen.check(remainder, "<=", twice);
    // `isqrt` takes only a whole number, also where it was first typed as 144.0.
    if problem.is_whole && square.fraction > 0 {
        let zeros = u64::from(square.fraction) * pen.decimals();
        let whole = pen.grid.shift(worked, zeros as i64);
        pen.check(whole, "=", square.number);
    }
    pen.checked(result, 2, Decimal { number, fraction })
}

fn work(pen: &mut Pen, steps: &Steps, source: Cell) {
    let (radix, cell, length) = (pen.radix(), pen.decimals(), steps.length());
    // Twice a digit carries at most 1, and into an even digit, so the carry stops there.
    let (before, digit) = (steps.at(0, DIVISOR), steps.at(0, DIGIT));
    let front = format!("MID({before},{},{})", cell + 1, length - 3 * cell);
    let back = format!("(VALUE(RIGHT({before},{}))+2*{digit})", 2 * cell);
    let (divisor, current) = (steps.at(1, DIVISOR), steps.at(1, CURRENT));

    let is_short = format!("{}>={length}-{}", first_nonzero(divisor), 2 * cell);
    let root = format!("{}/2", value_to(divisor, length - cell));
    let pair = format!("VALUE(RIGHT({current},{}))/{radix}^2", 2 * cell);
    let square = format!("({root})^2+{}+{pair}", value_to(current, length - 2 * cell));
    let rounded = format!("INT({radix}*SQRT({square})+0.5)-{radix}*{root}");
    let rules = Rules {
        divisor: format!("{front}&{}&{}", steps.padded(back, 2), steps.padded(0, 1)),
        leading: cell + 2,
        trial: &|divided| format!("IF({is_short},{rounded},{divided})"),
        factor: &|digit| {
            format!(
                "LEFT({divisor},{})&{}",
                length - cell,
                steps.padded(digit, 1)
            )
        },
    };
    steps.work(pen, source, &rules);
}
