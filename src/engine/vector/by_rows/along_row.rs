//! Runs a program along a row, with the columns as lanes. Only the steps that wait for a carry go
//! cell by cell.

use std::ops::Range;

use fearless_simd::prelude::*;
use fearless_simd::{Level, dispatch};

use super::links::{Link, Rows};
use super::one_by_one::{Node, link};
use crate::engine::vector::compile::compile;
use crate::engine::vector::job::Job;
use crate::engine::vector::kernels;
use crate::engine::vector::load::Loader;
use crate::engine::vector::program::{Leaf, Operand, PAD, Program, Step, register_length};
use crate::formula::{Expr, Rect};

/// The fewest columns that a program does faster than their formulas, one by one.
const NARROWEST: u32 = 4;
/// A row is taken so many columns at a time, so that the registers stay in the nearest cache.
const STRETCH: usize = 256;

/// How a leaf gets into its register.
enum Input {
    /// One value for the whole block, once it is known.
    Constant(Option<f64>),
    /// One for each period. Without a formula of whole numbers the interpreter gives it.
    PerRow(Option<Node>),
    /// One for each column, once they are known.
    PerColumn(Vec<f64>),
    Cells(Link),
}

pub(super) struct AlongRow<'a> {
    lines: &'a [usize],
    program: Program,
    level: Level,
    left: u32,
    width: usize,
    /// How many columns are taken at a time.
    lanes: usize,
    /// One for each leaf.
    inputs: Vec<Input>,
    /// The steps that run along the whole row first, and those that wait for the cell before.
    whole: Vec<Step>,
    chained: Vec<Step>,
    /// What those read beyond the row's first cell.
    edges: Vec<(Operand, Link)>,
}

impl<'a> AlongRow<'a> {
    pub(super) fn new(job: &Job, lines: &'a [usize]) -> Option<Self> {
        let (block, rect) = (job.block, job.block.regions[lines[0]].rect());
        let program =
            (rect.width() >= NARROWEST).then(|| compile(job.store, block, lines, 0))??;
        let mut waits = vec![false; program.registers];
        let (chained, whole): (Vec<_>, _) = program.steps.iter().partition(|step| {
            let must_wait = |input: &Operand| input.behind > 0 || waits[input.register];
            let chained = step.inputs.iter().any(must_wait);
            waits[step.outputs()].fill(chained);
            chained
        });
        let edge = |read: Operand| {
            let row = block.regions[program.line_of(read.register)].rect().top;
            let first = match program.leftward {
                true => i64::from(rect.right) + 1,
                false => i64::from(rect.left) - read.behind as i64,
            };
            let cells = Link::new(block.sheet, row.into(), true, first, read.behind as u32)?;
            Some((read, cells))
        };
        let (width, first_row) = (rect.width() as usize, rect.in_rows(block.top, block.top));
        let inputs = program.leaves.iter();
        let inputs = inputs.map(|(_, leaf)| Input::new(leaf, block.sheet, first_row));
        let own = Self {
            lines,
            level: Level::new(),
            left: rect.left,
            width,
            lanes: if chained.is_empty() {
                width.min(STRETCH)
            } else {
                width
            },
            inputs: inputs.collect::<Option<_>>()?,
            edges: program
                .earlier()
                .into_iter()
                .map(edge)
                .collect::<Option<_>>()?,
            whole,
            chained,
            program,
        };
        let cells = own.program.registers as u64 * width as u64;
        job.usage.fits(cells).ok().and(Some(own))
    }

    /// How many numbers its registers take.
    pub(super) fn room(&self) -> usize {
        self.program.registers * register_length(self.lanes)
    }

    /// Evaluates the rows of this period. Nothing in `memory` is kept from one call to the next.
    pub(super) fn run(&mut self, rows: &mut Rows<'a>, memory: &mut [f64]) -> Option<()> {
        // Once for the whole row: in a narrow one, loading and calling cost more than the steps.
        dispatch!(self.level, simd => self.run_with(simd, rows, memory))
    }

    #[inline(always)]
    fn run_with<S: Simd>(
        &mut self,
        simd: S,
        rows: &mut Rows<'a>,
        memory: &mut [f64],
    ) -> Option<()> {
        let length = register_length(self.lanes);
        let mut registers = Registers { memory, length };
        self.load_once(rows, &mut registers)?;
        for start in (0..self.width).step_by(self.lanes) {
            let columns = start..self.width.min(start + self.lanes);
            let count = columns.len();
            self.load(rows, &mut registers, columns.clone())?;
            for step in &self.whole {
                registers.run(simd, step, count)?;
            }
            if !self.chained.is_empty() {
                self.chain(rows, &mut registers)?;
            }
            for &(line, register) in &self.program.results {
                let row = rows.reader.work[line].row_mut(rows.period);
                row[columns.clone()].copy_from_slice(registers.lanes(register, count));
            }
        }
        Some(())
    }

