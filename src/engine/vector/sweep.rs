//! One band's way across the sheet. At time t, lane j is at place t − j.
//!
//! So what lane j reads from `back` periods up and `behind` places before was computed by lane
//! j − `back` at time t − `back` − `behind`. A register that is read so has one slot for each step
//! of its history, and the lanes before lane 0 play the rows above the band.

use std::ops::Range;
use std::sync::atomic::Ordering::{Acquire, Relaxed, Release};

use fearless_simd::Level;

use super::kernels;
use super::program::{Kind, PAD, REACH};
use super::wave::{Boundary, Wave};
use crate::engine::EngineError;

/// How many steps pass between looks at the band before, and for zeros to skip.
const STRIDE: usize = 32;
/// How many pass between reports of progress.
const REPORT_EVERY: usize = 512 * STRIDE;

#[derive(Clone, Copy)]
pub(super) enum Stop {
    /// A value is not a safe natural number, or another thread has stopped.
    Unfit,
    Failed(EngineError),
}

/// Cells to write out: one row for each lane, in the sheet's order of columns.
pub(super) struct Tap<'a> {
    pub(super) register: usize,
    pub(super) lanes: Range<usize>,
    pub(super) places: Range<usize>,
    pub(super) cells: &'a mut [f64],
}

#[derive(Clone, Copy)]
pub(super) enum Source {
    /// A slot, and where lane 0 reads it.
    Slot(usize, usize),
    /// One of the wave's columns.
    Column(usize),
}

/// A step with its registers turned into slots.
pub(super) struct Placed {
    pub(super) kind: Kind,
    pub(super) inputs: [Source; 5],
    pub(super) outputs: [Option<usize>; 2],
}

/// The values just before the first place, which enter a register as each lane reaches them.
pub(super) struct Edge {
    pub(super) slot: usize,
    pub(super) before: usize,
    /// By lane, from [`PAD`] before lane 0.
    pub(super) values: Vec<f64>,
}

/// A fold within one band.
pub(super) struct Sum {
    /// Its number, which is also the slot with 1 in each lane that counts.
    pub(super) fold: usize,
    pub(super) slot: usize,
    pub(super) down: bool,
    pub(super) places: Range<usize>,
}

