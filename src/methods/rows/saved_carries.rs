//! Long division with saved carries, in which no cell waits for its neighbour.
//!
//! A carry is not passed along its row, but added in the next step. So a step is two rows, and
//! what is left, r, is the digits plus the carries on their right. Each column has
//! x = (digit above + its saved carry) × H + complement of D × guess. The piece that is brought
//! down, and the guess that completes the complement, are saved at the right edge like a carry.
//!
//! No guess is corrected either. One that is too small leaves D or more, and the next guess makes
//! up for it by being H or more. At the end the carries are passed along once, D is tried once
//! more, and the guesses are added up at their places.
//!
//! **r stays below 2D.** While it does, a guess is below 2H, a saved carry below 4H, and a digit
//! with its carry below 4R. So x < 6RH, which is safe, and the leading figures r′, which leave out
//! the columns after them, are less than 6 too small. The guess g = QUOTIENT(r′ × H, D′ + 1) is
//! never too large. With T = r × H + piece and D′ ≥ 10H, T/D is under (2H + 6H)/D′ above
//! r′H/(D′ + 1), and so T − g × D < 2D. Nor does r′ fall below 0: its columns lose at most
//! g × (D′ + 1), and those after them can only add to it.
//!
//! ```text
//! 8657 ÷ 1234 at radix 100, with H = 10     the complement of 00 12 34 is 99 87 65
//! left after 865         00 08 65            r′ = 865, so the guess is QUOTIENT(8650, 1234) = 7
//! × 10 + 7 × complement  693 689 1105        the piece, 7, and the guess make 14 at the edge
//! carries                06 06 11 | 14
//! digits                 93 89 05            93 + 6, 89 + 11, 5 + 14 is 00 00 19, once carried
//! ```

use super::divide::Long;
use super::short::with_carry;
use crate::methods::layout::{Cell, Cells, Grid, Number, SIDE, SPARE};
use crate::sheet::{Radix, Role};
use crate::words::message;

impl Grid<'_> {
    /// The rows of the quotient, with so many `digits`, and of the remainder.
    pub(super) fn saved_steps(&mut self, dividend: Number, by: Long, digits: u32) -> [Cells; 2] {
        let (width, pieces) = (by.shifted.width, u64::from(self.radix.pieces_per_digit()));
        let labels = [message!(row_no_carries), message!(row_first_left)];
        let start = self.block(labels, width, 1);
        self.fill(
            start[0].columns(start[0].first.col, width + 1),
            0,
            Role::Carry,
        );
        self.fill_digits(start[1], dividend.first, Role::Digit);

        let labels = [message!(row_saved_by_piece), message!(row_left_by_guess)];
        let lines @ [carries, left] = self.block(labels, width, u64::from(digits) * pieces);
        let piece = self.take_pieces(carries, dividend, u64::from(width) * pieces + 1);
        let column = |index| with_carry(start[1].first.right(index));
        let guess = self.guess(left, by, column);
        self.fill(
            carries.right_edge(),
            format!("{piece}+{guess}"),
            Role::Carry,
        );
        let moved = match pieces {
            1 => self.moved_left(lines),
            _ => format!("({})*{}", column(0), self.radix.piece()),
        };
        self.fill_split(lines, format!("{moved}+{}*{guess}", by.complement));

        let passed = self.carrying(
            message!(row_carries_passed),
            width,
            with_carry(left.bottom()),
            0,
        );
        let labels = [message!(row_once_more), message!(row_remainder)];
        let last = self.block(labels, width, 1);
        let again = self.once_more(passed.first, last, by);
        let sums = self.row(message!(row_guesses_in_place), digits);
        self.fill(sums, self.join_pieces(left), Role::Sum);
        let quotient = self.carrying(message!(row_quotient), digits, sums.first, again);
        [quotient, last[1]]
    }

    /// Where H is the radix, times H is a cell to the left, and zeros come in from the right.
    fn moved_left(&mut self, lines: [Cells; 2]) -> String {
        let [carries, digits] = lines.map(|line| Cells {
            first: line.first.up(2),
            ..line
        });
        self.fill(digits.right_edge(), 0, Role::Plain);
        self.fill(carries.column(carries.end().col + 2), 0, Role::Plain);
        with_carry(digits.first.right(1))
    }

    /// Puts the leading figures of what is left, and the guess from them, beside each row of
    /// `left`. `column` gives a formula for a column of the step before.
    fn guess(&mut self, left: Cells, by: Long, column: impl Fn(u32) -> String) -> Cell {
        // The first column stands for 0 or 1, as r < 2D. The rest of it is what complements drop.
        let unit = 10u64.pow(self.figures_to_guess_by());
        let (rest, _) = self.leading_figures(left.width, |index| format!("({})", column(index)));
        let figures = format!("MOD(MOD({},2)*{unit}+{rest},{})", column(0), 2 * unit);
        self.fill(left.column(SPARE), figures, Role::Plain);

        let (figures, piece) = (left.first.in_column(SPARE), self.radix.piece());
        let ratio = match 2 * unit * piece <= 10u64.pow(Radix::SAFE_DIGITS) {
            true => format!("{figures}*{piece},{}", by.leading),
            // At radix 10^6 both are halved. That adds 2H/D′ to the bound, and r′ is within 2.
            false => format!("{figures}*{},QUOTIENT({}+1,2)", piece / 2, by.leading),
        };
        // MIN bites only when `status` is not OK.
        let guess = format!("MIN(QUOTIENT({ratio}),{})", 2 * piece - 1);
        self.fill(left.column(SIDE), guess, Role::Plain);
        left.side()
    }
}
