//! Checks workbooks: recalculates and audits each, and holds its answer to what is expected.

use std::sync::Arc;

use super::answer::locate;
use super::error::DocumentError;
use super::source::Source;
use super::verify::truth;
use crate::audit::{self, Finding, Kind, Report, Row, Verdict};
use crate::engine::{self, Settings, Values};
use crate::formula::{CellError, Value};
use crate::methods::Request;
use crate::practice;
use crate::sheet::{Area, Book, Radix};
use crate::watch::Watcher;
use crate::words::{Message, Numeral, Style, message};
use crate::xlsx::ReadError;

/// In place of a range, the last row of digits.
const LAST: &str = "last";

/// What is asked of every workbook of a class.
#[derive(Default)]
pub(crate) struct Checker {
    /// The range that holds the answer.
    pub(crate) answer: Option<String>,
    pub(crate) radix: Option<Radix>,
    /// How many places must be right.
    pub(crate) places: Option<usize>,
    expected: Option<Expected>,
}

/// What is known of one workbook.
#[derive(Default)]
pub(crate) struct Checked {
    /// `None` if the file could not be read.
    pub(crate) book: Option<Arc<Book>>,
    pub(crate) report: Report,
    /// What is right about the answer.
    pub(crate) praise: Option<Message>,
}

impl Checked {
    /// Whether it is the teacher's key to a set of worksheets.
    pub(crate) fn is_key(&self) -> bool {
        self.book.as_deref().is_some_and(practice::is_key)
    }
}

struct Expected {
    text: String,
    /// The last value that was worked out, which a class's files mostly share.
    known: (Style, String),
    is_whole: bool,
}

impl Expected {
    /// The expression, and its value.
    fn value(
        &mut self,
        style: Style,
        watcher: &dyn Watcher,
    ) -> Result<(&str, &str), DocumentError> {
        if self.known.0 != style {
            self.known = (style, truth(&self.text, &style, watcher)?.text);
        }
        Ok((&self.text, &self.known.1))
    }
}

/// A whole column. No larger range is an answer.
const MOST_ANSWER_CELLS: u64 = 1 << 20;

/// The answer that was read and, if one was expected, the praise or the finding.
type Judged = (String, Option<Result<Message, Finding>>);

impl Checker {
    /// Holds every answer to the value of the expression `text`.
    pub(crate) fn expect(
        &mut self,
        text: &str,
        watcher: &dyn Watcher,
    ) -> Result<(), DocumentError> {
        let value = truth(text, &Style::default(), watcher)?.text;
        self.expected = Some(Expected {
            text: text.to_owned(),
            is_whole: !value.contains('.'),
            known: (Style::default(), value),
        });
        Ok(())
    }

    /// Whatever goes wrong, from opening the file on, becomes a finding.
    pub(crate) fn check(
        &mut self,
        opened: Result<Source, DocumentError>,
        watcher: &dyn Watcher,
    ) -> Checked {
        let mut checked = Checked::default();
        if let Err(error) = opened.and_then(|source| self.fill_in(source, &mut checked, watcher)) {
            let (cell, kind, message) = match &error {
                DocumentError::AnswerRow(row) if row.is_the_sheets() => {
                    (row.cell(), Kind::WrongAnswer, row.message())
                }
                DocumentError::Read(_, error) => (None, Kind::Unreadable, error.message()),
                other => (None, Kind::Unreadable, other.message()),
            };
            checked
                .report
                .findings
                .push(Finding::at(cell, kind, message));
        }
        checked
    }

