//! Finds what an edit cannot have changed.

use std::sync::Arc;

use super::Values;
use super::fault::Faults;
use super::graph::Graph;
use super::part::Part;
use super::pieces::{Piece, Pieces};
use super::store::covers;
use crate::sheet::Address;

/// A piece that is left in more parts than this counts as changed all over.
const MOST_PARTS: usize = 64;

pub(super) struct Reuse<'a> {
    before: &'a Values,
    /// For each piece whose values are as they were, the piece that had them.
    same: Vec<Option<usize>>,
}

impl<'a> Reuse<'a> {
    /// `None` if the faults found before are too many to be all known.
    pub(super) fn new(before: &'a Values, pieces: &Pieces, graph: &Graph) -> Option<Self> {
        if !Faults::is_complete(before.faults.len()) {
            return None;
        }
        let old = &before.store.pieces;
        let counterpart = |piece: &Piece| {
            let (sheet, pos) = (piece.sheet, piece.region.rect().first());
            let id = old.at(Address { sheet, pos })?;
            let had = &old.list[id];
            (covers(had.region, piece.region) && had.source == piece.source).then_some(id)
        };
        let mut same: Vec<_> = pieces.list.iter().map(counterpart).collect();
        let changed = changes(old, pieces, &same);
        for group in &graph.groups {
            let untouched = |&id: &usize| {
                let mut footprints = pieces.list[id].footprints().into_iter();
                same[id].is_some()
                    && graph.reads[id]
                        .iter()
                        .all(|read| same[read.source].is_some())
                    && footprints.all(|f| changed.meeting(f.sheet, f.region).next().is_none())
            };
            if !group.iter().all(untouched) {
                group.iter().for_each(|&id| same[id] = None);
            }
        }
        Some(Self { before, same })
    }

    /// The values of a whole group, if they are unchanged and were kept. Its faults are taken over.
    pub(super) fn parts(
        &self,
        group: &[usize],
        pieces: &Pieces,
        faults: &mut Faults,
    ) -> Option<Vec<Arc<Part>>> {
        let part = |&id: &usize| {
            let mut parts = self.before.store.kept[self.same[id]?].parts.iter();
            parts
                .find(|part| covers(part.region, pieces.list[id].region))
                .cloned()
        };
        let parts = group.iter().map(part).collect::<Option<_>>()?;
        for piece in group.iter().map(|&id| &pieces.list[id]) {
            for fault in &self.before.faults {
                if fault.cell.sheet == piece.sheet && piece.region.contains(fault.cell.pos) {
                    faults.add(fault.cell, fault.kind.clone());
                }
            }
        }
        Some(parts)
    }
}

/// The cells that hold something new, and those that no longer hold what they did.
fn changes(old: &Pieces, new: &Pieces, same: &[Option<usize>]) -> Pieces {
    let mut changed = Vec::new();
    let mut remaining = vec![Vec::new(); old.list.len()];
    for (piece, same) in new.list.iter().zip(same) {
        match same {
            Some(id) => remaining[*id].push(piece.region),
            None => changed.push(piece.clone()),
        }
    }
    for (piece, remaining) in old.list.iter().zip(remaining) {
        let mut gone = vec![piece.region];
        for region in remaining.into_iter().take(MOST_PARTS) {
            gone = gone
                .into_iter()
                .flat_map(|rest| rest.without(region))
                .collect();
        }
        changed.extend(gone.into_iter().map(|region| piece.over(region)));
    }
    Pieces::new(changed)
}
