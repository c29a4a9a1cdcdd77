//! Excel's formats, through calamine.

use std::collections::{BTreeMap, HashMap};
use std::io::Seek;

use calamine::{
    Data, DataRef, Reader, Sheet, SheetType, SheetVisible, Xls, XlsError, XlsOptions, Xlsb, Xlsx,
    XlsxFormulaMetadata as Metadata,
};
use rust_xlsxwriter::ExcelDateTime;
use zip::ZipArchive;

use super::ReadError;
use super::error::damaged;
use super::format::OpenFile;
use super::gather::{Gatherer, Parsed};
use super::names::Name;
use super::xml::{Node, Xml};
use crate::formula::{CellError, Pos, Value};
use crate::words::message;

/// calamine keeps an .xls sheet as a full rectangle, at 32 bytes a cell.
const MAX_XLS_CELLS: usize = 2_000_000;

pub(super) fn xlsx(mut file: OpenFile, gatherer: &mut Gatherer) -> Result<Vec<Name>, ReadError> {
    let scoped = scoped_names(&mut file)?;
    file.rewind()?;
    let mut workbook = Xlsx::new(file).map_err(damaged)?;
    for sheet in worksheets(&workbook) {
        let cells = workbook.worksheet_cells_reader(&sheet.name);
        let mut cells = cells.map_err(damaged)?;
        gatherer.begin(&sheet.name, sheet.visible != SheetVisible::Visible);
        gatherer.expect(cells.dimensions().len());
        // calamine would shift a shared formula from the corner of its range, not from its cell.
        let mut shared: HashMap<usize, Parsed> = HashMap::new();
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
            let (pos, value) = (Pos::new(cell.pos.0, cell.pos.1), value(cell.value));
            let parsed = match cell.formula {
                None => None,
                Some(Metadata::Normal { formula }) => Some(gatherer.parse(&formula, pos)?),
                Some(Metadata::Shared {
                    shared_index,
                    formula,
                    ..
                }) if !formula.is_empty() => {
                    let parsed = gatherer.parse(&formula, pos)?;
                    shared.insert(shared_index, parsed.clone());
                    Some(parsed)
                }
                Some(copy) => {
                    let first = copy.shared_index().and_then(|index| shared.get(&index));
                    let lost = || ReadError::Damaged(message!(read_shared, cell = pos.to_string()));
                    Some(first.ok_or_else(lost)?.clone())
                }
            };
            gatherer.cell(pos, parsed, value)?;
        }
    }
    Ok(scoped.unwrap_or_else(|| names(&workbook)))
}

/// calamine does not say which names belong to one sheet, and copying a sheet makes such names.
fn scoped_names(file: &mut OpenFile) -> Result<Option<Vec<Name>>, ReadError> {
    let mut zip = ZipArchive::new(file).map_err(damaged)?;
    let Ok(part) = zip.by_name("xl/workbook.xml") else {
        return Ok(None);
    };
    let (mut xml, mut sheets, mut names) = (Xml::new(part), Vec::new(), Vec::new());
    while let Some(node) = xml.next()? {
        match node {
            Node::Start(tag) if tag.is("sheet") => sheets.push(tag.get("name")),
            Node::Start(tag) if tag.is("definedName") => names.push(Name {
                name: tag.get("name").unwrap_or_default(),
                sheet: (tag.number("localSheetId"))
                    .and_then(|index| sheets.get(index as usize)?.clone()),
                text: xml.text()?,
            }),
            _ => {}
        }
    }
    Ok(Some(names))
}

pub(super) fn xlsb(file: OpenFile, gatherer: &mut Gatherer) -> Result<Vec<Name>, ReadError> {
    let mut workbook = Xlsb::new(file).map_err(|_| ReadError::Binary)?;
    for sheet in worksheets(&workbook) {
        let mut cells = Cells::new();
        let mut values = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        while let Some(cell) = values.next_cell().map_err(damaged)? {
            cells.entry(cell.get_position()).or_default().0 = value(cell.get_value().clone());
            if cells.len() > MAX_XLS_CELLS {
                return Err(ReadError::Binary);
            }
        }
        drop(values);
        let mut formulas = workbook
            .worksheet_cells_reader(&sheet.name)
            .map_err(damaged)?;
        for cell in formulas.formulas().map_err(|_| ReadError::Binary)? {
            cells.entry(cell.get_position()).or_default().1 = cell.get_value().clone();
        }
        gather_binary(&sheet, cells, gatherer)?;
    }
    Ok(names(&workbook))
}

pub(super) fn xls(file: OpenFile, gatherer: &mut Gatherer) -> Result<Vec<Name>, ReadError> {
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
            cells.entry(place(values.start(), row, col)).or_default().0 = owned(data.clone());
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
    Ok(names(&workbook))
}

/// The value and the formula at each row and column.
type Cells = BTreeMap<(u32, u32), (Value, String)>;

/// calamine rebuilds these formulas from tokens. One that it garbles would be checked wrongly.
fn gather_binary(sheet: &Sheet, cells: Cells, gatherer: &mut Gatherer) -> Result<(), ReadError> {
    gatherer.begin(&sheet.name, sheet.visible != SheetVisible::Visible);
    for ((row, col), (value, text)) in cells {
        let pos = Pos::new(row, col);
        let parsed = (!text.is_empty()).then(|| gatherer.parse(&text, pos));
        match parsed.transpose()? {
            Some(Parsed::Unreadable(_)) => return Err(ReadError::Binary),
            // Such a function's name is lost, and this stands in its place.
            Some(_) if text.contains("User(") => return Err(ReadError::Binary),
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

fn names<'a>(workbook: &impl Reader<OpenFile<'a>>) -> Vec<Name> {
    let name = |(name, text): &(String, String)| Name {
        name: name.clone(),
        sheet: None,
        text: text.clone(),
    };
    workbook.defined_names().iter().map(name).collect()
}

fn value(data: DataRef) -> Value {
    match data {
        DataRef::SharedString(text) => text.into(),
        other => owned(other.into()),
    }
}

fn owned(data: Data) -> Value {
    match data {
        Data::Int(number) => (number as f64).into(),
        Data::Float(n) => number(n),
        Data::DateTime(date) => number(date.as_f64()),
        Data::DateTimeIso(text) | Data::DurationIso(text) => date(&text),
        Data::String(text) => text.into(),
        Data::Bool(truth) => Value::Bool(truth),
        Data::Error(cause) => error(&cause.to_string()),
        Data::Empty => Value::Blank,
    }
}

pub(super) fn number(number: f64) -> Value {
    match number.is_finite() {
        true => (number + 0.0).into(),
        false => Value::Error(CellError::Num),
    }
}

/// A date is a number of days to a formula.
pub(super) fn date(iso: &str) -> Value {
    ExcelDateTime::parse_from_str(iso).map_or_else(|_| iso.into(), |date| date.to_excel().into())
}

/// The errors that the engine does not tell apart count as `#VALUE!`.
pub(super) fn error(text: &str) -> Value {
    let known = CellError::WRITTEN.into_iter().find(|e| e.text() == text);
    Value::Error(known.unwrap_or(CellError::Value))
}
