//! Reads what a pupil has typed into a row of digit cells.

use super::decimal::{Decimal, ten_to};
use super::problem::Problem;
use crate::expr::fold;
use crate::formula::Value;
use crate::sheet::Operation;

/// What each cell holds, in ASCII where there is a match, and without spaces.
pub(super) struct Row(Vec<String>);

impl Row {
    pub(super) fn new(cells: &[Value]) -> Self {
        let plain = |value: &Value| {
            let text = value.to_string();
            let kept = |&c: &char| !c.is_whitespace() && c != '\'';
            text.chars().map(fold).filter(kept).collect()
        };
        Self(cells.iter().map(plain).collect())
    }

    /// All that it holds. Empty cells count for nothing, wherever they are.
    pub(super) fn text(&self) -> String {
        self.0.concat()
    }

    /// The result, and a remainder that was typed after it, as in `701 R 684`.
    pub(super) fn result(&self, problem: &Problem) -> Option<(Decimal, Option<Decimal>)> {
        let text = ungrouped(&self.text());
        if problem.operation == Operation::Divide
            && let Some((quotient, remainder)) = with_remainder(&text)
        {
            return Some((quotient, Some(remainder)));
        }
        let number = Decimal::parse(&text)?;
        // The form of a sum or a difference shows where the point is, so its columns are enough.
        let by_columns = matches!(problem.operation, Operation::Add | Operation::Subtract)
            && !text.contains('.')
            && self.0.iter().all(|cell| cell.len() <= 1);
        if !by_columns {
            return Some((number, None));
        }
        let left_empty = self.0.iter().rev().take_while(|cell| cell.is_empty());
        let zeros = (left_empty.count() as u32).min(problem.places());
        let units = number.units * ten_to(zeros);
        Some((Decimal::new(units, problem.places()), None))
    }
}

/// `35,568` without its commas. Any other comma stays, and makes it no number.
fn ungrouped(text: &str) -> String {
    let whole = text.split('.').next().unwrap_or_default();
    match text.starts_with(',') || whole.split(',').skip(1).any(|group| group.len() != 3) {
        true => text.to_owned(),
        false => whole.replace(',', "") + &text[whole.len()..],
    }
}

/// The two numbers on either side of a word or of dots, in whichever language.
fn with_remainder(text: &str) -> Option<(Decimal, Decimal)> {
    let is_digit = |c: char| c.is_ascii_digit();
    let (quotient, rest) = text.split_at(text.find(|c| !is_digit(c))?);
    let (word, remainder) = rest.split_at(rest.find(is_digit)?);
    let is_word = word.starts_with(char::is_alphabetic) || word.starts_with('…') || word == "...";
    is_word.then_some((Decimal::parse(quotient)?, Decimal::parse(remainder)?))
}
