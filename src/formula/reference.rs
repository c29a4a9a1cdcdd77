//! References to cells and ranges.

use std::sync::Arc;

use super::{MAX_COLUMNS, MAX_ROWS, Pos, Rect};

/// The row or the column of a reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Coord {
    /// An offset from the cell that holds the formula.
    Relative(i32),
    /// An index from 0, written with `$`.
    Absolute(u32),
    /// Left out: the rows of `A:C`, or the columns of `1:3`.
    Whole,
}

impl Coord {
    /// The index seen from `own`, which may lie off the grid; `whole` stands in for `Whole`.
    #[inline]
    pub(crate) fn index(self, own: u32, whole: u32) -> i64 {
        match self {
            Self::Relative(offset) => i64::from(own) + i64::from(offset),
            Self::Absolute(index) => index.into(),
            Self::Whole => whole.into(),
        }
    }

    /// With a `$`, so that it means everywhere what it means from `own`.
    pub(crate) fn pinned(self, own: u32) -> Self {
        match self {
            Self::Relative(_) => Self::Absolute(self.index(own, 0) as u32),
            fixed => fixed,
        }
    }

    pub(crate) fn is_relative(self) -> bool {
        matches!(self, Self::Relative(_))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Corner {
    pub(crate) row: Coord,
    pub(crate) col: Coord,
}

impl Corner {
    #[inline]
    fn at(self, own: Pos, whole: Pos) -> Option<Pos> {
        let row = u32::try_from(self.row.index(own.row, whole.row)).ok()?;
        let col = u32::try_from(self.col.index(own.col, whole.col)).ok()?;
        (row < MAX_ROWS && col < MAX_COLUMNS).then_some(Pos::new(row, col))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum SheetRef {
    /// The sheet that holds the formula.
    Own,
    Named(Arc<str>),
    /// A name that the engine has looked up; the parser never gives this.
    Index(usize),
}

/// A cell, or a range if it has a `last` corner.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Reference {
    pub(crate) sheet: SheetRef,
    pub(crate) first: Corner,
    pub(crate) last: Option<Corner>,
}

impl Reference {
    /// One cell.
    pub(crate) fn to(sheet: SheetRef, row: Coord, col: Coord) -> Self {
        let (first, last) = (Corner { row, col }, None);
        Self { sheet, first, last }
    }

    /// The sheet meant from the sheet `own`, once the engine has looked up its name.
    #[inline]
    pub(crate) fn sheet_from(&self, own: usize) -> usize {
        match self.sheet {
            SheetRef::Index(sheet) => sheet,
            SheetRef::Own | SheetRef::Named(_) => own,
        }
    }

    /// `$A$1`, or `$A$1:$B$2`.
    pub(crate) fn absolute(sheet: SheetRef, rect: Rect) -> Self {
        let corner = |pos: Pos| Corner {
            row: Coord::Absolute(pos.row),
            col: Coord::Absolute(pos.col),
        };
        Self {
            sheet,
            first: corner(rect.first()),
            last: (rect.cells() > 1).then(|| corner(rect.last())),
        }
    }

    /// The cells meant when the formula stands at `own`; `None` if they lie off the grid.
    #[inline]
    pub(crate) fn rect(&self, own: Pos) -> Option<Rect> {
        let first = self.first.at(own, Rect::ALL.first())?;
        match self.last {
            None => Some(first.into()),
            Some(last) => Some(Rect::new(first, last.at(own, Rect::ALL.last())?)),
        }
    }

    /// The same reference with `change` made to each row and to each column. It is given the
    /// coordinate, and the `first` or `last` position's own to go with it.
    pub(crate) fn mapped(&self, [first, last]: [Pos; 2], change: fn(Coord, u32) -> Coord) -> Self {
        let corner = |corner: Corner, pos: Pos| Corner {
            row: change(corner.row, pos.row),
            col: change(corner.col, pos.col),
        };
        Self {
            sheet: self.sheet.clone(),
            first: corner(self.first, first),
            last: self.last.map(|own| corner(own, last)),
        }
    }

    /// The first corner alone.
    #[inline(always)]
    pub(crate) fn cell(&self, own: Pos) -> Option<Pos> {
        self.first.at(own, Rect::ALL.first())
    }

    /// Both corners; for a single cell, that cell twice.
    pub(crate) fn corners(&self) -> [Corner; 2] {
        [self.first, self.last.unwrap_or(self.first)]
    }
}
