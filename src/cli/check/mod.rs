//! `check`: recalculates and audits workbooks.

mod files;
mod print;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::{Args, ValueEnum, ValueHint};

use super::progress::Meter;
use super::{Exit, Failure, Outcome, input, report};
use crate::audit::{self, Finding, Kind, Report, Row, Verdict};
use crate::direct;
use crate::document::{self, DocumentError};
use crate::engine::{self, Settings, Values};
use crate::expr;
use crate::methods::{Radix, Request};
use crate::sheet::{Area, Book};
use crate::words::Style;
use crate::words::{Language, Message};
use crate::xlsx;

const EXAMPLES: &str = "\
Examples:
  ketagrid check homework.xlsx
  ketagrid check factorial.ods --answer C72:L72 --expect \"70!\"
  ketagrid check handed-in --format csv > marks.csv";

/// In place of a range, the last row of digits.
const LAST: &str = "last";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    /// Workbooks (.xlsx, .xlsm, .ods), or folders of them
    #[arg(required = true, value_name = "FILE", value_hint = ValueHint::AnyPath)]
    files: Vec<PathBuf>,
    /// The row that holds the answer's digits, such as C72:L72, or `last` for the lowest row of
    /// digits [default: the name `answer`]
    #[arg(long, value_name = "RANGE")]
    answer: Option<String>,
    /// The expression that the answer should equal, such as "70!" or e
    #[arg(long, value_name = "EXPRESSION")]
    expect: Option<String>,
    /// The radix of the answer's cells [default: inferred from the formulas]
    #[arg(long, value_name = "R", requires = "answer")]
    radix: Option<String>,
    /// How many places must be right [default: all but those of the last cell]
    #[arg(long, value_name = "N", requires = "expect")]
    digits: Option<String>,
    /// [default: text for one file, table for several]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Print one JSON object a line, for each file
    #[arg(long, conflicts_with = "format")]
    json: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// Every finding
    Text,
    /// A line for each file
    Table,
    /// The table, for a spreadsheet
    Csv,
    /// The same as --json
    Json,
}

/// What is known of one file.
#[derive(Default)]
struct Checked {
    file: String,
    /// `None` if the file could not be read.
    book: Option<Arc<Book>>,
    report: Report,
    /// What is right about the answer.
    praise: Option<Message>,
}

pub(super) fn run(arguments: Arguments, language: Language, out: &mut dyn Write) -> Outcome {
    let mut question = Question::new(&arguments)?;
    let files = files::workbooks(&arguments.files, language)?;
    let several = files.len() > 1 || arguments.files.iter().any(|path| path.is_dir());
    let usual = if several { Format::Table } else { Format::Text };
    let format = arguments.json.then_some(Format::Json).or(arguments.format);
    let mut printer = print::Printer::new(format.unwrap_or(usual), language);
    let mut exit = Exit::Done;
    for path in files {
        let checked = question.check(&path);
        for finding in &checked.report.findings {
            exit = exit.max(Exit::Fault);
            if finding.kind == Kind::Unreadable {
                exit = Exit::Refused;
                let line = format!("{}: {}", checked.file, finding.message.text(language));
                Failure::new(report::printable(&line)).print_in(language);
            }
        }
        report::unless_closed(printer.add(&checked, out).and_then(|()| out.flush()))?;
    }
    report::unless_closed(printer.finish(out))?;
    Ok(exit)
}

/// What is asked of every file.
struct Question {
    answer: Option<String>,
    radix: Option<Radix>,
    places: Option<usize>,
    expected: Option<Expected>,
}

struct Expected {
    text: String,
    /// The last value that was worked out, which a class's files mostly share.
    known: (Style, String),
    is_whole: bool,
}

impl Expected {
    fn new(text: &str) -> Result<Self, DocumentError> {
        let value = Self::work_out(text, &Style::default())?;
        Ok(Self {
            text: text.to_owned(),
            is_whole: !value.contains('.'),
            known: (Style::default(), value),
        })
    }

    fn work_out(text: &str, style: &Style) -> Result<String, DocumentError> {
        let tree = expr::parse(text).map_err(|e| DocumentError::Expression(text.into(), e))?;
        let value = direct::answer(&tree, style, &Meter::new("computing"));
        Ok(value
            .map_err(|e| DocumentError::Plan(text.into(), e.into()))?
            .text)
    }

    /// The expression, and its value.
    fn value(&mut self, style: Style) -> Result<(&str, &str), DocumentError> {
        if self.known.0 != style {
            self.known.1 = Self::work_out(&self.text, &style)?;
            self.known.0 = style;
        }
        Ok((&self.text, &self.known.1))
    }
}

