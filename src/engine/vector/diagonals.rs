//! A block seen along its diagonals: its size, and what flows in from above and from the side.
//!
//! Columns are numbered from 0 in the direction of the flow, and called places.

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering::Acquire};

use super::handover::{BATCH, Boundary};
use super::job::{Job, NARROWEST, Wanted};
use super::load::Loader;
use super::program::{Operand, PAD, Program, REACH};
use crate::engine::store::Reader;
use crate::formula::Rect;

/// A strip's registers should fit the smallest usual first-level cache.
const CACHE_BYTES: usize = 28_000;
const LANES: Range<usize> = 32..384;
/// Writing out every cell touches one more cache line for each lane of each line.
const LANES_WHEN_KEPT: usize = 96;

/// What all the strips share.
pub(super) struct Diagonals<'a> {
    pub(super) job: &'a Job<'a>,
    pub(super) loader: Loader<'a>,
    /// How many places are needed.
    pub(super) width: usize,
    pub(super) lanes: usize,
    pub(super) earlier: Vec<Operand>,
    pub(super) keeps_zero: bool,
    /// The leaves that differ by column, each with its register, last place first.
    pub(super) columns: Vec<(usize, Vec<f64>)>,
    pub(super) boundaries: Vec<Boundary>,
    /// For each strip, how many places of its bottom edge are done.
    pub(super) ready: Vec<AtomicUsize>,
    rect: Rect,
}

impl<'a> Diagonals<'a> {
    pub(super) fn new(job: &'a Job<'a>, program: &'a Program, wanted: &Wanted) -> Option<Self> {
        let (block, earlier) = (job.block, program.earlier());
        let busy =
            program.registers - block.lines.len() + earlier.len() + 2 * wanted.subtotals.len();
        let kept = wanted
            .buffers
            .iter()
            .map(|(line, buffer)| (*line, buffer.region));
        let whole = kept.clone().any(|(line, own)| own == block.regions[line]);
        let most = if whole { LANES_WHEN_KEPT } else { LANES.end };
        let lanes = (CACHE_BYTES / size_of::<f64>() / busy / PAD * PAD).clamp(LANES.start, most);
        let mut shared = Self {
            job,
            loader: Loader { block, program },
            width: block.regions[0].rect().width() as usize,
            lanes,
            earlier,
            keeps_zero: program.keeps_zero(),
            columns: Vec::new(),
            boundaries: Vec::new(),
            ready: job
                .periods
                .clone()
                .step_by(lanes)
                .map(|_| 0.into())
                .collect(),
            rect: block.regions[0].rect(),
        };
        if job.periods.len() < block.count as usize {
            let ends = kept.map(|(_, region)| shared.places(region.rect()).end);
            shared.width = ends.fold(NARROWEST as usize, usize::max);
        }
        let mut reader = Reader::new(job.store);
        shared.load_columns(&mut reader)?;
        shared.load_boundaries(&mut reader)?;
        Some(shared)
    }

    /// Whether all that a strip reads in its batch from `time` on has been handed over.
    pub(super) fn is_ready(&self, strip: usize, time: usize) -> bool {
        strip == 0 || self.ready[strip - 1].load(Acquire) >= time + BATCH + REACH
    }

    /// The column of a place, which may lie before the first.
    pub(super) fn column(&self, place: i64) -> i64 {
        match self.loader.program.leftward {
            true => i64::from(self.rect.right) - place,
            false => i64::from(self.rect.left) + place,
        }
    }

    pub(super) fn places(&self, rect: Rect) -> Range<usize> {
        let first = match self.loader.program.leftward {
            true => self.rect.right - rect.right,
            false => rect.left - self.rect.left,
        };
        first as usize..(first + rect.width()) as usize
    }

    /// The leftmost column of the first `count` places.
    fn leftmost(&self, count: usize) -> i64 {
        self.column(0).min(self.column(count as i64 - 1))
    }

    fn load_columns(&mut self, reader: &mut Reader) -> Option<()> {
        let program = self.loader.program;
        for (register, leaf) in program.leaves.iter().filter(|(_, leaf)| leaf.across) {
            let mut cells = (!leaf.down).then(|| vec![0.0; self.width])?;
            let left = self.leftmost(self.width) as u32;
            self.loader.leaf(reader, leaf, 0, left, &mut cells)?;
            if !program.leftward {
                cells.reverse();
            }
            self.columns.push((*register, cells));
        }
        Some(())
    }

    fn load_boundaries(&mut self, reader: &mut Reader) -> Option<()> {
        let program = self.loader.program;
        for &(line, register) in &program.results {
            for back in 1..=REACH {
                let reaching = self.earlier.iter().filter(|read| read.register == register);
                let reaching = reaching.filter(|read| read.back >= back);
                let Some(count) = reaching.map(|read| self.width - read.behind).max() else {
                    break;
                };
                let period = i64::from(self.job.periods.start) - back as i64;
                let mut cells = vec![0.0; count];
                self.loader
                    .beside(reader, line, period, self.leftmost(count), &mut cells)?;
                if program.leftward {
                    cells.reverse();
                }
                cells.resize(self.width, 0.0);
                let cells = cells.iter().map(|cell| cell.to_bits().into()).collect();
                self.boundaries.push(Boundary {
                    register,
                    back,
                    cells,
                });
            }
        }
        Some(())
    }
}
