//! Opens a file as a table: finds its sheet, or its encoding and separator, and then its header.

use std::io::{Read, Seek};
use std::sync::Arc;

use encoding_rs::{Encoding, UTF_8};

use super::error::TableError;
use super::header;
use super::hints::{Header, Hints, SEPARATORS};
use super::record::Record;
use super::source::{Records, Shared, Source};
use super::value::Mark;
use crate::delimited::{self, Guess, NO_SEPARATOR, TextError};
use crate::expr::{bracketed, same_name};
use crate::formula::column_name;
use crate::watch::Watcher;
use crate::words::{Message, Setting, message};
use crate::xlsx::{self, ShownSheet};

/// The header and the separator are looked for in so many rows that are not empty.
const FIRST_ROWS: usize = 100;

/// Cloning it copies no records.
#[derive(Clone)]
pub(crate) struct Table {
    /// The file's.
    pub(crate) name: String,
    /// Empty if there is none.
    pub(crate) header: Vec<String>,
    /// The row that the records follow, or 0.
    pub(crate) header_row: u64,
    /// A workbook's sheets that hold anything, and the one that is read.
    pub(crate) sheets: Vec<String>,
    pub(crate) sheet: Option<String>,
    /// What was guessed, and might be wrong.
    pub(crate) notes: Vec<Message>,
    pub(super) hints: Hints,
    pub(super) source: Source,
    /// The most fields in any of the first rows.
    width: usize,
}

/// One way to read a file, and how it begins when it is read so.
struct Candidate {
    source: Source,
    rows: Vec<Record>,
    header: Option<usize>,
    /// How many of the wanted names the header has.
    named: usize,
}

impl Table {
    /// `names` are headers that it should have. They help to find the header, and may be lacking.
    pub(crate) fn open(
        name: &str,
        mut file: impl Read + Seek + Send + 'static,
        hints: &Hints,
        names: &[&str],
        watcher: &dyn Watcher,
    ) -> Result<Self, TableError> {
        let opening = Opening { name, hints, names };
        let sheets = xlsx::read_shown(name, &mut file, watcher);
        match sheets.map_err(|error| TableError::Read(name.into(), error))? {
            Some(sheets) => opening.workbook(sheets),
            None => opening.text(Shared::new(file).map_err(|e| opening.failed(e.into()))?),
        }
    }

    pub(crate) fn records<'a>(&'a self, watcher: &'a dyn Watcher) -> Records<'a> {
        self.source.records(&self.name, self.header_row, watcher)
    }

    /// The column with this header, or else with this letter.
    pub(crate) fn find(&self, name: &str) -> Result<usize, TableError> {
        let all = (0..self.header.len()).filter(|&at| same_name(&self.header[at], name));
        match all.collect::<Vec<_>>()[..] {
            [only] => Ok(only),
            [] => header::by_letter(name)
                .filter(|&at| at < self.width)
                .ok_or_else(|| {
                    TableError::UnknownColumn(name.into(), self.header.clone(), self.header_row)
                }),
            [first, ..] => Err(TableError::DoubledColumn(
                name.into(),
                self.header.clone(),
                first,
            )),
        }
    }

    /// For each of so many columns its header, or if there is none, its letter.
    pub(super) fn titles(&self, width: usize) -> Vec<String> {
        let title = |index: usize| match self.header.is_empty() {
            true => column_name(index as u32),
            false => self.header.get(index).cloned().unwrap_or_default(),
        };
        (0..width).map(title).collect()
    }

    /// How a column is typed: by its header, unless that is empty or doubled.
    pub(crate) fn column(&self, index: usize) -> String {
        let title = self.header.get(index).map_or("", |title| title.trim());
        match !title.is_empty() && self.find(title).is_ok() {
            true => bracketed(title),
            false => bracketed(&column_name(index as u32)),
        }
    }

    pub(super) fn separator(&self) -> Option<u8> {
        match self.source {
            Source::Text { separator, .. } => Some(separator),
            Source::Sheet(_) => None,
        }
    }
}

struct Opening<'a> {
    name: &'a str,
    hints: &'a Hints,
    names: &'a [&'a str],
}

