//! The filled cells of a run of rows, read once, and the summary of any stretch of them.

use std::cell::RefCell;
use std::collections::{BTreeSet, HashMap, VecDeque};
use std::ops::Range;
use std::rc::Rc;

use super::sorted::Sorted;
use super::summary::{Blocks, Measure, Summary, blocks};
use crate::engine::interpret::criterion::Criterion;
use crate::formula::{CellError, Pos, Value};
use crate::sheet::Area;

/// The index of the first entry read. Others can then come before it, and every block stays put.
const ORIGIN: usize = 1 << 30;
/// The smallest block that is sorted, and how much larger each next one is.
const SORTED: (usize, usize) = (32, 4);
/// A listing is gone through this many times before it is thought worth an index.
const PASSES: usize = 4;
/// How many running totals are kept, and how many stretches are sorted as a whole.
const MOST_RUNS: usize = 64;
const MOST_WHOLE: usize = 4;

pub(crate) struct Entry {
    pub(crate) pos: Pos,
    /// What a condition is tried on, and what is added up if it holds.
    pub(crate) tested: Value,
    pub(crate) value: Value,
}

impl Entry {
    pub(crate) fn of((pos, value): (Pos, Value)) -> Self {
        let tested = value.clone();
        Self { pos, tested, value }
    }
}

/// A summary that was taken in reading order, and can go on.
struct Run {
    span: Range<usize>,
    measure: Measure,
    test: Option<Criterion>,
    summary: Summary,
}

#[derive(Default)]
pub(super) struct Listing {
    /// The rows that have been read, or for a listing of one row its columns.
    pub(super) lines: Range<u32>,
    /// One bit for each kind of error that was read to work the entries out.
    pub(super) errors_read: u16,
    entries: VecDeque<Entry>,
    /// How many entries lie before the origin.
    before: usize,
    /// Each error among the entries: its kind and its index.
    errors: BTreeSet<(u8, usize)>,
    runs: VecDeque<Run>,
    /// How many entries have been gone through for each measure, with and without a condition.
    passed: HashMap<(Measure, bool), usize>,
    blocks: Blocks,
    /// By block, and by whether texts are taken for numbers.
    sorted: HashMap<(Range<usize>, bool), Sorted>,
    /// The stretches that are asked about so often that each is sorted as one block.
    whole: Vec<Range<usize>>,
}

impl Listing {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// Puts `entries` before those that it has, or after them.
    pub(super) fn extend(&mut self, entries: Vec<Entry>, in_front: bool) {
        self.before += if in_front { entries.len() } else { 0 };
        let first = ORIGIN - self.before + if in_front { 0 } else { self.len() };
        for (index, entry) in (first..).zip(&entries) {
            for value in [&entry.tested, &entry.value] {
                if let Value::Error(error) = value {
                    self.errors.insert((*error as u8, index));
                }
            }
        }
        match in_front {
            true => entries
                .into_iter()
                .rev()
                .for_each(|entry| self.entries.push_front(entry)),
            false => self.entries.extend(entries),
        }
    }

    /// The entries from `first` to `last` in reading order.
    pub(super) fn span(&self, first: Pos, last: Pos) -> Range<usize> {
        let (entries, start) = (&self.entries, ORIGIN - self.before);
        let before = entries.partition_point(|entry| entry.pos < first);
        start + before..start + entries.partition_point(|entry| entry.pos <= last)
    }

    /// One bit for each kind of error in `span`.
    pub(super) fn errors_in(&self, span: &Range<usize>) -> u16 {
        let has = |&kind: &u8| {
            self.errors
                .range((kind, span.start)..(kind, span.end))
                .next()
                .is_some()
        };
        let kinds = (0..=CellError::Unsure as u8).filter(|_| !self.errors.is_empty());
        kinds.filter(has).fold(0, |bits, kind| bits | 1 << kind)
    }

    fn pass(&self, run: &mut Run, end: usize, work: &mut u64) {
        let first = ORIGIN - self.before;
        *work += (end - run.span.end) as u64;
        for entry in self.entries.range(run.span.end - first..end - first) {
            if run
                .test
                .as_ref()
                .is_none_or(|test| test.holds(&entry.tested))
            {
                run.summary.push(run.measure, entry.pos, &entry.value);
            }
        }
        run.span.end = end;
    }

