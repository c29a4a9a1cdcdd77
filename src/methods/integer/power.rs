//! Powers by square-and-multiply: for each binary digit of the exponent, from the left,
//! x ← x², then x ← x × base if the digit is 1.
//!
//! After some digits x is the base to the power that they spell, which bounds it. A modular power
//! takes the remainder after every product, so x < m, and the quotient of a product is below m too.

use super::division::with_sign_of_divisor;
use crate::expr::Expr;
use crate::methods::estimate;
use crate::methods::layout::{Cell, Detail, Grid, Number, Short};
use crate::methods::need::Need;
use crate::methods::number_theory::inverse::inverse_if;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, name};
use crate::methods::rows::Divisor;

use crate::words::{Message, message};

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
    square_and_multiply(grid, base, exponent, |grid, x, place| {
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
        let names = [0, 2].map(|index| name(operation.operands[index]));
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
        square_and_multiply(grid, base, exponent, |grid, x, _| {
            grid.divide_by(x, self.divisor, self.number.size).1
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

/// `reduce` is given each new x, and the place of the binary digit that is being worked.
fn square_and_multiply(
    grid: &mut Grid,
    base: Number,
    exponent: Number,
    reduce: impl Fn(&mut Grid, Number, usize) -> Number,
) -> Laid<Number> {
    grid.with_detail(grid.detail().min(Detail::Checked), |grid| {
        grid.open_stage(message!(stage_binary_exponent));
        let bits = grid.bits(exponent);
        let sign = bits.last().and_then(|&odd| sign(grid, base, odd));
        let one = grid.constant(1, message!(row_one));
        let mut x = one;
        for (place, bit) in (0..bits.len()).rev().zip(&bits) {
            grid.open_stage(message!(stage_exponent_place, place));
            x = grid.step(place as u64, |grid| {
                let square = (place + 1 < bits.len()).then(|| {
                    let square = grid.multiply(x, x, message!(row_square));
                    reduce(grid, square, place)
                });
                let factor = grid.select(
                    &format!("{bit}=1"),
                    base.abs(),
                    one,
                    message!(label_base_or_one),
                );
                let product =
                    square.map_or(factor, |x| grid.multiply(x, factor, message!(row_product)));
                reduce(grid, product, place)
            })?;
        }
        Ok(x.signed(sign))
    })
}

fn sign(grid: &mut Grid, base: Number, odd: Short) -> Option<Cell> {
    let formula = format!("IF({odd}=1,{},1)", base.sign?);
    Some(grid.sign_row(message!(label_sign_of_power), formula))
}
