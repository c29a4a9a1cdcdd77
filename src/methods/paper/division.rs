//! Long division under the bracket. Both points first move until the divisor is whole.
//!
//! A trial divides leading digits: d + 1 of the divisor's at radix 10^d, which make a number D of
//! at least the radix R. What is cut off moves the quotient by less than R/D ≤ 1.
//!
//! ```text
//!                 7 0 1
//!         ┌────────────
//! 1 2 3 4 ) 8 6 5 7 1 8
//!           8 6 3 8
//!           ───────
//!               1 9 1 8
//!               1 2 3 4
//!               ───────
//!                 6 8 4
//! ```

use super::pen::{Decimal, Pen};
use super::problem::Problem;
use super::steps::{DIGIT, DIVISOR, Rules, Steps, TRIAL, show_remainder};
use crate::methods::fixed::Fixed;
use crate::sheet::Trouble;
use crate::words::message;

pub(super) fn lay(pen: &mut Pen, problem: &Problem) -> Fixed {
    let [a, b] = [0, 1].map(|index| problem.operands[index]);
    let (moved, fraction) = (b.places, pen.cells(problem.places));
    let own_fraction = pen.cells(a.places.saturating_sub(moved));
    let dividend = pen.scaled(a, moved, own_fraction.max(fraction));
    let divisor = pen.scaled(b, moved, 0);
    let is_sound = divisor.number.nonzero();
    let why = message!(paper_why_zero);
    pen.grid.require(&is_sound, Trouble::DivisionByZero, why);

    let (length, count) = (divisor.number.width, dividend.whole() + fraction);
    let given = [pen.given(1, length + 1, dividend), pen.given(1, 0, divisor)];
    pen.bracket(1, length, dividend.number.width, ")");
    pen.page.points_moved = moved as u32;
    let [source, by] = given.map(|cells| {
        let number = pen.read(cells, 1);
        pen.grid.padded_text(number)
    });

    let steps = Steps::new(pen, count, length + 1, 1);
    let rules = Rules {
        divisor: format!("{}&{by}", steps.padded(0, 1)),
        leading: pen.decimals() + 1,
        trial: &|trial| trial,
        factor: &|_| steps.at(1, DIVISOR).to_string(),
    };
    steps.work(pen, source, &rules);
    let result = steps.write_result(pen, length + 1, fraction, Some(&is_sound));
    let longest_quotient = (count + 1).saturating_sub(pen.cells(b.least)).max(1);
    let chosen = steps.choose(pen, longest_quotient);
    let last = steps.write_working(pen, chosen, given[0], source);
    let places = moved + u64::from(dividend.fraction) * pen.decimals();
    show_remainder(pen, problem, last, places);
    pen.trials = Some((steps.gathered(pen, TRIAL, message!(paper_row_trial))).rect());

    let number = steps.gathered(pen, DIGIT, message!(paper_row_digits));
    let remainder = steps.remainder(pen);
    let product = (pen.grid).multiply(number, divisor.number, message!(row_product));
    let all = pen.grid.add(product, remainder, message!(row_sum));
    let worked = pen.first_cells(dividend.number, count);
    pen.check(all, "=", worked);
    pen.check(remainder, "<", divisor.number);
    pen.checked(result, 1, Decimal { number, fraction })
}
