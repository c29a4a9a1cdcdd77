//! What the export adds to the first worksheet: a few lines on how it works, and the legend.

use super::cover::{GUIDE, with_cover};
use super::kept::not_kept;
use crate::formula::{Pos, Rect};
use crate::sheet::{Area, Book, Fill, Role};
use crate::words::{Language, Message, message};
use crate::xlsx::Exercise;
use crate::xlsx::backstage::is_backstage;

/// `book` as the workbook shows it. It may have one more sheet, in front.
pub(super) fn presented(book: &Book, language: Language) -> Book {
    let mut book = with_cover(book, language);
    let fills = guide(&book, language);
    if let Some(rect) = fills.iter().map(|f| f.region.rect()).reduce(Rect::union) {
        book.define(GUIDE, Area { sheet: 0, rect });
    }
    fills.into_iter().for_each(|fill| book.sheets[0].put(fill));
    book
}

/// The cells that go under the last row of the first sheet.
fn guide(book: &Book, language: Language) -> Vec<Fill> {
    let mut row = book.sheets[0].extent().map_or(0, |used| used.bottom + 1);
    let mut fills = Vec::new();
    let mut put = |row, col, text, role| fills.push(Fill::new(Pos::new(row, col), text, role));
    let grid = &book.sheets[book.working].name;
    let task = Exercise::of(book).map(|_| message!(exercise_instructions, grid));
    let (backstage, on_show): (Vec<_>, Vec<_>) =
        (0..book.sheets.len()).partition(|&sheet| is_backstage(book, sheet));
    let name = |&sheet: &usize| Message::verbatim(&book.sheets[sheet].name);
    let sheets = Message::joined(backstage.iter().map(name), message!(front_comma));
    let hidden = (!sheets.is_empty()).then(|| message!(front_hidden, grid, sheets));
    let apart = || Message::verbatim("\n\n");
    let notes = Message::joined([book.notes.clone(), hidden.unwrap_or_default()], apart());
    for (label, notes) in [
        (message!(guide_task), task.unwrap_or_default()),
        (message!(guide_notes), notes),
        (
            message!(guide_not_kept),
            Message::joined(not_kept(book), apart()),
        ),
    ] {
        for (index, paragraph) in paragraphs(&notes.text(language)).into_iter().enumerate() {
            if index == 0 {
                put(row + 1, 0, label.text(language), Role::Label);
                row += 2;
            }
            put(row, 0, paragraph, Role::Note);
            row += 1;
        }
    }
    let in_use = |role: &Role| {
        let mut fills = on_show.iter().flat_map(|&sheet| book.sheets[sheet].fills());
        fills.any(|fill| fill.role == *role)
    };
    for (index, role) in (0..).zip(Role::COLOURED.into_iter().filter(in_use)) {
        if index == 0 {
            put(
                row + 1,
                0,
                message!(guide_colours).text(language),
                Role::Label,
            );
        }
        put(row + 2 + index, 0, role.name().text(language), role);
        put(row + 2 + index, 1, meaning(role).text(language), Role::Note);
    }
    fills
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

fn meaning(role: Role) -> Message {
    match role {
        Role::Input => message!(guide_input),
        Role::Carry => message!(guide_carry),
        Role::Remainder => message!(guide_remainder),
        Role::Sum => message!(guide_sum),
        Role::Check => message!(guide_check),
        Role::Answer => message!(guide_answer),
        _ => message!(guide_digit),
    }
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
