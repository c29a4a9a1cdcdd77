//! Why a line of words was refused.

use std::fmt;

use super::{MAX_ENTRIES, MAX_LEVELS, MAX_OPERATIONS};
use crate::direct::{DirectError, MAX_DIGITS};
use crate::expr::{ExprError, Span};
use crate::words::{Language, shortened};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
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

    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match language {
            Language::English => self.english(),
            Language::Japanese => self.japanese(),
        }
    }

    fn english(&self) -> String {
        use Problem::*;
        let word = &self.word;
        match &self.problem {
            Unknown(Some(near)) => format!("unknown word '{word}'; did you mean '{near}'?"),
            Unknown(None) => format!(
                "unknown word '{word}'; put spaces between words, or type 'words' for a list"
            ),
            Definition => format!(
                "'{word}' belongs to FORTH's definitions and loops, which this calculator does not have; write the words out"
            ),
            Literal(error) => error.message().text(Language::English),
            Value(error) => error.message().text(Language::English),
            TooFew { needed, held } => format!(
                "too few numbers on the stack: '{word}' needs {needed} and it holds {held}; put the numbers before the word"
            ),
            NotACount => {
                format!("'{word}' needs a count; put a whole number that is not negative before it")
            }
            TooManyPlaces => {
                format!("that is more places than the limit of {MAX_DIGITS}; ask for fewer")
            }
            NoName => format!("'{word}' needs a name after it, as in: variable x"),
            NameTaken => format!("'{word}' already has a meaning; choose another name"),
            NoVariable => format!("'{word}' must follow a variable's name, as in: x {word}"),
            TooManyEntries => {
                format!("the stack is at its limit of {MAX_ENTRIES} numbers; use drop or clear")
            }
            TooIntricate => format!(
                "this number's expression passes the limit of {MAX_LEVELS} levels or {MAX_OPERATIONS} operations; print it, and go on from its digits"
            ),
        }
    }

    fn japanese(&self) -> String {
        use Problem::*;
        let word = &self.word;
        match &self.problem {
            Unknown(Some(near)) => {
                format!("「{word}」というワードはありません。「{near}」ではありませんか")
            }
            Unknown(None) => format!(
                "「{word}」というワードはありません。ワードは空白で区切ります。words で一覧が出ます"
            ),
            Definition => format!(
                "「{word}」は FORTH の定義やループのワードで、この電卓にはありません。ワードを並べて書いてください"
            ),
            Literal(error) => error.message().text(Language::Japanese),
            Value(error) => error.message().text(Language::Japanese),
            TooFew { needed, held } => format!(
                "「{word}」には数が {needed} 個必要ですが、スタックには {held} 個しかありません。数を先に書いてください"
            ),
            NotACount => format!("「{word}」の前に 0 以上の整数を書いてください"),
            TooManyPlaces => {
                format!("桁数が上限の {MAX_DIGITS} を超えます。もっと少なくしてください")
            }
            NoName => format!("variable x のように、「{word}」のあとに名前を書いてください"),
            NameTaken => format!("「{word}」はすでに使われています。別の名前にしてください"),
            NoVariable => format!("x {word} のように、変数の名前のあとに書いてください"),
            TooManyEntries => format!(
                "スタックが上限の {MAX_ENTRIES} 個に達しました。drop や clear で減らしてください"
            ),
            TooIntricate => format!(
                "この数の式が上限（{MAX_LEVELS} 段、演算 {MAX_OPERATIONS} 個）を超えます。いったん表示して、その数値から続けてください"
            ),
        }
    }
}

impl fmt::Display for StackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.english())
    }
}
