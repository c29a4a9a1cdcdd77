//! Cell references, to be written into formulas with `format!`.

use std::fmt;

use crate::formula::{Pos, Rect, column_name};
use crate::sheet::Region;
use crate::sheet::SheetName::{self, Answer, Checks, Paper, Reading, Working, Writing};

/// The column of row labels.
pub(crate) const LABEL: u32 = 0;
/// The column for a row's own value.
pub(crate) const SIDE: u32 = 1;
/// The column for a second value, or for the zero at a row's left edge.
pub(crate) const SPARE: u32 = 2;

/// The sheets of a planned book, in their order.
pub(super) const SHEETS: [SheetName; 6] = [Answer, Working, Reading, Checks, Writing, Paper];
/// Stands before a sheet's number in a printed cell. No text of a formula holds it.
pub(super) const SHEET_MARK: char = '\u{1}';

pub(super) fn sheet_number(sheet: SheetName) -> usize {
    SHEETS.iter().take_while(|&&other| other != sheet).count()
}

/// Prints with its sheet's number. When the formula is laid that becomes the sheet's name in the
/// book's language, or nothing on that same sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cell {
    pub(super) sheet: SheetName,
    pub(crate) row: u32,
    pub(crate) col: u32,
    row_fixed: bool,
    col_fixed: bool,
}

impl Cell {
    pub(crate) fn new(sheet: SheetName, row: u32, col: u32) -> Self {
        Self {
            sheet,
            row,
            col,
            row_fixed: false,
            col_fixed: false,
        }
    }

    pub(crate) fn pos(self) -> Pos {
        Pos::new(self.row, self.col)
    }

    pub(crate) fn up(self, rows: u32) -> Self {
        let row = self.row - rows;
        Self { row, ..self }
    }

    pub(crate) fn down(self, rows: u32) -> Self {
        let row = self.row + rows;
        Self { row, ..self }
    }

    pub(crate) fn left(self, columns: u32) -> Self {
        self.in_column(self.col - columns)
    }

    pub(crate) fn right(self, columns: u32) -> Self {
        self.in_column(self.col + columns)
    }

    pub(crate) fn in_column(self, col: u32) -> Self {
        Self { col, ..self }
    }

    /// `$B5`: one value for a whole row.
    pub(crate) fn per_row(mut self) -> Self {
        self.col_fixed = true;
        self
    }

    /// `C$3`: one value for a whole column.
    pub(crate) fn per_column(mut self) -> Self {
        self.row_fixed = true;
        self
    }

    /// `$B$3`.
    pub(crate) fn fixed(self) -> Self {
        self.per_row().per_column()
    }

    /// `rows` cells of its column, from here down.
    pub(crate) fn and_below(self, rows: u32) -> Cells {
        Cells {
            first: self,
            width: 1,
            period: 1,
            repeats: rows,
        }
    }

    /// The range from here to `last`.
    pub(crate) fn to(self, last: Self) -> String {
        format!("{self}:{}", last.address())
    }

    fn address(self) -> String {
        let dollar = |fixed| if fixed { "$" } else { "" };
        let (col, row) = (dollar(self.col_fixed), dollar(self.row_fixed));
        format!("{col}{}{row}{}", column_name(self.col), self.row + 1)
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sheet, address) = (sheet_number(self.sheet), self.address());
        write!(f, "{SHEET_MARK}{sheet}{address}")
    }
}

/// Where a fill goes: `width` cells from `first`, in `repeats` rows that are `period` apart.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cells {
    pub(crate) first: Cell,
    pub(crate) width: u32,
    pub(crate) period: u32,
    pub(crate) repeats: u32,
}

impl From<Cell> for Cells {
    fn from(first: Cell) -> Self {
        first.and_below(1)
    }
}

impl Cells {
    /// The same rows, `width` cells from the column `col`.
    pub(crate) fn columns(mut self, col: u32, width: u32) -> Self {
        (self.first.col, self.width) = (col, width);
        self
    }

    /// The same rows, in the column `col` alone.
    pub(crate) fn column(self, col: u32) -> Self {
        self.columns(col, 1)
    }

    /// `$B5`: the first row's own value.
    pub(crate) fn side(self) -> Cell {
        self.first.in_column(SIDE).per_row()
    }

    pub(crate) fn left_edge(self) -> Self {
        self.column(self.first.col - 1)
    }

    pub(crate) fn right_edge(self) -> Self {
        self.column(self.first.col + self.width)
    }

    /// The same pattern `rows` further down: the next line of a block.
    pub(crate) fn down(self, rows: u32) -> Self {
        let first = self.first.down(rows);
        Self { first, ..self }
    }

    /// Only the first `repeats` rows.
    pub(crate) fn take(self, repeats: u32) -> Self {
        let repeats = self.repeats.min(repeats);
        Self { repeats, ..self }
    }

    /// Without the first `repeats` rows.
    pub(crate) fn skip(self, repeats: u32) -> Self {
        let left = self.repeats.saturating_sub(repeats);
        self.down(repeats * self.period).take(left)
    }

    /// The leftmost cell of the last row.
    pub(crate) fn bottom(self) -> Cell {
        let rows = self.repeats.saturating_sub(1) * self.period;
        self.first.down(rows)
    }

    pub(super) fn region(self) -> Region {
        let last = self.bottom().right(self.width - 1);
        Region::new(Rect::new(self.first.pos(), last.pos()), self.period)
    }

    /// The first column from top to bottom, as a fixed range.
    pub(crate) fn range(self) -> String {
        self.first.fixed().to(self.bottom().fixed())
    }

    /// A formula for the cell of the first column that comes after `skipped` others.
    pub(crate) fn after(self, skipped: impl fmt::Display) -> String {
        match self.period {
            1 => format!("INDEX({},{skipped}+1)", self.range()),
            period => format!("INDEX({},({skipped})*{period}+1)", self.range()),
        }
    }

    /// The rightmost cell of the first row.
    pub(crate) fn end(self) -> Cell {
        self.first.right(self.width - 1)
    }
}
