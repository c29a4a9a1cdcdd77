//! A book's fills as the engine sees them: with names looked up, and numbered across all sheets.

use super::interpret::sheet_of;
use crate::formula::{CellError, Coord, Expr, Formula, Function, Rect, Reference, SheetRef, Value};
use crate::sheet::{Address, Book, Content, Region, RegionIndex};

/// The most parts that names may bring into one formula, since a name can use itself.
const MOST_FROM_NAMES: usize = 500;

/// A fill, or a part of one.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub(super) sheet: usize,
    pub(super) region: Region,
    pub(super) source: Source,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Source {
    Constant(Value),
    Formula(Formula),
}

impl Piece {
    pub(super) fn of_book(book: &Book) -> Vec<Self> {
        let mut pieces = Vec::new();
        for (sheet, fills) in book.sheets.iter().enumerate() {
            for fill in fills.fills() {
                let source = match &fill.content {
                    Content::Value(Value::Blank) => continue,
                    Content::Formula(formula) => Source::Formula(bound(formula, book)),
                    Content::Value(value) | Content::Stored { value, .. } => {
                        Source::Constant(value.clone())
                    }
                };
                let region = fill.region;
                pieces.push(Self {
                    sheet,
                    region,
                    source,
                });
            }
        }
        pieces
    }

    pub(super) fn expr(&self) -> Option<&Expr> {
        match &self.source {
            Source::Formula(formula) => Some(formula.expr()),
            Source::Constant(_) => None,
        }
    }

    pub(super) fn over(&self, region: Region) -> Self {
        Self {
            region,
            ..self.clone()
        }
    }

    /// Every cell that the piece's formula may read.
    pub(super) fn footprints(&self) -> Vec<Footprint> {
        let mut found = Vec::new();
        let mut visit = |part: &Expr| match part {
            Expr::Ref(reference) => found.extend(self.footprint(reference, false)),
            // SUMIF stretches the range that it adds to the size of the one that it tests.
            Expr::Call(Function::SumIf, args) if args.len() == 3 && !self.alike(args) => {
                args[2].walk(&mut |part| {
                    if let Expr::Ref(reference) = part {
                        found.extend(self.footprint(reference, true));
                    }
                });
            }
            _ => {}
        };
        self.expr().inspect(|expr| expr.walk(&mut visit));
        found
    }

    /// Whether the two ranges of a SUMIF have one size, in every cell of the piece.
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
            (
                low,
                if to_the_end {
                    end.into()
                } else {
                    high.min(end.into())
                },
            )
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
            top: if top < 0 {
                top.rem_euclid(period.into())
            } else {
                top
            } as u32,
            left: left.max(0) as u32,
            bottom: u32::try_from(bottom).ok()?,
            right: u32::try_from(right).ok()?,
        };
        (rect.top <= rect.bottom && rect.left <= rect.right).then(|| Footprint {
            sheet: sheet_of(reference, self.sheet),
            region: Region::new(rect, period),
            rows,
        })
    }
}

/// The cells that one reference reads, from all the cells of a piece.
pub(super) struct Footprint {
    pub(super) sheet: usize,
    pub(super) region: Region,
    /// How far below the reading cell its first and last rows are, if they move with it.
    pub(super) rows: Option<(i32, i32)>,
}

/// All the pieces, found by number or by place.
#[derive(Debug)]
pub(super) struct Pieces {
    pub(super) list: Vec<Piece>,
    /// One for each sheet.
    indexes: Vec<RegionIndex>,
}

impl Pieces {
    pub(super) fn new(list: Vec<Piece>) -> Self {
        let sheets = list.iter().map(|piece| piece.sheet + 1).max();
        let mut regions = vec![Vec::new(); sheets.unwrap_or(0)];
        for (id, piece) in list.iter().enumerate() {
            regions[piece.sheet].push((id, piece.region));
        }
        let index = |regions: Vec<_>| RegionIndex::new(regions.into_iter());
        let indexes = regions.into_iter().map(index).collect();
        Self { list, indexes }
    }

    pub(super) fn at(&self, cell: Address) -> Option<usize> {
        let mut near = self.indexes.get(cell.sheet)?.near(cell.pos.into());
        near.find(|&id| self.list[id].region.contains(cell.pos))
    }

    /// The pieces that have cells in `region`, each with those cells.
    pub(super) fn meeting(
        &self,
        sheet: usize,
        region: Region,
    ) -> impl Iterator<Item = (usize, Region)> {
        let index = self.indexes.get(sheet).into_iter();
        let near = index.flat_map(move |index| index.near(region.rect()));
        near.filter_map(move |id| Some((id, self.list[id].region.intersection(region)?)))
    }
}

/// `formula` with each name replaced by what it stands for, and each sheet by its number.
pub(super) fn bound(formula: &Formula, book: &Book) -> Formula {
    let mut has_names = false;
    formula.expr().walk(&mut |part| {
        has_names |= match part {
            Expr::Ref(reference) => reference.sheet != SheetRef::Own,
            other => matches!(other, Expr::Name(_)),
        }
    });
    match has_names {
        true => Formula::new(bind(formula.expr(), book, &mut { MOST_FROM_NAMES })),
        false => formula.clone(),
    }
}

fn bind(expr: &Expr, book: &Book, allowance: &mut usize) -> Expr {
    expr.rewrite(&mut |part| match part {
        Expr::Ref(reference) => {
            let SheetRef::Named(name) = &reference.sheet else {
                return None;
            };
            let missing = Expr::Literal(Value::Error(CellError::Ref));
            Some(book.sheet_named(name).map_or(missing, |sheet| {
                Expr::Ref(Reference {
                    sheet: SheetRef::Index(sheet),
                    ..*reference
                })
            }))
        }
        Expr::Name(name) => {
            let definition = book.definition(name)?.expr();
            let mut size = 0;
            definition.walk(&mut |part| size += usize::from(!matches!(part, Expr::Ref(_))));
            *allowance = allowance.checked_sub(size)?;
            Some(bind(definition, book, allowance))
        }
        _ => None,
    })
}
