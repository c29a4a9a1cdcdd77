//! The rows that a live sheet needs and a pupil would not write: signs, checks, reading the inputs.

use serde::{Deserialize, Serialize};

/// The first and the last of some neighbouring rows.
pub(crate) type Run = (u32, u32);

/// Runs of rows, from the top, of which no two touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<Run>")]
pub(crate) struct Bookkeeping(Vec<Run>);

impl Bookkeeping {
    pub(crate) fn add(&mut self, (top, bottom): Run) {
        if top > bottom {
            return;
        }
        let first = self.0.partition_point(|run| run.1.saturating_add(1) < top);
        let end = (self.0).partition_point(|run| run.0 <= bottom.saturating_add(1));
        let join = |all: Run, run: &Run| (all.0.min(run.0), all.1.max(run.1));
        let joined = self.0[first..end].iter().fold((top, bottom), join);
        self.0.splice(first..end, [joined]);
    }

    pub(crate) fn remove(&mut self, row: u32) {
        if let Some((top, bottom)) = self.run_at(row) {
            let index = self.0.partition_point(|run| run.1 < row);
            let above = (top < row).then(|| (top, row - 1));
            let below = (row < bottom).then(|| (row + 1, bottom));
            self.0.splice(index..=index, above.into_iter().chain(below));
        }
    }

    pub(crate) fn run_at(&self, row: u32) -> Option<Run> {
        let run = self.0.get(self.0.partition_point(|run| run.1 < row));
        run.copied().filter(|run| run.0 <= row)
    }

    pub(crate) fn contains(&self, row: u32) -> bool {
        self.run_at(row).is_some()
    }

    pub(crate) fn runs(&self) -> &[Run] {
        &self.0
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl From<Vec<Run>> for Bookkeeping {
    fn from(mut runs: Vec<Run>) -> Self {
        let mut all = Self::default();
        runs.sort_unstable();
        runs.into_iter().for_each(|run| all.add(run));
        all
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_that_touch_are_one_and_a_row_can_be_taken_out() {
        let mut rows = Bookkeeping::from(vec![(8, 9), (2, 3), (20, 20), (7, 1)]);
        rows.add((4, 7));
        assert_eq!(rows.runs(), [(2, 9), (20, 20)]);
        [5, 20, 30].into_iter().for_each(|row| rows.remove(row));
        assert_eq!(rows.runs(), [(2, 4), (6, 9)]);
        assert_eq!([5, 6].map(|row| rows.run_at(row)), [None, Some((6, 9))]);
    }
}
