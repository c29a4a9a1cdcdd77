//! Cuts tiles that do not line up, as after an edit, into smaller ones that do.

use std::collections::BTreeSet;

use super::block::Block;
use super::graph::Graph;
use super::tiles::{Tile, Tiles, is_stage};
use crate::formula::Rect;
use crate::sheet::Region;

/// Rows, then columns, then whatever those two uncover.
const ROUNDS: usize = 3;
/// The longest common period that is looked for, unless a tile has it already.
const LONGEST_PERIOD: u32 = 64;
/// Tiles with fewer cells than this, on average, are not worth making.
const SMALLEST_TILE: u64 = 64;
const MOST_TILES: u64 = 200_000;

/// The tiles after cutting, with their order.
pub(super) fn into_blocks(mut list: Vec<Tile>) -> (Tiles, Option<Graph>) {
    let mut round = 0;
    loop {
        let tiles = Tiles::new(list);
        let graph = Graph::new(&tiles);
        let cut = graph.as_ref().filter(|_| round < ROUNDS);
        match cut.and_then(|graph| cut_once(&tiles, graph)) {
            Some(smaller) => list = smaller,
            None => return (tiles, graph),
        }
        round += 1;
    }
}

/// `None` if there is nothing to cut.
fn cut_once(tiles: &Tiles, graph: &Graph) -> Option<Vec<Tile>> {
    let (mut replaced, mut all) = (BTreeSet::<usize>::new(), Vec::new());
    for group in graph.groups.iter().filter(|group| group.len() > 1) {
        let cells = group.iter().map(|&id| tiles.list[id].region.cells());
        let most = (cells.fold(0, u64::saturating_add) / SMALLEST_TILE).min(MOST_TILES) as usize;
        if most <= group.len() {
            continue;
        }
        let smaller = match Block::new(group, tiles, graph) {
            Some(block) if block.count == 1 || is_stage(block.period) => None,
            Some(block) => by_columns(&block, tiles, most),
            None => by_rows(group, tiles, graph, most),
        };
        if let Some(smaller) = smaller.filter(|new| new.len() > group.len()) {
            replaced.extend(group);
            all.extend(smaller);
        }
    }
    let whole = (0..tiles.list.len()).filter(|id| !replaced.contains(id));
    (!all.is_empty()).then(|| whole.map(|id| tiles.list[id].clone()).chain(all).collect())
}

fn by_columns(block: &Block, tiles: &Tiles, most: usize) -> Option<Vec<Tile>> {
    let rects = block.regions.iter().map(|region| region.rect());
    let edges: BTreeSet<u32> = rects.flat_map(|rect| [rect.left, rect.right + 1]).collect();
    let smaller = block.lines.iter().flat_map(|&id| {
        let (tile, rect) = (&tiles.list[id], tiles.list[id].region.rect());
        let spans = between(&edges, rect.left, rect.right);
        spans.flat_map(move |(left, right)| clipped(tile, rect.in_columns(left, right)))
    });
    at_most(smaller, most)
}

fn clipped(tile: &Tile, rect: Rect) -> Option<Tile> {
    Some(tile.over(tile.region.clip(rect)?))
}

/// Gives all tiles one period, and cuts all of them wherever one begins or ends.
fn by_rows(group: &[usize], tiles: &Tiles, graph: &Graph, most: usize) -> Option<Vec<Tile>> {
    let members = || group.iter().map(|&id| &tiles.list[id]);
    let divides_all =
        |common: &u32| members().all(|tile| common.is_multiple_of(tile.region.period()));
    let longest = members().map(|tile| tile.region.period()).max();
    let period = (1..=LONGEST_PERIOD).chain(longest).find(divides_all)?;
    let first = first_row(group, tiles, graph, period)?;
    let phases = members().flat_map(|tile| {
        let (region, rect) = (tile.region, tile.region.rect());
        let tops = region.rows().take((period / region.period()) as usize);
        tops.map(move |top| tile.over(Region::new(Rect { top, ..rect }, period)))
    });
    let phases = at_most(phases, most)?;
    let start_of = |row: u32| i64::from(row) - (i64::from(row) - first).rem_euclid(period.into());
    let rects = phases.iter().map(|tile| tile.region.rect());
    let edges = rects.flat_map(|rect| [rect.top, rect.bottom + period].map(start_of));
    let edges: BTreeSet<u32> = edges.map(|row| row.max(0) as u32).collect();
    let smaller = phases.iter().flat_map(|tile| {
        let rect = tile.region.rect();
        let spans = between(&edges, rect.top, rect.bottom);
        spans.flat_map(move |(top, bottom)| clipped(tile, rect.in_rows(top, bottom)))
    });
    at_most(smaller, most)
}

/// A row where a period can begin: no cell above it reads the group at or below it.
fn first_row(group: &[usize], tiles: &Tiles, graph: &Graph, period: u32) -> Option<i64> {
    let tops = group.iter().map(|&id| tiles.list[id].region.rect().top);
    let top = tops.min()?;
    let crossed = |row: i64| {
        group.iter().any(|&id| {
            let region = tiles.list[id].region;
            let above = (row - i64::from(region.rect().top) - 1).rem_euclid(region.period().into());
            let mut inside = graph.reads[id]
                .iter()
                .filter(|read| group.binary_search(&read.source).is_ok());
            let reaches = |(_, last): (i32, i32)| i64::from(last) > above;
            region.row_count() > 1 && inside.any(|read| read.rows.is_some_and(reaches))
        })
    };
    let mut rows = (top..top + period).map(i64::from);
    rows.find(|&row| !crossed(row))
}

/// `first..=last`, cut before each of `edges`.
fn between(edges: &BTreeSet<u32>, first: u32, last: u32) -> impl Iterator<Item = (u32, u32)> {
    let inner = edges.range(first + 1..last + 1).copied();
    let ends = inner.clone().map(|edge| edge - 1).chain([last]);
    [first].into_iter().chain(inner).zip(ends)
}

fn at_most(tiles: impl Iterator<Item = Tile>, most: usize) -> Option<Vec<Tile>> {
    Some(tiles.take(most + 1).collect::<Vec<_>>()).filter(|tiles| tiles.len() <= most)
}
