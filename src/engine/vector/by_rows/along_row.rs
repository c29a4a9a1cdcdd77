//! Runs a program along a row, with the columns as lanes. Only the steps that wait for a carry go
//! cell by cell.

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::links::Rows;
use super::memory::{Memory, Origins};
use super::placing::{Placed, Placing};
use crate::engine::vector::compile::compile;
use crate::engine::vector::job::Job;
use crate::engine::vector::kernels;
use crate::engine::vector::load::Loader;
use crate::engine::vector::program::{Kind, PAD, Program, register_length};

/// The fewest columns that a program does faster than their formulas, one by one.
const NARROWEST: u32 = 4;

pub(super) struct AlongRow<'a> {
    lines: &'a [usize],
    level: Level,
    left: u32,
    width: usize,
    /// What a blank cell counts as.
    blank: f64,
    placing: Placing,
    program: Box<Program>,
}

impl<'a> AlongRow<'a> {
    /// Once the lines before these have their rows of this period.
    pub(super) fn new(
        job: &Job,
        lines: &'a [usize],
        rows: &mut Rows,
        memory: &mut Memory,
    ) -> Option<Self> {
        let (block, rect) = (job.block, job.block.regions[lines[0]].rect());
        let program =
            (rect.width() >= NARROWEST).then(|| compile(job.store, block, lines, 0))??;
        let cells = program.registers as u64 * u64::from(rect.width());
        job.usage.fits(cells + memory.numbers.len() as u64).ok()?;
        // A leaf that reads these very rows then fails, and finds no stale value.
        rows.begin(lines);
        Some(Self {
            lines,
            level: Level::new(),
            left: rect.left,
            width: rect.width() as usize,
            blank: if program.blank_is_zero { 0.0 } else { f64::NAN },
            placing: Placing::new(&program, rect, rows, memory)?,
            program: program.into(),
        })
    }

    /// Evaluates the rows of this period. No register is kept from one call to the next.
    pub(super) fn run(&mut self, rows: &mut Rows<'a>, memory: &mut Memory) -> Option<()> {
        // Once for the whole row: in a narrow one, loading and calling cost more than the steps.
        dispatch!(self.level, simd => self.run_with(simd, rows, memory))
    }

    #[inline(always)]
    fn run_with<S: Simd>(
        &mut self,
        simd: S,
        rows: &mut Rows<'a>,
        memory: &mut Memory,
    ) -> Option<()> {
        rows.stale = self.lines;
        self.load_per_row(rows, memory)?;
        let (lanes, mut start) = (self.placing.lanes, 0);
        while start < self.width {
            let (at, count) = (memory.origins(start), lanes.min(self.width - start));
            let numbers = &mut memory.numbers[..];
            for (place, cells) in &mut self.placing.cells {
                let into = &mut numbers[at.of(*place)..][..count];
                cells.copy(rows, start as u32, into, self.blank)?;
            }
            for step in &self.placing.whole {
                run(simd, step, numbers, &at, [count, register_length(lanes)])?;
            }
            if !self.placing.chained.is_empty() {
                self.chain(rows, numbers, &at)?;
            }
            for &(line, place) in &self.placing.results {
                let row = rows.reader.work[line].row_mut(rows.period);
                row[start..][..count].copy_from_slice(&numbers[at.of(place)..][..count]);
            }
            start += count;
        }
        Some(())
    }

    /// Loads and works out what is the same all along the row.
    #[inline(always)]
    fn load_per_row(&mut self, rows: &mut Rows<'a>, memory: &mut Memory) -> Option<()> {
        let (at, lanes) = (memory.origins(0), self.placing.lanes);
        // In whole groups, so that no odd lanes are left to a slower loop.
        let fill = |register: &mut [f64], number: f64| {
            let lanes = &mut register[..lanes.next_multiple_of(PAD)];
            lanes.as_chunks_mut().0.fill([number; PAD]);
        };
        for input in &mut self.placing.per_row {
            let formula = input.formula.as_mut();
            let number = match formula.and_then(|formula| formula.value(rows, 0)) {
                Some(natural @ 0..) => natural as f64,
                _ => interpreted(&self.program, input.leaf, self.left, rows)?,
            };
            fill(&mut memory.numbers[at.of(input.place)..], number);
        }
        for step in &self.placing.setup {
            let input = memory.numbers[at.of(step.inputs[0])];
            let [result, _] = kernels::run_one(step.kind, [input; 5])?;
            fill(&mut memory.numbers[at.of(step.output)..], result);
        }
        Some(())
    }

    /// Runs the steps that wait for the cell before, over the whole row.
    #[inline(never)]
    fn chain(&mut self, rows: &Rows, numbers: &mut [f64], at: &Origins) -> Option<()> {
        for (place, cells) in &mut self.placing.edges {
            let into = &mut numbers[at.of(*place)..][..cells.count() as usize];
            cells.copy(rows, 0, into, self.blank)?;
        }
        let (leftward, length) = (self.program.leftward, register_length(self.width));
        for done in 0..self.width {
            let left = self.width - 1 - done;
            let lane = if leftward { left } else { done };
            for step in &self.placing.chained {
                let read = |index: usize| numbers[at.of(step.inputs[index]) + lane];
                let inputs = [read(0), read(1), read(2), read(3), read(4)];
                let [first, second] = kernels::run_one(step.kind, inputs)?;
                let output = at.of(step.output) + lane;
                numbers[output] = first;
                if matches!(step.kind, Kind::DivMod) {
                    numbers[output + length] = second;
                }
            }
        }
        Some(())
    }
}

/// The value of the leaf with this `index`, by the interpreter.
#[cold]
fn interpreted(program: &Program, index: usize, left: u32, rows: &mut Rows) -> Option<f64> {
    let (block, lines, mut number) = (rows.block, rows.stale, [0.0]);
    rows.begin(lines);
    rows.stale = lines;
    let (loader, (_, leaf)) = (Loader { block, program }, &program.leaves[index]);
    loader.leaf(&mut rows.reader, leaf, rows.period, left, &mut number)?;
    Some(number[0])
}

/// One step for `count` lanes, where the registers are `length` apart.
#[inline(always)]
fn run<S: Simd>(
    simd: S,
    step: &Placed,
    numbers: &mut [f64],
    at: &Origins,
    [count, length]: [usize; 2],
) -> Option<()> {
    let (inputs, outputs) = numbers.split_at_mut(at.of(step.output));
    let read = |index: usize| &inputs[at.of(step.inputs[index])..][..count];
    let inputs = [read(0), read(1), read(2), read(3), read(4)];
    let (first, second) = outputs.split_at_mut(count);
    let second = second.get_mut(length - count..length).unwrap_or_default();
    kernels::run(simd, step.kind, step.uniform, inputs, [first, second]).then_some(())
}
