//! The language that users type: its tree, parser and printer.

mod arguments;
mod bind;
mod error;
mod lex;
mod parse;
mod print;
#[cfg(test)]
mod tests;
mod tree;
mod vocabulary;

pub(crate) use arguments::{Domain, Topic};
pub(crate) use bind::{Binding, bind};
pub(crate) use error::ExprError;
pub(crate) use lex::fold;
pub(crate) use parse::parse;
pub(crate) use tree::{Expr, Input, Kind, Number, Span};
pub(crate) use vocabulary::{
    Constant, DECLARATIONS, Declaration, Function, LAST_DOUBLING, Meaning, Operator, completions,
    nearest,
};

/// The deepest tree. Everything that walks one may recurse.
pub(crate) const MAX_DEPTH: usize = 200;
/// The most numbers, names and signs in one expression.
const MAX_TOKENS: usize = 500_000;
/// The largest power of ten in a literal such as `1e30`.
const MAX_EXPONENT: i64 = 10_000_000;
