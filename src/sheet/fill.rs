//! A fill: what a person makes by copying one cell across and down.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Region;
use crate::formula::{CellError, Formula, FormulaError, Pos, Value, text_number};
use crate::words::{Message, message};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fill {
    pub(crate) region: Region,
    pub(crate) content: Content,
    pub(crate) role: Role,
    /// Whole numbers are shown with leading zeros up to this many digits.
    pub(crate) pad: u8,
}

impl Fill {
    pub(crate) fn new(region: impl Into<Region>, content: impl Into<Content>, role: Role) -> Self {
        Self {
            region: region.into(),
            content: content.into(),
            role,
            pad: 0,
        }
    }

    pub(crate) fn padded(self, pad: u8) -> Self {
        Self { pad, ..self }
    }

    /// The same fill over other cells.
    pub(crate) fn over(&self, region: Region) -> Self {
        Self {
            region,
            ..self.clone()
        }
    }

    pub(crate) fn formula(&self) -> Option<&Formula> {
        match &self.content {
            Content::Formula(formula) => Some(formula),
            _ => None,
        }
    }

    /// `value` as a cell of this fill shows it.
    pub(crate) fn display(&self, value: &Value) -> String {
        match *value {
            Value::Number(n) if n >= 0.0 && n.fract() == 0.0 && n < 1e15 => {
                format!("{:01$}", n as u64, self.pad.into())
            }
            _ => value.to_string(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    Value(Value),
    Formula(Formula),
    /// A workbook's formula that the engine cannot evaluate, standing for its stored value.
    Stored {
        formula: Arc<Unevaluated>,
        value: Value,
    },
}

/// A formula that is set aside.
#[derive(Debug, PartialEq)]
pub(crate) struct Unevaluated {
    /// Or else its text, with the `=`.
    pub(crate) parsed: Result<Formula, String>,
    /// What keeps the engine from it.
    pub(crate) why: Message,
    /// Whether it would give the same value in an export, which has no tables, links or macros.
    pub(crate) portable: bool,
}

impl Content {
    /// Without a stored value nothing is known of the cell, so nothing is computed from a guess.
    pub(crate) fn stored(formula: &Arc<Unevaluated>, value: Value) -> Self {
        let value = match value {
            Value::Blank => Value::Error(CellError::Unsure),
            value => value,
        };
        let formula = formula.clone();
        Self::Stored { formula, value }
    }

    /// What typing `text` into the cell `at` gives: a formula after `=`, text after `'`, else a
    /// number if it is one. A number of more than 15 digits stays text, so that none is lost.
    pub(crate) fn typed(text: &str, at: Pos) -> Result<Self, FormulaError> {
        if text.trim_start().starts_with('=') || (text.starts_with("{=") && text.ends_with('}')) {
            return Formula::parse(text, at).map(Self::Formula);
        }
        let short = text.bytes().filter(u8::is_ascii_digit).count() <= 15;
        Ok(Self::Value(match text_number(text).filter(|_| short) {
            Some(number) => number.into(),
            None if text.is_empty() => Value::Blank,
            None => text.strip_prefix('\'').unwrap_or(text).into(),
        }))
    }

    /// What the formula bar shows for the cell `at`.
    pub(crate) fn print(&self, at: Pos) -> String {
        match self {
            Self::Value(value) => value.to_string(),
            Self::Formula(formula) => formula.print(at),
            Self::Stored { formula, .. } => match &formula.parsed {
                Ok(formula) => formula.print(at),
                Err(text) => text.clone(),
            },
        }
    }
}

impl<T: Into<Value>> From<T> for Content {
    fn from(value: T) -> Self {
        Self::Value(value.into())
    }
}

impl From<Formula> for Content {
    fn from(formula: Formula) -> Self {
        Self::Formula(formula)
    }
}

/// What a cell is for. It decides the cell's colour and the words that explain it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Role {
    Input,
    Digit,
    Carry,
    Remainder,
    Sum,
    Check,
    Answer,
    /// A title, or the heading of a stage.
    Heading,
    /// Text that names a row or a column.
    Label,
    /// A line of prose, which may run on over the empty cells to its right.
    Note,
    /// Counters, the zeros at an edge, and cells whose purpose is not known.
    #[default]
    Plain,
}

impl Role {
    /// The roles that have a colour, in the legend's order.
    pub(crate) const COLOURED: [Self; 7] = [
        Self::Input,
        Self::Digit,
        Self::Carry,
        Self::Remainder,
        Self::Sum,
        Self::Check,
        Self::Answer,
    ];

    pub(crate) fn name(self) -> Message {
        match self {
            Self::Input => message!(role_input),
            Self::Digit => message!(role_digit),
            Self::Carry => message!(role_carry),
            Self::Remainder => message!(role_remainder),
            Self::Sum => message!(role_sum),
            Self::Check => message!(role_check),
            Self::Answer => message!(role_answer),
            Self::Heading => message!(role_heading),
            Self::Label => message!(role_label),
            Self::Note => message!(role_note),
            Self::Plain => message!(role_plain),
        }
    }

    /// The cell colour on white paper, as red, green and blue: tints of the Okabe–Ito palette,
    /// whose hues colour-blind readers can tell apart.
    pub(crate) fn tint(self) -> Option<[u8; 3]> {
        Some(match self {
            Self::Input => [0xFA, 0xF3, 0x9E],
            Self::Digit => [0xDD, 0xF0, 0xFB],
            Self::Carry => [0xF8, 0xD9, 0x94],
            Self::Remainder => [0xEE, 0xB9, 0x99],
            Self::Sum => [0xA6, 0xC9, 0xE8],
            Self::Check => [0xEB, 0xCD, 0xDE],
            Self::Answer => [0x96, 0xD8, 0xC2],
            _ => return None,
        })
    }
}
