//! Between bases. To another base: divide again and again, and read the remainders from the last
//! upward. From one: multiply by the base and add the next figure, again and again.
//!
//! ```text
//! 500 ÷ 16 = 31, and 4 left
//!  31 ÷ 16 =  1, and 15 left
//!   1 ÷ 16 =  0, and 1 left: 500 is 1F4
//! ```

use crate::methods::layout::{Cell, Cells, FIGURES, Grid, Number, SIDE, Short, Size};
use crate::sheet::Role;
use crate::words::{Message, message};

/// Up to this many figures, a grid for reading by eye finds them one at a time.
const MOST_SINGLE_FIGURES: f64 = 128.0;

impl Grid<'_> {
    /// Gives the cells that hold the digits of |`number`| in `base`, the units digit on top.
    pub(crate) fn remainders(&mut self, number: Number, base: u64) -> Cells {
        self.divide_again(number, Short::constant(base), number.size.figures(base))
    }

    /// Like [`Self::remainders`], with `count` digits.
    pub(crate) fn divide_again(&mut self, number: Number, base: Short, count: u64) -> Cells {
        self.need_short(base.most);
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

    /// Room for at least `figures` of `base`, and how many of them a step takes together. That is a
    /// power of two, so that the longest input is a whole number of steps.
    pub(crate) fn figures_to_read(&self, figures: u64, base: u32) -> (u64, u64) {
        let together = match figures as f64 <= MOST_SINGLE_FIGURES && self.request.in_row.is_none()
        {
            true => 1,
            false => 1 << self.radix.short_limit().ilog(base.into()).ilog2(),
        };
        (figures.next_multiple_of(together), together)
    }

    /// The number that `text` spells with so many `figures` of `base`, in a row called `name`.
    pub(crate) fn read_base(
        &mut self,
        name: &str,
        text: Cell,
        base: u32,
        [figures, together]: [u64; 2],
    ) -> Number {
        let size = match u64::from(base).checked_pow(figures as u32) {
            Some(above) => Size::up_to(above - 1),
            None => Size::from_log10(figures as f64 * f64::from(base).log10()),
        };
        let width = self.width(size);
        let text = self.value(message!(row_in_base, name, base), text);
        let start = self.row(message!(row_from_zero), width);
        self.fill_digits(start, 0, Role::Digit);
        let factor = u64::from(base).pow(together as u32);
        let labels = [
            message!(row_carry_by_position),
            message!(row_times_base_and_figure, factor),
        ];
        let lines = self.block(labels, width, figures / together);
        self.count_by(lines[0].column(SIDE), 1, together as i64);
        let (at, alphabet) = (lines[0].side(), &FIGURES[..base as usize]);
        let worth = (1..together).fold(
            format!("FIND(MID({text},{at},1),\"{alphabet}\")-1"),
            |before, next| {
                format!("({before})*{base}+FIND(MID({text},{at}+{next},1),\"{alphabet}\")-1")
            },
        );
        self.fill(lines[1].column(SIDE), worth, Role::Plain);
        self.fill_carrying(lines, format!("{}*{factor}", start.first), lines[1].side());
        self.copy(
            Number::along(lines[1], size),
            width,
            Message::verbatim(name),
        )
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
        let alphabet = &FIGURES[..base as usize];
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
