//! Why a table cannot be read, or its calculation begun.

use std::io;

use super::record::Record;
use crate::delimited::TextError;
use crate::document::DocumentError;
use crate::expr::{self, bracketed};
use crate::formula::{EXCEL_LAST, column_name};
use crate::methods::RowError;
use crate::watch::Cancelled;
use crate::words::{Message, Remedy, Setting, message, shortened};
use crate::xlsx::{ReadError, WriteError};

/// A message lists so many headers or sheets, with so many characters of each.
const LISTED: usize = 40;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum TableError {
    /// Each holds the file's name.
    Read(String, ReadError),
    Text(String, TextError),
    Empty(String),
    /// A setting, what was typed for it, and what would do.
    Hint(Setting, String, &'static str),
    WhichSheet(Vec<String>),
    UnknownSheet(String, Vec<String>),
    /// A row that seems to be a record, and its fields.
    NoHeader(u64, Vec<String>),
    EmptyHeader(u64),
    /// A name, the header, and its row.
    UnknownColumn(String, Vec<String>, u64),
    /// A name, the header, and the first column of that name.
    DoubledColumn(String, Vec<String>, usize),
    NoColumn(Vec<String>),
    /// Each holds a row and its text.
    WhichMark(u64, String),
    OneColumnOrTwo(u64, String),
    NoTotal,
    /// The records and the spare rows of a workbook.
    TooManyRows(u64),
    /// Those of a workbook, and the most that it may have.
    TooManyFormulas(u64, u64),
    /// It has more records than when it was surveyed.
    Changed,
    Row(#[from] RowError),
    Document(Box<DocumentError>),
    Output(io::ErrorKind),
    Cancelled(#[from] Cancelled),
}

impl From<DocumentError> for TableError {
    fn from(error: DocumentError) -> Self {
        Self::Document(error.into())
    }
}

impl From<WriteError> for TableError {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Output(cause) => Self::Output(cause),
            other => DocumentError::from(other).into(),
        }
    }
}

impl From<io::Error> for TableError {
    fn from(error: io::Error) -> Self {
        Self::Output(error.kind())
    }
}

impl TableError {
    pub(super) fn no_header(first: &Record) -> Self {
        Self::NoHeader(
            first.row,
            first.fields().map(|field| field.text.to_owned()).collect(),
        )
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        match self {
            Self::Document(error) => error.is_cancelled(),
            Self::Row(error) => matches!(error, RowError::Cancelled(_)),
            _ => matches!(
                self,
                Self::Cancelled(_) | Self::Read(_, ReadError::Cancelled(_))
            ),
        }
    }

    pub(crate) fn message(&self) -> Message {
        let set = |setting, value: &str| Remedy::Set(setting, value.to_owned());
        match self {
            Self::Read(place, error) => message!(document_at, place, what = error.message()),
            Self::Text(place, error) => message!(document_at, place, what = error.message()),
            Self::Empty(place) => message!(document_at, place, what = message!(table_empty)),
            Self::Hint(setting, typed, like) => message!(table_hint, setting, typed, like),
            Self::WhichSheet(sheets) => {
                message!(table_which_sheet, sheets = listed(sheets, str::to_owned))
                    .with_remedy(set(Setting::Sheet, &sheets[0]))
            }
            Self::UnknownSheet(typed, known) => {
                message!(
                    document_no_sheet,
                    typed,
                    known = listed(known, str::to_owned)
                )
            }
            Self::NoHeader(row, fields) => {
                let text = shortened(&listed(fields, str::to_owned), 80);
                message!(table_no_header, row, text)
                    .with_remedy(Remedy::TurnOn(Setting::NoHeader))
                    .with_remedy(set(Setting::HeaderRow, &row.to_string()))
            }
            Self::EmptyHeader(row) => {
                message!(table_empty_header, row, setting = Setting::HeaderRow)
            }
            Self::UnknownColumn(name, header, _) if header.is_empty() => {
                message!(table_no_letter, name)
            }
            Self::UnknownColumn(name, header, row) => unknown_column(name, header, *row),
            Self::DoubledColumn(name, header, first) => {
                let (found, letter) = (listed(header, bracketed), column_name(*first as u32));
                message!(table_doubled_column, name, found, letter)
            }
            Self::NoColumn(header) if header.is_empty() => {
                message!(table_no_column, found = "[A], [B]")
            }
            Self::NoColumn(header) => message!(table_no_column, found = listed(header, bracketed)),
            Self::WhichMark(row, text) => {
                message!(table_which_mark, row, text = shortened(text, LISTED))
                    .with_remedy(set(Setting::Decimal, "point"))
                    .with_remedy(set(Setting::Decimal, "comma"))
            }
            Self::OneColumnOrTwo(row, text) => {
                message!(table_one_column_or_two, row, text = shortened(text, LISTED))
                    .with_remedy(set(Setting::Decimal, "comma"))
                    .with_remedy(set(Setting::Separator, "comma"))
            }
            Self::NoTotal => message!(table_no_total, setting = Setting::Base),
            Self::TooManyRows(rows) => message!(table_too_many_rows, rows, most = EXCEL_LAST.row),
            Self::TooManyFormulas(formulas, most) => {
                message!(table_too_many_formulas, formulas, most)
            }
            Self::Changed => message!(table_changed),
            Self::Row(error) => error.message(),
            Self::Document(error) => error.message(),
            Self::Output(cause) => message!(table_unwritable, cause = cause.to_string()),
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}

fn unknown_column(name: &str, header: &[String], row: u64) -> Message {
    let found = listed(header, bracketed);
    let plain: Vec<String> = header
        .iter()
        .map(|title| title.trim().to_lowercase())
        .collect();
    let near = expr::nearest(&name.to_lowercase(), plain.iter().map(String::as_str));
    let near = near.and_then(|near| plain.iter().position(|own| own == near));
    if let Some(at) = near {
        return message!(
            table_near_column,
            name,
            near = bracketed(header[at].trim()),
            found
        );
    }
    let (setting, encoding) = (Setting::HeaderRow, Setting::Encoding);
    let unknown = message!(table_unknown_column, name, found = &found, row, setting);
    match name.is_ascii() || found.is_ascii() {
        true => unknown,
        false => message!(table_garbled, unknown, encoding),
    }
}

fn listed(names: &[String], written: fn(&str) -> String) -> String {
    let mut names = names
        .iter()
        .map(|name| name.trim())
        .filter(|name| !name.is_empty());
    let first = names
        .by_ref()
        .take(LISTED)
        .map(|name| written(&shortened(name, LISTED)));
    first.collect::<Vec<_>>().join(", ") + names.next().map_or("", |_| ", …")
}