    fn fill_in(
        &mut self,
        source: Source,
        checked: &mut Checked,
        watcher: &dyn Watcher,
    ) -> Result<(), DocumentError> {
        let Source::Workbook(book, saved) = source else {
            return Err(DocumentError::Read(String::new(), ReadError::Extension));
        };
        let values = engine::evaluate(book.clone(), &Settings::default(), watcher)?;
        checked.report = audit::audit(&values, &saved, watcher)?;
        checked.book = Some(book.clone());
        let area = match (&self.answer, &self.expected) {
            (Some(range), _) if range.eq_ignore_ascii_case(LAST) && book.named(LAST).is_none() => {
                audit::last_row(&book).ok_or(DocumentError::NoAnswer)?
            }
            (Some(range), _) => locate(&book, range)?,
            (None, Some(_)) => book.interface().answer.ok_or(DocumentError::NoAnswer)?,
            (None, None) => return Ok(()),
        };
        // An answer that hangs on a cell in doubt is not known, and so not known to be wrong.
        let is_unsure = |value: &Value| *value == Value::Error(CellError::Unsure);
        let has_doubts = checked.report.unchecked().next().is_some();
        let cells = book.sheets[area.sheet]
            .extent()
            .and_then(|all| all.intersection(area.rect));
        let cells = cells.filter(|rect| has_doubts && rect.cells() <= MOST_ANSWER_CELLS);
        if cells.is_some_and(|rect| values.window(Area { rect, ..area }).iter().any(is_unsure)) {
            return Ok(());
        }
        let (answer, verdict) = match area.rect.width() {
            1 => self.of_column(&values, area, watcher)?,
            _ => self.of_digits(&values, area, watcher)?,
        };
        let report = &mut checked.report;
        report.answer = Some(answer).filter(|answer| !answer.is_empty());
        match verdict {
            Some(Ok(praise)) => checked.praise = Some(praise),
            // An answer that is withheld has its reason among the findings already.
            Some(Err(_)) if report.answer.is_none() && !report.findings.is_empty() => {}
            Some(Err(finding)) => report.findings.push(finding),
            None => {}
        }
        Ok(())
    }

    /// A column holds a text that is read downward, or else digits, one in each cell.
    fn of_column(
        &mut self,
        values: &Values,
        area: Area,
        watcher: &dyn Watcher,
    ) -> Result<Judged, DocumentError> {
        let as_text = self.of_text(values, area, watcher)?;
        let is_ours =
            !values.book().recipe.is_empty() && values.book().interface().answer == Some(area);
        let will_do = is_ours || (self.radix.is_none() && !matches!(as_text.1, Some(Err(_))));
        match audit::column_of_digits(values, area).filter(|_| !will_do) {
            Some(digits) => self.of_digits(values, digits, watcher),
            None => Ok(as_text),
        }
    }

    fn of_digits(
        &mut self,
        values: &Values,
        area: Area,
        watcher: &dyn Watcher,
    ) -> Result<Judged, DocumentError> {
        let decimals = self.radix.map(Radix::decimals);
        let Some(expected) = &mut self.expected else {
            return Ok((audit::row_number(values, area, decimals)?, None));
        };
        let mut judge = |upward| -> Result<Verdict, DocumentError> {
            let row = Row::read_toward(values, area, decimals, upward)?;
            let style = Style {
                digits: (!expected.is_whole).then_some(row.room() as u64),
                ..Style::default()
            };
            let (expression, truth) = expected.value(style, watcher)?;
            Ok(audit::compare_row(&row, expression, truth, self.places))
        };
        let mut verdict = judge(false)?;
        // Carries run downward in a column, so many people put its units at the top.
        if area.rect.height() > 1
            && verdict.outcome.is_err()
            && let Ok(mut upward) = judge(true)
            && upward.agreeing > verdict.agreeing
        {
            match &mut upward.outcome {
                Ok(what) | Err(Finding { message: what, .. }) => {
                    *what = message!(digits_upward, what = &*what)
                }
            }
            verdict = upward;
        }
        Ok((verdict.answer, Some(verdict.outcome)))
    }

    /// The text is compared in the notation that the workbook was made for, or else in its own.
    fn of_text(
        &mut self,
        values: &Values,
        area: Area,
        watcher: &dyn Watcher,
    ) -> Result<Judged, DocumentError> {
        let answer = audit::text_of(values, area).unwrap_or_default();
        let Some(expected) = &mut self.expected else {
            return Ok((answer, None));
        };
        let mut style = Request::recorded(&values.book().recipe).style;
        let mut compared = answer.replace(char::is_whitespace, "");
        let decimal = Numeral::parse(&compared).filter(|n| n.is_decimal() && !n.rest.is_empty());
        if let Some(mut decimal) = decimal.filter(|_| style.sig.is_none()) {
            let places = self.places.unwrap_or(decimal.rest.len());
            decimal.rest.truncate(places);
            (compared, style.digits) = (decimal.to_string(), Some(places as u64));
        }
        let (expression, truth) = expected.value(style, watcher)?;
        let outcome = audit::compare_text(area.first(), &compared, expression, truth);
        Ok((answer, Some(outcome)))
    }
}
