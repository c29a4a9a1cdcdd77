//! The first worksheet, which presents the book.

use crate::formula::Pos;
use crate::sheet::{Area, Book, Fill, Interface, Region, Role, Sheet, SheetName};
use crate::words::Language;
use crate::xlsx::Exercise;

/// The name over the notes and the legend, so that the next export can lay them anew.
pub(super) const GUIDE: &str = "ketagrid_guide";

/// `book` with a first sheet that presents it, rather than holding someone's own work, and
/// without the guide of an earlier export.
pub(super) fn with_cover(book: &Book, language: Language) -> Book {
    let mut book = book.clone();
    let on_first = |name| book.named(name).filter(|area| area.sheet == 0);
    let (old_guide, status) = (on_first(GUIDE), on_first(Interface::STATUS));
    let bare_cover = book.sheets.first().is_some_and(|first| {
        let mut fills = first.fills();
        fills.next().is_some_and(|fill| fill.role == Role::Heading) && fills.next().is_none()
    });
    let presents = old_guide.or(status).is_some() || bare_cover || Exercise::was(&book);
    if let Some(Area { rect, .. }) = old_guide {
        let ours = |fill: &&Fill| fill.role != Role::Plain && fill.formula().is_none();
        let old = book.sheets[0].fills_in(rect).filter(ours);
        let old: Vec<Region> = old.filter_map(|fill| fill.region.clip(rect)).collect();
        old.into_iter().for_each(|part| book.sheets[0].clear(part));
    }
    book.names.retain(|name| name != GUIDE);
    if book.working == 0 || !presents {
        book.sheets.insert(0, cover(&book, language));
        book.working += 1;
        if let Some(row) = &mut book.digits {
            row.area.sheet += 1;
        }
    }
    book
}

fn cover(book: &Book, language: Language) -> Sheet {
    let mut sheet = Sheet::new(book.free_name(&SheetName::About.message().text(language)));
    let title = match book.sheets.get(book.working) {
        Some(grid) if book.title.is_empty() => grid.name.clone(),
        _ => book.title.text(language),
    };
    sheet.put(Fill::new(Pos::default(), title, Role::Heading));
    sheet
}
