//! The ways in which borrowing goes wrong. Each example is 7004 − 1236, which is 5768.

use super::Results;
use crate::practice::decimal::{digit, length, of_digits, ten_to};

/// 6232.
pub(super) fn smaller_from_larger(a: u128, b: u128) -> Results {
    let difference = of_digits(length(a), |at| digit(a, at).abs_diff(digit(b, at)));
    Results {
        throughout: vec![difference],
        once: Vec::new(),
    }
}

/// 6878. A single slip beside a zero is left to [`borrow_across_zero`].
pub(super) fn borrow_not_taken(a: u128, b: u128) -> Results {
    let lends = |&column: &u32| a % ten_to(column) < b % ten_to(column);
    let passes_on = |column| digit(a, column) == 0 && lends(&column);
    let lenders = (1..length(a)).filter(lends);
    let plain = lenders.filter(|&column| !passes_on(column) && !passes_on(column - 1));
    Results {
        throughout: vec![subtract(a, b, |_| ())],
        once: plain.map(|column| a - b + ten_to(column)).collect(),
    }
}

/// Borrowing is right until the digit that should lend is a zero.
pub(super) fn borrow_across_zero(a: u128, b: u128) -> Results {
    // What the nearest zero becomes, what the other zeros become, and what the digit past them loses.
    let habits = [
        (9, 9, 0),   // 6768
        (9, 0, 0),   // 5868
        (0, 0, 1),   // 3878
        (10, 10, 1), // 5878
        (0, 0, 0),   // 5878 too, as each zero then borrows for itself
    ];
    let followed = |(nearest, others, lost): (u128, u128, u128)| {
        subtract(a, b, |left| match left.iter().position(|&own| own > 0) {
            Some(0) => left[0] -= 1,
            Some(zeros) => {
                left[..zeros].fill(others);
                left[0] = nearest;
                left[zeros] -= lost;
            }
            None => {}
        })
    };
    Results {
        throughout: habits.map(followed).into(),
        once: Vec::new(),
    }
}

/// Column by column. Where ten is added, `lend` is given the digits to the left, nearest first.
fn subtract(a: u128, b: u128, lend: impl Fn(&mut [u128])) -> u128 {
    let mut top = Vec::from_iter((0..length(a)).map(|column| digit(a, column)));
    of_digits(length(a), |column| {
        let (own, taken) = (top[column as usize], digit(b, column));
        if own < taken {
            lend(&mut top[column as usize + 1..]);
        }
        (own + 10 - taken) % 10
    })
}