    fn summary(
        &mut self,
        span: Range<usize>,
        measure: Measure,
        test: Option<&Criterion>,
        work: &mut u64,
    ) -> Summary {
        let goes_on = |run: &Run| {
            (run.span.start, run.measure) == (span.start, measure)
                && run.span.end <= span.end
                && run.test.as_ref() == test
        };
        let known = self.runs.iter().rposition(goes_on);
        let from = known.map_or(span.start, |run| self.runs[run].span.end);
        let passed = self.passed.entry((measure, test.is_some())).or_default();
        let (rest, allowed) = (span.end - from, PASSES * self.entries.len());
        if rest > SORTED.0 && *passed + rest > allowed {
            let summary = self.indexed(span.clone(), measure, test, false, work);
            // Only a sum in reading order leaves the dust that a spreadsheet's does.
            match (summary.has_cancelled(measure), test) {
                (false, _) => return summary,
                (true, Some(_)) if known.is_none() => {
                    return self.indexed(span, measure, test, true, work);
                }
                (true, _) => {}
            }
        } else if known.is_none() || rest > SORTED.0 {
            *passed += rest;
        }
        let mut run = known
            .and_then(|run| self.runs.remove(run))
            .unwrap_or_else(|| Run {
                span: span.start..span.start,
                measure,
                test: test.cloned(),
                summary: Summary::default(),
            });
        self.pass(&mut run, span.end, work);
        let summary = run.summary.clone();
        self.runs.push_back(run);
        self.runs.drain(..self.runs.len().saturating_sub(MOST_RUNS));
        summary
    }

    /// The summary from those of blocks. With `in_order`, blocks only find the entries that pass.
    fn indexed(
        &mut self,
        span: Range<usize>,
        measure: Measure,
        test: Option<&Criterion>,
        in_order: bool,
        work: &mut u64,
    ) -> Summary {
        let (entries, first) = (&self.entries, ORIGIN - self.before);
        let value = |index: usize| (entries[index - first].pos, &entries[index - first].value);
        let tested = |index: usize| &entries[index - first].tested;
        let mut all = Summary::default();
        let Some(test) = test else {
            self.blocks.add(&mut all, (measure, span), &value, work);
            return all;
        };
        let asked = || self.runs.iter().filter(|run| run.span == span).count();
        if self.whole.len() < MOST_WHOLE && !self.whole.contains(&span) && asked() > 1 {
            self.whole.push(span.clone());
        }
        let whole = self.whole.contains(&span).then(|| span.clone());
        let split = blocks(span, SORTED.0, SORTED.1).take_while(|_| whole.is_none());
        for block in split.chain(whole.clone()) {
            let mut found: Vec<_> = if block.len() < SORTED.0 {
                *work += block.len() as u64;
                block.filter(|&index| test.holds(tested(index))).collect()
            } else {
                let as_numbers = test.reads_numbers();
                let sorted = self.sorted.entry((block.clone(), as_numbers));
                let sorted = sorted.or_insert_with(|| {
                    *work += block.len() as u64 * u64::from(block.len().ilog2());
                    Sorted::new(block.map(|index| (tested(index), index)), as_numbers)
                });
                let (runs, order) = (sorted.passing(test, work), &sorted.order);
                if !in_order {
                    for run in runs {
                        let value = |place: usize| value(order[place].1);
                        sorted.blocks.add(&mut all, (measure, run), &value, work);
                    }
                    continue;
                }
                runs.into_iter()
                    .flatten()
                    .map(|place| order[place].1)
                    .collect()
            };
            found.sort_unstable();
            *work += found.len() as u64;
            for (pos, value) in found.into_iter().map(value) {
                all.push(measure, pos, value);
            }
        }
        all
    }
}

/// The entries of one range.
#[derive(Clone)]
pub(crate) struct Stretch {
    pub(super) listing: Rc<RefCell<Listing>>,
    pub(super) span: Range<usize>,
}

impl Stretch {
    pub(crate) fn of(entries: Vec<Entry>) -> Self {
        let (mut listing, span) = (Listing::default(), ORIGIN..ORIGIN + entries.len());
        listing.extend(entries, false);
        let listing = Rc::new(listing.into());
        Self { listing, span }
    }

    /// How many cells are filled.
    pub(crate) fn len(&self) -> usize {
        self.span.len()
    }

    /// Of the entries that pass `test`.
    pub(crate) fn summary(
        &self,
        measure: Measure,
        test: Option<&Criterion>,
        work: &mut u64,
    ) -> Summary {
        let mut listing = self.listing.borrow_mut();
        listing.summary(self.span.clone(), measure, test, work)
    }

    pub(crate) fn try_each<E>(&self, visit: impl FnMut(&Entry) -> Result<(), E>) -> Result<(), E> {
        let listing = self.listing.borrow();
        let first = self.span.start - (ORIGIN - listing.before);
        listing
            .entries
            .range(first..first + self.len())
            .try_for_each(visit)
    }
}

/// The listings that are kept.
#[derive(Default)]
pub(crate) struct Listings {
    /// By what is listed, but for how far it goes. A few for each, of rows that lie apart.
    pub(super) kept: HashMap<Subject, Vec<Rc<RefCell<Listing>>>>,
    /// About how many entries they hold.
    pub(super) held: usize,
}

/// What a listing is of.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Subject {
    /// The address of the formula that works the entries out, if they are not simply cells.
    pub(super) formula: usize,
    pub(super) along_row: bool,
    /// Each range by its columns and how far below the first it lies, then any single cells.
    pub(super) areas: Vec<Area>,
}
