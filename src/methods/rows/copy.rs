//! Moving numbers between rows and cells, without arithmetic.
//!
//! ```text
//! spread   4096 in one cell  →  40 96 along a row, at radix 100
//! align    40 96             →  00 40 96
//! gather   00 40 96          →  4096
//! ```

use std::fmt::Display;

use crate::methods::layout::{Cell, Cells, Detail, Grid, Number, SIDE, Short, Size, with_zeros};
use crate::methods::limits::{Limit, MAX_INPUT_DIGITS};
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

/// The largest number that is put in one cell. Times 36 it is still safe.
pub(crate) const ONE_CELL: u64 = 999_999_999_999;
/// So many digits keep a formula that joins them within 8,192 characters.
const DIGITS_JOINED: u32 = 200;

impl Grid<'_> {
    pub(crate) fn constant(&mut self, value: u64, label: Message) -> Number {
        self.long_constant(value.into(), label)
    }

    pub(crate) fn long_constant(&mut self, value: u128, label: Message) -> Number {
        let digits = || Size::digits((value.ilog10() + 1).into());
        let size = u64::try_from(value).map_or_else(|_| digits(), Size::up_to);
        let width = self.width(size);
        let row = self.row(label, width);
        let (mut rest, radix) = (value, u128::from(self.radix.value()));
        for col in (row.first.col..=row.end().col).rev() {
            self.fill_digits(row.column(col), rest % radix, Role::Digit);
            rest /= radix;
        }
        Number::along(row, size)
    }

    /// A cell with all the digits of `number` as one text, leading zeros included.
    pub(crate) fn padded_text(&mut self, number: Number) -> Cell {
        let decimals = u64::from(self.radix.decimals());
        if u64::from(number.width) * decimals > MAX_INPUT_DIGITS + decimals {
            self.refuse(Limit::InputDigits);
            return number.first;
        }
        let mut text: Option<Cell> = None;
        for start in (0..number.width).step_by(DIGITS_JOINED as usize) {
            let digits = start..number.width.min(start + DIGITS_JOINED);
            let digits = digits.map(|index| with_zeros(number.first.right(index), decimals));
            let parts: Vec<_> = text.iter().map(Cell::to_string).chain(digits).collect();
            text = Some(self.aside(|grid| grid.value(message!(row_as_text), parts.join("&"))));
        }
        text.unwrap_or(number.first)
    }

    /// A formula for `number` as it is written: with its sign, and no zeros in front.
    pub(crate) fn as_text(&mut self, number: Number) -> String {
        let text = self.padded_text(number);
        let start = format!("FIND(LEFT(SUBSTITUTE({text},\"0\",\"\"),1),{text})");
        let sign = number.sign.map(|sign| format!("IF({sign}<0,\"-\",\"\")&"));
        let (sign, nonzero) = (sign.unwrap_or_default(), number.nonzero());
        format!("IF({nonzero},{sign}MID({text},{start},LEN({text})),\"0\")")
    }

    /// Lays a value of at most 12 digits along a row.
    pub(crate) fn spread(&mut self, short: Short, label: Message) -> Number {
        let (radix, width) = (self.radix.value(), self.width(short.size()));
        let row = self.row(label, width);
        for place in 0..width {
            let formula = match place {
                0 if width == 1 => short.to_string(),
                0 => format!("MOD({short},{radix})"),
                _ => format!("MOD(QUOTIENT({short},{}),{radix})", radix.pow(place)),
            };
            self.fill_digits(row.column(row.end().col - place), formula, Role::Digit);
        }
        Number::along(row, short.size())
    }

    /// Puts a magnitude of at most 12 digits into one cell.
    pub(crate) fn gather(&mut self, number: Number, label: Message) -> Short {
        let (radix, most) = (self.radix.value(), number.size.most());
        self.shown_again(number);
        let number = self.bounded(number, number.size);
        // The bounds bite only once `status` has found the number too large.
        let top = radix.pow(number.width - 1);
        let mut formula = format!("MIN({},{})", number.first, most / top);
        if number.width > 1 {
            formula += &format!("*{top}");
            for place in (1..number.width - 1).rev() {
                formula += &format!("+{}*{}", number.last().left(place), radix.pow(place));
            }
            formula = format!("MIN({formula}+{},{most})", number.last());
        }
        self.short(label, formula, most)
    }

    /// `number` with exactly `width` digits: zeros are put in front, or leading digits dropped.
    pub(crate) fn align(&mut self, number: Number, width: u32, label: Message) -> Number {
        if number.width >= width && self.detail() < Detail::Shown {
            return number.tail(width);
        }
        self.copy(number, width, label)
    }

    /// Like [`Self::align`], but always in a new row.
    pub(crate) fn copy(&mut self, number: Number, width: u32, label: Message) -> Number {
        let row = self.row(label.clone(), width);
        self.copy_into(row, number);
        if let Some(sign) = number.sign.filter(|_| self.detail() == Detail::Shown) {
            self.sign_beside(row, label, sign);
        }
        Number::along(row, number.size).signed(number.sign)
    }

    /// The row that takes `x`, which is within `size`, to a block's next copy, with a count beside it.
    pub(crate) fn hand_on(
        &mut self,
        x: Number,
        size: Size,
        count: impl Display,
        label: Message,
    ) -> Number {
        let width = self.width(size);
        let x = self.copy(x, width, label);
        self.fill(x.first.in_column(SIDE), count, Role::Plain);
        Number { size, ..x }
    }

    /// Fills `row` with the magnitude of `number`, units under units.
    pub(crate) fn copy_into(&mut self, row: Cells, number: Number) {
        self.shown_again(number);
        let number = number.tail(row.width);
        let zeros = row.width - number.width;
        self.fill_digits(row.columns(row.first.col, zeros), 0, Role::Digit);
        let digits = row.columns(row.first.col + zeros, number.width);
        self.fill_digits(digits, number.first, Role::Digit);
    }

    /// `number` under a tighter bound, which the caller has proved.
    pub(crate) fn bounded(&mut self, mut number: Number, size: Size) -> Number {
        let room = u64::from(number.width) * u64::from(self.radix.decimals());
        number.size = size.min(number.size).min(Size::digits(room));
        number.tail(self.width(number.size))
    }

    /// `number` under a tighter bound, with `status` reporting `detail` if it is much past it.
    /// The bound that results is `size` rounded up in the leading digit.
    pub(crate) fn narrow(&mut self, number: Number, size: Size, detail: Message) -> Number {
        if size >= number.size {
            return number;
        }
        let width = self.width(size);
        if width > number.width {
            return number;
        }
        let below = i64::from(width - 1) * i64::from(self.radix.decimals());
        let top = size.shifted(-below).most().min(self.radix.value() - 1);
        let size = match width {
            1 => Size::up_to(top),
            _ => Size::up_to(top + 1).min(Size::digits(self.radix.decimals().into())),
        };
        let kept = number.tail(width);
        let mut fits = format!("{}<={top}", kept.first);
        if width < number.width {
            let dropped = number.first.to(kept.first.left(1));
            fits = format!("AND(MAX({dropped})=0,{fits})");
        }
        self.require(fits, Trouble::TooLarge, detail);
        let size = size.shifted(below).min(number.size);
        Number { size, ..kept }
    }

    /// `yes` where `condition` holds, else `no`. The condition is a formula of single cells.
    pub(crate) fn select(
        &mut self,
        condition: &str,
        yes: Number,
        no: Number,
        label: Message,
    ) -> Number {
        let width = yes.width.max(no.width);
        let (yes, no) = self.with_detail(Detail::Bare, |grid| {
            let yes = grid.aside(|grid| grid.align(yes, width, message!(row_either)));
            (
                yes,
                grid.aside(|grid| grid.align(no, width, message!(row_or))),
            )
        });
        let row = self.row(label, width);
        let flag = row.side();
        self.fill(flag, format!("IF({condition},1,0)"), Role::Plain);
        let formula = format!("IF({flag}=1,{},{})", yes.first, no.first);
        self.fill_digits(row, formula, Role::Digit);
        let sign = yes.sign.or(no.sign).map(|_| {
            let sign = format!("IF({flag}=1,{},{})", yes.sign(), no.sign());
            self.sign_row(message!(row_its_sign), sign)
        });
        Number::along(row, yes.size.max(no.size)).signed(sign)
    }

    pub(crate) fn negate(&mut self, number: Number) -> Number {
        let sign = self.sign_row(message!(row_opposite_sign), format!("-{}", number.sign()));
        number.signed(Some(sign))
    }
}
