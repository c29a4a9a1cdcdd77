//! The conditions behind `status`. Each row passes on the first trouble found above it.

use std::fmt::Display;

use super::{Cell, Cells, Grid};
use crate::sheet::SheetName::Checks;
use crate::sheet::{Role, Trouble};
use crate::words::{Language, Message, message};

/// What `status` says, as a string in a formula.
pub(super) fn quoted(trouble: Trouble, detail: Message, language: Language) -> String {
    format!("\"{}\"", trouble.text(detail, language))
}

/// A formula that passes on the trouble in `above`, or else gives `verdict`.
pub(super) fn first_trouble(above: Cell, verdict: impl Display) -> String {
    format!("IF({above}<>\"OK\",{above},{verdict})")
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
        shown: impl Display,
        detail: impl Fn(&str) -> Message,
    ) {
        let language = self.request.language;
        let text = quoted(trouble, detail("\0"), language).replace('\0', &format!("\"&{shown}&\""));
        let verdict = format!("IF({condition},\"OK\",{text})");
        self.require_ok(&verdict, trouble.text(detail("…"), language));
    }

    /// Like [`Self::require`], where `detail` is given the number of the row of `cell`.
    pub(crate) fn require_in_row(
        &mut self,
        condition: impl Display,
        trouble: Trouble,
        cell: Cell,
        detail: impl Fn(&str) -> Message,
    ) {
        let row = (cell.row + 1).to_string();
        match self.copying.as_ref().map(|copying| copying.rows_down) {
            Some(down) => {
                self.require_showing(condition, trouble, format!("({row}+{down})"), detail)
            }
            None => self.require(condition, trouble, detail(&row)),
        }
    }

    /// Has the first worksheet say that the answer is only probable while `condition` holds.
    pub(crate) fn doubt_if(&mut self, condition: &str) {
        let earlier = self.doubt.map_or("0".to_owned(), |cell| cell.to_string());
        let formula = format!("IF({condition},1,{earlier})");
        self.doubt = Some(self.aside(|grid| grid.value(message!(row_only_probable), formula)));
    }

    /// Requires `OK` of a formula that else gives a message about `trouble`.
    pub(super) fn require_ok(&mut self, verdict: &str, trouble: String) {
        match &mut self.copying {
            Some(copying) => copying.verdicts.push((verdict.to_owned(), trouble)),
            None => self.lay_check(verdict, trouble),
        }
    }

    /// Like [`Self::lay_check`], for each of a column of `verdicts`.
    pub(super) fn lay_checks(&mut self, verdicts: Cells, trouble: String) {
        self.lay_check(&verdicts.first.to_string(), trouble.clone());
        let rest = self
            .reserve(Checks, verdicts.repeats - 1)
            .and_below(verdicts.repeats - 1);
        self.text(rest, message!(row_is_there, trouble), Role::Label);
        let formula = first_trouble(rest.first.right(1).up(1), verdicts.first.down(1));
        self.fill(rest.right_edge(), formula, Role::Check);
    }

    /// Adds a formula that gives `OK` or a message, beside the `trouble` that it looks for.
    pub(super) fn lay_check(&mut self, verdict: &str, trouble: String) {
        let cell = self.reserve(Checks, 1).right(1);
        self.text(cell.left(1), message!(row_is_there, trouble), Role::Label);
        let formula = match cell.row {
            1 => verdict.to_owned(),
            _ => first_trouble(cell.up(1), verdict),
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
