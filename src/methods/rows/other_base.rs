//! Digits in another base: divide again and again, and read the remainders from the last upward.
//!
//! ```text
//! 500 ÷ 16 = 31, and 4 left
//!  31 ÷ 16 =  1, and 15 left
//!   1 ÷ 16 =  0, and 1 left: 500 is 1F4
//! ```

use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, Short};
use crate::sheet::Role;
use crate::words::{Message, message};

/// Up to this many figures, a grid for reading by eye finds them one at a time.
const MOST_SINGLE_FIGURES: f64 = 128.0;

impl Grid<'_> {
    /// Gives the cells that hold the digits of |`number`| in `base`, the units digit on top.
    pub(crate) fn remainders(&mut self, number: Number, base: u64) -> Cells {
        self.need_short(base);
        let count = match number.size.most() {
            u64::MAX => (number.size.log10() / (base as f64).log10()) as u64 + 1,
            most => u64::from(most.ilog(base)) + 1,
        };
        let number = self.bounded(number, number.size);
        let start = self.copy(number.abs(), number.width, message!(row_dividend));
        self.row(Message::default(), 1);
        let quotient = message!(row_with_divisor, label = message!(row_quotient));
        let labels = [quotient, message!(row_remainder_as_digit)];
        let lines = self.block(labels, number.width, count);
        self.discount(f64::from(number.width) * count as f64);
        self.fill(lines[0].column(SIDE), base, Role::Plain);
        self.fill_dividing(lines, start.first, lines[0].side());
        let remainders = lines[1].column(SIDE);
        self.fill(remainders, lines[1].end(), Role::Digit);
        remainders
    }

    /// The binary digits of |`number`|, the leading one first.
    pub(crate) fn bits(&mut self, number: Number) -> Vec<Short> {
        let bits = self.remainders(number, 2);
        let bit = |place| Short::at(bits.skip(place).first, 1);
        (0..bits.repeats).rev().map(bit).collect()
    }

    /// Adds `number` to the answer in a base from 2 to 36.
    pub(crate) fn write_in_base(&mut self, number: Number, base: u64) {
        let figures = number.size.log10() / (base as f64).log10();
        let together = match self.on_paper() && figures <= MOST_SINGLE_FIGURES {
            true => 1,
            false => self.radix.short_limit().ilog(base),
        };
        let remainders = self.remainders(number, base.pow(together));
        if number.sign.is_some() {
            self.write_text(format!("IF({},\"-\",\"\")", number.negative()), 1);
        }
        let top = remainders.first.up(1).fixed();
        let column = top.to(remainders.bottom().fixed());
        let after = remainders.repeats + 1;
        let alphabet = &"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[..base as usize];
        let figure = |digit: Cell, place| match place {
            0 => format!("MID(\"{alphabet}\",MOD({digit},{base})+1,1)"),
            _ => {
                let above = format!("QUOTIENT({digit},{})", base.pow(place));
                format!("MID(\"{alphabet}\",MOD({above},{base})+1,1)")
            }
        };
        self.write_whole(
            remainders.repeats,
            together.into(),
            |index| format!("INDEX({column},2*({after}-{index}))"),
            |digit| {
                let figures = (0..together).rev().map(|place| figure(digit, place));
                figures.collect::<Vec<_>>().join("&")
            },
        );
    }
}
