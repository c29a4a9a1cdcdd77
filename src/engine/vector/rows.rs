//! Evaluates a block a row at a time, with the columns as lanes.
//!
//! This is the path for long division, where a row needs all of the row before it. Only the steps
//! that wait for a carry go cell by cell. A row that the program cannot do is evaluated plainly.

use fearless_simd::Level;

use super::compile::compile;
use super::load::Loader;
use super::program::{Operand, PAD, Program, Step, register_length, registers};
use super::{Job, NARROWEST, Wanted, kernels};
use crate::engine::EngineError;
use crate::engine::block::Block;
use crate::engine::fault::Faults;
use crate::engine::part::Part;
use crate::engine::plain::Plain;
use crate::engine::store::Reader;

pub(super) fn evaluate(
    job: &Job,
    wanted: &mut Wanted,
    faults: &mut Faults,
) -> Result<(), EngineError> {
    let block = job.block;
    let mut reader = Reader::working(job.store, &block.lines, recent_rows(job)?);
    let mut plain = Plain::new(job.meter, faults);
    let programs: Vec<_> = block
        .groups
        .iter()
        .map(|group| program(job, group))
        .collect();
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
            match runner
                .as_mut()
                .and_then(|runner| runner.run(&mut reader, period))
            {
                Some(cells) => job.meter.advance(cells, cells)?,
                None => plain.settle(&mut reader, &rows)?,
            }
        }
        for (line, part) in &mut wanted.parts {
            if let Some(region) = part.region.intersection(block.row(*line, period)) {
                part.copy(&reader.work[*line], region);
            }
        }
        for (line, fold) in &mut wanted.folds {
            fold.add(&reader.work[*line], block.row(*line, period));
        }
    }
    Ok(())
}

/// Room for the rows that are still read, holding those before the first period.
fn recent_rows(job: &Job) -> Result<Vec<Part>, EngineError> {
    let (block, start) = (job.block, job.periods.start);
    let ring = |line: usize| {
        let (region, lag) = (block.regions[line], block.lags[line]);
        job.meter
            .fits(u64::from(region.rect().width()) * u64::from(lag + 1))?;
        let mut ring = Part::ring(region, lag + 1);
        for row in (start.saturating_sub(lag)..start).map(|period| block.row(line, period)) {
            job.store
                .part(block.lines[line], row)
                .inspect(|kept| ring.copy(kept, row));
        }
        Ok(ring)
    };
    (0..block.lines.len()).map(ring).collect()
}

fn program(job: &Job, group: &[usize]) -> Option<Program> {
    let width = job.block.regions[group[0]].rect().width();
    let program = (width >= NARROWEST).then(|| compile(job.store, job.block, group, 0))??;
    job.meter
        .fits(program.registers as u64 * u64::from(width))
        .ok()?;
    Some(program)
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
        let (chained, whole) = program
            .setup
            .iter()
            .chain(&program.steps)
            .partition(|step| {
                let chained = step
                    .inputs
                    .iter()
                    .any(|i| i.behind > 0 || waits[i.register]);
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
            let inputs = step
                .inputs
                .map(|input| &inputs[input.register][lanes.clone()]);
            let mut outputs = outputs.iter_mut().map(|output| &mut output[lanes.clone()]);
            let outputs = [outputs.next()?, outputs.next().unwrap_or_default()];
            kernels::run(self.level, step, inputs, outputs).then_some(())?;
        }
        if !self.chained.is_empty() {
            match program.leftward {
                true => lanes
                    .clone()
                    .rev()
                    .try_for_each(|lane| self.chain(lane, 1))?,
                false => lanes.clone().try_for_each(|lane| self.chain(lane, -1))?,
            }
        }
        for &(line, register) in &program.results {
            let part = &mut reader.work[line];
            let start = part.start(block.row(line, period));
            part.cells[start..][..self.width]
                .copy_from_slice(&self.registers[register][lanes.clone()]);
        }
        Some((program.results.len() * self.width) as u64)
    }

    fn load(&mut self, reader: &mut Reader, period: u32) -> Option<()> {
        let program = self.loader.program;
        for (register, leaf) in program
            .leaves
            .iter()
            .filter(|(_, leaf)| leaf.down || !self.loaded)
        {
            let into = &mut self.registers[*register][PAD..][..self.width];
            self.loader.leaf(reader, leaf, period, self.left, into)?;
        }
        self.loaded = true;
        for &Operand {
            register, behind, ..
        } in &self.earlier
        {
            let first = if program.leftward {
                PAD + self.width
            } else {
                PAD - behind
            };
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
