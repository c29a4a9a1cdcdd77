//! Finds the listing for a range, and reads what it lacks.

use std::rc::Rc;

use super::listing::{Entry, Stretch, Subject};
use super::summary::{Measure, Summary};
use crate::engine::interpret::convert::Outcome;
use crate::engine::interpret::criterion::Criterion;
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::{Operand, within};
use crate::formula::{Pos, Rect, Value};
use crate::sheet::Area;

/// A range of fewer cells is simply gone through.
pub(crate) const SHORT: u64 = 32;
/// The most entries that are kept, in all listings together.
const MOST_HELD: usize = 4_000_000;
/// The most listings of one column.
const MOST_APART: usize = 4;

/// Where the entries of a listing come from.
pub(crate) struct Reading<'a> {
    /// The address of the formula that works them out, or 0.
    pub(crate) formula: usize,
    /// All of one size. The entries have the positions of the first.
    pub(crate) ranges: &'a [Area],
    /// What else they depend on.
    pub(crate) cells: &'a [Area],
}

impl Reading<'_> {
    fn subject(&self) -> Subject {
        let (first, along_row) = (self.ranges[0].rect, self.ranges[0].rect.height() == 1);
        let lie = |&(mut area): &Area| {
            let rect = &mut area.rect;
            match along_row {
                true => (rect.left, rect.right) = (rect.left.wrapping_sub(first.left), 0),
                false => (rect.top, rect.bottom) = (rect.top.wrapping_sub(first.top), 0),
            }
            area
        };
        Subject {
            formula: self.formula,
            along_row,
            areas: self
                .ranges
                .iter()
                .map(lie)
                .chain(self.cells.iter().copied())
                .collect(),
        }
    }
}

impl Interpreter<'_> {
    /// Whether `reading` has been met before. What is met only once is not worth keeping.
    pub(crate) fn is_familiar(&mut self, reading: &Reading) -> bool {
        let memo = self.cells.memo();
        if memo.forgets || reading.ranges[0].rect.cells() < SHORT {
            return false;
        }
        if memo.listings.held > MOST_HELD {
            memo.listings = Default::default();
        }
        let known = memo.listings.kept.len();
        memo.listings.kept.entry(reading.subject()).or_default();
        memo.listings.held += 4 * (memo.listings.kept.len() - known);
        memo.listings.kept.len() == known
    }

    /// The entries for a familiar `reading`. `read` gives those of some of its cells, which it is
    /// told by counting from the first.
    pub(crate) fn listed(
        &mut self,
        reading: &Reading,
        read: &mut dyn FnMut(&mut Self, Rect) -> Outcome<Vec<Entry>>,
    ) -> Outcome<Stretch> {
        let (subject, rect) = (reading.subject(), reading.ranges[0].rect);
        let (along_row, all) = (subject.along_row, from_first(rect));
        let lines = if along_row {
            rect.left..rect.right + 1
        } else {
            rect.top..rect.bottom + 1
        };
        let kept = self.cells.memo().listings.kept.entry(subject).or_default();
        let touches = |own: &std::ops::Range<u32>| own.start <= lines.end && lines.start <= own.end;
        let found = kept.iter().find(|kept| touches(&kept.borrow().lines));
        let listing = found.map(Rc::clone).unwrap_or_else(|| {
            kept.truncate(MOST_APART - 1);
            kept.insert(0, Rc::default());
            kept[0].borrow_mut().lines = lines.start..lines.start;
            kept[0].clone()
        });
        let had = listing.borrow().lines.clone();
        for (new, in_front) in [(lines.start..had.start, true), (had.end..lines.end, false)] {
            if new.is_empty() {
                continue;
            }
            let (from, to) = (new.start - lines.start, new.end - 1 - lines.start);
            let part = if along_row {
                all.in_columns(from, to)
            } else {
                all.in_rows(from, to)
            };
            if new.len() > 1 {
                self.look_ahead(reading.ranges, part)?;
            }
            let earlier = std::mem::take(&mut self.notes.errors);
            let entries = read(self, part);
            let errors = std::mem::replace(&mut self.notes.errors, earlier);
            let (entries, mut listing) = (entries?, listing.borrow_mut());
            listing.errors_read |= errors;
            self.cells.memo().listings.held += entries.len();
            listing.extend(entries, in_front);
            listing.lines = listing.lines.start.min(new.start)..listing.lines.end.max(new.end);
        }
        let span = listing.borrow().span(rect.first(), rect.last());
        self.meet_all(match reading.formula {
            0 => listing.borrow().errors_in(&span),
            _ => listing.borrow().errors_read,
        })?;
        Ok(Stretch { listing, span })
    }

    /// Where each cell of a column adds up all below it, the first of those is waited for before
    /// the rest is looked at.
    fn look_ahead(&mut self, ranges: &[Area], part: Rect) -> Outcome<()> {
        for area in ranges.iter().map(|&range| within(range, part)) {
            for pos in area.rect.positions().take(4) {
                self.cells.cell(area.at(pos), pos.col as usize)?;
            }
        }
        Ok(())
    }

    /// The filled cells of `added`, each with the one that lies beside it in `tested`.
    pub(crate) fn pairs(&mut self, added: Area, tested: Area) -> Outcome<Stretch> {
        let reading = Reading {
            formula: 0,
            ranges: &[added, tested][..if added == tested { 1 } else { 2 }],
            cells: &[],
        };
        let mut read = |this: &mut Self, part: Rect| {
            let cells = this.cells.range(within(added, part))?.into_iter();
            if added == tested {
                return Ok(cells.map(Entry::of).collect());
            }
            let beside = this.cells.range(within(tested, part))?;
            let pair = |(pos, value): (Pos, Value)| {
                let row = pos.row - added.rect.top + tested.rect.top;
                let own = Pos::new(row, pos.col - added.rect.left + tested.rect.left);
                let found = beside.binary_search_by_key(&own, |(pos, _)| *pos);
                let tested = found.map_or(Value::Blank, |index| beside[index].1.clone());
                Entry { pos, tested, value }
            };
            Ok(cells.map(pair).collect())
        };
        if self.is_familiar(&reading) {
            return self.listed(&reading, &mut read);
        }
        let stretch = Stretch::of(read(self, from_first(added.rect))?);
        self.meet_all(stretch.listing.borrow().errors_in(&stretch.span))?;
        Ok(stretch)
    }

    /// The filled cells or elements, and the position of the first, filled or not.
    pub(in crate::engine::interpret) fn stretch(
        &mut self,
        list: &Operand,
    ) -> Outcome<(Stretch, Pos)> {
        let origin = Pos::default();
        Ok(match list {
            Operand::Area(area) => (self.pairs(*area, *area)?, area.rect.first()),
            Operand::Array(array) => (array.listed(), origin),
            one => (
                Stretch::of(vec![Entry::of((origin, one.value()?.clone()))]),
                origin,
            ),
        })
    }

    pub(crate) fn summary(
        &mut self,
        stretch: &Stretch,
        measure: Measure,
        test: Option<&Criterion>,
    ) -> Summary {
        stretch.summary(measure, test, &mut self.cells.memo().work)
    }
}

fn from_first(rect: Rect) -> Rect {
    Rect::new(
        Pos::default(),
        Pos::new(rect.height() - 1, rect.width() - 1),
    )
}
