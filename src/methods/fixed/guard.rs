//! The sheet's own test that the digits it shows are true.
//!
//! The guard digits run from the last place shown to the last place of which the error is at most
//! one unit. Unless they are all 0 or all 9, adding or taking away that unit changes no digit
//! before them.

use super::{Fixed, all};
use crate::methods::layout::{Grid, Number, SIDE, Size};
use crate::sheet::{Role, Trouble};
use crate::words::{Message, message};

/// With so many guard digits, about two values in a million are too close to call.
const GUARD_DIGITS: i64 = 6;

impl Grid<'_> {
    pub(crate) fn guard_digits(&self) -> i64 {
        GUARD_DIGITS + i64::from(self.request.guard)
    }
}

impl Fixed {
    /// Has `status` say `detail` unless the first `places` places are proved, or `exact` holds.
    /// With `toward_zero`, the true value may lie on either side of 0.
    pub(crate) fn prove_places(
        self,
        grid: &mut Grid,
        places: i64,
        toward_zero: bool,
        exact: Option<String>,
        detail: Message,
    ) {
        let guard = grid.guard_digits();
        let known = self.known_to(grid, places + guard);
        // Further guard digits would add next to nothing.
        let last = known.error.places().min(places + 2 * guard);
        let last = last.min(self.places);
        let digits = [self.places - last, self.places - places];
        let [mut above, below] = guard_tests(grid, self.number, digits);
        if toward_zero {
            let shown = digits_from(grid, self.number, digits[1]);
            above = format!("OR({above},{shown}=0)");
        }
        require(grid, all([above, below]), exact, detail);
    }

    /// Like [`Self::prove_places`], for `sig` significant digits, wherever they start.
    pub(crate) fn prove_significant(
        self,
        grid: &mut Grid,
        sig: i64,
        exact: Option<String>,
        detail: Message,
    ) {
        let (guard, length) = (grid.guard_digits(), grid.length(self.number));
        let by = format!("{}-{length}", sig + guard);
        let size = Size::digits((sig + guard) as u64);
        let label = message!(row_with_guard);
        let figures = grid.aside(|grid| grid.shift_live(self.number, by, size, label));
        let [above, below] = guard_tests(grid, figures, [0, guard]);
        let doubtful = (self.places - self.error.places()).max(0);
        let enough = format!("{length}>={}", sig + guard + doubtful);
        require(grid, all([enough, above, below]), exact, detail);
    }
}

fn require(grid: &mut Grid, clear: String, exact: Option<String>, detail: Message) {
    let proved = exact.map_or(clear.clone(), |exact| format!("OR({exact},{clear})"));
    let row = grid.aside(|grid| grid.row(message!(row_is_proved), 1));
    let verdict = row.column(SIDE).first;
    let [yes, no] = [message!(row_yes), message!(row_no)].map(|word| grid.say(&word));
    let formula = format!("IF({proved},\"{yes}\",\"{no}\")");
    grid.fill(verdict, formula, Role::Check);
    grid.require(format!("{verdict}=\"{yes}\""), Trouble::TooClose, detail);
}

/// Two conditions on the decimal digits of `number` from `low` up to `high`, counted from 0 on the
/// right: they are not all 0, and they are not all 9.
fn guard_tests(grid: &mut Grid, number: Number, [low, high]: [i64; 2]) -> [String; 2] {
    let per_cell = i64::from(grid.radix.decimals());
    let (mut runs, mut nines) = (Vec::new(), 0);
    // A run is some whole cells, or a part of one cell.
    let mut start = low;
    while start < high {
        let (cell, offset) = (start / per_cell, start % per_cell);
        let length = (high - start).min(per_cell - offset);
        let whole = length == per_cell;
        let count = if whole { (high - start) / per_cell } else { 1 };
        nines += count as u64 * (10u64.pow(length as u32) - 1);
        start += count * length;
        let present = (i64::from(number.width) - cell).min(count);
        if present > 0 {
            let last = number.last().left(cell as u32);
            let mut run = match present {
                1 => last.to_string(),
                _ => format!("SUM({})", last.left(present as u32 - 1).to(last)),
            };
            if offset + length < per_cell {
                run = format!("MOD({run},{})", 10u64.pow((offset + length) as u32));
            }
            if offset > 0 {
                run = format!("QUOTIENT({run},{})", 10u64.pow(offset as u32));
            }
            runs.push(run);
        }
    }
    let total = runs.into_iter().reduce(|right, left| left + "+" + &right);
    let total = total.unwrap_or_else(|| "0".to_owned());
    let total = grid.aside(|grid| grid.value(message!(row_guard_sum), total));
    [format!("{total}>0"), format!("{total}<{nines}")]
}

/// A formula that is 0 only if `number` has nothing but zeros before its last `low` decimal digits.
fn digits_from(grid: &Grid, number: Number, low: i64) -> String {
    let per_cell = i64::from(grid.radix.decimals());
    let (cell, offset) = (low.max(0) / per_cell, low.max(0) % per_cell);
    if cell >= i64::from(number.width) {
        return "0".to_owned();
    }
    let last = number.last().left(cell as u32);
    let part = format!("QUOTIENT({last},{})", 10u64.pow(offset as u32));
    match last == number.first {
        true => part,
        false => format!("MAX({},{part})", number.first.to(last.left(1))),
    }
}
