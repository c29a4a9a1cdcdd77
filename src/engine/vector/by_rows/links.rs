//! References that are looked up once, and not in every period.
//!
//! A reference that moves down with the block reads the same line, so many periods back, or the
//! next row of the same buffer. What is found holds until one of those ends.

use std::ops::Range;
use std::sync::Arc;

use crate::engine::block::Block;
use crate::engine::buffer::{Buffer, all_natural};
use crate::engine::store::Reader;
use crate::engine::whole_numbers::whole;
use crate::formula::{Pos, Rect};
use crate::sheet::{Address, Region};

/// A block's latest rows, and all that lies outside it.
pub(super) struct Rows<'a> {
    pub(super) block: &'a Block,
    pub(super) reader: Reader<'a>,
    /// The one that is being evaluated.
    pub(super) period: u32,
    /// For each line, whether it has held nothing but natural numbers, which then need no check.
    pub(super) natural: Vec<bool>,
    /// The lines whose rows of this period are stale, and must not be read.
    pub(super) stale: &'a [usize],
}

impl<'a> Rows<'a> {
    pub(super) fn new(block: &'a Block, reader: Reader<'a>) -> Self {
        let natural = reader.work.iter().map(|ring| all_natural(&ring.cells));
        Self {
            block,
            period: 0,
            natural: natural.collect(),
            stale: &[],
            reader,
        }
    }

    /// Marks the rows of `lines` as yet to be evaluated, so that they may be read.
    #[inline]
    pub(super) fn begin(&mut self, lines: &[usize]) {
        for &line in lines {
            self.reader.work[line].forget_row(self.period);
        }
        self.stale = &[];
    }

    /// Gives a value to one of a line's cells in this period, counted from 0.
    #[inline(always)]
    pub(super) fn set(&mut self, line: usize, cell: u32, number: i64) {
        *self.reader.work[line].in_row_mut(self.period, cell) = number as f64;
        if number < 0 {
            self.natural[line] = false;
        }
    }

    /// Notes what the interpreter has put in a line's row.
    pub(super) fn look_over(&mut self, line: usize) {
        self.natural[line] &= all_natural(self.reader.work[line].row(self.period));
    }

    /// Where `cell` and up to `most` − 1 after it are: how many, for how many periods, and where.
    fn find(&self, cell: Address, most: u32, moves: bool) -> (u32, u32, Source) {
        let (store, Pos { row, col }) = (self.reader.store, cell.pos);
        let step = if moves { self.block.period } else { 0 };
        let periods = |region: Region| match step {
            0 => u32::MAX,
            _ if step.is_multiple_of(region.period()) => (region.rect().bottom - row) / step + 1,
            _ => 1,
        };
        let Some(id) = store.tiles.at(cell) else {
            let bottom = row + (self.block.count - 1 - self.period) * step;
            let last = Pos::new(bottom.min(Rect::ALL.bottom), col + most - 1);
            let all = Rect::new(cell.pos, last);
            let tried = [all, all.in_columns(col, col), all.in_rows(row, row)];
            let tried = tried.map(|rect| Region::new(rect, step));
            let is_blank = |own: &Region| store.tiles.meeting(cell.sheet, *own).next().is_none();
            let blank = tried.into_iter().find(is_blank).unwrap_or(cell.pos.into());
            return (blank.rect().width(), periods(blank), Source::Blank);
        };
        let (tile, own) = (store.tile(id), store.tile(id).region);
        let count = most.min(own.rect().right - col + 1);
        let wanted = Rect::from(cell.pos).in_columns(col, col + count - 1).into();
        let found = match (tile.constant(), self.reader.line(id)) {
            (Some(value), _) => value.as_number().map(|n| (own, Source::Same(n + 0.0))),
            (_, Some(line)) => self.earlier(line, cell.pos).map(|source| (own, source)),
            _ => store.buffer(id, wanted).map(|buffer| {
                let (region, first) = (buffer.region, buffer.start(wanted));
                let kept = Kept {
                    first,
                    since: self.period,
                    stride: (step / region.period()) as usize * region.rect().width() as usize,
                    natural: !moves && all_natural(&buffer.cells[first..][..count as usize]),
                    buffer,
                };
                (region, Source::Kept(Box::new(kept)))
            }),
        };
        let (region, source) = found.unwrap_or((own, Source::Same(f64::NAN)));
        // After an edit, a buffer that is used again may reach past its tile.
        (count, periods(region).min(periods(own)), source)
    }

