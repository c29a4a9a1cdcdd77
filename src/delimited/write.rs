//! Writes records that a spreadsheet can open without running any of them.

use std::borrow::Cow;
use std::io::{self, Write};

/// A spreadsheet keeps so many digits of a number.
const KEPT_DIGITS: usize = 15;

pub(crate) struct Writer<W: Write> {
    records: csv::Writer<W>,
    /// Whether a spreadsheet would round any number so far.
    pub(crate) has_long_numbers: bool,
}

impl<W: Write> Writer<W> {
    pub(crate) fn new(out: W, separator: u8) -> Self {
        let mut builder = csv::WriterBuilder::new();
        builder
            .delimiter(separator)
            .flexible(true)
            .buffer_capacity(1 << 16);
        Self {
            records: builder.from_writer(out),
            has_long_numbers: false,
        }
    }

    pub(crate) fn text(&mut self, text: &str) -> io::Result<()> {
        match is_number(text) {
            true => self.number(text),
            false => self.records.write_field(&*csv_text(text)).map_err(cause),
        }
    }

    /// A field that is known to be a number, in any notation.
    pub(crate) fn number(&mut self, text: &str) -> io::Result<()> {
        if !self.has_long_numbers && text.len() > KEPT_DIGITS && is_number(text) {
            let digits: String = text.chars().filter(char::is_ascii_digit).collect();
            self.has_long_numbers = digits.trim_matches('0').len() > KEPT_DIGITS;
        }
        self.records.write_field(text).map_err(cause)
    }

    pub(crate) fn end_record(&mut self) -> io::Result<()> {
        self.records.write_record(None::<&[u8]>).map_err(cause)
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.records.flush()
    }
}

/// `text` as a field of a CSV file, where a spreadsheet program would run it if it looked like a
/// formula.
pub(crate) fn csv_text(text: &str) -> Cow<'_, str> {
    let signs = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    match text.starts_with(['\t', '\r', '\n']) || text.trim_start().starts_with(signs) {
        true => format!("'{text}").into(),
        false => text.into(),
    }
}

/// Digits with their marks, perhaps after a minus sign: `-1.234,50`, but not `-1+2`.
fn is_number(text: &str) -> bool {
    let text = text.trim_matches(' ');
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let is_own =
        |c: char| c.is_ascii_digit() || matches!(c, '.' | ',' | ' ' | '\'' | '\u{a0}' | '\u{202f}');
    unsigned.chars().all(is_own) && unsigned.ends_with(|c: char| c.is_ascii_digit())
}

/// Keeps a closed pipe an error of its own kind.
fn cause(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        _ => io::ErrorKind::InvalidData.into(),
    }
}
