//! Evaluates a block a row at a time, with the columns as lanes.
//!
//! This is the path for long division, where a row needs all of the row before it. Only the steps
//! that wait for a carry go cell by cell. A row that the program cannot do goes to the interpreter.

use fearless_simd::Level;

use super::compile::compile;
use super::job::{Job, NARROWEST, Wanted};
use super::kernels;
use super::load::Loader;
use super::program::{Operand, PAD, Program, Step, register_length, registers};
use crate::engine::block::Block;
use crate::engine::buffer::Buffer;
use crate::engine::cell_by_cell::CellByCell;
use crate::engine::error::EngineError;
use crate::engine::fault::Faults;
use crate::engine::store::Reader;

pub(super) fn evaluate(
    job: &Job,
    wanted: &mut Wanted,
    faults: &mut Faults,
) -> Result<(), EngineError> {
    let block = job.block;
    let mut reader = Reader::working(job.store, &block.lines, recent_rows(job)?);
    let mut evaluator = CellByCell::new(job.usage, faults);
    let programs = Vec::from_iter(block.groups.iter().map(|group| program(job, group)));
    let mut memories = vec![Vec::new(); programs.len()];
    let mut runners: Vec<_> = (programs.iter().zip(&mut memories))
        .map(|(program, memory)| Some(Runner::new(block, program.as_ref()?, memory)))
        .collect();
    let mut rows = Vec::new();
    for period in job.periods.clone() {
        for (group, runner) in block.groups.iter().zip(&mut runners) {
            rows.clear();
            rows.extend(group.iter().map(|&line| (line, block.row(line, period))));
            // A leaf that reads these very rows then fails, and finds no stale value.
            rows.iter()
                .for_each(|&(line, row)| reader.work[line].mark_pending(row));
            let run = |runner: &mut Runner| runner.run(&mut reader, period);
            match runner.as_mut().and_then(run) {
                Some(cells) => job.usage.advance(cells, cells)?,
                None => evaluator.settle(&mut reader, &rows)?,
            }
        }
        for (line, buffer) in &mut wanted.buffers {
            if let Some(region) = buffer.region.intersection(block.row(*line, period)) {
                buffer.copy(&reader.work[*line], region);
            }
        }
        for (line, subtotal) in &mut wanted.subtotals {
            subtotal.add(&reader.work[*line], block.row(*line, period));
        }
    }
    Ok(())
}

/// Room for the rows that are still read, holding those before the first period.
fn recent_rows(job: &Job) -> Result<Vec<Buffer>, EngineError> {
    let (block, start) = (job.block, job.periods.start);
    let ring = |line: usize| {
        let (region, lag) = (block.regions[line], block.lags[line]);
        job.usage
            .fits(u64::from(region.rect().width()) * u64::from(lag + 1))?;
        let mut ring = Buffer::ring(region, lag + 1);
        for row in (start.saturating_sub(lag)..start).map(|period| block.row(line, period)) {
            let kept = job.store.buffer(block.lines[line], row);
            kept.inspect(|kept| ring.copy(kept, row));
        }
        Ok(ring)
    };
    (0..block.lines.len()).map(ring).collect()
}

fn program(job: &Job, group: &[usize]) -> Option<Program> {
    let width = job.block.regions[group[0]].rect().width();
    let program = (width >= NARROWEST).then(|| compile(job.store, job.block, group, 0))??;
    let cells = program.registers as u64 * u64::from(width);
    job.usage.fits(cells).ok().and(Some(program))
}

struct Runner<'a> {
    loader: Loader<'a>,
    level: Level,
    left: u32,
    width: usize,
    registers: Vec<&'a mut [f64]>,
    /// The steps that run along the whole row first, and those that wait for the cell before.
    whole: Vec<Step>,
    chained: Vec<Step>,
    earlier: Vec<Operand>,
    /// Whether the leaves that are the same in every period are in their registers.
    loaded: bool,
}

impl<'a> Runner<'a> {
    fn new(block: &'a Block, program: &'a Program, memory: &'a mut Vec<f64>) -> Self {
        let rect = block.regions[program.results[0].0].rect();
        let width = rect.width() as usize;
        let mut waits = vec![false; program.registers];
        let (chained, whole) = program.all_steps().partition(|step| {
            let must_wait = |input: &Operand| input.behind > 0 || waits[input.register];
            let chained = step.inputs.iter().any(must_wait);
            waits[step.outputs()].fill(chained);
            chained
        });
        Self {
            loader: Loader { block, program },
            level: Level::new(),
            left: rect.left,
            width,
            registers: registers(memory, program.registers, width)
                .chunks_mut(register_length(width))
                .collect(),
            whole,
            chained,
            earlier: program.earlier(),
            loaded: false,
        }
    }

    /// Evaluates the rows of one period, and gives the number of cells.
    fn run(&mut self, reader: &mut Reader, period: u32) -> Option<u64> {
        let (Loader { block, program }, lanes) = (self.loader, PAD..PAD + self.width);
        self.load(reader, period)?;
        for step in &self.whole {
            let (inputs, outputs) = self.registers.split_at_mut(step.output);
            let inputs = step.inputs.map(|i| &inputs[i.register][lanes.clone()]);
            let mut outputs = outputs.iter_mut().map(|output| &mut output[lanes.clone()]);
            let outputs = [outputs.next()?, outputs.next().unwrap_or_default()];
            kernels::run(self.level, step, inputs, outputs).then_some(())?;
        }
        if !self.chained.is_empty() {
            let mut lanes = lanes.clone();
            match program.leftward {
                true => lanes.rev().try_for_each(|lane| self.chain(lane, 1))?,
                false => lanes.try_for_each(|lane| self.chain(lane, -1))?,
            }
        }
        for &(line, register) in &program.results {
            let buffer = &mut reader.work[line];
            let start = buffer.start(block.row(line, period));
            buffer.cells[start..][..self.width]
                .copy_from_slice(&self.registers[register][lanes.clone()]);
        }
        Some((program.results.len() * self.width) as u64)
    }

    fn load(&mut self, reader: &mut Reader, period: u32) -> Option<()> {
        let (program, all) = (self.loader.program, !self.loaded);
        for (register, leaf) in program.leaves.iter().filter(|(_, leaf)| all || leaf.down) {
            let into = &mut self.registers[*register][PAD..][..self.width];
            self.loader.leaf(reader, leaf, period, self.left, into)?;
        }
        self.loaded = true;
        for (register, behind) in self.earlier.iter().map(|read| (read.register, read.behind)) {
            let (before, after) = (PAD - behind, PAD + self.width);
            let first = if program.leftward { after } else { before };
            let col = i64::from(self.left) + first as i64 - PAD as i64;
            let into = &mut self.registers[register][first..][..behind];
            self.loader
                .beside(reader, program.line_of(register), period.into(), col, into)?;
        }
        Some(())
    }

    /// `upstream` is 1 if the cells that came before are on the right, else −1.
    #[inline(always)]
    fn chain(&mut self, lane: usize, upstream: isize) -> Option<()> {
        for step in &self.chained {
            let read = |index: usize| {
                let input = &step.inputs[index];
                self.registers[input.register]
                    [lane.wrapping_add_signed(upstream * input.behind as isize)]
            };
            let results =
                kernels::run_one(step.kind, [read(0), read(1), read(2), read(3), read(4)])?;
            for (register, result) in step.outputs().zip(results) {
                self.registers[register][lane] = result;
            }
        }
        Some(())
    }
}
