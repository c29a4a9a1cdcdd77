//! OpenDocument spreadsheets, as a stream. calamine would fill the whole rectangle between two
//! far-apart cells, which takes gigabytes.

use std::collections::HashSet;
use std::io::Read;

use zip::ZipArchive;

use super::error::damaged;
use super::format::OpenFile;
use super::gather::Gatherer;
use super::limits::MAX_CELLS;
use super::look::Look;
use super::names::{Name, Properties};
use super::open_formula::translate;
use super::xml::{Element, Node, Xml};
use super::{ReadError, values};
use crate::formula::{Pos, Rect, Value};
use crate::words::message;
use crate::xlsx::limits::EXCEL_COLUMNS;

/// As many spaces as a cell of Excel holds.
const MAX_SPACES: usize = 32_767;

pub(super) fn read(file: OpenFile, gatherer: &mut Gatherer) -> Result<Properties, ReadError> {
    let mut zip = ZipArchive::new(file).map_err(damaged)?;
    let macros = zip.index_for_name("Basic/script-lc.xml").is_some();
    let mut properties = Properties {
        macros,
        ..Properties::default()
    };
    let mut xml = Xml::new(zip.by_name("content.xml").map_err(damaged)?);
    let (mut style, mut hidden_styles) = (String::new(), HashSet::new());
    // The sheet in hand, with the depth of its element.
    let (mut sheet, mut row, mut day_0) = (None::<(String, usize)>, 0u32, 0.0);
    while let Some(tag) = xml.element()? {
        sheet.take_if(|(_, depth)| xml.depth() <= *depth);
        if tag.is("table-row") && sheet.is_some() {
            let end = row.saturating_add(tag.number("table:number-rows-repeated").unwrap_or(1));
            gather(&read_row(&mut xml, day_0)?, row..end, gatherer)?;
            row = end;
        } else if tag.is("style") {
            style = tag.text("style:name");
        } else if tag.is("table-properties") && tag.switch("table:display") == Some(false) {
            hidden_styles.insert(std::mem::take(&mut style));
        } else if tag.is("shapes") || tag.is("dde-links") {
            // Drawings and links have tables of their own.
            xml.text()?;
        } else if tag.is("table") {
            let (name, style) = (tag.text("table:name"), tag.get("table:style-name"));
            gatherer.begin(
                &name,
                style.is_some_and(|style| hidden_styles.contains(&*style)),
            )?;
            (sheet, row) = (Some((name, xml.depth())), 0);
        } else if tag.is("named-range") || tag.is("named-expression") {
            let range = tag
                .get("table:cell-range-address")
                .map(|range| format!("[{range}]"));
            properties.add_name(Name {
                name: tag.text("table:name"),
                sheet: sheet.clone().map(|(name, _)| name),
                text: translate(&range.unwrap_or_else(|| tag.text("table:expression"))),
            })?;
        } else if tag.is("null-date") && !gatherer.wants_values() {
            day_0 = values::days(&tag.text("table:date-value")).unwrap_or(0.0);
            properties.other_dates = day_0 != 0.0;
        } else if tag.is("calculation-settings") {
            properties.rounds_as_shown = tag.switch("table:precision-as-shown") == Some(true);
        } else if tag.is("iteration") {
            properties.iterates = tag.text("table:status") == "enable";
        }
    }
    Ok(properties)
}

/// Equal cells side by side.
struct Run {
    columns: std::ops::Range<u32>,
    formula: Option<String>,
    /// How far down and to the right an array formula reaches.
    array: Option<(u32, u32)>,
    value: Value,
    look: Look,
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
    gatherer.tick()?;
    for row in rows.take_while(|_| width > 0) {
        for run in runs {
            for pos in run.columns.clone().map(|col| Pos::new(row, col)) {
                let parsed = run.formula.as_ref().map(|text| match run.array {
                    None => gatherer.parse(text, pos),
                    Some((down, right)) => {
                        let last =
                            Pos::new(row.saturating_add(down), pos.col.saturating_add(right));
                        gatherer.parse_array(text, Rect::new(pos, last))
                    }
                });
                gatherer.look = run.look;
                gatherer.cell(pos, parsed.transpose()?, run.value.clone())?;
            }
        }
    }
    Ok(())
}

/// The cells of the row that has just begun, without the empty ones.
fn read_row(xml: &mut Xml<impl Read>, day_0: f64) -> Result<Vec<Run>, ReadError> {
    let (depth, mut runs, mut col) = (xml.depth(), Vec::new(), 0u32);
    while let Some(node) = xml.within(depth)? {
        let Node::Start(tag) = node else { continue };
        let repeats = tag.number("table:number-columns-repeated").unwrap_or(1);
        let columns = col..col.saturating_add(repeats);
        col = columns.end;
        let formula = tag.get("table:formula").map(|text| translate(&text));
        let span = |axis| tag.number(axis).map(|count| count.max(1) - 1);
        let array = span("table:number-matrix-rows-spanned").map(|down| {
            (
                down,
                span("table:number-matrix-columns-spanned").unwrap_or(0),
            )
        });
        let shown = shown(xml)?;
        let look = Look::of_text(&tag.get("office:value-type").unwrap_or_default(), &shown);
        let value = value(&tag, shown, day_0);
        if !columns.is_empty() && (formula.is_some() || value != Value::Blank) {
            if columns.end > EXCEL_COLUMNS {
                return Err(ReadError::Damaged(message!(read_past_last_cell)));
            }
            runs.push(Run {
                columns,
                formula,
                array,
                value,
                look,
            });
        }
    }
    Ok(runs)
}

/// `day_0` is the file's own, in the usual count of days.
fn value(cell: &Element, shown: String, day_0: f64) -> Value {
    let is_error = |attribute| cell.get(attribute).is_some_and(|kind| kind == "error");
    if is_error("calcext:value-type") || is_error("office:value-type") {
        return values::error(&shown);
    }
    let number = match cell.get("office:value-type").as_deref() {
        None if shown.is_empty() => return Value::Blank,
        None | Some("string") => {
            return cell
                .get("office:string-value")
                .map_or(shown, String::from)
                .into();
        }
        Some("boolean") => return Value::Bool(cell.switch("office:boolean-value") == Some(true)),
        Some("date") => values::days(&cell.text("office:date-value")).map(|days| days - day_0),
        Some("time") => values::duration(&cell.text("office:time-value")),
        Some(_) => cell
            .get("office:value")
            .and_then(|number| number.parse().ok()),
    };
    number.map_or_else(|| shown.into(), values::number)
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
