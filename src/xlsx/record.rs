//! What a workbook records about how it was made.
//!
//! The record is a hidden sheet, as cells are the one thing that every spreadsheet program keeps.
//! A1 holds [`MARK`] and B1 the format version; from A2 down comes JSON, cell after cell. Each sheet
//! also gets a name over its cells, which shows where they have gone if a person moves them.

use serde::{Deserialize, Serialize};

use crate::sheet::{Book, Bookkeeping, Content, Fill, Page, Recipe, Role, Sheet};
use crate::words::Message;

pub(super) const MARK: &str = "Ketagrid workbook format";
pub(super) const VERSION: u32 = 1;
pub(super) const SHEET: &str = "Ketagrid";
pub(super) const ANCHOR: &str = "ketagrid_sheet_";
/// Half of what a cell holds, so that any characters fit.
const CELL_BYTES: usize = 16_000;

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Record {
    pub(super) title: Message,
    pub(super) notes: Message,
    pub(super) recipe: Recipe,
    pub(super) working: usize,
    pub(super) digits: Option<Digits>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) page: Option<Page>,
    pub(super) sheets: Vec<SheetRecord>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Digits {
    pub(super) sheet: usize,
    pub(super) range: String,
    pub(super) digits_per_cell: u8,
    pub(super) fraction_cells: u32,
    pub(super) places: u64,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct SheetRecord {
    pub(super) name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) untranslated_name: Option<String>,
    pub(super) extent: Option<String>,
    pub(super) frozen: String,
    pub(super) widths: Vec<(u32, u16)>,
    /// Label, top row and bottom row, from 0.
    pub(super) stages: Vec<(Message, u32, u32)>,
    #[serde(default, skip_serializing_if = "Bookkeeping::is_empty")]
    pub(super) bookkeeping: Bookkeeping,
    pub(super) fills: Vec<FillRecord>,
}

/// Range, row period, role, padding, and the formula or number in the first cell. Inputs and text
/// are the reader's to change, so those are left empty.
pub(super) type FillRecord = (String, u32, Role, u8, String);

impl Record {
    pub(super) fn of(book: &Book) -> Self {
        Self {
            title: book.title.clone(),
            notes: book.notes.clone(),
            recipe: book.recipe.clone(),
            working: book.working,
            digits: book.digits.map(|row| Digits {
                sheet: row.area.sheet,
                range: row.area.rect.to_string(),
                digits_per_cell: row.digits_per_cell,
                fraction_cells: row.fraction_cells,
                places: row.places,
            }),
            page: book.page.clone(),
            sheets: book.sheets.iter().map(SheetRecord::of).collect(),
        }
    }

    /// The texts of the cells from A2 down.
    pub(super) fn texts(&self) -> serde_json::Result<Vec<String>> {
        let json = serde_json::to_string(self)?;
        let mut rest = json.as_str();
        let mut texts = Vec::new();
        while !rest.is_empty() {
            let (text, after) = rest.split_at(rest.floor_char_boundary(CELL_BYTES));
            texts.push(text.to_owned());
            rest = after;
        }
        Ok(texts)
    }
}

impl SheetRecord {
    fn of(sheet: &Sheet) -> Self {
        let stages = sheet.stages.iter();
        Self {
            name: sheet.name.clone(),
            untranslated_name: sheet.untranslated_name.clone(),
            extent: sheet.extent().map(|extent| extent.to_string()),
            frozen: sheet.frozen.to_string(),
            widths: sheet.widths.iter().map(|(&col, &n)| (col, n)).collect(),
            stages: stages.map(|s| (s.label.clone(), s.top, s.bottom)).collect(),
            bookkeeping: sheet.bookkeeping.clone(),
            fills: sheet.fills().map(fill_record).collect(),
        }
    }
}

fn fill_record(fill: &Fill) -> FillRecord {
    let rect = fill.region.rect();
    let text = match &fill.content {
        _ if fill.role == Role::Input => String::new(),
        Content::Formula(formula) => formula.print(rect.first()),
        Content::Value(value) => value.as_number().map_or(String::new(), |n| n.to_string()),
        Content::Stored { .. } => String::new(),
    };
    let period = fill.region.period();
    (rect.to_string(), period, fill.role, fill.pad, text)
}

/// The name that lies over the cells of the book's sheet `index`.
pub(super) fn anchor(index: usize) -> String {
    format!("{ANCHOR}{}", index + 1)
}
