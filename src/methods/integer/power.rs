//! Powers by square-and-multiply: for each binary digit of the exponent, from the left,
//! x ← x², then x ← x × base if the digit is 1.
//!
//! After some digits x is the base to the power that they spell, which bounds it. A modular power
//! takes the remainder after every product, so x < m, and the quotient of a product is below m too.
//! Once x is as long as m every step is laid out alike, and the rest are one block copied down.
//! A long exponent of a long base goes by a [table](power_table) instead.

use std::fmt::Display;

use super::division::with_sign_of_divisor;
use super::power_table;
use crate::expr::Expr;
use crate::methods::estimate;
use crate::methods::layout::{Cell, Cells, Detail, Grid, Number, SIDE, Size};
use crate::methods::need::Need;
use crate::methods::number_theory::inverse::inverse_if;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, lasting_name};
use crate::methods::rows::Divisor;
use crate::words::{Message, message};

/// An exponent of up to so many binary digits has a stage for each, under its own heading.
const MOST_STAGES: u32 = 16;

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [base, exponent] = operation.integers(grid, [Need::NO_LARGER, Need::COUNT])?;
    power(grid, base, exponent)
}

pub(crate) fn isqrt(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let [a] = operation.integers(grid, [Need::NATURAL])?;
    Ok(grid.square_root(a))
}

/// `base` to the power |`exponent`|.
pub(crate) fn power(grid: &mut Grid, base: Number, exponent: Number) -> Laid<Number> {
    let largest = match exponent.size.most() {
        u64::MAX => 10f64.powf(exponent.size.log10()),
        most => most as f64,
    };
    // The last squaring alone takes this many cells.
    let width = f64::from(grid.width(base.size.power(largest)));
    grid.expect(width * width, 0.0)?;
    square_and_multiply(grid, base, exponent, None, |grid, x, place| {
        let so_far = largest / 2f64.powi(place.min(1000) as i32);
        grid.bounded(x, base.size.power(so_far.floor()))
    })
}

/// `powmod(a, b, m)`.
pub(crate) fn modular(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let needs = [
        Need::INTEGER,
        exponent_need(grid, operation.operands[1], operation.expr)?,
        Need::DIVISOR,
    ];
    let [base, exponent, modulus] = operation.integers(grid, needs)?;
    grid.with_detail(Detail::Checked, |grid| {
        let modulus = Modulus::new(grid, modulus);
        let names = [0, 2].map(|index| lasting_name(operation.operands[index], grid.request));
        let power = modulus.signed_power(grid, base, exponent, names)?;
        Ok(with_sign_of_divisor(grid, power, modulus.number))
    })
}

/// Only an exponent that is negative as typed gets the rows for an inverse. If there is none,
/// `direct` names the common factor, from the `whole` remainder.
pub(crate) fn exponent_need(grid: &Grid, exponent: &Expr, whole: &Expr) -> Laid<Need> {
    let negative = estimate::integer(exponent, grid.watcher)? < 0.into();
    if negative {
        estimate::integer(whole, grid.watcher)?;
    }
    Ok(Need::INTEGER.signed(negative))
}

/// A modulus made ready for many remainders. Each is below it in magnitude, and may be negative.
#[derive(Clone, Copy)]
pub(crate) struct Modulus {
    pub(crate) number: Number,
    divisor: Divisor,
}

impl Modulus {
    pub(crate) fn new(grid: &mut Grid, number: Number) -> Self {
        let divisor = grid.divisor(number, Message::default());
        Self { number, divisor }
    }

    pub(crate) fn reduce(self, grid: &mut Grid, x: Number) -> Number {
        grid.divide_by(x, self.divisor, x.size).1.signed(x.sign)
    }

