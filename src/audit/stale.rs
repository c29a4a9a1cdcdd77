//! Stored values that differ from what their formulas give.

use super::cell_set::CellSet;
use super::finding::{Findings, Kind};
use crate::engine::Values;
use crate::formula::{CellError, Pos, Rect, Value};
use crate::sheet::{Address, Region};
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{message, shortened};
use crate::xlsx::{Saved, ValueReader};

const CELLS_PER_UPDATE: usize = 1 << 14;
/// Programs round the last of 15 digits differently, and sums pile that up.
const TOLERANCE: f64 = 1e-12;

/// A value that differs because the cells it reads do, or were found already, is left out.
pub(super) fn find(
    values: &Values,
    saved: &Saved,
    findings: &mut Findings,
    watcher: &dyn Watcher,
) -> Result<(), Cancelled> {
    let book = values.book();
    let mut runs = Vec::new();
    for sheet in 0..book.sheets.len() {
        let differing = differing(values, saved, sheet, watcher)?;
        runs.extend(differing.into_iter().map(|run| (sheet, Region::from(run))));
    }
    let differ = CellSet::new(book, runs.iter().copied());
    let known = findings.causes(book);
    let mut causes = Vec::new();
    for (sheet, run) in runs {
        watcher.update(Progress::default())?;
        let cells = run.positions().map(|pos| Address { sheet, pos });
        causes.extend(cells.filter(|&cell| {
            !differ.feeds(book, cell) && !known.meets(cell.into()) && !known.feeds(book, cell)
        }));
    }
    for cell in causes {
        findings.add_cell(Kind::Stale, book, cell, || {
            let [stored, computed] = [saved.stored_at(cell), values.get(cell)].map(shown);
            message!(audit_stale, stored, computed)
        });
    }
    Ok(())
}

/// The runs of neighbours whose stored values differ.
fn differing(
    values: &Values,
    saved: &Saved,
    sheet: usize,
    watcher: &dyn Watcher,
) -> Result<Vec<Rect>, Cancelled> {
    let (mut computed, mut runs) = (ValueReader::new(values, sheet), Vec::<Rect>::new());
    let total = values.book().sheets[sheet].formulas();
    for (done, (pos, stored)) in saved.stored(sheet).enumerate() {
        if done.is_multiple_of(CELLS_PER_UPDATE) {
            watcher.update(Progress::of(done as u64, total))?;
        }
        if !agree(&stored, computed.get(pos)) {
            match runs.last_mut() {
                Some(run) if Pos::new(run.top, run.right + 1) == pos => run.right = pos.col,
                _ => runs.push(pos.into()),
            }
        }
    }
    Ok(runs)
}

fn agree(stored: &Value, computed: &Value) -> bool {
    match (stored, computed) {
        (&Value::Number(a), &Value::Number(b)) => {
            let exact = |n: f64| n.fract() == 0.0 && n.abs() < 1e15;
            let near = (a - b).abs() <= TOLERANCE * b.abs().max(1e-3);
            a == b || (near && !(exact(a) && exact(b)))
        }
        // Each program has errors of its own, and its own way with a cycle.
        (Value::Error(_), Value::Error(_)) | (_, Value::Error(CellError::Cycle)) => true,
        // LibreOffice takes TRUE and 1 for one value.
        (&Value::Bool(truth), &Value::Number(n)) | (&Value::Number(n), &Value::Bool(truth)) => {
            n == f64::from(truth)
        }
        _ => stored == computed,
    }
}

pub(super) fn shown(value: Value) -> String {
    match value {
        Value::Text(text) => format!("\"{}\"", shortened(&text, 60)),
        other => other.to_string(),
    }
}
