//! Finds the regions at a cell or in a rectangle, however far apart they lie.

use std::collections::BTreeMap;

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use super::Region;
use crate::formula::Rect;

/// The fills of a tall block that is copied down all cover nearly the same rectangle. From this
/// period up they are also told apart by their row within the block.
const LONG_PERIOD: u32 = 17;

type Entry<const N: usize> = GeomWithData<Rectangle<[f64; N]>, usize>;

/// The numbers of regions, by their rectangles. Whether a row is one of theirs is left to the caller.
#[derive(Clone, Debug, Default)]
pub(crate) struct RegionIndex {
    usual: RTree<Entry<2>>,
    by_long_period: BTreeMap<u32, RTree<Entry<3>>>,
}

impl RegionIndex {
    pub(crate) fn new(regions: impl Iterator<Item = (usize, Region)>) -> Self {
        let (mut usual, mut long) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        for (id, region) in regions {
            match region.period() {
                ..LONG_PERIOD => usual.push(entry(id, region)),
                period => long.entry(period).or_default().push(long_entry(id, region)),
            }
        }
        let trees = long
            .into_iter()
            .map(|(period, all)| (period, RTree::bulk_load(all)));
        Self {
            usual: RTree::bulk_load(usual),
            by_long_period: trees.collect(),
        }
    }

    pub(super) fn insert(&mut self, id: usize, region: Region) {
        match region.period() {
            ..LONG_PERIOD => self.usual.insert(entry(id, region)),
            period => self.long(period).insert(long_entry(id, region)),
        }
    }

    pub(super) fn remove(&mut self, id: usize, region: Region) {
        match region.period() {
            ..LONG_PERIOD => self.usual.remove(&entry(id, region)).map(drop),
            period => self.long(period).remove(&long_entry(id, region)).map(drop),
        };
    }

    fn long(&mut self, period: u32) -> &mut RTree<Entry<3>> {
        self.by_long_period.entry(period).or_default()
    }

    /// The regions that may meet `rect`, in no set order.
    pub(crate) fn near(&self, rect: Rect) -> impl Iterator<Item = usize> {
        self.near_region(rect.into())
    }

    pub(crate) fn near_region(&self, region: Region) -> impl Iterator<Item = usize> {
        let usual = self
            .usual
            .locate_in_envelope_intersecting(&envelope(region.rect()));
        let long = self.by_long_period.iter().flat_map(move |(&period, tree)| {
            let found = tree.locate_in_envelope_intersecting(&long_envelope(region, period));
            found.map(|entry| entry.data)
        });
        usual.map(|entry| entry.data).chain(long)
    }

    /// The rectangle around all regions.
    pub(crate) fn extent(&self) -> Option<Rect> {
        let usual = (self.usual.size() > 0).then(|| self.usual.root().envelope());
        let long = self
            .by_long_period
            .values()
            .filter(|tree| tree.size() > 0)
            .map(|tree| {
                let all = tree.root().envelope();
                let flat = |[row, col, _]: [f64; 3]| [row, col];
                AABB::from_corners(flat(all.lower()), flat(all.upper()))
            });
        let all = long
            .chain(usual)
            .reduce(|a, b| rstar::Envelope::merged(&a, &b))?;
        let ([top, left], [bottom, right]) = (all.lower(), all.upper());
        Some(Rect {
            top: top as u32,
            left: left as u32,
            bottom: bottom as u32,
            right: right as u32,
        })
    }
}

fn entry(id: usize, region: Region) -> Entry<2> {
    Entry::new(envelope(region.rect()).into(), id)
}

fn long_entry(id: usize, region: Region) -> Entry<3> {
    Entry::new(long_envelope(region, region.period()).into(), id)
}

/// Half a cell is added, since the tree balances by area and a single row would have none.
fn envelope(rect: Rect) -> AABB<[f64; 2]> {
    AABB::from_corners(
        [f64::from(rect.top), f64::from(rect.left)],
        [f64::from(rect.bottom) + 0.5, f64::from(rect.right) + 0.5],
    )
}

/// The third coordinate is the remainder of a row by `period`.
fn long_envelope(region: Region, period: u32) -> AABB<[f64; 3]> {
    let rect = region.rect();
    let first = rect.top % period;
    let [first, last] = match first + (rect.bottom - rect.top) {
        _ if region.period() == period => [first, first],
        last if last < period => [first, last],
        _ => [0, period],
    };
    let flat = envelope(rect);
    let ([top, left], [bottom, right]) = (flat.lower(), flat.upper());
    AABB::from_corners(
        [top, left, f64::from(first)],
        [bottom, right, f64::from(last) + 0.5],
    )
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::formula::Pos;

    #[test]
    fn every_region_that_is_met_is_found() {
        let periods = proptest::sample::select(&[1, 2, 20, 20, 40, 33][..]);
        let region =
            (0..60u32, 0..4u32, 0..90u32, periods).prop_map(|(top, left, rows, period)| {
                Region::new(
                    Rect::new(Pos::new(top, left), Pos::new(top + rows, left + 1)),
                    period,
                )
            });
        let cases = (proptest::collection::vec(region.clone(), 1..30), region);
        crate::seeded::for_all(300, cases, |(regions, asked)| {
            let mut index = RegionIndex::new(regions.iter().copied().enumerate());
            index.insert(99, asked);
            index.remove(99, asked);
            let found: Vec<_> = index.near_region(asked).collect();
            for (id, region) in regions.iter().enumerate() {
                assert!(found.contains(&id) || region.intersection(asked).is_none());
            }
            assert!(!found.contains(&99));
            let bottom = regions.iter().map(|region| region.rect().bottom).max();
            assert_eq!(index.extent().map(|all| all.bottom), bottom);
        });
    }
}
