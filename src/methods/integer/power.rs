//! Powers by square-and-multiply: for each binary digit of the exponent, from the left,
//! x ← x², then x ← x × base if the digit is 1.
//!
//! After some digits x is the base to the power that they spell, which bounds it. A modular power
//! takes the remainder after every product, so x < m, and the quotient of a product is below m too.

use super::division::with_sign_of_divisor;
use crate::methods::layout::{Cell, Detail, Grid, Number, Short};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::Laid;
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

/// `powmod(a, b, m)`, or `a^b mod m`.
pub(crate) fn modular(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let mut operands = operation.operands.to_vec();
    if let [power, modulus] = operands[..] {
        operands = [power.children(), vec![modulus]].concat();
    }
    let operation = Operation {
        operands: &operands,
        ..operation
    };
    let needs = [Need::INTEGER, Need::NATURAL, Need::DIVISOR];
    let [base, exponent, modulus] = operation.integers(grid, needs)?;
    grid.with_detail(Detail::Checked, |grid| {
        let divisor = grid.divisor(modulus, Message::default());
        let reduced = grid.divide_by(base, divisor, base.size).1.signed(base.sign);
        let power = square_and_multiply(grid, reduced, exponent, |grid, x, _| {
            grid.divide_by(x, divisor, modulus.size).1
        })?;
        Ok(with_sign_of_divisor(grid, power, modulus))
    })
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
    Some(grid.value(message!(label_sign_of_power), formula))
}
