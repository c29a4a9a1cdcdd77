//! Stored values that differ from what their formulas give.

use std::sync::Arc;

use super::cell_set::CellSet;
use super::finding::{Findings, Kind};
use crate::engine::{FaultKind, Settings, Values};
use crate::formula::{CellError, Expr, Pos, Rect, Value};
use crate::sheet::{Address, Book, Content, Fill, Region, Role, Sheet};
use crate::watch::{Cancelled, Progress, Watcher};
use crate::words::{message, shortened};
use crate::xlsx::{Saved, ValueReader};

const CELLS_PER_UPDATE: usize = 1 << 14;
/// Programs round the last of 15 digits differently, and sums pile that up.
const TOLERANCE: f64 = 1e-12;
/// Google Sheets stores ten digits of a fraction, and no program is known to store fewer.
const FEWEST_DIGITS: i32 = 10;
const ALL_DIGITS: i32 = 15;

/// A value that differs because the cells it reads do, or were found already, is left out.
pub(super) fn find(
    values: &Values,
    saved: &Saved,
    findings: &mut Findings,
    watcher: &dyn Watcher,
) -> Result<(), Cancelled> {
    let (book, digits) = (values.book(), stored_digits(values.book(), saved));
    let stood_in = with_stand_ins(values, saved, watcher);
    let values = stood_in.as_ref().unwrap_or(values);
    let mut runs = differing(values, saved, digits, watcher)?;
    let emptied = with_empty_cells(values, saved, &runs, watcher);
    if let Some(emptied) = &emptied {
        runs = differing(emptied, saved, digits, watcher)?;
    }
    let values = emptied.as_ref().unwrap_or(values);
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

/// How many significant digits of a fraction can be compared: as many as the file's longest has.
fn stored_digits(book: &Book, saved: &Saved) -> i32 {
    let is_cut = |value: &Value| value.as_number().filter(|&number| !is_exact(number));
    let mut digits = FEWEST_DIGITS;
    for (_, value) in (0..book.sheets.len()).flat_map(|sheet| saved.stored(sheet)) {
        if let Some(number) = is_cut(&value) {
            let shortest = format!("{number:e}");
            let mantissa = shortest.bytes().take_while(|&byte| byte != b'e');
            digits = digits.max(mantissa.filter(u8::is_ascii_digit).count() as i32);
        }
        if digits >= ALL_DIGITS {
            return ALL_DIGITS;
        }
    }
    // What we compute from the stored value of an unsupported formula is less exact than that.
    let mut fills = book.sheets.iter().flat_map(Sheet::fills);
    let stands_in = fills.any(
        |fill| matches!(&fill.content, Content::Stored { value, .. } if is_cut(value).is_some()),
    );
    digits - if stands_in { 2 } else { 0 }
}

fn is_exact(number: f64) -> bool {
    number.fract() == 0.0 && number.abs() < 1e15
}

/// Gives the values with each cell in doubt standing for its stored value, if there are any, so
/// that what reads it can still be checked. What is in doubt behind those stays so.
fn with_stand_ins(values: &Values, saved: &Saved, watcher: &dyn Watcher) -> Option<Values> {
    let faults = values.faults().iter();
    let doubts = faults.filter(|fault| matches!(fault.kind, FaultKind::Unsure(_)));
    let stored = doubts.map(|fault| (fault.cell, saved.stored_at(fault.cell)));
    // Only a whole number or a text is stored exactly.
    let is_whole = |value: &Value| value.as_number().is_none_or(is_exact);
    with_values(
        values,
        stored.filter(|(_, value)| *value != Value::Blank && is_whole(value)),
        watcher,
    )
}

/// To Google Sheets a formula that hands on an empty cell is empty itself, and it stores "" where
/// Excel has 0. Gives the values with all such cells emptied, if `runs` has any.
fn with_empty_cells(
    values: &Values,
    saved: &Saved,
    runs: &[(usize, Region)],
    watcher: &dyn Watcher,
) -> Option<Values> {
    let book = values.book();
    let is_empty = |&cell: &Address| {
        let hands_on = |part: &Expr| matches!(part, Expr::Ref(_) | Expr::Name(_) | Expr::Call(..));
        let formula = || book.fill_at(cell).and_then(Fill::formula);
        saved.stored_at(cell) == "".into()
            && values.get(cell) == 0.0.into()
            && formula().is_some_and(|formula| hands_on(formula.expr().bare()))
    };
    let cells = runs
        .iter()
        .flat_map(|&(sheet, run)| run.positions().map(move |pos| Address { sheet, pos }));
    with_values(
        values,
        cells.filter(is_empty).map(|cell| (cell, Value::Blank)),
        watcher,
    )
}

/// The values with these put in place of their cells' formulas. `None` if there are none.
fn with_values(
    values: &Values,
    changes: impl Iterator<Item = (Address, Value)>,
    watcher: &dyn Watcher,
) -> Option<Values> {
    let mut changes = changes.peekable();
    changes.peek()?;
    let mut book = Book::clone(values.book());
    for (cell, value) in changes {
        book.sheets[cell.sheet].put(Fill::new(cell.pos, value, Role::Plain));
    }
    let changed = values.reevaluate(Arc::new(book), &Settings::default(), watcher);
    changed.ok()
}

/// The runs of neighbours whose stored values differ, each with its sheet.
fn differing(
    values: &Values,
    saved: &Saved,
    digits: i32,
    watcher: &dyn Watcher,
) -> Result<Vec<(usize, Region)>, Cancelled> {
    let mut all = Vec::new();
    for (sheet, cells) in values.book().sheets.iter().enumerate() {
        let (mut computed, mut runs) = (ValueReader::new(values, sheet), Vec::<Rect>::new());
        let total = cells.formulas();
        for (done, (pos, stored)) in saved.stored(sheet).enumerate() {
            if done.is_multiple_of(CELLS_PER_UPDATE) {
                watcher.update(Progress::of(done as u64, total))?;
            }
            // A cell that stands for its stored value, or has been emptied, has nothing to compare.
            let is_computed = || cells.fill_at(pos).and_then(Fill::formula).is_some();
            if !agree(&stored, computed.get(pos), digits) && is_computed() {
                match runs.last_mut() {
                    Some(run) if Pos::new(run.top, run.right + 1) == pos => run.right = pos.col,
                    _ => runs.push(pos.into()),
                }
            }
        }
        all.extend(runs.into_iter().map(|run| (sheet, run.into())));
    }
    Ok(all)
}

/// Whole numbers must be equal, and other numbers equal when rounded to so many `digits`.
fn agree(stored: &Value, computed: &Value, digits: i32) -> bool {
    match (stored, computed) {
        (&Value::Number(a), &Value::Number(b)) if is_exact(a) && is_exact(b) => a == b,
        (&Value::Number(a), &Value::Number(b)) => {
            let last_digit = 10f64.powi(b.abs().max(1e-300).log10().floor() as i32 + 1 - digits);
            (a - b).abs() <= last_digit / 2.0 + TOLERANCE * b.abs().max(1e-3)
        }
        // Each program has errors of its own, and its own way with a cycle.
        (Value::Error(_), Value::Error(_))
        | (_, Value::Error(CellError::Cycle | CellError::Unsure)) => true,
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
