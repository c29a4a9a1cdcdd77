//! .xlsx and .xlsm, as a stream. calamine would not say which formulas are array formulas or which
//! names belong to one sheet, and it refuses a zip whose headers disagree on a part's time.

use std::collections::HashMap;
use std::io::Read;
use std::sync::Arc;

use zip::ZipArchive;

use super::ReadError;
use super::error::damaged;
use super::format::OpenFile;
use super::gather::{Gatherer, Parsed};
use super::look::{self, Look};
use super::names::{Name, Properties};
use super::values::{self, DAYS_TO_1904, unescaped};
use super::xml::{Element, Node, Xml, is_true};
use crate::formula::{Pos, Rect, Value};
use crate::words::{message, shortened};

pub(super) fn read(file: OpenFile, gatherer: &mut Gatherer) -> Result<Properties, ReadError> {
    let mut package = Package::new(file)?;
    let main = of_kind(&package.links("")?, "/officeDocument");
    let main = main.unwrap_or_else(|| "xl/workbook.xml".into());
    let (sheets, mut properties) = workbook(package.part(&main)?)?;
    let links = package.links(&main)?;
    properties.macros = of_kind(&links, "/vbaProject").is_some();
    let texts = of_kind(&links, "/sharedStrings").unwrap_or_else(|| "xl/sharedstrings.xml".into());
    let texts = match package.parts.contains_key(&texts) {
        true => shared_texts(package.part(&texts)?)?,
        false => Vec::new(),
    };
    let looks = match of_kind(&links, "/styles").filter(|part| package.parts.contains_key(part)) {
        Some(part) if gatherer.wants_values() => look::of_styles(package.part(&part)?)?,
        _ => Vec::new(),
    };
    for sheet in sheets {
        // A chart, a dialog and a sheet of macros are listed too.
        let link = links.get(&*sheet.text(":id"));
        let Some(link) = link.filter(|link| link.kind.ends_with("/worksheet")) else {
            continue;
        };
        let hidden = sheet.get("state").is_some_and(|state| state != "visible");
        gatherer.begin(&unescaped(&sheet.text("name")), hidden)?;
        let mut cells = Cells {
            gatherer,
            texts: &texts,
            looks: &looks,
            dates_from_1904: properties.other_dates,
            shared: HashMap::new(),
        };
        cells.read(package.part(&link.part)?)?;
    }
    Ok(properties)
}

struct Package<'a> {
    zip: ZipArchive<OpenFile<'a>>,
    /// The parts not yet read, by name in lower case.
    parts: HashMap<String, usize>,
}

struct Link {
    kind: String,
    part: String,
}

type Links = HashMap<String, Link>;

fn of_kind(links: &Links, kind: &str) -> Option<String> {
    let parts = links.values().filter(|link| link.kind.ends_with(kind));
    parts.map(|link| link.part.clone()).min()
}

impl<'a> Package<'a> {
    fn new(file: OpenFile<'a>) -> Result<Self, ReadError> {
        let zip = ZipArchive::new(file).map_err(damaged)?;
        let named = |index| Some((part_name("", &zip.name_for_index(index)?.ok()?), index));
        let parts = (0..zip.len()).filter_map(named).collect();
        Ok(Self { zip, parts })
    }

    /// Each is given once, so that the limit on the unpacked size is a limit on the work.
    fn part(&mut self, name: &str) -> Result<Xml<impl Read>, ReadError> {
        let missing = || ReadError::Damaged(message!(read_no_part, part = shortened(name, 60)));
        let index = self.parts.remove(name).ok_or_else(missing)?;
        Ok(Xml::new(self.zip.by_index(index).map_err(damaged)?))
    }

    /// The parts that the part `from` refers to, by their ids.
    fn links(&mut self, from: &str) -> Result<Links, ReadError> {
        let (folder, file) = from.rsplit_once('/').unwrap_or(("", from));
        let (list, mut links) = (
            part_name(folder, &format!("_rels/{file}.rels")),
            Links::new(),
        );
        if self.parts.contains_key(&list) {
            let mut xml = self.part(&list)?;
            while let Some(tag) = xml.element()? {
                let (kind, part) = (tag.text("Type"), part_name(folder, &tag.text("Target")));
                links.insert(tag.text("Id"), Link { kind, part });
            }
        }
        Ok(links)
    }
}

