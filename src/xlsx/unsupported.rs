//! What keeps the engine from evaluating a workbook's formula.

use crate::engine::{is_digit_format, takes_range};
use crate::formula::{Expr, Formula, Function, Pos, Value};
use crate::sheet::Book;
use crate::words::{Message, message, shortened};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Unsupported {
    Function(String),
    Name(String),
    /// A format of TEXT.
    Format(String),
    /// A range stands where one value belongs. The file does not tell us whether it is meant whole.
    Array,
    /// The parser's complaint: about a table, a link to another file or an array in braces.
    Notation(String),
}

impl Unsupported {
    /// `is_lost` tells the names that the workbook has but whose definitions cannot be used.
    pub(super) fn of(formula: &Formula, is_lost: impl Fn(&str) -> bool) -> Option<Self> {
        if let Some(name) = formula.unknown_function() {
            return Some(Self::Function(name.to_owned()));
        }
        let mut found = None;
        formula.expr().walk(&mut |expr| match expr {
            Expr::Name(name) if is_lost(name) => found = Some(Self::Name(name.to_string())),
            Expr::Call(Function::Text, args) => {
                if let Expr::Literal(Value::Text(format)) = &args[1]
                    && !is_digit_format(format)
                {
                    found = Some(Self::Format(format.to_string()));
                }
            }
            _ => {}
        });
        found.or_else(|| has_array(formula.expr(), false).then_some(Self::Array))
    }

    /// Why `text` was set aside when `book` was read, and the formula if it could be parsed.
    pub(crate) fn explain(text: &str, at: Pos, book: &Book) -> (Self, Option<Formula>) {
        match Formula::parse(text, at) {
            Ok(formula) => {
                let reason = Self::of(&formula, |name| book.definition(name).is_none());
                (reason.unwrap_or(Self::Array), Some(formula))
            }
            Err(_) if text.starts_with("={") => (Self::Array, None),
            Err(_) => (Self::Notation(shortened(text, 80)), None),
        }
    }

    pub(crate) fn message(&self) -> Message {
        let what = match self {
            Self::Function(name) => message!(unsupported_function, name),
            Self::Name(name) => message!(unsupported_name, name),
            Self::Format(format) => message!(unsupported_format, format),
            Self::Array => message!(unsupported_array),
            Self::Notation(text) => message!(unsupported_notation, text),
        };
        message!(unsupported_formula, what)
    }
}

/// `whole` says whether a range may stand in this place.
fn has_array(expr: &Expr, whole: bool) -> bool {
    match expr {
        Expr::Ref(reference) => !whole && reference.last.is_some_and(|l| l != reference.first),
        Expr::Paren(inner) => has_array(inner, whole),
        Expr::Negate(inner) | Expr::Percent(inner) => has_array(inner, false),
        Expr::Chain(first, rest) => {
            has_array(first, false) || rest.iter().any(|(_, operand)| has_array(operand, false))
        }
        Expr::Call(Function::SumProduct, _) => false,
        Expr::Call(function, args) => (args.iter().enumerate())
            .any(|(index, arg)| has_array(arg, takes_range(*function, index))),
        _ => false,
    }
}
