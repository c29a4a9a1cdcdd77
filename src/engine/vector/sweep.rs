//! One strip's way across the sheet. At time t, lane j is at place t − j.
//!
//! So what lane j reads from `back` periods up and `behind` places before was computed by lane
//! j − `back` at time t − `back` − `behind`. The lanes before lane 0 play the rows above the strip.

use std::ops::Range;
use std::sync::atomic::Ordering::Release;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::diagonals::Diagonals;
use super::handover::{BATCH, Handover};
use super::kernels;
use super::layout::{Layout, Placed};
use super::program::{PAD, REACH, Slots};
use crate::engine::error::EngineError;

/// How many steps pass between looks for zeros to skip.
const STRIDE: usize = 32;
/// How many pass between reports of progress.
const REPORT_EVERY: usize = 32 * BATCH;

#[derive(Clone, Copy)]
pub(super) enum Stop {
    /// A value is not a safe natural number.
    Unfit,
    Failed(EngineError),
}

/// Cells to write out: one row for each lane, in the sheet's order of columns.
pub(super) struct Output<'a> {
    pub(super) register: usize,
    pub(super) lanes: Range<usize>,
    pub(super) places: Range<usize>,
    pub(super) cells: &'a mut [f64],
}

/// The values just before the first place, which enter a register as each lane reaches them.
pub(super) struct Edge {
    pub(super) register: usize,
    pub(super) before: usize,
    /// By lane, from [`PAD`] before lane 0.
    pub(super) values: Vec<f64>,
}

/// A subtotal within one strip.
pub(super) struct Sum {
    pub(super) subtotal: usize,
    pub(super) register: usize,
    pub(super) down: bool,
    pub(super) places: Range<usize>,
}

/// The memory that one strip needs while it is under way, and then leaves to another.
pub(super) struct Room<'a> {
    pub(super) memory: &'a mut [f64],
    /// For each subtotal, by place from the last or by period; empty until something is added.
    pub(super) totals: &'a mut [Vec<f64>],
}

/// How far a strip has come.
#[derive(Default)]
pub(super) struct Covered {
    /// The first time of the next batch.
    time: usize,
    /// The places passed, and those of them that were not skipped, since the last report.
    done: u64,
    evaluated: u64,
}

pub(super) struct Sweep<'a> {
    pub(super) shared: &'a Diagonals<'a>,
    pub(super) level: Level,
    pub(super) layout: &'a Layout,
    pub(super) memory: &'a mut [f64],
    /// The program, for each phase.
    pub(super) steps: &'a [Vec<Placed<'a>>],
    /// For each step, the sum that it can add its quotients to as it goes. `sums` are the others.
    pub(super) fused: Vec<Option<Sum>>,
    pub(super) handovers: Vec<Handover<'a>>,
    pub(super) outputs: Vec<(Slots, Output<'a>)>,
    pub(super) edges: Vec<Edge>,
    pub(super) sums: Vec<Sum>,
    pub(super) totals: &'a mut [Vec<f64>],
    pub(super) number: usize,
    /// The period of lane 0.
    pub(super) first: usize,
    pub(super) lanes: usize,
    /// The phase of the next time to be computed.
    pub(super) phase: usize,
    /// Whether the last stride was skipped.
    pub(super) quiet: bool,
    pub(super) covered: Covered,
}

impl<'a> Sweep<'a> {
    fn end(&self) -> usize {
        self.shared.width + self.lanes - 1
    }

    pub(super) fn is_done(&self) -> bool {
        self.covered.time == self.end()
    }

    pub(super) fn can_go_on(&self) -> bool {
        self.shared.is_ready(self.number, self.covered.time)
    }

