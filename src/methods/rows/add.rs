//! Comparing, adding, and subtracting by complement.
//!
//! The complement of y has R − 1 minus each digit. In w digits, x + complement + 1 = x − y + R^w,
//! so for x ≥ y the carry out of the top is dropped and no cell is ever negative. With unlike
//! signs the smaller magnitude is complemented, and the sum has the sign of the larger.
//!
//! ```text
//! 704 − 236      7  0  4
//! complement  +  7  6  3   and 1 carried in
//!            (1) 4  6  8   the 1 on top is dropped
//! ```

use crate::methods::layout::{Cell, Grid, Number, SIDE};
use crate::sheet::Role;
use crate::words::{Message, message};

impl Grid<'_> {
    /// A cell with 1, 0 or −1, as |`a`| is greater than, equal to or less than |`b`|.
    pub(crate) fn compare(&mut self, a: Number, b: Number) -> Cell {
        let width = a.width.max(b.width);
        let a = self.align(a, width, message!(row_this));
        let b = self.align(b, width, message!(row_that));
        self.compare_aligned(a, b)
    }

    /// The leftmost digits that differ decide, so the verdict is passed along like a carry.
    fn compare_aligned(&mut self, a: Number, b: Number) -> Cell {
        let row = self.row(message!(row_compare), a.width);
        let (a, b, right) = (a.first, b.first, row.first.right(1));
        let formula = format!("IF({a}>{b},1,IF({a}<{b},-1,{right}))");
        self.fill(row, formula, Role::Plain);
        self.fill(row.right_edge(), 0, Role::Plain);
        row.first.fixed()
    }

    pub(crate) fn add(&mut self, a: Number, b: Number, label: Message) -> Number {
        let size = a.size.plus(b.size);
        let width = self.width(size);
        let first = self.align(a, width, message!(row_first));
        let second = self.align(b, width, message!(row_second));
        let sum = if a.sign.or(b.sign).is_none() {
            let digits = format!("{}+{}", first.first, second.first);
            Number::along(self.carrying(label, width, digits, 0), size)
        } else {
            let order = self.aside(|grid| grid.compare_aligned(first, second));
            let unlike = format!("{}<>{}", a.sign(), b.sign());
            let smaller = |test| format!("AND({unlike},{order}{test})");
            let [first, second] = self.aside_if(self.typed_alike(a, b), |grid| {
                [
                    grid.complement_if(&smaller("<0"), first, message!(row_first_or_complement)),
                    grid.complement_if(&smaller(">=0"), second, message!(row_second_or_complement)),
                ]
            });
            let one = format!("{}+{}", first.in_column(SIDE), second.in_column(SIDE));
            let row = self.carrying(label.clone(), width, format!("{first}+{second}"), one);
            let larger = format!("IF({order}<0,{},{})", b.sign(), a.sign());
            Number::along(row, size).signed(Some(self.sign_beside(row, label, larger)))
        };
        self.cast_out_sum(a, b, sum);
        sum
    }

    pub(crate) fn subtract(&mut self, a: Number, b: Number, label: Message) -> Number {
        let opposite = self.negate(b);
        self.add(a, opposite, label)
    }

    /// |`a`| − |`b`|, where the caller knows that this is not negative. It takes fewer rows than
    /// [`Self::subtract`].
    pub(crate) fn difference(&mut self, a: Number, b: Number, label: Message) -> Number {
        let subtrahend = self.align(b, a.width, message!(row_take_away));
        let nines = self.radix.value() - 1;
        let sum = format!("{}+({nines}-{})", a.first, subtrahend.first);
        let difference = Number::along(self.carrying(label, a.width, sum, 1), a.size);
        self.cast_out_sum(b.abs(), difference, a.abs());
        difference
    }

    /// Gives the new row's first digit. Its side cell is 1 if the row is the complement.
    fn complement_if(&mut self, condition: &str, number: Number, label: Message) -> Cell {
        let row = self.row(label, number.width);
        let flag = row.side();
        self.fill(flag, format!("IF({condition},1,0)"), Role::Plain);
        let (nines, digit) = (self.radix.value() - 1, number.first);
        let formula = format!("IF({flag}=1,{nines}-{digit},{digit})");
        self.fill_digits(row, formula, Role::Digit);
        row.first
    }
}
