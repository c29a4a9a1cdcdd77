//! Long multiplication.
//!
//! The multiplier is taken from the left, a piece at a time, where a piece is below H and H is
//! 10^4 at radix 10^8: product ← product × H + multiplicand × piece. In each column
//! x = above × H + digit × piece + carry. A carry is below 2H, so x < 2RH, which is safe.
//!
//! Where a digit times a digit is safe, a short product is laid out as on paper instead: one
//! partial product for each digit of the multiplier, then the sums of the columns.
//!
//! ```text
//! 456 × 78, with H = 10
//!    0 × 10 + 456 × 7 =  3192
//! 3192 × 10 + 456 × 8 = 35568
//! ```

use super::casting_out::Term;
use crate::methods::layout::{Cell, Cells, Detail, Grid, LABEL, Number, SIDE, SPARE};
use crate::sheet::Role;
use crate::words::{Message, message};

/// Numbers below this have a product that is safe in one cell.
pub(crate) const ONE_CELL_FACTOR: u64 = 10_000_000;
/// The longest multiplier whose partial products are written out.
const MOST_PARTIAL_PRODUCTS: u32 = 40;

impl Grid<'_> {
    pub(crate) fn multiply(&mut self, a: Number, b: Number, label: Message) -> Number {
        let sign = self.sign_of_product(a, b);
        let (long, short) = if a.width < b.width { (b, a) } else { (a, b) };
        if self.on_paper() && short.width <= MOST_PARTIAL_PRODUCTS {
            return self.partial_products(long, short, label).signed(sign);
        }
        let (large, small) = if a.size < b.size { (b, a) } else { (a, b) };
        let product = if small.size.most() <= self.radix.short_limit() {
            let factor = self.gather(small, message!(row_multiplier));
            self.scale(large, factor, label)
        } else {
            self.by_pieces(large, small, label)
        };
        product.signed(sign)
    }

    /// The sign of a product or a quotient.
    pub(crate) fn sign_of_product(&mut self, a: Number, b: Number) -> Option<Cell> {
        match (a.sign, b.sign) {
            (Some(a), Some(b)) => {
                Some(self.sign_row(message!(row_result_sign), format!("{a}*{b}")))
            }
            (a, b) => a.or(b),
        }
    }

    /// Whether to lay an operation out as it is done by hand.
    pub(super) fn on_paper(&self) -> bool {
        self.detail() == Detail::Shown && self.radix.pieces_per_digit() == 1
    }

    fn by_pieces(&mut self, a: Number, b: Number, label: Message) -> Number {
        let size = a.size.times(b.size);
        let width = self.width(size);
        let b = self.bounded(b, b.size);
        let multiplier = self.align(b, b.width, message!(row_multiplier));
        let multiplicand = self.align(a, width, message!(row_multiplicand));
        let start = self.row(message!(row_from_zero), width);
        self.fill_digits(start, 0, Role::Digit);
        let per_piece = self.radix.piece_decimals().into();
        let steps = b.size.decimals().div_ceil(per_piece);
        let all = u64::from(b.width) * u64::from(self.radix.pieces_per_digit());
        let labels = [message!(row_carry_by_piece), message!(row_product_so_far)];
        let lines = self.block(labels, width, steps);
        let piece = self.take_pieces(lines[0], multiplier, all.saturating_sub(steps) + 1);
        let (above, digit) = (start.first, multiplicand.first.per_column());
        let sum = format!("{above}*{}+{digit}*{piece}", self.radix.piece());
        self.fill_carrying(lines, sum, 0);
        let mut product = Number::along(lines[1], size);
        if self.detail() == Detail::Shown {
            product = self.copy(product, width, label);
        }
        self.cast_out_product(a, Term::Long(b), None, product);
        product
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

    /// A formula for the total of the first column of `line`, over the rows labelled `label`.
    pub(crate) fn total(&self, line: Cells, label: Message) -> String {
        let [top, bottom] = [line.first, line.bottom()].map(Cell::per_column);
        let labels = top
            .in_column(LABEL)
            .fixed()
            .to(bottom.in_column(LABEL).fixed());
        let (label, column) = (self.say(&label), top.to(bottom));
        format!("SUMIF({labels},\"{label}\",{column})")
    }

    fn partial_products(&mut self, a: Number, b: Number, label: Message) -> Number {
        let width = a.width + b.width;
        let multiplicand = self
            .copy(a, width, message!(row_multiplicand))
            .tail(a.width + 1);
        let multiplier = self.copy(b, width, message!(row_multiplier));
        let top = multiplier.first.down(1);
        for place in 0..b.width {
            let labels = [message!(row_carry_by_digit), message!(row_partial_product)];
            let lines = self.block(labels, width, 1);
            let lines = lines.map(|line| line.columns(multiplicand.first.col - place, a.width + 1));
            let digit = lines[0].side();
            self.fill(digit, multiplier.last().left(place), Role::Plain);
            self.fill_carrying(lines, format!("{}*{digit}", multiplicand.first), 0);
        }
        let sums = self.row(message!(row_column_sums), width);
        let total = self.total(top.and_below(2 * b.width), message!(row_partial_product));
        self.fill(sums, total, Role::Sum);
        let product = self.carry(sums.first, width, a.size.times(b.size), label);
        self.cast_out_product(a, Term::Long(b), None, product);
        product
    }
}
