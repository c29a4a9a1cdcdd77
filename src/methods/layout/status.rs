//! The conditions behind `status`. Each row passes on the first trouble found above it.

use std::fmt::Display;

use super::{Cell, Grid};
use crate::sheet::SheetName::Checks;
use crate::sheet::{Role, Trouble};
use crate::words::{Language, Message, message};

/// What `status` says, as a string in a formula.
pub(super) fn quoted(trouble: Trouble, detail: Message, language: Language) -> String {
    format!("\"{}\"", trouble.text(detail, language))
}

impl Grid<'_> {
    /// Makes `status` report `trouble`, with `detail` after a colon, unless `condition` holds.
    /// Of several that fail, the one required first is reported.
    pub(crate) fn require(&mut self, condition: impl Display, trouble: Trouble, detail: Message) {
        let text = trouble.text(detail, self.request.language);
        self.require_ok(&format!("IF({condition},\"OK\",\"{text}\")"), text);
    }

    /// Like [`Self::require`], where `detail` is given a stand-in for what the cell `shown` holds.
    pub(crate) fn require_showing(
        &mut self,
        condition: impl Display,
        trouble: Trouble,
        shown: Cell,
        detail: impl Fn(&str) -> Message,
    ) {
        let language = self.request.language;
        let text = quoted(trouble, detail("\0"), language).replace('\0', &format!("\"&{shown}&\""));
        let verdict = format!("IF({condition},\"OK\",{text})");
        self.require_ok(&verdict, trouble.text(detail("…"), language));
    }

    /// Has the first worksheet say that the answer is only probable while `condition` holds.
    pub(crate) fn doubt_if(&mut self, condition: &str) {
        let earlier = self.doubt.map_or("0".to_owned(), |cell| cell.to_string());
        let formula = format!("IF({condition},1,{earlier})");
        self.doubt = Some(self.aside(|grid| grid.value(message!(row_only_probable), formula)));
    }

    /// Adds a formula that gives `OK` or a message, beside the `trouble` that it looks for.
    pub(super) fn require_ok(&mut self, verdict: &str, trouble: String) {
        let cell = self.reserve(Checks, 1).right(1);
        self.text(cell.left(1), message!(row_is_there, trouble), Role::Label);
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
            self.require(sound, Trouble::CheckFailed, message!(why_answer_error));
        }
        let columns = vec![(message!(column_trouble), 56), (message!(column_found), 40)];
        self.head_columns(Checks, columns);
        let last = self.reserve(Checks, 0).up(1).right(1);
        let detail = message!(why_cell_error);
        let spoiled = quoted(Trouble::CheckFailed, detail, self.request.language);
        format!("IFERROR({last},{spoiled})")
    }
}