    /// `None` if the cell has no value yet, or no longer.
    fn earlier(&self, line: usize, pos: Pos) -> Option<Source> {
        let region = self.block.regions[line];
        let back = self.period.checked_sub(region.row_index(pos.row)?)?;
        let held = back <= self.block.lags[line] && (back > 0 || !self.stale.contains(&line));
        held.then_some(Source::Line {
            line: line as u32,
            back,
            first: pos.col - region.rect().left,
        })
    }
}

enum Source {
    Blank,
    /// NaN for what is no number.
    Same(f64),
    /// A line of the block, so many periods back, from its cell `first` on.
    Line {
        line: u32,
        back: u32,
        first: u32,
    },
    Kept(Box<Kept>),
}

impl Source {
    /// The number in one of the cells, counted from 0. NaN if it holds anything else.
    #[inline(always)]
    fn number(&self, rows: &Rows, index: u32) -> f64 {
        match *self {
            Self::Line { line, back, first } => {
                rows.reader.work[line as usize].in_row(rows.period - back, first + index)
            }
            Self::Kept(ref kept) => kept.cells(rows.period)[index as usize],
            Self::Same(number) => number,
            Self::Blank => f64::NAN,
        }
    }

    /// `count` cells after those `skipped`, with `blank` for a blank, if all are natural numbers.
    #[inline(always)]
    fn naturals<'a>(
        &'a self,
        rows: &'a Rows,
        skipped: u32,
        count: usize,
        blank: f64,
    ) -> Option<Naturals<'a>> {
        let all = |number| all_natural(&[number]).then_some(Naturals::All(number));
        let (cells, natural) = match *self {
            Self::Line { line, back, first } => {
                let row = rows.reader.work[line as usize].row(rows.period - back);
                (&row[first as usize..], rows.natural[line as usize])
            }
            Self::Kept(ref kept) => (kept.cells(rows.period), kept.natural),
            Self::Same(number) => return all(number),
            Self::Blank => return all(blank),
        };
        let cells = &cells[skipped as usize..][..count];
        (natural || all_natural(cells)).then_some(Naturals::Each(cells))
    }
}

enum Naturals<'a> {
    Each(&'a [f64]),
    All(f64),
}

/// Cells outside the block.
struct Kept {
    buffer: Arc<Buffer>,
    /// Where they start in the period `since`, and how much further in each one after.
    first: usize,
    since: u32,
    stride: usize,
    /// Whether they are known to be natural numbers.
    natural: bool,
}

impl Kept {
    #[inline(always)]
    fn cells(&self, period: u32) -> &[f64] {
        &self.buffer.cells[self.first + (period - self.since) as usize * self.stride..]
    }
}

/// Those of a link's cells that lie in one tile.
struct Span {
    cells: Range<u32>,
    source: Source,
}

/// Cells side by side, in one row for each period.
pub(super) struct Link {
    /// The period at which the spans have to be found again.
    until: u32,
    first: Span,
    others: Vec<Span>,
    sheet: usize,
    /// In period 0, where it may lie above the sheet.
    row: i64,
    columns: Range<u32>,
    /// Whether the row moves down with the periods.
    moves: bool,
}

