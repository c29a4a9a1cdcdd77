//! Where a strip's registers lie in memory.
//!
//! A register that is read at later times has several slots, which it fills in turn. So the
//! addresses repeat after a few *phases*, and each step's are worked out once for each phase.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::diagonals::Diagonals;
use super::kernels;
use super::program::{Kind, Operand, PAD, Slots, Step, Uniform, register_length};

pub(super) struct Layout {
    pub(super) registers: Vec<Slots>,
    pub(super) phases: usize,
    /// For each subtotal, where lane 0 of its weights is: 1 for a row that counts, else 0.
    pub(super) weights: Vec<usize>,
    /// How many slots there are. The first hold the weights of the subtotals.
    pub(super) count: usize,
    length: usize,
}

impl Layout {
    pub(super) fn new(shared: &Diagonals, subtotals: usize) -> Self {
        let (program, length) = (shared.loader.program, register_length(shared.lanes));
        let ages = shared.earlier.iter().map(|read| read.back + read.behind);
        let mut layout = Self {
            registers: vec![Slots::default(); program.registers],
            phases: 1 + ages.max().unwrap_or(0),
            weights: (0..subtotals)
                .map(|subtotal| subtotal * length + PAD)
                .collect(),
            count: subtotals,
            length,
        };
        let leaves = program.leaves.iter().filter(|(_, leaf)| !leaf.across);
        let leaves = leaves.map(|&(register, _)| register..register + 1);
        let outputs = program.all_steps().map(Step::outputs);
        // The two outputs of a division stay side by side.
        for group in leaves.chain(outputs) {
            let mut read_later = shared.earlier.iter().map(|read| read.register);
            let has_history = read_later.any(|register| group.contains(&register));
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

    /// The phase that was `age` times before `phase`.
    pub(super) fn before(&self, phase: usize, age: usize) -> usize {
        (phase + self.phases - age) % self.phases
    }

    pub(super) fn place<'a>(&self, shared: &'a Diagonals, step: &Step, phase: usize) -> Placed<'a> {
        let start = self.registers[step.output].at(phase) - PAD;
        let outputs = start..start + step.outputs().len() * self.length;
        let input = |input: Operand| {
            let mut columns = shared.columns.iter();
            if let Some((_, cells)) = columns.find(|(own, _)| *own == input.register) {
                return Input::Column(cells);
            }
            let phase = self.before(phase, input.back + input.behind);
            match self.registers[input.register].at(phase) - input.back {
                at if at < outputs.start => Input::Before(at),
                at => Input::After(at - outputs.end),
            }
        };
        Placed {
            kind: step.kind,
            uniform: step.uniform,
            inputs: step.inputs.map(input),
            outputs,
            length: self.length,
        }
    }
}

/// Where lane 0 reads an input.
#[derive(Clone, Copy)]
enum Input<'a> {
    /// In the memory before the step's outputs, or in that after them.
    Before(usize),
    After(usize),
    /// One of the block's columns, last place first.
    Column(&'a [f64]),
}

/// A step with its registers turned into addresses.
pub(super) struct Placed<'a> {
    kind: Kind,
    uniform: Uniform,
    inputs: [Input<'a>; 5],
    outputs: Range<usize>,
    length: usize,
}

impl Placed<'_> {
    /// False if a lane left the safe range. A step that is to add up its quotients is given the
    /// sums, and where their weights are.
    #[inline(always)]
    pub(super) fn run<S: Simd>(
        &self,
        simd: S,
        memory: &mut [f64],
        time: usize,
        lanes: Range<usize>,
        adding: Option<(&mut [f64], usize)>,
    ) -> bool {
        let (rest, after) = memory.split_at_mut(self.outputs.end);
        let (before, outputs) = rest.split_at_mut(self.outputs.start);
        let (first, second) = outputs.split_at_mut(self.length);
        let read = |index: usize| match self.inputs[index] {
            Input::Before(at) => &before[at + lanes.start..],
            Input::After(at) => &after[at + lanes.start..],
            Input::Column(cells) => &cells[cells.len() - 1 + lanes.start - time..],
        };
        let inputs = [read(0), read(1), read(2), read(3), read(4)];
        let own = PAD + lanes.start..PAD + lanes.end;
        let second = second.get_mut(own.clone()).unwrap_or_default();
        let outputs = [&mut first[own], second];
        let Some((sums, weights)) = adding else {
            return kernels::run(simd, self.kind, self.uniform, inputs, outputs);
        };
        let first = sums.len() - 1 + lanes.start - time;
        let adding = (&mut sums[first..], &before[weights + lanes.start..]);
        kernels::divide_and_add(simd, inputs, outputs, adding)
    }
}
