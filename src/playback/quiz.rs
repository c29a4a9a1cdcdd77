//! The class guesses each cell before it is filled in.

use dashu_int::UBig;

use crate::expr::fold;
use crate::formula::{Pos, Value, text_number};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Quiz {
    pub(crate) right: u32,
    pub(crate) asked: u32,
    pub(crate) verdict: Option<Verdict>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    /// The cell just left, with its value.
    Right(Pos, Value),
    Revealed(Pos, Value),
    /// A guess at the cell now asked.
    Wrong(String),
}

impl Quiz {
    /// Marks a guess at `cell`, or `None` for giving up. Only a first try counts for the score.
    /// Says whether the quiz goes on to the next cell.
    pub(super) fn mark(&mut self, cell: Pos, guess: Option<&str>, value: Value) -> bool {
        let is_right = |guess: &str| {
            let typed = String::from_iter(guess.chars().map(fold)).replace(char::is_whitespace, "");
            let text = value.to_string();
            match value.as_number() {
                Some(number) => text_number(&typed) == Some(number),
                None if text.parse::<UBig>().is_ok() => {
                    typed.replace(',', "").parse::<UBig>().ok() == text.parse().ok()
                }
                None => guess.trim().eq_ignore_ascii_case(&text),
            }
        };
        let right = guess.is_some_and(is_right);
        if !matches!(self.verdict, Some(Verdict::Wrong(_))) {
            self.asked += 1;
            self.right += u32::from(right);
        }
        self.verdict = Some(match guess {
            _ if right => Verdict::Right(cell, value),
            Some(guess) => Verdict::Wrong(guess.trim().into()),
            None => Verdict::Revealed(cell, value),
        });
        right || guess.is_none()
    }
}
