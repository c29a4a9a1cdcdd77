//! Looks up the names in a formula, of sheets and of ranges.

use crate::formula::{CellError, Expr, Formula, Reference, SheetRef, Value};
use crate::sheet::Book;

/// The most parts that names may bring into one formula, since a name can use itself.
const MOST_FROM_NAMES: usize = 500;

/// `formula` with each name replaced by what it stands for, and each sheet by its number.
pub(super) fn bound(formula: &Formula, book: &Book) -> Formula {
    let mut has_names = false;
    formula.expr().walk(&mut |part| {
        has_names |= match part {
            Expr::Ref(reference) => reference.sheet != SheetRef::Own,
            other => matches!(other, Expr::Name(_)),
        }
    });
    match has_names {
        true => Formula::new(bind(formula.expr(), book, &mut { MOST_FROM_NAMES })),
        false => formula.clone(),
    }
}

fn bind(expr: &Expr, book: &Book, allowance: &mut usize) -> Expr {
    expr.rewrite(&mut |part| match part {
        Expr::Ref(reference) => {
            let SheetRef::Named(name) = &reference.sheet else {
                return None;
            };
            let missing = Expr::Literal(Value::Error(CellError::Ref));
            Some(book.sheet_named(name).map_or(missing, |sheet| {
                Expr::Ref(Reference {
                    sheet: SheetRef::Index(sheet),
                    ..*reference
                })
            }))
        }
        Expr::Name(name) => {
            let definition = book.definition(name)?.expr();
            let mut size = 0;
            definition.walk(&mut |part| size += usize::from(!matches!(part, Expr::Ref(_))));
            *allowance = allowance.checked_sub(size)?;
            Some(bind(definition, book, allowance))
        }
        _ => None,
    })
}
