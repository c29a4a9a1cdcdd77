//! Why a workbook cannot be read. No message names the file, which the caller knows.

use std::fmt::Display;
use std::io;

use super::limits::{
    MAX_BYTES, MAX_CELLS, MAX_FILLS, MAX_FORMULA_BYTES, MAX_NAMES, MAX_PART_BYTES, MAX_SHEETS,
    MAX_TEXT_BYTES,
};
use crate::watch::Cancelled;
use crate::words::{Message, message, shortened};
use crate::xlsx::record::VERSION;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum ReadError {
    Missing,
    Io(io::ErrorKind),
    Extension,
    LockFile,
    Empty,
    CutOff,
    Password,
    /// It is a workbook in the format of this extension.
    Misnamed(&'static str),
    NoWorkbook,
    NoSheets,
    /// What is wrong in it, or what the library that read it said.
    Damaged(Message),
    /// An .xls or .xlsb file whose formulas cannot all be read.
    Binary,
    /// The format version that the workbook states.
    Newer(String),
    TooManyBytes,
    PartTooLarge,
    TooManyCells,
    TooManyFills,
    TooMuchFormula,
    TooMuchText,
    TooManySheets,
    TooManyNames,
    /// The cell whose formula is nested too deeply.
    TooDeep(String),
    Cancelled(#[from] Cancelled),
}

impl From<io::Error> for ReadError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::InvalidFilename => Self::Missing,
            kind => Self::Io(kind),
        }
    }
}

pub(super) fn damaged(cause: impl Display) -> ReadError {
    ReadError::Damaged(Message::verbatim(shortened(&cause.to_string(), 120)))
}

/// What has been read so far.
#[derive(Default)]
pub(super) struct Held {
    pub(super) cells: u64,
    pub(super) fills: u64,
    pub(super) formula_bytes: u64,
    pub(super) text_bytes: u64,
}

impl Held {
    pub(super) fn check(&self) -> Result<(), ReadError> {
        Err(match self {
            _ if self.cells > MAX_CELLS => ReadError::TooManyCells,
            _ if self.fills > MAX_FILLS => ReadError::TooManyFills,
            _ if self.formula_bytes > MAX_FORMULA_BYTES => ReadError::TooMuchFormula,
            _ if self.text_bytes > MAX_TEXT_BYTES => ReadError::TooMuchText,
            _ => return Ok(()),
        })
    }
}

const MILLION: u64 = 1_000_000;

impl ReadError {
    pub(crate) fn message(&self) -> Message {
        let too_large = |what| message!(read_too_large, what);
        match self {
            Self::Missing => message!(read_missing),
            Self::Io(cause) => message!(read_failed, cause = cause.to_string()),
            Self::Extension => message!(read_extension),
            Self::LockFile => message!(read_lock_file),
            Self::Empty => message!(read_empty),
            Self::CutOff => message!(read_cut_off),
            Self::Password => message!(read_password),
            Self::Misnamed(real) => message!(read_misnamed, real),
            Self::NoWorkbook => message!(read_no_workbook),
            Self::NoSheets => message!(read_no_sheets),
            Self::Damaged(cause) => message!(read_damaged, cause),
            Self::Binary => message!(read_binary),
            Self::Newer(version) => message!(read_newer, version, known = VERSION),
            Self::TooManyBytes => too_large(message!(read_bytes, most = MAX_BYTES / MILLION)),
            Self::PartTooLarge => too_large(message!(read_part, most = MAX_PART_BYTES / MILLION)),
            Self::TooManyCells => too_large(message!(read_cells, millions = MAX_CELLS / MILLION)),
            Self::TooManyFills => too_large(message!(read_fills, millions = MAX_FILLS / MILLION)),
            Self::TooMuchFormula => {
                too_large(message!(read_formulas, most = MAX_FORMULA_BYTES / MILLION))
            }
            Self::TooMuchText => too_large(message!(read_texts, most = MAX_TEXT_BYTES / MILLION)),
            Self::TooManySheets => too_large(message!(read_sheets, most = MAX_SHEETS)),
            Self::TooManyNames => too_large(message!(read_names, most = MAX_NAMES)),
            Self::TooDeep(cell) => message!(read_too_deep, cell),
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}
