//! Totals of columns and of rows, added up as the rows pass.
//!
//! A SUM or SUMIF that is copied along a row, or down a column, moves to a tile of its own on a
//! hidden sheet, and so does a lone SUMIF of a column. Column totals go on the first sheet after
//! the book's, row totals on the second. The formula that had one reads the hidden cell through
//! SUM, so that its safe range is still guarded.

use super::buffer::{Buffer, all_natural};
use super::interpret::{Cells, Criterion};
use super::store::{Reader, Store, covers};
use super::subtotal::Subtotal;
use super::tiles::{Tile, is_stage};
use crate::formula::{
    CellError, Coord, Corner, Expr, Formula, Function, Pos, Rect, Reference, SheetRef, Value,
};
use crate::sheet::{Area, Region};

/// Fewer cells than this are added up where they stand.
const SMALLEST: u64 = 256;
/// So many lone SUMIFs are moved. Any more gain by the interpreter, which reads a range once for all.
const MOST_LONE: usize = 16;

/// Moves the totals in `tiles` to the hidden sheets.
pub(super) fn hide(tiles: &mut Vec<Tile>, hidden: usize) {
    let (mut moved, mut lone) = (Vec::new(), 0);
    // A stage works out its own totals, row by row.
    for tile in tiles
        .iter_mut()
        .filter(|own| !is_stage(own.region.period()))
    {
        let is_lone = tile.region.cells() == 1;
        let is_total = |node: &Expr| Total::within(node, tile).is_some();
        let has_total = |expr: &&Expr| match is_lone {
            true => lone < MOST_LONE && is_total(expr),
            false => expr.has(is_total),
        };
        let Some(expr) = tile.expr().filter(has_total) else {
            continue;
        };
        lone += usize::from(is_lone);
        let expr = expr.rewrite(&mut |node| {
            let number = Some(moved.len() as u32).filter(|&n| n < Rect::ALL.right)?;
            let (total, reference) = Total::within(node, tile)?.moved(node, tile, hidden, number);
            moved.push(total);
            Some(Expr::Call(Function::Sum, vec![Expr::Ref(reference)]))
        });
        tile.content = Formula::new(expr).into();
    }
    tiles.extend(moved);
}

pub(super) struct Total {
    /// Whether each cell adds up a column, or a row.
    pub(super) down: bool,
    /// What the first cell adds up.
    added: Area,
    /// For SUMIF, the column that is tested, and the condition.
    test: Option<(Area, Value)>,
    region: Region,
}

impl Total {
    /// What a tile on a hidden sheet adds up.
    pub(super) fn of(tile: &Tile) -> Option<Self> {
        Self::within(tile.expr().filter(|_| tile.hidden)?, tile)
    }

    fn within(expr: &Expr, tile: &Tile) -> Option<Self> {
        let (added, test) = match expr {
            Expr::Call(Function::Sum, args) if args.len() == 1 => (&args[0], None),
            Expr::Call(Function::SumIf, args) if args.len() == 3 && tile.alike(args) => {
                (&args[2], Some((&args[0], &args[1])))
            }
            _ => return None,
        };
        let (region, Expr::Ref(added)) = (tile.region, added) else {
            return None;
        };
        let (own, [first, last]) = (region.rect(), added.corners());
        let area = |range: &Reference| {
            range.rect(own.last())?;
            let (sheet, rect) = (range.sheet_from(tile.sheet), range.rect(own.first())?);
            Some(Area { sheet, rect })
        };
        let stays =
            |a: Coord, b: Coord, size: u32| size == 1 || !(a.is_relative() || b.is_relative());
        let follows = |a: Coord, b: Coord, size: u32| size > 1 && a == b && a.is_relative();
        let is_lone = own.cells() == 1 && test.is_some() && first.col == last.col;
        let down = is_lone
            || follows(first.col, last.col, own.width())
                && stays(first.row, last.row, own.height());
        let across =
            follows(first.row, last.row, own.height()) && stays(first.col, last.col, own.width());
        let test = match test {
            Some((Expr::Ref(tested), condition)) if down => {
                let [first, last] = tested.corners();
                let fixed = stays(first.col, last.col, own.width())
                    && stays(first.row, last.row, own.height());
                Some((area(tested).filter(|_| fixed)?, written(condition)?))
            }
            Some(_) => return None,
            None => None,
        };
        let (added, rows) = (area(added)?, region.row_count());
        let copies = if down { own.width() } else { rows };
        let large = added.rect.cells() > 1 && added.rect.cells() * u64::from(copies) >= SMALLEST;
        (large && (down || across)).then_some(Self {
            down,
            added,
            test,
            region,
        })
    }

