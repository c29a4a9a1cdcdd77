//! Why a cell holds its number: the formula, the numbers put in, and a plain sentence.
//!
//! The sentence comes from the formula's shape and the roles of the cells that it reads, so it
//! works on any sheet.

mod links;
mod phrase;
mod reader;
mod sentence;
#[cfg(test)]
mod tests;

pub(crate) use links::{dependents, precedents};

use crate::engine::Values;
use crate::formula::Value;
use crate::sheet::{Address, Content, Fill, Role};
use crate::words::Language;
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
        sentence: reader.sentence(fill, &value),
        value,
    }
}
