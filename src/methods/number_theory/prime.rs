//! Whether n is prime, by Miller and Rabin's test to the first 13 primes as bases.
//!
//! With n − 1 = d × 2^s and d odd, a prime n makes a^d ≡ 1, or makes a^d or one of its squares ≡ n − 1.
//! Square-and-multiply along the binary digits of n − 1 reaches a^d at the last 1, and then only
//! squares. So a verdict starts afresh at each 1, and the last one counts.
//!
//! ```text
//! n = 13, a = 2    digits of 12    1    1    0    0
//!                  x               2    8   12    1
//!                  passed          0    0    1    1
//! ```
//!
//! An even n fails to base 2, whose powers stay even. A base that is n itself proves nothing.

use crate::direct::{PRIME_BASES, PROVED_PRIMES_BELOW};
use crate::methods::layout::{Cell, Cells, Detail, Grid, Number, SIDE, Size};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
use crate::methods::rows::{Divisor, ONE_CELL_FACTOR};
use crate::sheet::Role;
use crate::words::{Message, message};

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [n] = operation.integers(grid, [Need::INTEGER])?;
    grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
        let above_one = format!("AND({}>0,{},NOT({}))", n.sign(), n.nonzero(), n.is_one());
        let above_one = grid.value(message!(row_above_one), format!("IF({above_one},1,0)"));
        let passes = match n.size.most() < ONE_CELL_FACTOR {
            true => side_by_side(grid, n.abs()),
            false => base_by_base(grid, n.abs(), &format!("{above_one}=1"))?,
        };
        let verdict = grid.short(
            message!(row_all_passed),
            format!("MIN({above_one},{passes})"),
            1,
        );
        if n.size.log10() >= (PROVED_PRIMES_BELOW as f64).log10() - 1e-9 {
            let limit = grid.long_constant(PROVED_PRIMES_BELOW, message!(row_proved_below));
            let order = grid.compare(n, limit);
            grid.doubt_if(&format!("AND({verdict}=1,{order}>=0)"));
        }
        Ok(grid.spread(verdict, message!(row_is_prime)))
    })
}

/// A formula for the verdict after one more digit, from the conditions that x is 1 and is n − 1.
fn passed(
    digit_is_one: &str,
    is_one: &str,
    is_last: &str,
    before: impl std::fmt::Display,
) -> String {
    format!("IF({is_last},1,IF({digit_is_one},IF({is_one},1,0),{before}))")
}

/// One table, with a column for each base and a cell for each number. Gives the verdicts' range.
fn side_by_side(grid: &mut Grid, number: Number) -> String {
    let (width, places) = (PRIME_BASES.len() as u32, number.size.figures(2));
    let n = grid.gather(number, message!(row_in_one_cell));
    let n = grid.value(message!(row_n_or_two), format!("MAX(2,{n})"));
    grid.open_stage(message!(stage_all_bases));
    let bases = grid.row(message!(row_base), width);
    for (col, base) in (bases.first.col..).zip(PRIME_BASES) {
        grid.fill(bases.column(col), base, Role::Plain);
    }
    let [x, before] = grid.block([Message::verbatim("x"), message!(row_passed)], width, 1);
    grid.fill(x, 1, Role::Remainder);
    grid.fill(before, 0, Role::Check);
    let labels = [
        message!(row_square_mod),
        message!(row_times_base_mod),
        message!(row_passed),
    ];
    let [squares, powers, verdicts] = grid.block(labels, width, places);
    grid.count_by(squares.column(SIDE), places - 1, -1);
    let digit = format!("MOD(QUOTIENT({n}-1,2^{}),2)", squares.side());
    grid.fill(powers.column(SIDE), digit, Role::Digit);

    let (base, digit_is_one) = (bases.first.per_column(), format!("{}=1", powers.side()));
    let (x, square, power) = (x.first, squares.first, powers.first);
    grid.fill(squares, format!("MOD({x}*{x},{n})"), Role::Remainder);
    let times = format!("IF({digit_is_one},MOD({square}*{base},{n}),{square})");
    grid.fill(powers, times, Role::Remainder);
    let verdict = passed(
        &digit_is_one,
        &format!("{power}=1"),
        &format!("{power}={n}-1"),
        before.first,
    );
    grid.fill(verdicts, verdict, Role::Check);
    let last = grid.row(message!(row_passed_or_n), width);
    grid.fill(
        last,
        format!("IF({base}={n},1,{})", verdicts.bottom()),
        Role::Check,
    );
    last.first.to(last.end())
}

