//! The order of values, as the comparison operators and the lookups have it.

use std::cmp::Ordering;

use super::rounding::to_15_digits;
use crate::formula::Value;

/// Numbers come before text and text before logical values. A blank is the other side's nothing.
pub(super) fn compare(a: &Value, b: &Value) -> Ordering {
    match (a, b) {
        (Value::Number(a), Value::Number(b)) => compare_numbers(*a, *b),
        (Value::Text(a), Value::Text(b)) if a == b => Ordering::Equal,
        (Value::Text(a), Value::Text(b)) if a.is_ascii() && b.is_ascii() => {
            let small = |byte: u8| byte.to_ascii_lowercase();
            a.bytes().map(small).cmp(b.bytes().map(small))
        }
        (Value::Text(a), Value::Text(b)) => folded(a).cmp(folded(b)),
        (Value::Bool(a), Value::Bool(b)) => a.cmp(b),
        (Value::Error(a), Value::Error(b)) => (*a as u8).cmp(&(*b as u8)),
        (Value::Blank, Value::Blank) => Ordering::Equal,
        (Value::Blank, Value::Number(b)) => compare_numbers(0.0, *b),
        (Value::Blank, Value::Text(b)) => "".cmp(b),
        (Value::Blank, Value::Bool(b)) => false.cmp(b),
        (_, Value::Blank) => compare(b, a).reverse(),
        _ => rank(a).cmp(&rank(b)),
    }
}

pub(super) fn folded(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}

pub(super) fn rank(value: &Value) -> u8 {
    match value {
        Value::Blank => 0,
        Value::Number(_) => 1,
        Value::Text(_) => 2,
        Value::Bool(_) => 3,
        Value::Error(_) => 4,
    }
}

fn compare_numbers(a: f64, b: f64) -> Ordering {
    let near = a != b && (a - b).abs() < a.abs() * 1e-14;
    if a == b || (near && to_15_digits(a) == to_15_digits(b)) {
        return Ordering::Equal;
    }
    a.total_cmp(&b)
}
