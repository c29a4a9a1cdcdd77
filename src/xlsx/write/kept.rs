//! Which formulas an export keeps. The others become their values, and the user is told.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::formula::{Formula, Pos, Rect};
use crate::sheet::{Address, Book, Content, Fill, Sheet};
use crate::words::{Message, message, shortened};
use crate::xlsx::shift::formula_shape;

/// The kinds of formula that are listed one by one.
const LISTED: usize = 20;

/// Holds the ranges of the sheet's array formulas that have lost a cell to an edit.
pub(super) struct Kept(HashSet<Rect>);

impl Kept {
    pub(super) fn of(sheet: &Sheet) -> Self {
        let mut counts = HashMap::<Rect, u64>::new();
        for fill in sheet.fills() {
            let cells = portable(fill).and_then(|formula| formula.array_cells(Pos::default()));
            if let Some(cells) = cells.filter(|cells| cells.cells() > 1) {
                let within = fill.region.clip(cells) == Some(fill.region);
                // One that has strayed from its range can never make the count up.
                *counts.entry(cells).or_default() +=
                    if within { fill.region.cells() } else { 1 << 40 };
            }
        }
        counts.retain(|cells, count| cells.cells() != *count);
        Self(counts.into_keys().collect())
    }

    pub(super) fn formula<'a>(&self, fill: &'a Fill) -> Option<&'a Formula> {
        let is_broken = |cells| self.0.contains(&cells);
        portable(fill).filter(|formula| !formula.array_cells(Pos::default()).is_some_and(is_broken))
    }
}

fn portable(fill: &Fill) -> Option<&Formula> {
    match &fill.content {
        Content::Stored { formula, .. } => {
            formula.parsed.as_ref().ok().filter(|_| formula.portable)
        }
        _ => fill.formula(),
    }
}

/// A line for each kind of formula that an export of `book` turns into its value.
pub(crate) fn not_kept(book: &Book) -> Vec<Message> {
    let mut kinds = BTreeMap::<String, (Address, &Fill, u64)>::new();
    for (sheet, cells) in book.sheets.iter().enumerate() {
        let kept = Kept::of(cells);
        for fill in cells.fills().filter(|fill| kept.formula(fill).is_none()) {
            let kind = match &fill.content {
                Content::Value(_) => continue,
                Content::Formula(formula) => formula_shape(formula),
                Content::Stored { formula, .. } => match &formula.parsed {
                    Ok(formula) => formula_shape(formula),
                    Err(text) => text.replace(|c: char| c.is_ascii_digit(), ""),
                },
            };
            let pos = fill.region.rect().first();
            kinds
                .entry(kind)
                .or_insert((Address { sheet, pos }, fill, 0))
                .2 += fill.region.cells();
        }
    }
    let mut kinds: Vec<_> = kinds.into_values().collect();
    kinds.sort_by_key(|&(first, ..)| first);
    let more: u64 = kinds.iter().skip(LISTED).map(|&(.., cells)| cells).sum();
    let line = |&(first, fill, cells): &(Address, &Fill, u64)| {
        let formula = shortened(&fill.content.print(first.pos), 80);
        message!(write_not_kept, cell = book.label(first), formula, cells)
    };
    let lines = kinds.iter().take(LISTED).map(line);
    lines
        .chain((more > 0).then(|| message!(write_not_kept_more, more)))
        .collect()
}
