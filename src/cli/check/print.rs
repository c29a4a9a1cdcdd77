//! The findings as text, as a table, as CSV and as JSON.

use std::io::{self, Write};

use clap::ValueEnum;
use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::class;
use crate::audit::{Finding, Kind};
use crate::cli::columns;
use crate::cli::say::{self, printable};
use crate::document::{Checked, Draft, Options, Source};
use crate::formula::quote_sheet;
use crate::practice::{Class, Marks, Rule};
use crate::words::{message, shortened};
use crate::xlsx::{WriteOptions, csv_text};

/// The findings that the text lists for one file.
const LISTED: usize = 30;
const CSV_HEADER: [&str; 11] = [
    "file",
    "formulas",
    "score",
    "out_of",
    "faults",
    "sheet",
    "cell",
    "kind",
    "message",
    "wrong",
    "unchecked",
];

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    Text,
    Table,
    Csv,
    Json,
}

pub(super) struct Printer {
    format: Format,
    /// A table's lines wait until the widths of its columns are known.
    rows: Vec<Vec<String>>,
    class: Class,
    /// Which row of a CSV file each of the class's sheets has.
    class_rows: Vec<usize>,
}

impl Printer {
    pub(super) fn new(format: Format) -> Self {
        let headings = [
            message!(cli_check_file),
            message!(cli_check_formulas),
            message!(cli_check_score),
            message!(cli_check_faults),
            message!(check_unchecked_column),
            message!(cli_check_first),
        ];
        let header = match format {
            Format::Csv => CSV_HEADER.map(str::to_owned).into(),
            _ => headings.map(say::text).into(),
        };
        Self {
            format,
            rows: vec![header],
            class: Class::default(),
            class_rows: Vec::new(),
        }
    }

    pub(super) fn add(
        &mut self,
        file: &str,
        checked: &Checked,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let marks = checked.report.marks.as_ref();
        if let Some(marks) = marks {
            self.class.sheets.push((file.into(), marks.clone()));
            self.class_rows.push(self.rows.len());
        }
        match self.format {
            Format::Text => return text(file, checked, out),
            Format::Json => return writeln!(out, "{}", object(file, checked)),
            Format::Table if marks.is_some() => {}
            Format::Table => self.rows.push(table_row(file, checked)),
            Format::Csv => self.rows.push(csv_row(file, checked)),
        }
        Ok(())
    }

    pub(super) fn finish(mut self, out: &mut dyn Write) -> io::Result<()> {
        match (self.format, self.class.sheets.len()) {
            (Format::Json, _) | (Format::Text, 0 | 1) => Ok(()),
            (Format::Table, 0) if self.rows.len() == 1 => Ok(()),
            (Format::Table, 0) => aligned(&self.rows, out),
            (Format::Table, _) if self.rows.len() == 1 => class::table(&self.class, out),
            (Format::Text | Format::Table, _) => {
                if self.rows.len() > 1 {
                    aligned(&self.rows, out)?;
                }
                writeln!(out)?;
                class::table(&self.class, out)
            }
            (Format::Csv, sheets) => {
                if sheets > 0 {
                    self.add_class_columns();
                }
                columns::csv(self.rows.iter().map(Vec::as_slice), out)
            }
        }
    }

    fn add_class_columns(&mut self) {
        let (class, common) = (&self.class, self.class.common_rules());
        self.rows[0].extend(class.csv_header(&common));
        for (&row, (_, marks)) in self.class_rows.iter().zip(&class.sheets) {
            self.rows[row].extend(class.csv_row(marks, &common));
        }
        let width = self.rows[0].len();
        (self.rows.iter_mut()).for_each(|row| row.resize(width, String::new()));
    }
}

impl Checked {
    fn formulas(&self) -> Option<u64> {
        self.book.as_ref().map(|_| self.report.formulas)
    }

    /// The name of a finding's sheet, and its cell.
    fn place(&self, finding: &Finding) -> Option<(&str, String)> {
        let cell = finding.cell?;
        let sheet = &self.book.as_ref()?.sheets[cell.sheet];
        Some((&sheet.name, cell.pos.to_string()))
    }

    /// Something wrong matters more than something that could not be checked.
    fn first(&self) -> Option<&Finding> {
        self.report.wrong().next().or(self.report.findings.first())
    }

    /// As `explain` takes it.
    fn line(&self, finding: &Finding, message: &str) -> String {
        let label = self.book.as_ref().zip(finding.cell);
        let label = label.map(|(book, cell)| format!("{} ", book.label(cell)));
        let kind = finding.kind.name();
        printable(&format!("{}{kind}: {message}", label.unwrap_or_default()))
    }
}

/// The finding's message, and the command for a cell that has lost digits.
fn worded(finding: &Finding) -> String {
    let Some(exact) = &finding.exact else {
        return say::text(finding.message.clone());
    };
    let draft = Draft::new(&Source::Expression(exact.clone()), &Options::default(), &());
    let fits = draft.and_then(|draft| draft.can_export(&WriteOptions::default(), &()));
    let what = &finding.message;
    say::text(match fits {
        Ok(()) => message!(check_export_it, what, exact),
        Err(_) => message!(check_calc_it, what, exact),
    })
}

