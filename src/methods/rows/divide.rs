//! Long division, a piece of the quotient at a time.
//!
//! Dividend and divisor D are first shifted left until D fills its w cells, so a divisor of any
//! length may be typed. Each step brings a piece down, T = remainder × H + piece, and then
//! 1. guesses g = QUOTIENT(r′ × H, D′ + 1) from the leading figures r′ and D′ of the remainder and D;
//! 2. takes g × D from T, by adding g × the complement of D;
//! 3. takes D away once more if what is left is still D or more.
//!
//! The guess is never too large. As D′ ≥ 10H, T/D is less than 1/5 above r′H/(D′ + 1), so the guess
//! is at most 1 too small. These steps are written out as on paper only where a digit times a digit
//! is safe and the quotient is short. All others [save their carries](super::saved_carries).
//!
//! ```text
//! 8657 ÷ 1234     with r′ = 86, D′ = 123 and H = 10, the guess is QUOTIENT(860, 124) = 6
//! 8657 − 6 × 1234 = 1253, which is still 1234 or more
//! 1253 − 1234 = 19, so the quotient is 7 and 19 is left
//! ```

use super::casting_out::Term;
use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, SPARE, Short, Size};
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

/// The longest quotient whose steps are written out as on paper.
const MOST_WRITTEN_STEPS: u32 = 200;

/// A divisor made ready, so that many numbers can be divided by it.
#[derive(Clone, Copy)]
pub(crate) struct Divisor {
    number: Number,
    form: Form,
}

#[derive(Clone, Copy)]
enum Form {
    Short(Short),
    Long(Long),
}

#[derive(Clone, Copy)]
pub(super) struct Long {
    /// How many decimal places it was shifted.
    shift: Cell,
    /// Shifted, after one leading zero digit.
    pub(super) shifted: Number,
    pub(super) complement: Cell,
    /// What the leading figures of a remainder are divided by.
    pub(super) leading: Cell,
}

