//! Where a band's registers lie in memory.
//!
//! A register that is read at later times has several slots, which it fills in turn. So the
//! addresses repeat after a few *phases*, and each step's are worked out once for each phase.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::kernels;
use super::program::{Kind, Operand, PAD, Step, Uniform, register_length};
use super::wave::Wave;

/// The slots of one register, by where they start.
#[derive(Clone, Copy)]
pub(super) struct Slots {
    first: usize,
    /// From one phase to the next; 0 if there is only one slot.
    stride: usize,
}

impl Slots {
    /// Where lane 0 is.
    #[inline(always)]
    pub(super) fn at(self, phase: usize) -> usize {
        self.first + phase * self.stride + PAD
    }
}

pub(super) struct Layout {
    pub(super) registers: Vec<Slots>,
    pub(super) phases: usize,
    /// How many slots there are. The first hold the weights of the folds.
    pub(super) count: usize,
    pub(super) length: usize,
}

impl Layout {
    pub(super) fn new(wave: &Wave, folds: usize) -> Self {
        let (program, length) = (wave.loader.program, register_length(wave.lanes));
        let ages = wave.earlier.iter().map(|read| read.back + read.behind);
        let mut layout = Self {
            registers: vec![
                Slots {
                    first: 0,
                    stride: 0
                };
                program.registers
            ],
            phases: 1 + ages.max().unwrap_or(0),
            count: folds,
            length,
        };
        let leaves = program.leaves.iter().filter(|(_, leaf)| !leaf.across);
        let leaves = leaves.map(|&(register, _)| register..register + 1);
        let outputs = program
            .setup
            .iter()
            .chain(&program.steps)
            .map(Step::outputs);
        // The two outputs of a division stay side by side.
        for group in leaves.chain(outputs) {
            let has_history = wave
                .earlier
                .iter()
                .any(|read| group.contains(&read.register));
            let phases = if has_history { layout.phases } else { 1 };
            for (slot, register) in (layout.count..).zip(group.clone()) {
                layout.registers[register] = Slots {
                    first: slot * length,
                    stride: if has_history { group.len() * length } else { 0 },
                };
            }
            layout.count += phases * group.len();
        }
        layout
    }

    /// Where lane 0 of a fold's weights is.
    pub(super) fn weights(&self, fold: usize) -> usize {
        fold * self.length + PAD
    }

    /// The phase that was `age` times before `phase`.
    pub(super) fn before(&self, phase: usize, age: usize) -> usize {
        (phase + self.phases - age) % self.phases
    }

    pub(super) fn place<'a>(&self, wave: &'a Wave, step: &Step, phase: usize) -> Placed<'a> {
        let start = self.registers[step.output].at(phase) - PAD;
        let outputs = start..start + step.outputs().len() * self.length;
        let source = |input: Operand| {
            let mut columns = wave.columns.iter();
            if let Some((_, cells)) = columns.find(|(own, _)| *own == input.register) {
                return Source::Column(cells);
            }
            let phase = self.before(phase, input.back + input.behind);
            match self.registers[input.register].at(phase) - input.back {
                at if at < outputs.start => Source::Before(at),
                at => Source::After(at - outputs.end),
            }
        };
        Placed {
            kind: step.kind,
            uniform: step.uniform,
            inputs: step.inputs.map(source),
            outputs,
            length: self.length,
            fold: None,
        }
    }
}

/// Where lane 0 reads an input.
#[derive(Clone, Copy)]
enum Source<'a> {
    /// In the memory before the step's outputs, or in that after them.
    Before(usize),
    After(usize),
    /// One of the wave's columns, last place first.
    Column(&'a [f64]),
}

/// A step with its registers turned into addresses.
pub(super) struct Placed<'a> {
    kind: Kind,
    uniform: Uniform,
    inputs: [Source<'a>; 5],
    outputs: Range<usize>,
    length: usize,
    /// The fold that the step can add its quotients to as it goes.
    pub(super) fold: Option<usize>,
}

impl Placed<'_> {
    /// False if a lane left the safe range. `totals` are those of the folds, if the step is to add.
    #[inline(always)]
    pub(super) fn run<S: Simd>(
        &self,
        simd: S,
        memory: &mut [f64],
        time: usize,
        lanes: Range<usize>,
        totals: Option<&mut [Vec<f64>]>,
    ) -> bool {
        let (rest, after) = memory.split_at_mut(self.outputs.end);
        let (before, outputs) = rest.split_at_mut(self.outputs.start);
        let (first, second) = outputs.split_at_mut(self.length);
        let read = |index: usize| match self.inputs[index] {
            Source::Before(at) => &before[at + lanes.start..],
            Source::After(at) => &after[at + lanes.start..],
            Source::Column(cells) => &cells[cells.len() - 1 + lanes.start - time..],
        };
        let inputs = [read(0), read(1), read(2), read(3), read(4)];
        let own = PAD + lanes.start..PAD + lanes.end;
        let second = second.get_mut(own.clone()).unwrap_or_default();
        let outputs = [&mut first[own], second];
        let Some((fold, totals)) = self.fold.zip(totals) else {
            return kernels::run_with(simd, self.kind, self.uniform, inputs, outputs);
        };
        let first = totals[fold].len() - 1 + lanes.start - time;
        let weights = &before[fold * self.length + PAD + lanes.start..];
        kernels::divide_and_add(simd, inputs, outputs, (&mut totals[fold][first..], weights))
    }
}
