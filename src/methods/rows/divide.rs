//! Long division, a piece of the quotient at a time.
//!
//! Dividend and divisor D are first shifted left until D fills its w cells, so a divisor of any
//! length may be typed. Each step brings a piece down, T = remainder × H + piece, and then
//! 1. guesses g = QUOTIENT(r′ × H, D′ + 1) from the leading figures r′ and D′ of the remainder and D;
//! 2. takes g × D from T, by adding g × the complement of D;
//! 3. takes D away once more if what is left is still D or more.
//!
//! The guess is never too large. As D′ ≥ 10H, T/D is less than 1/5 above r′H/(D′ + 1), so the guess
//! is at most 1 too small. The columns are bounded as in long multiplication.
//!
//! ```text
//! 8657 ÷ 1234     with r′ = 86, D′ = 123 and H = 10, the guess is QUOTIENT(860, 124) = 6
//! 8657 − 6 × 1234 = 1253, which is still 1234 or more
//! 1253 − 1234 = 19, so the quotient is 7 and 19 is left
//! ```

use super::casting_out::Term;
use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, Short, Size};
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
struct Long {
    /// How many decimal places it was shifted.
    shift: Cell,
    /// Shifted, after one leading zero digit.
    shifted: Number,
    complement: Cell,
    /// What the leading figures of a remainder are divided by.
    leading: Cell,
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
            let value = self.gather(number, message!(row_divisor));
            let label = message!(row_never_zero);
            Form::Short(self.aside(|grid| grid.short(label, format!("MAX(1,{value})"), most)))
        } else {
            Form::Long(self.long_divisor(number))
        };
        Divisor { number, form }
    }

    /// The quotient and remainder of the magnitudes. The caller has proved that the quotient is
    /// within `size`, as it always is within the size of `a`.
    pub(crate) fn divide_by(&mut self, a: Number, by: Divisor, size: Size) -> (Number, Number) {
        let (quotient, remainder) = match by.form {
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
        let leading = self.aside(|grid| match grid.leading_figures(shifted) {
            (all, true) => grid.value(message!(row_to_guess_with), format!("MAX(1,{all})")),
            (some, false) => grid.value(message!(row_leading_and_one), format!("{some}+1")),
        });
        Long {
            shift,
            shifted,
            complement: row.first.per_column(),
            leading,
        }
    }

    /// A formula for the figures that follow the leading zero digit of `number`, enough of them
    /// to guess by, and whether those are all that it has.
    fn leading_figures(&self, number: Number) -> (String, bool) {
        let per_cell = self.radix.decimals();
        let all = (number.width - 1).saturating_mul(per_cell);
        let figures = per_cell.max(self.radix.piece_decimals() + 2).min(all);
        let terms = (1..=figures.div_ceil(per_cell)).map(|index| {
            let digit = number.first.right(index);
            match i64::from(figures) - i64::from(index * per_cell) {
                0 => digit.to_string(),
                after @ 1.. => format!("{digit}*{}", 10u64.pow(after as u32)),
                past => format!("QUOTIENT({digit},{})", 10u64.pow(-past as u32)),
            }
        });
        (terms.collect::<Vec<_>>().join("+"), figures == all)
    }

    /// The quotient, and the remainder still shifted.
    fn divide_long(&mut self, a: Number, by: Long, size: Size) -> (Number, Number) {
        let (width, digits) = (by.shifted.width, self.width(size));
        let pieces = u64::from(self.radix.pieces_per_digit());
        let all = u64::from(width + digits) * u64::from(self.radix.decimals());
        // Its first digits stand over the block, as the remainder that the first step starts from.
        let label = message!(row_dividend_shifted);
        let dividend = self.shift_live(a, by.shift, Size::digits(all), label);
        let steps = u64::from(digits) * pieces;
        let (first, guesses, differences, last) = if self.on_paper() && digits <= MOST_WRITTEN_STEPS
        {
            self.written_steps(dividend, by, steps)
        } else {
            self.compact_steps(dividend, by, steps)
        };
        let piece = self.take_pieces(first, dividend, u64::from(width) * pieces + 1);
        let radix = self.radix.piece();
        let top = match self.leading_figures(Number { width, ..dividend }) {
            (all, true) => format!("({all})*{radix}+{piece}"),
            (some, false) => format!("({some})*{radix}"),
        };
        // The bound bites only when the divisor is 0.
        let guess = format!("MIN(QUOTIENT({top},{}),{})", by.leading, radix - 1);
        self.fill(guesses, guess, Role::Plain);
        let remainders = self.correct(guesses.first, differences, last, by);

        let row = self.row(message!(row_quotient), digits);
        let formula = self.join_pieces(remainders);
        self.fill_digits(row, formula, Role::Digit);
        let remainder = Number::along(remainders, by.shifted.size);
        (Number::along(row, size), remainder)
    }

    /// Gives the first line of each step, the guesses, the first digit of T − g × D, and the two
    /// lines for the correction.
    fn compact_steps(&mut self, dividend: Number, by: Long, steps: u64) -> Steps {
        let labels = [
            message!(row_carry_by_piece),
            message!(row_left_by_guess),
            message!(row_once_more),
            message!(row_remainder_by_quotient),
        ];
        let [carries, left, tests, remainders] = self.block(labels, by.shifted.width, steps);
        let [piece, guess] = [carries, left].map(Cells::side);
        let (above, radix) = (dividend.first, self.radix.piece());
        let sum = format!("{above}*{radix}+{}*{guess}", by.complement);
        self.fill_carrying([carries, left], sum, format!("{piece}+{guess}"));
        (carries, left.column(SIDE), left.first, [tests, remainders])
    }

    /// Like [`Self::compact_steps`], with a row for each thing that is written on paper.
    fn written_steps(&mut self, dividend: Number, by: Long, steps: u64) -> Steps {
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
        let width = by.shifted.width;
        let [_, down, carries, product, borrows, left, tests, remainders] =
            self.block(labels, width, steps);
        let moved = down.columns(down.first.col, width - 1);
        self.fill_digits(moved, dividend.first.right(1), Role::Digit);
        let piece = down.first.in_column(SIDE);
        self.fill_digits(moved.right_edge(), piece, Role::Digit);
        let guess = product.side();
        let times = format!("{}*{guess}", by.shifted.first.per_column());
        self.fill_carrying([carries, product], times, 0);
        let nines = self.radix.value() - 1;
        let less = format!("{}+({nines}-{})", down.first, product.first);
        self.fill_carrying([borrows, left], less, 1);
        (down, product.column(SIDE), left.first, [tests, remainders])
    }

    /// Adding the complement carries out of the top exactly when the divisor goes in once more.
    fn correct(&mut self, guess: Cell, left: Cell, lines: [Cells; 2], by: Long) -> Cells {
        let ([tests, remainders], radix) = (lines, self.radix.value());
        let x = format!("{left}+{}+{}", by.complement, tests.first.right(1));
        self.fill(tests, format!("QUOTIENT({x},{radix})"), Role::Carry);
        self.fill(tests.right_edge(), 1, Role::Plain);
        self.fill(tests.column(SIDE), tests.first, Role::Plain);
        let again = tests.side();
        let formula = format!("IF({again}=1,MOD({x},{radix}),{left})");
        self.fill_digits(remainders, formula, Role::Remainder);
        let piece = format!("MIN({guess}+{again},{})", self.radix.piece() - 1);
        self.fill(remainders.column(SIDE), piece, Role::Digit);
        remainders
    }

    /// A formula for a digit of the quotient, from the pieces beside the `last` line of each step.
    fn join_pieces(&self, last: Cells) -> String {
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

type Steps = (Cells, Cells, Cell, [Cells; 2]);
