//! OpenDocument spreadsheets, as a stream. calamine would fill the whole rectangle between two
//! far-apart cells, which takes gigabytes.

use std::collections::HashSet;
use std::io::Read;

use zip::ZipArchive;

use super::error::damaged;
use super::format::OpenFile;
use super::gather::Gatherer;
use super::limits::MAX_CELLS;
use super::names::Name;
use super::open_formula::translate;
use super::xml::{Element, Node, Xml};
use super::{ReadError, excel};
use crate::formula::{Pos, Value};

/// As many spaces as a cell of Excel holds.
const MAX_SPACES: usize = 32_767;

pub(super) fn read(file: OpenFile, gatherer: &mut Gatherer) -> Result<Vec<Name>, ReadError> {
    let mut zip = ZipArchive::new(file).map_err(damaged)?;
    let mut xml = Xml::new(zip.by_name("content.xml").map_err(damaged)?);
    let (mut style, mut hidden_styles) = (None, HashSet::new());
    let (mut sheet, mut row, mut names) = (None, 0u32, Vec::new());
    while let Some(node) = xml.next()? {
        match node {
            Node::Start(tag) if tag.is("style") => style = tag.get("style:name"),
            Node::Start(tag) if tag.is("table-properties") => {
                let hidden = tag.get("table:display").is_some_and(|is| is == "false");
                hidden_styles.extend(style.take().filter(|_| hidden));
            }
            // Drawings and links have tables of their own.
            Node::Start(tag) if tag.is("shapes") || tag.is("dde-links") => drop(xml.text()?),
            Node::Start(tag) if tag.is("table") => {
                let name = tag.get("table:name").unwrap_or_default();
                let style = tag.get("table:style-name").unwrap_or_default();
                gatherer.begin(&name, hidden_styles.contains(&style));
                (sheet, row) = (Some(name), 0);
            }
            Node::End(tag) if tag == "table" => sheet = None,
            Node::Start(tag) if tag.is("table-row") && sheet.is_some() => {
                let rows = tag.number("table:number-rows-repeated").unwrap_or(1);
                let end = row.saturating_add(rows);
                gather(&read_row(&mut xml)?, row..end, gatherer)?;
                row = end;
            }
            Node::Start(tag) if tag.is("named-range") || tag.is("named-expression") => {
                let range = tag.get("table:cell-range-address");
                let text = range.map(|range| format!("[{range}]"));
                names.push(Name {
                    name: tag.get("table:name").unwrap_or_default(),
                    sheet: sheet.clone(),
                    text: translate(&text.or(tag.get("table:expression")).unwrap_or_default()),
                });
            }
            _ => {}
        }
    }
    Ok(names)
}

/// Equal cells side by side.
struct Run {
    columns: std::ops::Range<u32>,
    formula: Option<String>,
    value: Value,
}

fn gather(
    runs: &[Run],
    rows: std::ops::Range<u32>,
    gatherer: &mut Gatherer,
) -> Result<(), ReadError> {
    let width: u64 = runs.iter().map(|run| run.columns.len() as u64).sum();
    if width.saturating_mul(u64::from(rows.end - rows.start)) > MAX_CELLS {
        return Err(ReadError::TooManyCells);
    }
    for row in rows.take_while(|_| width > 0) {
        for run in runs {
            for pos in run.columns.clone().map(|col| Pos::new(row, col)) {
                let parsed = run.formula.as_ref().map(|text| gatherer.parse(text, pos));
                gatherer.cell(pos, parsed.transpose()?, run.value.clone())?;
            }
        }
    }
    Ok(())
}

/// The cells of the row that has just begun, without the empty ones.
fn read_row(xml: &mut Xml<impl Read>) -> Result<Vec<Run>, ReadError> {
    let (depth, mut runs, mut col) = (xml.depth(), Vec::new(), 0u32);
    while let Some(node) = xml.within(depth)? {
        let Node::Start(tag) = node else { continue };
        let repeats = tag.number("table:number-columns-repeated").unwrap_or(1);
        let columns = col..col.saturating_add(repeats);
        col = columns.end;
        let mut formula = tag.get("table:formula").map(|text| translate(&text));
        if tag.get("table:number-matrix-rows-spanned").is_some() {
            formula = formula.map(|text| format!("{{{text}}}"));
        }
        let value = value(&tag, shown(xml)?);
        if formula.is_some() || value != Value::Blank {
            runs.push(Run {
                columns,
                formula,
                value,
            });
        }
    }
    Ok(runs)
}

fn value(cell: &Element, shown: String) -> Value {
    let is_error = |attribute| cell.get(attribute).is_some_and(|kind| kind == "error");
    if is_error("calcext:value-type") || is_error("office:value-type") {
        return excel::error(&shown);
    }
    let stated = match cell.get("office:value-type").as_deref() {
        None => return Value::Blank,
        Some("string") => cell.get("office:string-value").map(Value::from),
        Some("date") => cell.get("office:date-value").map(|iso| excel::date(&iso)),
        Some("boolean") => (cell.get("office:boolean-value"))
            .map(|truth| Value::Bool(truth.eq_ignore_ascii_case("true"))),
        Some(_) => (cell.get("office:value")).and_then(|n| n.parse().ok().map(excel::number)),
    };
    stated.unwrap_or_else(|| shown.into())
}

/// The text of the cell that has just begun, without its comments and drawings.
fn shown(xml: &mut Xml<impl Read>) -> Result<String, ReadError> {
    let (depth, mut text, mut paragraphs) = (xml.depth(), String::new(), 0);
    while let Some(node) = xml.within(depth)? {
        match node {
            Node::Start(tag) if xml.depth() == depth + 1 && !tag.is("p") => drop(xml.text()?),
            Node::Start(tag) if tag.is("p") => {
                text.extend((paragraphs > 0).then_some('\n'));
                paragraphs += 1;
            }
            Node::Start(tag) if tag.is("s") => {
                let spaces = tag.number("text:c").unwrap_or(1) as usize;
                text += &" ".repeat(spaces.min(MAX_SPACES.saturating_sub(text.len())));
            }
            Node::Start(tag) if tag.is("tab") => text.push('\t'),
            Node::Start(tag) if tag.is("line-break") => text.push('\n'),
            Node::Text(part) if xml.depth() > depth => text.push_str(&part),
            _ => {}
        }
    }
    Ok(text)
}
