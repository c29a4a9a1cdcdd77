//! Makes each strip ready to be swept: its registers, its edges, and what it adds up.

use std::ops::Range;

use fearless_simd::{Level, dispatch};

use super::diagonals::Diagonals;
use super::handover::{Boundary, Handover};
use super::layout::{Layout, Placed};
use super::load::Loader;
use super::program::{PAD, Step, Uniform};
use super::sweep::{Covered, Edge, Output, Room, Sum, Sweep};
use crate::engine::store::Reader;
use crate::engine::subtotal::Subtotal;

pub(super) struct Strip<'a> {
    pub(super) number: usize,
    pub(super) periods: Range<u32>,
    pub(super) outputs: Vec<Output<'a>>,
}

/// What is the same for every strip of a block.
pub(super) struct Starter<'a> {
    pub(super) shared: &'a Diagonals<'a>,
    subtotals: &'a [(usize, Subtotal)],
    level: Level,
    pub(super) layout: Layout,
    /// The program, for each phase.
    steps: Vec<Vec<Placed<'a>>>,
}

impl<'a> Starter<'a> {
    pub(super) fn new(shared: &'a Diagonals<'a>, subtotals: &'a [(usize, Subtotal)]) -> Self {
        let (layout, steps) = (
            Layout::new(shared, subtotals.len()),
            &shared.loader.program.steps,
        );
        let placed = |phase| Vec::from_iter(steps.iter().map(|s| layout.place(shared, s, phase)));
        Self {
            shared,
            subtotals,
            level: Level::new(),
            steps: (0..layout.phases).map(placed).collect(),
            layout,
        }
    }

    /// `None` if the strip reads something other than a safe natural number.
    pub(super) fn start(
        &'a self,
        strip: Strip<'a>,
        room: Room<'a>,
        reader: &mut Reader,
    ) -> Option<Sweep<'a>> {
        let (shared, Loader { program, .. }) = (self.shared, self.shared.loader);
        let Room { memory, totals } = room;
        memory.fill(0.0);
        let lanes = strip.periods.len();
        for (register, leaf) in program.leaves.iter().filter(|(_, leaf)| !leaf.across) {
            let slot = &mut memory[self.layout.registers[*register].at(0)..][..lanes];
            let together = if leaf.down { 1 } else { lanes };
            for (into, period) in slot.chunks_mut(together).zip(strip.periods.clone()) {
                shared
                    .loader
                    .leaf(reader, leaf, period, shared.column(0) as u32, into)?;
            }
        }
        let edges = self.edges(&strip.periods, reader)?;
        let sums = (0..self.subtotals.len())
            .filter_map(|subtotal| self.sum(subtotal, &strip.periods, memory, totals));
        let (mut sums, layout) = (sums.collect::<Vec<_>>(), &self.layout);
        for step in &program.setup {
            let step = layout.place(shared, step, 0);
            dispatch!(self.level, simd => step.run(simd, memory, 0, 0..lanes, None))
                .then_some(())?;
        }
        let fuse = |step: &Step| {
            let quotients = (step.output, &(0..shared.width), true);
            let adds_them = |sum: &Sum| (sum.register, &sum.places, sum.down) == quotients;
            let found = sums.iter().position(adds_them);
            Some(sums.remove(found.filter(|_| step.uniform == Uniform::Factor)?))
        };
        let fused = program.steps.iter().map(fuse).collect();
        let handover = |row: &'a Boundary| Handover::new(row, layout.registers[row.register]);
        let output = |output: Output<'a>| (layout.registers[output.register], output);
        Some(Sweep {
            shared,
            level: self.level,
            layout,
            memory,
            steps: &self.steps,
            fused,
            handovers: shared.boundaries.iter().map(handover).collect(),
            outputs: strip.outputs.into_iter().map(output).collect(),
            edges,
            sums,
            totals,
            number: strip.number,
            first: strip.periods.start as usize,
            lanes,
            phase: 0,
            quiet: false,
            covered: Covered::default(),
        })
    }

    fn edges(&self, periods: &Range<u32>, reader: &mut Reader) -> Option<Vec<Edge>> {
        let (shared, mut edges) = (self.shared, Vec::<Edge>::new());
        for read in &shared.earlier {
            let (register, line) = (read.register, shared.loader.program.line_of(read.register));
            for before in 1..=read.behind {
                let is_it = |edge: &Edge| (edge.register, edge.before) == (register, before);
                let known = edges.iter().position(is_it).map(|at| edges.remove(at));
                let mut edge = known.unwrap_or_else(|| Edge {
                    register,
                    before,
                    values: vec![0.0; PAD + periods.len()],
                });
                let (col, lanes) = (shared.column(-(before as i64)), PAD - read.back..);
                for (into, period) in edge.values[lanes].chunks_mut(1).zip(periods.clone()) {
                    let period = i64::from(period) - read.back as i64;
                    shared.loader.beside(reader, line, period, col, into)?;
                }
                edges.push(edge);
            }
        }
        Some(edges)
    }

    /// `None` if no row of the strip counts.
    fn sum(
        &self,
        index: usize,
        periods: &Range<u32>,
        memory: &mut [f64],
        totals: &mut [Vec<f64>],
    ) -> Option<Sum> {
        let weights = &mut memory[self.layout.weights[index]..][..periods.len()];
        let (shared, (line, subtotal)) = (self.shared, &self.subtotals[index]);
        let Loader { block, program } = shared.loader;
        for (weight, period) in weights.iter_mut().zip(periods.clone()) {
            let row = subtotal.region.row_index(block.regions[*line].row(period));
            *weight = f64::from(row.is_some_and(|row| subtotal.counted[row as usize]));
        }
        weights.contains(&1.0).then_some(())?;
        let rows = block.count as usize;
        totals[index].resize(if subtotal.down { shared.width } else { rows }, 0.0);
        Some(Sum {
            subtotal: index,
            register: program.register_of(*line),
            down: subtotal.down,
            places: shared.places(subtotal.region.rect()),
        })
    }
}