impl Grid<'_> {
    /// The quotient, cut toward zero, and the remainder, with the sign of `a`.
    pub(crate) fn divide(&mut self, a: Number, b: Number) -> (Number, Number) {
        let divisor = self.divisor(b, Message::default());
        let (quotient, remainder) = self.divide_by(a, divisor, a.size);
        let sign = self.sign_of_product(a, b);
        (quotient.signed(sign), remainder.signed(a.sign))
    }

    /// Makes |`number`| ready to divide by. If it is 0, `status` says so, with `detail`.
    pub(crate) fn divisor(&mut self, number: Number, detail: Message) -> Divisor {
        self.require(number.nonzero(), Trouble::DivisionByZero, detail);
        self.nonzero_divisor(number)
    }

    /// Like [`Self::divisor`], for a number that is never 0.
    pub(crate) fn nonzero_divisor(&mut self, number: Number) -> Divisor {
        let number = self.bounded(number, number.size);
        let most = number.size.most();
        let form = if most <= self.radix.short_limit() && !(self.on_paper() && number.width > 1) {
            Form::Short(self.short_divisor(number))
        } else {
            Form::Long(self.long_divisor(number))
        };
        Divisor { number, form }
    }

    /// The quotient and remainder of the magnitudes. The caller has proved that the quotient is
    /// within `size`, as it always is within the size of `a`.
    pub(crate) fn divide_by(&mut self, a: Number, by: Divisor, size: Size) -> (Number, Number) {
        // A divisor that is long only to be written out may have too few figures to guess by.
        let is_short = by.number.size.most() <= self.radix.short_limit();
        let form = match by.form {
            Form::Long(_) if is_short && !self.is_written(size.min(a.size)) => {
                Form::Short(self.short_divisor(by.number))
            }
            form => form,
        };
        let (quotient, remainder) = match form {
            Form::Short(divisor) => {
                let (quotient, left) = self.divide_short(a.abs(), divisor, message!(row_quotient));
                (quotient, self.spread(left, message!(row_last_remainder)))
            }
            Form::Long(divisor) => {
                let (quotient, left) = self.divide_long(a.abs(), divisor, size.min(a.size));
                let back = format!("-{}", divisor.shift);
                let size = by.number.size.min(a.size);
                let remainder = self.shift_live(left, back, size, message!(row_shifted_back));
                let [by, left] = [by.number, remainder].map(Term::Long);
                self.cast_out_product(quotient, by, Some(left), a);
                (quotient, remainder)
            }
        };
        (self.bounded(quotient, size), remainder)
    }

    fn short_divisor(&mut self, number: Number) -> Short {
        let value = self.gather(number, message!(row_divisor));
        self.short(
            message!(row_never_zero),
            format!("MAX(1,{value})"),
            value.most,
        )
    }

    fn long_divisor(&mut self, number: Number) -> Long {
        let number = self.align(number.abs(), number.width, message!(row_divisor));
        let length = self.length(number);
        let full = length.most;
        let label = message!(row_places_to_shift);
        let shift = self.aside(|grid| grid.value(label, format!("{full}-MAX(1,{length})")));
        let label = message!(row_divisor_shifted);
        let shifted = self.shift_live(number, shift, Size::digits(full + 1), label);
        let row = self.aside(|grid| grid.row(message!(row_its_complement), shifted.width));
        let nines = self.radix.value() - 1;
        self.fill_digits(row, format!("{nines}-{}", shifted.first), Role::Digit);
        let leading = match self.leading_digits(shifted) {
            (all, true) => self.value(message!(row_to_guess_with), format!("MAX(1,{all})")),
            (some, false) => self.value(message!(row_leading_and_one), format!("{some}+1")),
        };
        Long {
            shift,
            shifted,
            complement: row.first.per_column(),
            leading,
        }
    }

    /// How many leading figures of the divisor make D′ ≥ 10H. A whole cell costs no more.
    pub(super) fn figures_to_guess_by(&self) -> u32 {
        self.radix.decimals().max(self.radix.piece_decimals() + 2)
    }

    fn leading_digits(&self, number: Number) -> (String, bool) {
        self.leading_figures(number.width, |index| number.first.right(index).to_string())
    }

    /// A formula for the figures that follow the first of `width` columns, enough of them to guess
    /// by, and whether those are all that there are.
    pub(super) fn leading_figures(
        &self,
        width: u32,
        column: impl Fn(u32) -> String,
    ) -> (String, bool) {
        let per_cell = self.radix.decimals();
        let all = (width - 1).saturating_mul(per_cell);
        let figures = self.figures_to_guess_by().min(all);
        let terms = (1..=figures.div_ceil(per_cell)).map(|index| {
            let digit = column(index);
            match i64::from(figures) - i64::from(index * per_cell) {
                0 => digit,
                after @ 1.. => format!("{digit}*{}", 10u64.pow(after as u32)),
                past => format!("QUOTIENT({digit},{})", 10u64.pow(-past as u32)),
            }
        });
        (terms.collect::<Vec<_>>().join("+"), figures == all)
    }

    /// Whether a quotient of this size has its steps written out.
    fn is_written(&mut self, quotient: Size) -> bool {
        self.on_paper() && self.width(quotient) <= MOST_WRITTEN_STEPS
    }

    /// The quotient, and the remainder still shifted.
    fn divide_long(&mut self, a: Number, by: Long, size: Size) -> (Number, Number) {
        let digits = self.width(size);
        let all = u64::from(by.shifted.width + digits) * u64::from(self.radix.decimals());
        // Its first digits are the remainder that the first step starts from.
        let label = message!(row_dividend_shifted);
        let dividend = self.shift_live(a, by.shift, Size::digits(all), label);
        let [quotient, remainder] = match self.is_written(size) {
            true => self.written_steps(dividend, by, digits),
            false => self.saved_steps(dividend, by, digits),
        };
        let remainder = Number::along(remainder, by.shifted.size);
        (Number::along(quotient, size), remainder)
    }

    /// The rows of the quotient and of the remainder, with a row for each thing that is written on
    /// paper. The dividend must stand just above.
    fn written_steps(&mut self, dividend: Number, by: Long, digits: u32) -> [Cells; 2] {
        let labels = [
            Message::default(),
            message!(row_brought_down),
            message!(row_carry),
            message!(row_guess_times),
            message!(row_carry_by_complement),
            message!(row_what_is_left),
            message!(row_once_more),
            message!(row_remainder_by_quotient),
        ];
        let (width, radix) = (by.shifted.width, self.radix.value());
        let [_, down, carries, product, borrows, left, tests, remainders] =
            self.block(labels, width, digits.into());
        let next = self.take_pieces(down, dividend, u64::from(width) + 1);
        let moved = down.columns(down.first.col, width - 1);
        self.fill_digits(moved, dividend.first.right(1), Role::Digit);
        self.fill_digits(moved.right_edge(), down.first.in_column(SIDE), Role::Digit);

        let top = match self.leading_digits(Number { width, ..dividend }) {
            (all, true) => format!("({all})*{radix}+{next}"),
            (some, false) => format!("({some})*{radix}"),
        };
        // The bounds bite only when the divisor is 0.
        let guess = format!("MIN(QUOTIENT({top},{}),{})", by.leading, radix - 1);
        self.fill(product.column(SIDE), guess, Role::Plain);
        let times = format!("{}*{}", by.shifted.first.per_column(), product.side());
        self.fill_carrying([carries, product], times, 0);
        let less = format!("{}+({}-{})", down.first, radix - 1, product.first);
        self.fill_carrying([borrows, left], less, 1);
        let again = self.once_more(left.first, [tests, remainders], by);
        let guess = product.first.in_column(SIDE);
        let digit = format!("MIN({guess}+{again},{})", radix - 1);
        self.fill(remainders.column(SIDE), digit, Role::Digit);

        let row = self.row(message!(row_quotient), digits);
        self.fill_digits(row, self.join_pieces(remainders), Role::Digit);
        [row, remainders]
    }

    /// Takes the divisor from what is `left` if it goes in once more, and gives the cell that is 1
    /// if it does. Adding the complement carries out of the top exactly then.
    pub(super) fn once_more(&mut self, left: Cell, lines: [Cells; 2], by: Long) -> Cell {
        let ([tests, remainders], radix) = (lines, self.radix.value());
        let x = format!("{left}+{}+{}", by.complement, tests.first.right(1));
        self.fill(tests, format!("QUOTIENT({x},{radix})"), Role::Carry);
        self.fill(tests.right_edge(), 1, Role::Plain);
        self.fill(tests.column(SIDE), tests.first, Role::Plain);
        let again = tests.side();
        let formula = format!("IF({again}=1,MOD({x},{radix}),{left})");
        self.fill_digits(remainders, formula, Role::Remainder);
        again
    }

    /// Numbers the rows of `line` from `start`, and puts that piece of `number` beside each.
    pub(super) fn take_pieces(&mut self, line: Cells, number: Number, start: u64) -> Cell {
        let (pieces, radix) = (self.radix.pieces_per_digit(), self.radix.piece());
        let step = line.first.in_column(SPARE);
        self.count(line.column(SPARE), start);
        let formula = if pieces == 1 {
            number.digit(step)
        } else {
            let digit = number.digit(format!("QUOTIENT({step}+{},{pieces})", pieces - 1));
            let to_the_right = match pieces {
                2 => format!("MOD({step},2)"),
                _ => format!("MOD({step}*{},{pieces})", pieces - 1),
            };
            format!("MOD(QUOTIENT({digit},{radix}^{to_the_right}),{radix})")
        };
        self.fill(line.column(SIDE), formula, Role::Plain);
        line.side()
    }

    /// A formula for a digit of the quotient, from the pieces beside the `last` line of each step.
    pub(super) fn join_pieces(&self, last: Cells) -> String {
        let pieces = self.radix.pieces_per_digit();
        let side = |cell: Cell| cell.in_column(SIDE).fixed();
        let column = side(last.first.up(last.period - 1)).to(side(last.bottom()));
        let row = format!("{}*{}", self.ruler(), pieces * last.period);
        let terms = (0..pieces).rev().map(|place| match place {
            0 => format!("INDEX({column},{row})"),
            _ => {
                let (before, worth) = (place * last.period, self.radix.piece().pow(place));
                format!("INDEX({column},{row}-{before})*{worth}")
            }
        });
        terms.collect::<Vec<_>>().join("+")
    }
}
