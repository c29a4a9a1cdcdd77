//! Takes the groups of pieces in order, and picks for each how to evaluate it and what to keep.

use std::collections::HashMap;
use std::num::NonZeroUsize;
use std::sync::Arc;
use std::time::Instant;

use super::block::Block;
use super::fault::{FaultKind, Faults};
use super::fold::Fold;
use super::graph::Graph;
use super::meter::Meter;
use super::part::Part;
use super::pieces::{Piece, Pieces, Source};
use super::plain::{self, Plain};
use super::reuse::Reuse;
use super::store::{Reader, Store};
use super::stream::{self, Stream};
use super::totals::{self, Total};
use super::vector::{self, Job, Path, Wanted};
use super::{EngineError, Settings, Stats, Values, cut};
use crate::formula::Value;
use crate::sheet::{Address, Book, Region};
use crate::watch::Watcher;

/// A book with more formulas than this keeps only part of its large blocks.
const MOST_KEPT: u64 = 4_000_000;
/// A block is large from this many cells and periods.
const LARGE: (u64, u32) = (2048, 8);
/// Below this many cells, compiling a block takes longer than evaluating it.
const SMALLEST_BLOCK: u64 = 96;

pub(super) fn evaluate(
    book: Arc<Book>,
    before: Option<&Values>,
    settings: &Settings,
    watcher: &dyn Watcher,
) -> Result<Values, EngineError> {
    let streaming = !settings.keep_all && book.formulas() > MOST_KEPT;
    evaluate_as(book, before, settings, streaming, watcher)
}

pub(super) fn evaluate_as(
    book: Arc<Book>,
    before: Option<&Values>,
    settings: &Settings,
    streaming: bool,
    watcher: &dyn Watcher,
) -> Result<Values, EngineError> {
    let (start, cells, hidden) = (Instant::now(), book.formulas(), book.sheets.len());
    let mut list = Piece::of_book(&book);
    let (pieces, graph) = if settings.plain {
        (Pieces::new(list), None)
    } else {
        totals::hide(&mut list, hidden);
        cut::into_blocks(list, hidden)
    };
    let mut schedule = Schedule {
        faults: constant_errors(&pieces),
        store: Store::new(pieces),
        meter: Meter::new(watcher, cells),
        folds: HashMap::new(),
        hidden,
        streaming,
        quick: !settings.plain,
        threads: settings.threads,
    };
    match graph {
        Some(graph) => schedule.in_order(&graph, before)?,
        None => schedule.all_at_once()?,
    }
    let mut faults = schedule.faults.sorted();
    faults.retain(|fault| fault.cell.sheet < hidden);
    let stats = Stats {
        cells,
        evaluated: schedule.meter.counts().1.min(cells),
        seconds: start.elapsed().as_secs_f64(),
    };
    Ok(Values {
        book,
        store: schedule.store,
        faults,
        stats,
    })
}

fn constant_errors(pieces: &Pieces) -> Faults {
    let mut faults = Faults::default();
    for piece in &pieces.list {
        if let Source::Constant(Value::Error(error)) = piece.source {
            let (sheet, pos) = (piece.sheet, piece.region.rect().first());
            faults.add(Address { sheet, pos }, FaultKind::Error(error));
        }
    }
    faults
}

struct Schedule<'a> {
    store: Store,
    meter: Meter<'a>,
    faults: Faults,
    /// What has been added up so far, for each piece of totals.
    folds: HashMap<usize, Vec<Fold>>,
    /// The first sheet of totals.
    hidden: usize,
    streaming: bool,
    quick: bool,
    threads: Option<NonZeroUsize>,
}

