//! The conditions of SUMIF, COUNTIF and the lookups, and their wildcards.

use super::compare::{compare, folded, rank};
use super::convert::{Outcome, is_regional};
use crate::engine::fault::Doubt;
use crate::formula::{CellError, Op, Value, text_number};

const WILDCARDS: [char; 3] = ['?', '*', '~'];

#[derive(Clone, PartialEq)]
pub(crate) struct Criterion {
    pub(super) op: Op,
    pub(super) operand: Value,
    pub(super) rule: Rule,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Rule {
    /// As in COUNTIF: with wildcards, and the text `12` equals the number.
    Count,
    /// Only values of the operand's kind can pass.
    Lookup,
    /// The same, with wildcards.
    Wildcards,
    /// As in a formula's own `=` and `<`.
    Operator,
}

impl Criterion {
    /// Reads `5`, `">0"`, `"term"` or `"<>a*"`. A bare sign compares with an empty cell.
    pub(crate) fn written(written: &Value) -> Outcome<Self> {
        let (op, operand) = match written {
            Value::Blank => (Op::Equal, 0.0.into()),
            Value::Text(text) => {
                let mut comparisons = Op::ALL.into_iter().filter(|op| op.is_comparison());
                match comparisons.find_map(|op| Some((op, text.strip_prefix(op.symbol())?))) {
                    Some((op, "")) => (op, Value::Blank),
                    Some((op, rest)) => (op, typed(rest)?),
                    None => (Op::Equal, typed(text)?),
                }
            }
            other => (Op::Equal, other.clone()),
        };
        Ok(Self::new(Rule::Count, op, operand))
    }

    pub(super) fn new(rule: Rule, op: Op, operand: Value) -> Self {
        Self { op, operand, rule }
    }

    pub(crate) fn holds(&self, value: &Value) -> bool {
        let alike = rank(value) == rank(&self.operand) && *value != Value::Blank;
        let equal = match (self.rule, &self.operand, value) {
            (Rule::Operator, ..) => return self.op.holds(compare(value, &self.operand)),
            _ if !matches!(self.op, Op::Equal | Op::NotEqual) => {
                return alike && self.op.holds(compare(value, &self.operand));
            }
            (Rule::Count | Rule::Wildcards, Value::Text(pattern), Value::Text(text))
                if (pattern.bytes()).any(|byte| WILDCARDS.contains(&byte.into())) =>
            {
                matches_pattern(pattern, text)
            }
            (Rule::Count, Value::Text(pattern), Value::Blank) => pattern.is_empty(),
            (Rule::Count, Value::Blank, Value::Blank) => true,
            (_, _, Value::Text(text)) if self.reads_numbers() => {
                text_number(text).is_some_and(|n| compare(&n.into(), &self.operand).is_eq())
            }
            _ => alike && compare(value, &self.operand).is_eq(),
        };
        equal == (self.op == Op::Equal)
    }

    /// Whether a text passes as the number that it spells.
    pub(super) fn reads_numbers(&self) -> bool {
        (self.rule, self.op) == (Rule::Count, Op::Equal) && self.operand.as_number().is_some()
    }

    /// If it has wildcards, what comes before the first.
    pub(super) fn prefix(&self) -> Option<&str> {
        let wild = matches!(self.rule, Rule::Count | Rule::Wildcards);
        let pattern = self.operand.as_text().filter(|_| wild)?;
        let equates = matches!(self.op, Op::Equal | Op::NotEqual);
        Some(pattern.split_once(WILDCARDS).filter(|_| equates)?.0)
    }
}

/// Excel cuts a long number to 15 digits here, and other programs do not.
fn typed(text: &str) -> Outcome<Value> {
    let digits = || text.trim_matches('0').bytes().filter(u8::is_ascii_digit);
    match text_number(text) {
        Some(number) if number.abs() < 1e15 || digits().count() <= 15 => return Ok(number.into()),
        None if !is_regional(text) => {}
        _ => return Err(Doubt::Locale.into()),
    }
    let truths = [("TRUE", true), ("FALSE", false)].map(|(word, truth)| (word, Value::Bool(truth)));
    let errors = CellError::WRITTEN.map(|error| (error.text(), Value::Error(error)));
    let mut words = truths.into_iter().chain(errors);
    let word = words.find(|(word, _)| word.eq_ignore_ascii_case(text));
    Ok(word.map_or_else(|| text.into(), |(_, value)| value))
}

/// `?` is any character and `*` any run of them, unless after `~`. Letter case does not count.
fn matches_pattern(pattern: &str, text: &str) -> bool {
    let (pattern, text): (Vec<_>, Vec<_>) = (folded(pattern).collect(), folded(text).collect());
    matches_folded(&pattern, &text)
}

pub(super) fn matches_folded(pattern: &[char], text: &[char]) -> bool {
    let (mut at, mut read, mut star) = (0, 0, None);
    while read < text.len() {
        let taken = match pattern[at..] {
            ['*'] => return true,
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