    /// Loads what is the same all along the row, and works out what is the same in every period.
    #[inline(always)]
    fn load_once(&mut self, rows: &mut Rows<'a>, registers: &mut Registers) -> Option<()> {
        let (program, lines, left) = (&self.program, self.lines, self.left);
        for ((register, leaf), input) in program.leaves.iter().zip(&mut self.inputs) {
            let interpreted = |rows: &mut Rows<'a>, into: &mut [f64]| {
                // A leaf that reads these very rows then fails, and finds no stale value.
                rows.begin(lines);
                let (block, period) = (rows.block, rows.period);
                Loader { block, program }.leaf(&mut rows.reader, leaf, period, left, into)
            };
            let single = |rows: &mut Rows<'a>| {
                let mut number = [0.0];
                interpreted(rows, &mut number).map(|()| number[0])
            };
            let number = match input {
                Input::Constant(Some(number)) => *number,
                Input::Constant(unknown) => *unknown.insert(single(rows)?),
                Input::PerRow(formula) => {
                    rows.stale = lines;
                    match formula.as_mut().and_then(|formula| formula.value(rows, 0)) {
                        Some(natural @ 0..) => natural as f64,
                        _ => single(rows)?,
                    }
                }
                Input::PerColumn(unknown) if unknown.is_empty() => {
                    let mut numbers = vec![0.0; self.width];
                    interpreted(rows, &mut numbers)?;
                    *unknown = numbers;
                    continue;
                }
                _ => continue,
            };
            registers.fill(*register, number);
        }
        for step in &program.setup {
            let inputs = step
                .inputs
                .map(|input| registers.lanes(input.register, 1)[0]);
            let [result, _] = kernels::run_one(step.kind, inputs)?;
            registers.fill(step.output, result);
        }
        rows.stale = lines;
        Some(())
    }

    /// Loads what differs from column to column.
    #[inline(always)]
    fn load(
        &mut self,
        rows: &Rows,
        registers: &mut Registers,
        columns: Range<usize>,
    ) -> Option<()> {
        let blank = self.blank();
        for ((register, _), input) in self.program.leaves.iter().zip(&mut self.inputs) {
            let into = registers.lanes(*register, columns.len());
            match input {
                Input::Cells(cells) => cells.copy(rows, columns.start as u32, into, blank)?,
                Input::PerColumn(numbers) => into.copy_from_slice(&numbers[columns.clone()]),
                _ => {}
            }
        }
        Some(())
    }

    fn blank(&self) -> f64 {
        if self.program.blank_is_zero {
            0.0
        } else {
            f64::NAN
        }
    }

    /// Runs the steps that wait for the cell before, over the whole row.
    #[inline(never)]
    fn chain(&mut self, rows: &Rows, registers: &mut Registers) -> Option<()> {
        let (leftward, blank) = (self.program.leftward, self.blank());
        let (memory, length) = (&mut *registers.memory, registers.length);
        for (read, cells) in &mut self.edges {
            let first = if leftward {
                PAD + self.width
            } else {
                PAD - read.behind
            };
            let into = &mut memory[read.register * length + first..][..read.behind];
            cells.copy(rows, 0, into, blank)?;
        }
        let upstream = if leftward { 1 } else { -1 };
        for done in 0..self.width {
            let lane = PAD
                + if leftward {
                    self.width - 1 - done
                } else {
                    done
                };
            for step in &self.chained {
                let read = |index: usize| {
                    let Operand {
                        register, behind, ..
                    } = step.inputs[index];
                    memory
                        [(register * length + lane).wrapping_add_signed(upstream * behind as isize)]
                };
                let inputs = [read(0), read(1), read(2), read(3), read(4)];
                let results = kernels::run_one(step.kind, inputs)?;
                for (register, result) in step.outputs().zip(results) {
                    memory[register * length + lane] = result;
                }
            }
        }
        Some(())
    }
}

impl Input {
    /// For a program that stands in `cells`.
    fn new(leaf: &Leaf, sheet: usize, cells: Rect) -> Option<Self> {
        let first = cells.first();
        Some(match (&leaf.expr, leaf.across, leaf.down) {
            (Expr::Ref(cell), true, _) if cell.last.is_none() => {
                Self::Cells(link(cell, sheet, first, cells.width())?)
            }
            (_, true, true) => return None,
            (_, true, false) => Self::PerColumn(Vec::new()),
            (expr, false, true) => Self::PerRow(Node::new(expr, sheet, first.into())),
            (_, false, false) => Self::Constant(None),
        })
    }
}

struct Registers<'a> {
    memory: &'a mut [f64],
    /// Of each one.
    length: usize,
}

impl Registers<'_> {
    /// The first `count` lanes.
    #[inline(always)]
    fn lanes(&mut self, register: usize, count: usize) -> &mut [f64] {
        &mut self.memory[register * self.length + PAD..][..count]
    }

    /// In whole groups, so that no odd lanes are left to a slower loop.
    #[inline(always)]
    fn fill(&mut self, register: usize, number: f64) {
        let lanes = self.lanes(register, self.length - 2 * PAD);
        lanes.as_chunks_mut().0.fill([number; PAD]);
    }

    /// A step's inputs all lie before its outputs.
    #[inline(always)]
    fn run<S: Simd>(&mut self, simd: S, step: &Step, count: usize) -> Option<()> {
        let length = self.length;
        let (inputs, outputs) = self.memory.split_at_mut(step.output * length);
        let read = |index: usize| &inputs[step.inputs[index].register * length + PAD..][..count];
        let inputs = [read(0), read(1), read(2), read(3), read(4)];
        let (first, second) = outputs[PAD..].split_at_mut(count);
        let second = second.get_mut(length - count..length).unwrap_or_default();
        kernels::run(simd, step.kind, step.uniform, inputs, [first, second]).then_some(())
    }
}
