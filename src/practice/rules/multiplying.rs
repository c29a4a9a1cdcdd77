//! The ways in which long multiplication of `a` by `b` goes wrong.

use super::{Results, adding};
use crate::practice::decimal::{digit, length, ten_to};

/// In the partial products, in their sum, or in both.
pub(super) fn carry_dropped(a: u128, b: u128) -> Results {
    let rows = |partial: &dyn Fn(u128) -> u128| -> Vec<u128> {
        let shifted = |row| partial(digit(b, row)) * ten_to(row);
        (0..length(b)).map(shifted).collect()
    };
    let mut results = adding::carry_dropped(&rows(&|times| a * times));
    for variant in 0..2 {
        let bare = |times| adding::last_digits(length(a), |at| digit(a, at) * times)[variant];
        let rows = rows(&bare);
        results.throughout.push(rows.iter().sum());
        (results.throughout).extend(adding::carry_dropped(&rows).throughout);
    }
    for (column, row) in pairs(a, b) {
        let power = ten_to(column + 1);
        let carry = a % power * digit(b, row) / power;
        results.once.push(a * b - carry * power * ten_to(row));
    }
    results
}

/// 456 × 78 gives 3648 + 3192. Or one shift is missed, as when × 305 is done as × 35.
pub(super) fn partial_not_shifted(a: u128, b: u128) -> Results {
    let shifted_by = |shift: &dyn Fn(u32) -> u32| -> u128 {
        let partial = |row| a * digit(b, row) * ten_to(shift(row));
        (0..length(b)).map(partial).sum()
    };
    let missed = |from| {
        [
            shifted_by(&|row| row - u32::from(row >= from)),
            shifted_by(&|row| if row == from { 0 } else { row }),
        ]
    };
    Results {
        throughout: vec![shifted_by(&|_| 0)],
        once: (1..length(b)).flat_map(missed).collect(),
    }
}

/// One fact is wrong, wherever it comes up or in one place, and all the rest is right.
pub(super) fn times_table(a: u128, b: u128) -> Results {
    let mut results = Results::default();
    let fact = |(column, row)| (digit(a, column), digit(b, row));
    let weight = |(column, row): (u32, u32)| ten_to(column + row);
    for place in pairs(a, b) {
        let (x, y) = fact(place);
        let weight_of = |facts: &[(u128, u128)]| -> u128 {
            let places = pairs(a, b).filter(|&other| facts.contains(&fact(other)));
            places.map(weight).sum()
        };
        let everywhere = [weight_of(&[(x, y)]), weight_of(&[(x, y), (y, x)])];
        for wrong in mistaken_for(x, y) {
            let with = |weight: u128| a * b - x * y * weight + wrong * weight;
            results.throughout.extend(everywhere.map(with));
            results.once.push(with(weight(place)));
        }
    }
    results
}

/// The entries beside `x` × `y` in the table, and products that are two away, as 54 is from 56.
/// Any wider choice would explain nearly every wrong digit.
fn mistaken_for(x: u128, y: u128) -> Vec<u128> {
    let product = x * y;
    let is_in_table = |&n: &u128| (2..10).any(|k| n % k == 0 && (2..10).contains(&(n / k)));
    match x.min(y) {
        0 => Vec::from_iter(Some(x + y).filter(|&other| other > 1)),
        1 => Vec::new(),
        _ => {
            let near = [product - 2, product + 2].into_iter().filter(is_in_table);
            let beside = [product - x, product + x, product - y, product + y];
            near.chain(beside).collect()
        }
    }
}

/// Each column of `a` with each column of `b`.
fn pairs(a: u128, b: u128) -> impl Iterator<Item = (u32, u32)> {
    (0..length(a)).flat_map(move |column| (0..length(b)).map(move |row| (column, row)))
}