    pub(super) fn into_room(self) -> Room<'a> {
        let Self { memory, totals, .. } = self;
        Room { memory, totals }
    }

    /// Computes the next batch of times, once [`Self::can_go_on`].
    pub(super) fn go_on(&mut self) -> Result<(), Stop> {
        let (shared, start, end) = (self.shared, self.covered.time, self.end());
        let times = start..end.min(start + BATCH);
        if start == 0 {
            self.begin();
        }
        for row in &mut self.handovers {
            row.take(start as isize, times.len());
        }
        for start in times.clone().step_by(STRIDE) {
            let times = start..end.min(start + STRIDE);
            self.quiet = self.stays_zero(&times);
            if !self.quiet {
                self.covered.evaluated += self.cells(&times);
                dispatch!(self.level, simd => self.stride(simd, times)).ok_or(Stop::Unfit)?;
            }
        }
        for row in &mut self.handovers {
            row.give(times.clone(), shared.lanes);
        }
        self.covered.done += self.cells(&times);
        self.covered.time = times.end;
        let places = (times.end + 1).saturating_sub(self.lanes);
        let places = if self.is_done() { usize::MAX } else { places };
        shared.ready[self.number].store(places, Release);
        if self.is_done() || times.end % REPORT_EVERY == 0 {
            let lines = shared.job.block.lines.len() as u64;
            let counts = [&mut self.covered.done, &mut self.covered.evaluated];
            let [done, evaluated] = counts.map(|count| std::mem::take(count) * lines);
            let reported = shared.job.usage.advance(done, evaluated);
            reported.map_err(Stop::Failed)?;
        }
        Ok(())
    }

    /// How many places the lanes together pass in these times.
    fn cells(&self, times: &Range<usize>) -> u64 {
        let (lanes, width) = (self.lanes, self.shared.width);
        let before = |time: usize| {
            let triangle = |less: usize| {
                let side = time.saturating_sub(less) as u64;
                side * (side + 1) / 2
            };
            triangle(0) + triangle(lanes + width) - triangle(lanes) - triangle(width)
        };
        before(times.end) - before(times.start)
    }

    /// Whether only zeros would be read in these times, and only zeros come of them.
    fn stays_zero(&self, times: &Range<usize>) -> bool {
        let above = |row: &Handover| all_zero(&row.coming[times.start % BATCH..][..times.len()]);
        self.shared.keeps_zero
            && self.handovers.iter().all(above)
            && (times.start >= self.lanes || self.edges.iter().all(|edge| all_zero(&edge.values)))
            && (self.quiet || self.zeros_behind(times.start))
    }

    /// Whether all that is still to be read of earlier times is zero.
    fn zeros_behind(&self, time: usize) -> bool {
        let first = (time + 1).saturating_sub(self.shared.width);
        self.shared.earlier.iter().all(|read| {
            (1..=read.back + read.behind).all(|age| {
                let slot =
                    self.layout.registers[read.register].at(self.layout.before(self.phase, age));
                all_zero(&self.memory[slot + first - REACH..slot + self.lanes])
            })
        })
    }

    /// Fills in what lies above and beside the strip at the times before 0, which has phase 0.
    fn begin(&mut self) {
        let oldest = self.layout.phases - 1;
        for row in &mut self.handovers {
            row.take(-(oldest as isize), oldest);
        }
        for age in 1..=oldest {
            self.enter(oldest - age, self.layout.before(0, age));
            self.enter_edges(-(age as isize), self.layout.before(0, age));
        }
    }

    /// `None` if a value leaves the safe range.
    #[inline(always)]
    fn stride<S: Simd>(&mut self, simd: S, times: Range<usize>) -> Option<()> {
        let (places, last) = (0..self.shared.width, self.shared.lanes);
        let writing = self
            .outputs
            .iter()
            .any(|(_, Output { lanes, places, .. })| {
                lanes.start + places.start < times.end && times.start < lanes.end + places.end
            });
        for time in times {
            let (index, phase) = (time % BATCH, self.phase);
            // First, so that these small stores are done with before a vector reads across them.
            self.enter(index, phase);
            let lanes = lanes_at(time, 0..self.lanes, &places);
            let (fusing, weights) = (lanes.len().is_multiple_of(PAD), &self.layout.weights);
            for (step, sum) in self.steps[phase].iter().zip(&self.fused) {
                let fused = sum.as_ref().filter(|_| fusing).map(|sum| sum.subtotal);
                let adding = fused.map(|at| (&mut self.totals[at][..], weights[at]));
                step.run(simd, self.memory, time, lanes.clone(), adding)
                    .then_some(())?;
            }
            self.add_up(simd, time, phase, fusing);
            if writing {
                self.write_out(time, phase);
            }
            for row in &mut self.handovers {
                row.going[index] = self.memory[row.slots.at(phase) + last - row.back()];
            }
            if time < self.lanes {
                self.enter_edges(time as isize, phase);
            }
            let is_last = phase + 1 == self.steps.len();
            self.phase = if is_last { 0 } else { phase + 1 };
        }
        Some(())
    }

    #[inline(always)]
    fn add_up<S: Simd>(&mut self, simd: S, time: usize, phase: usize, fusing: bool) {
        let unfused = if fusing { &[] } else { &self.fused[..] };
        for sum in self.sums.iter().chain(unfused.iter().flatten()) {
            let lanes = lanes_at(time, 0..self.lanes, &sum.places);
            if lanes.is_empty() {
                continue;
            }
            let first = match sum.down {
                true => self.shared.width - 1 + lanes.start - time,
                false => self.first + lanes.start,
            };
            kernels::accumulate(
                simd,
                &mut self.totals[sum.subtotal][first..][..lanes.len()],
                &self.memory[self.layout.registers[sum.register].at(phase) + lanes.start..],
                &self.memory[self.layout.weights[sum.subtotal] + lanes.start..],
            );
        }
    }

    #[inline(always)]
    fn write_out(&mut self, time: usize, phase: usize) {
        for (slots, output) in &mut self.outputs {
            let lanes = lanes_at(time, output.lanes.clone(), &output.places);
            if lanes.is_empty() {
                continue;
            }
            let (width, place) = (
                output.places.len(),
                time - lanes.start - output.places.start,
            );
            let (column, stride) = match self.shared.loader.program.leftward {
                true => (width - 1 - place, width + 1),
                false => (place, width - 1),
            };
            let mut at = (lanes.start - output.lanes.start) * width + column;
            for &value in &self.memory[slots.at(phase)..][lanes] {
                output.cells[at] = value;
                at += stride;
            }
        }
    }

    /// Puts the values from above the strip before lane 0. `index` is the time within the batch.
    #[inline(always)]
    fn enter(&mut self, index: usize, phase: usize) {
        for row in &self.handovers {
            self.memory[row.slots.at(phase) - row.back()] = row.coming[index];
        }
    }

    fn enter_edges(&mut self, time: isize, phase: usize) {
        for edge in &self.edges {
            let lane = (PAD + edge.before).wrapping_add_signed(time);
            if let Some(&value) = edge.values.get(lane) {
                self.memory[self.layout.registers[edge.register].at(phase) - PAD + lane] = value;
            }
        }
    }
}

/// Those of `lanes` that are at one of `places` at this time.
#[inline]
fn lanes_at(time: usize, lanes: Range<usize>, places: &Range<usize>) -> Range<usize> {
    let first = (time + 1).saturating_sub(places.end).max(lanes.start);
    first..(time + 1).saturating_sub(places.start).min(lanes.end)
}

fn all_zero(numbers: &[f64]) -> bool {
    numbers.iter().all(|&number| number == 0.0)
}
