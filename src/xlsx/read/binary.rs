//! Excel's binary formats, .xls and .xlsb, through calamine.

use std::collections::BTreeMap;

use calamine::{
    Data, DataRef, ExcelDateTime, ExcelDateTimeType, Reader, Sheet, SheetType, SheetVisible, Xls,
    XlsError, XlsOptions, Xlsb,
};

use super::ReadError;
use super::error::damaged;
use super::format::OpenFile;
use super::gather::{Gatherer, Parsed};
use super::look::Look;
use super::names::{Name, Properties};
use super::values::{error, number, usual_days};
use crate::formula::{Pos, Value};

/// calamine keeps an .xls sheet as a full rectangle, at 32 bytes a cell.
const MAX_XLS_CELLS: usize = 2_000_000;

pub(super) fn xlsb(file: OpenFile, gatherer: &mut Gatherer) -> Result<Properties, ReadError> {
    let mut workbook = Xlsb::new(file).map_err(|_| ReadError::Binary)?;
    for sheet in worksheets(&workbook) {
        let mut cells = Cells::new();
        let mut values = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        while let Some(cell) = values.next_cell().map_err(damaged)? {
            cells.entry(cell.get_position()).or_default().0 =
                value(cell.get_value().clone(), gatherer);
            if cells.len() > MAX_XLS_CELLS {
                return Err(ReadError::Binary);
            }
        }
        drop(values);
        if gatherer.wants_values() {
            gather_binary(&sheet, cells, gatherer)?;
            continue;
        }
        let mut formulas = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        for cell in formulas.formulas().map_err(|_| ReadError::Binary)? {
            cells.entry(cell.get_position()).or_default().1 = cell.get_value().clone();
        }
        gather_binary(&sheet, cells, gatherer)?;
    }
    Ok(properties(&workbook))
}

pub(super) fn xls(file: OpenFile, gatherer: &mut Gatherer) -> Result<Properties, ReadError> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_XLS_CELLS;
    let mut workbook = Xls::new_with_options(file, options).map_err(|error| match error {
        XlsError::Password => ReadError::Password,
        XlsError::Io(_) | XlsError::Cfb(_) => damaged(error),
        _ => ReadError::Binary,
    })?;
    for sheet in worksheets(&workbook) {
        let mut cells = Cells::new();
        let place = |start: Option<(u32, u32)>, row, col| {
            let (top, left) = start.unwrap_or_default();
            (top + row as u32, left + col as u32)
        };
        let values = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        for (row, col, data) in values.used_cells() {
            cells.entry(place(values.start(), row, col)).or_default().0 =
                owned(data.clone(), gatherer);
        }
        let formulas = workbook.worksheet_formula(&sheet.name).map_err(damaged)?;
        for (row, col, text) in formulas.used_cells() {
            cells
                .entry(place(formulas.start(), row, col))
                .or_default()
                .1 = text.clone();
        }
        gather_binary(&sheet, cells, gatherer)?;
    }
    Ok(properties(&workbook))
}

/// The value with its look, and the formula, at each row and column.
type Cells = BTreeMap<(u32, u32), ((Value, Look), String)>;

/// calamine rebuilds these formulas from tokens. One that it garbles would be checked wrongly.
fn gather_binary(sheet: &Sheet, cells: Cells, gatherer: &mut Gatherer) -> Result<(), ReadError> {
    gatherer.begin(&sheet.name, sheet.visible != SheetVisible::Visible)?;
    for ((row, col), ((value, look), text)) in cells {
        gatherer.look = look;
        let pos = Pos::new(row, col);
        let parsed = (!text.is_empty()).then(|| gatherer.parse(&text, pos));
        match parsed.transpose()? {
            Some(Parsed::Unreadable(_)) => return Err(ReadError::Binary),
            // Such a function's name is lost, and this stands in its place.
            Some(Parsed::Formula(_)) if text.contains("User(") => return Err(ReadError::Binary),
            parsed => gatherer.cell(pos, parsed, value)?,
        }
    }
    Ok(())
}

fn worksheets<'a>(workbook: &impl Reader<OpenFile<'a>>) -> Vec<Sheet> {
    let all = workbook.sheets_metadata().iter();
    let cells = all.filter(|sheet| sheet.typ == SheetType::WorkSheet);
    cells.cloned().collect()
}

fn properties<'a>(workbook: &impl Reader<OpenFile<'a>>) -> Properties {
    let name = |(name, text): &(String, String)| Name {
        name: name.clone(),
        sheet: None,
        text: text.clone(),
    };
    Properties {
        names: workbook.defined_names().iter().map(name).collect(),
        hides_arrays: true,
        ..Properties::default()
    }
}

fn value(data: DataRef, gatherer: &Gatherer) -> (Value, Look) {
    match data {
        DataRef::SharedString(text) => (text.into(), Look::Plain),
        other => owned(other.into(), gatherer),
    }
}

fn owned(data: Data, gatherer: &Gatherer) -> (Value, Look) {
    let value = match data {
        Data::DateTime(date) if gatherer.wants_values() => {
            // Only the year of a day shows which day the workbook counts from.
            let usual = ExcelDateTime::new(date.as_f64(), ExcelDateTimeType::DateTime, false);
            let from_1904 = date.to_ymd_hms_milli().0 != usual.to_ymd_hms_milli().0;
            return (usual_days(date.as_f64(), from_1904), Look::Date);
        }
        Data::Int(number) => (number as f64).into(),
        Data::Float(n) => number(n),
        Data::DateTime(date) => number(date.as_f64()),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => text.into(),
        Data::Bool(truth) => Value::Bool(truth),
        Data::Error(cause) => error(&cause.to_string()),
        Data::Empty => Value::Blank,
    };
    (value, Look::Plain)
}
