//! Why no worksheets were made.

use super::pattern::{MOST_ADDENDS, MOST_DIGITS};
use super::request::{MOST_PROBLEMS, MOST_PUPILS};
use crate::watch::Cancelled;
use crate::words::{Message, message, shortened};
use crate::xlsx::WriteError;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum PracticeError {
    /// Holds what was typed.
    NoPattern(String),
    ManyAddends,
    TooLong,
    OddPlaces,
    Count,
    Pupils,
    Negative,
    ByZero,
    NoQuotient,
    AlwaysCarries,
    RootCarries,
    TooFew {
        found: usize,
        wanted: u32,
        /// Every problem of the pattern was tried.
        is_all: bool,
    },
    /// Holds why the sum cannot go on paper.
    NoForm(Message),
    Write(#[from] WriteError),
    Cancelled(#[from] Cancelled),
}

impl PracticeError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::NoPattern(typed) if typed.trim().is_empty() => message!(practice_empty_pattern),
            Self::NoPattern(typed) => message!(practice_no_pattern, typed = shortened(typed, 40)),
            Self::ManyAddends => message!(practice_many_addends, most = MOST_ADDENDS),
            Self::TooLong => message!(practice_too_long, most = MOST_DIGITS),
            Self::OddPlaces => message!(practice_odd_places),
            Self::Count => message!(practice_count_range, most = MOST_PROBLEMS),
            Self::Pupils => message!(practice_pupils_range, most = MOST_PUPILS),
            Self::Negative => message!(practice_negative),
            Self::ByZero => message!(practice_by_zero),
            Self::NoQuotient => message!(practice_no_quotient),
            Self::AlwaysCarries => message!(practice_always_carries),
            Self::RootCarries => message!(practice_root_carries),
            &Self::TooFew {
                found,
                wanted,
                is_all,
            } => match (found, is_all) {
                (0, true) => message!(practice_none_fit),
                (0, false) => message!(practice_none_found),
                (_, true) => message!(practice_too_few, found, wanted),
                (_, false) => message!(practice_too_few_found, found, wanted),
            },
            Self::NoForm(why) => why.clone(),
            Self::Write(error) => error.message(),
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}
