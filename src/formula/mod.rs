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

pub(crate) use function::{Family, Function};
pub(crate) use parse::FormulaError;
pub(crate) use place::{EXCEL_LAST, MAX_COLUMNS, MAX_ROWS, Pos, Rect, column_name};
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
        Self::read(text, at, Rect::ALL.last())
    }

    /// Reads a formula of a file, whose cells end where Excel's do: `TOTAL1` is a name.
    pub(crate) fn parse_stored(text: &str, at: Pos) -> Result<Self, FormulaError> {
        Self::read(text, at, EXCEL_LAST)
    }

    fn read(text: &str, at: Pos, last: Pos) -> Result<Self, FormulaError> {
        let (expr, braced) = parse::parse(text, at, last)?;
        Ok(Self::new(match braced {
            true => Expr::Braces(expr.into(), None),
            false => expr,
        }))
    }

    /// This formula, as read in the first of `cells`, as the array formula that fills them all.
    pub(crate) fn braced(&self, cells: Rect) -> Self {
        let several = (cells.cells() > 1).then_some(cells);
        let inner = self.unbraced().rewrite(&mut |expr| match expr {
            Expr::Ref(reference) if several.is_some() => Some(Expr::Ref(
                reference.mapped([cells.first(); 2], Coord::pinned),
            )),
            _ => None,
        });
        Self::new(Expr::Braces(inner.into(), several))
    }

    /// If this is an array formula, the cells that it fills together with `at`.
    pub(crate) fn array_cells(&self, at: Pos) -> Option<Rect> {
        match self.expr() {
            Expr::Braces(_, cells) => Some(cells.unwrap_or(at.into())),
            _ => None,
        }
    }

    fn unbraced(&self) -> &Expr {
        match self.expr() {
            Expr::Braces(inner, _) => inner,
            other => other,
        }
    }

    /// As a file holds it: without `=` or braces, and with the prefixes of what Excel 2007 lacks.
    pub(crate) fn stored_text(&self, at: Pos) -> String {
        let mut text = String::with_capacity(64);
        print_expr(
            &print::prefixed(self.unbraced()),
            at,
            &mut |_| None,
            &mut text,
        );
        text
    }

    pub(crate) fn new(expr: Expr) -> Self {
        Self(Arc::new(expr))
    }

    pub(crate) fn expr(&self) -> &Expr {
        &self.0
    }

    /// The formula as it reads in the cell `at`, with its `=`, and in braces if it has them.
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
        let braced = self.array_cells(at).is_some();
        text.push_str(if braced { "{=" } else { "=" });
        print_expr(&self.0, at, substitute, &mut text);
        text.extend(braced.then_some('}'));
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
                found.get_or_insert(scan::prefix(name).1);
            }
        });
        found
    }
}
