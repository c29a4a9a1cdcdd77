//! The parts of one cell's formula, with the numbers that they stand for.

use std::cell::RefCell;
use std::collections::HashMap;

use crate::engine::Values;
use crate::formula::{Expr, Formula, Function, Value, print_expr};
use crate::sheet::{Address, Area};
use crate::words::{Language, Message, shortened};

/// Longer texts lose their middle when they are put into a formula.
const TEXT_SHOWN: usize = 60;

/// Reads the formula of one cell.
pub(super) struct Reader<'a> {
    pub(super) values: &'a Values,
    pub(super) cell: Address,
    language: Language,
    /// In a large grid each reading costs a recomputation.
    read: RefCell<HashMap<Address, Value>>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(values: &'a Values, cell: Address, language: Language) -> Self {
        let read = RefCell::default();
        Self {
            values,
            cell,
            language,
            read,
        }
    }

    pub(super) fn say(&self, message: Message) -> String {
        message.text(self.language)
    }

    pub(super) fn get(&self, cell: Address) -> Value {
        let mut read = self.read.borrow_mut();
        read.entry(cell)
            .or_insert_with(|| self.values.get(cell))
            .clone()
    }

    /// The cells that `part` stands for, if it is a reference or a name.
    pub(super) fn area(&self, part: &Expr) -> Option<Area> {
        match part {
            Expr::Ref(reference) => self.values.book().resolve(reference, self.cell),
            Expr::Name(name) => match self.values.book().definition(name)?.expr().bare() {
                Expr::Ref(reference) => self.values.book().resolve(reference, self.cell),
                _ => None,
            },
            _ => None,
        }
    }

    pub(super) fn single_cell(&self, part: &Expr) -> Option<Address> {
        let area = self.area(part)?;
        (area.rect.cells() == 1).then(|| area.first())
    }

    pub(super) fn with_numbers(&self, expr: &Expr) -> String {
        let mut text = String::new();
        let substitute = &mut |part: &Expr| match part {
            _ if is_about_place(part) => Some(self.printed(part)),
            _ => Some(operand(&self.get(self.single_cell(part)?))),
        };
        print_expr(expr, self.cell.pos, substitute, &mut text);
        text
    }

    pub(super) fn printed(&self, part: &Expr) -> String {
        let mut text = String::new();
        print_expr(part, self.cell.pos, &mut |_| None, &mut text);
        text
    }

    /// For an IF: whether its condition holds, and the branch that is then taken.
    pub(super) fn branch<'e>(&self, part: &'e Expr) -> Option<(bool, &'e Expr)> {
        let Expr::Call(Function::If, arguments) = part else {
            return None;
        };
        let holds = match self.evaluate(arguments.first()?)? {
            Value::Bool(holds) => holds,
            other => other.as_number()? != 0.0,
        };
        Some((holds, arguments.get(if holds { 1 } else { 2 })?))
    }

    /// What the engine makes of `part` alone, unless that would take another pass over a large grid.
    pub(super) fn evaluate(&self, part: &Expr) -> Option<Value> {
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
pub(super) fn operand(value: &Value) -> String {
    match value {
        Value::Blank => "0".to_owned(),
        Value::Number(number) if *number < 0.0 => format!("({value})"),
        _ => quoted(value),
    }
}

pub(super) fn quoted(value: &Value) -> String {
    match value {
        Value::Text(text) => format!("\"{}\"", shortened(text, TEXT_SHOWN).replace('"', "\"\"")),
        _ => value.to_string(),
    }
}