    /// `base`, which is reduced, to the power |`exponent`|.
    pub(crate) fn power(self, grid: &mut Grid, base: Number, exponent: Number) -> Laid<Number> {
        // The squares alone take this many cells.
        let width = f64::from(self.number.width);
        grid.expect(exponent.size.figures(2) as f64 * 2.0 * width * width, 0.0)?;
        let size = self.number.size;
        let reduce = |grid: &mut Grid, x| grid.divide_by(x, self.divisor, size).1;
        if !power_table::is_worth_it(base, exponent, self.number) {
            let reduce = |grid: &mut Grid, x, _| reduce(grid, x);
            return square_and_multiply(grid, base, exponent, Some(size), reduce);
        }
        grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
            let (power, odd) = power_table::power(grid, [base, exponent], size, reduce);
            let sign = sign(grid, base, odd);
            grid.check().map(|()| power.signed(sign))
        })
    }

    /// A negative exponent makes it a power of the inverse. `names` are those of base and modulus.
    pub(crate) fn signed_power(
        self,
        grid: &mut Grid,
        base: Number,
        exponent: Number,
        names: [String; 2],
    ) -> Laid<Number> {
        let mut base = self.reduce(grid, base);
        if exponent.sign.is_some() {
            let negative = exponent.negative();
            let inverse = inverse_if(grid, base, self.number, names, &negative)?;
            base = grid.select(&negative, inverse, base, message!(label_inverse_or_base));
        }
        self.power(grid, base, exponent)
    }
}

/// `reduce` is given each new x, and the place of the binary digit that is being worked. If it keeps
/// every x within `longest`, it must not depend on that place.
fn square_and_multiply(
    grid: &mut Grid,
    base: Number,
    exponent: Number,
    longest: Option<Size>,
    reduce: impl Fn(&mut Grid, Number, u32) -> Number,
) -> Laid<Number> {
    grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
        grid.open_stage(message!(stage_binary_exponent));
        let digits = grid.remainders(exponent, 2);
        let sign = sign(grid, base, digits.first.fixed());
        let one = grid.constant(1, message!(row_one));
        let step = |grid: &mut Grid, x: Option<Number>, digit: Cell, place| {
            let square = x.map(|x| {
                let square = grid.multiply(x, x, message!(row_square));
                reduce(grid, square, place)
            });
            let factor = grid.select(
                &format!("{digit}=1"),
                base.abs(),
                one,
                message!(label_base_or_one),
            );
            let product =
                square.map_or(factor, |x| grid.multiply(x, factor, message!(row_product)));
            reduce(grid, product, place)
        };
        let (mut x, longest) = (None, longest.filter(|_| digits.repeats > MOST_STAGES));
        for place in (0..digits.repeats).rev() {
            let is_full = |(x, size): &(Number, Size)| x.size.shifted(1) >= *size;
            if let Some((start, size)) = x.zip(longest).filter(is_full) {
                grid.open_stage(message!(stage_exponent_places, place));
                let step = |grid: &mut Grid, x, digit| step(grid, Some(x), digit, place);
                x = Some(for_each_digit(
                    grid,
                    digits.take(place + 1),
                    start,
                    size,
                    step,
                ));
                break;
            }
            grid.open_stage(message!(stage_exponent_place, place));
            let digit = digits.skip(place).first.fixed();
            let left = if longest.is_some() { 0 } else { place.into() };
            x = Some(grid.step(left, |grid| step(grid, x, digit, place))?);
        }
        grid.check().map(|()| x.unwrap_or(one).signed(sign))
    })
}

/// A block for each of the binary `digits`, from the bottom one up. Each hands on x, which is within
/// `size`, and beside it how many digits are left.
fn for_each_digit(
    grid: &mut Grid,
    digits: Cells,
    start: Number,
    size: Size,
    step: impl FnOnce(&mut Grid, Number, Cell) -> Number,
) -> Number {
    let label = || message!(row_x_and_digits_left);
    let start = grid.hand_on(start, size, digits.repeats, label());
    let (x, copies) = grid.copy_down(digits.repeats.into(), 1, |grid| {
        let left = format!("{}-1", start.first.in_column(SIDE));
        let digit = grid.value(message!(row_exponent_digit), digits.after(&left));
        let x = step(grid, start, digit);
        grid.hand_on(x, size, left, label())
    });
    copies.last(x)
}

fn sign(grid: &mut Grid, base: Number, odd: impl Display) -> Option<Cell> {
    let formula = format!("IF({odd}=1,{},1)", base.sign?);
    Some(grid.sign_row(message!(label_sign_of_power), formula))
}
