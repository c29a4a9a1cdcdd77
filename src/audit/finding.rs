//! Findings, and how neighbouring cells with one fault become one finding.

use std::collections::HashMap;

use super::cells::CellSet;
use crate::formula::Rect;
use crate::sheet::{Address, Book, Fill, Region};
use crate::words::{Language, Message};
use crate::xlsx::formula_key;

const MOST_FINDINGS: usize = 1000;
/// A fault that comes up in more places than this is counted in with the last of them.
const MOST_PLACES: usize = 5;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finding {
    /// The first cell that has the fault; `None` if the fault is the whole file's.
    pub(crate) cell: Option<Address>,
    pub(crate) kind: Kind,
    pub(crate) message: Message,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Kind {
    OddFormula,
    Stale,
    Unsafe,
    Error,
    Cycle,
    Unsupported,
    WrongAnswer,
    Blank,
    Unreadable,
}

impl Kind {
    /// As `check` prints it.
    pub(crate) fn name(self) -> &'static str {
        self.words().0
    }

    pub(crate) fn label(self, language: Language) -> &'static str {
        let (_, english, japanese) = self.words();
        language.pick(english, japanese)
    }

    fn words(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::OddFormula => ("odd-formula", "Odd formula", "周りと違う数式"),
            Self::Stale => ("stale", "Stale value", "古い値"),
            Self::Unsafe => ("unsafe", "Outside the safe range", "安全範囲の外"),
            Self::Error => ("error", "Error", "エラー"),
            Self::Cycle => ("cycle", "Cycle", "循環参照"),
            Self::Unsupported => ("unsupported", "Not checked", "未対応"),
            Self::WrongAnswer => ("wrong-answer", "Wrong answer", "答えの誤り"),
            Self::Blank => ("blank", "Blank", "空欄"),
            Self::Unreadable => ("unreadable", "Unreadable", "読み込み不可"),
        }
    }
}

struct Group {
    first: Finding,
    rect: Rect,
    cells: u64,
}

#[derive(Default)]
pub(super) struct Findings {
    groups: Vec<Group>,
    /// The groups of each kind, sheet and class.
    alike: HashMap<(Kind, usize, String), Vec<usize>>,
    /// The cells that were found, with their sheets.
    found: Vec<(usize, Region)>,
}

impl Findings {
    /// Cells of one `class` have the same fault. They join a finding that lies beside them, or
    /// within `reach` rows.
    pub(super) fn add(
        &mut self,
        kind: Kind,
        (sheet, region): (usize, Region),
        reach: u32,
        class: String,
        message: impl FnOnce() -> Message,
    ) {
        self.found.push((sheet, region));
        let (rect, full) = (region.rect(), self.groups.len() >= MOST_FINDINGS);
        let alike = self.alike.entry((kind, sheet, class)).or_default();
        let beside = |id: &&usize| touches(self.groups[**id].rect, rect, reach);
        let last = alike.last().filter(|_| alike.len() == MOST_PLACES);
        if let Some(&id) = alike.iter().find(beside).or(last) {
            let group = &mut self.groups[id];
            (group.rect, group.cells) = (group.rect.union(rect), group.cells + region.cells());
        } else if !full {
            alike.push(self.groups.len());
            let pos = rect.first();
            let (cell, message) = (Some(Address { sheet, pos }), message());
            let first = Finding {
                cell,
                kind,
                message,
            };
            let cells = region.cells();
            self.groups.push(Group { first, rect, cells });
        }
    }

    /// A cell whose class is its formula.
    pub(super) fn add_cell(
        &mut self,
        kind: Kind,
        book: &Book,
        cell: Address,
        message: impl FnOnce() -> Message,
    ) {
        let fill = book.fill_at(cell);
        let class = fill.and_then(Fill::formula).map(formula_key);
        let reach = fill.map_or(1, |fill| fill.region.period());
        let place = (cell.sheet, cell.pos.into());
        self.add(kind, place, reach, class.unwrap_or_default(), message);
    }

    /// Every cell found so far.
    pub(super) fn causes(&self, book: &Book) -> CellSet {
        CellSet::new(book, self.found.iter().copied())
    }

    pub(super) fn finish(self) -> Vec<Finding> {
        let mut all: Vec<Finding> = self.groups.into_iter().map(Group::finding).collect();
        all.sort_by_key(|finding| (finding.cell, finding.kind));
        all
    }
}

impl Group {
    fn finding(mut self) -> Finding {
        let (rect, cells, message) = (self.rect, self.cells, &mut self.first.message);
        if cells > 1 {
            let more = Message::pair(
                format!(" (the first of {cells} such cells in {rect})"),
                format!("（{rect} に同様のセルが {cells} 個）"),
            );
            *message = Message::joined([message.clone(), more], Message::default());
        }
        self.first
    }
}

/// Whether two rectangles overlap, stand side by side, or are at most `rows` apart.
pub(super) fn touches(a: Rect, b: Rect, rows: u32) -> bool {
    let across = a.left <= b.right + 1 && b.left <= a.right + 1;
    across && a.top <= b.bottom + rows && b.top <= a.bottom + rows
}
