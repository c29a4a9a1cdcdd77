//! Multiplying and dividing by powers of ten.
//!
//! Whole digits move sideways. For the rest, f = 10^k with k less than the decimals in a cell, each
//! digit keeps its low part and takes the high part of its right neighbour:
//! MOD(digit, R/f) × f + QUOTIENT(neighbour, R/f). Nothing carries, and nothing reaches R.
//!
//! ```text
//! × 10 at radix 100      00  12  34
//! low part × 10          00  20  40
//! + next high part       01  23  40
//! ```

use std::fmt::Display;

use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, SPARE, Short, Size};
use crate::sheet::Role;
use crate::words::{Message, message};

impl Grid<'_> {
    /// `number` × 10^`decimals`, cut toward zero. Dropping whole digits takes no rows.
    pub(crate) fn shift(&mut self, mut number: Number, decimals: i64) -> Number {
        let per_cell = i64::from(self.radix.decimals());
        let (cells, rest) = (decimals.div_euclid(per_cell), decimals.rem_euclid(per_cell));
        let size = number.size.shifted(decimals);
        let kept = i64::from(number.width) + cells;
        if rest == 0 && cells <= 0 && kept > 0 {
            (number.width, number.size) = (kept as u32, size);
            return number;
        }
        let width = self.width(size);
        let lay = |grid: &mut Self| grid.row(message!(row_shifted), width + u32::from(rest > 0));
        let row = self.aside_if(rest > 0, lay);
        // Column j of the new row, from 0, holds digit j + offset of the number.
        let (offset, columns) = (kept - i64::from(width), i64::from(row.width));
        let start = (-offset).clamp(0, columns);
        let end = (i64::from(number.width) - offset).clamp(start, columns);
        let part =
            |from: i64, to: i64| row.columns(row.first.col + from as u32, (to - from) as u32);
        self.fill_digits(part(0, start), 0, Role::Digit);
        if start < end {
            let digit = number.first.right((start + offset) as u32);
            self.fill_digits(part(start, end), digit, Role::Digit);
        }
        self.fill_digits(part(end, columns), 0, Role::Digit);
        if rest == 0 {
            return Number::along(row, size).signed(number.sign);
        }
        let factor = 10u64.pow(rest as u32);
        let result = self.row(message!(row_times_ten_to, decimals), width);
        self.split(result, row.first, factor, self.radix.value() / factor);
        Number::along(result, size).signed(number.sign)
    }

    /// `number` × 10^`decimals`, cut toward zero, where `decimals` is a formula of either sign.
    /// The caller has proved that the result is within `size`.
    pub(crate) fn shift_live(
        &mut self,
        number: Number,
        decimals: impl Display,
        size: Size,
        label: Message,
    ) -> Number {
        let (per_cell, width) = (self.radix.decimals(), self.width(size));
        let row = match per_cell {
            1 => self.row(label.clone(), width),
            _ => self.aside(|grid| grid.row(message!(row_moved), width + 1)),
        };
        let cells = row.side();
        let index = match i64::from(number.width) - i64::from(width) {
            0 => format!("{}+{cells}", self.ruler()),
            offset => format!("{}+{cells}{offset:+}", self.ruler()),
        };
        let outside = format!("OR({index}<1,{index}>{})", number.width);
        let formula = format!("IF({outside},0,{})", number.digit(&index));
        self.fill_digits(row, formula, Role::Digit);
        if per_cell == 1 {
            self.fill(cells, decimals, Role::Plain);
            return Number::along(row, size).signed(number.sign);
        }
        self.fill(cells, format!("INT(({decimals})/{per_cell})"), Role::Plain);
        let result = self.row(label, width);
        let [factor, part] = [SIDE, SPARE].map(|col| result.first.in_column(col).per_row());
        let power = format!("10^({decimals}-{per_cell}*{cells})");
        self.fill(factor, power, Role::Plain);
        let radix = self.radix.value();
        self.fill(part, format!("{radix}/{factor}"), Role::Plain);
        self.split(result, row.first, factor, part);
        Number::along(result, size).signed(number.sign)
    }

    fn split(&mut self, row: Cells, digit: Cell, factor: impl Display, part: impl Display) {
        let neighbour = digit.right(1);
        let formula = format!("MOD({digit},{part})*{factor}+QUOTIENT({neighbour},{part})");
        self.fill_digits(row, formula, Role::Digit);
    }

    /// How many decimal digits `number` has: 0 for zero.
    pub(crate) fn length(&mut self, number: Number) -> Short {
        let (per_cell, width) = (self.radix.decimals(), number.width);
        let row = self.aside(|grid| grid.row(message!(row_length), width));
        let (digit, ruler) = (number.first, self.ruler());
        let length = match per_cell {
            1 => format!("{}-{ruler}", width + 1),
            _ => format!("({width}-{ruler})*{per_cell}+LEN({digit})"),
        };
        self.fill(row, format!("IF({digit}>0,{length},0)"), Role::Plain);
        let longest = row.first.in_column(SIDE);
        let formula = format!("MAX({})", row.first.to(row.end()));
        self.fill(longest, formula, Role::Plain);
        Short::at(longest, u64::from(width) * u64::from(per_cell))
    }
}
