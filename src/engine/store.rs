//! The values that are kept, and reading them.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use super::buffer::Buffer;
use super::error::MOST_IN_RANGE;
use super::interpret::{Cells, Halt, Memo, Outcome};
use super::names;
use super::tiles::{Tile, Tiles};
use crate::formula::{Formula, Pos, Rect, Value};
use crate::sheet::{Address, Area, Book, Region};

const HINTS: usize = 256;
/// How far around the cells asked for others are computed with them, for whoever scrolls on.
const MARGIN: u32 = 128;
/// How many of the cells computed again are remembered.
const MOST_RECENT: usize = 2_000_000;

/// Computes again the cells that were not kept.
pub(super) trait Replay: Send + Sync {
    /// The tiles that are computed together.
    fn lines(&self) -> &[usize];
    /// What each of them has in `rect`.
    fn buffers(&self, store: &Store, rect: Rect) -> Vec<(usize, Buffer)>;
}

/// What there is of one tile's values.
#[derive(Clone, Default)]
pub(super) struct Kept {
    pub(super) buffers: Vec<Arc<Buffer>>,
    /// Set if the buffers do not cover the tile.
    pub(super) replay: Option<Arc<dyn Replay>>,
}

pub(super) struct Store {
    pub(super) book: Arc<Book>,
    last: Pos,
    pub(super) tiles: Tiles,
    /// One for each tile.
    pub(super) kept: Vec<Kept>,
    /// Buffers that were computed again, the latest first.
    recent: Mutex<VecDeque<(usize, Arc<Buffer>)>>,
}

impl Store {
    pub(super) fn new(book: Arc<Book>, tiles: Tiles) -> Self {
        Self {
            last: names::last_cell(&book),
            book,
            kept: vec![Kept::default(); tiles.list.len()],
            tiles,
            recent: Mutex::default(),
        }
    }

    pub(super) fn tile(&self, id: usize) -> &Tile {
        &self.tiles.list[id]
    }

    #[inline]
    pub(super) fn kept_value(&self, id: usize, pos: Pos) -> Option<Value> {
        if let Some(value) = self.tile(id).constant() {
            return Some(value.clone());
        }
        let mut buffers = self.kept[id].buffers.iter();
        buffers.find_map(|buffer| buffer.get(buffer.index(pos)?))
    }

    /// A buffer that holds all of `region`, which lies within the tile `id`.
    pub(super) fn buffer(&self, id: usize, region: Region) -> Option<Arc<Buffer>> {
        let mut kept = self.kept[id].buffers.iter();
        let kept = kept.find(|buffer| covers(buffer.region, region));
        kept.cloned().or_else(|| self.replayed(id, region))
    }

    fn replayed(&self, id: usize, region: Region) -> Option<Arc<Buffer>> {
        let replay = self.kept[id].replay.as_ref()?;
        let lock = || self.recent.lock().unwrap_or_else(PoisonError::into_inner);
        let find = |recent: &VecDeque<(usize, Arc<Buffer>)>| {
            let mut own = recent.iter().filter(|(of, _)| *of == id);
            own.find(|(_, buffer)| covers(buffer.region, region))
                .map(|(_, buffer)| buffer.clone())
        };
        if let Some(buffer) = find(&lock()) {
            return Some(buffer);
        }
        let buffers = replay.buffers(self, with_margin(region.rect()));
        let (latest, mut recent) = (buffers.len(), lock());
        for (id, buffer) in buffers {
            recent.push_front((id, Arc::new(buffer)));
        }
        let mut cells = 0;
        let fitting = recent.iter().take(256).take_while(|(_, buffer)| {
            cells += buffer.cells.len();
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
            let buffers = lines.iter().flat_map(|&line| &self.kept[line].buffers);
            let candidates = buffers.filter_map(|buffer| {
                let (rect, period) = (buffer.region.rect(), buffer.region.period());
                let index = (pos.row.clamp(rect.top, rect.bottom) - rect.top + period / 2) / period;
                let near = Pos::new(buffer.region.row(index), pos.col);
                Some((near.row.abs_diff(pos.row), buffer, buffer.index(near)?))
            });
            let (_, buffer, index) = candidates.min_by_key(|(distance, ..)| *distance)?;
            buffer.get(index)
        })
    }
}

/// A long thin rectangle gets a narrower margin, so that it stays within what is remembered.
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

/// Reads a store, and the tiles that are being evaluated on top of it.
pub(super) struct Reader<'a> {
    pub(super) store: &'a Store,
    /// The tiles being evaluated, in rising order.
    pub(super) lines: &'a [usize],
    /// One for each line.
    pub(super) work: Vec<Buffer>,
    pub(super) memo: Memo,
    /// The tile that each reference read last.
    hints: [u32; HINTS],
}

