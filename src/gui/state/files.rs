//! What the window asks of its front end, which alone knows where files are.

use std::ffi::{OsStr, OsString};
use std::io::{Seek, Write};

use crate::document::{Document, DocumentError, Source};
use crate::practice::Set;
use crate::table::{self, Calculation, CsvOptions, Hints, Table, TableError, WorkbookOptions};
use crate::watch::Watcher;
use crate::words::{Language, Message, message};
use crate::xlsx::{self, WriteOptions};

/// Whatever the front end knows a file by.
pub(crate) type FileName = OsString;

/// `rsa.toml` for `class/rsa.toml`.
pub(crate) fn short_name(name: impl AsRef<OsStr>) -> String {
    let name = name.as_ref().to_string_lossy();
    name.rsplit(['/', '\\']).next().unwrap_or_default().into()
}

/// All but `lasting_name` are called from a job, and may take their time.
pub(crate) trait Files: Send + Sync {
    /// Asks the user for a file, suggesting `name` in the folder of the file `near`.
    fn choose(
        &self,
        purpose: Purpose,
        name: &str,
        near: Option<FileName>,
        language: Language,
    ) -> Chosen;

    fn read(&self, name: &FileName, watcher: &dyn Watcher) -> Result<Source, DocumentError>;

    /// `headers` are those that the table should have.
    fn open_table(
        &self,
        name: &FileName,
        hints: &Hints,
        headers: &[&str],
        watcher: &dyn Watcher,
    ) -> Result<Table, TableError>;

    /// The workbooks in a folder, or in a browser those that were chosen together.
    fn workbooks_in(&self, folder: &FileName) -> Vec<FileName>;

    fn write(
        &self,
        name: FileName,
        replace: bool,
        contents: Contents,
        watcher: &dyn Watcher,
    ) -> Result<Written, Message>;

    /// The name that will find the file in a later run, if any will.
    fn lasting_name(&self, name: &FileName) -> Option<FileName>;
}

pub(crate) enum Chosen {
    /// The user has agreed to replacing it.
    File(FileName),
    Nothing,
    /// The name must be typed. Holds a suggestion.
    NoDialog(FileName),
}

pub(crate) enum Contents<'a> {
    Text(String),
    Workbook(&'a Document, WriteOptions),
    Csv(Vec<u8>),
    /// They go into a folder, or in a browser into one zip file.
    Worksheets(&'a Set, Language),
    /// The answers for the table in this file: as a workbook, or else as CSV.
    Table(&'a FileName, &'a Calculation, Option<WorkbookOptions>),
}

impl Contents<'_> {
    pub(crate) fn extension(&self) -> &'static str {
        match self {
            Self::Text(_) => "txt",
            Self::Csv(_) | Self::Table(.., None) => "csv",
            Self::Workbook(..) | Self::Worksheets(..) | Self::Table(..) => "xlsx",
        }
    }
}

/// Writes what [`Contents::Table`] holds.
pub(crate) fn write_table(
    calculation: &Calculation,
    workbook: Option<WorkbookOptions>,
    out: impl Write + Seek,
    watcher: &dyn Watcher,
) -> Result<(), TableError> {
    let csv = CsvOptions {
        separator: b',',
        is_file: true,
        say: &|status| status.text(calculation.options.request.language),
    };
    match workbook {
        Some(options) => table::write_workbook(calculation, &options, out, watcher).map(drop),
        None => table::write_csv(calculation, &csv, out, watcher).map(drop),
    }
}

/// Each holds the name with its extension.
pub(crate) enum Written {
    Done(FileName),
    /// Nothing was written, since that file exists.
    Exists(FileName),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Purpose {
    Open,
    Workbook,
    Exercise,
    Answer,
    Roster,
    Worksheets,
    /// The worksheets that a class has filled in.
    HandedIn,
    Marks,
    Table,
    TableCsv,
    TableWorkbook,
}

impl Purpose {
    pub(crate) fn reads(self) -> bool {
        matches!(
            self,
            Self::Open | Self::Roster | Self::HandedIn | Self::Table
        )
    }

    pub(crate) fn is_folder(self) -> bool {
        matches!(self, Self::Worksheets | Self::HandedIn)
    }

    pub(crate) fn message(self) -> Message {
        match self {
            Self::Open => message!(purpose_open),
            Self::Table => message!(purpose_table),
            Self::TableCsv => message!(purpose_table_csv),
            Self::Workbook | Self::TableWorkbook => message!(purpose_workbook),
            Self::Exercise => message!(purpose_exercise),
            Self::Answer => message!(purpose_answer),
            Self::Roster => message!(purpose_roster),
            Self::Worksheets => message!(purpose_worksheets),
            Self::HandedIn => message!(purpose_handed_in),
            Self::Marks => message!(purpose_marks),
        }
    }

    pub(crate) fn extensions(self) -> Vec<&'static str> {
        match self {
            Self::Open => [
                &xlsx::EXTENSIONS[..],
                &[crate::lesson::EXTENSION],
                &table::EXTENSIONS,
            ]
            .concat(),
            Self::Workbook | Self::Exercise | Self::Worksheets | Self::TableWorkbook => {
                vec!["xlsx"]
            }
            Self::Roster | Self::Table => [&table::EXTENSIONS, &xlsx::EXTENSIONS[..]].concat(),
            Self::HandedIn => xlsx::EXTENSIONS.into(),
            Self::Marks | Self::TableCsv => vec!["csv"],
            Self::Answer => vec!["txt"],
        }
    }
}
