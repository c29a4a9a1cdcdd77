//! Totals of columns and of rows, added up as the rows pass.
//!
//! A SUM or SUMIF that is copied along a row, or down a column, moves to a piece of its own on a
//! hidden sheet: column totals on the first sheet after the book's, row totals on the second. The
//! formula that had it reads the hidden cell through SUM, so that its safe range is still guarded.

use super::fold::Fold;
use super::interpret::{Cells, Criterion, sheet_of};
use super::part::{Part, all_natural};
use super::pieces::{Piece, Source};
use super::store::{Reader, Store};
use crate::formula::{
    CellError, Coord, Corner, Expr, Formula, Function, Pos, Rect, Reference, SheetRef, Value,
};
use crate::sheet::{Area, Region};

/// Fewer cells than this are added up where they stand.
const SMALLEST: u64 = 256;

/// Moves the totals in `pieces` to the hidden sheets.
pub(super) fn hide(pieces: &mut Vec<Piece>, hidden: usize) {
    let mut moved = Vec::new();
    for piece in pieces.iter_mut() {
        let mut has_total = false;
        piece.expr().inspect(|expr| {
            expr.walk(&mut |part| has_total |= Total::within(part, piece).is_some());
        });
        let Some(expr) = piece.expr().filter(|_| has_total) else {
            continue;
        };
        let expr = expr.rewrite(&mut |part| {
            let number = u32::try_from(moved.len())
                .ok()
                .filter(|&n| n < Rect::ALL.right)?;
            let (total, reference) = Total::within(part, piece)?.moved(part, piece, hidden, number);
            moved.push(total);
            Some(Expr::Call(Function::Sum, vec![Expr::Ref(reference)]))
        });
        piece.source = Source::Formula(Formula::new(expr));
    }
    pieces.extend(moved);
}

pub(super) struct Total<'a> {
    /// Whether each cell adds up a column, or a row.
    pub(super) down: bool,
    /// What the first cell adds up.
    added: Area,
    /// For SUMIF, the column that is tested, and the condition.
    test: Option<(Area, &'a Value)>,
    region: Region,
}

impl<'a> Total<'a> {
    /// What a piece on a hidden sheet adds up.
    pub(super) fn of(piece: &'a Piece, hidden: usize) -> Option<Self> {
        Self::within(piece.expr().filter(|_| piece.sheet >= hidden)?, piece)
    }

    fn within(expr: &'a Expr, piece: &Piece) -> Option<Self> {
        let (added, test) = match expr {
            Expr::Call(Function::Sum, args) if args.len() == 1 => (&args[0], None),
            Expr::Call(Function::SumIf, args) if args.len() == 3 && piece.alike(args) => {
                (&args[2], Some((&args[0], &args[1])))
            }
            _ => return None,
        };
        let (region, Expr::Ref(added)) = (piece.region, added) else {
            return None;
        };
        let (own, [first, last]) = (region.rect(), added.corners());
        let area = |range: &Reference| {
            range.rect(own.last())?;
            let (sheet, rect) = (sheet_of(range, piece.sheet), range.rect(own.first())?);
            Some(Area { sheet, rect })
        };
        let stays =
            |a: Coord, b: Coord, size: u32| size == 1 || !(a.is_relative() || b.is_relative());
        let follows = |a: Coord, b: Coord, size: u32| size > 1 && a == b && a.is_relative();
        let down =
            follows(first.col, last.col, own.width()) && stays(first.row, last.row, own.height());
        let across =
            follows(first.row, last.row, own.height()) && stays(first.col, last.col, own.width());
        let test = match test {
            Some((Expr::Ref(tested), Expr::Literal(condition))) if down => {
                let [first, last] = tested.corners();
                let fixed = stays(first.col, last.col, own.width())
                    && stays(first.row, last.row, own.height());
                Some((area(tested).filter(|_| fixed)?, condition))
            }
            Some(_) => return None,
            None => None,
        };
        let (added, copies) = (
            area(added)?,
            if down {
                own.width()
            } else {
                region.row_count()
            },
        );
        let large = added.rect.cells() > 1 && added.rect.cells() * u64::from(copies) >= SMALLEST;
        (large && (down || across)).then_some(Self {
            down,
            added,
            test,
            region,
        })
    }

