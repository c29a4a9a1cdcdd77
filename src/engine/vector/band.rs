//! Makes each band of a wave ready: its registers, its edges, and what it adds up.

use std::ops::Range;

use fearless_simd::{Level, dispatch};

use super::boundary::Handover;
use super::load::Loader;
use super::program::{PAD, Uniform, registers};
use super::slots::Layout;
use super::sweep::{Edge, Stop, Sum, Sweep, Tap};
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
    layout: Layout,
    memory: Vec<f64>,
    /// For each fold, by place from the last or by period; empty until something is added.
    pub(super) sums: Vec<Vec<f64>>,
}

impl<'a> Worker<'a> {
    pub(super) fn new(wave: &'a Wave<'a>, folds: &'a [(usize, Fold)]) -> Self {
        Self {
            wave,
            folds,
            reader: Reader::new(wave.job.store),
            level: Level::new(),
            layout: Layout::new(wave, folds.len()),
            memory: Vec::new(),
            sums: vec![Vec::new(); folds.len()],
        }
    }

    pub(super) fn run(&mut self, band: Band) -> Result<(), Stop> {
        let mut memory = std::mem::take(&mut self.memory);
        let slots = registers(&mut memory, self.layout.count, self.wave.lanes);
        self.prepare(band, slots).ok_or(Stop::Unfit)?.sweep()?;
        self.memory = memory;
        Ok(())
    }

    fn prepare<'b>(&'b mut self, band: Band<'b>, memory: &'b mut [f64]) -> Option<Sweep<'b>> {
        let (wave, Loader { program, .. }) = (self.wave, self.wave.loader);
        let lanes = band.periods.len();
        for (register, leaf) in program.leaves.iter().filter(|(_, leaf)| !leaf.across) {
            let slot = &mut memory[self.layout.registers[*register].at(0)..][..lanes];
            let together = if leaf.down { 1 } else { lanes };
            for (into, period) in slot.chunks_mut(together).zip(band.periods.clone()) {
                wave.loader
                    .leaf(&mut self.reader, leaf, period, wave.column(0) as u32, into)?;
            }
        }
        let edges = self.edges(&band.periods)?;
        let sums = (0..self.folds.len()).filter_map(|fold| self.sum(fold, &band.periods, memory));
        let (mut sums, layout) = (sums.collect::<Vec<_>>(), &self.layout);
        for step in &program.setup {
            let step = layout.place(wave, step, 0);
            dispatch!(self.level, simd => step.run(simd, memory, 0, 0..lanes, None))
                .then_some(())?;
        }
        let mut steps: Vec<Vec<_>> = (0..layout.phases)
            .map(|phase| {
                program
                    .steps
                    .iter()
                    .map(|step| layout.place(wave, step, phase))
                    .collect()
            })
            .collect();
        for (index, step) in program.steps.iter().enumerate() {
            let adds_quotients = |sum: &&mut Sum| {
                (sum.register, &sum.places, sum.down) == (step.output, &(0..wave.width), true)
            };
            let sum = sums.iter_mut().find(adds_quotients);
            if let Some(sum) = sum.filter(|_| step.uniform == Uniform::Factor) {
                sum.fused = true;
                steps
                    .iter_mut()
                    .for_each(|steps| steps[index].fold = Some(sum.fold));
            }
        }
        let handovers = wave.boundaries.iter();
        let taps = band.taps.into_iter();
        Some(Sweep {
            wave,
            level: self.level,
            layout,
            memory,
            steps,
            handovers: handovers
                .map(|row| Handover::new(row, layout.registers[row.register]))
                .collect(),
            taps: taps
                .map(|tap| (layout.registers[tap.register], tap))
                .collect(),
            edges,
            sums,
            totals: &mut self.sums,
            number: band.number,
            first: band.periods.start as usize,
            lanes,
            phase: 0,
            quiet: false,
        })
    }

    fn edges(&mut self, periods: &Range<u32>) -> Option<Vec<Edge>> {
        let (wave, mut edges) = (self.wave, Vec::<Edge>::new());
        for read in &wave.earlier {
            let (register, line) = (read.register, wave.loader.program.line_of(read.register));
            for before in 1..=read.behind {
                let known = edges
                    .iter()
                    .position(|edge| (edge.register, edge.before) == (register, before));
                let values =
                    known.map_or(vec![0.0; PAD + periods.len()], |at| edges.remove(at).values);
                let col = wave.column(-(before as i64));
                let mut edge = Edge {
                    register,
                    before,
                    values,
                };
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
    fn sum(&mut self, index: usize, periods: &Range<u32>, memory: &mut [f64]) -> Option<Sum> {
        let weights = &mut memory[self.layout.weights(index)..][..periods.len()];
        let (wave, (line, fold)) = (self.wave, &self.folds[index]);
        let Loader { block, program } = wave.loader;
        for (weight, period) in weights.iter_mut().zip(periods.clone()) {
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
            register: program.register_of(*line),
            fused: false,
            down: fold.down,
            places: wave.places(fold.region.rect()),
        })
    }
}
