//! A book's sum on paper, with the numbers that its cells now hold.

use crate::engine::Values;
use crate::formula::{Pos, Value};
use crate::sheet::{Area, Drawing, Page};

pub(crate) struct Worked {
    pub(crate) page: Page,
    /// Of the page's area, row by row.
    cells: Vec<Value>,
    trials: Vec<Value>,
}

impl Worked {
    /// `None` unless the book is a sum on paper.
    pub(crate) fn of(values: &Values) -> Option<Self> {
        let book = values.book();
        let (page, sheet) = (book.page.clone()?, book.working);
        let rect = page.area;
        let cells = values.window(Area { sheet, rect });
        let trials = (book.named(Page::TRIALS)).filter(|area| area.rect.cells() <= rect.cells());
        let trials = trials.map_or(Vec::new(), |area| values.window(area));
        Some(Self {
            page,
            cells,
            trials,
        })
    }

    pub(crate) fn value(&self, pos: Pos) -> Value {
        let area = self.page.area;
        let index = || (pos.row - area.top) * area.width() + pos.col - area.left;
        let index = area.contains(pos).then(index);
        index.map_or(Value::Blank, |index| self.cells[index as usize].clone())
    }

    /// What was tried first for a quotient's digit, counted from 0 on the left.
    pub(super) fn trial(&self, step: usize) -> Option<u64> {
        Some(self.trials.get(step)?.as_number()? as u64)
    }

    pub(crate) fn drawing(&self) -> Drawing {
        self.page.draw(|pos| self.value(pos))
    }
}
