//! Adding or taking away q × 10^k times a number, where q and k stand in cells.
//!
//! The number is moved k places, and then each column has x = digit + q × moved digit + carry,
//! which is below R × (q + 1). To take away, the moved digits are complemented and q is carried in.
//!
//! ```text
//! 8657 − 3 × 10 × 21     8657 + 3 × 9789 + 3 = (3)8027
//! ```

use super::casting_out::Term;
use crate::methods::layout::{Grid, Number, Short};
use crate::words::{Message, message};

/// `times` × 10^`places`.
#[derive(Clone, Copy)]
pub(crate) struct Multiple {
    times: Short,
    places: Short,
    /// What casting out leaves of it.
    residue: Short,
}

impl Grid<'_> {
    pub(crate) fn multiple(&mut self, times: Short, places: Short) -> Multiple {
        self.need_short(times.most + 1);
        let (modulus, cycle) = (self.radix.piece() - 1, self.radix.piece_decimals());
        let formula = format!("MOD({times}*10^MOD({places},{cycle}),{modulus})");
        let label = message!(row_multiple_residue, modulus);
        let residue = self.aside(|grid| grid.short(label, formula, modulus));
        Multiple {
            times,
            places,
            residue,
        }
    }

    /// |`a`| + `multiple` × |`b`|, which the caller knows to be within the size of `a`.
    pub(crate) fn add_multiple(
        &mut self,
        a: Number,
        multiple: Multiple,
        b: Number,
        label: Message,
    ) -> Number {
        let moved = self.shift_live(b, multiple.places, a.size, message!(row_moved_k_places));
        let x = format!(
            "{}+{}*{}",
            a.tail(moved.width).first,
            moved.first,
            multiple.times
        );
        let sum = Number::along(self.carrying(label, moved.width, x, 0), a.size);
        self.cast_out_product(b, Term::Short(multiple.residue), Some(Term::Long(a)), sum);
        sum
    }

    /// |`a`| − `multiple` × |`b`|, which the caller knows not to be negative.
    pub(crate) fn take_multiple(
        &mut self,
        a: Number,
        multiple: Multiple,
        b: Number,
        label: Message,
    ) -> Number {
        let moved = self.shift_live(b, multiple.places, a.size, message!(row_moved_k_places));
        let (digit, nines, times) = (
            a.tail(moved.width).first,
            self.radix.value() - 1,
            multiple.times,
        );
        let x = format!("{digit}+({nines}-{})*{times}", moved.first);
        let left = Number::along(self.carrying(label, moved.width, x, times), a.size);
        self.cast_out_product(b, Term::Short(multiple.residue), Some(Term::Long(left)), a);
        left
    }
}
