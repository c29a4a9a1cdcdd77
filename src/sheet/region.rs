//! The cells of a fill: a rectangle, of which every `period`-th row counts.

use crate::formula::{Pos, Rect};

/// The top and bottom rows of `rect` both belong to the region, and one row has period 1, so equal
/// sets of cells are equal regions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Region {
    rect: Rect,
    period: u32,
}

impl Region {
    /// The top row of `rect` and every `period`-th row after it.
    pub(crate) fn new(mut rect: Rect, period: u32) -> Self {
        let period = period.max(1);
        rect.bottom -= (rect.bottom - rect.top) % period;
        let period = if rect.height() == 1 { 1 } else { period };
        Self { rect, period }
    }

    pub(crate) fn rect(self) -> Rect {
        self.rect
    }

    pub(crate) fn period(self) -> u32 {
        self.period
    }

    /// How many rows belong to the region.
    pub(crate) fn row_count(self) -> u32 {
        (self.rect.bottom - self.rect.top) / self.period + 1
    }

    pub(crate) fn rows(self) -> impl DoubleEndedIterator<Item = u32> + Clone {
        (0..self.row_count()).map(move |index| self.row(index))
    }

    /// The sheet row of the region's row `index`, counted from 0.
    pub(crate) fn row(self, index: u32) -> u32 {
        self.rect.top + index * self.period
    }

    /// Which of the region's rows the sheet row `row` is.
    #[inline]
    pub(crate) fn row_index(self, row: u32) -> Option<u32> {
        if row < self.rect.top || row > self.rect.bottom {
            return None;
        }
        let offset = row - self.rect.top;
        match self.period {
            // The usual periods need no division.
            1 => Some(offset),
            2 => offset.is_multiple_of(2).then_some(offset / 2),
            period => offset.is_multiple_of(period).then_some(offset / period),
        }
    }

    pub(crate) fn cells(self) -> u64 {
        u64::from(self.row_count()) * u64::from(self.rect.width())
    }

    #[inline]
    pub(crate) fn contains(self, pos: Pos) -> bool {
        (self.rect.left..=self.rect.right).contains(&pos.col) && self.row_index(pos.row).is_some()
    }

    /// Every cell, in reading order.
    pub(crate) fn positions(self) -> impl Iterator<Item = Pos> {
        let Rect { left, right, .. } = self.rect;
        self.rows()
            .flat_map(move |row| (left..=right).map(move |col| Pos::new(row, col)))
    }

    /// The cells that lie within `rect`.
    pub(crate) fn clip(self, rect: Rect) -> Option<Self> {
        let mut both = self.rect.intersection(rect)?;
        both.top = self.row((both.top - self.rect.top).div_ceil(self.period));
        (both.top <= both.bottom).then(|| Self::new(both, self.period))
    }

    pub(crate) fn intersection(self, other: Self) -> Option<Self> {
        if other.period > self.period {
            return other.intersection(self);
        }
        let near = self.clip(other.rect)?;
        if other.period == 1 || other.period == self.period {
            return other.row_index(near.rect.top).map(|_| near);
        }
        // Common rows recur within `other.period` of our own, if there are any.
        let rows = near.rows().take(2 * other.period as usize);
        let mut common = rows.filter(|&row| other.row_index(row).is_some());
        let top = common.next()?;
        let period = common.next().map_or(u32::MAX, |second| second - top);
        Some(Self::new(Rect { top, ..near.rect }, period))
    }

    /// The cells that are not in `other`, as few regions.
    pub(crate) fn without(self, other: Self) -> Vec<Self> {
        let Some(hole) = self.intersection(other) else {
            return vec![self];
        };
        let (own, cut) = (self.rect, hole.rect);
        let mut parts = Vec::new();
        let mut keep = |top: u32, left: u32, bottom: u32, right: u32| {
            parts.extend(self.clip(Rect {
                top,
                left,
                bottom,
                right,
            }));
        };
        if cut.top > own.top {
            keep(own.top, own.left, cut.top - 1, own.right);
        }
        if cut.left > own.left {
            keep(cut.top, own.left, cut.bottom, cut.left - 1);
        }
        keep(cut.top, cut.right + 1, cut.bottom, own.right);
        keep(cut.bottom + 1, own.left, own.bottom, own.right);
        // Our rows between those of the hole, one region for each phase.
        let phases = (cut.top + self.period..cut.top + hole.period).step_by(self.period as usize);
        parts.extend(phases.map(|top| Self::new(Rect { top, ..cut }, hole.period)));
        parts
    }
}

impl From<Rect> for Region {
    fn from(rect: Rect) -> Self {
        Self::new(rect, 1)
    }
}

impl From<Pos> for Region {
    fn from(pos: Pos) -> Self {
        Rect::from(pos).into()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::seeded::for_all;

    #[test]
    fn regions_behave_as_sets_of_cells() {
        let corner = || (0..40u32, 0..5u32).prop_map(|(row, col)| Pos::new(row, col));
        let region = || {
            let parts = (corner(), corner(), 1..7u32);
            parts.prop_map(|(a, b, period)| Region::new(Rect::new(a, b), period))
        };
        for_all(5000, (region(), region()), |(a, b)| {
            let (inside, outside): (Vec<_>, Vec<_>) = a.positions().partition(|&p| b.contains(p));
            let both = a.intersection(b).into_iter().flat_map(Region::positions);
            assert_eq!(both.collect::<Vec<_>>(), inside);
            let rest = a.without(b).into_iter().flat_map(Region::positions);
            let mut rest: Vec<_> = rest.collect();
            rest.sort();
            assert_eq!(rest, outside);
        });
    }
}
