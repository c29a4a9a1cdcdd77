//! The language that users type: its tree, parser and printer.

mod arguments;
mod bind;
mod call;
mod column;
mod cursor;
mod digits;
mod doubts;
mod error;
mod lex;
mod note;
mod number;
mod parse;
mod print;
mod runs;
#[cfg(test)]
mod tests;
mod tree;
mod vocabulary;

pub(crate) use arguments::{Arity, Domain, Topic};
pub(crate) use bind::{Binding, bind};
pub(crate) use call::{call, check_places, note_on_call};
pub(crate) use column::{Column, Holds, Template, bracketed, same_name};
pub(crate) use cursor::fold;
pub(crate) use error::ExprError;
pub(crate) use number::{Form, Number, PREFIXES};
pub(crate) use parse::{parse, read};
pub(crate) use tree::{Conversion, Definition, Expr, Input, Kind, Span};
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
/// The most definitions in one expression, and the most characters in each name.
const MAX_NAMES: usize = 1_000;
const MAX_NAME_LENGTH: usize = 40;
