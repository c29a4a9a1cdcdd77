//! Reads a sheet's computed values from top to bottom, many rows at a time.

use crate::engine::Values;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Area, Content};

/// About 6 MB of values.
const HELD_CELLS: u32 = 1 << 18;

pub(crate) struct ValueReader<'a> {
    values: &'a Values,
    sheet: usize,
    held: Rect,
    cells: Vec<Value>,
}

impl<'a> ValueReader<'a> {
    pub(crate) fn new(values: &'a Values, sheet: usize) -> Self {
        Self {
            values,
            sheet,
            held: Pos::default().into(),
            cells: Vec::new(),
        }
    }

    /// It is quick if the cells hold formulas and are asked for in reading order.
    pub(crate) fn get(&mut self, pos: Pos) -> &Value {
        if self.cells.is_empty() || !self.held.contains(pos) {
            self.load(pos);
        }
        let Rect { top, left, .. } = self.held;
        &self.cells[((pos.row - top) * self.held.width() + pos.col - left) as usize]
    }

    fn load(&mut self, pos: Pos) {
        let cells = &self.values.book().sheets[self.sheet];
        let right = cells.extent().map_or(0, |all| all.right).max(pos.col);
        let last = Pos::new(pos.row + HELD_CELLS / (right + 1), right);
        let rows = Rect::new(Pos::new(pos.row, 0), last);
        // Only as far as the formulas reach, since a sheet may be nearly empty.
        let computed = cells
            .fills_in(rows)
            .filter(|fill| !matches!(fill.content, Content::Value(_)))
            .filter_map(|fill| Some(fill.region.clip(rows)?.rect()));
        self.held = computed.fold(pos.into(), Rect::union);
        let (sheet, rect) = (self.sheet, self.held);
        self.cells = self.values.window(Area { sheet, rect });
    }
}
