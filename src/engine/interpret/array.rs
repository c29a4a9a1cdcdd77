//! The values of an array.

use std::cell::OnceCell;

use super::ranges::listing::{Entry, Stretch};
use crate::formula::{CellError, Pos, Rect, Value};

/// The last row that is held stands for all below it too, so a whole column costs no more than its
/// filled cells do.
pub(super) struct Array {
    pub(super) rows: u32,
    pub(super) columns: u32,
    /// Whole rows, and at least one.
    pub(super) held: Vec<Value>,
    listed: OnceCell<Stretch>,
}

impl Array {
    pub(super) fn new((rows, columns): (u32, u32), held: Vec<Value>) -> Self {
        Self {
            rows,
            columns,
            held,
            listed: OnceCell::new(),
        }
    }

    pub(super) fn held_rows(&self) -> u32 {
        (self.held.len() / self.columns as usize) as u32
    }

    /// A single row or column serves for any, as it does beside a larger array.
    pub(super) fn get(&self, pos: Pos) -> &Value {
        let [row, col] = [(pos.row, self.rows), (pos.col, self.columns)]
            .map(|(index, count)| if count == 1 { 0 } else { index });
        if row >= self.rows || col >= self.columns {
            return &Value::Error(CellError::NotAvailable);
        }
        &self.held[row.min(self.held_rows() - 1) as usize * self.columns as usize + col as usize]
    }

    pub(super) fn part(&self, rect: Rect) -> Self {
        let held = rect.in_rows(
            rect.top,
            (self.held_rows() - 1).clamp(rect.top, rect.bottom),
        );
        let values = held.positions().map(|pos| self.get(pos).clone());
        Self::new((rect.height(), rect.width()), values.collect())
    }

    /// The elements of the first `rows` rows, in reading order.
    pub(super) fn elements(&self, rows: u32) -> impl Iterator<Item = (Pos, &Value)> {
        let rect = Rect::new(Pos::default(), Pos::new(rows - 1, self.columns - 1));
        rect.positions().map(|pos| (pos, self.get(pos)))
    }

    /// How many rows there are before the rest is all `idle`.
    pub(super) fn rows_until(&self, idle: impl Fn(&Value) -> bool) -> u32 {
        let last_row = &self.held[self.held.len() - self.columns as usize..];
        if last_row.iter().all(idle) {
            self.held_rows()
        } else {
            self.rows
        }
    }

    /// For looking values up. Of rows that are alike only the first and the last can be found.
    pub(super) fn listed(&self) -> Stretch {
        let list = || {
            let last = (self.rows > self.held_rows()).then_some(self.rows - 1);
            let last = last
                .into_iter()
                .flat_map(|row| (0..self.columns).map(move |col| Pos::new(row, col)));
            let all = self
                .elements(self.held_rows())
                .chain(last.map(|pos| (pos, self.get(pos))));
            let filled = all.filter(|(_, value)| **value != Value::Blank);
            Stretch::of(
                filled
                    .map(|(pos, value)| Entry::of((pos, value.clone())))
                    .collect(),
            )
        };
        self.listed.get_or_init(list).clone()
    }
}
