//! One pass before the work: how many records there are, each column's decimal mark, and its
//! longest value.

use super::error::TableError;
use super::hints::Header;
use super::open::Table;
use super::record::{Field, Kind, Record};
use super::value::{self, Mark};
use crate::expr::{Column, Holds, fold};
use crate::watch::Watcher;

/// What the row under a table is called, in the languages of the encodings that are read.
const TOTAL_WORDS: [&str; 12] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "summe",
    "gesamt",
    "gesamtsumme",
    "totale",
    "totaal",
    "合計",
    "総計",
    "計",
];

#[derive(Clone, Debug, Default)]
pub(crate) struct Survey {
    pub(crate) records: u64,
    /// The table's columns, up to the last that has a header or a value.
    pub(crate) width: usize,
    /// The row of the last record, if it is labelled as a total.
    pub(crate) total_row: Option<u64>,
    /// One for each column of the expression.
    pub(crate) columns: Vec<Surveyed>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Surveyed {
    /// Which of the table's columns it is.
    pub(crate) index: usize,
    /// The most characters before the point, leading zeros included, and the most after it.
    pub(crate) whole: usize,
    pub(crate) places: usize,
    pub(crate) negative: bool,
    pub(super) mark: Mark,
}

/// What one column's values have shown so far, for each of the two marks.
struct Evidence {
    holds: Holds,
    longest: [Surveyed; 2],
    /// The values that are numbers with only this mark.
    votes: [u64; 2],
    /// The row and the text of the first value that depends on the mark.
    example: Option<(u64, String)>,
    value: [String; 2],
}

impl Survey {
    pub(super) fn new(
        table: &Table,
        columns: &[Column],
        watcher: &dyn Watcher,
    ) -> Result<Self, TableError> {
        let all = columns.iter().map(|column| Evidence::new(table, column));
        let mut all = all.collect::<Result<Vec<_>, _>>()?;
        let titled = table
            .header
            .iter()
            .rposition(|title| !title.trim().is_empty());
        let mut survey = Self {
            width: titled.map_or(0, |last| last + 1),
            ..Self::default()
        };
        let (mut records, mut label, mut last_row) = (table.records(watcher), String::new(), 0);
        while let Some(record) = records.next()? {
            survey.records += 1;
            if record.len() > survey.width {
                survey.width = survey.width.max(record.width());
            }
            all.iter_mut().for_each(|evidence| evidence.weigh(record));
            let first = record.fields().find(|field| !field.is_empty());
            first.map_or("", |field| field.text).clone_into(&mut label);
            last_row = record.row;
        }
        survey.total_row = is_total(&label).then_some(last_row);
        let votes = Mark::BOTH.map(|mark| all.iter().map(|own| own.votes[mark as usize]).sum());
        for evidence in &all {
            let column = evidence.longest[evidence.mark(table, votes)? as usize];
            survey.width = survey.width.max(column.index + 1);
            survey.columns.push(column);
        }
        Ok(survey)
    }
}

fn is_total(label: &str) -> bool {
    let folded: String = label.chars().map(fold).collect();
    TOTAL_WORDS.contains(&folded.trim().trim_end_matches(':'))
}

impl Evidence {
    fn new(table: &Table, column: &Column) -> Result<Self, TableError> {
        let (index, holds) = (table.find(&column.name)?, column.holds);
        // A code such as `BEEF` above a column that goes by its letter is no header.
        let text = table.header.get(index).map_or("", String::as_str);
        let field = Field {
            text,
            kind: Kind::Text,
        };
        let is_guessed =
            table.hints.header == Header::Find && !crate::expr::same_name(text, &column.name);
        let is_value = value::read(field, holds, Mark::Point, &mut String::new()).is_ok()
            && (holds != Holds::Iban || text.chars().filter(char::is_ascii_digit).count() > 2);
        if is_guessed && is_value {
            return Err(TableError::NoHeader(table.header_row, table.header.clone()));
        }
        let longest = Mark::BOTH.map(|mark| Surveyed {
            index,
            whole: 0,
            places: 0,
            negative: false,
            mark,
        });
        Ok(Self {
            holds,
            longest,
            votes: [0; 2],
            example: None,
            value: Default::default(),
        })
    }

    fn weigh(&mut self, record: &Record) {
        let field = record.field(self.longest[0].index);
        if self.holds == Holds::Number && value::is_digits(field.text) && field.kind == Kind::Text {
            return self
                .longest
                .iter_mut()
                .for_each(|own| own.whole = own.whole.max(field.text.len()));
        }
        let are_read = Mark::BOTH.map(|mark| {
            let (value, longest) = (
                &mut self.value[mark as usize],
                &mut self.longest[mark as usize],
            );
            value::read(field, self.holds, mark, value)
                .map(|()| longest.widen(value))
                .is_ok()
        });
        if are_read[0] != are_read[1] {
            self.votes[usize::from(are_read[1])] += 1;
        }
        if self.example.is_none() && self.value[0] != self.value[1] {
            self.example = Some((record.row, field.bare().to_owned()));
        }
    }

    /// `all` are the votes of every column that is used.
    fn mark(&self, table: &Table, all: [u64; 2]) -> Result<Mark, TableError> {
        let (None, Some((row, text))) = (table.hints.decimal, &self.example) else {
            return Ok(table.hints.decimal.unwrap_or(Mark::Point));
        };
        match (self.votes, all) {
            ([point, comma], _) if point > comma => Ok(Mark::Point),
            ([point, comma], _) if point < comma => Ok(Mark::Comma),
            (_, [(1..), 0]) => Ok(Mark::Point),
            (_, [0, (1..)]) => Ok(Mark::Comma),
            // Where points group thousands, commas do not part fields.
            (_, [0, 0]) if table.separator() == Some(b',') && text.contains('.') => Ok(Mark::Point),
            _ => Err(TableError::WhichMark(*row, text.clone())),
        }
    }
}

impl Surveyed {
    fn widen(&mut self, value: &str) {
        let unsigned = value.trim_start_matches('-');
        let (whole, places) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        self.whole = self.whole.max(whole.len());
        self.places = self.places.max(places.len());
        self.negative |= unsigned.len() < value.len();
    }
}
