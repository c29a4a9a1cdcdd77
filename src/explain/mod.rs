//! Why a cell holds its number: the formula, the numbers put in, and a plain sentence.
//!
//! The sentence comes from the formula's shape and the roles of the cells that it reads, so it
//! works on any sheet. A sum on paper is told as a pupil would tell it.

mod links;
mod paper;
mod phrase;
mod reader;
mod sentence;
#[cfg(test)]
mod tests;

pub(crate) use links::{dependents, precedents};
pub(crate) use paper::{Stroke, Worked};

use crate::engine::Values;
use crate::formula::Value;
use crate::sheet::{Address, Content, Fill, Role};
use crate::words::{Language, Message};
use reader::Reader;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Explanation {
    pub(crate) value: Value,
    pub(crate) role: Role,
    /// With its `=`; `None` for a constant.
    pub(crate) formula: Option<String>,
    /// The formula with the value of each single cell in its place.
    pub(crate) with_numbers: Option<String>,
    pub(crate) sentence: String,
}

pub(crate) fn explain(values: &Values, cell: Address, language: Language) -> Explanation {
    let reader = Reader::new(values, cell, language);
    let fill = values.book().fill_at(cell);
    let value = values.get(cell);
    let printed = fill
        .map(|fill| &fill.content)
        .filter(|content| !matches!(content, Content::Value(_)));
    let formula = fill.and_then(Fill::formula);
    Explanation {
        role: fill.map_or(Role::Plain, |fill| fill.role),
        formula: printed.map(|content| content.print(cell.pos)),
        with_numbers: formula.map(|formula| format!("={}", reader.with_numbers(formula.expr()))),
        sentence: in_a_pupils_words(values, cell).map_or_else(
            || reader.sentence(fill, &value),
            |sentence| sentence.text(language),
        ),
        value,
    }
}

fn in_a_pupils_words(values: &Values, cell: Address) -> Option<Message> {
    (cell.sheet == values.book().working).then_some(())?;
    Worked::of(values)?.sentence(cell.pos)
}
