//! The answer digit by digit: which cell each comes from, and whether it is true.

use crate::audit::{Finding, Kind};
use crate::document::{Basis, Document};
use crate::formula::Pos;
use crate::sheet::{Address, DigitRow};
use crate::watch::Watcher;
use crate::words::{Message, Numeral, Slip, Style, message};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// A zero before the first digit.
    Leading,
    True,
    /// Computed, but past the places that are promised.
    Guard,
    Wrong,
}

/// Digits are counted from 0 on the left, without the point.
#[derive(Clone, Debug, Default)]
pub(crate) struct AnswerDigits {
    /// With its guard digits.
    pub(crate) numeral: Numeral,
    /// How many digits are part of the answer; the rest are guard digits.
    pub(crate) sure: usize,
    /// The answer's row, and the place in it of the first digit.
    home: Option<(DigitRow, i64)>,
    /// The true value, as long as the numeral before its point, and how many digits differ from it.
    truth: Option<(Numeral, usize)>,
}

impl AnswerDigits {
    /// Those of a sheet that is not the planner's own are held against the true value, if it is known.
    pub(crate) fn of(document: &Document, watcher: &dyn Watcher) -> Option<Self> {
        let row = document.values().ok().and_then(|v| v.book().digits);
        let mut digits = Self::new(document.answer.as_deref(), row.zip(document.row_digits()))?;
        let own = document.options.request.style.ungrouped();
        let in_places = row.filter(|_| own.sig.is_none() && own.base.is_none() && !own.fraction);
        let style = in_places.map_or(own, |row| Style::places(row.places));
        if document.basis == Basis::Sheet
            && let Ok(truth) = document.truth(&style, watcher)
            && let Some(truth) = Numeral::parse(&truth.text)
        {
            digits.compare(truth, document.answer.is_some());
        }
        Some(digits)
    }

    /// From the answer's text, or the digits in its row, or both.
    fn new(answer: Option<&str>, row: Option<(DigitRow, String)>) -> Option<Self> {
        let laid = row.map(|(row, digits)| Self::in_row(row, &digits));
        let Some(numeral) = answer.and_then(Numeral::parse) else {
            return laid;
        };
        let mut written = Self::default();
        (written.sure, written.numeral) = (numeral.digits().count(), numeral);
        let own = &mut written.numeral;
        if let Some(Self { numeral, home, .. }) = laid
            && numeral.whole == own.whole
            && (own.is_fraction || numeral.rest.starts_with(&own.rest))
        {
            written.home = home;
            if numeral.digits().skip(written.sure).any(|d| d != b'0') {
                own.rest = numeral.rest;
            }
        }
        Some(written)
    }

    fn in_row(row: DigitRow, digits: &str) -> Self {
        let places = row.fraction_cells as usize * usize::from(row.digits_per_cell);
        let numeral = Numeral::scaled(false, digits, places);
        let whole = numeral.whole.len();
        Self {
            sure: whole + places.min(row.places as usize),
            home: Some((row, digits.len() as i64 - (whole + places) as i64)),
            numeral,
            truth: None,
        }
    }

    /// A row has no sign, so only with `signed` do the sign and the exponent count.
    fn compare(&mut self, truth: Numeral, signed: bool) {
        // Digits that the answer has lost on the left are shown, as the zeros that it takes them for.
        let lost = truth.whole.len().saturating_sub(self.whole());
        self.numeral = self.numeral.clone().padded(truth.whole.len());
        self.sure += lost;
        self.home = self.home.map(|(row, first)| (row, first - lost as i64));
        let (own, truth) = (&self.numeral, truth.padded(self.whole()));
        let missing = truth.digits().skip(self.sure).any(|digit| digit != b'0');
        let astray = signed && matches!(own.first_slip(&truth), Some(Slip::Sign | Slip::Exponent));
        let differing = own.wrong_digits(&truth).filter(|&index| index < self.sure);
        let wrong = differing.count() + usize::from(astray || missing);
        self.truth = Some((truth, wrong));
    }

    pub(crate) fn len(&self) -> usize {
        self.whole() + self.numeral.rest.len()
    }

    /// How many digits come before the point.
    pub(crate) fn whole(&self) -> usize {
        self.numeral.whole.len()
    }

    /// The places that are part of the answer; none for a fraction, or with an exponent.
    pub(crate) fn places(&self) -> usize {
        let has_places = !self.numeral.is_fraction && self.numeral.exponent.is_none();
        usize::from(has_places) * (self.sure - self.whole())
    }

    pub(crate) fn digit(&self, index: usize) -> char {
        digit_of(&self.numeral, index)
    }

    /// How many digits differ from the truth, a wrong sign, exponent or ending counting as one.
    pub(crate) fn wrong(&self) -> Option<usize> {
        self.truth.as_ref().map(|(_, wrong)| *wrong)
    }

