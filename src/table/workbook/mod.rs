//! A live workbook with one record in each row.
//!
//! One pass over the table finds how its columns are to be written, and a few records to size the
//! row by. A second evaluates the row's formulas for each record, and writes it out at once.

mod fields;
mod fit;
mod list;
mod rows;
mod samples;
#[cfg(test)]
mod tests;

use std::io::{Seek, Write};
use std::sync::Arc;

use super::answers::Tally;
use super::calculation::Calculation;
use super::error::TableError;
use crate::engine::{self, Settings, Values};
use crate::formula::EXCEL_LAST;
use crate::methods::{Row, RowError, Total};
use crate::sheet::{Book, Sheet};
use crate::watch::{Cancelled, Progress, Watcher, Within};
use crate::words::{Message, message};
use crate::xlsx::{ListWriter, Summary, WriteOptions};
use fields::Fields;
use rows::Rows;
use samples::Samples;

/// The pass that writes takes about so many times as long as the one before it.
const WRITING_WEIGHT: u64 = 19;

#[derive(Clone, Copy, Debug)]
pub(crate) struct WorkbookOptions {
    /// How many rows of formulas wait under the last record.
    pub(crate) spare: u32,
    /// Adds the exact total of the answers.
    pub(crate) total: bool,
    /// Allows more than ten million formulas.
    pub(crate) large: bool,
    /// For a writer that must hold them all in its memory.
    pub(crate) most_formulas: Option<u64>,
}

impl Default for WorkbookOptions {
    fn default() -> Self {
        Self {
            spare: 100,
            total: false,
            large: false,
            most_formulas: None,
        }
    }
}

pub(crate) struct WrittenWorkbook {
    pub(crate) tally: Tally,
    pub(crate) formulas: u64,
    /// What became of a last row that is labelled as a total.
    pub(crate) note: Option<Message>,
}

/// Shows a pass as its part of the whole job.
struct Pass<'a> {
    watcher: &'a dyn Watcher,
    records: u64,
}

impl Pass<'_> {
    fn progress(&self, done: u64) -> Progress {
        Progress::of(done, self.records * (WRITING_WEIGHT + 1))
    }

    fn surveyed(&self, records: u64) -> Result<(), Cancelled> {
        self.watcher.update(self.progress(records))
    }

    fn written(&self, records: u64) -> Result<(), Cancelled> {
        self.surveyed(self.records + records * WRITING_WEIGHT)
    }
}

/// Writes the workbook. Whatever is refused is refused before the first byte.
pub(crate) fn write_workbook(
    calculation: &Calculation,
    options: &WorkbookOptions,
    out: impl Write + Seek,
    watcher: &dyn Watcher,
) -> Result<WrittenWorkbook, TableError> {
    let (left_out, note) = own_total(calculation, options, watcher)?;
    let records = calculation.survey.records - u64::from(left_out.is_some());
    let count = (records + u64::from(options.spare)).max(1);
    if count > EXCEL_LAST.row.into() {
        return Err(TableError::TooManyRows(count));
    }
    let pass = Pass { watcher, records };
    let (fields, samples) = survey(calculation, &pass)?;
    let watcher = &Within(watcher, pass.progress(records));
    let (mut row, longest) = fit::row(calculation, &samples, watcher)?;
    let mut rest = Rest::plan(calculation, &mut row, options, watcher)?;
    let computed = row.cells.iter().filter(|cell| cell.formula.is_some());
    let formulas = computed.count() as u64 * count + rest.book.formulas();
    if let Some(most) = options.most_formulas.filter(|&most| formulas > most) {
        return Err(TableError::TooManyFormulas(formulas, most));
    }
    let list = list::of(calculation, &fields, &row, longest, count as u32);
    let (language, large) = (calculation.options.request.language, options.large);
    let writing = WriteOptions {
        language,
        large,
        ..WriteOptions::default()
    };
    let mut writer = ListWriter::start(&list, rest.with(&rest.evaluate(watcher)?), writing, out)?;

    let (mut rows, mut tally) = (Rows::new(calculation, &fields, &row), Tally::default());
    let mut all = calculation.table.records(&());
    while let Some(record) = all.next()? {
        if Some(record.row) == left_out {
            continue;
        }
        // A file that has grown since it was surveyed would pass the rows of the formulas.
        if tally.records == records {
            return Err(TableError::Changed);
        }
        let trouble = match rows.evaluate(record) {
            None if calculation.verifies => rows.verify(record, &())?,
            trouble => trouble,
        };
        writer.row(rows.values(), rows.notations())?;
        rest.total
            .iter_mut()
            .for_each(|total| total.add(rows.values()));
        tally.count(record.row, trouble.as_ref());
        pass.written(tally.records)?;
    }
    rows.clear();
    for _ in tally.records..count {
        writer.row(rows.values(), rows.notations())?;
        pass.written(records)?;
    }
    let watcher = &Within(pass.watcher, pass.progress(records * (WRITING_WEIGHT + 1)));
    writer.finish(rest.with(&rest.evaluate(watcher)?))?;
    Ok(WrittenWorkbook {
        tally,
        formulas,
        note,
    })
}

