//! A practice worksheet's findings: one for each problem that is not right.

use super::Report;
use super::finding::{Finding, Kind};
use crate::practice::{Mark, Marks, Outcome};
use crate::sheet::Book;

/// The working is the pupil's own affair, so nothing else on the sheet is judged.
pub(super) fn report(book: &Book, marks: Marks) -> Report {
    Report {
        formulas: book.formulas(),
        findings: marks.problems.iter().filter_map(finding).collect(),
        score: Some(marks.score()),
        marks: Some(marks),
        ..Report::default()
    }
}

fn finding(mark: &Mark) -> Option<Finding> {
    let kind = match mark.outcome {
        Outcome::Right => return None,
        Outcome::Wrong(_) => Kind::WrongAnswer,
        Outcome::Blank => Kind::Blank,
        Outcome::Lost => Kind::Error,
    };
    let cell = mark.work.as_ref().map(|work| work.cell);
    Some(Finding {
        rule: mark.outcome.rule(),
        ..Finding::at(cell, kind, mark.message())
    })
}
