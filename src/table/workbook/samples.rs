//! The few records by which a row is sized.

use crate::table::Calculation;

/// About so many records are kept, at even distances.
const KEPT: u64 = 500;

/// Each holds a value for every column of the expression.
pub(super) struct Samples {
    /// For each column, the record in which it has its largest magnitude.
    largest: Vec<Option<Vec<String>>>,
    spread: Vec<Vec<String>>,
    step: u64,
    seen: u64,
}

/// Sorts values by their magnitudes.
fn magnitude(value: &str) -> (usize, &str) {
    let digits = value.trim_start_matches(['-', '0']);
    (digits.find('.').unwrap_or(digits.len()), digits)
}

impl Samples {
    pub(super) fn new(calculation: &Calculation) -> Self {
        Self {
            largest: vec![None; calculation.template.columns.len()],
            spread: Vec::new(),
            step: calculation.survey.records.div_ceil(KEPT).max(1),
            seen: 0,
        }
    }

    pub(super) fn weigh(&mut self, values: &[String]) {
        for (column, largest) in self.largest.iter_mut().enumerate() {
            let own = magnitude(&values[column]);
            if largest
                .as_ref()
                .is_none_or(|so_far| own > magnitude(&so_far[column]))
            {
                *largest = Some(values.to_vec());
            }
        }
        if self.seen.is_multiple_of(self.step) {
            self.spread.push(values.to_vec());
        }
        self.seen += 1;
    }

    /// The largest magnitude of each column. A column with no value has 1.
    pub(super) fn largest(&self) -> Vec<String> {
        let of = |(column, record): (usize, &Option<Vec<String>>)| {
            let value = record.as_ref().map_or("1", |record| &record[column]);
            value.trim_start_matches('-').to_owned()
        };
        self.largest.iter().enumerate().map(of).collect()
    }

    /// Those with a largest value come first.
    pub(super) fn records(&self) -> impl Iterator<Item = &Vec<String>> {
        self.largest.iter().flatten().chain(&self.spread)
    }
}
