//! The values that are kept, and reading them.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use super::interpret::{Cells, Halt, MOST_IN_RANGE, Outcome};
use super::part::Part;
use super::pieces::{Piece, Pieces, Source};
use crate::formula::{CellError, Pos, Rect, Value};
use crate::sheet::{Address, Area, Region};

const HINTS: usize = 64;
/// How far around the cells asked for others are computed with them, for whoever scrolls on.
const MARGIN: u32 = 128;
/// How many of the cells computed again are remembered.
const MOST_RECENT: usize = 2_000_000;

/// Computes again the cells that were not kept.
pub(super) trait Replay: Send + Sync {
    /// The pieces that are computed together.
    fn lines(&self) -> &[usize];
    /// What each of them has in `rect`.
    fn parts(&self, store: &Store, rect: Rect) -> Vec<(usize, Part)>;
}

/// What there is of one piece's values.
#[derive(Clone, Default)]
pub(super) struct Kept {
    pub(super) parts: Vec<Arc<Part>>,
    /// Set if the parts do not cover the piece.
    pub(super) replay: Option<Arc<dyn Replay>>,
}

pub(super) struct Store {
    pub(super) pieces: Pieces,
    /// One for each piece.
    pub(super) kept: Vec<Kept>,
    /// Parts that were computed again, the latest first.
    recent: Mutex<VecDeque<(usize, Arc<Part>)>>,
}

impl Store {
    pub(super) fn new(pieces: Pieces) -> Self {
        let kept = vec![Kept::default(); pieces.list.len()];
        let recent = Mutex::default();
        Self {
            pieces,
            kept,
            recent,
        }
    }

    pub(super) fn piece(&self, id: usize) -> &Piece {
        &self.pieces.list[id]
    }

    pub(super) fn kept_value(&self, id: usize, pos: Pos) -> Option<Value> {
        if let Source::Constant(value) = &self.piece(id).source {
            return Some(value.clone());
        }
        let mut parts = self.kept[id].parts.iter();
        parts.find_map(|part| part.get(part.index(pos)?))
    }

    /// A part that holds all of `region`, which lies within the piece `id`.
    pub(super) fn part(&self, id: usize, region: Region) -> Option<Arc<Part>> {
        let mut kept = self.kept[id].parts.iter();
        let kept = kept.find(|part| covers(part.region, region));
        kept.cloned().or_else(|| self.replayed(id, region))
    }

    fn replayed(&self, id: usize, region: Region) -> Option<Arc<Part>> {
        let replay = self.kept[id].replay.as_ref()?;
        let lock = || self.recent.lock().unwrap_or_else(PoisonError::into_inner);
        let find = |recent: &VecDeque<(usize, Arc<Part>)>| {
            let mut own = recent.iter().filter(|(of, _)| *of == id);
            own.find(|(_, part)| covers(part.region, region))
                .map(|(_, part)| part.clone())
        };
        if let Some(part) = find(&lock()) {
            return Some(part);
        }
        let parts = replay.parts(self, with_margin(region.rect()));
        let (latest, mut recent) = (parts.len(), lock());
        parts
            .into_iter()
            .for_each(|(id, part)| recent.push_front((id, Arc::new(part))));
        let mut cells = 0;
        let fitting = recent.iter().take(256).take_while(|(_, part)| {
            cells += part.cells.len();
            cells <= MOST_RECENT
        });
        let keep = fitting.count().max(latest);
        recent.truncate(keep);
        find(&recent)
    }

    /// The cell's value if it was kept, else the kept one that is nearest in its column.
    pub(super) fn nearest(&self, id: usize, pos: Pos) -> Option<Value> {
        self.kept_value(id, pos).or_else(|| {
            let lines = self.kept[id].replay.as_ref()?.lines();
            let parts = lines.iter().flat_map(|&line| &self.kept[line].parts);
            let candidates = parts.filter_map(|part| {
                let (rect, period) = (part.region.rect(), part.region.period());
                let index = (pos.row.clamp(rect.top, rect.bottom) - rect.top + period / 2) / period;
                let near = Pos::new(part.region.row(index), pos.col);
                Some((near.row.abs_diff(pos.row), part, part.index(near)?))
            });
            let (_, part, index) = candidates.min_by_key(|(distance, ..)| *distance)?;
            part.get(index)
        })
    }
}

/// A long thin rectangle gets a narrower margin, so that the margin stays within what is remembered.
fn with_margin(rect: Rect) -> Rect {
    let margin = MARGIN.min(MOST_RECENT as u32 / 4 / (rect.width() + rect.height()));
    Rect {
        top: rect.top.saturating_sub(margin),
        left: rect.left.saturating_sub(margin),
        bottom: rect.bottom + margin,
        right: rect.right + margin,
    }
}

