//! How many characters wide each column is. Only columns that come into view are measured.

use std::cell::RefCell;
use std::collections::HashMap;

use unicode_width::UnicodeWidthStr;

use crate::engine::Values;
use crate::formula::{Pos, Rect, Value, column_name};
use crate::sheet::{Address, Content, Fill, Role};

const EMPTY: usize = 8;
pub(super) const WIDEST_LABEL: usize = 30;
const WIDEST_TEXT: usize = 22;
const WIDEST_FORMULA: usize = 46;
/// Of a column's fills, only so many are looked at. A number in another one widens it when seen.
const SAMPLED_FILLS: usize = 48;

#[derive(Default)]
pub(super) struct Widths(RefCell<HashMap<(usize, u32, bool), usize>>);

impl Widths {
    pub(super) fn get(&self, values: &Values, sheet: usize, col: u32, formulas: bool) -> usize {
        let mut known = self.0.borrow_mut();
        *known
            .entry((sheet, col, formulas))
            .or_insert_with(|| measure(values, sheet, col, formulas))
    }

    /// A number is never cut short: its column grows. Says whether it had to.
    pub(super) fn widen(&self, sheet: usize, col: u32, formulas: bool, to: usize) -> bool {
        let mut known = self.0.borrow_mut();
        let width = known.entry((sheet, col, formulas)).or_default();
        let to = to.min(WIDEST_FORMULA).max(*width);
        std::mem::replace(width, to) < to
    }
}

fn measure(values: &Values, index: usize, col: u32, formulas: bool) -> usize {
    let sheet = &values.book().sheets[index];
    let column = Rect {
        left: col,
        right: col,
        ..Rect::ALL
    };
    let need = |fill: &Fill| {
        let last = fill.region.row_count() - 1;
        let cells = [0, last / 2, last].map(|row| Pos::new(fill.region.row(row), col));
        if formulas && !matches!(fill.content, Content::Value(_)) {
            return fill.content.print(cells[2]).len().min(WIDEST_FORMULA);
        }
        let width = |pos: Pos| match values.peek(Address { sheet: index, pos }) {
            Value::Text(_) if matches!(fill.role, Role::Heading | Role::Note) => 0,
            Value::Text(_)
                if sheet.fill_at(Pos::new(pos.row, col + 1)).is_none()
                    && col >= sheet.frozen.col =>
            {
                0
            }
            // Words are set in a narrower face than digits.
            Value::Text(text) => (text.width() * 9).div_ceil(10).min(WIDEST_TEXT),
            value => fill.display(&value).len(),
        };
        cells.into_iter().map(width).max().unwrap_or(0)
    };
    // Folded rows widen a column only once they are seen.
    let is_seen = |fill: &&Fill| !sheet.bookkeeping.contains(fill.region.rect().top);
    let fills = sheet.fills_in(column).take(SAMPLED_FILLS);
    let is_gap = sheet.frozen.col > 0 && sheet.extent().is_some_and(|used| col < used.right);
    let needed = fills
        .filter(is_seen)
        .map(need)
        .max()
        .or(is_gap.then_some(0));
    let set = sheet
        .widths
        .get(&col)
        .filter(|_| col >= sheet.frozen.col)
        .map_or(0, |&width| usize::from(width) * 9 / 10);
    needed
        .unwrap_or(EMPTY)
        .max(set)
        .max(column_name(col).len())
        .max(3)
}