impl Schedule<'_> {
    fn all_at_once(&mut self) -> Result<(), EngineError> {
        let all = 0..self.store.kept.len();
        let computed: Vec<_> = all
            .filter(|&id| self.store.piece(id).expr().is_some())
            .collect();
        self.plainly(&computed)
    }

    fn in_order(&mut self, graph: &Graph, before: Option<&Values>) -> Result<(), EngineError> {
        let reuse = before.and_then(|before| Reuse::new(before, &self.store.pieces, graph));
        let mut readers = vec![Vec::new(); graph.reads.len()];
        for (id, reads) in graph.reads.iter().enumerate() {
            reads
                .iter()
                .for_each(|read| readers[read.source].push((id, read.region)));
        }
        for group in &graph.groups {
            let (pieces, faults) = (&self.store.pieces, &mut self.faults);
            let regions = || group.iter().map(|&id| pieces.list[id].region);
            let cells = regions().map(Region::cells).fold(0, u64::saturating_add);
            let wide = regions().any(|region| region.rect().width() >= vector::NARROWEST);
            let block = || Block::new(group, pieces, graph);
            if let Some(parts) = reuse.as_ref().and_then(|r| r.parts(group, pieces, faults)) {
                self.keep(group, parts);
                self.meter.advance(cells, 0)?;
            } else if pieces.list[group[0]].sheet >= self.hidden {
                self.total(group, graph)?;
            } else if let Some(block) = (wide && cells >= SMALLEST_BLOCK).then(block).flatten() {
                let large = cells >= LARGE.0 && block.count >= LARGE.1;
                self.block(block, self.streaming && large, &readers)?;
            } else {
                self.plainly(group)?;
            }
        }
        Ok(())
    }

    fn keep(&mut self, group: &[usize], parts: impl IntoIterator<Item = impl Into<Arc<Part>>>) {
        for (&id, part) in group.iter().zip(parts) {
            self.store.kept[id].parts.push(part.into());
        }
    }

    fn plainly(&mut self, group: &[usize]) -> Result<(), EngineError> {
        let mut plain = Plain::new(&self.meter, &mut self.faults);
        plain.quick = self.quick;
        let parts = plain::evaluate(&self.store, group, plain)?;
        self.keep(group, parts);
        Ok(())
    }

    /// Fractions are added again in reading order, unless that means computing a large block again.
    fn total(&mut self, group: &[usize], graph: &Graph) -> Result<(), EngineError> {
        let (id, store) = (group[0], &self.store);
        self.meter.keep_cells(store.piece(id).region.cells())?;
        let folds = self.folds.remove(&id).unwrap_or_default();
        let total = Total::of(store.piece(id), self.hidden).filter(|_| group.len() == 1);
        let streamed = || {
            graph.reads[id]
                .iter()
                .any(|read| store.kept[read.source].replay.is_some())
        };
        let part = match total.and_then(|total| total.add_up(store, folds)) {
            Some((part, _)) if streamed() => part,
            Some((part, doubtful)) if !self.faults.has_cycle() => {
                let plain = Plain::new(&self.meter, &mut self.faults);
                plain::again(store, id, part, &doubtful, plain)?
            }
            _ => return self.plainly(group),
        };
        self.keep(group, [part]);
        Ok(())
    }

    fn block(
        &mut self,
        block: Block,
        streamed: bool,
        readers: &[Vec<(usize, Region)>],
    ) -> Result<(), EngineError> {
        let (mut wanted, mut totals) = (Wanted::default(), Vec::new());
        for (line, &id) in block.lines.iter().enumerate() {
            let mut read = Vec::new();
            let outside = readers[id]
                .iter()
                .filter(|(by, _)| block.lines.binary_search(by).is_err());
            for &(reader, region) in outside {
                let Some(fold) = self.fold(reader, region, block.sheet) else {
                    read.push(region);
                    continue;
                };
                wanted.folds.push((line, fold));
                totals.push(reader);
            }
            let whole = || vec![block.regions[line]];
            for region in if streamed {
                stream::to_keep(&block, line, read)
            } else {
                whole()
            } {
                self.meter.keep_cells(region.cells())?;
                wanted.parts.push((line, Part::new(region)));
            }
        }
        let job = Job {
            store: &self.store,
            block: &block,
            periods: 0..block.count,
            threads: self.threads,
            meter: &self.meter,
        };
        let path = vector::evaluate(&job, Path::Wave, &mut wanted, &mut self.faults)?;
        for (total, (_, fold)) in totals.into_iter().zip(wanted.folds) {
            self.folds.entry(total).or_default().push(fold);
        }
        for (line, part) in wanted.parts {
            self.keep(&[block.lines[line]], [part]);
        }
        if streamed {
            let threads = self.threads;
            let stream = Arc::new(Stream {
                block,
                path,
                threads,
            });
            for &id in &stream.block.lines {
                self.store.kept[id].replay = Some(stream.clone());
            }
        }
        Ok(())
    }

    /// A fold over `region`, if all that `reader` does with it is to add it up.
    fn fold(&self, reader: usize, region: Region, sheet: usize) -> Option<Fold> {
        let total = Total::of(self.store.piece(reader), self.hidden)?;
        let is_tested = total
            .tested()
            .is_some_and(|tested| tested.sheet == sheet && region.clip(tested.rect).is_some());
        if is_tested {
            return None;
        }
        self.meter.keep(region.row_count().into()).ok()?;
        total.fold(region, &mut Reader::new(&self.store))
    }
}
