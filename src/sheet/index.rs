//! Finds the regions at a cell or in a rectangle, however far apart they lie.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::Region;
use crate::formula::Rect;

type Entry = GeomWithData<Rectangle<[f64; 2]>, usize>;

/// The numbers of regions, by their rectangles. Row periods are left to the caller.
#[derive(Clone, Debug, Default)]
pub(crate) struct RegionIndex(RTree<Entry>);

impl RegionIndex {
    pub(crate) fn new(regions: impl Iterator<Item = (usize, Region)>) -> Self {
        let entries = regions.map(|(id, region)| entry(id, region));
        Self(RTree::bulk_load(entries.collect()))
    }

    pub(super) fn insert(&mut self, id: usize, region: Region) {
        self.0.insert(entry(id, region));
    }

    pub(super) fn remove(&mut self, id: usize, region: Region) {
        self.0.remove(&entry(id, region));
    }

    /// The regions whose rectangles meet `rect`, in no set order.
    pub(crate) fn near(&self, rect: Rect) -> impl Iterator<Item = usize> {
        let found = self.0.locate_in_envelope_intersecting(&envelope(rect));
        found.map(|entry| entry.data)
    }

    /// The rectangle around all regions.
    pub(crate) fn extent(&self) -> Option<Rect> {
        let all = (self.0.size() > 0).then(|| self.0.root().envelope())?;
        let ([top, left], [bottom, right]) = (all.lower(), all.upper());
        Some(Rect {
            top: top as u32,
            left: left as u32,
            bottom: bottom as u32,
            right: right as u32,
        })
    }
}

fn entry(id: usize, region: Region) -> Entry {
    Entry::new(envelope(region.rect()).into(), id)
}

/// Half a cell is added, since the tree balances by area and a single row would have none.
fn envelope(rect: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners(
        [f64::from(rect.top), f64::from(rect.left)],
        [f64::from(rect.bottom) + 0.5, f64::from(rect.right) + 0.5],
    )
}
