//! What a book offers a user through its defined names: inputs, a status and an answer.

use super::Book;
use super::address::{Address, Area};
use crate::words::{Language, Message, message};

pub(crate) struct Interface<'a> {
    pub(super) book: &'a Book,
    pub(crate) status: Option<Address>,
    /// Text, read downward.
    pub(crate) answer: Option<Area>,
    /// Holds text while the answer is only probable. A book whose answer never is has none.
    pub(crate) certainty: Option<Address>,
}

/// The names are the same in every language, and promised.
impl Interface<'_> {
    pub(crate) const STATUS: &'static str = "status";
    pub(crate) const ANSWER: &'static str = "answer";
    pub(crate) const CERTAINTY: &'static str = "certainty";

    /// `index` counts from 0.
    pub(crate) fn input_name(index: usize) -> String {
        format!("input_{}", index + 1)
    }

    pub(crate) fn is_input_name(name: &str, index: usize) -> bool {
        let number = name
            .strip_prefix("input_")
            .filter(|own| !own.starts_with(['0', '+']));
        number.and_then(|number| number.parse().ok()) == Some(index + 1)
    }

    /// `input_1`, `input_2` and so on. There may be thousands, so they are looked up on demand.
    pub(crate) fn inputs(&self) -> Vec<Address> {
        let inputs = (0..).map_while(|index| self.book.named(&Self::input_name(index)));
        inputs.map(Area::first).collect()
    }
}

/// What the status cell says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    /// It says `OK` or nothing, or the book has no such cell.
    #[default]
    Ok,
    /// Holds the whole text. A sheet laid by hand may have a trouble of its own, which is `None`.
    Withheld(Option<Trouble>, String),
}

impl Status {
    /// The same in every language, and promised.
    pub(crate) const OK: &str = "OK";

    /// Reads the cell's text, in whichever language the book was laid out.
    pub(crate) fn read(text: &str) -> Self {
        if text.is_empty() || text == Self::OK {
            return Self::Ok;
        }
        let begins = |trouble: &Trouble| {
            Language::all().any(|language| text.starts_with(&trouble.words().text(language)))
        };
        Self::Withheld(Trouble::ALL.into_iter().find(begins), text.to_owned())
    }

    pub(crate) fn trouble(&self) -> Option<Trouble> {
        match self {
            Self::Ok => None,
            Self::Withheld(trouble, _) => *trouble,
        }
    }

    /// Why the answer is withheld, in the sheet's own words.
    pub(crate) fn reason(&self) -> Option<&str> {
        match self {
            Self::Ok => None,
            Self::Withheld(_, text) => Some(text),
        }
    }
}

/// Why one of Ketagrid's own books withholds its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Trouble {
    NotANumber,
    TooLarge,
    /// Outside the function's domain.
    OutOfRange,
    DivisionByZero,
    CheckFailed,
    /// The guard digits do not prove the last digit.
    TooClose,
}

impl Trouble {
    const ALL: [Self; 6] = [
        Self::NotANumber,
        Self::TooLarge,
        Self::OutOfRange,
        Self::DivisionByZero,
        Self::CheckFailed,
        Self::TooClose,
    ];

    fn words(self) -> Message {
        match self {
            Self::NotANumber => message!(trouble_not_a_number),
            Self::TooLarge => message!(trouble_too_large),
            Self::OutOfRange => message!(trouble_out_of_range),
            Self::DivisionByZero => message!(trouble_division_by_zero),
            Self::CheckFailed => message!(trouble_check_failed),
            Self::TooClose => message!(trouble_too_close),
        }
    }

    /// What the status cell says for it, fit to stand between quotes in a formula.
    pub(crate) fn text(self, detail: Message, language: Language) -> String {
        let whole = match detail.is_empty() {
            true => self.words(),
            false => message!(trouble_with_detail, trouble = self.words(), detail),
        };
        // Excel allows 255 characters in a string, and a label may add a few.
        whole
            .text(language)
            .chars()
            .filter(|&c| c != '"')
            .take(245)
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_trouble_is_read_back_in_every_language() {
        for language in Language::all() {
            for trouble in Trouble::ALL {
                let text = trouble.text(Message::verbatim("\"x\"".repeat(300)), language);
                assert!(text.chars().count() <= 255 && !text.contains('"'));
                assert_eq!(Status::read(&text).trouble(), Some(trouble), "{text}");
            }
        }
        assert_eq!(Status::read("OK"), Status::Ok);
        assert_eq!(
            Status::read("row 3"),
            Status::Withheld(None, "row 3".into())
        );
    }
}