    /// The hidden piece, and the reference to it.
    fn moved(&self, expr: &Expr, piece: &Piece, hidden: usize, number: u32) -> (Piece, Reference) {
        let own = self.region.rect();
        let pin = |coord: Coord, at: u32| match coord {
            Coord::Relative(_) => Coord::Absolute(coord.index(at, 0) as u32),
            fixed => fixed,
        };
        let pinned = |Corner { row, col }| match self.down {
            true => Corner {
                row: pin(row, own.top),
                col,
            },
            false => Corner {
                row,
                col: pin(col, own.left),
            },
        };
        let formula = Formula::new(expr.rewrite(&mut |part| match part {
            Expr::Ref(range) => Some(Expr::Ref(Reference {
                sheet: SheetRef::Index(sheet_of(range, piece.sheet)),
                first: pinned(range.first),
                last: range.last.map(pinned),
            })),
            _ => None,
        }));
        let (same, numbered) = (Coord::Relative(0), Coord::Absolute(number));
        let (sheet, rect, row, col) = match self.down {
            true => (
                hidden,
                Rect {
                    top: number,
                    bottom: number,
                    ..own
                },
                numbered,
                same,
            ),
            false => (
                hidden + 1,
                Rect {
                    left: number,
                    right: number,
                    ..own
                },
                same,
                numbered,
            ),
        };
        let (region, source) = (
            Region::new(rect, self.region.period()),
            Source::Formula(formula),
        );
        let reference = Reference {
            sheet: SheetRef::Index(sheet),
            first: Corner { row, col },
            last: None,
        };
        (
            Piece {
                sheet,
                region,
                source,
            },
            reference,
        )
    }

    pub(super) fn tested(&self) -> Option<Area> {
        self.test.map(|(area, _)| area)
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

    /// An empty fold over `region`, which is covered. `None` if its condition is not known yet.
    pub(super) fn fold(&self, region: Region, reader: &mut Reader) -> Option<Fold> {
        let mut counted = vec![true; region.row_count() as usize];
        if let Some((tested, condition)) = self.test {
            let criterion = Criterion::new(condition.clone());
            for (counted, row) in counted.iter_mut().zip(region.rows()) {
                let beside = Pos::new(
                    row - self.added.rect.top + tested.rect.top,
                    tested.rect.left,
                );
                *counted = criterion.holds(&reader.cell(tested.at(beside), 0).ok()?);
            }
        }
        Some(Fold::new(region, self.down, counted))
    }

    /// The totals, from the folds made as rows passed and from the pieces that were kept. Also
    /// tells which of them may differ from the sums taken in reading order.
    pub(super) fn add_up(&self, store: &Store, mut folds: Vec<Fold>) -> Option<(Part, Vec<usize>)> {
        let ((sheet, covered), mut reader) = (self.covered(), Reader::new(store));
        for (id, region) in store.pieces.meeting(sheet, covered) {
            if folds.iter().any(|fold| fold.region == region) {
                continue;
            }
            let mut fold = self.fold(region, &mut reader)?;
            match &store.piece(id).source {
                Source::Constant(value) => fold.add_constant(value),
                Source::Formula(_) => fold.add(&*store.part(id, region)?, region),
            }
            folds.push(fold);
        }
        let (mut part, mut errors) = (Part::new(self.region), Vec::new());
        let mut doubtful = Vec::new();
        for fold in &folds {
            let place = |index: usize| match self.down {
                true => (fold.region.rect().left - covered.rect().left) as usize + index,
                false => covered
                    .row_index(fold.region.row(index as u32))
                    .unwrap_or(0) as usize,
            };
            (0..)
                .zip(&fold.sums)
                .for_each(|(index, sum)| part.cells[place(index)] += sum);
            doubtful.extend(fold.inexact.iter().map(|&index| place(index)));
            errors.extend(
                fold.errors
                    .iter()
                    .map(|(&index, &(pos, error))| (pos, place(index), error)),
            );
        }
        for sum in 0..part.cells.len() {
            doubtful.extend((!all_natural(&[part.cells[sum]])).then_some(sum));
            if !part.cells[sum].is_finite() {
                part.set(sum, Value::Error(CellError::Num));
            }
        }
        errors.sort_by_key(|&(pos, ..)| std::cmp::Reverse(pos));
        errors
            .into_iter()
            .for_each(|(_, place, error)| part.set(place, Value::Error(error)));
        Some((part, doubtful))
    }
}
