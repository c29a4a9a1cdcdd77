//! Findings, and how neighbouring cells with one fault become one finding.

use std::collections::HashMap;

use super::cell_set::CellSet;
use crate::engine::{Fault, FaultKind};
use crate::formula::Rect;
use crate::practice::Rule;
use crate::sheet::{Address, Book, Fill, Region};
use crate::words::{Message, message};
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
    /// An expression that works the cell out with every digit, where the sheet has lost some.
    pub(crate) exact: Option<String>,
    /// The faulty rule that gives a pupil's wrong answer.
    pub(crate) rule: Option<Rule>,
}

impl Finding {
    pub(crate) fn at(cell: impl Into<Option<Address>>, kind: Kind, message: Message) -> Self {
        let cell = cell.into();
        Self {
            cell,
            kind,
            message,
            exact: None,
            rule: None,
        }
    }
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
    /// False for what could not be checked, which may well be right.
    pub(crate) fn is_wrong(self) -> bool {
        !matches!(self, Self::Unsupported | Self::Unreadable)
    }

    /// As `check` prints it.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::OddFormula => "odd-formula",
            Self::Stale => "stale",
            Self::Unsafe => "unsafe",
            Self::Error => "error",
            Self::Cycle => "cycle",
            Self::Unsupported => "unsupported",
            Self::WrongAnswer => "wrong-answer",
            Self::Blank => "blank",
            Self::Unreadable => "unreadable",
        }
    }

    pub(crate) fn title(self) -> Message {
        match self {
            Self::OddFormula => message!(audit_kind_odd_formula),
            Self::Stale => message!(audit_kind_stale),
            Self::Unsafe => message!(audit_kind_unsafe),
            Self::Error => message!(audit_kind_error),
            Self::Cycle => message!(audit_kind_cycle),
            Self::Unsupported => message!(audit_kind_unsupported),
            Self::WrongAnswer => message!(audit_kind_wrong_answer),
            Self::Blank => message!(audit_kind_blank),
            Self::Unreadable => message!(audit_kind_unreadable),
        }
    }
}

impl From<&Fault> for Kind {
    fn from(fault: &Fault) -> Self {
        match fault.kind {
            FaultKind::Unsafe(_) => Self::Unsafe,
            FaultKind::Cycle => Self::Cycle,
            FaultKind::Unsure(_) => Self::Unsupported,
            FaultKind::Error(_) => Self::Error,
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
    /// The cells that were found wrong, with their sheets.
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
        let pos = region.rect().first();
        let first = || Finding::at(Address { sheet, pos }, kind, message());
        self.join(kind, (sheet, region), reach, class, first);
    }

    fn join(
        &mut self,
        kind: Kind,
        (sheet, region): (usize, Region),
        reach: u32,
        class: String,
        first: impl FnOnce() -> Finding,
    ) {
        self.found
            .extend(kind.is_wrong().then_some((sheet, region)));
        let (rect, full) = (region.rect(), self.groups.len() >= MOST_FINDINGS);
        let alike = self.alike.entry((kind, sheet, class)).or_default();
        let beside = |id: &&usize| touches(self.groups[**id].rect, rect, reach);
        let last = alike.last().filter(|_| alike.len() == MOST_PLACES);
        if let Some(&id) = alike.iter().find(beside).or(last) {
            let group = &mut self.groups[id];
            (group.rect, group.cells) = (group.rect.union(rect), group.cells + region.cells());
        } else if !full {
            alike.push(self.groups.len());
            let (first, cells) = (first(), region.cells());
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
        self.add_finding(kind, book, cell, || Finding::at(cell, kind, message()));
    }

    /// The same, where the finding has more than a message.
    pub(super) fn add_finding(
        &mut self,
        kind: Kind,
        book: &Book,
        cell: Address,
        first: impl FnOnce() -> Finding,
    ) {
        let fill = book.fill_at(cell);
        let class = fill.and_then(Fill::formula).map(formula_key);
        let reach = fill.map_or(1, |fill| fill.region.period());
        let place = (cell.sheet, cell.pos.into());
        self.join(kind, place, reach, class.unwrap_or_default(), first);
    }

    /// Every cell found wrong so far.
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
        let (range, cells, first) = (self.rect.to_string(), self.cells, &self.first.message);
        if cells > 1 {
            self.first.message = message!(audit_first_of, first, cells, range);
        }
        self.first
    }
}

/// Whether two rectangles overlap, stand side by side, or are at most `rows` apart.
pub(super) fn touches(a: Rect, b: Rect, rows: u32) -> bool {
    let across = a.left <= b.right + 1 && b.left <= a.right + 1;
    across && a.top <= b.bottom + rows && b.top <= a.bottom + rows
}