/// The row of the table's own total, if that would be counted twice, and what to say about it.
fn own_total(
    calculation: &Calculation,
    options: &WorkbookOptions,
    watcher: &dyn Watcher,
) -> Result<(Option<u64>, Option<Message>), TableError> {
    let Some(row) = calculation.survey.total_row.filter(|_| options.total) else {
        return Ok((None, None));
    };
    let note = super::total::total(calculation, watcher, |_, _| {})?.note;
    let is_left_out = note == Some(message!(table_total_row_left_out, row));
    Ok((is_left_out.then_some(row), note))
}

fn survey(calculation: &Calculation, pass: &Pass) -> Result<(Fields, Samples), TableError> {
    let (mut fields, mut samples) = (Fields::new(calculation), Samples::new(calculation));
    let (mut records, mut values) = (calculation.table.records(&()), Vec::new());
    for done in 0.. {
        let Some(record) = records.next()? else { break };
        fields.weigh(calculation, record);
        if calculation.values(record, &mut values).is_ok() {
            samples.weigh(&values);
        }
        if done % 1024 == 0 {
            pass.surveyed(done)?;
        }
    }
    Ok((fields, samples))
}

/// The sheets after the first: the notes, and the total if there is one.
struct Rest {
    book: Book,
    total: Option<Total>,
}

impl Rest {
    fn plan(
        calculation: &Calculation,
        row: &mut Row,
        options: &WorkbookOptions,
        watcher: &dyn Watcher,
    ) -> Result<Self, RowError> {
        let (request, expression) = (&calculation.options.request, list::expression(calculation));
        let (mut title, mut notes) = (
            Message::verbatim(&expression),
            list::notes(calculation, row, options.spare),
        );
        let total = match options.total {
            false => None,
            true => {
                title = message!(list_total_of, expression);
                notes.push(message!(list_notes_total));
                let (name, field) = (list::name(calculation), calculation.survey.columns[0].index);
                let title = title.text(request.language);
                Some(Total::plan(
                    row,
                    (name.as_str(), field),
                    &title,
                    request,
                    watcher,
                )?)
            }
        };
        let empty = || Book::of_sheet(Sheet::new(list::name(calculation)));
        let mut book = total
            .as_ref()
            .map_or_else(empty, |total| total.book.clone());
        (book.title, book.notes) = (title, Message::joined(notes, Message::verbatim("\n\n")));
        Ok(Self { book, total })
    }

    fn evaluate(&self, watcher: &dyn Watcher) -> Result<Values, RowError> {
        match &self.total {
            Some(total) => total.evaluate(watcher),
            None => Ok(engine::evaluate(
                Arc::new(self.book.clone()),
                &Settings::default(),
                watcher,
            )?),
        }
    }

    fn with<'a>(&'a self, values: &'a Values) -> Summary<'a> {
        Summary {
            book: &self.book,
            values,
        }
    }
}
