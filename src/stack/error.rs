//! Why a line of words was refused.

use super::{MAX_ENTRIES, MAX_LEVELS, MAX_OPERATIONS};
use crate::direct::{DirectError, MAX_DIGITS};
use crate::expr::{ExprError, Span};
use crate::words::{Message, message, shortened};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) struct StackError {
    problem: Problem,
    word: String,
    span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Problem {
    /// Holds the word that may have been meant.
    Unknown(Option<String>),
    Definition,
    Literal(ExprError),
    Value(DirectError),
    TooFew {
        needed: usize,
        held: usize,
    },
    NotACount,
    TooManyPlaces,
    NoName,
    NameTaken,
    NoVariable,
    TooManyEntries,
    TooIntricate,
}

impl From<DirectError> for Problem {
    fn from(error: DirectError) -> Self {
        Self::Value(error)
    }
}

impl From<ExprError> for Problem {
    fn from(error: ExprError) -> Self {
        Self::Literal(error)
    }
}

impl Problem {
    pub(super) fn at(self, line: &str, span: Span) -> StackError {
        StackError {
            problem: self,
            word: shortened(&line[span.clone()], 40).replace(char::is_control, " "),
            span,
        }
    }
}

impl StackError {
    /// The bytes of the line that hold the word at fault.
    pub(crate) fn span(&self) -> Span {
        self.span.clone()
    }

    pub(crate) fn message(&self) -> Message {
        use Problem::*;
        let word = &self.word;
        match &self.problem {
            Unknown(Some(near)) => message!(stack_near_word, word, near),
            Unknown(None) => message!(stack_unknown_word, word),
            Definition => message!(stack_definition, word),
            Literal(error) => error.message(),
            Value(error) => error.message(),
            TooFew { needed, held } => message!(stack_too_few, word, needed, held),
            NotACount => message!(stack_not_a_count, word),
            TooManyPlaces => message!(stack_too_many_places, most = MAX_DIGITS),
            NoName => message!(stack_no_name, word),
            NameTaken => message!(stack_name_taken, word),
            NoVariable => message!(stack_no_variable, word),
            TooManyEntries => message!(stack_too_many_entries, most = MAX_ENTRIES),
            TooIntricate => {
                let (levels, operations) = (MAX_LEVELS, MAX_OPERATIONS);
                message!(stack_too_intricate, levels, operations)
            }
        }
    }
}
