//! Makes each band of a wave ready: its registers, its edges, and what it adds up.

use std::ops::Range;

use fearless_simd::Level;

use super::load::Loader;
use super::program::{Operand, PAD, Step, registers};
use super::sweep::{Edge, Placed, Source, Stop, Sum, Sweep, Tap};
use super::wave::Wave;
use crate::engine::fold::Fold;
use crate::engine::store::Reader;

pub(super) struct Band<'a> {
    pub(super) number: usize,
    pub(super) periods: Range<u32>,
    pub(super) taps: Vec<Tap<'a>>,
}

/// One thread's share of a wave.
pub(super) struct Worker<'a> {
    wave: &'a Wave<'a>,
    folds: &'a [(usize, Fold)],
    reader: Reader<'a>,
    level: Level,
    /// The slots of each register, the latest first.
    slots: Vec<Range<usize>>,
    memory: Vec<f64>,
    /// For each fold, by place from the last or by period; empty until something is added.
    pub(super) sums: Vec<Vec<f64>>,
}

impl<'a> Worker<'a> {
    pub(super) fn new(wave: &'a Wave<'a>, folds: &'a [(usize, Fold)]) -> Self {
        let mut next = folds.len();
        let slots = (0..wave.loader.program.registers).map(|register| {
            let reads = wave.earlier.iter().filter(|read| read.register == register);
            let count = 1 + reads.map(|read| read.back + read.behind).max().unwrap_or(0);
            next += count;
            next - count..next
        });
        Self {
            wave,
            folds,
            reader: Reader::new(wave.job.store),
            level: Level::new(),
            slots: slots.collect(),
            memory: Vec::new(),
            sums: vec![Vec::new(); folds.len()],
        }
    }

    pub(super) fn run(&mut self, band: Band) -> Result<(), Stop> {
        let mut memory = std::mem::take(&mut self.memory);
        let count = self.slots.last().map_or(0, |last| last.end);
        let slots = registers(&mut memory, count, self.wave.lanes);
        self.prepare(band, slots).ok_or(Stop::Unfit)?.sweep()?;
        self.memory = memory;
        Ok(())
    }

    fn prepare<'b>(
        &'b mut self,
        band: Band<'b>,
        mut slots: Vec<&'b mut [f64]>,
    ) -> Option<Sweep<'b>> {
        let (wave, Loader { program, .. }) = (self.wave, self.wave.loader);
        for (register, leaf) in program.leaves.iter().filter(|(_, leaf)| !leaf.across) {
            let lanes = &mut slots[self.slots[*register].start][PAD..][..band.periods.len()];
            let together = if leaf.down { 1 } else { lanes.len() };
            for (into, period) in lanes.chunks_mut(together).zip(band.periods.clone()) {
                wave.loader
                    .leaf(&mut self.reader, leaf, period, wave.column(0) as u32, into)?;
            }
        }
        let edges = self.edges(&band.periods)?;
        let sums =
            (0..self.folds.len()).filter_map(|fold| self.sum(fold, &band.periods, slots[fold]));
        let sums = sums.collect();
        let placed = |steps: &[Step]| steps.iter().map(|step| self.placed(step)).collect();
        let mut sweep = Sweep {
            wave,
            level: self.level,
            steps: placed(&program.setup),
            histories: self
                .slots
                .iter()
                .filter(|slots| slots.len() > 1)
                .cloned()
                .collect(),
            boundaries: wave
                .boundaries
                .iter()
                .map(|row| (self.slots[row.register].start, row))
                .collect(),
            taps: band
                .taps
                .into_iter()
                .map(|tap| (self.slots[tap.register].start, tap))
                .collect(),
            edges,
            sums,
            slots,
            number: band.number,
            first: band.periods.start as usize,
            lanes: band.periods.len(),
            totals: &mut [],
        };
        sweep.compute(0, 0..sweep.lanes).then_some(())?;
        sweep.steps = placed(&program.steps);
        sweep.totals = &mut self.sums;
        Some(sweep)
    }

    fn placed(&self, step: &Step) -> Placed {
        let source = |Operand {
                          register,
                          back,
                          behind,
                      }| {
            let column = self
                .wave
                .columns
                .iter()
                .position(|(own, _)| *own == register);
            let slot = Source::Slot(self.slots[register].start + back + behind, PAD - back);
            column.map_or(slot, Source::Column)
        };
        let mut outputs = step.outputs().map(|register| self.slots[register].start);
        Placed {
            kind: step.kind,
            inputs: step.inputs.map(source),
            outputs: [outputs.next(), outputs.next()],
        }
    }

    fn edges(&mut self, periods: &Range<u32>) -> Option<Vec<Edge>> {
        let (wave, mut edges) = (self.wave, Vec::<Edge>::new());
        for read in &wave.earlier {
            let (line, slot) = (
                wave.loader.program.line_of(read.register),
                self.slots[read.register].start,
            );
            for before in 1..=read.behind {
                let known = edges
                    .iter()
                    .position(|edge| (edge.slot, edge.before) == (slot, before));
                let values =
                    known.map_or(vec![0.0; PAD + periods.len()], |at| edges.remove(at).values);
                let (mut edge, col) = (
                    Edge {
                        slot,
                        before,
                        values,
                    },
                    wave.column(-(before as i64)),
                );
                for (into, period) in edge.values[PAD - read.back..]
                    .chunks_mut(1)
                    .zip(periods.clone())
                {
                    let period = i64::from(period) - read.back as i64;
                    wave.loader
                        .beside(&mut self.reader, line, period, col, into)?;
                }
                edges.push(edge);
            }
        }
        Some(edges)
    }

    /// `None` if no row of the band counts.
    fn sum(&mut self, index: usize, periods: &Range<u32>, weights: &mut [f64]) -> Option<Sum> {
        let (wave, (line, fold)) = (self.wave, &self.folds[index]);
        let Loader { block, program } = wave.loader;
        for (weight, period) in weights[PAD..].iter_mut().zip(periods.clone()) {
            let row = fold.region.row_index(block.regions[*line].row(period));
            *weight = f64::from(row.is_some_and(|row| fold.counted[row as usize]));
        }
        weights.contains(&1.0).then_some(())?;
        self.sums[index].resize(
            if fold.down {
                wave.width
            } else {
                block.count as usize
            },
            0.0,
        );
        Some(Sum {
            fold: index,
            slot: self.slots[program.register_of(*line)].start,
            down: fold.down,
            places: wave.places(fold.region.rect()),
        })
    }
}
