//! The conditions of SUMIF and COUNTIF, and the wildcards that MATCH has too.

use super::compare::{compare, folded, rank};
use crate::formula::{CellError, Op, Value, text_number};

pub(in crate::engine) struct Criterion {
    op: Op,
    operand: Value,
}

impl Criterion {
    /// Reads `5`, `">0"`, `"term"` or `"<>a*"`.
    pub(in crate::engine) fn new(written: Value) -> Self {
        let (op, operand) = match written {
            Value::Blank => (Op::Equal, 0.0.into()),
            Value::Text(text) => {
                let mut comparisons = Op::ALL.into_iter().filter(|op| op.is_comparison());
                let prefixed =
                    comparisons.find_map(|op| Some((op, text.strip_prefix(op.symbol())?)));
                let (op, rest) = prefixed.unwrap_or((Op::Equal, &text));
                (op, typed(rest))
            }
            other => (Op::Equal, other),
        };
        Self { op, operand }
    }

    pub(in crate::engine) fn holds(&self, value: &Value) -> bool {
        let alike = rank(value) == rank(&self.operand);
        if !matches!(self.op, Op::Equal | Op::NotEqual) {
            return alike && self.op.holds(compare(value, &self.operand));
        }
        let equal = match (&self.operand, value) {
            (Value::Text(pattern), Value::Text(text)) => matches_pattern(pattern, text),
            (Value::Text(pattern), Value::Blank) => pattern.is_empty(),
            (Value::Number(number), Value::Text(text)) => {
                self.op == Op::Equal && text_number(text) == Some(*number)
            }
            (Value::Error(a), Value::Error(b)) => a == b,
            _ => alike && compare(value, &self.operand).is_eq(),
        };
        equal == (self.op == Op::Equal)
    }
}

fn typed(text: &str) -> Value {
    let words = [true, false].map(Value::Bool).into_iter();
    let mut words = words.chain(CellError::WRITTEN.map(Value::Error));
    let word = || words.find(|word| word.to_string().eq_ignore_ascii_case(text));
    let number = text_number(text).map(Value::Number);
    number.or_else(word).unwrap_or_else(|| text.into())
}

/// `?` is any character and `*` any run of them, unless after `~`. Letter case does not count.
pub(super) fn matches_pattern(pattern: &str, text: &str) -> bool {
    if !pattern.bytes().any(|byte| b"?*~".contains(&byte)) {
        return match pattern.is_ascii() && text.is_ascii() {
            true => pattern.eq_ignore_ascii_case(text),
            false => folded(pattern).eq(folded(text)),
        };
    }
    let (pattern, text): (Vec<_>, Vec<_>) = (folded(pattern).collect(), folded(text).collect());
    let (mut at, mut read, mut star) = (0, 0, None);
    while read < text.len() {
        let taken = match pattern[at..] {
            ['*', ..] => {
                at += 1;
                star = Some((at, read));
                continue;
            }
            ['~', literal @ ('?' | '*' | '~'), ..] => (literal == text[read]).then_some(2),
            [next, ..] => (next == '?' || next == text[read]).then_some(1),
            [] => None,
        };
        match (taken, &mut star) {
            (Some(taken), _) => (at, read) = (at + taken, read + 1),
            (None, Some((after, from))) => {
                *from += 1;
                (at, read) = (*after, *from);
            }
            (None, None) => return false,
        }
    }
    pattern[at..].iter().all(|&rest| rest == '*')
}
