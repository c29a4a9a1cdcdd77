//! Patterns such as `###*##`, in which each `#` stands for a digit.
//!
//! ```text
//! pattern = number ("+" number)+ | number ("-" | "*" | "/" | "div") number | "sqrt" number
//! number  = digit+ ["." digit+]
//! ```

use std::ops::RangeInclusive;

use super::decimal::{Decimal, length};
use super::error::PracticeError;
use super::problem::Problem;
use crate::expr::fold;
use crate::sheet::Operation;

/// The hints work a result out in one cell, so it must be in the safe range.
pub(super) const MOST_DIGITS: u32 = 14;
/// So that a carry is one digit.
pub(super) const MOST_ADDENDS: usize = 9;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Pattern {
    pub(super) operation: Operation,
    /// Each has only digits, `#` and perhaps a point.
    numbers: Vec<String>,
}

/// A `#`.
#[derive(Clone, Debug)]
pub(super) struct Blank {
    /// Which number it is in.
    pub(super) number: usize,
    pub(super) digits: RangeInclusive<u8>,
}

impl Pattern {
    pub(super) fn parse(typed: &str) -> Result<Self, PracticeError> {
        let (operation, numbers) = split(typed).ok_or(PracticeError::NoPattern(typed.into()))?;
        let pattern = Self { operation, numbers };
        let digits = |number: &String| number.replace('.', "").len();
        if pattern.numbers.len() > MOST_ADDENDS {
            return Err(PracticeError::ManyAddends);
        }
        if (pattern.numbers.iter()).any(|number| digits(number) > MOST_DIGITS as usize) {
            return Err(PracticeError::TooLong);
        }
        let largest = pattern.extreme(|_| true);
        if operation == Operation::Root && largest.numbers[0].places % 2 == 1 {
            return Err(PracticeError::OddPlaces);
        }
        let result = largest.answer().map(|answer| answer.result.units);
        let longest = largest.wholes().chain(result).map(length).max();
        match longest.max(Some(largest.places() + 1)) > Some(MOST_DIGITS) {
            true => Err(PracticeError::TooLong),
            false => Ok(pattern),
        }
    }

    pub(super) fn blanks(&self) -> Vec<Blank> {
        let mut blanks = Vec::new();
        for (number, text) in self.numbers.iter().enumerate() {
            blanks.extend(text.match_indices('#').map(|(at, _)| Blank {
                number,
                digits: u8::from(at == 0)..=9,
            }));
        }
        blanks
    }

    /// The problem with one of `digits` in each blank.
    pub(super) fn filled(&self, digits: &[u8]) -> Problem {
        let mut digits = digits.iter().copied();
        let number = |text: &String| {
            let places = text.split_once('.').map_or(0, |(_, rest)| rest.len());
            let units = text.bytes().fold(0, |units, byte| match byte {
                b'.' => units,
                b'#' => units * 10 + u128::from(digits.next().unwrap_or(0)),
                _ => units * 10 + u128::from(byte - b'0'),
            });
            Decimal::new(units, places as u32)
        };
        Problem {
            operation: self.operation,
            numbers: self.numbers.iter().map(number).collect(),
        }
    }

    /// The digits that make each number as large as it can be, or else as small.
    pub(super) fn extreme_digits(&self, is_large: impl Fn(usize) -> bool) -> Vec<u8> {
        let end = |blank: &Blank| match is_large(blank.number) {
            true => *blank.digits.end(),
            false => *blank.digits.start(),
        };
        self.blanks().iter().map(end).collect()
    }

    pub(super) fn extreme(&self, is_large: impl Fn(usize) -> bool) -> Problem {
        self.filled(&self.extreme_digits(is_large))
    }

    /// Whether the first number could be `number`.
    pub(super) fn begins_with(&self, number: Decimal) -> bool {
        let (own, text) = (&self.numbers[0], number.to_string());
        let fits = |(own, digit): (u8, u8)| own == digit || own == b'#';
        own.len() == text.len()
            && own.starts_with('0') == text.starts_with('0')
            && own.bytes().zip(text.bytes()).all(fits)
    }
}

/// A pattern with no blank, as a worksheet holds it.
pub(super) fn problem(text: &str) -> Option<Problem> {
    let pattern = Pattern::parse(text).ok()?;
    pattern.blanks().is_empty().then(|| pattern.filled(&[]))
}

fn split(typed: &str) -> Option<(Operation, Vec<String>)> {
    let text: String = typed.chars().map(fold).collect();
    let text = text.trim().trim_end_matches('=');
    if let Some(rest) = text.strip_prefix("sqrt").or(text.strip_prefix('√')) {
        let inside = rest.trim().strip_prefix('(');
        let inside = inside.and_then(|inside| inside.strip_suffix(')'));
        return Some((Operation::Root, vec![number(inside.unwrap_or(rest))?]));
    }
    let signs = [
        ("+", Operation::Add),
        ("-", Operation::Subtract),
        ("*", Operation::Multiply),
        ("x", Operation::Multiply),
        ("/", Operation::Divide),
        ("div", Operation::Divide),
    ];
    let (sign, operation) = signs.into_iter().find(|(sign, _)| text.contains(sign))?;
    let numbers: Vec<String> = text.split(sign).map(number).collect::<Option<_>>()?;
    (numbers.len() == 2 || operation == Operation::Add).then_some((operation, numbers))
}

/// `.##` is taken for `0.##`. No other number begins with a zero.
fn number(text: &str) -> Option<String> {
    let text = text.trim();
    let text = if text.starts_with('.') { "0" } else { "" }.to_owned() + text;
    let (whole, rest) = text.split_once('.').unwrap_or((&text, "0"));
    let is_digit = |c: char| c.is_ascii_digit() || c == '#';
    let are_digits = |part: &str| !part.is_empty() && part.chars().all(is_digit);
    let is_sound =
        are_digits(whole) && are_digits(rest) && (whole == "0" || !whole.starts_with('0'));
    is_sound.then_some(text)
}
