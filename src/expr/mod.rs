//! The language that users type: its tree, parser and printer.

mod bind;
mod error;
mod lex;
mod names;
mod parse;
mod print;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use bind::{Binding, bind};
pub(crate) use error::ExprError;
pub(crate) use lex::fold;
pub(crate) use names::nearest;
pub(crate) use parse::parse;
pub(crate) use tree::{Constant, Expr, Function, Input, Kind, Number, Operator, Span};

/// The deepest tree. Everything that walks one may recurse.
pub(crate) const MAX_DEPTH: usize = 200;
/// The most numbers, names and signs in one expression.
const MAX_TOKENS: usize = 500_000;
/// The largest power of ten in a literal such as `1e30`.
const MAX_EXPONENT: i64 = 10_000_000;