pub(super) fn covers(outer: Region, inner: Region) -> bool {
    outer.intersection(inner) == Some(inner)
}

/// Reads a store, and the pieces that are being evaluated on top of it.
pub(super) struct Reader<'a> {
    pub(super) store: &'a Store,
    /// The pieces being evaluated, in rising order.
    pub(super) lines: &'a [usize],
    /// One for each line.
    pub(super) work: Vec<Part>,
    /// How many cells have been read through ranges.
    pub(super) range_reads: u64,
    /// The piece that each reference read last.
    hints: [usize; HINTS],
}

impl<'a> Reader<'a> {
    pub(super) fn new(store: &'a Store) -> Self {
        Self::working(store, &[], Vec::new())
    }

    pub(super) fn working(store: &'a Store, lines: &'a [usize], work: Vec<Part>) -> Self {
        Self {
            store,
            lines,
            work,
            range_reads: 0,
            hints: [usize::MAX; HINTS],
        }
    }

    #[inline]
    pub(super) fn find(&mut self, cell: Address, hint: usize) -> Option<usize> {
        let (hint, pieces) = (&mut self.hints[hint % HINTS], &self.store.pieces);
        let holds = |piece: &Piece| piece.sheet == cell.sheet && piece.region.contains(cell.pos);
        if !pieces.list.get(*hint).is_some_and(holds) {
            *hint = pieces.at(cell)?;
        }
        Some(*hint)
    }

    /// The cell's number if it is at hand, or NaN where its part holds something else.
    #[inline(always)]
    pub(super) fn number(&mut self, cell: Address, hint: usize) -> Option<f64> {
        let id = self.find(cell, hint)?;
        let part = match (
            &self.store.piece(id).source,
            self.store.kept[id].parts.first(),
        ) {
            (Source::Constant(value), _) => return value.as_number(),
            (_, Some(kept)) => kept,
            (_, None) => &self.work[self.line(id)?],
        };
        Some(part.cells[part.index(cell.pos)?])
    }

    pub(super) fn line(&self, id: usize) -> Option<usize> {
        self.lines.binary_search(&id).ok()
    }

    /// Calls `read` with a part that holds `region` of the piece `id`, which has a formula.
    pub(super) fn with_part<T>(
        &self,
        id: usize,
        region: Region,
        read: impl FnOnce(&Part) -> T,
    ) -> Option<T> {
        match self.line(id) {
            Some(line) => Some(read(&self.work[line])),
            None => self.store.part(id, region).map(|part| read(&part)),
        }
    }

    /// Visits the cells in `region` of the piece `id`; `None` is a cell yet to be evaluated.
    pub(super) fn each(
        &self,
        id: usize,
        region: Region,
        mut visit: impl FnMut(Pos, Option<Value>),
    ) {
        if let Source::Constant(value) = &self.store.piece(id).source {
            return region
                .positions()
                .for_each(|pos| visit(pos, Some(value.clone())));
        }
        let rect = region.rect();
        self.with_part(id, region, |part| {
            for row in region.rows() {
                let first = part.index(Pos::new(row, rect.left)).unwrap_or(0);
                for (index, col) in (first..).zip(rect.left..=rect.right) {
                    visit(Pos::new(row, col), part.get(index));
                }
            }
        });
    }
}

impl Cells for Reader<'_> {
    fn cell(&mut self, cell: Address, hint: usize) -> Outcome<Value> {
        let Some(id) = self.find(cell, hint) else {
            return Ok(Value::Blank);
        };
        let read = |part: &Part| part.get(part.index(cell.pos)?);
        let value = match self.line(id) {
            Some(line) => read(&self.work[line]),
            None => self.store.kept_value(id, cell.pos).or_else(|| {
                let part = self.store.part(id, cell.pos.into())?;
                read(&part)
            }),
        };
        value.ok_or(Halt::Waiting(cell.into()))
    }

    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>> {
        let met: Vec<_> = self
            .store
            .pieces
            .meeting(area.sheet, area.rect.into())
            .collect();
        let count: u64 = met.iter().map(|(_, region)| region.cells()).sum();
        if count > MOST_IN_RANGE {
            return Err(Halt::TooLarge);
        }
        self.range_reads += count;
        let mut cells = Vec::with_capacity(count as usize);
        let mut waiting = false;
        for &(id, region) in &met {
            self.each(id, region, |pos, value| match value {
                Some(Value::Blank) => {}
                Some(value) => cells.push((pos, value)),
                None => waiting = true,
            });
        }
        if waiting {
            return Err(Halt::Waiting(area));
        }
        if met.len() > 1 {
            cells.sort_by_key(|(pos, _)| *pos);
        }
        Ok(cells)
    }
}

/// What a cell is worth when it cannot be read.
pub(super) const UNREADABLE: Value = Value::Error(CellError::NotAvailable);
