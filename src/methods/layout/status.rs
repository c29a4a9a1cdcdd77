//! The conditions behind `status`. Each row passes on the first trouble found above it.

use std::fmt::Display;

use super::{Cell, Grid, Page};
use crate::sheet::Role;

/// What `status` begins with when it is not `OK`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trouble {
    NotANumber,
    TooLarge,
    /// Outside the function's domain.
    OutOfRange,
    DivisionByZero,
    CheckFailed,
    TooClose,
}

impl Trouble {
    /// The whole message, as a string in a formula.
    pub(super) fn quoted(self, detail: &str) -> String {
        format!("\"{}\"", self.message(detail))
    }

    fn message(self, detail: &str) -> String {
        let words = match self {
            Self::NotANumber => "not a number",
            Self::TooLarge => "too large for this grid",
            Self::OutOfRange => "out of range",
            Self::DivisionByZero => "division by zero",
            Self::CheckFailed => "a check failed",
            Self::TooClose => "too close to call",
        };
        // Excel allows 255 characters in a string.
        let detail: String = detail.chars().filter(|&c| c != '"').take(220).collect();
        let colon = if detail.is_empty() { "" } else { ": " };
        format!("{words}{colon}{detail}")
    }
}

impl Grid<'_> {
    /// Makes `status` report `trouble`, with `detail` after a colon, unless `condition` holds.
    /// Of several that fail, the one required first is reported.
    pub(crate) fn require(&mut self, condition: impl Display, trouble: Trouble, detail: &str) {
        let verdict = format!("IF({condition},\"OK\",{})", trouble.quoted(detail));
        self.require_ok(&verdict, &trouble.message(detail));
    }

    /// Adds a formula that gives `OK` or a message, beside the `trouble` that it looks for.
    pub(super) fn require_ok(&mut self, verdict: &str, trouble: &str) {
        let cell = self.reserve(Page::Checks, 1).right(1);
        self.text(cell.left(1), &format!("{trouble}?"), Role::Label);
        let formula = match cell.row {
            1 => verdict.to_owned(),
            _ => format!("IF({0}<>\"OK\",{0},{verdict})", cell.up(1)),
        };
        self.fill(cell, formula, Role::Check);
    }

    /// The formula of `status`. `answer` lists the text of the answer, which a spoiled cell could
    /// turn into an error.
    pub(super) fn status(&mut self, answer: &[Cell]) -> String {
        for lines in answer.chunks(50) {
            let lengths: Vec<_> = lines.iter().map(|line| format!("LEN({line})")).collect();
            let sound = format!("ISNUMBER({})", lengths.join("+"));
            self.require(sound, Trouble::CheckFailed, "the answer holds an error");
        }
        let columns = [("trouble to look for", 56), ("the first one found", 40)];
        self.head_columns(Page::Checks, &columns);
        let last = self.reserve(Page::Checks, 0).up(1).right(1);
        let spoiled = Trouble::CheckFailed.quoted("a cell holds an error");
        format!("IFERROR({last},{spoiled})")
    }
}
