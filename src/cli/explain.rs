//! `explain`: one cell's formula, its numbers, a sentence, and its links.

use std::io::Write;

use clap::Args;
use unicode_width::UnicodeWidthStr;

use super::options::Job;
use super::{Failure, Outcome, calc, report};
use crate::document;
use crate::engine::Values;
use crate::explain::{dependents, explain, precedents};
use crate::sheet::{Address, Area, Book, Region, Role};
use crate::words::{Language, shortened};

/// Of the ranges that a cell is linked with, this many are listed.
const LINKS_SHOWN: usize = 12;
const VALUE_SHOWN: usize = 200;

const EXAMPLES: &str = "\
Examples:
  ketagrid explain classic-napier D9
  ketagrid explain classic-factorial L22 --lang ja
  ketagrid explain \"20!\" status";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    #[command(flatten)]
    job: Job,
    /// A cell of the working grid such as D9, a cell of another sheet such as Answer!B5, or a name
    cell: String,
}

pub(super) fn run(arguments: Arguments, language: Language, out: &mut dyn Write) -> Outcome {
    let draft = arguments.job.draft(None)?;
    // A mistyped cell should not cost a long evaluation.
    locate(draft.book()?, &arguments.cell)?;
    let (document, exit) = calc::grid(draft, &arguments.job, language)?;
    let values = document.values()?;
    let lines = lines(values, locate(values.book(), &arguments.cell)?, language);
    let margin = lines
        .iter()
        .map(|(label, _)| label.width())
        .max()
        .unwrap_or(0);
    for (label, text) in lines {
        let padding = " ".repeat(margin - label.width());
        writeln!(out, "{label}{padding}  {}", report::printable(&text))?;
    }
    Ok(exit)
}

fn locate(book: &Book, text: &str) -> Result<Address, Failure> {
    let area = document::locate(book, text)?;
    if area.rect.cells() > 1 && book.named(text).is_none() {
        let first = book.label(area.first());
        return Err(Failure::new(format!(
            "{text} is a range; give one cell, such as {first}"
        )));
    }
    Ok(area.first())
}

/// Each line's label and text.
fn lines(values: &Values, cell: Address, language: Language) -> Vec<(String, String)> {
    let (book, found) = (values.book(), explain(values, cell, language));
    let mut value = shortened(&found.value.to_string(), VALUE_SHOWN);
    if found.role != Role::Plain {
        value += &format!(" ({})", found.role.name().text(language));
    }
    let mut stages = book.sheets[cell.sheet].stages.iter();
    let stage = stages.rfind(|stage| (stage.top..=stage.bottom).contains(&cell.pos.row));
    let reads = precedents(book, cell)
        .into_iter()
        .map(|area| book.label(area));
    let read_by = dependents(book, cell)
        .into_iter()
        .map(|(sheet, r)| rows(book, sheet, r, language));
    let fault = values.faults().iter().find(|fault| fault.cell == cell);
    let lines = [
        (
            "stage",
            "段階",
            stage.map(|stage| stage.label.text(language).to_owned()),
        ),
        ("formula", "数式", found.formula),
        ("numbers", "代入", found.with_numbers),
        ("in words", "説明", Some(found.sentence)),
        (
            "fault",
            "問題",
            fault.map(|fault| fault.message().text(language)),
        ),
        ("reads", "参照元", list(reads)),
        ("read by", "参照先", list(read_by)),
    ];
    let present = |(en, ja, text): (&str, &str, Option<String>)| {
        Some((language.pick(en, ja).to_owned(), text?))
    };
    let heading = (
        book.label(cell),
        if value.is_empty() {
            "-".to_owned()
        } else {
            value
        },
    );
    [heading]
        .into_iter()
        .chain(lines.into_iter().filter_map(present))
        .collect()
}

fn rows(book: &Book, sheet: usize, region: Region, language: Language) -> String {
    let rect = region.rect();
    let label = book.label(Area { sheet, rect });
    match region.period() {
        1 => label,
        n => language.pick(
            format!("{label} (every {n} rows)"),
            format!("{label}（{n}行ごと）"),
        ),
    }
}

fn list(mut labels: impl Iterator<Item = String>) -> Option<String> {
    let mut shown: Vec<String> = labels.by_ref().take(LINKS_SHOWN).collect();
    shown.extend(labels.next().map(|_| "…".to_owned()));
    (!shown.is_empty()).then(|| shown.join(", "))
}
