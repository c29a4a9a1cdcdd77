//! Cells as the tab-separated text that spreadsheet programs copy and paste.

use super::cells::{self, PASTED_CELLS, Pattern};
use crate::engine::Values;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Area, Content, Sheet};
use crate::words::{Message, message};

const COPIED_CELLS: u64 = 1_000_000;
/// Excel takes 255 characters between quotation marks.
const LITERAL: usize = 250;

/// The text for the clipboard, and the cells that it stands for.
pub(crate) struct Copied {
    pub(crate) text: String,
    cells: Pattern,
}

impl Copied {
    /// With `formulas` the text has them in place of their values.
    pub(crate) fn of(values: &Values, area: Area, formulas: bool) -> Result<Self, Message> {
        if area.rect.cells() > COPIED_CELLS {
            return Err(message!(editing_copy_limit));
        }
        let (sheet, mut text) = (&values.book().sheets[area.sheet], String::new());
        for (pos, value) in area.rect.positions().zip(values.window(area)) {
            let fill = formulas.then(|| sheet.fill_at(pos)).flatten();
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
        let cells = Pattern::of(sheet, area.rect);
        Ok(Self { text, cells })
    }
}

/// A spreadsheet would round a long numeral and run a text that starts with `=`, so any text but
/// plain words goes as a formula that gives it.
fn field(value: &Value) -> String {
    let Value::Text(text) = value else {
        return value.to_string();
    };
    let text = text.replace(char::is_control, " ");
    if text.chars().next().is_none_or(char::is_alphabetic) {
        return text;
    }
    let quoted = |part: &[char]| format!("\"{}\"", String::from_iter(part).replace('"', "\"\""));
    let parts = Vec::from_iter(Vec::from_iter(text.chars()).chunks(LITERAL).map(quoted));
    format!("={}", parts.join("&"))
}

/// Pastes the cells last `copied` if `text` is theirs, and else types its fields from the corner of
/// `selection` on. Gives the cells covered.
pub(super) fn paste(
    sheet: &mut Sheet,
    selection: Rect,
    text: &str,
    copied: Option<&Copied>,
) -> Result<Rect, Message> {
    if let Some(Copied { cells, .. }) = copied.filter(|own| own.text.lines().eq(text.lines())) {
        let covered = cells.target(selection);
        cells.repeat(sheet, covered);
        return Ok(covered);
    }
    if text.split(['\t', '\n']).count() as u64 > PASTED_CELLS + u64::from(text.ends_with('\n')) {
        return Err(message!(editing_paste_limit, most = PASTED_CELLS));
    }
    let mut covered = Rect::from(selection.first());
    for (row, line) in (selection.top..=Rect::ALL.bottom).zip(text.lines()) {
        for (col, field) in (selection.left..=Rect::ALL.right).zip(line.split('\t')) {
            let pos = Pos::new(row, col);
            cells::enter(sheet, pos, pos.into(), field)?;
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
                Pos::default().into(),
                &"\r\n".repeat(cells),
                None,
            )
        };
        assert_eq!(pasted(20_000).unwrap().cells(), 20_000);
        assert!(pasted(20_001).is_err());
    }
}
