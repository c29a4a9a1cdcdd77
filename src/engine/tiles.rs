//! A book's fills as the engine sees them: with names looked up, and numbered across all sheets.

use std::collections::HashMap;

use super::names::{bound, last_cell};
use crate::formula::{Coord, Expr, Function, Rect, Reference, Value};
use crate::sheet::{Address, Book, Content, Region, RegionIndex};

/// From this period up, a fill is taken for one row of a whole stage that was copied down.
const STAGE_PERIOD: u32 = 13;

/// Whether rows that repeat with this period are those of a copied stage. Such a stage has no
/// diagonals, and its rows differ in width.
pub(super) fn is_stage(period: u32) -> bool {
    period >= STAGE_PERIOD
}

/// A fill, or some of its cells.
#[derive(Clone, Debug)]
pub(super) struct Tile {
    pub(super) sheet: usize,
    pub(super) region: Region,
    pub(super) content: Content,
    /// Whether it is none of the book's, but holds totals that were moved out of a formula.
    pub(super) hidden: bool,
}

impl Tile {
    pub(super) fn of_book(book: &Book) -> Vec<Self> {
        // Fills that share a formula still do, since results are remembered by its address.
        let (mut tiles, mut formulas, last) = (Vec::new(), HashMap::new(), last_cell(book));
        for (sheet, fills) in book.sheets.iter().enumerate() {
            for fill in fills.fills() {
                let content = match &fill.content {
                    Content::Value(Value::Blank) => continue,
                    Content::Formula(formula) => {
                        let known = formulas.entry(std::ptr::from_ref(formula.expr()));
                        let formula = known.or_insert_with(|| bound(formula, book, last));
                        formula.clone().into()
                    }
                    other => other.clone(),
                };
                tiles.push(Self {
                    sheet,
                    region: fill.region,
                    content,
                    hidden: false,
                });
            }
        }
        tiles
    }

    pub(super) fn expr(&self) -> Option<&Expr> {
        match &self.content {
            Content::Formula(formula) => Some(formula.expr()),
            _ => None,
        }
    }

    /// What every cell holds, unless there is a formula to evaluate.
    #[inline]
    pub(super) fn constant(&self) -> Option<&Value> {
        match &self.content {
            Content::Value(value) | Content::Stored { value, .. } => Some(value),
            Content::Formula(_) => None,
        }
    }

    pub(super) fn first(&self) -> Address {
        let (sheet, pos) = (self.sheet, self.region.rect().first());
        Address { sheet, pos }
    }

    pub(super) fn over(&self, region: Region) -> Self {
        Self {
            region,
            ..self.clone()
        }
    }

    /// Every cell that the tile's formula may read, in a book of so many sheets.
    pub(super) fn footprints(&self, sheets: usize) -> Vec<Footprint> {
        let mut found = Vec::new();
        self.expr()
            .inspect(|expr| self.trace(expr, sheets, &mut found));
        found
    }

    fn trace(&self, expr: &Expr, sheets: usize, found: &mut Vec<Footprint>) {
        use Function::*;
        let anywhere = |sheet| Footprint {
            sheet,
            region: Rect::ALL.into(),
            rows: None,
        };
        // Where a range is worked out, only its sheet is known beforehand, and that not always.
        let moved = |range: &Expr, stretched: bool, found: &mut Vec<Footprint>| match range.bare() {
            Expr::Ref(range) if stretched => found.extend(self.footprint(range, true)),
            other => other.walk(&mut |node| match node {
                Expr::Ref(range) => found.push(anywhere(range.sheet_from(self.sheet))),
                Expr::Local(_) => found.extend((0..sheets).map(anywhere)),
                _ => {}
            }),
        };
        expr.descend(&mut |node| {
            match node {
                Expr::Ref(reference) => found.extend(self.footprint(reference, false)),
                // `ROW(INDIRECT("1:9"))` reads none of those rows.
                Expr::Call(Row | Column | Rows | Columns, args) => {
                    if let [Expr::Call(Indirect | Offset, args)] = &args[..] {
                        args.iter().for_each(|arg| self.trace(arg, sheets, found));
                        return false;
                    }
                }
                Expr::Call(Indirect, _) => found.extend((0..sheets).map(anywhere)),
                Expr::Call(Offset, args) => moved(&args[0], false, found),
                Expr::Call(Span, args) => args.iter().for_each(|end| moved(end, false, found)),
                // SUMIF stretches the range that it adds to the size of the one that it tests.
                Expr::Call(SumIf, args) if args.len() == 3 && !self.alike(args) => {
                    moved(&args[2], true, found);
                }
                _ => {}
            }
            true
        });
    }

    /// Whether the two ranges of a SUMIF have one size, in every cell of the tile.
    pub(super) fn alike(&self, args: &[Expr]) -> bool {
        let (Expr::Ref(tested), Expr::Ref(added)) = (args[0].bare(), args[2].bare()) else {
            return false;
        };
        let size = |range: &Reference, at| range.rect(at).map(|r| (r.height(), r.width()));
        let same = |at| size(tested, at).is_some() && size(tested, at) == size(added, at);
        let moving = |range: &Reference| {
            let [first, last] = range.corners();
            let rows = first.row.is_relative() != last.row.is_relative();
            (rows, first.col.is_relative() != last.col.is_relative())
        };
        let rect = self.region.rect();
        same(rect.first()) && same(rect.last()) && moving(tested) == moving(added)
    }

