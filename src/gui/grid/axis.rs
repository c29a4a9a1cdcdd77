//! Rows or columns along one side of the grid. The position is a whole index, since a float
//! cannot tell neighbouring rows apart a few million rows down.

use egui::Rangef;

/// Frozen rows or columns scroll after all when they would take more of the room than this.
const FROZEN_SHARE: f32 = 0.55;

/// The measurements of one side, for one frame.
pub(super) struct Ruler<'a> {
    room: Rangef,
    frozen: u32,
    /// Where the frozen part ends.
    split: f32,
    /// How many rows or columns can be scrolled to.
    count: u32,
    size: &'a dyn Fn(u32) -> f32,
}

impl<'a> Ruler<'a> {
    pub(super) fn new(room: Rangef, frozen: u32, count: u32, size: &'a dyn Fn(u32) -> f32) -> Self {
        let most = room.span() * FROZEN_SHARE;
        let taken = (0..frozen).try_fold(0.0, |sum, index| {
            Some(sum + size(index)).filter(|&sum| sum <= most)
        });
        let (frozen, split) = taken.map_or((0, room.min), |taken| (frozen, room.min + taken));
        Self {
            room,
            frozen,
            split,
            count: count.max(frozen + 1),
            size,
        }
    }

    /// The index that lies `by` rows or columns from `from`. Those without a size do not count.
    fn past(&self, from: u32, by: i32) -> u32 {
        let is_seen = |index: &u32| (self.size)(*index) > 0.0;
        let steps = by.unsigned_abs() as usize;
        match by {
            0.. => (from..self.count)
                .filter(is_seen)
                .nth(steps)
                .unwrap_or(self.count),
            _ => (0..from).rev().filter(is_seen).nth(steps - 1).unwrap_or(0),
        }
    }

    /// The first index when `last` ends within `share` of the scrolling room.
    fn first_for(&self, last: u32, share: f32) -> u32 {
        let mut left = (self.room.max - self.split) * share - (self.size)(last);
        let fitting = (self.frozen..last).rev().take_while(|&index| {
            left -= (self.size)(index);
            left >= 0.0
        });
        fitting.last().unwrap_or(last)
    }
}

#[derive(Default)]
pub(super) struct Axis {
    /// The first index that is not frozen.
    first: u32,
    /// Scrolling that has not yet come to a whole row or column.
    slack: f32,
}

impl Axis {
    /// Scrolls by `points`, and then to `target`.
    pub(super) fn steer(&mut self, ruler: &Ruler, points: f32, target: Option<u32>) {
        self.slack += points;
        self.first = self.first.max(ruler.frozen);
        let step = (ruler.size)(ruler.past(self.first, 0)).clamp(8.0, 96.0);
        let whole = (self.slack / step).trunc();
        self.slack -= whole * step;
        if whole != 0.0 {
            self.first = ruler.past(self.first, whole as i32);
        }
        target.inspect(|&index| self.reveal(ruler, index));
    }

    /// Scrolls as little as shows `index` and one more beyond it, or far away, to the middle.
    fn reveal(&mut self, ruler: &Ruler, index: u32) {
        if index < ruler.frozen {
            return;
        }
        let earliest = ruler.first_for(index + 1, 1.0).min(index);
        let first = self.first.max(ruler.frozen);
        self.first = match first.clamp(earliest, index.saturating_sub(1).max(earliest)) {
            near if near.abs_diff(first) <= 3 => near,
            _ => ruler.first_for(index, 0.6),
        };
    }

    /// Moves by whole rows or columns.
    pub(super) fn shift(&mut self, by: i32) {
        self.first = self.first.saturating_add_signed(by);
    }

    /// Puts `index` first.
    pub(super) fn start_at(&mut self, index: u32) {
        self.first = index;
    }

    /// What is in view. No index reaches `limit`.
    pub(super) fn lanes(&mut self, ruler: &Ruler, limit: u32) -> Lanes {
        let last_first = ruler
            .first_for(ruler.count.min(limit) - 1, 1.0)
            .max(ruler.frozen);
        self.first = self.first.clamp(ruler.frozen, last_first);
        let (mut all, mut from) = (Vec::new(), ruler.room.min);
        for index in (0..ruler.frozen).chain(self.first..limit) {
            let span = Rangef::new(from, from + (ruler.size)(index));
            all.push(Lane { index, span });
            from = span.max;
            if from >= ruler.room.max && index >= self.first {
                break;
            }
        }
        Lanes {
            all,
            frozen: ruler.frozen as usize,
            room: ruler.room,
            last_first,
        }
    }
}

/// A row or a column on screen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lane {
    pub(super) index: u32,
    pub(super) span: Rangef,
}

impl Lane {
    /// It is folded away, and has no size.
    pub(super) fn is_folded(self) -> bool {
        self.span.span() <= 0.0
    }
}

pub(super) struct Lanes {
    /// The frozen ones, and then at least one that scrolls.
    pub(super) all: Vec<Lane>,
    pub(super) frozen: usize,
    room: Rangef,
    /// The first index when scrolled to the end.
    pub(super) last_first: u32,
}

impl Lanes {
    pub(super) fn moving(&self) -> &[Lane] {
        &self.all[self.frozen..]
    }

    /// How far Page Down goes.
    pub(super) fn page(&self) -> u32 {
        (self.moving().len() as u32 - 1).max(1)
    }

    /// The first and the last index of the frozen part, and of the rest.
    pub(super) fn runs(&self) -> impl Iterator<Item = (u32, u32)> {
        let parts = [&self.all[..self.frozen], self.moving()].into_iter();
        parts.filter_map(|lanes| Some((lanes.first()?.index, lanes.last()?.index)))
    }

    /// Where `index` comes in `all`.
    pub(super) fn slot(&self, index: u32) -> Option<usize> {
        self.all.iter().position(|lane| lane.index == index)
    }

    /// Where the indices from `first` to `last` lie; at an edge, with no size, if out of view.
    pub(super) fn span(&self, first: u32, last: u32) -> Rangef {
        let end = (self.all.last()).map_or(self.room.max, |lane| lane.span.max.min(self.room.max));
        let start = |index| {
            let lane = self.all.iter().find(|lane| lane.index >= index);
            lane.map_or(end, |lane| lane.span.min)
        };
        Rangef::new(start(first), start(last + 1))
    }

    /// The index at a point on screen, or the nearest to it.
    pub(super) fn at(&self, point: f32) -> u32 {
        let slot = self.all.partition_point(|lane| lane.span.max <= point);
        self.all[slot.min(self.all.len() - 1)].index
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn neighbouring_rows_stay_apart_half_a_billion_rows_down() {
        let ruler = Ruler::new(Rangef::new(0.0, 200.0), 2, 1 << 30, &|_| 20.0);
        let mut axis = Axis::default();
        axis.reveal(&ruler, 500_000_001);
        axis.steer(&ruler, 20.0, None);
        let lanes = axis.lanes(&ruler, 1 << 30);
        assert_eq!(
            lanes.runs().collect::<Vec<_>>(),
            [(0, 1), (499_999_999, 500_000_006)]
        );
        assert_eq!(lanes.at(85.0), 500_000_001);
        assert_eq!(lanes.span(1, 500_000_000), Rangef::new(20.0, 80.0));
    }

    #[test]
    fn frozen_columns_that_would_fill_the_view_scroll() {
        let ruler = Ruler::new(Rangef::new(0.0, 200.0), 9, 50, &|_| 20.0);
        assert_eq!(Axis::default().lanes(&ruler, 50).frozen, 0);
    }
}