impl Opening<'_> {
    fn failed(&self, error: TextError) -> TableError {
        TableError::Text(self.name.into(), error)
    }

    fn workbook(&self, mut sheets: Vec<ShownSheet>) -> Result<Table, TableError> {
        sheets.retain(|sheet| !sheet.cells.is_empty());
        let visible = sheets.iter().filter(|sheet| !sheet.hidden);
        let known: Vec<String> = visible.map(|sheet| sheet.name.clone()).collect();
        match &self.hints.sheet {
            Some(typed) => sheets.retain(|sheet| same_name(&sheet.name, typed)),
            None => sheets.retain(|sheet| !sheet.hidden),
        }
        let mut all = Vec::new();
        for sheet in sheets {
            all.push((
                sheet.name.clone(),
                self.candidate(Source::Sheet(Arc::new(sheet)), 0)?,
            ));
        }
        // A sheet of notes has no header that was asked for, and no numbers.
        let rank = |own: &Candidate| {
            (
                own.named,
                own.rows.iter().any(|row| row.fields().any(header::is_data)),
            )
        };
        let best = all.iter().map(|(_, own)| rank(own)).max();
        all.retain(|(_, own)| Some(rank(own)) == best);
        if all.len() > 1 {
            return Err(TableError::WhichSheet(
                all.into_iter().map(|(name, _)| name).collect(),
            ));
        }
        let (sheet, candidate) = all.pop().ok_or_else(|| match &self.hints.sheet {
            Some(typed) => TableError::UnknownSheet(typed.clone(), known.clone()),
            None => TableError::Empty(self.name.into()),
        })?;
        Ok(Table {
            sheets: known,
            sheet: Some(sheet),
            ..self.table(candidate, 0)?
        })
    }

    fn text(&self, bytes: Shared) -> Result<Table, TableError> {
        let Guess { encoding, is_sure } = match self.hints.encoding {
            Some(encoding) => Guess {
                encoding,
                is_sure: true,
            },
            None => delimited::guess_encoding(bytes.reader()).map_err(|e| self.failed(e))?,
        };
        let stated = stated_separator(&bytes, encoding);
        let separators = match self.hints.separator.or(stated) {
            Some(separator) => vec![separator],
            None => [NO_SEPARATOR]
                .into_iter()
                .chain(SEPARATORS.map(|(_, sign)| sign))
                .collect(),
        };
        let (skipped, mut all, mut failure) = (u64::from(stated.is_some()), Vec::new(), None);
        // Of equals the last is taken.
        for &separator in separators.iter().rev() {
            let source = Source::Text {
                bytes: bytes.clone(),
                encoding,
                separator,
            };
            match self.candidate(source, skipped) {
                Ok(own)
                    if separator == b','
                        && separators.len() > 1
                        && self.commas_are_decimal(&own)? => {}
                Ok(own) => all.push(own),
                Err(error) => failure = Some(error),
            }
        }
        let best = all
            .into_iter()
            .max_by_key(|own| (own.named, own.even_rows()));
        let best = best.ok_or_else(|| failure.unwrap_or(TableError::Empty(self.name.into())))?;
        let mut table = self.table(best, skipped)?;
        if !is_sure {
            let (name, setting) = (encoding.name(), Setting::Encoding);
            table.notes.push(match encoding == UTF_8 {
                true => message!(table_stray_bytes, setting),
                false => message!(table_encoding_guessed, name, setting),
            });
        }
        Ok(table)
    }

    /// With no header, `1,5` may be two columns or one.
    fn commas_are_decimal(&self, own: &Candidate) -> Result<bool, TableError> {
        let is_number = |row: &Record| {
            let places = row.field(1).text;
            row.len() <= 2
                && header::is_data(row.field(0))
                && places.bytes().all(|b| b.is_ascii_digit())
        };
        let wants_second = self
            .names
            .iter()
            .any(|name| header::by_letter(name) != Some(0));
        let pair = own.rows.iter().find(|row| row.width() == 2);
        let is_open =
            self.hints.header == Header::None && !wants_second && own.rows.iter().all(is_number);
        match (pair.filter(|_| is_open), self.hints.decimal) {
            (Some(row), None) => {
                let text = format!("{},{}", row.field(0).text, row.field(1).text);
                Err(TableError::OneColumnOrTwo(row.row, text))
            }
            (pair, mark) => Ok(pair.is_some() && mark == Some(Mark::Comma)),
        }
    }

    /// A mistake further down is left for the pass that meets it.
    fn candidate(&self, source: Source, skipped: u64) -> Result<Candidate, TableError> {
        let after = match self.hints.header {
            Header::Row(row) => row - 1,
            _ => skipped,
        };
        let (mut records, mut rows) = (source.records(self.name, after, &()), Vec::new());
        let mut bytes = 0;
        while rows.len() < FIRST_ROWS && bytes < 1 << 20 {
            match records.next() {
                Ok(Some(record)) => {
                    bytes += record.texts.as_slice().len() + record.len();
                    rows.push(record.clone());
                }
                Err(error) if rows.is_empty() => return Err(error),
                _ => break,
            }
        }
        drop(records);
        let header = match self.hints.header {
            Header::Find => header::find(&rows, self.names),
            Header::Row(row) => rows.first().filter(|first| first.row == row).map(|_| 0),
            Header::None => None,
        };
        let named = header.map_or(0, |at| header::named(&rows[at], self.names));
        Ok(Candidate {
            source,
            rows,
            header,
            named,
        })
    }

    fn table(&self, own: Candidate, skipped: u64) -> Result<Table, TableError> {
        let (header, header_row) = match (own.header, self.hints.header, own.rows.first()) {
            (Some(at), ..) => {
                let titles = own.rows[at].fields().map(|field| field.text.to_owned());
                (titles.collect(), own.rows[at].row)
            }
            (None, Header::Row(row), _) => return Err(TableError::EmptyHeader(row)),
            (None, _, None) => return Err(TableError::Empty(self.name.into())),
            (None, Header::None, _) => (Vec::new(), skipped),
            (None, Header::Find, Some(first)) => return Err(TableError::no_header(first)),
        };
        Ok(Table {
            name: self.name.into(),
            header,
            header_row,
            sheets: Vec::new(),
            sheet: None,
            notes: Vec::new(),
            hints: self.hints.clone(),
            width: own.rows.iter().map(Record::len).max().unwrap_or(0),
            source: own.source,
        })
    }
}

impl Candidate {
    /// How many rows are parted into as many fields as the header, if that is parted at all.
    fn even_rows(&self) -> usize {
        let rows = &self.rows[self.header.unwrap_or(0)..];
        let width = match self.header {
            Some(_) => rows[0].len(),
            None => header::commonest(rows.iter().map(Record::len)),
        };
        rows.iter()
            .filter(|row| width > 1 && row.len() == width)
            .count()
    }
}

/// Excel takes a first line such as `sep=;` for an instruction.
fn stated_separator(bytes: &Shared, encoding: &'static Encoding) -> Option<u8> {
    let mut first = delimited::Fields::new();
    delimited::Reader::new(bytes.reader(), encoding, NO_SEPARATOR)
        .read(&mut first)
        .ok()?;
    match first.as_slice().strip_prefix("sep=")?.as_bytes() {
        &[separator] if separator != b'"' => Some(separator),
        _ => None,
    }
}
