//! Evaluates a block along its diagonals, with the periods as lanes.
//!
//! Where each cell reads only rows above it and neighbours on one side, the cells of a diagonal are
//! independent. The block is cut into bands of a few hundred periods. Each band takes its top edge
//! from the band before, a batch of columns at a time, so threads can follow each other across the sheet.
//!
//! Columns are numbered from 0 in the direction of the flow, and called places.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::thread;

use super::band::{Band, Worker};
use super::boundary::{BATCH, Boundary};
use super::compile::compile;
use super::load::Loader;
use super::program::{Operand, PAD, Program, REACH};
use super::sweep::{Stop, Tap};
use super::{Job, NARROWEST, Wanted};
use crate::engine::EngineError;
use crate::engine::part::Part;
use crate::engine::store::Reader;
use crate::formula::Rect;

/// A band's registers should fit the smallest usual first-level cache.
const CACHE_BYTES: usize = 28_000;
const LANES: Range<usize> = 32..384;
/// Writing out every cell touches one more cache line for each lane of each line.
const LANES_WHEN_KEPT: usize = 96;
const FEWEST_PERIODS: u32 = 16;
/// Below this many cells, starting a thread costs more than it gains.
const CELLS_PER_THREAD: usize = 2_000_000;

/// False if the block has no diagonals, or holds something that the program cannot do.
pub(super) fn evaluate(job: &Job, wanted: &mut Wanted) -> Result<bool, EngineError> {
    let block = job.block;
    let lines: Vec<_> = (0..block.lines.len()).collect();
    let large = block.count >= FEWEST_PERIODS && block.regions[0].rect().width() >= NARROWEST;
    let Some(program) = large
        .then(|| compile(job.store, block, &lines, REACH))
        .flatten()
    else {
        return Ok(false);
    };
    let rows = (program.registers + wanted.folds.len()) as u64;
    job.meter
        .fits(rows * u64::from(block.regions[0].rect().width()))?;
    match Wave::new(job, &program, wanted).map(|wave| wave.run(wanted)) {
        Some(Ok(())) => Ok(true),
        Some(Err(Stop::Failed(error))) => Err(error),
        Some(Err(Stop::Unfit)) | None => Ok(false),
    }
}

/// What all the bands share.
pub(super) struct Wave<'a> {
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
    /// For each band, how many places of its bottom edge are done.
    pub(super) ready: Vec<AtomicUsize>,
    pub(super) stopped: AtomicBool,
    rect: Rect,
}

