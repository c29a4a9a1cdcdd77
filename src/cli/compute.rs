//! Evaluating a draft, and the verdict on it that every command gives.

use std::io::{self, IsTerminal};

use serde_json::json;

use super::exit::{Exit, Failure};
use super::options::Checks;
use super::progress::Meter;
use super::say;
use crate::document::{Basis, Document, Draft};
use crate::platform::Instant;
use crate::words::{Certainty, Message, Origin, message};

/// Of a sheet's faults, this many are spelled out.
const FAULTS_SHOWN: usize = 5;

/// With `needs_grid`, refuses where `direct` would stand in for the grid.
pub(super) fn evaluate(
    draft: Draft,
    needs_grid: bool,
    checks: Checks,
) -> Result<Document, Failure> {
    let (began, meter) = (Instant::now(), Meter::new(message!(progress_computing)));
    let document = match needs_grid {
        true => draft.evaluate_grid(&meter),
        false => draft.evaluate(&meter),
    }?;
    drop(meter);
    if checks.stats {
        say::line(stats(&document, began));
    }
    Ok(document)
}

/// Evaluates the grid for a command that is there to show it, faults and all. So they are only
/// warned of, and count toward the exit status when `--verify` is given.
pub(super) fn grid(draft: Draft, checks: Checks) -> Result<(Document, Exit), Failure> {
    let document = evaluate(draft, true, checks)?;
    let mut faults = faults(&document, checks)?;
    let failed = checks.verify && !faults.is_empty();
    match document.basis.is_grid() {
        true => document.caveats().into_iter().for_each(say::note),
        false => faults = document.faults(),
    }
    faults.into_iter().for_each(say::warn);
    Ok((document, if failed { Exit::Fault } else { Exit::Done }))
}

/// What is known to be wrong with the answer. A sheet that says what it is meant to compute is
/// verified without being asked.
pub(super) fn faults(document: &Document, checks: Checks) -> Result<Vec<Message>, Failure> {
    if !document.basis.is_grid() {
        if checks.verify {
            say::warn(message!(cli_not_verified));
        }
        return Ok(Vec::new());
    }
    let mut faults = document.faults();
    if faults.len() > FAULTS_SHOWN {
        let more = faults.drain(FAULTS_SHOWN..).count();
        faults.push(message!(cli_more_cells, more));
    }
    let withheld = document.answer.is_none() && document.status.reason().is_some();
    if (checks.verify || document.basis == Basis::Sheet) && !withheld {
        let verdict = document.verify(&Meter::new(message!(progress_verifying)));
        match verdict {
            Ok(Some(difference)) => faults.push(difference),
            Ok(None) if checks.verify && io::stderr().is_terminal() => {
                say::line(say::text(message!(cli_verified)));
            }
            Err(error) if checks.verify => return Err(error.into()),
            _ => {}
        }
    }
    Ok(faults)
}

fn stats(document: &Document, began: Instant) -> serde_json::Value {
    let values = document.grid.as_ref().ok();
    let book = values.map(|values| values.book());
    let extent = book.and_then(|book| book.sheets.get(book.working)?.extent());
    let stats = values.map(|values| values.stats());
    let seconds = stats
        .filter(|_| document.basis.is_grid())
        .map(|stats| stats.seconds);
    json!({
        "engine": match document.basis.origin() {
            Origin::Grid => "grid",
            Origin::Direct => "direct",
        },
        "radix": book.and_then(|book| Some(book.recipe.radix?.value())),
        "rows": extent.map_or(0, |extent| extent.height()),
        "columns": extent.map_or(0, |extent| extent.width()),
        "cells": stats.map_or(0, |stats| stats.cells),
        "cells_evaluated": stats.map_or(0, |stats| stats.evaluated),
        "seconds": seconds.unwrap_or(began.elapsed().as_secs_f64()),
        "certainty": match document.certainty() {
            Certainty::Proved => "proved",
            Certainty::Observed => "observed",
            Certainty::Probable => "probable",
            Certainty::Unproved => "unproved",
        },
    })
}
