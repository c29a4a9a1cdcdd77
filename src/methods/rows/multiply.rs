//! Long multiplication.
//!
//! The multiplier is taken from the left, a piece at a time, where a piece is below H and H is
//! 10^4 at radix 10^8: product ← product × H + multiplicand × piece. In each column
//! x = above × H + digit × piece + carry. A carry is below 2H, so x < 2RH, which is safe.
//!
//! Where a digit times a digit is safe, a short product is laid out as on paper instead: one
//! partial product for each digit of the multiplier, then the sums of the columns.

use crate::methods::layout::{Cell, Cells, Detail, Grid, Number, SIDE, SPARE};
use crate::sheet::Role;

/// The longest multiplier whose partial products are written out.
const MOST_PARTIAL_PRODUCTS: u32 = 40;

impl Grid<'_> {
    pub(crate) fn multiply(&mut self, a: Number, b: Number, label: &str) -> Number {
        let sign = self.sign_of_product(a, b);
        let (long, short) = if a.width < b.width { (b, a) } else { (a, b) };
        if self.on_paper() && short.width <= MOST_PARTIAL_PRODUCTS {
            return self.partial_products(long, short, label).signed(sign);
        }
        let (large, small) = if a.size < b.size { (b, a) } else { (a, b) };
        let product = if small.size.most() <= self.radix.short_limit() {
            let factor = self.gather(small, "multiplier");
            self.scale(large, factor, label)
        } else {
            self.by_pieces(large, small, label)
        };
        product.signed(sign)
    }

    /// The sign of a product or a quotient.
    pub(crate) fn sign_of_product(&mut self, a: Number, b: Number) -> Option<Cell> {
        match (a.sign, b.sign) {
            (Some(a), Some(b)) => Some(self.value("sign of the result", format!("{a}*{b}"))),
            (a, b) => a.or(b),
        }
    }

    /// Whether to lay an operation out as it is done by hand.
    pub(super) fn on_paper(&self) -> bool {
        self.detail() == Detail::Shown && self.radix.pieces_per_digit() == 1
    }

    fn by_pieces(&mut self, a: Number, b: Number, label: &str) -> Number {
        let size = a.size.times(b.size);
        let width = self.width(size);
        let b = self.bounded(b, b.size);
        let multiplier = self.align(b, b.width, "multiplier");
        let multiplicand = self.align(a, width, "multiplicand");
        let start = self.row("start from 0", width);
        self.fill_digits(start, 0, Role::Digit);
        let steps = b
            .size
            .decimals()
            .div_ceil(self.radix.piece_decimals().into());
        let all = u64::from(b.width) * u64::from(self.radix.pieces_per_digit());
        let lines = self.block(["next piece; carry", "product so far"], width, steps);
        let piece = self.take_pieces(lines[0], multiplier, all.saturating_sub(steps) + 1);
        let (above, digit) = (start.first, multiplicand.first.per_column());
        let sum = format!("{above}*{}+{digit}*{piece}", self.radix.piece());
        self.fill_carrying(lines, sum, 0);
        let mut product = Number::along(lines[1], size);
        if self.detail() == Detail::Shown {
            product = self.copy(product, width, label);
        }
        self.cast_out_product(a, b, None, product);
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
        line.first.in_column(SIDE).per_row()
    }

    fn partial_products(&mut self, a: Number, b: Number, label: &str) -> Number {
        const PARTIAL: &str = "partial product";
        let width = a.width + b.width;
        let multiplicand = self.copy(a, width, "multiplicand").tail(a.width + 1);
        let multiplier = self.copy(b, width, "multiplier");
        let top = multiplier.first.down(1);
        for place in 0..b.width {
            let lines = self.block(["next digit; carry", PARTIAL], width, 1);
            let lines = lines.map(|line| line.columns(multiplicand.first.col - place, a.width + 1));
            let digit = lines[0].first.in_column(SIDE).per_row();
            self.fill(digit, multiplier.last().left(place), Role::Plain);
            self.fill_carrying(lines, format!("{}*{digit}", multiplicand.first), 0);
        }
        let sums = self.row("column sums", width);
        let bottom = sums.first.up(1);
        let labels = top.in_column(0).fixed().to(bottom.in_column(0).fixed());
        let column = top.per_column().to(bottom.per_column());
        self.fill(
            sums,
            format!("SUMIF({labels},\"{PARTIAL}\",{column})"),
            Role::Sum,
        );
        let product = self.carry(sums.first, width, a.size.times(b.size), label);
        self.cast_out_product(a, b, None, product);
        product
    }
}
