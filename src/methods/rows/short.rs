//! Carrying, and multiplying or dividing a row by a number that fits one cell.
//!
//! With x = digit × factor + carry from the right, the carry is QUOTIENT(x, R) and the new digit
//! MOD(x, R). A carry is less than the factor, so x < R × factor. In a division
//! x = digit + R × remainder from the left, so x < R × divisor. Both are safe up to
//! [`Radix::short_limit`](crate::sheet::Radix::short_limit).
//!
//! ```text
//! × 7       0  4  5  6       ÷ 7        4  5  6
//! carry     3  3  4  0       remainder  4  3  1
//! product   3  1  9  2       quotient   0  6  5
//! ```

use std::fmt::Display;

use super::casting_out::Term;
use crate::methods::layout::{Cell, Cells, Grid, Number, Short, Size};
use crate::sheet::Role;
use crate::words::{Message, message};

impl Grid<'_> {
    /// Fills a line of carries and a line of digits from x = `sum` + the carry from the right.
    /// `sum` is written for the first column, and `carry_in` enters at the right edge.
    pub(crate) fn fill_carrying(
        &mut self,
        lines @ [carries, _]: [Cells; 2],
        sum: impl Display,
        carry_in: impl Display,
    ) {
        self.fill_split(lines, format!("{sum}+{}", carries.first.right(1)));
        self.fill(carries.right_edge(), carry_in, Role::Plain);
    }

    /// Splits `x`, which is written for the first column, into a line of carries and one of digits.
    pub(super) fn fill_split(&mut self, [carries, digits]: [Cells; 2], x: String) {
        let radix = self.radix.value();
        self.fill(carries, format!("QUOTIENT({x},{radix})"), Role::Carry);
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

    /// Lays the two rows of [`Self::fill_carrying`], and gives that of the digits.
    pub(crate) fn carrying(
        &mut self,
        label: Message,
        width: u32,
        sum: impl Display,
        carry_in: impl Display,
    ) -> Cells {
        let lines = self.block([message!(row_carry), label], width, 1);
        self.fill_carrying(lines, sum, carry_in);
        lines[1]
    }

    /// Turns `width` column sums, from `first` on, into digits. The total must be within `size`
    /// and fit those columns, and each sum must be under half of 10^14 and under R × 10^11.
    pub(crate) fn carry(&mut self, first: Cell, width: u32, size: Size, label: Message) -> Number {
        Number::along(self.carrying(label, width, first, 0), size)
    }

    /// |`number`| × `factor`, with the sign of `number`.
    pub(crate) fn scale(&mut self, number: Number, factor: Short, label: Message) -> Number {
        self.need_short(factor.most);
        let size = number.size.times(factor.size());
        let width = self.width(size);
        let digit = self.align(number, width, message!(row_multiplicand)).first;
        let row = self.carrying(label, width, format!("{digit}*{factor}"), 0);
        let product = Number::along(row, size).signed(number.sign);
        self.cast_out_product(number, Term::Short(factor), None, product);
        product
    }

    /// |`number`| + `addend`, with the sign of `number`.
    pub(crate) fn add_short(&mut self, number: Number, addend: Short, label: Message) -> Number {
        let size = number.size.plus(addend.size());
        let width = self.width(size);
        let augend = self.align(number, width, message!(row_room_to_carry));
        let row = self.carrying(label, width, augend.first, addend);
        let sum = Number::along(row, size).signed(number.sign);
        let [one, addend] = [Short::constant(1), addend].map(Term::Short);
        self.cast_out_product(number, one, Some(addend), sum);
        sum
    }

    /// |`number`| ÷ `divisor`, which must not be 0: the quotient, with the sign of `number`, and
    /// the remainder.
    pub(crate) fn divide_short(
        &mut self,
        number: Number,
        divisor: Short,
        label: Message,
    ) -> (Number, Short) {
        self.need_short(divisor.most);
        let dividend = self.align(number, number.width, message!(row_dividend));
        let labels = [message!(row_with_divisor, label), message!(row_remainder)];
        let lines = self.block(labels, number.width, 1);
        self.fill(lines[0].side(), divisor, Role::Plain);
        self.fill_dividing(lines, dividend.first, lines[0].side());
        let quotient = Number::along(lines[0], number.size).signed(number.sign);
        let remainder = Short::at(lines[1].end(), divisor.most.saturating_sub(1));
        let [by, left] = [divisor, remainder].map(Term::Short);
        self.cast_out_product(quotient, by, Some(left), number);
        (quotient, remainder)
    }
}

/// A formula for `digit` plus the carry from its right, where that was saved and not passed on.
pub(super) fn with_carry(digit: Cell) -> String {
    format!("{digit}+{}", digit.up(1).right(1))
}
