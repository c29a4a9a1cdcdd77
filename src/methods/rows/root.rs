//! The whole part of a square root, by Heron's rule x ← (x + N/x) ÷ 2.
//!
//! The number is shifted by pairs of figures until it fills 2h of them. If x has the first g
//! figures of the root, right or 1 too large, one step gives h ≤ 2g − 1 figures in the same way:
//! it never falls below the root's whole part, and overshoots by at most
//! 10^(2h − 2g) / (2 × 10^(h − 1)) < 1. Squaring the last x decides whether to take 1 off.
//!
//! ```text
//! √200000000     the first 3 figures are 141, so x = 14100
//! 2000000 ÷ 141 = 14184, and (14100 + 14184) ÷ 2 = 14142
//! 14142² = 199996164 is not too large, so nothing is taken off
//! ```

use crate::methods::layout::{Detail, Grid, Number, Short, Size};
use crate::words::{Message, message};

/// Figures of the root that SQRT gives: few enough that every program rounds it the same way.
const MOST_FIRST_FIGURES: u64 = 4;

impl Grid<'_> {
    /// The largest integer whose square is at most |`number`|.
    pub(crate) fn square_root(&mut self, number: Number) -> Number {
        let staged = self.detail() == Detail::Shown;
        self.with_detail(self.detail().min(Detail::Checked), |grid| {
            grid.heron(number.abs(), staged)
        })
    }

    /// With `staged`, each step opens a stage.
    fn heron(&mut self, number: Number, staged: bool) -> Number {
        let half = number.size.decimals().div_ceil(2);
        let length = self.length(number);
        let pairs = format!("MAX(0,{half}-QUOTIENT({length}+1,2))");
        let pairs = self.short(message!(row_pairs_to_shift), pairs, half);
        let by = format!("2*{pairs}");
        let label = message!(row_shifted_by_pairs);
        let full = self.shift_live(number, by, Size::digits(2 * half), label);
        let root = self.root_figures(full, half, half, staged);
        if staged {
            self.open_stage(message!(stage_test_root));
        }
        let label = message!(row_root_or_more);
        let root = self.shift_live(root, format!("-{pairs}"), root.size, label);
        let square = self.multiply(root, root, message!(row_its_square));
        let order = self.compare(square, number);
        let excess = self.short(message!(row_one_too_large), format!("IF({order}>0,1,0)"), 1);
        let excess = self.spread(excess, message!(row_excess));
        let root = self.difference(root, excess, message!(row_square_root));
        self.bounded(root, Size::digits(half))
    }

    /// The first `figures` figures of the root of `full`, which has 2 × `half`, or 1 more.
    fn root_figures(&mut self, full: Number, half: u64, figures: u64, staged: bool) -> Number {
        let leading =
            |grid: &mut Self, cut: i64| grid.shift(full, 2 * (figures as i64 - half as i64) - cut);
        if figures <= u64::from(self.radix.decimals()).clamp(2, MOST_FIRST_FIGURES) {
            let leading = leading(self, 0);
            let leading = self.gather(leading, message!(row_leading));
            // Only for zero does the lower bound bite; it keeps the divisors positive.
            let (least, most) = (10u64.pow(figures as u32 - 1), 10u64.pow(figures as u32) - 1);
            let formula = format!("MAX({least},INT(SQRT({leading})))");
            let root = self.short(message!(row_their_root), formula, most);
            return self.spread(root, Message::verbatim("x"));
        }
        let known = figures / 2 + 1;
        let rough = self.root_figures(full, half, known, staged);
        if staged {
            self.open_stage(message!(stage_heron, figures));
        }
        let zeros = (figures - known) as i64;
        let x = self.shift(rough, zeros);
        // Cancelling the zeros of x halves the width of the division, and changes no figure.
        let divisor = self.nonzero_divisor(rough);
        let leading = leading(self, zeros);
        // x is at least 9/10 of the root, so both N/x and the new x are under twice the root.
        let size = Size::up_to(2).shifted(figures as i64);
        let (quotient, _) = self.divide_by(leading, divisor, size);
        let sum = self.add(x, quotient, Message::verbatim("x + N/x"));
        let (mean, _) = self.divide_short(sum, Short::constant(2), message!(row_half_of_that));
        self.bounded(mean, size)
    }
}
