//! What one tile adds to the totals of its columns, or of its rows.

use std::collections::{BTreeMap, BTreeSet};
use std::iter::zip;

use super::buffer::{Buffer, all_natural};
use crate::formula::{CellError, Pos, Value};
use crate::sheet::Region;

pub(super) struct Subtotal {
    pub(super) region: Region,
    pub(super) down: bool,
    /// Whether each row of the region is added.
    pub(super) counted: Vec<bool>,
    /// One for each column of the region, or for each of its rows.
    pub(super) sums: Vec<f64>,
    /// The first error in each sum that has one.
    pub(super) errors: BTreeMap<usize, (Pos, CellError)>,
    /// The sums that were given something other than a natural number.
    pub(super) inexact: BTreeSet<usize>,
}

impl Subtotal {
    pub(super) fn new(region: Region, down: bool, counted: Vec<bool>) -> Self {
        let (columns, rows) = (region.rect().width(), region.row_count());
        let count = if down { columns } else { rows };
        Self {
            region,
            down,
            counted,
            sums: vec![0.0; count as usize],
            errors: BTreeMap::new(),
            inexact: BTreeSet::new(),
        }
    }

    /// Whether no row is added.
    pub(super) fn is_empty(&self) -> bool {
        !self.counted.contains(&true)
    }

    /// Adds the rows of `buffer` that are in `rows`.
    pub(super) fn add(&mut self, buffer: &Buffer, rows: Region) {
        let rect = self.region.rect();
        for row in rows.rows() {
            let index = self.region.row_index(row).map(|index| index as usize);
            let Some(index) = index.filter(|&index| self.counted[index]) else {
                continue;
            };
            let start = buffer.start(Pos::new(row, rect.left).into());
            let numbers = &buffer.cells[start..][..rect.width() as usize];
            match (all_natural(numbers), self.down) {
                (true, true) => zip(&mut self.sums, numbers).for_each(|(sum, n)| *sum += n),
                (true, false) => self.sums[index] = numbers.iter().sum(),
                (false, _) => (0..rect.width()).for_each(|col| {
                    let value = buffer.get(start + col as usize).unwrap_or_default();
                    let sum = if self.down { col as usize } else { index };
                    self.add_value(sum, Pos::new(row, rect.left + col), &value, 1);
                }),
            }
        }
    }

    pub(super) fn add_constant(&mut self, value: &Value) {
        let (region, rect) = (self.region, self.region.rect());
        let Some(first) = self.counted.iter().position(|&counted| counted) else {
            return;
        };
        let rows = self.counted.iter().filter(|&&counted| counted).count() as u32;
        for sum in 0..self.sums.len() as u32 {
            let (pos, times) = match self.down {
                true => (Pos::new(region.row(first as u32), rect.left + sum), rows),
                false => (Pos::new(region.row(sum), rect.left), rect.width()),
            };
            self.add_value(sum as usize, pos, value, times);
        }
    }

    fn add_value(&mut self, sum: usize, pos: Pos, value: &Value, times: u32) {
        match *value {
            Value::Number(number) => {
                self.inexact
                    .extend((!all_natural(&[number])).then_some(sum));
                self.sums[sum] += number * f64::from(times);
            }
            Value::Error(error) => {
                // The interpreter puts this before any error.
                self.inexact
                    .extend((error == CellError::Unsure).then_some(sum));
                self.errors.entry(sum).or_insert((pos, error));
            }
            _ => {}
        }
    }
}
