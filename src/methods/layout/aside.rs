//! Which rows of the working are bookkeeping, and what an input's row is called.

use super::{Cell, Grid, Number};
use crate::expr::Input;
use crate::sheet::SheetName::Working;
use crate::sheet::{Bookkeeping, Stage};
use crate::words::{Message, message};

#[derive(Default)]
pub(super) struct Aside {
    pub(super) rows: Bookkeeping,
    /// The rows now being laid are bookkeeping.
    is_on: bool,
    /// Each input's row, from the top, and whether it was typed with a minus sign.
    pub(super) inputs: Vec<(u32, bool)>,
}

impl Aside {
    fn typed_negative(&self, cell: Cell) -> Option<bool> {
        let index = self.inputs.binary_search_by_key(&cell.row, |own| own.0);
        let index = index.ok().filter(|_| cell.sheet == Working)?;
        Some(self.inputs[index].1)
    }

    /// A stage of nothing but bookkeeping folds away with its heading, and the gap above that.
    pub(super) fn take_in_heading(&mut self, stage: &Stage) {
        let run = self.rows.run_at(stage.top + 1);
        if run.is_some_and(|(_, bottom)| bottom >= stage.bottom) {
            self.rows.add((stage.top.max(2) - 1, stage.top));
        }
    }

    /// Marks `count` − 1 copies of the block that starts in the row `top`, like that block.
    pub(super) fn repeat(&mut self, top: u32, height: u32, count: u32) {
        let runs = self.rows.runs().iter().filter(|run| run.1 >= top);
        let runs = Vec::from_iter(runs.map(|run| (run.0.max(top), run.1)));
        for down in (1..count).map(|copy| copy * height) {
            (runs.iter()).for_each(|run| self.rows.add((run.0 + down, run.1 + down)));
        }
    }
}

impl Grid<'_> {
    /// The rows that `lay` makes are bookkeeping: they fold away, and no quiz asks about them.
    pub(crate) fn aside<T>(&mut self, lay: impl FnOnce(&mut Self) -> T) -> T {
        self.aside_if(true, lay)
    }

    pub(crate) fn aside_if<T>(&mut self, is_aside: bool, lay: impl FnOnce(&mut Self) -> T) -> T {
        let (top, outer) = (self.next_row(Working), self.aside.is_on);
        self.aside.is_on |= is_aside;
        let laid = lay(self);
        self.aside.is_on = outer;
        if is_aside {
            self.aside.rows.add((top, self.next_row(Working) - 1));
        }
        laid
    }

    /// Takes the row of a result back out of the bookkeeping that made it.
    pub(crate) fn in_sight(&mut self, number: Number) -> Number {
        self.aside.rows.remove(number.first.row);
        number
    }

    /// The row that reads an input is bookkeeping once another row shows the same number.
    pub(crate) fn shown_again(&mut self, number: Number) {
        if !self.aside.is_on && self.aside.typed_negative(number.first).is_some() {
            self.aside.rows.add((number.first.row, number.first.row));
        }
    }

    /// Whether `a` and `b` have the signs of inputs that were typed with like signs.
    pub(crate) fn typed_alike(&self, a: Number, b: Number) -> bool {
        let negative =
            |own: Number| (own.sign).map_or(Some(false), |sign| self.aside.typed_negative(sign));
        negative(a).is_some() && negative(a) == negative(b)
    }

    pub(crate) fn input_label(&self, input: &Input) -> Message {
        match self.binding.inputs.len() {
            _ if input.is_named() => Message::verbatim(&input.name),
            1 => message!(row_only_input),
            _ => message!(row_input, number = input.index + 1),
        }
    }
}
