//! One row of a table, and its fields as a spreadsheet would show them.

use crate::delimited::Fields;
use crate::formula::Value;
use crate::xlsx::Look;

/// A spreadsheet keeps so many digits of a number.
pub(super) const KEPT_DIGITS: usize = 15;

#[derive(Clone, Debug, Default)]
pub(crate) struct Record {
    /// Counted from 1, as in the file.
    pub(crate) row: u64,
    pub(super) texts: Fields,
    /// Empty for delimited text, which has nothing else.
    pub(super) kinds: Vec<Kind>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Field<'a> {
    /// A number cell has the zeros that its format puts in front, or an exponent if it has lost
    /// digits. A date is year-month-day.
    pub(crate) text: &'a str,
    pub(crate) kind: Kind,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Kind {
    #[default]
    Text,
    Number(f64),
    /// A number that is shown with an exponent, as Excel makes of the code `12E3`.
    Scientific(f64),
    /// In days from 1899-12-30.
    Date(f64),
    /// A formula that was saved without its value.
    Unsaved,
}

impl Record {
    pub(crate) fn len(&self) -> usize {
        self.texts.len()
    }

    /// Past the last field, empty text.
    pub(crate) fn field(&self, index: usize) -> Field<'_> {
        let text = self.texts.get(index).unwrap_or_default();
        // `="0123"` is how some programs keep a spreadsheet from taking a code for a number.
        let inside = text
            .trim_ascii()
            .strip_prefix("=\"")
            .and_then(|rest| rest.strip_suffix('"'));
        Field {
            text: inside
                .filter(|inside| !inside.contains('"'))
                .unwrap_or(text),
            kind: self.kinds.get(index).copied().unwrap_or_default(),
        }
    }

    pub(crate) fn fields(&self) -> impl DoubleEndedIterator<Item = Field<'_>> + ExactSizeIterator {
        (0..self.len()).map(|index| self.field(index))
    }

    /// How many fields it has, up to the last that is not empty.
    pub(crate) fn width(&self) -> usize {
        self.fields()
            .rposition(|field| !field.is_empty())
            .map_or(0, |last| last + 1)
    }

    /// Adds a workbook's cell, and empty fields for the columns before it.
    pub(super) fn push(&mut self, column: usize, value: &Value, look: Look) {
        while self.len() < column {
            self.texts.push_field("");
        }
        self.kinds.resize(column, Kind::Text);
        let (kind, text) = match (value, look) {
            (_, Look::Unsaved) => (Kind::Unsaved, String::new()),
            (&Value::Number(days), Look::Date) if (0.0..LAST_DAY).contains(&days) => {
                (Kind::Date(days), date(days))
            }
            (&Value::Number(n), Look::Scientific) => (Kind::Scientific(n), number(n, 0)),
            (&Value::Number(n), Look::Padded(length)) => {
                (Kind::Number(n), number(n, length.into()))
            }
            (&Value::Number(n), _) => (Kind::Number(n), number(n, 0)),
            (other, _) => (Kind::Text, other.to_string()),
        };
        self.kinds.push(kind);
        self.texts.push_field(&text);
    }
}

impl<'a> Field<'a> {
    /// Without the spaces around it, or the apostrophe that marks it as text.
    pub(crate) fn bare(&self) -> &'a str {
        let text = self.text.trim_matches(is_blank);
        text.strip_prefix(['\'', '’'])
            .map_or(text, |rest| rest.trim_matches(is_blank))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.kind == Kind::Text && self.text.chars().all(is_blank)
    }
}

/// A space, a mark of direction or of width, or the end-of-file sign of old programs.
fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{1a}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{feff}')
}

/// Written out with `length` digits or more, unless the cell cannot have kept all that it was given.
fn number(value: f64, length: usize) -> String {
    let significant = |value: f64| format!("{:e}", value.abs()).find('e').unwrap_or(0).max(2) - 1;
    let mut kept = value;
    if value.fract() != 0.0 && significant(value) > KEPT_DIGITS {
        // 0.1 + 0.2 is stored as 0.30000000000000004. Zeros before the last digit show such dust.
        kept = format!("{value:.0$e}", KEPT_DIGITS - 1)
            .parse()
            .unwrap_or(value);
        if significant(kept) > KEPT_DIGITS - 3 || value.abs() >= 1e11 {
            return with_exponent(value);
        }
    }
    match kept.abs() >= 1e15 {
        true => with_exponent(value),
        false if kept.fract() == 0.0 && kept >= 0.0 => format!("{kept:0length$}"),
        false => kept.to_string(),
    }
}

fn with_exponent(value: f64) -> String {
    format!("{value:E}").replace('E', "E+").replace("+-", "-")
}

/// 10000-01-01, which no spreadsheet shows as a date.
const LAST_DAY: f64 = 2_958_466.0;

/// `2024-02-29`, `2024-02-29 06:00:00`, or within day 0 only the time.
fn date(days: f64) -> String {
    let seconds = (days * 86_400.0).round() as i64;
    let (days, seconds) = (seconds / 86_400, seconds % 86_400);
    let time = format!(
        "{:02}:{:02}:{:02}",
        seconds / 3600,
        seconds / 60 % 60,
        seconds % 60
    );
    // With years that begin in March the leap day comes last: 400 years have 146,097 days, four
    // have 1,461, and five months 153.
    let quarters = 4 * (days + 693_899) + 3;
    let (century, quarters) = (quarters / 146_097, quarters % 146_097 / 4 * 4 + 3);
    let (year, fifths) = (100 * century + quarters / 1461, quarters % 1461 / 4 * 5 + 2);
    let (month, day) = ((fifths / 153 + 2) % 12 + 1, fifths % 153 / 5 + 1);
    let date = format!("{:04}-{month:02}-{day:02}", year + i64::from(month < 3));
    match (days, seconds) {
        (0, _) => time,
        (_, 0) => date,
        _ => format!("{date} {time}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_cell_is_written_out_only_with_all_its_digits() {
        for (value, length, text) in [
            (42.0, 6, "000042"),
            (-1.5, 6, "-1.5"),
            (0.1 + 0.2, 0, "0.3"),
            (19.99 * 3.0, 0, "59.97"),
            (999_999_999_999_999.0, 0, "999999999999999"),
            (1e15, 0, "1E+15"),
            (3.401_234_500_000_01e16, 18, "3.40123450000001E+16"),
            (12_345_678_901_234.56, 0, "1.234567890123456E+13"),
            (1.0 / 3.0, 0, "3.333333333333333E-1"),
        ] {
            assert_eq!(number(value, length), text);
        }
    }

    #[test]
    fn a_date_is_year_month_day() {
        for (days, text) in [
            (45_351.25, "2024-02-29 06:00:00"),
            (36_586.0, "2000-03-01"),
            (45_657.0, "2024-12-31"),
            (73_110.0, "2100-03-01"),
            (0.75, "18:00:00"),
        ] {
            assert_eq!(date(days), text);
        }
    }
}
