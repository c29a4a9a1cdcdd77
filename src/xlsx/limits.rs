//! Excel's limits. A file that passes one is a file that Excel offers to "repair".

use crate::formula::{Expr, Formula, Pos, Rect, Value};
use crate::sheet::{Address, Book, Content, Fill};
use crate::words::{Message, message};

pub(super) const EXCEL_ROWS: u32 = 1_048_576;
pub(super) const EXCEL_COLUMNS: u32 = 16_384;
const CELL_CHARACTERS: usize = 32_767;
const FORMULA_CHARACTERS: usize = 8_192;
const LITERAL_CHARACTERS: usize = 255;
const NESTING: usize = 64;

/// Why Excel could not hold a book.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum TooLarge {
    Rows { sheet: String, rows: u32 },
    Columns { sheet: String, columns: u32 },
    Text { cell: String, length: usize },
    Formula { cell: String, length: usize },
    Literal { cell: String },
    Nesting { cell: String },
    Reference { cell: String },
}

impl TooLarge {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Rows { sheet, rows } => message!(excel_rows, sheet, rows),
            Self::Columns { sheet, columns } => message!(excel_columns, sheet, columns),
            Self::Text { cell, length } => message!(excel_text, cell, length),
            Self::Formula { cell, length } => message!(excel_formula, cell, length),
            Self::Literal { cell } => message!(excel_literal, cell),
            Self::Nesting { cell } => message!(excel_nesting, cell),
            Self::Reference { cell } => message!(excel_reference, cell),
        }
    }
}

/// Whether Excel can hold `book`. Nothing is evaluated, so the answer comes at once.
pub(crate) fn fits(book: &Book) -> Result<(), TooLarge> {
    for sheet in &book.sheets {
        let Some(extent) = sheet.extent() else {
            continue;
        };
        let (sheet, rows, columns) = (sheet.name.clone(), extent.height(), extent.width());
        if columns > EXCEL_COLUMNS {
            return Err(TooLarge::Columns { sheet, columns });
        }
        if rows > EXCEL_ROWS {
            return Err(TooLarge::Rows { sheet, rows });
        }
    }
    let mut sheets = book.sheets.iter().enumerate();
    sheets.try_for_each(|(index, sheet)| sheet.fills().try_for_each(|f| fill_fits(book, index, f)))
}

fn fill_fits(book: &Book, sheet: usize, fill: &Fill) -> Result<(), TooLarge> {
    // The last cell has the longest addresses, and reads furthest out.
    let pos = fill.region.rect().last();
    let cell = || book.label(Address { sheet, pos });
    match &fill.content {
        Content::Value(value) | Content::Stored { value, .. } => value_fits(value, cell),
        Content::Formula(formula) => formula_fits(formula, pos, cell),
    }
}

pub(super) fn value_fits(value: &Value, cell: impl Fn() -> String) -> Result<(), TooLarge> {
    match value.as_text().map(length) {
        Some(length) if length > CELL_CHARACTERS => Err(TooLarge::Text {
            cell: cell(),
            length,
        }),
        _ => Ok(()),
    }
}

fn formula_fits(formula: &Formula, at: Pos, cell: impl Fn() -> String) -> Result<(), TooLarge> {
    let characters = length(&formula.print(at));
    let mut long_literal = false;
    formula.expr().walk(&mut |expr| {
        if let Expr::Literal(Value::Text(text)) = expr {
            long_literal |= length(text) > LITERAL_CHARACTERS;
        }
    });
    let outside = |rect: Rect| {
        (rect.bottom >= EXCEL_ROWS && rect.bottom != Rect::ALL.bottom)
            || (rect.right >= EXCEL_COLUMNS && rect.right != Rect::ALL.right)
    };
    let mut ranges = formula.references().into_iter().filter_map(|r| r.rect(at));
    if characters > FORMULA_CHARACTERS {
        let (cell, length) = (cell(), characters);
        Err(TooLarge::Formula { cell, length })
    } else if long_literal {
        Err(TooLarge::Literal { cell: cell() })
    } else if nesting(formula.expr()) > NESTING {
        Err(TooLarge::Nesting { cell: cell() })
    } else if ranges.any(outside) {
        Err(TooLarge::Reference { cell: cell() })
    } else {
        Ok(())
    }
}

fn nesting(expr: &Expr) -> usize {
    let mut deepest = 0;
    expr.descend(&mut |part| match part {
        Expr::Call(_, args) | Expr::Unknown(_, args) => {
            deepest = deepest.max(1 + args.iter().map(nesting).max().unwrap_or(0));
            false
        }
        _ => true,
    });
    deepest
}

/// Excel counts UTF-16 units.
fn length(text: &str) -> usize {
    text.encode_utf16().count()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sheet::{Role, Sheet};

    fn verdict(cell: &str, text: &str) -> Result<(), TooLarge> {
        let at = Pos::parse(cell).unwrap();
        let mut sheet = Sheet::new("Working");
        sheet.put(Fill::new(
            at,
            Content::typed(text, at).unwrap(),
            Role::Plain,
        ));
        fits(&Book::of_sheet(sheet))
    }

    #[test]
    fn each_limit_is_met_and_then_passed() {
        let nested = |depth| format!("={}1{}", "ABS(".repeat(depth), ")".repeat(depth));
        let quoted = |length| format!("=\"{}\"", "x".repeat(length));
        let sum = |terms: usize| format!("=1{}", "+1".repeat(terms));
        let one = || "1".to_owned();
        for (inside, outside, words) in [
            (("XFD1", one()), ("XFE1", one()), "16385 columns"),
            (("A1048576", one()), ("A1048577", one()), "1048577 rows"),
            (
                ("A1", "x".repeat(32_767)),
                ("A1", "x".repeat(32_768)),
                "32,767",
            ),
            (("A1", sum(4095)), ("A1", sum(4096)), "8,192"),
            (("A1", quoted(255)), ("A1", quoted(256)), "255"),
            (("A1", nested(64)), ("A1", nested(65)), "64"),
            (
                ("A1", "=XFD2+SUM(B:B)".into()),
                ("A1", "=XFE2".into()),
                "last cell",
            ),
        ] {
            assert_eq!(verdict(inside.0, &inside.1), Ok(()));
            let message = verdict(outside.0, &outside.1).unwrap_err().to_string();
            assert!(message.contains(words), "{message}");
        }
    }
}
