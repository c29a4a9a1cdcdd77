//! Writes the cells of one worksheet in reading order, as streaming needs them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rust_xlsxwriter::{Format, Worksheet, XlsxError};

use super::WriteError;
use super::front::Front;
use super::kept::Kept;
use super::package::{NO_FORMULA, marked_text};
use super::print::ROW_HEIGHT;
use super::progress::Meter;
use super::style::{Formats, Look};
use super::widths::Column;
use crate::formula::{CellError, Formula, Pos, Rect, Value};
use crate::sheet::{Address, Book, Content, Fill};
use crate::xlsx::ValueReader;
use crate::xlsx::limits::value_fits;

/// What was learnt from writing the cells.
#[derive(Default)]
pub(super) struct Learnt {
    pub(super) columns: Vec<Column>,
    /// Of all the rows, in points.
    pub(super) height: f64,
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
    let (width, rows) = cells
        .extent()
        .map_or((0, 0), |all| (all.width(), all.height()));
    let front = (sheet == 0).then(|| Front::of(book));
    let mut columns = vec![Column::default(); width as usize];
    if let Some(Front { widths, .. }) = &front {
        columns.resize(columns.len().max(widths.len()), Column::default());
        (columns.iter_mut().zip(widths)).for_each(|(column, &own)| column.least = Some(own));
    }
    let mut writer = Writer {
        worksheet,
        formats: Formats::default(),
        run: None,
        learnt: Learnt {
            columns,
            height: f64::from(rows) * ROW_HEIGHT,
            // The heights of its rows become first guesses.
            marked: front.is_some(),
        },
        front,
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
    writer.learnt.height = writer
        .front
        .map_or(writer.learnt.height, |front| front.height());
    Ok(writer.learnt)
}

struct Writer<'a> {
    worksheet: &'a mut Worksheet,
    formats: Formats,
    front: Option<Front<'a>>,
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
        let part = match &mut self.front {
            Some(front) => Some(front.place(self.worksheet, fill, at, value)?),
            None => None,
        };
        let look = Look::of(fill, value, part);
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
pub(super) fn result(value: &Value) -> String {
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
