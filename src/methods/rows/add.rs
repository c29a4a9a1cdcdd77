//! Comparing, adding, and subtracting by complement.
//!
//! The complement of y has R − 1 minus each digit. In w digits, x + complement + 1 = x − y + R^w,
//! so for x ≥ y the carry out of the top is dropped and no cell is ever negative. With unlike
//! signs the smaller magnitude is complemented, and the sum has the sign of the larger.

use crate::methods::layout::{Cell, Grid, Number, SIDE};
use crate::sheet::Role;

impl Grid<'_> {
    /// A cell with 1, 0 or −1, as |`a`| is greater than, equal to or less than |`b`|.
    pub(crate) fn compare(&mut self, a: Number, b: Number) -> Cell {
        let width = a.width.max(b.width);
        let (a, b) = (self.align(a, width, "this"), self.align(b, width, "that"));
        self.compare_aligned(a, b)
    }

    /// The leftmost digits that differ decide, so the verdict is passed along like a carry.
    fn compare_aligned(&mut self, a: Number, b: Number) -> Cell {
        let row = self.row("compare, from the right", a.width);
        let (a, b, right) = (a.first, b.first, row.first.right(1));
        let formula = format!("IF({a}>{b},1,IF({a}<{b},-1,{right}))");
        self.fill(row, formula, Role::Plain);
        self.fill(row.right_edge(), 0, Role::Plain);
        row.first.fixed()
    }

    pub(crate) fn add(&mut self, a: Number, b: Number, label: &str) -> Number {
        let size = a.size.plus(b.size);
        let width = self.width(size);
        let (first, second) = (
            self.align(a, width, "first"),
            self.align(b, width, "second"),
        );
        let (lines, sign) = if a.sign.or(b.sign).is_none() {
            let lines = self.block(["carry", label], width, 1);
            self.fill_carrying(lines, format!("{}+{}", first.first, second.first), 0);
            (lines, None)
        } else {
            let order = self.compare_aligned(first, second);
            let unlike = format!("{}<>{}", a.sign(), b.sign());
            let smaller = |test| format!("AND({unlike},{order}{test})");
            let first = self.complement_if(&smaller("<0"), first, "complement?; first");
            let second = self.complement_if(&smaller(">=0"), second, "complement?; second");
            let lines = self.block(["carry", label], width, 1);
            let one = format!("{}+{}", first.in_column(SIDE), second.in_column(SIDE));
            self.fill_carrying(lines, format!("{first}+{second}"), one);
            let larger = format!("IF({order}<0,{},{})", b.sign(), a.sign());
            (lines, Some(self.sign_beside(lines[1], label, larger)))
        };
        let sum = Number::along(lines[1], size).signed(sign);
        self.cast_out_sum(a, b, sum);
        sum
    }

    pub(crate) fn subtract(&mut self, a: Number, b: Number, label: &str) -> Number {
        let opposite = self.negate(b);
        self.add(a, opposite, label)
    }

    /// |`a`| − |`b`|, where the caller knows that this is not negative. It takes fewer rows than
    /// [`Self::subtract`].
    pub(crate) fn difference(&mut self, a: Number, b: Number, label: &str) -> Number {
        let subtrahend = self.align(b, a.width, "take away");
        let lines = self.block(["carry", label], a.width, 1);
        let nines = self.radix.value() - 1;
        let sum = format!("{}+({nines}-{})", a.first, subtrahend.first);
        self.fill_carrying(lines, sum, 1);
        let difference = Number::along(lines[1], a.size);
        self.cast_out_sum(b.abs(), difference, a.abs());
        difference
    }

    /// Gives the new row's first digit. Its side cell is 1 if the row is the complement.
    fn complement_if(&mut self, condition: &str, number: Number, label: &str) -> Cell {
        let row = self.row(label, number.width);
        let flag = row.first.in_column(SIDE).per_row();
        self.fill(flag, format!("IF({condition},1,0)"), Role::Plain);
        let (nines, digit) = (self.radix.value() - 1, number.first);
        let formula = format!("IF({flag}=1,{nines}-{digit},{digit})");
        self.fill_digits(row, formula, Role::Digit);
        row.first
    }
}