impl<'a> Wave<'a> {
    fn new(job: &'a Job<'a>, program: &'a Program, wanted: &Wanted) -> Option<Self> {
        let (block, earlier) = (job.block, program.earlier());
        let busy = program.registers - block.lines.len() + earlier.len() + 2 * wanted.folds.len();
        let whole = wanted
            .parts
            .iter()
            .any(|(line, part)| part.region == block.regions[*line]);
        let most = if whole { LANES_WHEN_KEPT } else { LANES.end };
        let lanes = (CACHE_BYTES / size_of::<f64>() / busy / PAD * PAD).clamp(LANES.start, most);
        let mut wave = Self {
            job,
            loader: Loader { block, program },
            width: block.regions[0].rect().width() as usize,
            lanes,
            earlier,
            keeps_zero: program.keeps_zero(),
            columns: Vec::new(),
            boundaries: Vec::new(),
            ready: (0..job.periods.len().div_ceil(lanes))
                .map(|_| 0.into())
                .collect(),
            stopped: false.into(),
            rect: block.regions[0].rect(),
        };
        if job.periods.len() < block.count as usize {
            let ends = wanted
                .parts
                .iter()
                .map(|(_, part)| wave.places(part.region.rect()).end);
            wave.width = ends.fold(NARROWEST as usize, usize::max);
        }
        let mut reader = Reader::new(job.store);
        wave.load_columns(&mut reader)?;
        wave.load_boundaries(&mut reader)?;
        Some(wave)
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
            self.loader.leaf(
                reader,
                leaf,
                0,
                self.leftmost(self.width) as u32,
                &mut cells,
            )?;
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
                let reaching = self
                    .earlier
                    .iter()
                    .filter(|read| read.register == register && read.back >= back);
                let Some(count) = reaching.map(|read| self.width - read.behind).max() else {
                    break;
                };
                let (period, mut cells) = (
                    i64::from(self.job.periods.start) - back as i64,
                    vec![0.0; count],
                );
                self.loader
                    .beside(reader, line, period, self.leftmost(count), &mut cells)?;
                if program.leftward {
                    cells.reverse();
                }
                cells.resize(self.width, 0.0);
                let cells = cells
                    .into_iter()
                    .map(|cell| cell.to_bits().into())
                    .collect();
                self.boundaries.push(Boundary {
                    register,
                    back,
                    cells,
                });
            }
        }
        Some(())
    }

    fn run(&self, wanted: &mut Wanted) -> Result<(), Stop> {
        let (bands, folds) = (
            Mutex::new(self.bands(&mut wanted.parts).into_iter()),
            &wanted.folds,
        );
        let next = || bands.lock().unwrap_or_else(PoisonError::into_inner).next();
        let work = || {
            let mut worker = Worker::new(self, folds);
            let done = std::iter::from_fn(next).try_for_each(|band| worker.run(band));
            self.stopped.fetch_or(done.is_err(), Relaxed);
            done.map(|()| worker.sums)
        };
        let outcomes = thread::scope(|scope| {
            let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
            let others: Vec<_> = (1..self.threads()).filter_map(spawn).collect();
            let mut outcomes = vec![work()];
            outcomes.extend(
                others
                    .into_iter()
                    .map(|other| other.join().unwrap_or(Err(Stop::Unfit))),
            );
            outcomes
        });
        if let Some(&Err(failed)) = outcomes
            .iter()
            .find(|outcome| matches!(outcome, Err(Stop::Failed(_))))
        {
            return Err(failed);
        }
        for sums in outcomes.into_iter().collect::<Result<Vec<_>, _>>()? {
            self.add_sums(wanted, sums);
        }
        Ok(())
    }

    /// A band can start once the one before is a band's length and a batch ahead, which limits the threads.
    fn threads(&self) -> usize {
        let cells = self.width * self.job.periods.len() * self.job.block.lines.len();
        let useful = (cells / CELLS_PER_THREAD)
            .min(self.width / (self.lanes + BATCH))
            .min(self.ready.len());
        let cores = || thread::available_parallelism().ok();
        match useful {
            0 | 1 => 1,
            _ => self
                .job
                .threads
                .or_else(cores)
                .map_or(1, |threads| threads.get().min(useful)),
        }
    }

    /// The bands, each with the rows of `parts` that it is to fill.
    fn bands<'p>(&self, parts: &'p mut [(usize, Part)]) -> Vec<Band<'p>> {
        let (Loader { block, program }, periods) = (self.loader, &self.job.periods);
        let band = |(number, first): (usize, u32)| Band {
            number,
            periods: first..periods.end.min(first + self.lanes as u32),
            taps: Vec::new(),
        };
        let mut bands: Vec<_> = periods
            .clone()
            .step_by(self.lanes)
            .enumerate()
            .map(band)
            .collect();
        for (line, part) in parts {
            let (region, places) = (part.region, self.places(part.region.rect()));
            let (mut row, mut rest) = (0, &mut part.cells[..]);
            while row < region.row_count() {
                let period = (block.period_of(region.row(row)) - periods.start) as usize;
                let lane = period % self.lanes;
                let together = if region.period() == block.period {
                    self.lanes - lane
                } else {
                    1
                };
                let rows = together.min((region.row_count() - row) as usize);
                let (cells, after) = rest.split_at_mut(rows * places.len());
                bands[period / self.lanes].taps.push(Tap {
                    register: program.register_of(*line),
                    lanes: lane..lane + rows,
                    places: places.clone(),
                    cells,
                });
                (row, rest) = (row + rows as u32, after);
            }
        }
        bands
    }

    /// Takes over what one worker has added up: by place, last first, or by period.
    fn add_sums(&self, wanted: &mut Wanted, sums: Vec<Vec<f64>>) {
        for ((_, fold), sums) in wanted
            .folds
            .iter_mut()
            .zip(sums)
            .filter(|(_, sums)| !sums.is_empty())
        {
            let rect = fold.region.rect();
            for (index, sum) in (0..).zip(&mut fold.sums) {
                let (left, right) = (rect.left + index, rect.left + index);
                *sum += sums[match fold.down {
                    true => {
                        self.width
                            - 1
                            - self
                                .places(Rect {
                                    left,
                                    right,
                                    ..rect
                                })
                                .start
                    }
                    false => self.job.block.period_of(fold.region.row(index)) as usize,
                }];
            }
        }
    }
}
