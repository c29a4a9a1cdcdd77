//! One problem: its numbers, its answer, and what its working involves.

use std::fmt;

use super::decimal::{Decimal, digit, length, ten_to};
use crate::sheet::Operation;
use crate::words::{Message, message};

/// A root has one number, a sum two or more, and the others two.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub(super) operation: Operation,
    pub(super) numbers: Vec<Decimal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Answer {
    pub(crate) result: Decimal,
    pub(crate) remainder: u128,
}

impl Problem {
    pub(super) fn has_point(&self) -> bool {
        self.numbers.iter().any(|number| number.places > 0)
    }

    /// The places of the result, before any zeros at its end are struck out.
    pub(super) fn places(&self) -> u32 {
        let places = self.numbers.iter().map(|number| number.places);
        match self.operation {
            Operation::Add | Operation::Subtract => places.max().unwrap_or(0),
            Operation::Multiply => places.sum(),
            Operation::Divide => (self.numbers[0].places).saturating_sub(self.numbers[1].places),
            Operation::Root => self.numbers[0].places / 2,
        }
    }

    /// The whole number that is worked with in place of a number: 1.5 + 2.25 is done as 150 + 225,
    /// and 3 ÷ 0.25 as 300 ÷ 25.
    pub(super) fn whole(&self, index: usize) -> u128 {
        self.numbers[index].units * ten_to(self.zeros(index))
    }

    /// How many zeros that adds to the number.
    pub(super) fn zeros(&self, index: usize) -> u32 {
        let own = self.numbers[index].places;
        match self.operation {
            Operation::Add | Operation::Subtract => self.places() - own,
            Operation::Divide if index == 0 => self.numbers[1].places.saturating_sub(own),
            _ => 0,
        }
    }

    pub(super) fn wholes(&self) -> impl Iterator<Item = u128> + Clone {
        (0..self.numbers.len()).map(|index| self.whole(index))
    }

    /// `None` for a negative difference, or a division by zero.
    pub(super) fn answer(&self) -> Option<Answer> {
        let (a, b) = (self.whole(0), self.whole(self.numbers.len() - 1));
        let (units, remainder) = match self.operation {
            Operation::Add => (self.wholes().sum(), 0),
            Operation::Subtract => (a.checked_sub(b)?, 0),
            Operation::Multiply => (a * b, 0),
            Operation::Divide => (a.checked_div(b)?, a % b),
            Operation::Root => (a.isqrt(), a - a.isqrt().pow(2)),
        };
        let result = Decimal::new(units, self.places());
        Some(Answer { result, remainder })
    }

    /// Whether anything is carried or borrowed anywhere in the working.
    pub(super) fn has_carries(&self) -> bool {
        let (a, b) = (self.whole(0), self.whole(self.numbers.len() - 1));
        match self.operation {
            Operation::Add => carries(self.wholes()).any(|carry| carry > 0),
            Operation::Subtract => borrows(a, b),
            Operation::Multiply => product_carries(a, b),
            Operation::Divide => b > 0 && division_carries(a, b),
            Operation::Root => false,
        }
    }

    /// With the signs of a textbook: `456 × 78`.
    pub(crate) fn printed(&self) -> String {
        match self.operation {
            Operation::Add => self.joined(" + "),
            Operation::Subtract => self.joined(" − "),
            Operation::Multiply => self.joined(" × "),
            Operation::Divide => self.joined(" ÷ "),
            Operation::Root => format!("√{}", self.numbers[0]),
        }
    }

    fn joined(&self, sign: &str) -> String {
        Vec::from_iter(self.numbers.iter().map(Decimal::to_string)).join(sign)
    }
}

/// As an expression whose value is the result: `456*78`.
impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self.operation {
            Operation::Add => self.joined("+"),
            Operation::Subtract => self.joined("-"),
            Operation::Multiply => self.joined("*"),
            Operation::Divide if self.has_point() => self.joined("/"),
            Operation::Divide => self.joined(" div "),
            Operation::Root => format!("sqrt({})", self.numbers[0]),
        })
    }
}

impl From<Answer> for Message {
    fn from(Answer { result, remainder }: Answer) -> Self {
        let (result, left) = (result.to_string(), remainder.to_string());
        match remainder {
            0 => Self::verbatim(result),
            _ => message!(practice_with_remainder, result, remainder = left),
        }
    }
}

/// What each column of a sum carries into the next, from the right.
pub(super) fn carries(addends: impl Iterator<Item = u128> + Clone) -> impl Iterator<Item = u128> {
    let columns = addends.clone().map(length).max().unwrap_or(0);
    (1..=columns).map(ten_to).map(move |power| {
        let below: u128 = addends.clone().map(|addend| addend % power).sum();
        below / power
    })
}

fn borrows(a: u128, b: u128) -> bool {
    (0..length(b)).any(|column| digit(a, column) < digit(b, column))
}

/// Each carry turns ten into one, so digit sums multiply only where nothing is carried.
fn product_carries(a: u128, b: u128) -> bool {
    let digit_sum = |n| (0..length(n)).map(|column| digit(n, column)).sum::<u128>();
    digit_sum(a) * digit_sum(b) != digit_sum(a * b)
}

/// In any step's product, or as that is taken away.
fn division_carries(a: u128, b: u128) -> bool {
    (0..length(a / b)).any(|column| {
        let part = a / ten_to(column + 1) % b * 10 + digit(a, column);
        product_carries(b, part / b) || borrows(part, part / b * b)
    })
}