    /// The hidden tile, and the reference to it.
    fn moved(&self, expr: &Expr, tile: &Tile, hidden: usize, number: u32) -> (Tile, Reference) {
        let own = self.region.rect();
        let pinned = |mut corner: Corner| {
            match self.down {
                true => corner.row = corner.row.pinned(own.top),
                false => corner.col = corner.col.pinned(own.left),
            }
            corner
        };
        let formula = Formula::new(expr.rewrite(&mut |node| match node {
            Expr::Ref(range) => Some(Expr::Ref(Reference {
                sheet: SheetRef::Index(range.sheet_from(tile.sheet)),
                first: pinned(range.first),
                last: range.last.map(pinned),
            })),
            _ => None,
        }));
        let (same, numbered) = (Coord::Relative(0), Coord::Absolute(number));
        let (sheet, rect, row, col) = match self.down {
            true => (hidden, own.in_rows(number, number), numbered, same),
            false => (hidden + 1, own.in_columns(number, number), same, numbered),
        };
        let total = Tile {
            sheet,
            region: Region::new(rect, self.region.period()),
            content: formula.into(),
            hidden: true,
        };
        (total, Reference::to(SheetRef::Index(sheet), row, col))
    }

    pub(super) fn tested(&self) -> Option<Area> {
        self.test.as_ref().map(|(area, _)| *area)
    }

    /// All the cells that are added up, and their sheet.
    pub(super) fn covered(&self) -> (usize, Region) {
        let (own, mut rect) = (self.region.rect(), self.added.rect);
        if self.down {
            rect.right += own.width() - 1;
            return (self.added.sheet, rect.into());
        }
        rect.bottom += own.height() - 1;
        (self.added.sheet, Region::new(rect, self.region.period()))
    }

    /// An empty subtotal over `region`, which is covered. `None` if its condition is not known yet.
    pub(super) fn subtotal(&self, region: Region, reader: &mut Reader) -> Option<Subtotal> {
        let mut counted = vec![true; region.row_count() as usize];
        if let Some((tested, ref condition)) = self.test {
            let criterion = Criterion::written(condition).ok()?;
            let beside = |row: u32| {
                Pos::new(
                    row - self.added.rect.top + tested.rect.top,
                    tested.rect.left,
                )
            };
            let (rect, store) = (region.rect(), reader.store);
            let labels = Region::new(
                Rect::new(beside(rect.top), beside(rect.bottom)),
                region.period(),
            );
            let tile = store
                .tiles
                .at(tested.at(beside(rect.top)))
                .map(|id| store.tile(id));
            // A label is mostly one fill, or else the same as the one before.
            let is_one =
                tile.is_some_and(|own| own.constant().is_some() && covers(own.region, labels));
            let together = if is_one { counted.len() } else { 1 };
            let mut last = (Value::Blank, criterion.holds(&Value::Blank));
            for (counted, row) in counted.chunks_mut(together).zip(region.rows()) {
                let value = reader.cell(tested.at(beside(row)), 0).ok()?;
                (value != Value::Error(CellError::Unsure)).then_some(())?;
                if value != last.0 {
                    (last.1, last.0) = (criterion.holds(&value), value);
                }
                counted.fill(last.1);
            }
        }
        Some(Subtotal::new(region, self.down, counted))
    }

    /// The totals, from the subtotals made as rows passed and from the tiles that were kept. Also
    /// tells which of them may differ from the sums taken in reading order.
    pub(super) fn add_up(
        &self,
        store: &Store,
        mut subtotals: Vec<Subtotal>,
    ) -> Option<(Buffer, Vec<usize>)> {
        let ((sheet, covered), mut reader) = (self.covered(), Reader::new(store));
        for (id, region) in store.tiles.meeting(sheet, covered) {
            if subtotals.iter().any(|subtotal| subtotal.region == region) {
                continue;
            }
            let mut subtotal = self.subtotal(region, &mut reader)?;
            match store.tile(id).constant() {
                _ if subtotal.is_empty() => continue,
                Some(value) => subtotal.add_constant(value),
                None => subtotal.add(&*store.buffer(id, region)?, region),
            }
            subtotals.push(subtotal);
        }
        let (mut buffer, mut errors) = (Buffer::new(self.region), Vec::new());
        let mut doubtful = Vec::new();
        for subtotal in &subtotals {
            for (index, sum) in subtotal.sums.iter().enumerate() {
                let place = match self.down {
                    true => subtotal.region.rect().left - covered.rect().left + index as u32,
                    false => covered.row_index(subtotal.region.row(index as u32))?,
                } as usize;
                buffer.cells[place] += sum;
                doubtful.extend(subtotal.inexact.contains(&index).then_some(place));
                errors.extend(subtotal.errors.get(&index).map(|&error| (error, place)));
            }
        }
        for sum in 0..buffer.cells.len() {
            doubtful.extend((!all_natural(&[buffer.cells[sum]])).then_some(sum));
            if !buffer.cells[sum].is_finite() {
                buffer.set(sum, Value::Error(CellError::Num));
            }
        }
        errors.sort_by_key(|&((pos, _), _)| pos);
        for ((_, error), place) in errors.into_iter().rev() {
            buffer.set(place, Value::Error(error));
        }
        Some((buffer, doubtful))
    }
}

/// The value of a condition that is written out.
fn written(condition: &Expr) -> Option<Value> {
    match condition {
        Expr::Literal(value) => Some(value.clone()),
        Expr::Negate(inner) => Some(Value::Number(0.0 - written(inner)?.as_number()?)),
        _ => None,
    }
}
