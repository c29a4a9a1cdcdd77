//! Sets of cells, for telling a cause from what follows from it.

use crate::explain::precedents;
use crate::sheet::{Address, Area, Book, Region, RegionIndex};

pub(super) struct CellSet(Vec<(Vec<Region>, RegionIndex)>);

impl CellSet {
    /// Each region comes with the number of its sheet.
    pub(super) fn new(book: &Book, regions: impl IntoIterator<Item = (usize, Region)>) -> Self {
        let mut sheets = vec![Vec::new(); book.sheets.len()];
        for (sheet, region) in regions {
            sheets[sheet].push(region);
        }
        let indexed = |regions: Vec<Region>| {
            let index = RegionIndex::new(regions.iter().copied().enumerate());
            (regions, index)
        };
        Self(sheets.into_iter().map(indexed).collect())
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.iter().all(|(regions, _)| regions.is_empty())
    }

    pub(super) fn meets(&self, Area { sheet, rect }: Area) -> bool {
        let (regions, index) = &self.0[sheet];
        index.near(rect).any(|id| regions[id].clip(rect).is_some())
    }

    /// Whether the formula in `cell` reads a cell of the set.
    pub(super) fn feeds(&self, book: &Book, cell: Address) -> bool {
        precedents(book, cell)
            .into_iter()
            .any(|area| self.meets(area))
    }
}