impl<'a> Reader<'a> {
    pub(super) fn new(store: &'a Store) -> Self {
        Self::working(store, &[], Vec::new())
    }

    pub(super) fn working(store: &'a Store, lines: &'a [usize], work: Vec<Buffer>) -> Self {
        Self {
            store,
            lines,
            work,
            memo: Memo::default(),
            hints: [u32::MAX; HINTS],
        }
    }

    #[inline]
    pub(super) fn find(&mut self, cell: Address, hint: usize) -> Option<usize> {
        let (hint, tiles) = (&mut self.hints[hint % HINTS], &self.store.tiles);
        if !tiles.holds(*hint as usize, cell) {
            *hint = tiles.after(*hint as usize, cell)? as u32;
        }
        Some(*hint as usize)
    }

    /// The cell's number if it is at hand, or NaN where its buffer holds something else.
    #[inline(always)]
    pub(super) fn number(&mut self, cell: Address, hint: usize) -> Option<f64> {
        let id = self.find(cell, hint)?;
        let buffer = match (self.store.kept[id].buffers.first(), self.store.tile(id)) {
            (Some(kept), _) => kept,
            (_, tile) if tile.expr().is_some() => &self.work[self.line(id)?],
            (_, tile) => return tile.constant()?.as_number(),
        };
        Some(buffer.cells[buffer.index(cell.pos)?])
    }

    /// The cell's text if it is at hand.
    #[inline]
    pub(super) fn text(&mut self, cell: Address, hint: usize) -> Option<Cow<'a, Arc<str>>> {
        let (id, store) = (self.find(cell, hint)?, self.store);
        match (store.kept[id].buffers.first(), store.tile(id).constant()) {
            (Some(kept), _) => kept.text(kept.index(cell.pos)?).map(Cow::Borrowed),
            (_, Some(Value::Text(text))) => Some(Cow::Borrowed(text)),
            (_, Some(_)) => None,
            _ => {
                let own = &self.work[self.line(id)?];
                own.text(own.index(cell.pos)?).cloned().map(Cow::Owned)
            }
        }
    }

    pub(super) fn tile_of(&self, line: usize) -> &'a Tile {
        self.store.tile(self.lines[line])
    }

    pub(super) fn line(&self, id: usize) -> Option<usize> {
        self.lines.binary_search(&id).ok()
    }

    /// Calls `read` with a buffer that holds `region` of the tile `id`, which has a formula.
    pub(super) fn with_buffer<T>(
        &self,
        id: usize,
        region: Region,
        read: impl FnOnce(&Buffer) -> T,
    ) -> Option<T> {
        match self.line(id) {
            Some(line) => Some(read(&self.work[line])),
            None => self.store.buffer(id, region).map(|buffer| read(&buffer)),
        }
    }

    /// Visits the cells in `region` of the tile `id`; `None` is a cell yet to be evaluated.
    pub(super) fn each(
        &self,
        id: usize,
        region: Region,
        mut visit: impl FnMut(Pos, Option<Value>),
    ) {
        if let Some(value) = self.store.tile(id).constant() {
            let cells = region.positions();
            return cells.for_each(|pos| visit(pos, Some(value.clone())));
        }
        let rect = region.rect();
        self.with_buffer(id, region, |buffer| {
            for row in region.rows() {
                let first = buffer.index(Pos::new(row, rect.left)).unwrap_or(0);
                for (index, col) in (first..).zip(rect.left..=rect.right) {
                    visit(Pos::new(row, col), buffer.get(index));
                }
            }
        });
    }
}

impl Cells for Reader<'_> {
    fn memo(&mut self) -> &mut Memo {
        &mut self.memo
    }

    fn last(&self) -> Pos {
        self.store.last
    }

    fn bound(&self, formula: &Formula) -> Formula {
        names::bound(formula, &self.store.book, self.store.last)
    }

    fn cell(&mut self, cell: Address, hint: usize) -> Outcome<Value> {
        let Some(id) = self.find(cell, hint) else {
            return Ok(Value::Blank);
        };
        let read = |buffer: &Buffer| buffer.get(buffer.index(cell.pos)?);
        let value = match self.line(id) {
            Some(line) => read(&self.work[line]),
            None => self.store.kept_value(id, cell.pos).or_else(|| {
                let buffer = self.store.buffer(id, cell.pos.into())?;
                read(&buffer)
            }),
        };
        value.ok_or(Halt::Waiting(cell.into()))
    }

    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>> {
        let met = Vec::from_iter(self.store.tiles.meeting(area.sheet, area.rect.into()));
        let count: u64 = met.iter().map(|(_, region)| region.cells()).sum();
        if count > MOST_IN_RANGE {
            return Err(Halt::TooLarge);
        }
        self.memo.work += count;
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
