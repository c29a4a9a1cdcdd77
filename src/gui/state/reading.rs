//! The answer digit by digit: which cell each comes from, and whether it is true.

use crate::formula::Pos;
use crate::sheet::{Address, DigitRow};
use crate::words::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// A zero before the first digit.
    Leading,
    True,
    /// Computed, but past the places that are promised.
    Guard,
    Wrong,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Reading {
    pub(crate) negative: bool,
    /// In ASCII, without the point.
    pub(crate) digits: Vec<u8>,
    /// How many come before the point.
    pub(crate) whole: usize,
    /// A fraction's bar stands where the point would.
    pub(crate) is_fraction: bool,
    pub(crate) exponent: Option<String>,
    /// How many are part of the answer; the rest are guard digits.
    pub(crate) sure: usize,
    /// The answer's row, and the place in it of the first of `digits`.
    home: Option<(DigitRow, i64)>,
    /// The true digits, lined up with `digits`.
    truth: Option<Vec<u8>>,
    /// How many digits differ from the truth, a wrong sign or exponent counting as one.
    wrong: Option<usize>,
}

impl Reading {
    /// From the answer's text, or the digits in its row, or both.
    pub(super) fn of(answer: Option<&str>, row: Option<(DigitRow, String)>) -> Option<Self> {
        let written = answer.and_then(Self::parse);
        let Some(laid) = row.map(|(row, digits)| Self::in_row(row, digits)) else {
            return written;
        };
        let Some(mut written) = written else {
            return Some(laid);
        };
        let shared = if written.is_fraction {
            written.whole
        } else {
            written.sure
        };
        if written.whole == laid.whole && laid.digits.starts_with(&written.digits[..shared]) {
            written.home = laid.home;
            if laid.digits[shared..].iter().any(|&digit| digit != b'0') {
                written.digits = laid.digits;
            }
        }
        Some(written)
    }

    /// Reads `-12.5`, `1.2e-3`, `22/7` or `FF`, with any spaces.
    fn parse(text: &str) -> Option<Self> {
        let packed = text.replace(' ', "");
        let unsigned = packed.strip_prefix('-').unwrap_or(&packed);
        let (number, exponent) = unsigned
            .split_once('e')
            .map_or((unsigned, None), |(n, e)| (n, Some(e.to_owned())));
        let (whole, rest) = number.split_once(['.', '/']).unwrap_or((number, ""));
        let digits = [whole, rest].concat().into_bytes();
        let is_number = !whole.is_empty()
            && digits
                .iter()
                .all(|digit| digit.is_ascii_digit() || digit.is_ascii_uppercase());
        is_number.then(|| Self {
            negative: packed.starts_with('-'),
            whole: whole.len(),
            is_fraction: number.contains('/'),
            exponent,
            sure: digits.len(),
            digits,
            ..Self::default()
        })
    }

    fn in_row(row: DigitRow, digits: String) -> Self {
        let whole = digits
            .len()
            .saturating_sub(row.fraction_cells as usize * usize::from(row.digits_per_cell));
        // A row that is all places is read as if a units digit stood before it.
        let (units, digits) = (
            usize::from(whole == 0),
            if whole == 0 {
                format!("0{digits}")
            } else {
                digits
            },
        );
        let whole = whole + units;
        let zeros = digits
            .bytes()
            .take(whole)
            .take_while(|&digit| digit == b'0')
            .count();
        let skipped = zeros.min(whole.saturating_sub(1));
        Self {
            whole: whole - skipped,
            sure: digits.len().min(whole + row.places as usize) - skipped,
            digits: digits.into_bytes().split_off(skipped),
            home: Some((row, skipped as i64 - units as i64)),
            ..Self::default()
        }
    }

    /// Holds the digits against the true value. A row has no sign, so only with `signed` do the
    /// sign and the exponent count.
    pub(super) fn compare(&mut self, truth: &str, signed: bool) {
        let Some(truth) = Self::parse(truth) else {
            return;
        };
        // Digits that the answer has lost on the left are shown, as the zeros that it takes them for.
        let lost = truth.whole.saturating_sub(self.whole);
        self.digits.splice(..0, vec![b'0'; lost]);
        (self.whole, self.sure) = (self.whole + lost, self.sure + lost);
        if let Some((_, first)) = &mut self.home {
            *first -= lost as i64;
        }
        let mut digits = [vec![b'0'; self.whole - truth.whole], truth.digits].concat();
        let missing = digits.iter().skip(self.sure).any(|&digit| digit != b'0');
        digits.resize(self.sure, b'0');
        let differing = self
            .digits
            .iter()
            .zip(&digits)
            .filter(|(own, other)| own != other);
        let astray = signed && (self.negative, &self.exponent) != (truth.negative, &truth.exponent);
        self.wrong = Some(differing.count() + usize::from(astray || missing));
        self.truth = Some(digits);
    }

