//! Writes a book as a live .xlsx workbook, a row at a time.

mod cells;
mod error;
mod package;
mod page;
mod style;
#[cfg(test)]
mod tests;

use std::io::{self, Seek, Write};
use std::panic::{self, AssertUnwindSafe};

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, XlsxError};

pub(crate) use error::WriteError;

use super::record::{self, Record};
use super::{Bands, exercise, fits, front};
use crate::engine::Values;
use crate::formula::Pos;
use crate::sheet::{Area, Book, Sheet};
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::Language;

/// Above this many formulas a workbook is slow to open.
pub(crate) const MANY_FORMULAS: u64 = 500_000;
/// Above this many it is written only on request.
pub(crate) const MOST_FORMULAS: u64 = 10_000_000;
/// A third faster than the default, for files a little larger.
const COMPRESSION: u8 = 3;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WriteOptions {
    /// Leave the working blank, for a student to fill in.
    pub(crate) exercise: bool,
    /// Allow more than ten million formulas.
    pub(crate) large: bool,
    /// Of the notes and the legend on the first worksheet.
    pub(crate) language: Language,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Written {
    pub(crate) formulas: u64,
}

/// Every refusal that needs no values, so that a caller can ask before it evaluates the book.
pub(crate) fn can_write(book: &Book, options: &WriteOptions) -> Result<(), WriteError> {
    fits(book)?;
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
    let book = front::presented(values.book(), options.language);
    fits(&book)?;
    let mut meter = Meter::new(&book, watcher);
    // rust_xlsxwriter panics when the disk under its temporary files is full.
    let saved = panic::catch_unwind(AssertUnwindSafe(|| {
        let mut workbook = Workbook::new();
        let marked = add_sheets(&mut workbook, &book, values, &mut meter)?;
        describe(&mut workbook, &book, options.language)?;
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

/// Progress: the first half is the cells, and the second is packing them.
struct Meter<'a> {
    watcher: &'a dyn Watcher,
    done: u64,
    cells: u64,
    state: Result<(), Cancelled>,
}

impl<'a> Meter<'a> {
    fn new(book: &Book, watcher: &'a dyn Watcher) -> Self {
        let fills = book.sheets.iter().flat_map(Sheet::fills);
        Self {
            watcher,
            done: 0,
            cells: fills.map(|fill| fill.region.cells()).sum(),
            state: Ok(()),
        }
    }

    fn advance(&mut self, cells: u64) -> Result<(), Cancelled> {
        self.state?;
        self.done = (self.done + cells).min(2 * self.cells);
        self.state = self.watcher.update(Progress::of(self.done, 2 * self.cells));
        self.state
    }
}

/// Gives the numbers, from 1, of the worksheets that need mending as they are packed.
fn add_sheets(
    workbook: &mut Workbook,
    book: &Book,
    values: &Values,
    meter: &mut Meter,
) -> Result<Vec<usize>, WriteError> {
    // A cover has been put before the sheets that were evaluated. It holds no formula.
    let covers = book.sheets.len() - values.book().sheets.len();
    let mut marked = Vec::new();
    for index in 0..book.sheets.len() {
        let worksheet = workbook.add_worksheet_with_constant_memory()?;
        let results = Bands::new(values, index.saturating_sub(covers));
        let laid = cells::write(worksheet, book, index, results, meter)?;
        marked.extend(laid.marked.then_some(index + 1));
        page::set_up(worksheet, book, index, &laid)?;
    }
    Ok(marked)
}

/// Adds the names, the record and the file's properties.
fn describe(workbook: &mut Workbook, book: &Book, language: Language) -> Result<(), XlsxError> {
    let worksheet = workbook.add_worksheet_with_constant_memory()?;
    worksheet.set_name(record::free_name(book, record::SHEET))?;
    worksheet.set_hidden(true);
    worksheet.write(0, 0, record::MARK)?;
    worksheet.write(0, 1, record::VERSION)?;
    for (row, piece) in (1..).zip(Record::of(book).pieces().map_err(io::Error::from)?) {
        worksheet.write_string(row, 0, piece)?;
    }

    let mut anchors = book.clone();
    for (sheet, cells) in book.sheets.iter().enumerate() {
        if let Some(rect) = cells.extent() {
            anchors.define(record::anchor(sheet), Area { sheet, rect });
        }
    }
    for (name, formula) in &anchors.names {
        workbook.define_name(name, &formula.print(Pos::default()))?;
    }

    // A fixed date makes the same book give the same bytes.
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    let title = book.title.text(language);
    let title = title.chars().filter(|c| !c.is_control());
    let properties = DocProperties::new().set_title(title.take(255).collect::<String>());
    workbook.set_properties(&properties.set_creation_datetime(&created));
    workbook.set_zip_compression_level(COMPRESSION);
    workbook.use_zip_large_file(book.formulas() > MOST_FORMULAS);
    Ok(())
}
