//! Writes a book as a live .xlsx workbook, a row at a time.

mod cells;
mod cover;
mod error;
mod exercise;
mod front;
mod guide;
mod handout;
mod hints;
mod kept;
mod key;
mod list;
mod outline;
mod package;
mod page;
mod paper;
mod print;
mod progress;
mod square;
mod style;
#[cfg(test)]
mod tests;
mod widths;
mod worksheet;
mod wrapping;

use std::io::{self, Seek, Write};
use std::panic::{self, AssertUnwindSafe};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet, XlsxError};

pub(crate) use error::WriteError;
pub(crate) use kept::not_kept;
pub(crate) use key::{Key, KeyEntry};
pub(crate) use list::{List, ListColumn, ListWriter, Notation, Summary};
pub(crate) use worksheet::{Hint, PupilSheet, Sum, Tone};

use super::exercise::HINTS;
use super::record::{self, Record};
use super::{ValueReader, fits};
use crate::engine::Values;
use crate::formula::Pos;
use crate::platform;
use crate::sheet::{Area, Book, Sheet};
use crate::watch::Watcher;
use crate::words::Language;
use hints::Hints;
use progress::Meter;

/// Above this many formulas a workbook is slow to open.
pub(crate) const MANY_FORMULAS: u64 = 500_000;
/// Above this many it is written only on request.
pub(crate) const MOST_FORMULAS: u64 = 10_000_000;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WriteOptions {
    /// Leave the working blank, for a student to fill in.
    pub(crate) exercise: bool,
    /// Allow more than ten million formulas.
    pub(crate) large: bool,
    /// Of all that the export adds: the notes, the legend, and the parts of an exercise.
    pub(crate) language: Language,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub(crate) formulas: u64,
}

/// Every refusal that needs no values, so that a caller can ask before it evaluates the book.
pub(crate) fn can_write(book: &Book, options: &WriteOptions) -> Result<(), WriteError> {
    fits(book)?;
    if options.exercise && book.page.is_some() {
        return Err(WriteError::OnPaper);
    }
    if options.exercise {
        exercise::can_make(book)?;
    }
    // An exercise has the key and the marks, in place of most of the working.
    let marks = book.sheets.get(book.working).filter(|_| options.exercise);
    let formulas = book.formulas() + marks.map_or(0, Sheet::formulas);
    if formulas > MOST_FORMULAS && !options.large {
        return Err(WriteError::NeedsLarge(formulas));
    }
    Ok(())
}

/// Writes the workbook.
pub(crate) fn write(
    values: &Values,
    out: impl Write + Seek,
    options: &WriteOptions,
    watcher: &dyn Watcher,
) -> Result<Written, WriteError> {
    can_write(values.book(), options)?;
    let blanked = match options.exercise {
        true => Some(exercise::make(values, options.language, watcher)?),
        false => None,
    };
    let values = blanked.as_ref().unwrap_or(values);
    let book = guide::presented(values.book(), options.language);
    fits(&book)?;
    let hints = Hints::of(&book)?;
    let mut meter = Meter::new(&book, watcher);
    // rust_xlsxwriter panics when the disk under its temporary files is full.
    let saved = panic::catch_unwind(AssertUnwindSafe(|| {
        let mut workbook = Workbook::new();
        let marked = add_sheets(
            &mut workbook,
            &book,
            values,
            &hints,
            options.language,
            &mut meter,
        )?;
        describe(&mut workbook, &book, &hints, options.language)?;
        package::save(workbook, out, &marked, &mut meter)
    }));
    match saved {
        Err(_)
        | Ok(Err(WriteError::Refused(XlsxError::IoError(_) | XlsxError::TempFileError(..)))) => {
            Err(WriteError::Scratch)
        }
        Ok(saved) => saved.map(|()| Written {
            formulas: book.formulas(),
        }),
    }
}

/// Its rows wait in a temporary file, and not in memory, wherever there are such files.
fn add_worksheet(workbook: &mut Workbook) -> Result<&mut Worksheet, XlsxError> {
    match platform::scratch_folder() {
        // A browser's build of rust_xlsxwriter lacks the method.
        #[cfg(not(target_family = "wasm"))]
        Some(_) => workbook.add_worksheet_with_constant_memory(),
        _ => Ok(workbook.add_worksheet()),
    }
}

/// Gives the numbers, from 1, of the worksheets that need mending as they are packed.
fn add_sheets(
    workbook: &mut Workbook,
    book: &Book,
    values: &Values,
    hints: &Option<Hints>,
    language: Language,
    meter: &mut Meter,
) -> Result<Vec<usize>, WriteError> {
    // A cover has been put before the sheets that were evaluated. It holds no formula.
    let covers = book.sheets.len() - values.book().sheets.len();
    let mut marked = Vec::new();
    for index in 0..book.sheets.len() {
        let page = book.page.as_ref().filter(|_| index == book.working);
        let worksheet = match page {
            Some(_) => workbook.add_worksheet(),
            None => add_worksheet(workbook)?,
        };
        outline::group(worksheet, book, index)?;
        let results = |sheet: usize| ValueReader::new(values, sheet.saturating_sub(covers));
        let learnt = cells::write(worksheet, book, index, results(index), meter)?;
        if let Some(hints) = hints.as_ref().filter(|hints| hints.area.sheet == index) {
            hints.write(worksheet, book, results(hints.exercise.marks), meter)?;
        }
        marked.extend(learnt.marked.then_some(index + 1));
        page::set_up(worksheet, book, index, &learnt, language)?;
        if let Some(page) = page {
            paper::dress(worksheet, page, values)?;
        }
    }
    Ok(marked)
}

/// Adds the names, the record and the file's properties.
fn describe(
    workbook: &mut Workbook,
    book: &Book,
    hints: &Option<Hints>,
    language: Language,
) -> Result<(), XlsxError> {
    let worksheet = add_worksheet(workbook)?;
    worksheet.set_name(book.free_name(record::SHEET))?;
    worksheet.set_hidden(true);
    worksheet.write(0, 0, record::MARK)?;
    worksheet.write(0, 1, record::VERSION)?;
    for (row, text) in (1..).zip(Record::of(book).texts().map_err(io::Error::from)?) {
        worksheet.write_string(row, 0, text)?;
    }

    let mut anchors = book.clone();
    for (sheet, cells) in book.sheets.iter().enumerate() {
        if let Some(rect) = cells.extent() {
            anchors.define(record::anchor(sheet), Area { sheet, rect });
        }
    }
    if let Some(hints) = hints {
        anchors.define(HINTS, hints.area);
    }
    for (name, formula) in anchors.names.iter() {
        workbook.define_name(name, &format!("={}", formula.stored_text(Pos::default())))?;
    }

    // A fixed date makes the same book give the same bytes.
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    let title = book.title.text(language);
    let title = title.chars().filter(|c| !c.is_control());
    let properties = DocProperties::new().set_title(title.take(255).collect::<String>());
    workbook.set_properties(&properties.set_creation_datetime(&created));
    workbook.set_zip_compression_level(package::COMPRESSION);
    workbook.use_zip_large_file(book.formulas() > MOST_FORMULAS);
    Ok(())
}
