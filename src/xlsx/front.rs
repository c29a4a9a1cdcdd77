//! What the export adds to the first worksheet: a few lines on how it works, and the legend.

use super::exercise::{self, Exercise};
use super::record::free_name;
use crate::formula::{Pos, Rect};
use crate::sheet::{Area, Book, Fill, Region, Role, Sheet};
use crate::words::Language;

/// The name over the cells that were added, so that the next export can lay them anew.
const GUIDE: &str = "ketagrid_guide";

/// `book` as the workbook shows it. It may have one more sheet, in front.
pub(super) fn presented(book: &Book, language: Language) -> Book {
    let mut book = with_front(book, language);
    let fills = guide(&book, language);
    if let Some(rect) = fills.iter().map(|f| f.region.rect()).reduce(Rect::union) {
        book.define(GUIDE, Area { sheet: 0, rect });
    }
    fills.into_iter().for_each(|fill| book.sheets[0].put(fill));
    book
}

/// `book` with a first sheet that presents it, rather than holding someone's own work, and
/// without the guide of an earlier export.
pub(super) fn with_front(book: &Book, language: Language) -> Book {
    let mut book = book.clone();
    let on_first = |name| book.named(name).filter(|area| area.sheet == 0);
    let (old_guide, status) = (on_first(GUIDE), on_first("status"));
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
    book.names.retain(|(name, _)| name != GUIDE);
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
    let mut sheet = Sheet::new(free_name(book, "About"));
    let title = match book.sheets.get(book.working) {
        Some(grid) if book.title.is_empty() => grid.name.clone(),
        _ => book.title.text(language),
    };
    sheet.put(Fill::new(Pos::default(), title, Role::Heading));
    sheet
}

/// The cells that go under the last row of the first sheet.
fn guide(book: &Book, language: Language) -> Vec<Fill> {
    let mut guide = Guide {
        row: book.sheets[0].extent().map_or(0, |used| used.bottom + 1),
        fills: Vec::new(),
    };
    if Exercise::of(book).is_some() {
        let label = language.pick("what to do", "課題");
        guide.section(label, [exercise::instructions(book, language)]);
    }
    let label = language.pick("how it works", "しくみ");
    guide.section(label, paragraphs(&book.notes.text(language)));

    let in_use = |role: &Role| {
        let mut fills = book.sheets.iter().flat_map(Sheet::fills);
        fills.any(|fill| fill.role == *role)
    };
    let roles: Vec<Role> = Role::COLOURED.into_iter().filter(in_use).collect();
    if !roles.is_empty() {
        guide.row += 1;
        guide.put(0, language.pick("colours", "色の意味"), Role::Label);
        guide.row += 1;
    }
    for role in roles {
        guide.put(0, &role.name().text(language), role);
        guide.put(1, meaning(role, language), Role::Note);
        guide.row += 1;
    }
    guide.fills
}

struct Guide {
    row: u32,
    fills: Vec<Fill>,
}

impl Guide {
    fn put(&mut self, col: u32, text: &str, role: Role) {
        let at = Pos::new(self.row, col);
        self.fills.push(Fill::new(at, text, role));
    }

    fn section(&mut self, label: &str, paragraphs: impl IntoIterator<Item = String>) {
        for (index, paragraph) in paragraphs.into_iter().enumerate() {
            if index == 0 {
                self.row += 1;
                self.put(0, label, Role::Label);
            }
            self.put(1, &paragraph, Role::Note);
            self.row += 1;
        }
    }
}

/// Blank lines part paragraphs. Other line breaks go, as the cell wraps the text anew.
fn paragraphs(notes: &str) -> Vec<String> {
    let mut all = vec![String::new()];
    for line in notes.lines().map(str::trim) {
        match all.last_mut() {
            Some(last) if !line.is_empty() && !line.starts_with("- ") => {
                // Japanese has no spaces between words.
                if last.ends_with(|c: char| c < '\u{3000}') {
                    last.push(' ');
                }
                last.push_str(line);
            }
            _ => all.push(line.to_owned()),
        }
    }
    all.retain(|paragraph| !paragraph.is_empty());
    all
}

fn meaning(role: Role, language: Language) -> &'static str {
    let (english, japanese) = match role {
        Role::Input => (
            "Type another number into such a cell; the answer follows.",
            "この色のセルに別の数を入力すると、答えも変わります。",
        ),
        Role::Carry => (
            "What a column passes on to its left neighbour.",
            "左隣の列へ送る数です。",
        ),
        Role::Remainder => (
            "What is left over from a division.",
            "割り算で残った数です。",
        ),
        Role::Sum => (
            "A column's total, before carrying.",
            "繰り上げる前の列の合計です。",
        ),
        Role::Check => (
            "A test that the working must pass.",
            "計算が正しいことを確かめます。",
        ),
        Role::Answer => ("The result.", "計算の結果です。"),
        _ => (
            "One digit of a long number, in the sheet's radix.",
            "長い数の 1 桁分（シートの基数で）です。",
        ),
    };
    language.pick(english, japanese)
}

#[cfg(test)]
mod tests {
    #[test]
    fn notes_are_wrapped_anew() {
        let notes = "One\nline.\n\n- a\n- b\n\n日本\n語\n";
        let expected = ["One line.", "- a", "- b", "日本語"];
        assert_eq!(super::paragraphs(notes), expected);
    }
}
