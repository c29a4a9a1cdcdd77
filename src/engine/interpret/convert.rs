//! How a value is taken as a number, a text or a truth, and why a formula may have none.

use std::borrow::Cow;

use crate::engine::fault::Doubt;
use crate::formula::{CellError, Value, number_text, text_number};
use crate::sheet::Area;

/// Why a formula has no ordinary value. Only `Error` can be caught by the formula itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Halt {
    Error(CellError),
    /// It read a cell that is in a cycle, or that reads one.
    Cycle,
    /// What Excel gives is not known. There is no cause if it lies in a cell that was read.
    Unsure(Option<Doubt>),
    /// Some cell here has yet to be evaluated.
    Waiting(Area),
    /// It reads too many cells at once.
    TooLarge,
}

impl From<CellError> for Halt {
    fn from(error: CellError) -> Self {
        Self::Error(error)
    }
}

impl From<Doubt> for Halt {
    fn from(doubt: Doubt) -> Self {
        Self::Unsure(Some(doubt))
    }
}

pub(crate) type Outcome<T> = Result<T, Halt>;

/// Adding zero turns −0 into 0.
pub(super) fn finite(number: f64) -> Outcome<Value> {
    match number.is_finite() {
        true => Ok(Value::Number(number + 0.0)),
        false => Err(CellError::Num.into()),
    }
}

#[inline]
pub(super) fn to_number(value: &Value) -> Outcome<f64> {
    match value {
        Value::Number(number) => Ok(*number),
        Value::Blank => Ok(0.0),
        Value::Bool(truth) => Ok(f64::from(*truth)),
        Value::Text(text) => text_number(text).ok_or_else(|| match is_regional(text) {
            true => Doubt::Locale.into(),
            false => CellError::Value.into(),
        }),
        Value::Error(error) => Err((*error).into()),
    }
}

#[inline]
pub(super) fn to_text(value: &Value) -> Outcome<Cow<'_, str>> {
    match value {
        Value::Text(text) => Ok(Cow::Borrowed(text)),
        Value::Number(number) => Ok(number_text(*number).into()),
        Value::Error(error) => Err((*error).into()),
        other => Ok(other.to_string().into()),
    }
}

/// An error as a value, for the functions that look at one.
pub(super) fn caught(outcome: Outcome<Value>) -> Outcome<Value> {
    match outcome {
        Err(Halt::Error(error)) => Ok(Value::Error(error)),
        other => other,
    }
}

pub(super) fn to_truth(value: &Value) -> Outcome<bool> {
    match value {
        Value::Text(text) if text.eq_ignore_ascii_case("TRUE") => Ok(true),
        Value::Text(text) if text.eq_ignore_ascii_case("FALSE") => Ok(false),
        Value::Text(_) => Err(CellError::Value.into()),
        other => Ok(to_number(other)? != 0.0),
    }
}

/// Whether `text`, which is no plain number, is one to Excel in some region: `1/2`, `2024-03-01`,
/// `9:30`, `1,5`, `$5`, `(5)`, `1 1/2`, `3 Mar`, or full-width digits.
pub(super) fn is_regional(text: &str) -> bool {
    const MONTHS: &str = "jan feb mar apr may jun jul aug sep oct nov dec";
    const SIGNS: &str = "$\u{20ac}\u{a3}\u{a5}\u{ffe5}(";
    const MARKS: &str = "/-:,. )%\u{a0}\u{5e74}\u{6708}\u{65e5}";
    let is_digit = |c: char| c.is_ascii_digit() || ('\u{ff10}'..='\u{ff19}').contains(&c);
    let is_mark = |c: char| SIGNS.contains(c) || MARKS.contains(c);
    let text = text.trim_matches(' ');
    if text.len() > 40 || !text.contains(is_digit) {
        return false;
    }
    let is_time_word = |word: &str| {
        let word = word.to_lowercase();
        let is_month = MONTHS.split(' ').any(|month| word.starts_with(month));
        is_month || matches!(&*word, "" | "am" | "pm")
    };
    let runs = text.split(|c| !is_digit(c)).filter(|run| !run.is_empty());
    let marked =
        !text.is_ascii() || text.contains(|c: char| SIGNS.contains(c) || c.is_alphabetic());
    let only_spaced = text.chars().all(|c| c.is_ascii_digit() || c == ' ');
    text.split(|c| is_digit(c) || is_mark(c)).all(is_time_word)
        && (marked || (runs.count() > 1 && !only_spaced))
}
