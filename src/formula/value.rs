//! What a cell can hold, and how spreadsheets turn numbers into text and back.

use std::fmt;
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Value {
    #[default]
    Blank,
    /// Always finite.
    Number(f64),
    Text(Arc<str>),
    Bool(bool),
    Error(CellError),
}

impl Value {
    pub(crate) fn as_number(&self) -> Option<f64> {
        match self {
            Self::Number(number) => Some(*number),
            _ => None,
        }
    }

    pub(crate) fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }
}

impl From<f64> for Value {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text.into())
    }
}

/// As a cell in the General format shows it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Blank => f.pad(""),
            Self::Number(number) => f.pad(&number_text(*number)),
            Self::Text(text) => f.pad(text),
            Self::Bool(true) => f.pad("TRUE"),
            Self::Bool(false) => f.pad("FALSE"),
            Self::Error(error) => f.pad(error.text()),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum CellError {
    DivZero,
    NotAvailable,
    Name,
    Null,
    Num,
    Ref,
    Value,
    /// The cell is in a cycle, or reads one. Excel has no such value.
    Cycle,
    /// What Excel gives for the cell, or for one that it reads, is not known. Nor has it this one.
    Unsure,
}

impl CellError {
    /// The errors that a formula or a workbook can spell out.
    pub(crate) const WRITTEN: [Self; 7] = [
        Self::DivZero,
        Self::NotAvailable,
        Self::Name,
        Self::Null,
        Self::Num,
        Self::Ref,
        Self::Value,
    ];

    pub(crate) fn text(self) -> &'static str {
        match self {
            Self::DivZero => "#DIV/0!",
            Self::NotAvailable => "#N/A",
            Self::Name => "#NAME?",
            Self::Null => "#NULL!",
            Self::Num => "#NUM!",
            Self::Ref => "#REF!",
            Self::Value => "#VALUE!",
            Self::Cycle => "#CYCLE!",
            Self::Unsure => "#UNSURE!",
        }
    }
}

/// A number as `&` writes it: 15 significant digits, with an exponent when very large or small.
pub(crate) fn number_text(number: f64) -> String {
    if number.fract() == 0.0 && number.abs() < 1e15 {
        return (number as i64).to_string();
    }
    let scientific = format!("{number:.14e}");
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return scientific;
    };
    match exponent.parse::<i32>().unwrap_or(0) {
        -9..=19 => scientific.parse().unwrap_or(number).to_string(),
        exponent => {
            let mantissa = mantissa.trim_end_matches('0').trim_end_matches('.');
            format!("{mantissa}E{exponent:+03}")
        }
    }
}

/// The number that a text stands for in arithmetic: ` 12 `, `-1.5e3`, `50%`, `1,234`.
pub(crate) fn text_number(text: &str) -> Option<f64> {
    let text = text.trim_matches(' ');
    let (text, scale) = text.strip_suffix('%').map_or((text, 1.0), |t| (t, 100.0));
    let number: f64 = match text.split_once(',') {
        None => text.parse().ok()?,
        Some((head, tail)) => {
            let groups = tail.split('.').next()?;
            let grouped = head.ends_with(|c: char| c.is_ascii_digit())
                && !head.contains('.')
                && groups.split(',').all(|group| group.len() == 3);
            grouped.then(|| text.replace(',', "").parse().ok())??
        }
    };
    number.is_finite().then_some(number / scale)
}
