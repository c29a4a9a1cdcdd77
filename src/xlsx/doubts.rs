//! What an export stores for a cell whose value in Excel is not known.

use std::sync::Arc;

use super::saved::Saved;
use crate::engine::{self, EngineError, FaultKind, Settings, Values};
use crate::formula::{Expr, Value};
use crate::sheet::{Book, Content, Fill, Unevaluated};
use crate::watch::Watcher;

/// The values of an opened workbook with each such formula standing for what its file had stored,
/// which a program shows until it recalculates. `None` if there is no such cell.
pub(crate) fn with_doubts_as_saved(
    values: &Values,
    saved: &Saved,
    watcher: &dyn Watcher,
) -> Result<Option<Values>, EngineError> {
    let doubts = values.faults().iter();
    let doubts = doubts.filter(|fault| matches!(fault.kind, FaultKind::Unsure(_)));
    let mut changed = None;
    for fault in doubts {
        let (cell, value) = (fault.cell, saved.stored_at(fault.cell));
        let Some(fill) = values
            .book()
            .fill_at(cell)
            .filter(|_| value != Value::Blank)
        else {
            continue;
        };
        // One cell cannot be taken out of an array.
        let is_array = |expr: &Expr| matches!(expr, Expr::Braces(_, Some(all)) if all.cells() > 1);
        if let Some(formula) = fill.formula().filter(|own| !is_array(own.expr())) {
            let formula = Arc::new(Unevaluated {
                parsed: Ok(formula.clone()),
                why: fault.message(),
                portable: true,
            });
            let book: &mut Book = changed.get_or_insert_with(|| Book::clone(values.book()));
            book.sheets[cell.sheet].put(Fill::new(
                cell.pos,
                Content::stored(&formula, value),
                fill.role,
            ));
        }
    }
    let evaluate = |book| engine::evaluate(Arc::new(book), &Settings::default(), watcher);
    changed.map(evaluate).transpose()
}
