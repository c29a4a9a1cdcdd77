//! Takes the groups of tiles in order, and picks for each how to evaluate it and what to keep.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::sync::Arc;

use super::align;
use super::block::Block;
use super::buffer::Buffer;
use super::cell_by_cell::{self, CellByCell};
use super::checkpoints::{self, Checkpointed};
use super::error::EngineError;
use super::fault::{FaultKind, Faults};
use super::graph::Graph;
use super::interpret::Memo;
use super::reuse::{Evaluated, Reuse};
use super::store::{Reader, Store};
use super::subtotal::Subtotal;
use super::tiles::{Tile, Tiles, is_stage};
use super::totals::{self, Total};
use super::usage::Usage;
use super::vector::{self, Job, Path, Wanted, narrow};
use crate::formula::Value;
use crate::sheet::{Book, Region};

/// A block is large from this many cells and periods.
const LARGE: (u64, u32) = (2048, 8);
/// Below this many cells, compiling a block takes longer than evaluating it.
const SMALLEST_BLOCK: u64 = 96;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Settings {
    /// By default, one for each core.
    pub(crate) threads: Option<NonZeroUsize>,
    /// Keep every value, however large the book.
    pub(crate) keep_all: bool,
    /// Go cell by cell through the interpreter, and take no shortcut.
    pub(crate) plain: bool,
}

/// Unless `settings` keep all, only checkpoints are kept of each large block.
pub(super) fn evaluate(
    book: Arc<Book>,
    before: Option<&Evaluated>,
    settings: Settings,
    usage: &Usage,
) -> Result<Evaluated, EngineError> {
    let (mut list, sheets) = (Tile::of_book(&book), book.sheets.len());
    let (tiles, graph) = if settings.plain {
        (Tiles::new(list), None)
    } else {
        totals::hide(&mut list, sheets);
        align::into_blocks(list)
    };
    let mut faults = Faults::default();
    for tile in &tiles.list {
        if let Some(&Value::Error(error)) = tile.constant() {
            faults.add(tile.first(), FaultKind::Error(error));
        }
    }
    let mut schedule = Schedule {
        store: Store::new(book, tiles),
        usage,
        faults,
        subtotals: HashMap::new(),
        memo: Memo::new(!settings.plain),
        settings,
    };
    match graph {
        Some(graph) => schedule.in_order(&graph, before)?,
        None => schedule.all_at_once()?,
    }
    let (store, mut faults) = (schedule.store, schedule.faults.sorted());
    faults.retain(|fault| fault.cell.sheet < sheets);
    Ok(Evaluated { store, faults })
}

struct Schedule<'a> {
    store: Store,
    usage: &'a Usage<'a>,
    faults: Faults,
    /// What has been added up so far, for each tile of totals.
    subtotals: HashMap<usize, Vec<Subtotal>>,
    memo: Memo,
    settings: Settings,
}