    pub(crate) fn truth_at(&self, index: usize) -> Option<char> {
        let (truth, _) = self.truth.as_ref().filter(|_| index < self.sure)?;
        Some(digit_of(truth, index))
    }

    pub(crate) fn mark(&self, index: usize) -> Mark {
        match self.truth_at(index) {
            _ if index >= self.sure => Mark::Guard,
            Some(truth) if truth != self.digit(index) => Mark::Wrong,
            _ => Mark::True,
        }
    }

    pub(crate) fn lies_in(&self, cell: Address) -> bool {
        self.home.is_some_and(|(row, _)| row.area.contains(cell))
    }

    /// The mark of a digit in the answer's row, counted from 0 at the right of its cell.
    pub(crate) fn mark_in(&self, col: u32, from_right: usize) -> Mark {
        let index = self.home.and_then(|(row, first)| {
            let end = i64::from(col - row.area.rect.left + 1) * i64::from(row.digits_per_cell);
            usize::try_from(end - 1 - from_right as i64 - first).ok()
        });
        index.map_or(Mark::Leading, |index| self.mark(index))
    }

    pub(crate) fn cell_of(&self, index: usize) -> Option<Address> {
        let is_in_row = !self.numeral.is_fraction || index < self.whole();
        let (row, first) = self.home.filter(|_| is_in_row)?;
        let offset = u32::try_from(first + index as i64).ok()? / u32::from(row.digits_per_cell);
        let start = row.area.rect.first();
        Some(row.area.at(Pos::new(start.row, start.col + offset)))
    }

    pub(super) fn first_wrong(&self) -> Option<Finding> {
        let (truth, _) = self.truth.as_ref()?;
        let index = self.numeral.wrong_digits(truth).next()?;
        let cell = (index..self.sure).find_map(|index| self.cell_of(index))?;
        let [given, truth] = [self.digit(index), digit_of(truth, index)].map(String::from);
        let position = Message::from(self.numeral.position(index));
        let message = match self.cell_of(index) {
            Some(_) => message!(review_wrong_digit, position, given, truth),
            None => message!(review_lost_digit, truth),
        };
        Some(Finding::at(cell, Kind::WrongAnswer, message))
    }
}

/// Past its end a numeral goes on with zeros.
fn digit_of(numeral: &Numeral, index: usize) -> char {
    let (whole, rest) = (numeral.whole.as_bytes(), numeral.rest.as_bytes());
    let digit = whole.get(index).or_else(|| rest.get(index - whole.len()));
    digit.map_or('0', |&digit| digit.into())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::Rect;
    use crate::sheet::Area;

    fn row(digits: &str, fraction_cells: u32, places: u64) -> Option<(DigitRow, String)> {
        let area = Area {
            sheet: 0,
            rect: Rect::parse("B9:D9")?,
        };
        Some((
            DigitRow {
                area,
                digits_per_cell: 3,
                fraction_cells,
                places,
            },
            digits.into(),
        ))
    }

    fn marks(digits: &AnswerDigits) -> String {
        let letter = |index| format!("{:?}", digits.mark(index)).remove(0);
        (0..digits.len()).map(letter).collect()
    }

    #[test]
    fn guard_digits_are_shown_but_never_judged() {
        let mut digits = AnswerDigits::new(Some("2.7192"), row("002719200", 2, 4)).unwrap();
        assert_eq!(digits.numeral.to_string(), "2.7192");
        digits = AnswerDigits::new(Some("2.7192"), row("002719277", 2, 4)).unwrap();
        digits.compare(Numeral::parse("2.7182").unwrap(), true);
        assert_eq!(
            (marks(&digits).as_str(), digits.wrong()),
            ("TTTWTGG", Some(1))
        );
        assert_eq!(digits.cell_of(4).unwrap().pos.to_string(), "D9");
        assert_eq!(
            [digits.mark_in(1, 1), digits.mark_in(2, 0)],
            [Mark::Leading, Mark::Wrong]
        );
    }

    #[test]
    fn a_digit_lost_on_the_left_is_wrong_and_has_no_cell() {
        let mut digits = AnswerDigits::new(None, row("197857166", 0, 0)).unwrap();
        digits.compare(Numeral::parse("1197857166").unwrap(), false);
        assert_eq!(marks(&digits), "WTTTTTTTTT");
        assert_eq!(digits.cell_of(0), None);
        assert_eq!(digits.cell_of(1).unwrap().pos.to_string(), "B9");
    }

    #[test]
    fn a_wrong_sign_exponent_or_ending_is_never_called_true() {
        for (answer, truth) in [
            ("12", "-12"),
            ("1.2e3", "1.2e4"),
            ("0.12", "0.125"),
            ("1/3", "1/33"),
        ] {
            let mut digits = AnswerDigits::new(Some(answer), None).unwrap();
            digits.compare(Numeral::parse(truth).unwrap(), true);
            assert_eq!(digits.wrong(), Some(1), "{answer}");
        }
    }
}
