//! The names that Ketagrid gives its own sheets.

use crate::words::{Language, Message, message};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SheetName {
    Answer,
    Working,
    Reading,
    Checks,
    Writing,
    About,
    Key,
    Marks,
    Paper,
}

impl SheetName {
    /// The one that is spelled `name` in any language and letter case.
    pub(crate) fn of(name: &str) -> Option<Self> {
        use SheetName::*;
        let all = [
            Answer, Working, Reading, Checks, Writing, About, Key, Marks, Paper,
        ];
        let spelled = |own: &Self| own.spellings().any(|own| own.eq_ignore_ascii_case(name));
        all.into_iter().find(spelled)
    }

    pub(crate) fn message(self) -> Message {
        match self {
            Self::Answer => message!(sheet_answer),
            Self::Working => message!(sheet_working),
            Self::Reading => message!(sheet_reading),
            Self::Checks => message!(sheet_checks),
            Self::Writing => message!(sheet_writing),
            Self::About => message!(sheet_about),
            Self::Key => message!(sheet_key),
            Self::Marks => message!(sheet_marks),
            Self::Paper => message!(sheet_paper),
        }
    }

    pub(super) fn spellings(self) -> impl Iterator<Item = String> {
        Language::all().map(move |language| self.message().text(language))
    }
}