    /// With `to_the_end`, also all the cells below and to the right.
    fn footprint(&self, reference: &Reference, to_the_end: bool) -> Option<Footprint> {
        let (own, [first, last]) = (self.region.rect(), reference.corners());
        let span = |a: Coord, b: Coord, (from, to): (u32, u32), end: u32| {
            let low = a.index(from, 0).min(b.index(from, end));
            let high = a.index(to, 0).max(b.index(to, end));
            let high = if to_the_end { i64::MAX } else { high };
            (low, high.min(end.into()))
        };
        let (top, bottom) = span(first.row, last.row, (own.top, own.bottom), Rect::ALL.bottom);
        let (left, right) = span(first.col, last.col, (own.left, own.right), Rect::ALL.right);
        let rows = match (first.row, last.row) {
            (Coord::Relative(a), Coord::Relative(b)) if !to_the_end => Some((a.min(b), a.max(b))),
            _ => None,
        };
        let period = rows
            .filter(|(a, b)| a == b)
            .map_or(1, |_| self.region.period());
        let rect = Rect {
            top: top.max(top.rem_euclid(period.into())) as u32,
            left: left.max(0) as u32,
            bottom: u32::try_from(bottom).ok()?,
            right: u32::try_from(right).ok()?,
        };
        (rect.top <= rect.bottom && rect.left <= rect.right).then(|| Footprint {
            sheet: reference.sheet_from(self.sheet),
            region: Region::new(rect, period),
            rows,
        })
    }
}

/// The cells that one reference reads, from all the cells of a tile.
pub(super) struct Footprint {
    pub(super) sheet: usize,
    pub(super) region: Region,
    /// How far below the reading cell its first and last rows are, if they move with it.
    pub(super) rows: Option<(i32, i32)>,
}

impl Footprint {
    /// False if its rows, as they move down with `reader`, always fall between those of `other`.
    pub(super) fn may_meet(&self, reader: Region, other: Region) -> bool {
        let period = reader.period();
        self.rows.is_none_or(|(first, last)| {
            let apart = i64::from(other.rect().top) - i64::from(reader.rect().top);
            let (first, last) = (i64::from(first), i64::from(last));
            period != other.period() || (apart - first).rem_euclid(period.into()) <= last - first
        })
    }
}

/// All the tiles, found by number or by place.
#[derive(Debug)]
pub(super) struct Tiles {
    pub(super) list: Vec<Tile>,
    /// For each sheet, its formulas and its constants.
    indexes: Vec<[RegionIndex; 2]>,
}

impl Tiles {
    pub(super) fn new(list: Vec<Tile>) -> Self {
        let sheets = list.iter().map(|tile| tile.sheet + 1).max();
        let mut regions = vec![[Vec::new(), Vec::new()]; sheets.unwrap_or(0)];
        for (id, tile) in list.iter().enumerate() {
            regions[tile.sheet][usize::from(tile.expr().is_none())].push((id, tile.region));
        }
        let index = |regions: Vec<_>| RegionIndex::new(regions.into_iter());
        let indexes = regions.into_iter().map(|both| both.map(index)).collect();
        Self { list, indexes }
    }

    pub(super) fn at(&self, cell: Address) -> Option<usize> {
        let both = self.indexes.get(cell.sheet)?.iter();
        let mut near = both.flat_map(|index| index.near(cell.pos.into()));
        near.find(|&id| self.list[id].region.contains(cell.pos))
    }

    #[inline(always)]
    pub(super) fn holds(&self, id: usize, cell: Address) -> bool {
        let tile = self.list.get(id);
        tile.is_some_and(|tile| tile.sheet == cell.sheet && tile.region.contains(cell.pos))
    }

    /// Like [`Self::at`], for a reader who was in the tile `id`. A list that is read from the top
    /// has its next entry just after that, or after a label.
    #[inline(never)]
    pub(super) fn after(&self, id: usize, cell: Address) -> Option<usize> {
        let mut next = [1, 2].map(|more| id.saturating_add(more)).into_iter();
        next.find(|&id| self.holds(id, cell))
            .or_else(|| self.at(cell))
    }

    /// The tiles that have cells in `region`, each with those cells.
    pub(super) fn meeting(
        &self,
        sheet: usize,
        region: Region,
    ) -> impl Iterator<Item = (usize, Region)> {
        self.among(self.indexes.get(sheet).map_or(&[], |both| both), region)
    }

    /// Like [`Self::meeting`], but only those with a formula.
    pub(super) fn computed(
        &self,
        sheet: usize,
        region: Region,
    ) -> impl Iterator<Item = (usize, Region)> {
        self.among(
            self.indexes.get(sheet).map_or(&[], |both| &both[..1]),
            region,
        )
    }

    pub(super) fn sheets(&self) -> usize {
        self.indexes.len()
    }

    fn among(
        &self,
        indexes: &[RegionIndex],
        region: Region,
    ) -> impl Iterator<Item = (usize, Region)> {
        let near = indexes
            .iter()
            .flat_map(move |index| index.near_region(region));
        near.filter_map(move |id| Some((id, self.list[id].region.intersection(region)?)))
    }
}
