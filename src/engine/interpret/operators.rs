//! Arithmetic, comparison and `&`.

use std::cmp::Ordering;

use super::numbers::{is_whole, to_15_digits};
use super::text::{joined, limited};
use super::{Interpreter, Outcome, to_number};
use crate::engine::fault::Unsafe;
use crate::formula::{CellError, Expr, Op, Value};

impl Interpreter<'_> {
    pub(super) fn chain(&mut self, first: &Expr, rest: &[(Op, Expr)]) -> Outcome<Value> {
        if let Some((Op::Join, _)) = rest.first() {
            let mut text = self.text(first)?.to_string();
            for (_, operand) in rest {
                joined(&mut text, &self.text(operand)?)?;
            }
            return limited(&text);
        }
        let mut left = self.value(first)?;
        for (op, operand) in rest {
            let right = self.value(operand)?;
            left = match op.is_comparison() {
                true => Value::Bool(op.holds(compare(&left, &right))),
                false => self.arithmetic(*op, to_number(&left)?, to_number(&right)?)?,
            };
        }
        Ok(left)
    }

    pub(super) fn arithmetic(&mut self, op: Op, a: f64, b: f64) -> Outcome<Value> {
        let result = match op {
            Op::Add => add(a, b),
            Op::Subtract => add(a, -b),
            Op::Multiply => a * b,
            Op::Divide if b == 0.0 => return Err(CellError::DivZero.into()),
            Op::Divide => a / b,
            _ if a == 0.0 && b == 0.0 => return Err(CellError::Num.into()),
            _ if a == 0.0 && b < 0.0 => return Err(CellError::DivZero.into()),
            _ => power(a, b),
        };
        self.guarded(result, || Unsafe::Operator(a, op, b, result))
    }
}

/// Fractions that agree to 15 digits cancel to exactly 0.
pub(super) fn add(a: f64, b: f64) -> f64 {
    let sum = a + b;
    let dust = sum.abs() < a.abs() * 2f64.powi(-50) && !(is_whole(a) && is_whole(b));
    if dust { 0.0 } else { sum }
}

/// Whole powers are multiplied out, since not every platform's `powf` gives them exactly.
fn power(base: f64, exponent: f64) -> f64 {
    let small = is_whole(base) && is_whole(exponent) && (0.0..=127.0).contains(&exponent);
    let exact = small.then(|| (base as i128).checked_pow(exponent as u32));
    exact
        .flatten()
        .map_or_else(|| base.powf(exponent), |n| n as f64)
}

/// Numbers come before text and text before logical values. A blank is the other side's nothing.
pub(super) fn compare(a: &Value, b: &Value) -> Ordering {
    match (a, b) {
        (Value::Number(a), Value::Number(b)) => compare_numbers(*a, *b),
        (Value::Text(a), Value::Text(b)) if a == b => Ordering::Equal,
        (Value::Text(a), Value::Text(b)) => folded(a).cmp(folded(b)),
        (Value::Bool(a), Value::Bool(b)) => a.cmp(b),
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