/// Programs differ in letter case and in slashes, and some begin at the root.
fn part_name(folder: &str, target: &str) -> String {
    let folder = if target.starts_with(['/', '\\']) {
        ""
    } else {
        folder
    };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            step => steps.push(step),
        }
    }
    steps.join("/").to_lowercase()
}

/// The list of sheets, and the rest that the main part says.
fn workbook(mut xml: Xml<impl Read>) -> Result<(Vec<Element>, Properties), ReadError> {
    let (mut sheets, mut properties) = (Vec::<Element>::new(), Properties::default());
    while let Some(tag) = xml.element()? {
        if tag.is("definedName") {
            let own = tag
                .number("localSheetId")
                .and_then(|index| sheets.get(index as usize));
            properties.add_name(Name {
                name: unescaped(&tag.text("name")).into(),
                sheet: own.map(|sheet| unescaped(&sheet.text("name")).into()),
                text: unescaped(&xml.text()?).into(),
            })?;
        } else if tag.is("workbookPr") {
            properties.other_dates |= tag.switch("date1904") == Some(true);
        } else if tag.is("calcPr") {
            properties.rounds_as_shown = tag.switch("fullPrecision") == Some(false);
            properties.iterates = tag.switch("iterate") == Some(true);
        } else if tag.is("sheet") {
            sheets.push(tag);
        }
    }
    Ok((sheets, properties))
}

fn shared_texts(mut xml: Xml<impl Read>) -> Result<Vec<Arc<str>>, ReadError> {
    let mut texts = Vec::new();
    while let Some(tag) = xml.element()? {
        if tag.is("si") {
            texts.push(rich_text(&mut xml)?.into());
        }
    }
    Ok(texts)
}

/// The text of the element that has just begun, without the readings over its kanji.
fn rich_text(xml: &mut Xml<impl Read>) -> Result<String, ReadError> {
    let (depth, mut all) = (xml.depth(), String::new());
    while let Some(node) = xml.within(depth)? {
        match node {
            Node::Start(tag) if tag.is("rPh") => drop(xml.text()?),
            Node::Start(tag) if tag.is("t") => {
                let text = xml.text()?;
                let spaced = tag
                    .get("xml:space")
                    .is_some_and(|space| space == "preserve");
                all += &unescaped(if spaced { &text } else { text.trim_ascii() });
            }
            _ => {}
        }
    }
    Ok(all)
}

/// Reads one worksheet.
struct Cells<'a, 'b> {
    gatherer: &'a mut Gatherer<'b>,
    texts: &'a [Arc<str>],
    /// By the number of a cell's style.
    looks: &'a [Look],
    dates_from_1904: bool,
    /// The formulas that are written once for many cells, by their numbers.
    shared: HashMap<u32, Parsed>,
}

impl Cells<'_, '_> {
    fn read(&mut self, mut xml: Xml<impl Read>) -> Result<(), ReadError> {
        // A row or a cell that states no place follows the one before. Rows count from 1 here.
        let (mut row, mut col) = (0u32, 0u32);
        while let Some(node) = xml.next()? {
            match node {
                Node::Start(tag) if tag.is("c") => {
                    let next = Pos::new(row.saturating_sub(1), col);
                    let pos = tag.get("r").map_or(Some(next), |name| Pos::parse(&name));
                    let pos =
                        pos.ok_or_else(|| ReadError::Damaged(message!(read_past_last_cell)))?;
                    self.cell(&tag, pos, &mut xml)?;
                    col = pos.col + 1;
                }
                Node::Start(tag) if tag.is("row") => {
                    (row, col) = (tag.number("r").unwrap_or(row.saturating_add(1)), 0);
                    self.gatherer.tick()?;
                }
                Node::Start(tag) if tag.is("dimension") => {
                    self.gatherer
                        .expect(Rect::parse(&tag.text("ref")).map_or(0, Rect::cells));
                }
                // The formulas of colour rules and the like are no cells.
                Node::Start(tag) if tag.is("extLst") => drop(xml.text()?),
                _ => {}
            }
        }
        Ok(())
    }

