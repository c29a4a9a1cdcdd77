//! The findings as text, as a table, as CSV and as JSON.

use std::io::{self, Write};

use serde_json::json;
use unicode_width::UnicodeWidthStr;

use super::{Checked, Format};
use crate::audit::{Finding, Kind};
use crate::cli::report::printable;
use crate::cli::table;
use crate::formula::quote_sheet;
use crate::words::{Language, shortened};
use crate::xlsx::csv_text;

/// The findings that the text lists for one file.
const LISTED: usize = 30;
const CSV_HEADER: [&str; 9] = [
    "file", "formulas", "score", "out_of", "faults", "sheet", "cell", "kind", "message",
];

pub(super) struct Printer {
    format: Format,
    language: Language,
    /// A table's lines wait until the widths of its columns are known.
    rows: Vec<Vec<String>>,
}

impl Printer {
    pub(super) fn new(format: Format, language: Language) -> Self {
        let header: &[&str] = match format {
            Format::Csv => &CSV_HEADER,
            _ => language.pick(
                &["file", "formulas", "score", "faults", "first fault"],
                &["ファイル", "数式", "得点", "問題", "最初の問題"],
            ),
        };
        let rows = vec![header.iter().map(|&name| name.to_owned()).collect()];
        Self {
            format,
            language,
            rows,
        }
    }

    pub(super) fn add(&mut self, checked: &Checked, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Text => return text(checked, self.language, out),
            Format::Json => return writeln!(out, "{}", object(checked, self.language)),
            Format::Table => self.rows.push(table_row(checked, self.language)),
            Format::Csv => self.rows.push(csv_row(checked, self.language)),
        }
        Ok(())
    }

    pub(super) fn finish(self, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Text | Format::Json => Ok(()),
            Format::Table => columns(&self.rows, out),
            Format::Csv => table::csv(self.rows.iter().map(Vec::as_slice), out),
        }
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

    /// As `explain` takes it.
    fn line(&self, finding: &Finding, message: &str) -> String {
        let label = self.book.as_ref().zip(finding.cell);
        let label = label.map(|(book, cell)| format!("{} ", book.label(cell)));
        let kind = finding.kind.name();
        printable(&format!("{}{kind}: {message}", label.unwrap_or_default()))
    }
}

fn text(checked: &Checked, language: Language, out: &mut dyn Write) -> io::Result<()> {
    // What cannot be read has been reported on standard error.
    let (Some(book), report) = (&checked.book, &checked.report) else {
        return Ok(());
    };
    let all = report.findings.iter();
    let findings: Vec<_> = all.filter(|f| f.kind != Kind::Unreadable).collect();
    let (formulas, count) = (report.formulas, findings.len());
    let mut heading = match (language, count) {
        (Language::English, 0) => format!("no fault in {formulas} formulas"),
        (Language::English, 1) => format!("1 fault in {formulas} formulas"),
        (Language::English, _) => format!("{count} faults in {formulas} formulas"),
        (Language::Japanese, 0) => format!("数式 {formulas} 個に問題はありません"),
        (Language::Japanese, _) => format!("数式 {formulas} 個のうち問題が {count} 件"),
    };
    if count > 0 && book.sheets.len() > 1 {
        let grid = quote_sheet(&book.sheets[book.working].name);
        heading += &language.pick(
            format!(" (working grid: {grid})"),
            format!("（計算シート：{grid}）"),
        );
    }
    writeln!(
        out,
        "{}",
        printable(&format!("{}: {heading}", checked.file))
    )?;
    if let Some((right, of)) = report.score {
        writeln!(out, "  {}: {right}/{of}", language.pick("score", "得点"))?;
    }
    for finding in findings.iter().take(LISTED) {
        writeln!(
            out,
            "  {}",
            checked.line(finding, &finding.message.text(language))
        )?;
    }
    if let Some(more) = count.checked_sub(LISTED).filter(|&more| more > 0) {
        let english = format!("and {more} more, which --json lists");
        let japanese = format!("ほかに {more} 件あります。--json ですべて表示できます");
        writeln!(out, "  {}", language.pick(english, japanese))?;
    }
    match (&checked.praise, &report.answer) {
        (Some(praise), _) => writeln!(out, "  {}", printable(&praise.text(language))),
        (None, Some(answer)) => {
            let label = language.pick("answer", "答え");
            writeln!(out, "  {label}: {}", printable(&shortened(answer, 70)))
        }
        (None, None) => Ok(()),
    }
}

fn object(checked: &Checked, language: Language) -> serde_json::Value {
    let fault = |finding: &Finding| {
        let (sheet, cell) = checked.place(finding).unzip();
        let (kind, message) = (finding.kind.name(), finding.message.text(language));
        json!({ "sheet": sheet, "cell": cell, "kind": kind, "message": message })
    };
    json!({
        "file": checked.file,
        "formulas": checked.formulas(),
        "answer": checked.report.answer,
        "faults": checked.report.findings.iter().map(fault).collect::<Vec<_>>(),
        "score": checked.report.score,
    })
}

fn or_empty(number: Option<u64>) -> String {
    number.map(|number| number.to_string()).unwrap_or_default()
}

fn table_row(checked: &Checked, language: Language) -> Vec<String> {
    let (findings, score) = (&checked.report.findings, checked.report.score);
    let first = findings.first().map(|finding| {
        let text = finding.message.text(language);
        let cause = text.split(['。', ';']).next();
        checked.line(finding, &shortened(cause.unwrap_or_default(), 120))
    });
    vec![
        printable(&checked.file),
        or_empty(checked.formulas()),
        (score.map(|(right, of)| format!("{right}/{of}"))).unwrap_or_default(),
        findings.len().to_string(),
        first.unwrap_or_default(),
    ]
}

/// The answer is left out, since a spreadsheet program would round it to 15 digits.
fn csv_row(checked: &Checked, language: Language) -> Vec<String> {
    let (findings, (right, of)) = (&checked.report.findings, checked.report.score.unzip());
    let first = findings.first();
    let (sheet, cell) = first.and_then(|f| checked.place(f)).unwrap_or_default();
    vec![
        csv_text(&checked.file).into(),
        or_empty(checked.formulas()),
        or_empty(right),
        or_empty(of),
        findings.len().to_string(),
        csv_text(sheet).into(),
        cell,
        first.map_or("", |f| f.kind.name()).into(),
        csv_text(&first.map_or(String::new(), |f| f.message.text(language))).into(),
    ]
}

/// The first and the last column are text. One that is empty throughout is left out.
fn columns(rows: &[Vec<String>], out: &mut dyn Write) -> io::Result<()> {
    let last = rows[0].len() - 1;
    let used = |&col: &usize| rows[1..].iter().any(|row| !row[col].is_empty());
    let width = |col: usize| {
        (
            col,
            rows.iter().map(|row| row[col].width()).max().unwrap_or(0),
        )
    };
    let widths: Vec<(usize, usize)> = (0..=last).filter(used).map(width).collect();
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
