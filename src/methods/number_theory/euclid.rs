//! Euclid's algorithm on long numbers, as one block that is copied down.
//!
//! A block takes q × 10^k times the smaller number B from the larger A, and hands on B and what is
//! left, the larger first. q is the quotient of their leading figures, never too large. It has at
//! most four digits, and k is 0 unless the true quotient is longer. So nearly every block is a
//! whole step of Euclid's, and the few others leave the rest of theirs to the next.
//!
//! ```text
//! A  1071  462  147  21
//! B   462  147   21   0
//! q     2    3    7
//! ```
//!
//! What is left is at most B, or else at most half of A to within the leading figures' error.
//! Either way φA + B falls by the factor φ, and it is at least φ² until B is 0. That is Lamé's bound.

use crate::methods::layout::{Cell, Detail, Grid, Number, SIDE, Short, Size};
use crate::methods::plan::Laid;
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

/// Under log₁₀ φ by more than the leading figures can lose in a step.
const LOG10_GOLDEN_RATIO: f64 = 0.208_987;
/// How many leading figures q is found from.
const FIGURES: u64 = 8;
/// q is below 10 to this power, and so short at every radix.
const QUOTIENT_DIGITS: u32 = 4;

/// The most steps that bring the smaller of two numbers of this size to 0.
pub(crate) fn most_steps(size: Size) -> u64 {
    (size.log10() / LOG10_GOLDEN_RATIO) as u64 + 1
}

/// The quotient and the remainder. A divisor of 0 counts as 1, which leaves 0.
pub(crate) fn divide_unless_done(
    grid: &mut Grid,
    dividend: Number,
    divisor: Number,
) -> (Number, Number) {
    let row = grid.copy(divisor, divisor.width, message!(label_divisor_or_one));
    let units = format!("IF({},{},1)", divisor.nonzero(), divisor.last());
    grid.fill_digits(row.last().into(), units, Role::Digit);
    let divisor = grid.nonzero_divisor(row);
    grid.divide_by(dividend, divisor, dividend.size)
}

/// What a block hands on, each pair with the larger number's first.
#[derive(Clone, Copy)]
struct Pairs {
    r: [Number; 2],
    /// Their signs are opposite, and that of the first stands beside it.
    t: Option<[Number; 2]>,
}

/// The greatest common divisor of `r`, the larger first.
///
/// With `t`, the magnitudes of their t and a bound on every later one, it also gives the t of that
/// divisor. The first t is positive and the second is not.
pub(crate) fn until_zero(
    grid: &mut Grid,
    r: [Number; 2],
    t: Option<([Number; 2], Size)>,
) -> Laid<(Number, Option<Number>)> {
    grid.open_stage(message!(stage_euclid_in_blocks));
    let first = Pairs {
        r: side_by_side(grid, r, r[0].size, labels_of_r()),
        t: t.map(|(t, size)| side_by_side(grid, t, size, labels_of_t())),
    };
    let first = first.numbered(grid, "0", "1");
    let (count, carried) = (most_steps(r[0].size), if t.is_some() { 4 } else { 2 });
    let (next, copies) = grid.copy_down(count, carried, |grid| {
        grid.with_detail(grid.detail().min(Detail::Checked), |grid| step(grid, first))
    });
    let [common, zero] = next.r.map(|r| copies.last(r));
    let is_done = format!("{}=0", zero.largest_digit());
    grid.require(is_done, Trouble::CheckFailed, message!(why_euclid_fails));
    grid.check()?;
    Ok((common, next.t.map(|[t, _]| copies.last(t))))
}

fn labels_of_r() -> [Message; 2] {
    [message!(row_larger), message!(row_smaller)]
}

fn labels_of_t() -> [Message; 2] {
    [message!(row_t_of_larger), message!(row_t_of_smaller)]
}

/// Two rows of one size.
fn side_by_side(
    grid: &mut Grid,
    pair: [Number; 2],
    size: Size,
    labels: [Message; 2],
) -> [Number; 2] {
    let rows = grid.width(size);
    let rows = grid.block(labels, rows, 1);
    [0, 1].map(|which| {
        grid.copy_into(rows[which], pair[which]);
        Number::along(rows[which], size)
    })
}

impl Pairs {
    fn steps_done(self) -> Cell {
        self.r[0].first.in_column(SIDE)
    }

    /// Puts the formulas for the count of steps and for the first t's sign beside their rows.
    fn numbered(mut self, grid: &mut Grid, steps: &str, sign: &str) -> Self {
        grid.fill(self.steps_done(), steps, Role::Plain);
        if let Some([t, _]) = &mut self.t {
            let cell = t.first.in_column(SIDE);
            grid.fill(cell, sign, Role::Plain);
            t.sign = Some(cell);
        }
        self
    }
}

fn step(grid: &mut Grid, before: Pairs) -> Pairs {
    let [larger, smaller] = before.r;
    let [(long, above), (short, below)] = before.r.map(|r| grid.aside(|grid| leading(grid, r)));
    let places = format!("MAX(0,{long}-{short}-{})", QUOTIENT_DIGITS - 1);
    let places = grid.short(message!(row_places_k), places, long.most);
    let guess = format!("QUOTIENT({above}*10^MAX(0,{long}-{short}-{places}),{below}+1)");
    let times = format!("IF({short}=0,0,MAX(1,{guess}))");
    let times = grid.short(message!(row_times_q), times, 10u64.pow(QUOTIENT_DIGITS) - 1);
    let multiple = grid.multiple(times, places);
    let left = grid.take_multiple(larger, multiple, smaller, message!(row_larger_less_that));
    let t = before.t.map(|[first, second]| {
        [
            grid.add_multiple(first, multiple, second, message!(row_t_of_what_is_left)),
            second,
        ]
    });
    let stays = format!("{}>0", grid.aside(|grid| grid.compare(left, smaller)));
    let after = Pairs {
        r: in_order(grid, &stays, [left, smaller], labels_of_r()),
        t: t.map(|t| in_order(grid, &stays, t, labels_of_t())),
    };
    let sign = before.t.map(|[t, _]| t.sign()).unwrap_or_default();
    let steps = format!("{}+1", before.steps_done());
    after.numbered(grid, &steps, &format!("IF({stays},{sign},-{sign})"))
}

/// How many digits `number` has, and its first [`FIGURES`], with zeros after a shorter one.
fn leading(grid: &mut Grid, number: Number) -> (Short, Short) {
    let (length, size) = (grid.length(number), Size::digits(FIGURES));
    let label = message!(row_first_figures, figures = FIGURES);
    let figures = grid.shift_live(number, format!("{FIGURES}-{length}"), size, label);
    (length, grid.gather(figures, message!(row_in_one_cell)))
}

/// `pair` as it is while the condition `stays` holds, and otherwise swapped.
fn in_order(grid: &mut Grid, stays: &str, pair: [Number; 2], labels: [Message; 2]) -> [Number; 2] {
    let rows = grid.block(labels, pair[0].width, 1);
    [0, 1].map(|which| {
        let (own, other) = (pair[which].first, pair[1 - which].first);
        grid.fill_digits(
            rows[which],
            format!("IF({stays},{own},{other})"),
            Role::Remainder,
        );
        Number::along(rows[which], pair[0].size)
    })
}
