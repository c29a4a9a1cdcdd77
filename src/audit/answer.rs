//! Holds an answer against the true value, and names the first wrong digit.

use super::digit_row::nth_cell;
use super::{Finding, Kind, Row};
use crate::sheet::{Address, DigitRow};
use crate::words::{Message, Numeral, message, shortened};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Verdict {
    /// The number that was read, without guard digits.
    pub(crate) answer: String,
    /// The row as it was understood, with the places that must be right.
    pub(crate) row: DigitRow,
    /// What is right about it, or the finding.
    pub(crate) outcome: Result<Message, Finding>,
    /// How many significant digits agree.
    pub(crate) agreeing: usize,
}

/// `truth` is the value of `expression`: a whole number, or one with [`Row::room`] places. A row has
/// no sign, so only the magnitude counts. `places` must be right; by default, all but the guard.
pub(crate) fn compare_row(
    row: &Row,
    expression: &str,
    truth: &str,
    places: Option<usize>,
) -> Verdict {
    let truth = Numeral::parse(truth.trim_start_matches('-')).unwrap_or_default();
    let aligned = |cells| Aligned::new(row, &truth, cells);
    let tried = points(row, &truth).into_iter().rev().map(aligned);
    let best = (tried.max_by_key(Aligned::agreeing)).unwrap_or_else(|| aligned(0));

    let (point, held) = (best.given.whole.len(), best.given.rest.len());
    let asked = places.or(row.known.map(|known| known.places as usize));
    let asked = asked.filter(|_| !truth.rest.is_empty());
    let needed = asked.unwrap_or(held - best.guard());
    let wrong_at = |index, why| Err(Finding::at(best.cell(index), Kind::WrongAnswer, why));
    let name = &shortened(expression.trim(), 40);
    let places = best.wrong.map_or(held, |wrong| wrong.saturating_sub(point));
    let outcome = match best.wrong {
        Some(wrong) if wrong < point + needed => wrong_at(wrong, best.slip(wrong, name)),
        _ if needed > held => wrong_at(point + held - 1, message!(digits_few, held, name, needed)),
        None if held == 0 => Ok(message!(digits_all_right, name)),
        None => Ok(message!(digits_right, name, places)),
        Some(guard) => {
            let cell = best.cell(guard).pos.to_string();
            Ok(message!(digits_right_to_guard, name, places, cell))
        }
    };
    let shown = if outcome.is_ok() { places } else { held };
    Verdict {
        answer: best.given.to_places(shown).to_string(),
        row: DigitRow {
            area: row.area,
            digits_per_cell: row.decimals as u8,
            fraction_cells: (held / row.decimals) as u32,
            places: needed.min(held) as u64,
        },
        outcome,
        agreeing: best.agreeing(),
    }
}

/// How many cells might follow the point, the likeliest first.
fn points(row: &Row, truth: &Numeral) -> Vec<usize> {
    if let Some(known) = row.known {
        return vec![known.fraction_cells as usize];
    }
    let whole = truth.whole.trim_start_matches('0');
    let needed = whole.len().div_ceil(row.decimals);
    let empty = row.digits.iter().take_while(|&&digit| digit == 0).count();
    let lined_up = match needed {
        0 => empty.saturating_sub(zeros(truth.rest.bytes()) / row.decimals),
        _ => empty + needed,
    };
    let wholes = [needed.max(1), needed, lined_up, 1].into_iter();
    let points = wholes.filter_map(|whole| row.digits.len().checked_sub(whole));
    points.filter(|_| !truth.rest.is_empty()).collect()
}

/// How many zeros `digits` begin with.
fn zeros(digits: impl Iterator<Item = u8>) -> usize {
    digits.take_while(|&digit| digit == b'0').count()
}

/// The row with its point in one place, beside the true digits cut and padded to match.
struct Aligned<'a> {
    row: &'a Row,
    given: Numeral,
    truth: Numeral,
    /// The first digit that differs.
    wrong: Option<usize>,
}

impl<'a> Aligned<'a> {
    fn new(row: &'a Row, truth: &Numeral, fraction_cells: usize) -> Self {
        let given = row.numeral(fraction_cells);
        let truth = truth.to_places(given.rest.len());
        let length = given.whole.len().max(truth.whole.len());
        let (given, truth) = (given.padded(length), truth.padded(length));
        let wrong = given.wrong_digits(&truth).next();
        Self {
            row,
            given,
            truth,
            wrong,
        }
    }

    fn length(&self) -> usize {
        self.given.whole.len() + self.given.rest.len()
    }

    /// How many significant digits agree.
    fn agreeing(&self) -> usize {
        (self.wrong.unwrap_or(self.length())).saturating_sub(zeros(self.truth.digits()))
    }

    /// Cut-off divisions and terms left out spoil the last digit of a value that does not end: one
    /// cell, or two decimals at a small radix, and never more than half of the places.
    fn guard(&self) -> usize {
        let guard = self.row.decimals.max(2).min(self.truth.rest.len() / 2);
        let ends = zeros(self.truth.rest.bytes().rev()) >= guard;
        if ends { 0 } else { guard }
    }

    /// How many cells follow the one that holds the digit `index`. Whatever is too long for the
    /// row falls to the first.
    fn cells_after(&self, index: usize) -> usize {
        ((self.length() - 1 - index) / self.row.decimals).min(self.row.digits.len() - 1)
    }

    fn cell(&self, index: usize) -> Address {
        let index = self.row.digits.len() - 1 - self.cells_after(index);
        nth_cell(self.row.area, index, self.row.upward)
    }

    fn slip(&self, wrong: usize, name: &str) -> Message {
        let (given, decimals) = (self.row.padded(), self.row.decimals);
        let truth = Numeral::scaled(false, &(self.truth.whole.clone() + &self.truth.rest), 0);
        let truth = truth.padded(given.len()).whole;
        let (room, length) = (given.len(), truth.len());
        if length > room {
            let lost = shortened(&truth[..length - room], 20);
            return message!(digits_lost, name, length, room, lost);
        }
        let after = self.cells_after(wrong);
        let end = length - after * decimals;
        let is_first = after + 1 == self.row.digits.len();
        let cell = if is_first {
            0..end
        } else {
            end - decimals..end
        };
        // Digits are counted from the first true one, whatever stands before it.
        let unpadded = self.truth.to_places(self.truth.rest.len());
        let index = wrong.saturating_sub(self.truth.whole.len() - unpadded.whole.len());
        let position = Message::from(unpadded.position(index));
        let (given, truth) = (&given[cell.clone()], &truth[cell]);
        message!(digits_wrong, given, truth, name, position)
    }
}

/// For an answer that stands as text in `cell`. Spaces do not count.
pub(crate) fn compare_text(
    cell: Address,
    answer: &str,
    expression: &str,
    truth: &str,
) -> Result<Message, Finding> {
    let [given, truth] = [answer, truth].map(|text| text.replace(char::is_whitespace, ""));
    let name = shortened(expression.trim(), 40);
    if given == truth {
        return Ok(message!(digits_all_right, name));
    }
    let numerals = Numeral::parse(&given).zip(Numeral::parse(&truth));
    let slip = numerals.and_then(|(given, truth)| given.first_slip(&truth));
    let [given, truth] = [given, truth].map(|text| shortened(&text, 40));
    let mut why = message!(digits_text_wrong, given, name, truth);
    if let Some(slip) = slip {
        why = message!(digits_text_slip, why, slip = Message::from(slip));
    }
    Err(Finding::at(cell, Kind::WrongAnswer, why))
}
