//! Cuts pieces that do not line up, as after an edit, into tiles that do.

use std::collections::BTreeSet;

use super::block::Block;
use super::graph::Graph;
use super::pieces::{Piece, Pieces};
use crate::formula::Rect;
use crate::sheet::Region;

/// Rows, then columns, then whatever those two uncover.
const ROUNDS: usize = 3;
const LONGEST_PERIOD: u32 = 64;
/// Tiles with fewer cells than this, on average, are not worth making.
const SMALLEST_TILE: u64 = 64;
const MOST_TILES: u64 = 200_000;

/// The pieces after cutting, with their order.
pub(super) fn into_blocks(mut list: Vec<Piece>, hidden: usize) -> (Pieces, Option<Graph>) {
    let mut round = 0;
    loop {
        let pieces = Pieces::new(list);
        let graph = Graph::new(&pieces, hidden);
        let cut = graph.as_ref().filter(|_| round < ROUNDS);
        match cut.and_then(|graph| cut_once(&pieces, graph)) {
            Some(tiles) => list = tiles,
            None => return (pieces, graph),
        }
        round += 1;
    }
}

/// `None` if there is nothing to cut.
fn cut_once(pieces: &Pieces, graph: &Graph) -> Option<Vec<Piece>> {
    let (mut replaced, mut all) = (BTreeSet::<usize>::new(), Vec::new());
    for group in graph.groups.iter().filter(|group| group.len() > 1) {
        let cells = group.iter().map(|&id| pieces.list[id].region.cells());
        let most = (cells.fold(0, u64::saturating_add) / SMALLEST_TILE).min(MOST_TILES) as usize;
        if most <= group.len() {
            continue;
        }
        let tiles = match Block::new(group, pieces, graph) {
            Some(block) if block.count == 1 => None,
            Some(block) => by_columns(&block, pieces, most),
            None => by_rows(group, pieces, graph, most),
        };
        if let Some(tiles) = tiles.filter(|tiles| tiles.len() > group.len()) {
            replaced.extend(group);
            all.extend(tiles);
        }
    }
    let whole = (0..pieces.list.len()).filter(|id| !replaced.contains(id));
    (!all.is_empty()).then(|| whole.map(|id| pieces.list[id].clone()).chain(all).collect())
}

fn by_columns(block: &Block, pieces: &Pieces, most: usize) -> Option<Vec<Piece>> {
    let rects = block.regions.iter().map(|region| region.rect());
    let edges: BTreeSet<u32> = rects.flat_map(|rect| [rect.left, rect.right + 1]).collect();
    let tiles = block.lines.iter().flat_map(|&id| {
        let piece = &pieces.list[id];
        let rect = piece.region.rect();
        let strips = between(&edges, rect.left, rect.right);
        let strips = strips.map(move |(left, right)| Rect {
            left,
            right,
            ..rect
        });
        strips
            .flat_map(|strip| piece.region.clip(strip))
            .map(|region| piece.over(region))
    });
    at_most(tiles, most)
}

/// Gives all pieces one period, and cuts all of them wherever one begins or ends.
fn by_rows(group: &[usize], pieces: &Pieces, graph: &Graph, most: usize) -> Option<Vec<Piece>> {
    let members = || group.iter().map(|&id| &pieces.list[id]);
    let divides_all =
        |common: &u32| members().all(|piece| common.is_multiple_of(piece.region.period()));
    let period = (1..=LONGEST_PERIOD).find(divides_all)?;
    let first = first_row(group, pieces, graph, period)?;
    let phases = members().flat_map(|piece| {
        let (region, rect) = (piece.region, piece.region.rect());
        let tops = region.rows().take((period / region.period()) as usize);
        tops.map(move |top| piece.over(Region::new(Rect { top, ..rect }, period)))
    });
    let phases = at_most(phases, most)?;
    let start_of = |row: u32| i64::from(row) - (i64::from(row) - first).rem_euclid(period.into());
    let edges = phases.iter().map(|piece| piece.region.rect());
    let edges = edges.flat_map(|rect| {
        [
            start_of(rect.top),
            start_of(rect.bottom) + i64::from(period),
        ]
    });
    let edges: BTreeSet<u32> = edges.map(|row| row.max(0) as u32).collect();
    let tiles = phases.iter().flat_map(|piece| {
        let rect = piece.region.rect();
        let strips = between(&edges, rect.top, rect.bottom);
        let strips = strips.map(move |(top, bottom)| Rect {
            top,
            bottom,
            ..rect
        });
        strips
            .flat_map(|strip| piece.region.clip(strip))
            .map(|region| piece.over(region))
    });
    at_most(tiles, most)
}

/// A row where a period can begin: no cell above it reads the group at or below it.
fn first_row(group: &[usize], pieces: &Pieces, graph: &Graph, period: u32) -> Option<i64> {
    let top = group
        .iter()
        .map(|&id| pieces.list[id].region.rect().top)
        .min()?;
    let crossed = |row: i64| {
        group.iter().any(|&id| {
            let region = pieces.list[id].region;
            let above = (row - i64::from(region.rect().top) - 1).rem_euclid(region.period().into());
            let mut inside = graph.reads[id]
                .iter()
                .filter(|read| group.binary_search(&read.source).is_ok());
            let reaches = |(_, last): (i32, i32)| i64::from(last) > above;
            region.row_count() > 1 && inside.any(|read| read.rows.is_some_and(reaches))
        })
    };
    (top..top + period)
        .map(i64::from)
        .find(|&row| !crossed(row))
}

/// `first..=last`, cut before each of `edges`.
fn between(edges: &BTreeSet<u32>, first: u32, last: u32) -> impl Iterator<Item = (u32, u32)> {
    let inner = edges.range(first + 1..last + 1).copied();
    let ends = inner.clone().map(|edge| edge - 1).chain([last]);
    [first].into_iter().chain(inner).zip(ends)
}

fn at_most(tiles: impl Iterator<Item = Piece>, most: usize) -> Option<Vec<Piece>> {
    Some(tiles.take(most + 1).collect::<Vec<_>>()).filter(|tiles| tiles.len() <= most)
}
