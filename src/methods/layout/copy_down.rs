//! Copying a block of rows down the sheet, as a person would with the fill handle.
//!
//! The block is laid once. Then each of its rows becomes one fill that repeats with the block's
//! height, so a thousand copies take no more fills than one.

use super::{Cell, Cells, Detail, Grid};
use crate::formula::{Coord, Corner, Expr, Formula, MAX_ROWS, Reference, SheetRef};
use crate::methods::limits::Limit;
use crate::sheet::SheetName::Working;
use crate::sheet::{Content, Sheet};

/// The engine takes these cells one by one, and keeps them all. Each is reckoned as so many of an
/// ordinary fill, which puts the limit of work where its memory ends.
const WORK_OF_A_CELL: f64 = 4_000.0;

/// Where the copies of a block lie.
#[derive(Clone, Copy)]
pub(crate) struct Copies {
    height: u32,
    count: u32,
}

impl Copies {
    /// `cell` of the first block, in every copy.
    pub(crate) fn of(self, cell: Cell) -> Cells {
        Cells {
            period: self.height,
            ..cell.and_below(self.count)
        }
    }
}

impl Grid<'_> {
    /// Has `lay` make one block, which then stands `count` times. Its last `carried` rows must be
    /// laid like those just above it: each copy reads them from the copy before. It has no checks,
    /// and may open no stage.
    pub(crate) fn copy_down<T>(
        &mut self,
        count: u64,
        carried: u32,
        lay: impl FnOnce(&mut Self) -> T,
    ) -> (T, Copies) {
        let (top, work, fills) = (self.next_row(Working), self.work, self.fills);
        let empty = Sheet::new(&self.sheet(Working).name);
        let above = std::mem::replace(self.sheet(Working), empty);
        let laid = self.with_detail(Detail::Bare, lay);
        let block = std::mem::replace(self.sheet(Working), above);
        let height = (self.next_row(Working) - top).max(1);
        if count > u64::from(MAX_ROWS / 2 / height) {
            self.refuse(Limit::Cells);
        }
        let count = if self.problem.is_some() { 1 } else { count } as u32;
        self.reserve(Working, (count - 1) * height);
        self.work = work + (self.work - work) * f64::from(count) * WORK_OF_A_CELL;
        self.fills = fills;
        self.aside.repeat(top, height, count);

        let copies = Copies { height, count };
        for fill in block.fills() {
            let rect = fill.region.rect();
            for row in fill.region.rows() {
                let cells = copies.of(Cell::new(Working, row, rect.left));
                let content = match fill.formula() {
                    Some(formula) => Content::from(anchored(formula, row, top - carried)),
                    None => fill.content.clone(),
                };
                self.put(
                    cells.columns(rect.left, rect.width()),
                    content,
                    fill.role,
                    fill.pad,
                );
            }
        }
        (laid, copies)
    }
}

/// `formula` as it stands in `row`, with a `$` on each row before `moving`, and on no other.
fn anchored(formula: &Formula, row: u32, moving: u32) -> Formula {
    Formula::new(formula.expr().rewrite(&mut |part| {
        let Expr::Ref(reference) = part else {
            return None;
        };
        let anchor = |corner: Corner| {
            let target = corner.row.index(row, 0) as u32;
            let row = match reference.sheet == SheetRef::Own && target >= moving {
                true => Coord::Relative(target as i32 - row as i32),
                false => Coord::Absolute(target),
            };
            Corner { row, ..corner }
        };
        Some(Expr::Ref(Reference {
            sheet: reference.sheet.clone(),
            first: anchor(reference.first),
            last: reference.last.map(anchor),
        }))
    }))
}
