//! Cells and ranges of a book: a place with its sheet.

use crate::formula::{Pos, Rect};

/// A cell of a book. Addresses sort in reading order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Address {
    pub(crate) sheet: usize,
    pub(crate) pos: Pos,
}

/// A range of a book.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Area {
    pub(crate) sheet: usize,
    pub(crate) rect: Rect,
}

impl Area {
    pub(crate) fn first(self) -> Address {
        self.at(self.rect.first())
    }

    /// The cell `pos` of the same sheet.
    pub(crate) fn at(self, pos: Pos) -> Address {
        let sheet = self.sheet;
        Address { sheet, pos }
    }

    pub(crate) fn contains(self, cell: Address) -> bool {
        self.sheet == cell.sheet && self.rect.contains(cell.pos)
    }
}

impl From<Address> for Area {
    fn from(Address { sheet, pos }: Address) -> Self {
        let rect = pos.into();
        Self { sheet, rect }
    }
}