/// What the stages of all the bases share.
struct Shared {
    n: Number,
    less_one: Number,
    divisor: Divisor,
    /// The binary digits of n − 1, the units on top.
    digits: Cells,
}

/// A stage for each base, with numbers along rows. Gives the verdicts, as a list of cells.
fn base_by_base(grid: &mut Grid, number: Number, above_one: &str) -> Laid<String> {
    // The products alone take this many cells.
    let width = f64::from(number.width);
    grid.expect(
        PRIME_BASES.len() as f64 * number.size.figures(2) as f64 * 4.0 * width * width,
        0.0,
    )?;
    let [one, two] = [1, 2].map(|value| grid.constant(value, Message::verbatim(value.to_string())));
    let n = grid.select(above_one, number, two, message!(row_n_or_two));
    let less_one = grid.difference(n, one, Message::verbatim("n − 1"));
    let divisor = grid.nonzero_divisor(n);
    grid.open_stage(message!(stage_less_one_in_binary));
    let digits = grid.remainders(less_one, 2);
    let shared = Shared {
        n,
        less_one,
        divisor,
        digits,
    };
    let mut verdicts = Vec::new();
    for (left, base) in (0..PRIME_BASES.len() as u64).rev().zip(PRIME_BASES) {
        verdicts.push(
            grid.step(left, |grid| to_base(grid, &shared, base.into()))?
                .to_string(),
        );
    }
    grid.open_stage(message!(stage_verdict));
    Ok(verdicts.join(","))
}

/// One block for each binary digit. It hands on x, with the digits left beside it, and the verdict.
fn to_base(grid: &mut Grid, shared: &Shared, base: u64) -> Cell {
    let Shared {
        n,
        less_one,
        divisor,
        digits,
    } = *shared;
    grid.open_stage(message!(stage_to_base, base));
    let own = grid.constant(base, message!(row_base));
    let order = grid.compare(n, own);
    let one = grid.constant(1, message!(row_one));
    let hand_on = |grid: &mut Grid, x: Number, left: String, verdict: String| {
        (
            grid.hand_on(x, n.size, left, message!(row_x_and_digits_left)),
            grid.value(message!(row_passed), verdict),
        )
    };
    let (x, before) = hand_on(grid, one, digits.repeats.to_string(), 0.to_string());
    let step = |grid: &mut Grid| {
        let left = format!("{}-1", x.first.in_column(SIDE));
        let digit = grid.value(message!(row_next_binary_digit), digits.after(&left));
        let factor = grid.short(
            message!(row_base_or_one),
            format!("IF({digit}=1,{base},1)"),
            base,
        );
        let square = grid.multiply(x, x, message!(row_square));
        let product = grid.scale(square, factor, message!(row_product));
        let (_, x) = grid.divide_by(product, divisor, n.size.times(Size::up_to(base)));
        let order = grid.compare(x, less_one);
        let verdict = passed(
            &format!("{digit}=1"),
            &x.is_one(),
            &format!("{order}=0"),
            before,
        );
        hand_on(grid, x, left, verdict).1
    };
    let bare = |grid: &mut Grid| grid.with_detail(Detail::Bare, step);
    let (verdict, copies) = grid.copy_down(digits.repeats.into(), 2, bare);
    let last = copies.of(verdict).bottom();
    grid.value(message!(row_passed_or_n), format!("IF({order}=0,1,{last})"))
}
