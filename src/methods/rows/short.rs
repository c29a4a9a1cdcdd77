//! Carrying, and multiplying or dividing a row by a number that fits one cell.
//!
//! With x = digit × factor + carry from the right, the carry is QUOTIENT(x, R) and the new digit
//! MOD(x, R). A carry is less than the factor, so x < R × factor. In a division
//! x = digit + R × remainder from the left, so x < R × divisor. Both are safe up to
//! [`Radix::short_limit`](crate::methods::Radix::short_limit).

use std::fmt::Display;

use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, Short, Size};
use crate::sheet::Role;

impl Grid<'_> {
    /// Fills a line of carries and a line of digits from x = `sum` + the carry from the right.
    /// `sum` is written for the first column, and `carry_in` enters at the right edge.
    pub(crate) fn fill_carrying(
        &mut self,
        [carries, digits]: [Cells; 2],
        sum: impl Display,
        carry_in: impl Display,
    ) {
        let radix = self.radix.value();
        let x = format!("{sum}+{}", carries.first.right(1));
        self.fill(carries, format!("QUOTIENT({x},{radix})"), Role::Carry);
        self.fill(carries.right_edge(), carry_in, Role::Plain);
        self.fill_digits(digits, format!("MOD({x},{radix})"), Role::Digit);
    }

    /// Fills a line of quotients and a line of remainders from x = `digit` + R × the remainder
    /// from the left. `digit` is written for the first column.
    pub(crate) fn fill_dividing(
        &mut self,
        [quotients, remainders]: [Cells; 2],
        digit: impl Display,
        divisor: impl Display,
    ) {
        let left = remainders.first.left(1);
        let x = format!("{digit}+{}*{left}", self.radix.value());
        self.fill_digits(quotients, format!("QUOTIENT({x},{divisor})"), Role::Digit);
        self.fill(remainders, format!("MOD({x},{divisor})"), Role::Remainder);
        self.fill(remainders.left_edge(), 0, Role::Plain);
    }

    /// Turns `width` column sums, from `first` on, into digits. The total must be within `size`
    /// and fit those columns, and each sum must be under half of 10^14 and under R × 10^11.
    pub(crate) fn carry(&mut self, first: Cell, width: u32, size: Size, label: &str) -> Number {
        let lines = self.block(["carry", label], width, 1);
        self.fill_carrying(lines, first, 0);
        Number::along(lines[1], size)
    }

    /// |`number`| × `factor`, with the sign of `number`.
    pub(crate) fn scale(&mut self, number: Number, factor: Short, label: &str) -> Number {
        self.need_short(factor.most);
        let size = number.size.times(factor.size());
        let width = self.width(size);
        let multiplicand = self.align(number, width, "multiplicand");
        let lines = self.block(["carry", label], width, 1);
        self.fill_carrying(lines, format!("{}*{factor}", multiplicand.first), 0);
        let product = Number::along(lines[1], size).signed(number.sign);
        self.cast_out_product(number, factor, None, product);
        product
    }

    /// |`number`| + `addend`, with the sign of `number`.
    pub(crate) fn add_short(&mut self, number: Number, addend: Short, label: &str) -> Number {
        let size = number.size.plus(addend.size());
        let width = self.width(size);
        let augend = self.align(number, width, "with room to carry");
        let lines = self.block(["carry", label], width, 1);
        self.fill_carrying(lines, augend.first, addend);
        let sum = Number::along(lines[1], size).signed(number.sign);
        self.cast_out_product(number, Short::constant(1), Some(addend.into()), sum);
        sum
    }

    /// |`number`| ÷ `divisor`, which must not be 0: the quotient, with the sign of `number`, and
    /// the remainder.
    pub(crate) fn divide_short(
        &mut self,
        number: Number,
        divisor: Short,
        label: &str,
    ) -> (Number, Short) {
        self.need_short(divisor.most);
        let dividend = self.align(number, number.width, "dividend");
        let lines = self.block([&format!("divisor; {label}"), "remainder"], number.width, 1);
        let side = lines[0].first.in_column(SIDE).per_row();
        self.fill(side, divisor, Role::Plain);
        self.fill_dividing(lines, dividend.first, side);
        let quotient = Number::along(lines[0], number.size).signed(number.sign);
        let remainder = Short::at(lines[1].end(), divisor.most.saturating_sub(1));
        self.cast_out_product(quotient, divisor, Some(remainder.into()), number);
        (quotient, remainder)
    }
}
