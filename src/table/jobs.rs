//! What people most often want of a column, and the column that each is likely meant for.

use super::record::{Field, Record};
use super::value::{self, Flaw, Mark};
use crate::expr::Holds;
use crate::words::{Message, message};

/// A column is judged by so many records.
const SAMPLE: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Job {
    Gs1,
    Luhn,
    Iban,
    Hex,
    Remainder,
    Total,
}

impl Job {
    pub(crate) const ALL: [Self; 6] = [
        Self::Gs1,
        Self::Luhn,
        Self::Iban,
        Self::Hex,
        Self::Remainder,
        Self::Total,
    ];

    /// `column` is in its brackets.
    pub(crate) fn expression(self, column: &str) -> String {
        match self {
            Self::Gs1 => format!("gs1({column})"),
            Self::Luhn => format!("luhn({column})"),
            Self::Iban => format!("isiban({column})"),
            Self::Hex => format!("hex2dec({column})"),
            Self::Remainder => format!("{column} mod 97"),
            Self::Total => column.to_owned(),
        }
    }

    /// The column in which most values suit it, and of those the one with the longest.
    pub(crate) fn column<'a>(
        self,
        records: impl Iterator<Item = &'a Record> + Clone,
        width: usize,
    ) -> usize {
        let merit = |&column: &usize| {
            let fields = records.clone().take(SAMPLE).map(|own| own.field(column));
            let lengths = fields.filter_map(|field| self.suits(field));
            lengths.fold((0, 0), |(count, sum), length| (count + 1, sum + length))
        };
        // A column of long codes with a few flaws must beat one of sound row numbers.
        let merits = Vec::from_iter((0..width).map(|column| merit(&column)));
        let most = merits.iter().map(|own| own.0).max().unwrap_or(0);
        let likely = (0..width).filter(|&column| 2 * merits[column].0 >= most);
        let longest = likely.rev().max_by_key(|&column| merits[column].1);
        longest.unwrap_or(0)
    }

    /// The value's length, if it will do. Places and letters count for more where they are the sign
    /// of an amount or of another base.
    fn suits(self, field: Field) -> Option<usize> {
        let holds = match self {
            Self::Gs1 | Self::Luhn => Holds::Code,
            Self::Iban => Holds::Iban,
            Self::Hex => Holds::Digits(16),
            Self::Remainder | Self::Total => Holds::Number,
        };
        let mut text = String::new();
        let mut read = |mark| value::read(field, holds, mark, &mut text);
        match read(Mark::Point).or_else(|_| read(Mark::Comma)) {
            Ok(()) => {}
            Err(Flaw::Lost) => return Some(field.text.len()),
            Err(_) => return None,
        }
        let is_telling = match self {
            Self::Total => text.contains('.'),
            Self::Iban | Self::Hex => text.contains(char::is_alphabetic),
            _ => false,
        };
        let length = text.len() * if is_telling { 10 } else { 1 };
        text.contains(char::is_numeric).then_some(length)
    }
}

impl From<Job> for Message {
    fn from(job: Job) -> Self {
        match job {
            Job::Gs1 => message!(job_gs1),
            Job::Luhn => message!(job_luhn),
            Job::Iban => message!(job_iban),
            Job::Hex => message!(job_hex),
            Job::Remainder => message!(job_remainder),
            Job::Total => message!(job_total),
        }
    }
}
