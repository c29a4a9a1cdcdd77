//! `calc`, and the verdict on a document that every command gives.

use std::io::{self, IsTerminal, Write};
use std::time::Instant;

use clap::Args;
use serde_json::json;

use super::options::Job;
use super::progress::Meter;
use super::report::{self, note};
use super::{Exit, Failure, Outcome};
use crate::document::{Basis, Document, DocumentError, Draft};
use crate::words::{Language, shortened};

/// Of a sheet's faults, this many are spelled out.
const FAULTS_SHOWN: usize = 5;

const EXAMPLES: &str = "\
Examples:
  ketagrid calc \"70!\"
  ketagrid calc \"13^271 mod 162653\"
  ketagrid calc pi --digits 100 --group 5
  ketagrid calc 268435457800737937 --base 16
  ketagrid calc homework.xlsx --answer C72:L72";

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Arguments {
    #[command(flatten)]
    job: Job,
    /// Read the answer from this row of digits, on a sheet that names none
    #[arg(long, value_name = "RANGE", help_heading = "The answer")]
    answer: Option<String>,
}

pub(super) fn run(arguments: Arguments, language: Language, out: &mut dyn Write) -> Outcome {
    let Arguments { job, answer } = arguments;
    let needs_grid = job.verify || answer.is_some();
    let draft = job.draft(answer)?;
    let began = Instant::now();
    let document = match needs_grid {
        true => draft.evaluate_grid(&Meter::new("computing")),
        false => draft.evaluate(&Meter::new("computing")),
    }?;
    if job.stats {
        note(stats(&document, began));
    }
    if document.answer.is_none() && document.status.reason().is_none() {
        return Err(DocumentError::NoAnswer.into());
    }
    let mut faults = faults(&document, job.verify, language)?;
    // The planner promises true digits, so a grid of its own that is at fault gives none.
    let withheld = document.basis == Basis::Planned && !faults.is_empty();
    if let Some(answer) = document.answer.as_ref().filter(|_| !withheld) {
        report::unless_closed(writeln!(out, "{answer}").and_then(|()| out.flush()))?;
    }
    faults.extend(document.missed_result().map(|result| {
        let result = shortened(result, 40);
        language.pick(
            format!("the lesson states another result: {result}"),
            format!("レッスンに書かれた結果と違います：{result}"),
        )
    }));
    warn(&document, &faults, language);
    Ok(match document.basis {
        _ if !faults.is_empty() => Exit::Fault,
        Basis::Direct(crate::Certainty::Unproved) => Exit::Unproved,
        _ => Exit::Done,
    })
}

/// Evaluates the grid for a command that is there to show it, faults and all. So they are only
/// warned of, and count toward the exit status when `--verify` is given.
pub(super) fn grid(
    draft: Draft,
    job: &Job,
    language: Language,
) -> Result<(Document, Exit), Failure> {
    let began = Instant::now();
    let document = draft.evaluate_grid(&Meter::new("computing"))?;
    if job.stats {
        note(stats(&document, began));
    }
    let mut faults = faults(&document, job.verify, language)?;
    let exit = if job.verify && !faults.is_empty() {
        Exit::Fault
    } else {
        Exit::Done
    };
    if !document.basis.is_grid() {
        faults = document.faults(language);
    }
    faults
        .iter()
        .for_each(|fault| report::warn(fault, language));
    Ok((document, exit))
}

/// What is known to be wrong with the answer. A sheet that says what it is meant to compute is
/// verified without being asked.
fn faults(document: &Document, verify: bool, language: Language) -> Result<Vec<String>, Failure> {
    if !document.basis.is_grid() {
        return Ok(Vec::new());
    }
    let mut faults = document.faults(language);
    if faults.len() > FAULTS_SHOWN {
        let more = faults.drain(FAULTS_SHOWN..).count();
        faults.push(language.pick(
            format!("and {more} more cells"),
            format!("ほか {more} セル"),
        ));
    }
    let withheld = document.answer.is_none() && document.status.reason().is_some();
    if (verify || document.basis == Basis::Sheet) && !withheld {
        let verdict = document.verify(&Meter::new("verifying"));
        match verdict {
            Ok(Some(difference)) => faults.push(difference.message().text(language)),
            Ok(None) if verify && io::stderr().is_terminal() => note(language.pick(
                "verified: the direct engine gives the same digits",
                "検算済み：direct エンジンの結果と一致しました",
            )),
            Err(error) if verify => return Err(error.into()),
            _ => {}
        }
    }
    Ok(faults
        .iter()
        .map(|fault| report::printable(fault))
        .collect())
}

fn warn(document: &Document, faults: &[String], language: Language) {
    faults
        .iter()
        .for_each(|fault| report::warn(fault, language));
    if let Some(caveat) = document.caveat().map(|c| c.text(language)) {
        note(format!("{}: {caveat}", language.pick("note", "注")));
    }
}

fn stats(document: &Document, began: Instant) -> serde_json::Value {
    let values = document.grid.as_ref().ok();
    let extent = values.and_then(|v| v.book().sheets.get(v.book().working)?.extent());
    let stats = values.map(|values| values.stats());
    let from_grid = document.basis.is_grid();
    let seconds = stats.filter(|_| from_grid).map(|stats| stats.seconds);
    json!({
        "engine": if from_grid { "grid" } else { "direct" },
        "radix": document.radix().map(|radix| radix.value()),
        "rows": extent.map_or(0, |extent| extent.height()),
        "columns": extent.map_or(0, |extent| extent.width()),
        "cells": stats.map_or(0, |stats| stats.cells),
        "cells_evaluated": stats.map_or(0, |stats| stats.evaluated),
        "seconds": seconds.unwrap_or(began.elapsed().as_secs_f64()),
    })
}
