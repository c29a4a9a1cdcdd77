//! Spreadsheet formulas: syntax tree, parsing, printing and references.
//!
//! A formula holds its relative references as offsets, so the copies of one formula are equal
//! wherever they stand.

mod function;
mod parse;
mod place;
mod print;
mod reference;
mod scan;
mod tree;
mod value;

#[cfg(test)]
mod tests;

use std::sync::Arc;

pub(crate) use function::Function;
pub(crate) use parse::FormulaError;
pub(crate) use place::{MAX_COLUMNS, MAX_ROWS, Pos, Rect, column_name};
pub(crate) use print::{print_expr, quote_sheet};
pub(crate) use reference::{Coord, Corner, Reference, SheetRef};
pub(crate) use tree::{Expr, Op};
pub(crate) use value::{CellError, Value, number_text, text_number};

/// A parsed formula. Cloning is cheap.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Formula(Arc<Expr>);

impl Formula {
    /// Reads `text` as typed into the cell `at`; the leading `=` is optional.
    pub(crate) fn parse(text: &str, at: Pos) -> Result<Self, FormulaError> {
        parse::parse(text, at).map(Self::new)
    }

    pub(crate) fn new(expr: Expr) -> Self {
        Self(Arc::new(expr))
    }

    pub(crate) fn expr(&self) -> &Expr {
        &self.0
    }

    /// The formula as it reads in the cell `at`, with its `=`.
    pub(crate) fn print(&self, at: Pos) -> String {
        self.print_with(at, &mut |_| None)
    }

    /// Like [`Self::print`], but `substitute` may give the text for any part, outermost first.
    pub(crate) fn print_with(
        &self,
        at: Pos,
        substitute: &mut dyn FnMut(&Expr) -> Option<String>,
    ) -> String {
        let mut text = String::with_capacity(64);
        text.push('=');
        print_expr(&self.0, at, substitute, &mut text);
        text
    }

    /// The references, left to right. Names are not looked up.
    pub(crate) fn references(&self) -> Vec<&Reference> {
        let mut found = Vec::new();
        self.0.walk(&mut |expr| {
            if let Expr::Ref(reference) = expr {
                found.push(reference);
            }
        });
        found
    }

    /// The first function that the engine does not have.
    pub(crate) fn unknown_function(&self) -> Option<&str> {
        let mut found = None;
        self.0.walk(&mut |expr| {
            if let Expr::Unknown(name, _) = expr {
                found.get_or_insert(&**name);
            }
        });
        found
    }
}
