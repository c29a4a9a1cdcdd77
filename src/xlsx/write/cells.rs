//! Writes the cells of one worksheet in reading order, as streaming needs them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rust_xlsxwriter::{Format, Worksheet, XlsxError};

use super::WriteError;
use super::kept::Kept;
use super::package::{NO_FORMULA, marked_text};
use super::progress::Meter;
use super::style::{Formats, Look};
use super::widths::{Column, least_width};
use crate::formula::{CellError, Formula, Pos, Rect, Value};
use crate::sheet::{Address, Book, Content, Fill, Sheet};
use crate::xlsx::ValueReader;
use crate::xlsx::limits::value_fits;

/// In points: a line of text, and the tallest row that Excel allows.
const LINE_HEIGHT: f64 = 15.0;
const MOST_HEIGHT: f64 = 409.0;

/// What was learnt from writing the cells.
#[derive(Default)]
pub(super) struct Learnt {
    pub(super) columns: Vec<Column>,
    /// Whether the worksheet has something to be taken out as it is packed.
    pub(super) marked: bool,
}

pub(super) fn write(
    worksheet: &mut Worksheet,
    book: &Book,
    sheet: usize,
    mut results: ValueReader,
    meter: &mut Meter,
) -> Result<Learnt, WriteError> {
    let cells = &book.sheets[sheet];
    let columns = cells.extent().map_or(0, |all| all.width() as usize);
    let mut writer = Writer {
        worksheet,
        formats: Formats::default(),
        cover: (sheet == 0).then_some(cells),
        tallest: (0, 1),
        run: None,
        learnt: Learnt {
            columns: vec![Column::default(); columns],
            marked: false,
        },
    };
    let kept = Kept::of(cells);
    let fills: Vec<&Fill> = cells.fills().collect();
    let start = |(index, fill): (usize, &&Fill)| Reverse((fill.region.rect().first(), index));
    let mut rows: BinaryHeap<_> = fills.iter().enumerate().map(start).collect();
    while let Some(Reverse((first, index))) = rows.pop() {
        let (fill, rect) = (fills[index], fills[index].region.rect());
        let formula = kept.formula(fill);
        for pos in (rect.left..=rect.right).map(|col| Pos::new(first.row, col)) {
            let value = match &fill.content {
                Content::Formula(_) => results.get(pos),
                Content::Value(value) | Content::Stored { value, .. } => value,
            };
            value_fits(value, || book.label(Address { sheet, pos }))?;
            writer.cell(fill, formula, pos, value)?;
        }
        writer.end_run()?;
        if first.row < rect.bottom {
            let next = Pos::new(first.row + fill.region.period(), first.col);
            rows.push(Reverse((next, index)));
        }
        meter.advance(rect.width().into())?;
    }
    Ok(writer.learnt)
}

struct Writer<'a> {
    worksheet: &'a mut Worksheet,
    formats: Formats,
    /// The sheet, if it is the first, where long text wraps.
    cover: Option<&'a Sheet>,
    /// The row in hand, and the most lines in one of its cells.
    tallest: (u32, usize),
    /// Formulas side by side that look alike and are yet to be given their format. Finding a format
    /// for each cell would take a sixth of the time.
    run: Option<(Look, Rect)>,
    learnt: Learnt,
}

impl Writer<'_> {
    fn cell(
        &mut self,
        fill: &Fill,
        formula: Option<&Formula>,
        at: Pos,
        value: &Value,
    ) -> Result<(), XlsxError> {
        self.learnt.columns[at.col as usize].make_room(fill, value);
        let look = Look::of(fill, at, value, self.cover.is_some());
        if let (Some(cover), Some(text)) = (self.cover, value.as_text()) {
            self.make_tall(at.row, look.lines(text, least_width(cover, at.col)))?;
        }
        let (row, col) = (at.row, at.col as u16);
        let array = formula.and_then(|formula| formula.array_cells(at));
        let text = match (formula, value) {
            (Some(formula), _) if array.is_none_or(|cells| cells.first() == at) => {
                formula.stored_text(at)
            }
            // The other cells of an array hold only their results.
            (Some(_), _) | (None, Value::Error(_)) => NO_FORMULA.to_owned(),
            (None, Value::Text(text)) if text.is_empty() => NO_FORMULA.to_owned(),
            (None, _) => return constant(self.worksheet, at, value, self.formats.get(look)),
        };
        let marked = value.as_text().and_then(marked_text);
        self.learnt.marked |= marked.is_some() || text == NO_FORMULA;
        let result = marked.unwrap_or_else(|| result(value));
        let written = rust_xlsxwriter::Formula::new(text).set_result(result);
        match array.filter(|cells| cells.first() == at) {
            Some(all) => {
                self.worksheet
                    .write_array_formula(row, col, all.bottom, all.right as u16, written)
            }
            None => self.worksheet.write_formula(row, col, written),
        }?;
        match &mut self.run {
            Some((same, run)) if *same == look => run.right = at.col,
            _ => {
                self.end_run()?;
                self.run = Some((look, at.into()));
            }
        }
        Ok(())
    }

    fn end_run(&mut self) -> Result<(), XlsxError> {
        if let Some((look, run)) = self.run.take() {
            let (row, left, right) = (run.top, run.left as u16, run.right as u16);
            let format = self.formats.get(look);
            self.worksheet
                .set_range_format(row, left, row, right, format)?;
        }
        Ok(())
    }

    /// LibreOffice and previews do not fit a row to its wrapped text when they open a file.
    fn make_tall(&mut self, row: u32, lines: usize) -> Result<(), XlsxError> {
        if lines > 1 && (row, lines) > self.tallest {
            self.tallest = (row, lines);
            self.learnt.marked = true;
            let height = (lines as f64 * LINE_HEIGHT).min(MOST_HEIGHT);
            self.worksheet.set_row_height(row, height)?;
        }
        Ok(())
    }
}

fn constant(
    worksheet: &mut Worksheet,
    at: Pos,
    value: &Value,
    format: &Format,
) -> Result<(), XlsxError> {
    let (row, col) = (at.row, at.col as u16);
    match value {
        Value::Blank | Value::Error(_) => worksheet.write_blank(row, col, format),
        Value::Number(number) => worksheet.write_number_with_format(row, col, *number, format),
        Value::Text(text) => worksheet.write_string_with_format(row, col, &**text, format),
        Value::Bool(truth) => worksheet.write_boolean_with_format(row, col, *truth, format),
    }
    .map(drop)
}

/// A formula's value as the file stores it.
fn result(value: &Value) -> String {
    match *value {
        Value::Number(n) if n == (n as i64) as f64 && n.abs() < 1e15 => (n as i64).to_string(),
        // Every bit, where a cell would show 15 digits.
        Value::Number(number) => format!("{number:?}"),
        Value::Error(CellError::Cycle | CellError::Unsure) => {
            CellError::NotAvailable.text().to_owned()
        }
        _ => value.to_string(),
    }
}