fn text(file: &str, checked: &Checked, out: &mut dyn Write) -> io::Result<()> {
    // What cannot be read has been reported on standard error.
    let (Some(book), report) = (&checked.book, &checked.report) else {
        return Ok(());
    };
    let wrong: Vec<_> = report.wrong().collect();
    let unchecked: Vec<_> = report
        .unchecked()
        .filter(|f| f.kind != Kind::Unreadable)
        .collect();
    let formulas = message!(cli_formulas, formulas = report.formulas);
    let mut heading = message!(cli_check_heading, faults = wrong.len(), formulas);
    if !unchecked.is_empty() {
        heading = message!(check_heading_unchecked, heading, places = unchecked.len());
    }
    if wrong.len() + unchecked.len() > 0 && book.sheets.len() > 1 {
        let grid = quote_sheet(&book.sheets[book.working].name).into_owned();
        heading = message!(cli_check_grid, heading, grid);
    }
    match report.marks.as_ref().map(|marks| &*marks.pupil) {
        Some("") => heading = message!(practice_heading),
        Some(pupil) => heading = message!(practice_heading_of, pupil),
        None => {}
    }
    let labelled = |label, what| format!("{}: {what}", say::text(label));
    let score = report.score.map(|(right, of)| format!("{right}/{of}"));
    let mut lines = Vec::from_iter(score.map(|score| labelled(message!(cli_check_score), score)));
    lines.extend(listed(checked, &wrong));
    lines.extend(checked.praise.clone().map(say::text).or_else(|| {
        Some(labelled(
            message!(cli_check_answer),
            shortened(report.answer.as_ref()?, 70),
        ))
    }));
    lines.extend((!unchecked.is_empty()).then(|| say::text(message!(check_unchecked))));
    lines.extend(listed(checked, &unchecked).map(|line| format!("  {line}")));
    writeln!(
        out,
        "{}: {}",
        printable(file),
        printable(&say::text(heading))
    )?;
    lines
        .iter()
        .try_for_each(|line| writeln!(out, "  {}", printable(line)))
}

fn listed(checked: &Checked, findings: &[&Finding]) -> impl Iterator<Item = String> {
    let line = |finding: &&Finding| checked.line(finding, &worded(finding));
    let more = findings.len().checked_sub(LISTED).filter(|&more| more > 0);
    let more = more.map(|more| say::text(message!(cli_check_more, more)));
    findings.iter().take(LISTED).map(line).chain(more)
}

fn object(file: &str, checked: &Checked) -> serde_json::Value {
    let fault = |finding: &Finding| {
        let (sheet, cell) = checked.place(finding).unzip();
        let (kind, message) = (finding.kind.name(), worded(finding));
        let rule = finding.rule.map(Rule::name);
        json!({ "sheet": sheet, "cell": cell, "kind": kind, "message": message, "rule": rule })
    };
    let mut object = json!({
        "file": file,
        "formulas": checked.formulas(),
        "answer": checked.report.answer,
        "faults": checked.report.findings.iter().map(fault).collect::<Vec<_>>(),
        "score": checked.report.score,
        "wrong": checked.report.wrong().count(),
        "unchecked": checked.report.unchecked().count(),
    });
    if let Some(marks @ Marks { pupil, .. }) = &checked.report.marks {
        object["pupil"] = json!(Some(pupil).filter(|name| !name.is_empty()));
        object["problems"] = class::problems(marks);
    }
    object
}

fn or_empty(number: Option<u64>) -> String {
    number.map(|number| number.to_string()).unwrap_or_default()
}

fn table_row(file: &str, checked: &Checked) -> Vec<String> {
    let (report, score) = (&checked.report, checked.report.score);
    let unchecked = report.unchecked().count() as u64;
    let first = checked.first().map(|finding| {
        let text = say::text(finding.message.clone());
        let cause = text.split(['\u{3002}', ';']).next();
        checked.line(finding, &shortened(cause.unwrap_or_default(), 120))
    });
    vec![
        printable(file),
        or_empty(checked.formulas()),
        (score.map(|(right, of)| format!("{right}/{of}"))).unwrap_or_default(),
        or_empty(checked.formulas().map(|_| report.wrong().count() as u64)),
        or_empty((unchecked > 0).then_some(unchecked)),
        first.unwrap_or_default(),
    ]
}

/// The answer is left out, since a spreadsheet program would round it to 15 digits.
fn csv_row(file: &str, checked: &Checked) -> Vec<String> {
    let (findings, (right, of)) = (&checked.report.findings, checked.report.score.unzip());
    let first = checked.first();
    let (sheet, cell) = first.and_then(|f| checked.place(f)).unwrap_or_default();
    vec![
        csv_text(file).into(),
        or_empty(checked.formulas()),
        or_empty(right),
        or_empty(of),
        findings.len().to_string(),
        csv_text(sheet).into(),
        cell,
        first.map_or("", |f| f.kind.name()).into(),
        csv_text(&first.map_or(String::new(), worded)).into(),
        checked.report.wrong().count().to_string(),
        checked.report.unchecked().count().to_string(),
    ]
}

/// The first and the last column are text. One that is empty throughout is left out.
pub(super) fn aligned(rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    let last = rows[0].len() - 1;
    let used = |&col: &usize| rows[1..].iter().any(|row| !row[col].is_empty());
    let width = |col: usize| rows.iter().map(|row| row[col].width()).max().unwrap_or(0);
    let widths: Vec<_> = (0..=last).filter(used).map(|c| (c, width(c))).collect();
    for row in rows {
        let entry = |&(col, width): &(usize, usize)| {
            let padding = " ".repeat(width - row[col].width());
            match col == 0 || col == last {
                true => row[col].clone() + &padding,
                false => padding + &row[col],
            }
        };
        let entries: Vec<String> = widths.iter().map(entry).collect();
        writeln!(out, "{}", entries.join("  ").trim_end())?;
    }
    Ok(())
}