impl Link {
    /// `None` if the columns lie off the sheet.
    pub(super) fn new(sheet: usize, row: i64, moves: bool, left: i64, count: u32) -> Option<Self> {
        let left = u32::try_from(left).ok()?;
        (left + count <= Rect::ALL.width()).then_some(Self {
            until: 0,
            first: Span {
                cells: 0..count,
                source: Source::Same(f64::NAN),
            },
            others: Vec::new(),
            sheet,
            row,
            columns: left..left + count,
            moves,
        })
    }

    pub(super) fn count(&self) -> u32 {
        self.columns.len() as u32
    }

    #[cold]
    #[inline(never)]
    fn find(&mut self, rows: &Rows) {
        let below = u32::from(self.moves) * rows.period * rows.block.period;
        let row = u32::try_from(self.row + i64::from(below)).ok();
        let (mut start, mut periods) = (0, u32::MAX);
        self.others.clear();
        while start < self.count() {
            let most = self.count() - start;
            let (count, lasts, source) = match row.filter(|&row| row <= Rect::ALL.bottom) {
                Some(row) => {
                    let (sheet, pos) = (self.sheet, Pos::new(row, self.columns.start + start));
                    rows.find(Address { sheet, pos }, most, self.moves)
                }
                None => (most, 1, Source::Same(f64::NAN)),
            };
            let cells = start..start + count;
            match start {
                0 => self.first = Span { cells, source },
                _ => self.others.push(Span { cells, source }),
            }
            (start, periods) = (start + count, periods.min(lasts));
        }
        self.until = rows.period.saturating_add(periods);
    }

    /// The number in one of the cells, counted from 0, if it is a safe whole one.
    #[inline(always)]
    pub(super) fn whole(&mut self, rows: &Rows, index: u32) -> Option<i64> {
        match rows.period < self.until && (index == 0 || index < self.first.cells.end) {
            true => whole(self.first.source.number(rows, index)),
            false => self.whole_elsewhere(rows, index),
        }
    }

    #[inline(never)]
    fn whole_elsewhere(&mut self, rows: &Rows, index: u32) -> Option<i64> {
        self.refresh(rows);
        let span = match index < self.first.cells.end {
            true => &self.first,
            false => &self.others[self.others.partition_point(|s| s.cells.end <= index)],
        };
        whole(span.source.number(rows, index - span.cells.start))
    }

    #[inline(always)]
    fn refresh(&mut self, rows: &Rows) {
        if rows.period >= self.until {
            self.find(rows);
        }
    }

    #[inline(always)]
    fn spans(&mut self, rows: &Rows) -> impl Iterator<Item = &Span> {
        self.refresh(rows);
        std::iter::once(&self.first).chain(&self.others)
    }

    /// The total of the cells, if they are natural numbers.
    pub(super) fn sum(&mut self, rows: &Rows) -> Option<f64> {
        let mut sum = 0.0;
        for Span { cells, source } in self.spans(rows) {
            sum += match source.naturals(rows, 0, cells.len(), f64::NAN)? {
                Naturals::Each(cells) => cells.iter().sum(),
                Naturals::All(number) => number * cells.len() as f64,
            };
        }
        Some(sum)
    }

    /// Copies the cells from `start` on, with `blank` for a blank. All must be natural numbers.
    #[inline(always)]
    pub(super) fn copy(
        &mut self,
        rows: &Rows,
        start: u32,
        into: &mut [f64],
        blank: f64,
    ) -> Option<()> {
        let end = start + into.len() as u32;
        for Span { cells, source } in self.spans(rows) {
            let (from, to) = (cells.start.max(start), cells.end.min(end));
            if from >= to {
                continue;
            }
            let into = &mut into[(from - start) as usize..(to - start) as usize];
            match source.naturals(rows, from - cells.start, into.len(), blank)? {
                // A row's edge is one cell, and not worth a call.
                Naturals::Each(&[only]) => into[0] = only,
                Naturals::Each(cells) => into.copy_from_slice(cells),
                Naturals::All(number) => into.fill(number),
            }
        }
        Some(())
    }
}
