//! What an export keeps out of sight and off paper, and opening it undoes.

use super::exercise::{Exercise, HINTS};
use super::saved::StoredValues;
use crate::sheet::{Book, SheetName};

/// Whether the sheet is one of those on which a planned book reads its inputs, runs its checks and
/// writes its answer out.
pub(super) fn is_backstage(book: &Book, sheet: usize) -> bool {
    use SheetName::{Checks, Reading, Writing};
    let name = SheetName::of(&book.sheets[sheet].name);
    matches!(name, Some(Reading | Checks | Writing))
        && sheet != book.working
        && book.recipe.expression.is_some()
}

pub(super) fn show_sheets(book: &mut Book) {
    for sheet in 0..book.sheets.len() {
        book.sheets[sheet].hidden &= !is_backstage(book, sheet);
    }
}

/// Takes out the hidden rows that colour an exercise. The next export lays them anew.
pub(super) fn drop_hints(book: &mut Book, stored: &mut [StoredValues]) {
    if !Exercise::was(book) {
        return;
    }
    if let Some(area) = book.named(HINTS) {
        book.sheets[area.sheet].clear(area.rect.into());
        stored[area.sheet].forget(area.rect);
    }
    book.names.retain(|name| name != HINTS);
}