    fn cell(
        &mut self,
        cell: &Element,
        pos: Pos,
        xml: &mut Xml<impl Read>,
    ) -> Result<(), ReadError> {
        let (depth, mut parsed, mut value) = (xml.depth(), None, Value::Blank);
        while let Some(node) = xml.within(depth)? {
            match node {
                Node::Start(tag) if tag.is("f") => {
                    parsed = self.formula(&tag, &xml.text()?, pos)?
                }
                Node::Start(tag) if tag.is("is") => value = rich_text(xml)?.into(),
                Node::Start(tag) if tag.is("v") && value == Value::Blank => {
                    let text = xml.text()?;
                    let odd = || message!(read_no_value, cell = self.gatherer.label(pos));
                    value = self
                        .value(cell, &text)
                        .ok_or_else(|| ReadError::Damaged(odd()))?;
                }
                _ => {}
            }
        }
        if self.gatherer.wants_values() {
            (self.gatherer.look, value) = self.shown(cell, value);
        }
        self.gatherer.cell(pos, parsed, value)
    }

    /// A date is counted from the usual day 0 again, as [`Self::date`] takes it.
    fn shown(&self, cell: &Element, value: Value) -> (Look, Value) {
        let style = cell.number("s").unwrap_or(0) as usize;
        let look = match cell.get("t").as_deref() {
            Some("d") => Look::Date,
            _ => self.looks.get(style).copied().unwrap_or_default(),
        };
        match (look, &value) {
            (Look::Date, &Value::Number(days)) => {
                (look, values::usual_days(days, self.dates_from_1904))
            }
            _ => (look, value),
        }
    }

    fn formula(
        &mut self,
        tag: &Element,
        text: &str,
        pos: Pos,
    ) -> Result<Option<Parsed>, ReadError> {
        let (text, number) = (unescaped(text), || tag.number("si").unwrap_or_default());
        Ok(Some(match (tag.get("t").as_deref(), text.is_empty()) {
            (Some("shared"), true) => {
                let lost = || ReadError::Damaged(message!(read_shared, cell = pos.to_string()));
                self.shared.get(&number()).ok_or_else(lost)?.clone()
            }
            (Some("dataTable"), _) => self.gatherer.unreadable("{=TABLE()}".into())?,
            (_, true) => return Ok(None),
            (Some("shared"), false) => {
                let parsed = self.gatherer.parse(&text, pos)?;
                self.shared.insert(number(), parsed.clone());
                parsed
            }
            (Some("array"), false) => {
                let cells = Rect::parse(&tag.text("ref")).filter(|cells| cells.first() == pos);
                self.gatherer
                    .parse_array(&text, cells.unwrap_or(pos.into()))?
            }
            _ => self.gatherer.parse(&text, pos)?,
        }))
    }

    /// `None` if `text` is not of the cell's type.
    fn value(&self, cell: &Element, text: &str) -> Option<Value> {
        let bare = text.trim_ascii();
        Some(match cell.get("t").as_deref() {
            Some("str" | "inlineStr") => (*unescaped(text)).into(),
            _ if bare.is_empty() => Value::Blank,
            Some("s") => Value::Text(self.texts.get(bare.parse::<usize>().ok()?)?.clone()),
            Some("b") => Value::Bool(is_true(bare)),
            Some("e") => values::error(bare),
            Some("d") => values::days(bare).map_or(bare.into(), |days| self.date(days)),
            Some(_) => values::number(bare.parse().ok()?),
            None => bare.parse().map_or_else(|_| text.into(), values::number),
        })
    }

    fn date(&self, days: f64) -> Value {
        values::number(match self.dates_from_1904 {
            true if days >= DAYS_TO_1904 => days - DAYS_TO_1904,
            // Excel counts a 29 February 1900, so the days before that come one earlier.
            false if (1.0..61.0).contains(&days) => days - 1.0,
            _ => days,
        })
    }
}
