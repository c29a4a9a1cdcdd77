//! Looks up the names in a formula, of sheets and of ranges, and where whole columns and rows end.

use crate::formula::{
    CellError, Coord, EXCEL_LAST, Expr, Formula, Pos, Rect, Reference, SheetRef, Value,
};
use crate::sheet::Book;

/// The most parts that names may bring into one formula, since a name can use itself.
const MOST_FROM_NAMES: usize = 500;

/// Where the book's sheets end: where Excel's do, unless a grid is larger.
pub(super) fn last_cell(book: &Book) -> Pos {
    let extents = book.sheets.iter().filter_map(|sheet| sheet.extent());
    extents.fold(EXCEL_LAST.into(), Rect::union).last()
}

/// `formula` with each name replaced by what it stands for, each sheet by its number, and each
/// whole column or row by its cells as far as `last`.
pub(super) fn bound(formula: &Formula, book: &Book, last: Pos) -> Formula {
    let is_open = |part: &Expr| match part {
        Expr::Ref(Reference { sheet, first, .. }) => {
            *sheet != SheetRef::Own || first.row == Coord::Whole || first.col == Coord::Whole
        }
        other => matches!(other, Expr::Name(_)),
    };
    match formula.expr().has(is_open) {
        true => Formula::new(bind(formula.expr(), book, last, &mut { MOST_FROM_NAMES })),
        false => formula.clone(),
    }
}

fn bind(expr: &Expr, book: &Book, last: Pos, allowance: &mut usize) -> Expr {
    let error = |error| Some(Expr::Literal(Value::Error(error)));
    expr.rewrite(&mut |part| match part {
        Expr::Ref(reference) => {
            let mut ended = reference.mapped([Pos::default(), last], |coord, end| match coord {
                Coord::Whole => Coord::Absolute(end),
                other => other,
            });
            if let SheetRef::Named(name) = &reference.sheet {
                ended.sheet = match book.sheet_named(name) {
                    Some(sheet) => SheetRef::Index(sheet),
                    // No sheet can have these in its name: it is another file's, or a run of them.
                    None if name.contains(['[', ':']) => return error(CellError::Unsure),
                    None => return error(CellError::Ref),
                };
            }
            Some(Expr::Ref(ended))
        }
        Expr::Name(name) => {
            let definition = book.definition(name)?.expr();
            let mut size = 0;
            definition.walk(&mut |part| size += usize::from(!matches!(part, Expr::Ref(_))));
            *allowance = allowance.checked_sub(size)?;
            Some(bind(definition, book, last, allowance))
        }
        _ => None,
    })
}
