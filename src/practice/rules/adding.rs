//! Adding without the carries.

use super::Results;
use crate::practice::decimal::{digit, length, of_digits, ten_to};
use crate::practice::problem::carries;

/// 58 + 67 gives 115 or 15.
pub(super) fn carry_dropped(addends: &[u128]) -> Results {
    let sum: u128 = addends.iter().sum();
    let carried = (1..).zip(carries(addends.iter().copied()));
    let carried = carried.filter(|&(_, carry)| carry > 0);
    Results {
        throughout: without_carries(addends).into(),
        once: Vec::from_iter(carried.map(|(column, carry)| sum - carry * ten_to(column))),
    }
}

fn without_carries(addends: &[u128]) -> [u128; 2] {
    let columns = addends.iter().copied().map(length).max().unwrap_or(1);
    last_digits(columns, |at| addends.iter().map(|&n| digit(n, at)).sum())
}

/// The last digit of each column's `total`. The leftmost total is written in full, or is not.
pub(super) fn last_digits(columns: u32, total: impl Fn(u32) -> u128) -> [u128; 2] {
    let bare = of_digits(columns, |column| total(column) % 10);
    [bare + total(columns - 1) / 10 * ten_to(columns), bare]
}
