//! Finds what is wrong in a book, and reports causes rather than their consequences.

mod advice;
mod answer;
mod cell_set;
mod digit_row;
mod exact;
mod finding;
mod marking;
mod odd_formula;
mod pattern;
mod stale;
#[cfg(test)]
mod tests;
mod worksheet;

pub(crate) use advice::advise;
pub(crate) use answer::{Verdict, compare_row, compare_text};
pub(crate) use digit_row::{Row, RowError, column_of_digits, last_row, row_number, text_of};
pub(crate) use finding::{Finding, Kind};

use crate::engine::Values;
use crate::practice::Marks;
use crate::sheet::{Book, Content, Status};
use crate::watch::{Cancelled, Watcher};
use crate::words::message;
use crate::xlsx::{Exercise, Saved, formula_key};
use finding::Findings;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Report {
    pub(crate) formulas: u64,
    /// The text of the name `answer`, unless it is empty or an error.
    pub(crate) answer: Option<String>,
    /// In reading order, and at most 1,000.
    pub(crate) findings: Vec<Finding>,
    /// For an exercise, the cells that are right and the cells to be filled in. For a worksheet,
    /// the problems that are right and the problems set.
    pub(crate) score: Option<(u64, u64)>,
    /// Only a worksheet has them.
    pub(crate) marks: Option<Marks>,
}

impl Report {
    /// The findings of something wrong, apart from those of what could not be checked.
    pub(crate) fn wrong(&self) -> impl Iterator<Item = &Finding> {
        self.findings
            .iter()
            .filter(|finding| finding.kind.is_wrong())
    }

    pub(crate) fn unchecked(&self) -> impl Iterator<Item = &Finding> {
        self.findings
            .iter()
            .filter(|finding| !finding.kind.is_wrong())
    }
}

pub(crate) fn audit(
    values: &Values,
    saved: &Saved,
    watcher: &dyn Watcher,
) -> Result<Report, Cancelled> {
    if let Some(marks) = Marks::of(values) {
        return Ok(worksheet::report(values.book(), marks));
    }
    let (book, mut findings) = (values.book(), Findings::default());
    // The sheet that a student fills in is marked by its values, not by its formulas.
    let working = Exercise::of(book).map_or(book.working, |exercise| exercise.working.sheet);
    let answers = Exercise::was(book).then_some(working);
    for sheet in (0..book.sheets.len()).filter(|&sheet| Some(sheet) != answers) {
        odd_formula::find(values, sheet, saved.original(sheet), &mut findings, watcher)?;
    }
    let score = match answers {
        Some(_) => marking::mark(values, &mut findings, watcher)?,
        None => None,
    };
    // In an exercise that is not all right, errors follow from the blanks and the slips.
    let unfinished = answers.is_some() && score.is_none_or(|(right, of)| right < of);
    add_faults(values, saved, unfinished, &mut findings);
    stale::find(values, saved, &mut findings, watcher)?;
    let sound = findings.causes(book).is_empty();
    add_unsupported(book, &mut findings);
    if sound && !unfinished {
        add_status(values, &mut findings);
    }
    let answer = book
        .interface()
        .answer
        .and_then(|area| text_of(values, area));
    Ok(Report {
        formulas: book.formulas(),
        answer: answer.filter(|text| !text.is_empty() && !text.contains('#')),
        findings: findings.finish(),
        score,
        marks: None,
    })
}

fn add_faults(values: &Values, saved: &Saved, unfinished: bool, findings: &mut Findings) {
    let book = values.book();
    let odd = findings.causes(book);
    for fault in values.faults() {
        let kind = Kind::from(fault);
        let fill = book.fill_at(fault.cell);
        let follows = (unfinished && kind == Kind::Error) || odd.feeds(book, fault.cell);
        let stands_in = fill.is_some_and(|fill| matches!(fill.content, Content::Stored { .. }));
        if stands_in || (follows && kind != Kind::Cycle && !odd.meets(fault.cell.into())) {
            continue;
        }
        if kind == Kind::Cycle && saved.iterates {
            findings.add_cell(Kind::Unsupported, book, fault.cell, || {
                message!(audit_iterates)
            });
        } else {
            findings.add_finding(kind, book, fault.cell, || advise(values, fault));
        }
    }
}

fn add_unsupported(book: &Book, findings: &mut Findings) {
    for (sheet, cells) in book.sheets.iter().enumerate() {
        for fill in cells.fills() {
            let Content::Stored { formula, .. } = &fill.content else {
                continue;
            };
            let class = formula
                .parsed
                .as_ref()
                .map(|parsed| match parsed.unknown_function() {
                    Some(name) => name.to_owned(),
                    None => formula_key(parsed),
                });
            let (place, why) = ((sheet, fill.region), || formula.why.clone());
            findings.add(Kind::Unsupported, place, 2, class.unwrap_or_default(), why);
        }
    }
}

/// One of our own workbooks says for itself when it cannot give its answer.
fn add_status(values: &Values, findings: &mut Findings) {
    let book = values.book();
    if let Some(cell) = book.interface().status.filter(|_| !book.recipe.is_empty())
        && let Some(reason) = Status::read(&values.get(cell).to_string()).reason()
    {
        findings.add_cell(Kind::WrongAnswer, book, cell, || {
            message!(audit_status, reason)
        });
    }
}
