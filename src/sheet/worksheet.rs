//! One worksheet: fills that never overlap, and its stages.

use std::collections::BTreeMap;

use super::{Bookkeeping, Content, Fill, Region, RegionIndex, Role};
use crate::formula::{Pos, Rect, Value};
use crate::words::Message;

/// A labelled run of rows: one step of a compound computation.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stage {
    pub(crate) label: Message,
    pub(crate) top: u32,
    pub(crate) bottom: u32,
}

/// One worksheet. Its fills never overlap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Sheet {
    pub(crate) name: String,
    /// What a lesson calls the sheet, where `name` is a translation of that.
    pub(crate) untranslated_name: Option<String>,
    pub(crate) stages: Vec<Stage>,
    pub(crate) bookkeeping: Bookkeeping,
    /// The first cell that scrolls: the rows above it and the columns to its left stay put.
    pub(crate) frozen: Pos,
    /// Column widths in characters, where they should not follow from the digits shown.
    pub(crate) widths: BTreeMap<u32, u16>,
    pub(crate) hidden: bool,
    /// A removed fill leaves a gap, so that the numbers in `index` hold.
    fills: Vec<Option<Fill>>,
    index: RegionIndex,
}

impl Sheet {
    pub(crate) fn new(name: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            ..Self::default()
        }
    }

    /// A sheet of many fills at once, which must not overlap.
    pub(crate) fn of_fills(name: impl Into<String>, fills: Vec<Fill>) -> Self {
        Self {
            index: RegionIndex::new(fills.iter().map(|fill| fill.region).enumerate()),
            fills: fills.into_iter().map(Some).collect(),
            ..Self::new(name)
        }
    }

    /// Puts `fills`, which must not overlap, in place of all the sheet's own.
    pub(crate) fn replace_fills(&mut self, fills: Vec<Fill>) {
        let Self { fills, index, .. } = Self::of_fills("", fills);
        (self.fills, self.index) = (fills, index);
    }

    /// Lays `fill` over whatever was there. A blank with no role only clears.
    pub(crate) fn put(&mut self, fill: Fill) {
        self.clear(fill.region);
        if fill.content != Content::Value(Value::Blank) || fill.role != Role::Plain {
            self.add(fill);
        }
    }

    /// Adds `fills`, which must overlap neither each other nor any of the sheet's own.
    pub(crate) fn add_all(&mut self, fills: Vec<Fill>) {
        // To index all anew takes a tenth of the time, for each fill, that it takes to add one.
        if fills.len() * 8 < self.fills.len() {
            return fills.into_iter().for_each(|fill| self.add(fill));
        }
        let own = std::mem::take(&mut self.fills).into_iter().flatten();
        self.replace_fills(own.chain(fills).collect());
    }

    pub(crate) fn clear(&mut self, region: Region) {
        let near: Vec<usize> = self.index.near_region(region).collect();
        for id in near {
            let hit = |fill: &mut Fill| fill.region.intersection(region).is_some();
            if let Some(fill) = self.fills[id].take_if(hit) {
                self.index.remove(id, fill.region);
                for part in fill.region.without(region) {
                    self.add(fill.over(part));
                }
            }
        }
    }

    fn add(&mut self, fill: Fill) {
        self.index.insert(self.fills.len(), fill.region);
        self.fills.push(Some(fill));
    }

    /// All fills, in the order in which they were laid.
    pub(crate) fn fills(&self) -> impl Iterator<Item = &Fill> {
        self.fills.iter().flatten()
    }

    /// The fills that have a cell in `rect`, in no set order.
    pub(crate) fn fills_in(&self, rect: Rect) -> impl Iterator<Item = &Fill> {
        let near = self.index.near(rect).flat_map(|id| &self.fills[id]);
        near.filter(move |fill| fill.region.clip(rect).is_some())
    }

    /// What `region` holds, in reading order: each fill cut to it, and blanks where it has none.
    pub(crate) fn parts(&self, region: Region) -> Vec<Fill> {
        let cut = |fill: &Fill| Some(fill.over(fill.region.intersection(region)?));
        let mut parts: Vec<Fill> = self.fills_in(region.rect()).filter_map(cut).collect();
        if parts.iter().map(|part| part.region.cells()).sum::<u64>() < region.cells() {
            let mut rest = Self::of_fills("", vec![Fill::new(region, Value::Blank, Role::Plain)]);
            parts.iter().for_each(|part| rest.clear(part.region));
            parts.extend(rest.fills().cloned());
        }
        parts.sort_by_key(|part| part.region.rect().first());
        parts
    }

    pub(crate) fn fill_at(&self, pos: Pos) -> Option<&Fill> {
        self.fills_in(pos.into()).next()
    }

    /// From A1 to the last row and column in use; `None` for an empty sheet.
    pub(crate) fn extent(&self) -> Option<Rect> {
        Some(Rect::new(Pos::default(), self.index.extent()?.last()))
    }

    /// How many cells hold a formula.
    pub(crate) fn formulas(&self) -> u64 {
        let computed = self
            .fills()
            .filter(|fill| !matches!(fill.content, Content::Value(_)));
        computed.fold(0, |sum, fill| sum.saturating_add(fill.region.cells()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_later_fill_wins_and_leaves_the_rest() {
        let mut sheet = Sheet::new("Working");
        let region = Region::new(Rect::parse("B2:F20").unwrap(), 2);
        sheet.put(Fill::new(region, 1.0, Role::Digit));
        sheet.put(Fill::new(Pos::parse("D6").unwrap(), 2.0, Role::Input));
        let role = |cell| sheet.fill_at(Pos::parse(cell).unwrap()).map(|f| f.role);
        assert_eq!(role("D6"), Some(Role::Input));
        assert_eq!(role("E6"), Some(Role::Digit));
        assert_eq!(role("D7"), None);
        assert_eq!(sheet.fills().map(|f| f.region.cells()).sum::<u64>(), 50);
        assert_eq!(sheet.extent(), Rect::parse("A1:F20"));
    }

    #[test]
    fn a_long_typed_number_keeps_every_digit() {
        let typed = |text| Content::typed(text, Pos::default()).unwrap();
        assert_eq!(typed("25"), 25.0.into());
        assert_eq!(typed("1234567890123456789"), "1234567890123456789".into());
        assert_eq!(typed("'007"), "007".into());
    }
}