impl Question {
    fn new(arguments: &Arguments) -> Result<Self, Failure> {
        let mut request = Request::default();
        for (name, text) in [("radix", &arguments.radix), ("digits", &arguments.digits)] {
            let set = text.as_ref().map(|text| request.set(name, text.trim()));
            set.transpose().map_err(Failure::new)?;
        }
        let expected = arguments.expect.as_deref().map(input::bare);
        Ok(Self {
            answer: arguments.answer.clone(),
            radix: request.radix,
            places: request.style.digits.map(|places| places as usize),
            expected: expected.map(Expected::new).transpose()?,
        })
    }

    fn check(&mut self, path: &Path) -> Checked {
        let mut checked = Checked {
            file: path.display().to_string(),
            ..Checked::default()
        };
        if let Err(error) = self.fill_in(path, &mut checked) {
            let message = Message::each(|language| match &error {
                DocumentError::Read(_, error) => error.message().text(language),
                other => other.message().text(language),
            });
            let (cell, kind) = match &error {
                DocumentError::AnswerRow(row) if row.is_the_sheets() => {
                    (row.cell(), Kind::WrongAnswer)
                }
                _ => (None, Kind::Unreadable),
            };
            checked.report.findings.push(Finding {
                cell,
                kind,
                message,
            });
        }
        checked
    }

    fn fill_in(&mut self, path: &Path, checked: &mut Checked) -> Result<(), DocumentError> {
        let opened = std::fs::File::open(path)
            .map_err(Into::into)
            .and_then(|file| xlsx::read(&path.to_string_lossy(), file, &Meter::new("reading")));
        let opened =
            opened.map_err(|error| DocumentError::Read(path.display().to_string(), error))?;
        let (book, meter) = (Arc::new(opened.book), Meter::new("checking"));
        let values = engine::evaluate(book.clone(), &Settings::default(), &meter)?;
        checked.report = audit::audit(&values, &opened.evidence, &meter)?;
        drop(meter);
        checked.book = Some(book.clone());
        let area = match (&self.answer, &self.expected) {
            (Some(range), _) if range.eq_ignore_ascii_case(LAST) && book.named(LAST).is_none() => {
                audit::last_row(&book).ok_or(DocumentError::NoAnswer)?
            }
            (Some(range), _) => document::locate(&book, range)?,
            (None, Some(_)) => book.named("answer").ok_or(DocumentError::NoAnswer)?,
            (None, None) => return Ok(()),
        };
        let (answer, verdict) = match area.rect.width() {
            1 => self.of_text(&values, area)?,
            _ => self.of_row(&values, area)?,
        };
        checked.report.answer = Some(answer).filter(|answer| !answer.is_empty());
        match verdict {
            Some(Ok(praise)) => checked.praise = Some(praise),
            // An answer that is withheld has its reason among the findings already.
            Some(Err(_)) if checked.report.answer.is_none() && !checked.is_sound() => {}
            Some(Err(finding)) => checked.report.findings.push(finding),
            None => {}
        }
        Ok(())
    }

    fn of_row(&mut self, values: &Values, area: Area) -> Result<Judged, DocumentError> {
        let decimals = self.radix.map(Radix::decimals);
        let Some(expected) = &mut self.expected else {
            return Ok((audit::row_number(values, area, decimals)?, None));
        };
        let row = Row::read(values, area, decimals)?;
        let style = Style {
            digits: (!expected.is_whole).then_some(row.room() as u64),
            ..Style::default()
        };
        let (expression, truth) = expected.value(style)?;
        let Verdict {
            answer, outcome, ..
        } = audit::compare_row(&row, expression, truth, self.places);
        Ok((answer, Some(outcome)))
    }

    /// The text is compared in the notation that the workbook was made for, or else in its own.
    fn of_text(&mut self, values: &Values, area: Area) -> Result<Judged, DocumentError> {
        let answer = audit::text_of(values, area).unwrap_or_default();
        let Some(expected) = &mut self.expected else {
            return Ok((answer, None));
        };
        let mut style = Request::recorded(&values.book().recipe).style;
        let mut compared = answer.replace(char::is_whitespace, "");
        if style.sig.is_none()
            && let Some(point) = compared.find('.')
        {
            let places = self.places.unwrap_or(compared.len() - point - 1);
            let end = if places == 0 {
                point
            } else {
                point + 1 + places
            };
            compared.truncate(compared.floor_char_boundary(end));
            style.digits = Some(places as u64);
        }
        let (expression, truth) = expected.value(style)?;
        let outcome = audit::compare_text(area.first(), &compared, expression, truth);
        Ok((answer, Some(outcome)))
    }
}

/// The answer that was read and, if one was expected, the praise or the finding.
type Judged = (String, Option<Result<Message, Finding>>);

impl Checked {
    fn is_sound(&self) -> bool {
        self.report.findings.is_empty()
    }
}
