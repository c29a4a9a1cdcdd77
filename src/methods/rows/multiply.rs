//! Long multiplication.
//!
//! The multiplier is taken from the right, a digit a step: row ← the row above, one cell to the
//! right, plus multiplicand × digit. The digit that leaves on the right is one of the product's.
//! Each carry is saved and added in the next step, where it stands straight above, so no cell waits
//! for its neighbour. After the last step the carries are passed along once.
//!
//! Where a digit times a digit is unsafe, the digit is taken in pieces below H, with a copy of the
//! multiplicand times 1, H, H², … for each. There are at most four pieces, with RH ≤ 10^13, so
//! x = digit + saved carry + partial products is below 5 × 10^13.
//!
//! Where a digit times a digit is safe, a short product is laid out as on paper instead: one
//! partial product for each digit of the multiplier, then the sums of the columns.
//!
//! ```text
//! 456 × 78 at radix 10       x               carries     digits
//! × 8                        0 32 40 48      0 3 4 4     0 2 0 8     the 8 leaves
//! moved right, and × 7       0 31 41 46      0 3 4 4     0 1 1 6     3556, once carried
//! ```

use super::casting_out::Term;
use super::short::with_carry;
use crate::methods::layout::{Cell, Cells, Detail, Grid, LABEL, Number, SIDE, SPARE, Size};
use crate::sheet::{Radix, Role};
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
            self.long_product(large, small, label)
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

    fn long_product(&mut self, a: Number, b: Number, label: Message) -> Number {
        let b = self.bounded(b, b.size);
        let multiplier = self.align(b, b.width, message!(row_multiplier));
        let steps = self.product_steps(a, multiplier);
        let row = self.pass_carries(steps, b.width - 1, label);
        let low = row.columns(row.first.col + steps[1].width, b.width - 1);
        let ruler = self.ruler().in_column(low.first.col);
        let leaving = steps[1].column(steps[1].end().col);
        let digit = leaving.after(format!("{}-{ruler}", row.width));
        self.fill_digits(low, digit, Role::Digit);
        let size = a.size.times(b.size);
        self.cast_out_product(a, Term::Long(b), None, Number::along(row, size));
        self.bounded(Number::along(row, size), size)
    }

    /// |`a`| × |`b`|, without as many cells on the right as `b` has after its first.
    pub(crate) fn contracted_product(&mut self, a: Number, b: Number, label: Message) -> Number {
        let steps = self.product_steps(a, b);
        let row = self.pass_carries(steps, 0, label);
        let decimals = u64::from(row.width) * u64::from(self.radix.decimals());
        Number::along(row, Size::digits(decimals))
    }

    /// The lines of saved carries and of digits, with a step for each digit of `b`.
    fn product_steps(&mut self, a: Number, b: Number) -> [Cells; 2] {
        let (a, per_cell) = (self.bounded(a, a.size), self.radix.decimals());
        let pieces = per_cell.div_ceil(Radix::SAFE_DIGITS - 1 - per_cell);
        let (piece, width) = (10u64.pow(per_cell.div_ceil(pieces)), a.width + 1);
        let mut multiples = vec![self.copy(a, width, message!(row_multiplicand)).first];
        for index in 1..pieces as usize {
            let (label, before) = (message!(row_times, factor = piece), multiples[index - 1]);
            let row = self.carrying(label, width, format!("{before}*{piece}"), 0);
            multiples.push(row.first);
        }
        let start = self.block(
            [message!(row_no_carries), message!(row_from_zero)],
            width,
            1,
        );
        self.fill(start[0], 0, Role::Carry);
        self.fill_digits(start[1].columns(SPARE, width + 1), 0, Role::Digit);

        let labels = [message!(row_saved_by_digit), message!(row_product_so_far)];
        let lines @ [carries, digits] = self.block(labels, width, b.width.into());
        self.count_by(carries.column(SPARE), b.width.into(), -1);
        let digit = b.digit(carries.first.in_column(SPARE));
        self.fill(carries.column(SIDE), digit, Role::Plain);
        self.fill(digits.left_edge(), 0, Role::Plain);
        let partial = |(index, multiple): (u32, &Cell)| {
            let mut factor = carries.side().to_string();
            if index > 0 {
                factor = format!("QUOTIENT({factor},{})", piece.pow(index));
            }
            if index + 1 < pieces {
                factor = format!("MOD({factor},{piece})");
            }
            format!("+{}*{factor}", multiple.per_column())
        };
        let partials: String = (0..).zip(&multiples).map(partial).collect();
        self.fill_split(lines, with_carry(start[1].first.left(1)) + &partials);
        lines
    }

    /// Passes along the carries that the last of `steps` saved. The row of digits that this gives
    /// has `room` more cells on its right.
    fn pass_carries(&mut self, [carries, digits]: [Cells; 2], room: u32, label: Message) -> Cells {
        self.fill(carries.bottom().right(carries.width), 0, Role::Plain);
        let lines = self.block([message!(row_carry), label], digits.width + room, 1);
        let passed = lines.map(|line| line.columns(line.first.col, digits.width));
        self.fill_carrying(passed, with_carry(digits.bottom()), 0);
        lines[1]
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
