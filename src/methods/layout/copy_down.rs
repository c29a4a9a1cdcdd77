//! Copying a block of rows down the sheet, as a person would with the fill handle.
//!
//! The block is laid once. Then each of its rows becomes one fill that repeats with the block's
//! height, so a thousand copies take no more fills than one. What `status` requires of the block
//! stands in its last row, where each copy passes on the first trouble found above it.

use super::grid::Copying;
use super::status::first_trouble;
use super::{Cell, Cells, Grid, Number, SIDE};
use crate::formula::{Coord, Corner, Expr, Formula, MAX_ROWS, Reference, SheetRef};
use crate::methods::limits::Limit;
use crate::sheet::SheetName::Working;
use crate::sheet::{Content, Fill, Role, Sheet, Status};
use crate::words::{Message, message};

/// The engine takes these cells a short row at a time. Each is reckoned as so many of a large fill.
const WORK_OF_A_CELL: f64 = 10.0;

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

    /// A fill for each row of `fill`, over all the copies. Rows from `moving` on move with them.
    fn rows_of(self, fill: &Fill, moving: u32) -> impl Iterator<Item = Fill> {
        let rect = fill.region.rect();
        fill.region.rows().map(move |row| {
            let cells = self.of(Cell::new(Working, row, rect.left));
            let content = match fill.formula() {
                Some(formula) => Content::from(anchored(formula, row, moving)),
                None => fill.content.clone(),
            };
            Fill::new(
                cells.columns(rect.left, rect.width()).region(),
                content,
                fill.role,
            )
            .padded(fill.pad)
        })
    }

    /// `number` of the first block, in the last copy. A sign must stand in the block too.
    pub(crate) fn last(self, number: Number) -> Number {
        Number {
            first: self.of(number.first).bottom(),
            sign: number.sign.map(|sign| self.of(sign).bottom()),
            ..number
        }
    }
}

impl Grid<'_> {
    /// Has `lay` make one block, which then stands `count` times. Its last `carried` rows must be
    /// laid like those just above it: each copy reads them from the copy before.
    pub(crate) fn copy_down<T>(
        &mut self,
        count: u64,
        carried: u32,
        lay: impl FnOnce(&mut Self) -> T,
    ) -> (T, Copies) {
        let checks = self.aside(|grid| grid.reserve(Working, 1));
        let (top, work, fills) = (self.next_row(Working), self.work, self.fills);
        let empty = Sheet::new(&self.sheet(Working).name);
        let above = std::mem::replace(self.sheet(Working), empty);
        self.copying = Some(Copying {
            rows_down: checks.in_column(SIDE),
            verdicts: Vec::new(),
        });
        let laid = lay(self);
        let verdicts = self
            .copying
            .take()
            .map_or_else(Vec::new, |own| own.verdicts);
        let passed_on = self.pass_troubles_on(checks, &verdicts);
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
        let copied = block
            .fills()
            .flat_map(|fill| copies.rows_of(fill, checks.row - carried));
        self.put_all(Working, copied.collect());
        if !verdicts.is_empty() {
            self.text(checks, message!(row_checks_so_far), Role::Label);
            self.fill(checks.in_column(SIDE), 0, Role::Plain);
            let none = Cells::from(checks).columns(passed_on.col, verdicts.len() as u32);
            self.text(none, Message::verbatim(Status::OK), Role::Check);
        }
        for (right, (_, trouble)) in (0..).zip(verdicts) {
            self.require_ok(
                &copies.of(passed_on.right(right)).bottom().to_string(),
                trouble,
            );
        }
        (laid, copies)
    }

    /// Ends a block with a row like `above`, with a cell for each of `verdicts`. Gives the first.
    fn pass_troubles_on(&mut self, above: Cell, verdicts: &[(String, String)]) -> Cell {
        if verdicts.is_empty() {
            return self.aside(|grid| grid.reserve(Working, 1));
        }
        let row = self.aside(|grid| grid.row(message!(row_checks_so_far), verdicts.len() as u32));
        let rows_down = format!("{}+{}", above.in_column(SIDE), row.first.row - above.row);
        self.fill(row.column(SIDE), rows_down, Role::Plain);
        for (col, (verdict, _)) in (row.first.col..).zip(verdicts) {
            self.fill(
                row.column(col),
                first_trouble(above.in_column(col), verdict),
                Role::Check,
            );
        }
        row.first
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
