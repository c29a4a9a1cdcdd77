//! Why a cell holds its number: the formula, the numbers put in, and a plain sentence.
//!
//! The sentence comes from the formula's shape and the roles of the cells that it reads, so it
//! works on any sheet.

mod links;
mod phrase;
mod sentence;
#[cfg(test)]
mod tests;

use std::cell::RefCell;
use std::collections::HashMap;

pub(crate) use links::{dependents, precedents};

use crate::engine::Values;
use crate::formula::{Expr, Formula, Function, Value, print_expr};
use crate::sheet::{Address, Area, Content, Fill, Role};
use crate::words::{Language, shortened};

/// Longer texts lose their middle when they are put into a formula.
const TEXT_SHOWN: usize = 60;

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
    let reader = Reader {
        values,
        cell,
        language,
        read: RefCell::default(),
    };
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

/// Reads the formula of one cell.
struct Reader<'a> {
    values: &'a Values,
    cell: Address,
    language: Language,
    /// In a large grid each reading costs a recomputation.
    read: RefCell<HashMap<Address, Value>>,
}

impl Reader<'_> {
    fn get(&self, cell: Address) -> Value {
        let mut read = self.read.borrow_mut();
        read.entry(cell)
            .or_insert_with(|| self.values.get(cell))
            .clone()
    }

    /// The cells that `part` stands for, if it is a reference or a name.
    fn area(&self, part: &Expr) -> Option<Area> {
        match part {
            Expr::Ref(reference) => self.values.book().resolve(reference, self.cell),
            Expr::Name(name) => match self.values.book().definition(name)?.expr().bare() {
                Expr::Ref(reference) => self.values.book().resolve(reference, self.cell),
                _ => None,
            },
            _ => None,
        }
    }

    fn single_cell(&self, part: &Expr) -> Option<Address> {
        let area = self.area(part)?;
        (area.rect.cells() == 1).then(|| area.first())
    }

    fn with_numbers(&self, expr: &Expr) -> String {
        let mut text = String::new();
        let substitute = &mut |part: &Expr| match part {
            _ if is_about_place(part) => Some(self.printed(part)),
            _ => Some(operand(&self.get(self.single_cell(part)?))),
        };
        print_expr(expr, self.cell.pos, substitute, &mut text);
        text
    }

    fn printed(&self, part: &Expr) -> String {
        let mut text = String::new();
        print_expr(part, self.cell.pos, &mut |_| None, &mut text);
        text
    }

    /// What the engine makes of `part` alone, unless that would take another pass over a large grid.
    fn evaluate(&self, part: &Expr) -> Option<Value> {
        let mut has_range = false;
        part.walk(&mut |inner| has_range |= self.area(inner).is_some_and(|a| a.rect.cells() > 1));
        if has_range && !self.values.is_whole() {
            return None;
        }
        // Only numbers are put in: a blank or a text acts differently as a literal.
        let known = part.rewrite(&mut |inner| match inner {
            _ if is_about_place(inner) => Some(inner.clone()),
            _ => Some(Expr::Literal(
                self.get(self.single_cell(inner)?).as_number()?.into(),
            )),
        });
        Some(self.values.compute(&Formula::new(known), self.cell))
    }
}

/// Whether `part` asks where a cell is, not what it holds.
fn is_about_place(part: &Expr) -> bool {
    use Function::{Column, Columns, Row, Rows};
    matches!(part, Expr::Call(Row | Column | Rows | Columns, _))
}

/// A value as it stands among operators.
fn operand(value: &Value) -> String {
    match value {
        Value::Blank => "0".to_owned(),
        Value::Number(number) if *number < 0.0 => format!("({value})"),
        _ => quoted(value),
    }
}

fn quoted(value: &Value) -> String {
    match value {
        Value::Text(text) => format!("\"{}\"", shortened(text, TEXT_SHOWN).replace('"', "\"\"")),
        _ => value.to_string(),
    }
}