impl Schedule<'_> {
    fn all_at_once(&mut self) -> Result<(), EngineError> {
        let all = 0..self.store.kept.len();
        let computed = all.filter(|&id| self.store.tile(id).expr().is_some());
        self.cell_by_cell(&computed.collect::<Vec<_>>())
    }

    fn in_order(&mut self, graph: &Graph, before: Option<&Evaluated>) -> Result<(), EngineError> {
        let reuse = before.and_then(|before| Reuse::new(before, &self.store.tiles, graph));
        let mut readers = vec![Vec::new(); graph.reads.len()];
        for (id, reads) in graph.reads.iter().enumerate() {
            for read in reads {
                readers[read.source].push((id, read.region));
            }
        }
        for group in &graph.groups {
            let (tiles, faults) = (&self.store.tiles, &mut self.faults);
            let own = || group.iter().map(|&id| &tiles.list[id]);
            let regions = || own().filter(|own| !own.hidden).map(|own| own.region);
            let cells = regions().map(Region::cells).fold(0, u64::saturating_add);
            let is_wide = |region: Region| region.rect().width() >= vector::NARROWEST;
            let worth = regions().any(|region| is_wide(region) || is_stage(region.period()));
            let block = || Block::new(group, tiles, graph);
            if let Some(buffers) = reuse.as_ref().and_then(|r| r.buffers(group, tiles, faults)) {
                self.keep(group, buffers);
                self.usage.advance(cells, 0)?;
            } else if own().any(|tile| tile.hidden) {
                self.total(group, graph)?;
            } else if let Some(block) = (worth && cells >= SMALLEST_BLOCK).then(block).flatten() {
                let large = cells >= LARGE.0 && block.count >= LARGE.1;
                self.block(block, large && !self.settings.keep_all, &readers)?;
            } else if let Some(buffers) = self.narrow(group, graph)? {
                self.keep(group, buffers);
            } else {
                self.cell_by_cell(group)?;
            }
        }
        Ok(())
    }

    fn keep(&mut self, group: &[usize], buffers: impl IntoIterator<Item = impl Into<Arc<Buffer>>>) {
        for (&id, buffer) in group.iter().zip(buffers) {
            self.store.kept[id].buffers.push(buffer.into());
        }
    }

    fn cell_by_cell(&mut self, group: &[usize]) -> Result<(), EngineError> {
        let mut evaluator = CellByCell::new(self.usage, &mut self.faults);
        evaluator.shortcut = !self.settings.plain;
        let buffers = cell_by_cell::evaluate(&self.store, group, evaluator, &mut self.memo)?;
        self.keep(group, buffers);
        Ok(())
    }

    /// The values of a group that is too narrow for a program, if it is tall and they are whole.
    fn narrow(&self, group: &[usize], graph: &Graph) -> Result<Option<Vec<Buffer>>, EngineError> {
        let is_tall = self.store.tile(group[0]).region.row_count() >= narrow::FEWEST_ROWS;
        let block = is_tall.then(|| Block::new(group, &self.store.tiles, graph));
        match block.flatten() {
            Some(block) => narrow::evaluate(&self.job(&block)),
            None => Ok(None),
        }
    }

    fn job<'a>(&'a self, block: &'a Block) -> Job<'a> {
        Job {
            store: &self.store,
            block,
            periods: 0..block.count,
            threads: self.settings.threads,
            usage: self.usage,
        }
    }

    /// Fractions are added again in reading order, unless that means computing a large block again.
    fn total(&mut self, group: &[usize], graph: &Graph) -> Result<(), EngineError> {
        let (id, store) = (group[0], &self.store);
        self.usage.keep_cells(store.tile(id).region.cells())?;
        let subtotals = self.subtotals.remove(&id).unwrap_or_default();
        // A cycle spoils a total even from a row that is not counted, which only the interpreter sees.
        let total =
            Total::of(store.tile(id)).filter(|_| group.len() == 1 && !self.faults.has_cycle());
        let mut read = graph.reads[id].iter().map(|read| &store.kept[read.source]);
        let forgets = read.any(|kept| kept.replay.is_some());
        let buffer = match total.and_then(|total| total.add_up(store, subtotals)) {
            Some((buffer, _)) if forgets => buffer,
            Some((buffer, doubtful)) => {
                let evaluator = CellByCell::new(self.usage, &mut self.faults);
                cell_by_cell::again(store, id, buffer, &doubtful, evaluator)?
            }
            None => return self.cell_by_cell(group),
        };
        self.keep(group, [buffer]);
        Ok(())
    }

    fn block(
        &mut self,
        block: Block,
        forgets: bool,
        readers: &[Vec<(usize, Region)>],
    ) -> Result<(), EngineError> {
        let (mut wanted, mut totals) = (Wanted::default(), Vec::new());
        for (line, &id) in block.lines.iter().enumerate() {
            let mut read = Vec::new();
            let outside = |(by, _): &&(usize, Region)| block.lines.binary_search(by).is_err();
            for &(reader, region) in readers[id].iter().filter(outside) {
                match self.subtotal(reader, region, block.sheet) {
                    None => read.push(region),
                    Some(subtotal) if subtotal.is_empty() => {}
                    Some(subtotal) => {
                        wanted.subtotals.push((line, subtotal));
                        totals.push(reader);
                    }
                }
            }
            let kept = forgets.then(|| checkpoints::to_keep(&block, line, read));
            for region in kept.unwrap_or_else(|| vec![block.regions[line]]) {
                self.usage.keep_cells(region.cells())?;
                wanted.buffers.push((line, Buffer::new(region)));
            }
        }
        let mut faults = std::mem::take(&mut self.faults);
        let path = vector::evaluate(&self.job(&block), Path::Diagonals, &mut wanted, &mut faults)?;
        self.faults = faults;
        for (total, (_, subtotal)) in totals.into_iter().zip(wanted.subtotals) {
            self.subtotals.entry(total).or_default().push(subtotal);
        }
        for (line, buffer) in wanted.buffers {
            self.keep(&[block.lines[line]], [buffer]);
        }
        if forgets {
            let threads = self.settings.threads;
            let replay = Arc::new(Checkpointed {
                block,
                path,
                threads,
            });
            for &id in &replay.block.lines {
                self.store.kept[id].replay = Some(replay.clone());
            }
        }
        Ok(())
    }

    /// A subtotal over `region`, if all that `reader` does with it is to add it up.
    fn subtotal(&self, reader: usize, region: Region, sheet: usize) -> Option<Subtotal> {
        let total = Total::of(self.store.tile(reader))?;
        let tested = total.tested().filter(|tested| tested.sheet == sheet);
        if tested.is_some_and(|tested| region.clip(tested.rect).is_some()) {
            return None;
        }
        self.usage.keep(region.row_count().into()).ok()?;
        total.subtotal(region, &mut Reader::new(&self.store))
    }
}
