//! Evaluates a block a row at a time.
//!
//! This is the path for long division, where a guess needs the row before it, and for a stage that
//! is copied down. Each row is tried by a program with the columns as lanes, then by its formula
//! in whole numbers, a cell at a time. What neither can do goes to the interpreter.

mod along_row;
mod links;
mod memory;
pub(crate) mod narrow;
mod one_by_one;
mod placing;

use std::collections::HashMap;

use self::along_row::AlongRow;
use self::links::Rows;
use self::memory::Memory;
use self::one_by_one::OneByOne;
use super::compile::moved_up;
use super::job::{Job, Wanted};
use crate::engine::block::Block;
use crate::engine::buffer::Buffer;
use crate::engine::cell_by_cell::CellByCell;
use crate::engine::error::EngineError;
use crate::engine::fault::Faults;
use crate::engine::store::Reader;
use crate::engine::usage::REPORT_EVERY;
use crate::formula::{Expr, Function};

pub(super) fn evaluate(
    job: &Job,
    wanted: &mut Wanted,
    faults: &mut Faults,
) -> Result<(), EngineError> {
    let (block, groups) = (job.block, with_twins(job));
    let reader = Reader::working(job.store, &block.lines, recent_rows(job)?);
    let mut rows = Rows::new(block, reader);
    let mut groups = Vec::from_iter(groups.iter().map(|lines| Group::new(job, lines)));
    let memory = &mut Memory::default();
    let mut evaluator = CellByCell::new(job.usage, faults);
    let outputs = wanted.buffers.iter_mut();
    let mut outputs = Vec::from_iter(outputs.map(|(line, to)| Output::new(block, *line, to)));
    let mut unreported = 0;
    for period in job.periods.clone() {
        rows.period = period;
        for group in &mut groups {
            match group.run(job, &mut rows, memory) {
                Some(()) => unreported += group.cells,
                None => interpret(group.lines, &mut rows, &mut evaluator)?,
            }
        }
        for output in outputs.iter_mut().filter(|output| output.period == period) {
            output.take(&rows.reader.work);
        }
        for (line, subtotal) in &mut wanted.subtotals {
            subtotal.add(&rows.reader.work[*line], block.row(*line, period));
        }
        if unreported >= REPORT_EVERY || period + 1 == job.periods.end {
            let cells = std::mem::take(&mut unreported);
            job.usage.advance(cells, cells)?;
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
        for period in start.saturating_sub(lag)..start {
            let row = block.row(line, period);
            if let Some(kept) = job.store.buffer(block.lines[line], row) {
                let theirs = kept.region.row_index(row.rect().top).unwrap_or(0);
                ring.copy_row(period, &kept, theirs);
            }
        }
        Ok(ring)
    };
    (0..block.lines.len()).map(ring).collect()
}

/// The block's groups, with the QUOTIENT and the MOD of one division put together. They read the
/// same cells, so the second is ready when the first is.
fn with_twins(job: &Job) -> Vec<Vec<usize>> {
    let block = job.block;
    let division = |line: usize| match job.store.tile(block.lines[line]).expr()? {
        Expr::Call(Function::Quotient | Function::Mod, args) => Some(args),
        _ => None,
    };
    let are_twins = |lines: [usize; 2]| {
        let [first, second] = lines.map(|line| {
            let from_top = |arg| moved_up(arg, block.offset(line) as i32);
            division(line).map(|args| Vec::from_iter(args.iter().map(from_top)))
        });
        first == second
    };
    let (mut groups, mut found) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for group in &block.groups {
        if let [line] = group[..]
            && division(line).is_some()
        {
            let rect = block.regions[line].rect();
            let place = |top: u32| (top, rect.left, rect.right);
            let beside = [rect.top.wrapping_sub(1), rect.top + 1];
            let mut near = beside.iter().filter_map(|&top| found.get(&place(top)));
            if let Some(&(_, joined)) = near.find(|&&(other, _)| are_twins([line, other])) {
                Vec::push(&mut groups[joined], line);
                continue;
            }
            found.insert(place(rect.top), (line, groups.len()));
        }
        groups.push(group.clone());
    }
    groups
}

/// Lines whose rows are evaluated together.
struct Group<'a> {
    lines: &'a [usize],
    /// In one period.
    cells: u64,
    /// Each is made when it is first needed, if it can be.
    along_row: Option<Option<Box<AlongRow<'a>>>>,
    one_by_one: Option<Option<OneByOne<'a>>>,
}

impl<'a> Group<'a> {
    fn new(job: &Job, lines: &'a [usize]) -> Self {
        let cells = lines.iter().map(|&line| job.block.row(line, 0).cells());
        Self {
            lines,
            cells: cells.sum(),
            along_row: None,
            one_by_one: None,
        }
    }

    /// `None` if the rows are left to the interpreter.
    #[inline]
    fn run(&mut self, job: &Job, rows: &mut Rows<'a>, memory: &mut Memory) -> Option<()> {
        let program = || AlongRow::new(job, self.lines, rows, memory).map(Box::new);
        if let Some(program) = self.along_row.get_or_insert_with(program)
            && program.run(rows, memory).is_some()
        {
            return Some(());
        }
        let formulas = || OneByOne::new(job, self.lines);
        let formulas = self.one_by_one.get_or_insert_with(formulas);
        formulas.as_mut()?.run(rows)
    }
}

fn interpret(
    lines: &[usize],
    rows: &mut Rows,
    evaluator: &mut CellByCell,
) -> Result<(), EngineError> {
    let own = |&line: &usize| (line, rows.block.row(line, rows.period));
    let own = Vec::from_iter(lines.iter().map(own));
    evaluator.settle(&mut rows.reader, &own)?;
    lines.iter().for_each(|&line| rows.look_over(line));
    Ok(())
}

/// A buffer that is filled as the rows of its line pass.
struct Output<'a> {
    line: usize,
    buffer: &'a mut Buffer,
    /// Its next row, and the period that has it.
    row: u32,
    period: u32,
    rows: u32,
    /// The periods from one of its rows to the next.
    apart: u32,
}

impl<'a> Output<'a> {
    fn new(block: &Block, line: usize, buffer: &'a mut Buffer) -> Self {
        let region = buffer.region;
        Self {
            line,
            buffer,
            row: 0,
            period: block.period_of(region.rect().top),
            rows: region.row_count(),
            apart: region.period() / block.period,
        }
    }

    fn take(&mut self, work: &[Buffer]) {
        self.buffer
            .copy_row(self.row, &work[self.line], self.period);
        self.row += 1;
        if self.row < self.rows {
            self.period += self.apart;
        }
    }
}