pub(super) struct Sweep<'a> {
    pub(super) wave: &'a Wave<'a>,
    pub(super) level: Level,
    pub(super) slots: Vec<&'a mut [f64]>,
    pub(super) steps: Vec<Placed>,
    pub(super) histories: Vec<Range<usize>>,
    /// These two go with the slot that they read.
    pub(super) boundaries: Vec<(usize, &'a Boundary)>,
    pub(super) taps: Vec<(usize, Tap<'a>)>,
    pub(super) edges: Vec<Edge>,
    pub(super) sums: Vec<Sum>,
    pub(super) totals: &'a mut [Vec<f64>],
    pub(super) number: usize,
    /// The period of lane 0.
    pub(super) first: usize,
    pub(super) lanes: usize,
}

impl Sweep<'_> {
    pub(super) fn sweep(mut self) -> Result<(), Stop> {
        let (wave, lines) = (self.wave, self.wave.job.block.lines.len() as u64);
        let end = wave.width + self.lanes - 1;
        let edges_are_zero = self.edges.iter().all(|edge| all_zero(&edge.values));
        let (mut done, mut evaluated, mut quiet) = (0, 0, false);
        for start in (0..end).step_by(STRIDE) {
            let times = start..end.min(start + STRIDE);
            self.wait_for(times.end + REACH)?;
            if start == 0 {
                (-2 * REACH as isize..0).for_each(|time| self.enter(time));
            }
            quiet = wave.keeps_zero
                && (edges_are_zero || start >= self.lanes)
                && self.zeros_above(start..times.end + REACH)
                && (quiet || self.zeros_behind(start));
            for time in times.clone() {
                let lanes = lanes_at(time, 0..self.lanes, &(0..wave.width));
                done += lanes.len() as u64;
                if !quiet {
                    evaluated += lanes.len() as u64;
                    self.compute(time, lanes).then_some(()).ok_or(Stop::Unfit)?;
                    self.record(time);
                }
                self.leave(time, quiet);
                if !quiet {
                    self.enter(time as isize);
                }
            }
            let places = (times.end + 1).saturating_sub(self.lanes);
            wave.ready[self.number]
                .store(if times.end == end { usize::MAX } else { places }, Release);
            if times.end == end || times.end % REPORT_EVERY == 0 {
                wave.job
                    .meter
                    .advance(done * lines, evaluated * lines)
                    .map_err(Stop::Failed)?;
                (done, evaluated) = (0, 0);
            }
        }
        Ok(())
    }

    /// Waits until the band before has finished so many places.
    fn wait_for(&self, places: usize) -> Result<(), Stop> {
        let before = self
            .number
            .checked_sub(1)
            .map(|number| &self.wave.ready[number]);
        for attempt in 0.. {
            if self.wave.stopped.load(Relaxed) {
                return Err(Stop::Unfit);
            }
            match attempt {
                _ if before.is_none_or(|ready| ready.load(Acquire) >= places) => break,
                0..100u64 => std::hint::spin_loop(),
                100..200 => std::thread::yield_now(),
                _ => std::thread::sleep(std::time::Duration::from_micros(50)),
            }
        }
        Ok(())
    }

    fn zeros_above(&self, places: Range<usize>) -> bool {
        self.boundaries.iter().all(|(_, row)| {
            let mut cells = row.cells.iter().take(places.end).skip(places.start);
            cells.all(|cell| cell.load(Relaxed) == 0)
        })
    }

    /// Whether all that is still to be read of earlier times is zero.
    fn zeros_behind(&self, time: usize) -> bool {
        let first = (time + 1).saturating_sub(self.wave.width) + PAD - REACH;
        let mut slots = self
            .histories
            .iter()
            .flat_map(|slots| slots.clone().skip(1));
        slots.all(|slot| all_zero(&self.slots[slot][first..]))
    }

    #[inline]
    pub(super) fn compute(&mut self, time: usize, lanes: Range<usize>) -> bool {
        let (wave, own) = (self.wave, PAD + lanes.start..PAD + lanes.end);
        self.steps.iter().all(|step| {
            let mut take =
                |slot: Option<usize>| slot.map(|slot| std::mem::take(&mut self.slots[slot]));
            let (mut first, mut second) = (take(step.outputs[0]), take(step.outputs[1]));
            let read = |index: usize| match step.inputs[index] {
                Source::Slot(slot, start) => &self.slots[slot][start + lanes.start..],
                Source::Column(column) => {
                    &wave.columns[column].1[wave.width - 1 + lanes.start - time..]
                }
            };
            let inputs = [read(0), read(1), read(2), read(3), read(4)];
            let outputs = [part(&mut first, &own), part(&mut second, &own)];
            let safe = kernels::run(self.level, step.kind, inputs, outputs);
            for (slot, taken) in step.outputs.into_iter().zip([first, second]) {
                if let (Some(slot), Some(taken)) = (slot, taken) {
                    self.slots[slot] = taken;
                }
            }
            safe
        })
    }

    /// Adds to the totals, and writes out the cells that are wanted.
    #[inline]
    fn record(&mut self, time: usize) {
        for sum in &self.sums {
            let lanes = lanes_at(time, 0..self.lanes, &sum.places);
            if lanes.is_empty() {
                continue;
            }
            let first = match sum.down {
                true => self.wave.width - 1 + lanes.start - time,
                false => self.first + lanes.start,
            };
            let totals = &mut self.totals[sum.fold][first..][..lanes.len()];
            let (values, weights) = (&self.slots[sum.slot], &self.slots[sum.fold]);
            kernels::accumulate(
                self.level,
                totals,
                &values[PAD + lanes.start..],
                &weights[PAD + lanes.start..],
            );
        }
        for (slot, tap) in &mut self.taps {
            let lanes = lanes_at(time, tap.lanes.clone(), &tap.places);
            if lanes.is_empty() {
                continue;
            }
            let (width, place) = (tap.places.len(), time - lanes.start - tap.places.start);
            let (column, stride) = match self.wave.loader.program.leftward {
                true => (width - 1 - place, width + 1),
                false => (place, width - 1),
            };
            let mut at = (lanes.start - tap.lanes.start) * width + column;
            for &value in &self.slots[*slot][PAD..][lanes] {
                tap.cells[at] = value;
                at += stride;
            }
        }
    }

    /// Hands the last lanes' values on to the next band.
    #[inline]
    fn leave(&self, time: usize, quiet: bool) {
        for (slot, row) in &self.boundaries {
            let lane = self.wave.lanes - row.back;
            if let Some(cell) = row.cells.get(time.wrapping_sub(lane)) {
                let value = if quiet {
                    0.0
                } else {
                    self.slots[*slot][PAD + lane]
                };
                cell.store(value.to_bits(), Relaxed);
            }
        }
    }

    /// Completes the values of `time` with those from above and beside the band, and ages them.
    #[inline]
    fn enter(&mut self, time: isize) {
        for (slot, row) in &self.boundaries {
            let cell = row.cells.get(row.back.wrapping_add_signed(time));
            self.slots[*slot][PAD - row.back] =
                cell.map_or(0.0, |cell| f64::from_bits(cell.load(Relaxed)));
        }
        for edge in &self.edges {
            let lane = (PAD + edge.before).wrapping_add_signed(time);
            if let Some(&value) = edge.values.get(lane) {
                self.slots[edge.slot][lane] = value;
            }
        }
        for slots in &self.histories {
            (slots.start + 1..slots.end).for_each(|older| self.slots.swap(slots.start, older));
        }
    }
}

/// Those of `lanes` that are at one of `places` at this time.
#[inline]
fn lanes_at(time: usize, lanes: Range<usize>, places: &Range<usize>) -> Range<usize> {
    let first = (time + 1).saturating_sub(places.end).max(lanes.start);
    first..(time + 1).saturating_sub(places.start).min(lanes.end)
}

#[inline]
fn part<'a>(slot: &'a mut Option<&mut [f64]>, lanes: &Range<usize>) -> &'a mut [f64] {
    slot.as_mut()
        .map_or(&mut [], |slot| &mut slot[lanes.clone()])
}

fn all_zero(numbers: &[f64]) -> bool {
    numbers.iter().all(|&number| number == 0.0)
}
