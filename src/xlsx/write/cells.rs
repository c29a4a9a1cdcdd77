//! Writes the cells of one worksheet in reading order, as streaming needs them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rust_xlsxwriter::{Format, Worksheet, XlsxError};

use super::package::marked_text;
use super::style::{Formats, Look};
use super::{Meter, WriteError, page};
use crate::formula::{CellError, Formula, Pos, Rect, Value};
use crate::sheet::{Address, Book, Content, Fill, Role, Sheet};
use crate::xlsx::Bands;
use crate::xlsx::limits::value_fits;

/// A longer text in a grid is cut off by its neighbour, rather than widening the column.
const WIDEST_TEXT: usize = 40;
/// In points: a line of text, and the tallest row that Excel allows.
const LINE_HEIGHT: f64 = 15.0;
const MOST_HEIGHT: f64 = 409.0;

/// What was learnt from writing the cells.
#[derive(Default)]
pub(super) struct Laid {
    pub(super) columns: Vec<Column>,
    /// Whether the worksheet has something to be taken out as it is packed.
    pub(super) marked: bool,
}

/// The most characters that a cell of the column shows.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub(super) number: usize,
    pub(super) text: usize,
}

pub(super) fn write(
    worksheet: &mut Worksheet,
    book: &Book,
    sheet: usize,
    mut results: Bands,
    meter: &mut Meter,
) -> Result<Laid, WriteError> {
    let cells = &book.sheets[sheet];
    let columns = cells.extent().map_or(0, |all| all.width() as usize);
    let mut writer = Writer {
        worksheet,
        formats: Formats::default(),
        front: (sheet == 0).then_some(cells),
        tallest: (0, 1),
        run: None,
        laid: Laid {
            columns: vec![Column::default(); columns],
            marked: false,
        },
    };
    let fills: Vec<&Fill> = cells.fills().collect();
    let start = |(index, fill): (usize, &&Fill)| Reverse((fill.region.rect().first(), index));
    let mut rows: BinaryHeap<_> = fills.iter().enumerate().map(start).collect();
    while let Some(Reverse((first, index))) = rows.pop() {
        let (fill, rect) = (fills[index], fills[index].region.rect());
        for pos in (rect.left..=rect.right).map(|col| Pos::new(first.row, col)) {
            let value = match &fill.content {
                Content::Formula(_) => results.get(pos),
                Content::Value(value) | Content::Stored { value, .. } => value,
            };
            value_fits(value, || book.label(Address { sheet, pos }))?;
            writer.cell(fill, pos, value)?;
        }
        writer.end_run()?;
        if first.row < rect.bottom {
            let next = Pos::new(first.row + fill.region.period(), first.col);
            rows.push(Reverse((next, index)));
        }
        meter.advance(rect.width().into())?;
    }
    Ok(writer.laid)
}

struct Writer<'a> {
    worksheet: &'a mut Worksheet,
    formats: Formats,
    /// The sheet, if it is the first, where long text wraps.
    front: Option<&'a Sheet>,
    /// The row in hand, and the most lines in one of its cells.
    tallest: (u32, usize),
    /// Formulas side by side that look alike and are yet to be given their format. Finding a format
    /// for each cell would take a sixth of the time.
    run: Option<(Look, Rect)>,
    laid: Laid,
}

impl Writer<'_> {
    fn cell(&mut self, fill: &Fill, at: Pos, value: &Value) -> Result<(), XlsxError> {
        self.laid.columns[at.col as usize].make_room(fill, value);
        let look = Look::of(fill, at, value, self.front.is_some());
        if let (Some(front), Some(text)) = (self.front, value.as_text()) {
            self.make_tall(at.row, look.lines(text, page::least_width(front, at.col)))?;
        }
        let formula = match &fill.content {
            Content::Formula(formula) => formula.print(at),
            Content::Stored { formula, .. } if stands_alone(formula, at) => formula.to_string(),
            _ => return constant(self.worksheet, at, value, self.formats.get(look)),
        };
        let marked = value.as_text().and_then(marked_text);
        self.laid.marked |= marked.is_some();
        let result = marked.unwrap_or_else(|| result(value));
        let formula = rust_xlsxwriter::Formula::new(formula).set_result(result);
        self.worksheet
            .write_formula(at.row, at.col as u16, formula)?;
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
        if let Some((
            look,
            Rect {
                top, left, right, ..
            },
        )) = self.run.take()
        {
            let format = self.formats.get(look);
            self.worksheet
                .set_range_format(top, left as u16, top, right as u16, format)?;
        }
        Ok(())
    }

    /// LibreOffice and previews do not fit a row to its wrapped text when they open a file.
    fn make_tall(&mut self, row: u32, lines: usize) -> Result<(), XlsxError> {
        if lines > 1 && (row, lines) > self.tallest {
            self.tallest = (row, lines);
            self.laid.marked = true;
            let height = (lines as f64 * LINE_HEIGHT).min(MOST_HEIGHT);
            self.worksheet.set_row_height(row, height)?;
        }
        Ok(())
    }
}

/// Whether a formula that the engine could not evaluate lacks nothing but a function. The others
/// need a table, a link or an array that this workbook does not have.
fn stands_alone(formula: &str, at: Pos) -> bool {
    Formula::parse(formula, at).is_ok_and(|formula| formula.unknown_function().is_some())
}

fn constant(
    worksheet: &mut Worksheet,
    at: Pos,
    value: &Value,
    format: &Format,
) -> Result<(), XlsxError> {
    let (row, col) = (at.row, at.col as u16);
    match value {
        Value::Blank => worksheet.write_blank(row, col, format),
        Value::Number(number) => worksheet.write_number_with_format(row, col, *number, format),
        Value::Text(text) => worksheet.write_string_with_format(row, col, &**text, format),
        Value::Bool(truth) => worksheet.write_boolean_with_format(row, col, *truth, format),
        Value::Error(_) => {
            let formula = rust_xlsxwriter::Formula::new(result(value)).set_result(result(value));
            worksheet.write_formula_with_format(row, col, formula, format)
        }
    }
    .map(drop)
}

/// A formula's value as the file stores it.
fn result(value: &Value) -> String {
    match *value {
        Value::Number(n) if n == (n as i64) as f64 && n.abs() < 1e15 => (n as i64).to_string(),
        // Every bit, where a cell would show 15 digits.
        Value::Number(number) => format!("{number:?}"),
        Value::Error(CellError::Cycle) => CellError::NotAvailable.text().to_owned(),
        _ => value.to_string(),
    }
}

impl Column {
    fn make_room(&mut self, fill: &Fill, value: &Value) {
        let pad = usize::from(fill.pad);
        match value {
            Value::Text(_) if matches!(fill.role, Role::Heading | Role::Note) => {}
            Value::Text(text) => {
                let width = unicode_width::UnicodeWidthStr::width(&**text);
                self.text = self.text.max(width.min(WIDEST_TEXT));
            }
            &Value::Number(n) if n >= 0.0 && n == (n as u64) as f64 => {
                let digits = (n as u64).max(1).ilog10() as usize + 1;
                self.number = self.number.max(digits).max(pad);
            }
            other => self.number = self.number.max(other.to_string().len()).max(pad),
        }
    }
}
