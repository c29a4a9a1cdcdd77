//! Finds what an edit cannot have changed.

use std::sync::Arc;

use super::buffer::Buffer;
use super::fault::{Fault, Faults};
use super::graph::Graph;
use super::store::{Store, covers};
use super::tiles::{Tile, Tiles};

/// A tile that is left in more regions than this counts as changed all over.
const MOST_REGIONS: usize = 64;

/// What an evaluation leaves behind.
pub(super) struct Evaluated {
    pub(super) store: Store,
    pub(super) faults: Vec<Fault>,
}

pub(super) struct Reuse<'a> {
    before: &'a Evaluated,
    /// For each tile whose values are as they were, the tile that had them.
    same: Vec<Option<usize>>,
}

impl<'a> Reuse<'a> {
    /// `None` if the faults found before are too many to be all known.
    pub(super) fn new(before: &'a Evaluated, tiles: &Tiles, graph: &Graph) -> Option<Self> {
        if !Faults::is_complete(before.faults.len()) {
            return None;
        }
        let old = &before.store.tiles;
        let counterpart = |tile: &Tile| {
            let id = old.at(tile.first())?;
            let had = &old.list[id];
            (covers(had.region, tile.region) && had.content == tile.content).then_some(id)
        };
        let mut same: Vec<_> = tiles.list.iter().map(counterpart).collect();
        let changed = changes(old, tiles, &same);
        for group in &graph.groups {
            let untouched = |&id: &usize| {
                let mut footprints = tiles.list[id]
                    .footprints(old.sheets().max(tiles.sheets()))
                    .into_iter();
                let mut read = graph.reads[id].iter().map(|read| read.source).chain([id]);
                read.all(|id| same[id].is_some())
                    && footprints.all(|f| changed.meeting(f.sheet, f.region).next().is_none())
            };
            if !group.iter().all(untouched) {
                group.iter().for_each(|&id| same[id] = None);
            }
        }
        Some(Self { before, same })
    }

    /// The values of a whole group, if they are unchanged and were kept. Its faults are taken over.
    pub(super) fn buffers(
        &self,
        group: &[usize],
        tiles: &Tiles,
        faults: &mut Faults,
    ) -> Option<Vec<Arc<Buffer>>> {
        let buffer = |&id: &usize| {
            let mut buffers = self.before.store.kept[self.same[id]?].buffers.iter();
            let region = tiles.list[id].region;
            buffers
                .find(|buffer| covers(buffer.region, region))
                .cloned()
        };
        let buffers = group.iter().map(buffer).collect::<Option<_>>()?;
        for tile in group.iter().map(|&id| &tiles.list[id]) {
            for fault in &self.before.faults {
                if fault.cell.sheet == tile.sheet && tile.region.contains(fault.cell.pos) {
                    faults.add(fault.cell, fault.kind.clone());
                }
            }
        }
        Some(buffers)
    }
}

/// The cells that hold something new, and those that no longer hold what they did.
fn changes(old: &Tiles, new: &Tiles, same: &[Option<usize>]) -> Tiles {
    let mut changed = Vec::new();
    let mut remaining = vec![Vec::new(); old.list.len()];
    for (tile, same) in new.list.iter().zip(same) {
        match same {
            Some(id) => remaining[*id].push(tile.region),
            None => changed.push(tile.clone()),
        }
    }
    for (tile, remaining) in old.list.iter().zip(remaining) {
        let mut gone = vec![tile.region];
        for region in remaining.into_iter().take(MOST_REGIONS) {
            gone = gone.iter().flat_map(|rest| rest.without(region)).collect();
        }
        changed.extend(gone.into_iter().map(|region| tile.over(region)));
    }
    Tiles::new(changed)
}
