//! Which tiles read which, and so in what order to evaluate them.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::tiles::{Tile, Tiles, is_stage};
use super::totals::Total;
use crate::sheet::Region;

/// Past this many links, ordering the tiles would take more memory than evaluating them.
const MOST_READS: usize = 10_000_000;

/// One tile reads cells of another that has a formula.
#[derive(Clone, Copy)]
pub(super) struct Read {
    pub(super) source: usize,
    pub(super) region: Region,
    /// How far below the reading cell the first and last rows are, if they move with it.
    pub(super) rows: Option<(i32, i32)>,
}

pub(super) struct Graph {
    /// One list for each tile.
    pub(super) reads: Vec<Vec<Read>>,
    /// Tiles that must be evaluated together, each group after those that it reads.
    pub(super) groups: Vec<Vec<usize>>,
}

impl Graph {
    /// `None` if there are too many links.
    pub(super) fn new(tiles: &Tiles) -> Option<Self> {
        let (mut reads, mut links) = (Vec::with_capacity(tiles.list.len()), Vec::new());
        for (id, tile) in tiles.list.iter().enumerate() {
            let own = reads_of(tile, tiles);
            for read in &own {
                links.push((id, read.source));
                let source = &tiles.list[read.source];
                if interleaved(tile, source) || read.rows.is_some() && in_one_stage(tile, source) {
                    links.push((read.source, id));
                }
            }
            // A total is added up as its rows pass, so its condition has to be known before them.
            if let Some(tested) = Total::of(tile).and_then(|total| total.tested()) {
                let is_test = |read: &&Read| {
                    let same_sheet = tiles.list[read.source].sheet == tested.sheet;
                    same_sheet && tested.rect.contains(read.region.rect().first())
                };
                let (tests, added): (Vec<&Read>, Vec<&Read>) = own.iter().partition(is_test);
                for added in added.iter().filter(|read| is_tall_and_wide(read.region)) {
                    links.extend(tests.iter().map(|test| (added.source, test.source)));
                }
            }
            if links.len() > MOST_READS {
                return None;
            }
            reads.push(own);
        }
        // Constants are in no link, and may be most of the tiles.
        let computed = (0..tiles.list.len()).filter(|&id| tiles.list[id].expr().is_some());
        let (computed, mut places) = (Vec::from_iter(computed), vec![0; tiles.list.len()]);
        (computed.iter().enumerate()).for_each(|(place, &id)| places[id] = place);
        let links = links.into_iter().map(|(by, of)| (places[by], places[of]));
        let mut groups = in_order(computed.len(), links.collect());
        (groups.iter_mut().flatten()).for_each(|place| *place = computed[*place]);
        Some(Self { reads, groups })
    }
}

fn reads_of(tile: &Tile, tiles: &Tiles) -> Vec<Read> {
    let mut reads = Vec::new();
    for footprint in tile.footprints(tiles.sheets()) {
        let computed = tiles.computed(footprint.sheet, footprint.region);
        let met = |(id, _): &(usize, _)| footprint.may_meet(tile.region, tiles.list[*id].region);
        reads.extend(computed.filter(met).map(|(source, region)| Read {
            source,
            region,
            rows: footprint.rows,
        }));
    }
    reads
}

/// Tiles whose rows take turns are evaluated together, so that neither has to be kept whole.
fn interleaved(a: &Tile, b: &Tile) -> bool {
    let overlap = || a.region.rect().intersection(b.region.rect()).is_some();
    a.sheet == b.sheet && is_tall_and_wide(a.region) && is_tall_and_wide(b.region) && overlap()
}

/// So are those of a copied stage, whatever their columns.
fn in_one_stage(a: &Tile, b: &Tile) -> bool {
    let (period, rows) = (a.region.period(), |tile: &Tile| {
        tile.region.rect().in_columns(0, 0)
    });
    let alike = is_stage(period) && (a.sheet, period) == (b.sheet, b.region.period());
    alike && rows(a).intersection(rows(b)).is_some()
}

fn is_tall_and_wide(region: Region) -> bool {
    region.row_count() > 1 && region.rect().width() > 1
}

/// The groups of `0..count` that all reach each other through `links`, each sorted, and each after
/// the groups that it links to.
pub(super) fn in_order(count: usize, links: Vec<(usize, usize)>) -> Vec<Vec<usize>> {
    let mut graph = DiGraph::<(), ()>::with_capacity(count, links.len());
    for _ in 0..count {
        graph.add_node(());
    }
    for (from, to) in links {
        graph.add_edge(NodeIndex::new(from), NodeIndex::new(to), ());
    }
    let sorted = |nodes: Vec<NodeIndex>| {
        let mut group: Vec<_> = nodes.into_iter().map(NodeIndex::index).collect();
        group.sort_unstable();
        group
    };
    kosaraju_scc(&graph).into_iter().map(sorted).collect()
}
