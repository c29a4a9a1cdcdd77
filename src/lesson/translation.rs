//! A lesson's `[translate.ja]`: other words for the texts of its fills and for its sheet's name.

use std::collections::{BTreeMap, HashSet};

use toml::Spanned;

use super::error::{Mistake, mistake};
use crate::formula::{Expr, Formula, Reference, SheetRef, Value};
use crate::sheet::{Book, Content, Fill, Status};
use crate::words::message;

pub(super) type Table = BTreeMap<String, Spanned<String>>;

/// Translates the working grid, whose sheets have their new names already. A text is replaced in
/// formulas too, so that a cell which counts the "wrong"s still finds them.
pub(super) fn translate(book: &mut Book, table: &Table) -> Result<(), Mistake> {
    let grid = &book.sheets[book.working];
    let mut used: HashSet<&str> = grid.untranslated_name.as_deref().into_iter().collect();
    let mut value = |value: &Value| {
        let text = value.as_text().filter(|&text| text != Status::OK)?;
        let (text, translation) = table.get_key_value(text)?;
        used.insert(text);
        Some(Value::from(translation.get_ref().as_str()))
    };
    let mut part = |part: &Expr| match part {
        Expr::Literal(own) => value(own).map(Expr::Literal),
        Expr::Ref(
            reference @ Reference {
                sheet: SheetRef::Named(name),
                ..
            },
        ) => {
            let sheet = SheetRef::Named(book.sheets[book.sheet_meant(name)?].name.as_str().into());
            Some(Expr::Ref(Reference {
                sheet,
                ..reference.clone()
            }))
        }
        _ => None,
    };
    let mut fills: Vec<Fill> = grid.fills().cloned().collect();
    for fill in &mut fills {
        if let Content::Formula(formula) = &mut fill.content {
            *formula = Formula::new(formula.expr().rewrite(&mut part));
        }
    }
    for fill in &mut fills {
        if let Content::Value(own) = &mut fill.content {
            *own = value(own).unwrap_or_else(|| own.clone());
        }
    }
    if let Some((text, other)) = table.iter().find(|(text, _)| !used.contains(text.as_str())) {
        return Err(mistake(message!(lesson_no_such_text, text), other.span()));
    }
    book.sheets[book.working].replace_fills(fills);
    Ok(())
}