    pub(crate) fn wrong(&self) -> Option<usize> {
        self.wrong
    }

    pub(crate) fn truth_at(&self, index: usize) -> Option<char> {
        self.truth.as_ref()?.get(index).map(|&digit| digit.into())
    }

    pub(crate) fn mark(&self, index: usize) -> Mark {
        match self.truth_at(index) {
            _ if index >= self.sure => Mark::Guard,
            Some(truth) if truth != char::from(self.digits[index]) => Mark::Wrong,
            _ => Mark::True,
        }
    }

    /// What a digit is called.
    pub(crate) fn position(&self, index: usize) -> Message {
        let (english, japanese) = match (index + 1).saturating_sub(self.whole) {
            0 => (
                format!("digit {}", index + 1),
                format!("上から{}桁目", index + 1),
            ),
            n if self.is_fraction => (
                format!("digit {n} of the denominator"),
                format!("分母の{n}桁目"),
            ),
            n => (format!("place {n}"), format!("小数第{n}位")),
        };
        Message::pair(english, japanese)
    }

    pub(crate) fn lies_in(&self, cell: Address) -> bool {
        self.home.is_some_and(|(row, _)| row.area.contains(cell))
    }

    /// The mark of a digit in the answer's row, counted from 0 at the right of its cell.
    pub(crate) fn mark_in(&self, col: u32, from_right: usize) -> Mark {
        let place = |(row, first): (DigitRow, i64)| {
            let end = i64::from(col - row.area.rect.left + 1) * i64::from(row.digits_per_cell);
            usize::try_from(end - 1 - from_right as i64 - first).ok()
        };
        match self.home.and_then(place) {
            Some(index) => self.mark(index),
            None => Mark::Leading,
        }
    }

    pub(crate) fn cell_of(&self, index: usize) -> Option<Address> {
        let (row, first) = self
            .home
            .filter(|_| !self.is_fraction || index < self.whole)?;
        let offset = u64::try_from(first + index as i64).ok()? / u64::from(row.digits_per_cell);
        Some(row.area.at(Pos::new(
            row.area.rect.top,
            row.area.rect.left + offset as u32,
        )))
    }

    /// The number without its guard digits, for an answer that is only in its row.
    pub(super) fn text(&self) -> String {
        let (whole, places) = self.digits[..self.sure].split_at(self.whole);
        let point: &[u8] = if places.is_empty() { b"" } else { b"." };
        String::from_utf8_lossy(&[whole, point, places].concat()).into_owned()
    }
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

    fn marks(reading: &Reading) -> String {
        let letter = |index| format!("{:?}", reading.mark(index)).remove(0);
        (0..reading.digits.len()).map(letter).collect()
    }

    #[test]
    fn guard_digits_are_shown_but_never_judged() {
        let mut reading = Reading::of(Some("2.7192"), row("002719200", 2, 4)).unwrap();
        assert_eq!(reading.digits, b"27192");
        reading = Reading::of(Some("2.7192"), row("002719277", 2, 4)).unwrap();
        reading.compare("2.7182", true);
        assert_eq!(
            (marks(&reading).as_str(), reading.wrong()),
            ("TTTWTGG", Some(1))
        );
        assert_eq!(reading.cell_of(4).unwrap().pos.to_string(), "D9");
        assert_eq!(
            [reading.mark_in(1, 1), reading.mark_in(2, 0)],
            [Mark::Leading, Mark::Wrong]
        );
    }

    #[test]
    fn a_digit_lost_on_the_left_is_wrong_and_has_no_cell() {
        let mut reading = Reading::of(None, row("197857166", 0, 0)).unwrap();
        reading.compare("1197857166", false);
        assert_eq!(marks(&reading), "WTTTTTTTTT");
        assert_eq!(reading.cell_of(0), None);
        assert_eq!(reading.cell_of(1).unwrap().pos.to_string(), "B9");
    }

    #[test]
    fn a_wrong_sign_exponent_or_ending_is_never_called_true() {
        for (answer, truth) in [
            ("12", "-12"),
            ("1.2e3", "1.2e4"),
            ("0.12", "0.125"),
            ("1/3", "1/33"),
        ] {
            let mut reading = Reading::of(Some(answer), None).unwrap();
            reading.compare(truth, true);
            assert_eq!(reading.wrong(), Some(1), "{answer}");
        }
    }
}
