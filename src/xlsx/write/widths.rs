//! How wide each column must be.

use crate::formula::Value;
use crate::sheet::{Fill, Role, Sheet};

/// A longer text in a grid is cut off by its neighbour, rather than widening the column.
const WIDEST_TEXT: usize = 40;

/// The most characters that a cell of the column shows.
#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    number: usize,
    text: usize,
    /// The width that the first worksheet gives it.
    pub(super) least: Option<usize>,
}

impl Column {
    pub(super) fn make_room(&mut self, fill: &Fill, value: &Value) {
        let pad = usize::from(fill.pad);
        match value {
            Value::Text(_) if matches!(fill.role, Role::Heading | Role::Note) => {}
            Value::Text(text) => {
                let width = unicode_width::UnicodeWidthStr::width(&**text);
                self.text = self.text.max(width.min(WIDEST_TEXT));
            }
            &Value::Number(n) if n >= 0.0 && n == (n as u64) as f64 => {
                let digits = (n as u64).max(1).ilog10() as usize + 1;
                self.number = self.number.max(digits).max(pad);
            }
            other => self.number = self.number.max(other.to_string().len()).max(pad),
        }
    }
}

pub(super) fn width(sheet: &Sheet, col: u16, needed: Column) -> Option<usize> {
    let shown = needed.number.max(needed.text);
    if let Some(least) = needed.least {
        // Only its labels do not wrap.
        return Some(least.max(if col == 0 {
            shown + 2
        } else {
            needed.number * 2
        }));
    }
    match sheet.widths.get(&col.into()).map(|&n| usize::from(n)) {
        // A number that does not fit shows as ####.
        Some(given) => Some(given.max(needed.number + 1)),
        // Room for bold type, and for a larger number after the inputs have changed.
        None => (shown > 0).then(|| shown.max(2) + 2),
    }
}
