//! Cells as the tab-separated text that spreadsheet programs copy and paste.

use super::edit::{self, PASTED_CELLS};
use crate::engine::Values;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Area, Content, Sheet};
use crate::words::Message;

const COPIED_CELLS: u64 = 1_000_000;
/// Excel takes 255 characters between quotation marks.
const LITERAL: usize = 250;

pub(super) fn copy(values: &Values, area: Area, formulas: bool) -> Result<String, Message> {
    if area.rect.cells() > COPIED_CELLS {
        return Err(Message::pair(
            "At most a million cells can be copied. Select fewer, or export the workbook.",
            "コピーできるのは100万セルまでです。範囲を狭めるか、ブックを書き出してください。",
        ));
    }
    let mut text = String::new();
    for (pos, value) in area.rect.positions().zip(values.window(area)) {
        let fill = formulas
            .then(|| values.book().fill_at(area.at(pos)))
            .flatten();
        match fill.map(|fill| &fill.content) {
            None | Some(Content::Value(_)) => text += &field(&value),
            Some(formula) => text += &formula.print(pos),
        }
        text += match pos {
            _ if pos.col < area.rect.right => "\t",
            _ if pos.row < area.rect.bottom => "\r\n",
            _ => "",
        };
    }
    Ok(text)
}

/// A spreadsheet would round a long numeral and run a text that starts with `=`, so any text but
/// plain words goes as a formula that gives it.
fn field(value: &Value) -> String {
    let Value::Text(text) = value else {
        return value.to_string();
    };
    let characters: Vec<_> = text
        .chars()
        .map(|c| if c.is_control() { ' ' } else { c })
        .collect();
    if characters.first().is_none_or(|first| first.is_alphabetic()) {
        return characters.into_iter().collect();
    }
    let quoted = |part: &[char]| format!("\"{}\"", String::from_iter(part).replace('"', "\"\""));
    format!(
        "={}",
        characters
            .chunks(LITERAL)
            .map(quoted)
            .collect::<Vec<_>>()
            .join("&")
    )
}

/// Types the fields of `text` into the cells from `corner` on, and gives the cells it covered.
pub(super) fn paste(sheet: &mut Sheet, corner: Pos, text: &str) -> Result<Rect, Message> {
    if text.split(['\t', '\n']).count() as u64 > PASTED_CELLS + u64::from(text.ends_with('\n')) {
        return Err(Message::pair(
            format!("At most {PASTED_CELLS} cells can be pasted. Open the workbook instead."),
            format!("貼り付けられるのは {PASTED_CELLS} セルまでです。ブックを開いてください。"),
        ));
    }
    let mut covered = Rect::from(corner);
    for (row, line) in (corner.row..=Rect::ALL.bottom).zip(text.lines()) {
        for (col, field) in (corner.col..=Rect::ALL.right).zip(line.split('\t')) {
            let pos = Pos::new(row, col);
            edit::enter(sheet, pos, pos.into(), field)
                .map_err(|error| edit::refusal(pos, &error))?;
            covered = covered.union(pos.into());
        }
    }
    Ok(covered)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_that_a_spreadsheet_would_change_is_protected() {
        assert_eq!(field(&"remainder".into()), "remainder");
        assert_eq!(
            field(&"12345678901234567890".into()),
            "=\"12345678901234567890\""
        );
        assert_eq!(field(&"=A1&\"\t".into()), "=\"=A1&\"\" \"");
        assert_eq!(field(&"7".repeat(600).into()).split('&').count(), 3);
    }

    #[test]
    fn pasting_stops_at_its_limit() {
        let pasted = |cells| {
            paste(
                &mut Sheet::new("Working"),
                Pos::default(),
                &"\r\n".repeat(cells),
            )
        };
        assert_eq!(pasted(20_000).unwrap().cells(), 20_000);
        assert!(pasted(20_001).is_err());
    }
}
