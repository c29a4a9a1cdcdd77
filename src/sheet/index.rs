//! Finds the regions at a cell or in a rectangle, however far apart they lie.
//!
//! The regions are the leaves of trees of bounding boxes. All nodes lie in one list, each before its
//! children, so a search goes forward and skips what it misses. It is no general R-tree, because
//! the fills of a block that is copied down share a rectangle and differ only in which rows they take.

use super::Region;
use crate::formula::Rect;

/// From this period up, regions are also told apart by their row within the period.
const LONG_PERIOD: u32 = 17;
/// The most leaves under one node, and how many added trees of one rank are built into one.
const FEW: usize = 6;
/// The id of a node that is no leaf, or whose region has been removed.
const NONE: u32 = u32::MAX;
/// Meets nothing, and adds nothing to a union.
const NOWHERE: Rect = Rect {
    top: u32::MAX,
    left: u32::MAX,
    bottom: 0,
    right: 0,
};

#[derive(Clone, Copy, Debug)]
struct Node {
    rect: Rect,
    /// The long period of all regions here, or 0.
    period: u32,
    /// The least and the greatest remainder of their rows by that period.
    phases: [u32; 2],
    id: u32,
    /// How many nodes follow that lie under this one.
    below: u32,
}

impl Node {
    fn leaf(id: usize, region: Region) -> Self {
        let period = Some(region.period()).filter(|&period| period >= LONG_PERIOD);
        Self {
            rect: region.rect(),
            period: period.unwrap_or(0),
            phases: [period.map_or(0, |period| region.rect().top % period); 2],
            id: id as u32,
            below: 0,
        }
    }

    fn joined(self, other: Self) -> Self {
        let ([least, most], theirs) = (self.phases, other.phases);
        Self {
            rect: self.rect.union(other.rect),
            period: self.period * u32::from(self.period == other.period),
            phases: [least.min(theirs[0]), most.max(theirs[1])],
            ..self
        }
    }

    #[inline(always)]
    fn may_meet(&self, region: Region) -> bool {
        let (own, rect) = (self.rect, region.rect());
        let overlaps = (own.top <= rect.bottom) & (rect.top <= own.bottom);
        if !(overlaps & (own.left <= rect.right) & (rect.left <= own.right)) {
            return false;
        }
        let Some(first) = rect.top.checked_rem(self.period) else {
            return true;
        };
        let last = match region.period() == self.period {
            true => first,
            false => first + (rect.bottom - rect.top),
        };
        last >= self.period || (self.phases[0] <= last && first <= self.phases[1])
    }

    /// What leaves are parted by. A difference in period outweighs any other.
    #[inline(always)]
    fn keys(&self) -> [u32; 5] {
        let (rect, period) = (self.rect, self.period);
        [period, rect.top, rect.bottom, rect.left, rect.right]
    }
}

/// The numbers of regions, by their rectangles. Whether a row is one of theirs is left to the caller.
#[derive(Clone, Debug, Default)]
pub(crate) struct RegionIndex {
    nodes: Vec<Node>,
    /// Where each tree of inserted regions starts, and how often they have been built into one.
    added: Vec<(usize, u8)>,
}

impl RegionIndex {
    pub(crate) fn new(regions: impl Iterator<Item = (usize, Region)>) -> Self {
        let mut index = Self::default();
        let mut leaves = Vec::from_iter(regions.map(|(id, region)| Node::leaf(id, region)));
        index.nodes.reserve(leaves.len() * 3 / 2);
        index.build(&mut leaves);
        index
    }

    /// Appends a tree over `leaves`, halving them where they lie furthest apart. Gives its root.
    fn build(&mut self, leaves: &mut [Node]) -> Option<Node> {
        let root = self.nodes.len();
        self.nodes.push(*leaves.first()?);
        let all = if leaves.len() <= FEW {
            self.nodes.extend_from_slice(leaves);
            leaves.iter().copied().reduce(Node::joined)?
        } else {
            let (key, half) = (widest_key(leaves), leaves.len() / 2);
            if !leaves.is_sorted_by_key(|leaf| leaf.keys()[key]) {
                leaves.select_nth_unstable_by_key(half, |leaf| leaf.keys()[key]);
            }
            let (first, second) = leaves.split_at_mut(half);
            self.build(first)?.joined(self.build(second)?)
        };
        self.nodes[root] = Node {
            id: NONE,
            below: (self.nodes.len() - root - 1) as u32,
            ..all
        };
        Some(all)
    }

