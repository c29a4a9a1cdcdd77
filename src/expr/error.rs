//! What can be wrong with the text of an expression.

use super::{MAX_DEPTH, MAX_EXPONENT, MAX_NAME_LENGTH, MAX_NAMES, MAX_TOKENS, Span};
use crate::words::{Message, message};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) struct ExprError {
    pub(super) problem: Problem,
    pub(super) span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Problem {
    Empty,
    Character(char),
    Percent,
    Comma,
    MixedSeparators,
    SecondPoint,
    DoubleFactorial,
    Log,
    Exponent,
    /// A name, and the one that may have been meant.
    Unknown(String, Option<String>),
    DefinedLater(String),
    NameTaken(String),
    NameLimits,
    MissingSemicolon,
    NoTable,
    UnnamedColumn,
    Unquoted,
    Quoted,
    Letters,
    Base,
    DigitsOfBase(u32),
    /// Holds the function's name.
    NeedsQuotes(&'static str),
    NotOutermost(&'static str),
    MissingOperand,
    MissingOperator,
    Unclosed,
    Unopened,
    StraySeparator,
    /// Holds a call that shows the right form.
    Usage(String),
    Arguments {
        usage: String,
        given: usize,
    },
    Counter(String),
    TooDeep,
    TooLong,
}

impl Problem {
    pub(super) fn at(self, span: Span) -> ExprError {
        ExprError {
            problem: self,
            span,
        }
    }
}

impl ExprError {
    /// The offending bytes of the text; empty where something is missing at its end.
    pub(crate) fn span(&self) -> Span {
        self.span.clone()
    }

    pub(crate) fn message(&self) -> Message {
        use Problem::*;
        match &self.problem {
            Empty => message!(expr_empty),
            Character(c) => message!(expr_character, character = format!("{c:?}")),
            Percent => message!(expr_percent),
            Comma => message!(expr_comma),
            MixedSeparators => message!(expr_mixed_separators),
            SecondPoint => message!(expr_second_point),
            DoubleFactorial => message!(expr_double_factorial),
            Log => message!(expr_log),
            Exponent => message!(expr_exponent, most = MAX_EXPONENT),
            Unknown(name, Some(near)) => message!(expr_near_name, name, near),
            Unknown(name, None) => message!(expr_unknown_name, name),
            DefinedLater(name) => message!(expr_defined_later, name),
            NameTaken(name) => message!(expr_name_taken, name),
            NameLimits => message!(expr_name_limits, most = MAX_NAMES, length = MAX_NAME_LENGTH),
            MissingSemicolon => message!(expr_missing_semicolon),
            NoTable => message!(expr_no_table),
            UnnamedColumn => message!(expr_unnamed_column),
            Unquoted => message!(expr_unquoted),
            Quoted => message!(expr_quoted),
            Letters => message!(expr_letters),
            Base => message!(expr_base),
            DigitsOfBase(base) => {
                let last = char::from_digit(base - 1, *base).unwrap_or('0');
                message!(
                    expr_digits_of_base,
                    base,
                    last = last.to_ascii_uppercase().to_string()
                )
            }
            NeedsQuotes(function) => message!(expr_needs_quotes, function),
            NotOutermost(function) => message!(expr_not_outermost, function),
            MissingOperand => message!(expr_missing_operand),
            MissingOperator => message!(expr_missing_operator),
            Unclosed => message!(expr_unclosed),
            Unopened => message!(expr_unopened),
            StraySeparator => message!(expr_stray_separator),
            Usage(usage) => message!(expr_usage, usage),
            Arguments { usage, given } => message!(expr_arguments, usage, given),
            Counter(name) => message!(expr_counter, name),
            TooDeep => message!(expr_too_deep, most = MAX_DEPTH),
            TooLong => message!(expr_too_long, most = MAX_TOKENS),
        }
    }
}
