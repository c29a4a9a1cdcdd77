//! `explain`: one cell's formula, its numbers, a sentence, and its links.

use std::io::Write;

use clap::Args;
use unicode_width::UnicodeWidthStr;

use super::compute;
use super::exit::{Failure, Outcome};
use super::options::Job;
use super::say::{self, examples, help};
use crate::document;
use crate::engine::Values;
use crate::explain::{dependents, explain, precedents};
use crate::sheet::{Address, Area, Book, Region, Role};
use crate::words::{Message, message, shortened};

/// Of the ranges that a cell is linked with, this many are listed.
const LINKS_SHOWN: usize = 12;
const VALUE_SHOWN: usize = 200;

const EXAMPLES: &[&str] = &[
    "explain classic-napier D9",
    "explain classic-factorial L22 --lang ja",
    "explain \"20!\" status",
];

#[derive(Args)]
#[command(about = help(message!(help_explain)), after_help = examples(EXAMPLES))]
pub(super) struct Arguments {
    #[command(flatten)]
    job: Job,
    #[arg(help = help(message!(help_explain_cell)))]
    cell: String,
}

pub(super) fn run(arguments: Arguments, out: &mut dyn Write) -> Outcome {
    let draft = arguments.job.draft(None)?;
    // A mistyped cell should not cost a long evaluation.
    locate(draft.book()?, &arguments.cell)?;
    let (document, exit) = compute::grid(draft, arguments.job.checks)?;
    let values = document.values()?;
    let lines = lines(values, locate(values.book(), &arguments.cell)?);
    let widths = lines.iter().map(|(label, _)| label.width());
    let margin = widths.max().unwrap_or(0);
    for (label, text) in lines {
        let padding = " ".repeat(margin - label.width());
        writeln!(out, "{label}{padding}  {}", say::printable(&text))?;
    }
    Ok(exit)
}

fn locate(book: &Book, text: &str) -> Result<Address, Failure> {
    let area = document::locate(book, text)?;
    if area.rect.cells() > 1 && book.named(text).is_none() {
        let first = book.label(area.first());
        return Err(message!(cli_one_cell, text, first).into());
    }
    Ok(area.first())
}

/// Each line's label and text.
fn lines(values: &Values, cell: Address) -> Vec<(String, String)> {
    let language = say::language();
    let (book, found) = (values.book(), explain(values, cell, language));
    let mut value = shortened(&found.value.to_string(), VALUE_SHOWN);
    if found.role != Role::Plain {
        value += &format!(" ({})", found.role.name().text(language));
    }
    if value.is_empty() {
        value.push('-');
    }
    let mut stages = book.sheets[cell.sheet].stages.iter();
    let stage = stages.rfind(|stage| (stage.top..=stage.bottom).contains(&cell.pos.row));
    let reads = precedents(book, cell)
        .into_iter()
        .map(|area| book.label(area));
    let read_by = dependents(book, cell)
        .into_iter()
        .map(|(sheet, r)| rows(book, sheet, r));
    let fault = values.faults().iter().find(|fault| fault.cell == cell);
    let stage = stage.map(|stage| stage.label.text(language));
    let fault = fault.map(|fault| say::text(fault.message()));
    let lines = [
        (Message::verbatim(book.label(cell)), Some(value)),
        (message!(cli_explain_stage), stage),
        (message!(cli_explain_formula), found.formula),
        (message!(cli_explain_numbers), found.with_numbers),
        (message!(cli_explain_words), Some(found.sentence)),
        (message!(cli_explain_fault), fault),
        (message!(cli_explain_reads), list(reads)),
        (message!(cli_explain_read_by), list(read_by)),
    ];
    let present = |(label, text): (Message, Option<String>)| Some((say::text(label), text?));
    lines.into_iter().filter_map(present).collect()
}

fn rows(book: &Book, sheet: usize, region: Region) -> String {
    let rect = region.rect();
    let label = book.label(Area { sheet, rect });
    match region.period() {
        1 => label,
        period => say::text(message!(cli_every_rows, range = label, period)),
    }
}

fn list(mut labels: impl Iterator<Item = String>) -> Option<String> {
    let mut shown: Vec<String> = labels.by_ref().take(LINKS_SHOWN).collect();
    shown.extend(labels.next().map(|_| "…".to_owned()));
    (!shown.is_empty()).then(|| shown.join(", "))
}
