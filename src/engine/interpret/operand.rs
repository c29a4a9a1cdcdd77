//! What a part of a formula stands for, and how it is taken as a number, a text or a truth.

use std::sync::Arc;

use crate::formula::{CellError, Value, number_text, text_number};
use crate::sheet::Area;

/// Why a formula has no ordinary value. Only `Error` can be caught by the formula itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Halt {
    Error(CellError),
    /// It read a cell that is in a cycle, or that reads one.
    Cycle,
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

pub(crate) type Outcome<T> = Result<T, Halt>;

/// An argument is a range only where its function takes one.
pub(super) enum Operand {
    Value(Value),
    Area(Area),
}

impl Operand {
    pub(super) fn value(&self) -> Outcome<&Value> {
        match self {
            Self::Value(Value::Error(error)) => Err((*error).into()),
            Self::Value(value) => Ok(value),
            Self::Area(_) => Err(CellError::Value.into()),
        }
    }

    pub(super) fn number(&self) -> Outcome<f64> {
        to_number(self.value()?)
    }

    pub(super) fn text(&self) -> Outcome<Arc<str>> {
        to_text(self.value()?.clone())
    }

    pub(super) fn area(&self) -> Outcome<Area> {
        match self {
            Self::Area(area) => Ok(*area),
            _ => self.value().and(Err(CellError::Value.into())),
        }
    }
}

/// An argument that may be missing.
pub(super) fn number_or(arg: Option<&Operand>, default: f64) -> Outcome<f64> {
    arg.map_or(Ok(default), Operand::number)
}

/// Adding zero turns −0 into 0.
pub(super) fn finite(number: f64) -> Outcome<Value> {
    match number.is_finite() {
        true => Ok(Value::Number(number + 0.0)),
        false => Err(CellError::Num.into()),
    }
}

pub(super) fn to_number(value: &Value) -> Outcome<f64> {
    match value {
        Value::Number(number) => Ok(*number),
        Value::Blank => Ok(0.0),
        Value::Bool(truth) => Ok(f64::from(*truth)),
        Value::Text(text) => text_number(text).ok_or(CellError::Value.into()),
        Value::Error(error) => Err((*error).into()),
    }
}

pub(super) fn to_text(value: Value) -> Outcome<Arc<str>> {
    match value {
        Value::Text(text) => Ok(text),
        Value::Number(number) => Ok(number_text(number).into()),
        Value::Error(error) => Err(error.into()),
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