    pub(super) fn insert(&mut self, id: usize, region: Region) {
        self.added.push((self.nodes.len(), 0));
        self.nodes.push(Node::leaf(id, region));
        while let Some(&[(start, rank), .., (_, last)]) = self.added.last_chunk::<FEW>()
            && rank == last
        {
            let leaves = self.nodes.drain(start..).filter(|node| node.id != NONE);
            let mut leaves = Vec::from_iter(leaves);
            self.build(&mut leaves);
            self.added.truncate(self.added.len() - FEW);
            self.added.push((start, rank + 1));
        }
    }

    pub(super) fn remove(&mut self, id: usize, region: Region) {
        without(&mut self.nodes, id as u32, region);
    }

    /// The regions that may meet `rect`, in no set order.
    pub(crate) fn near(&self, rect: Rect) -> impl Iterator<Item = usize> {
        self.near_region(rect.into())
    }

    pub(crate) fn near_region(&self, region: Region) -> impl Iterator<Item = usize> {
        let mut next = 0;
        std::iter::from_fn(move || {
            loop {
                let node = self.nodes.get(next)?;
                next += 1;
                if !node.may_meet(region) {
                    next += node.below as usize;
                } else if node.id != NONE {
                    return Some(node.id as usize);
                }
            }
        })
    }

    /// The rectangle around all regions.
    pub(crate) fn extent(&self) -> Option<Rect> {
        let after = |&root: &usize| Some(root + 1 + self.nodes.get(root)?.below as usize);
        let roots = std::iter::successors(Some(0), after).flat_map(|root| self.nodes.get(root));
        Some(roots.fold(NOWHERE, |all, root| all.union(root.rect))).filter(|&all| all != NOWHERE)
    }
}

/// It is judged from some thirty of the leaves. The step is odd, since they often come in pairs.
fn widest_key(leaves: &[Node]) -> usize {
    let (mut least, mut most) = ([u32::MAX; 5], [0; 5]);
    for keys in leaves
        .iter()
        .step_by((leaves.len() / 32) | 1)
        .map(Node::keys)
    {
        least = std::array::from_fn(|key| least[key].min(keys[key]));
        most = std::array::from_fn(|key| most[key].max(keys[key]));
    }
    let keys = if least[0] < most[0] { 0..1 } else { 1..5 };
    keys.max_by_key(|&key| most[key] - least[key]).unwrap_or(0)
}

/// Takes a leaf out of `trees`, and gives the rectangle around what is left.
fn without(mut trees: &mut [Node], id: u32, region: Region) -> Rect {
    let mut all = NOWHERE;
    while let Some((node, rest)) = trees.split_first_mut() {
        let children;
        (children, trees) = rest.split_at_mut(node.below as usize);
        if node.id == id {
            (node.id, node.rect) = (NONE, NOWHERE);
        } else if node.id == NONE && node.may_meet(region) {
            node.rect = without(children, id, region);
        }
        all = all.union(node.rect);
    }
    all
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::formula::Pos;

    #[test]
    fn every_region_that_is_met_is_found_once_as_they_come_and_go() {
        let periods = proptest::sample::select(&[1, 2, 20, 20, 40, 33][..]);
        let region =
            (0..60u32, 0..9u32, 0..90u32, periods).prop_map(|(top, left, rows, period)| {
                Region::new(
                    Rect::new(Pos::new(top, left), Pos::new(top + rows, left + 1)),
                    period,
                )
            });
        let regions = proptest::collection::vec(region.clone(), 1..300);
        let cases = (regions, region, 0..100usize, 1..5usize);
        crate::seeded::for_all(500, cases, |(regions, asked, at_once, every)| {
            let all = || regions.iter().copied().enumerate();
            let mut index = RegionIndex::new(all().take(at_once));
            let mut held = Vec::from_iter(all().take(at_once));
            for (id, region) in all().skip(at_once) {
                index.insert(id, region);
                held.push((id, region));
                if id % every == 0 {
                    let (id, region) = held.swap_remove(id * 7 % held.len());
                    index.remove(id, region);
                }
            }
            let mut found = Vec::from_iter(index.near_region(asked));
            for (id, region) in &held {
                match found.iter().position(|own| own == id) {
                    Some(place) => _ = found.swap_remove(place),
                    None => assert_eq!(region.intersection(asked), None),
                }
            }
            assert_eq!(found, [0; 0]);
            let rects = held.iter().map(|(_, region)| region.rect());
            assert_eq!(index.extent(), rects.reduce(Rect::union));
        });
    }

    #[test]
    fn the_rows_of_a_copied_block_are_told_apart() {
        let row = |top| Region::new(Rect::new(Pos::new(top, 0), Pos::new(top + 900, 5)), 100);
        let index = RegionIndex::new((0..100).map(|top| (top as usize, row(top))));
        assert_eq!(Vec::from_iter(index.near(Pos::new(437, 2).into())), [37]);
        assert_eq!(Vec::from_iter(index.near_region(row(105))), [5]);
    }
}
