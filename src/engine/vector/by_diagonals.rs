//! Evaluates a block along its diagonals, with the periods as lanes.
//!
//! Where each cell reads only rows above it and neighbours on one side, the cells of a diagonal are
//! independent. The block is cut into strips of a few hundred periods. Each takes its top edge from
//! the strip before, a batch of columns at a time, so threads can follow each other across.

use super::compile::compile;
use super::diagonals::Diagonals;
use super::handover::BATCH;
use super::job::{Job, NARROWEST, Wanted};
use super::load::Loader;
use super::program::{REACH, registers};
use super::queue::Queue;
use super::strip::{Starter, Strip};
use super::sweep::{Output, Room, Stop};
use crate::engine::buffer::Buffer;
use crate::engine::error::EngineError;
use crate::engine::subtotal::Subtotal;
use crate::platform;

const FEWEST_PERIODS: u32 = 16;
/// Below this many cells, starting a thread costs more than it gains.
const CELLS_PER_THREAD: usize = 2_000_000;

/// False if the block has no diagonals, or holds something that the program cannot do.
pub(super) fn evaluate(job: &Job, wanted: &mut Wanted) -> Result<bool, EngineError> {
    let (block, width) = (job.block, job.block.regions[0].rect().width());
    let lines: Vec<_> = (0..block.lines.len()).collect();
    let large = block.count >= FEWEST_PERIODS && width >= NARROWEST;
    let Some(Some(program)) = large.then(|| compile(job.store, block, &lines, REACH)) else {
        return Ok(false);
    };
    let rows = (program.registers + wanted.subtotals.len()) as u64;
    job.usage.fits(rows * u64::from(width))?;
    let Some(shared) = Diagonals::new(job, &program, wanted) else {
        return Ok(false);
    };
    let (starter, threads) = (Starter::new(&shared, &wanted.subtotals), threads(&shared));
    // Each thread but the slowest may have two strips set aside.
    let empty = (Vec::new(), vec![Vec::new(); wanted.subtotals.len()]);
    let mut spaces = vec![empty; 3 * threads - 2];
    let rooms = spaces.iter_mut().map(|(memory, totals)| Room {
        memory: registers(memory, starter.layout.count, shared.lanes),
        totals,
    });
    let strips = strips(&shared, &mut wanted.buffers);
    let queue = Queue::new(&starter, strips, rooms.collect());
    let outcomes = platform::together(threads, || queue.work());
    for outcome in &outcomes {
        if let Err(Stop::Failed(error)) = outcome {
            return Err(*error);
        }
    }
    let fit = outcomes.iter().all(Result::is_ok);
    for (_, all) in spaces.into_iter().filter(|_| fit) {
        for ((_, subtotal), sums) in wanted.subtotals.iter_mut().zip(all) {
            add_sums(&shared, subtotal, &sums);
        }
    }
    Ok(fit)
}

/// A strip can start once the one before is its own length and a batch ahead, which limits the
/// threads.
fn threads(shared: &Diagonals) -> usize {
    let cells = shared.width * shared.job.periods.len() * shared.job.block.lines.len();
    let abreast = (shared.width / (shared.lanes + BATCH)).min(shared.ready.len());
    match abreast.min(cells / CELLS_PER_THREAD) {
        0 | 1 => 1,
        useful => useful.min(
            shared
                .job
                .threads
                .map_or_else(platform::threads, usize::from),
        ),
    }
}

/// The strips, each with the rows of `buffers` that it is to fill.
fn strips<'a>(shared: &Diagonals, buffers: &'a mut [(usize, Buffer)]) -> Vec<Strip<'a>> {
    let (Loader { block, program }, periods) = (shared.loader, &shared.job.periods);
    let strip = |(number, first): (usize, u32)| Strip {
        number,
        periods: first..periods.end.min(first + shared.lanes as u32),
        outputs: Vec::new(),
    };
    let firsts = periods.clone().step_by(shared.lanes);
    let mut strips: Vec<_> = firsts.enumerate().map(strip).collect();
    for (line, buffer) in buffers {
        let (region, places) = (buffer.region, shared.places(buffer.region.rect()));
        let (mut row, mut rest) = (0, &mut buffer.cells[..]);
        let every_period = region.period() == block.period;
        while row < region.row_count() {
            let period = (block.period_of(region.row(row)) - periods.start) as usize;
            let lane = period % shared.lanes;
            let together = if every_period { shared.lanes - lane } else { 1 };
            let rows = together.min((region.row_count() - row) as usize);
            let (cells, after) = rest.split_at_mut(rows * places.len());
            strips[period / shared.lanes].outputs.push(Output {
                register: program.register_of(*line),
                lanes: lane..lane + rows,
                places: places.clone(),
                cells,
            });
            (row, rest) = (row + rows as u32, after);
        }
    }
    strips
}

/// Takes over what was added up in one room, if anything: by place, last first, or by period.
fn add_sums(shared: &Diagonals, subtotal: &mut Subtotal, sums: &[f64]) {
    let region = subtotal.region;
    for (index, sum) in (0..).zip(&mut subtotal.sums).filter(|_| !sums.is_empty()) {
        let col = region.rect().left + index;
        *sum += sums[match subtotal.down {
            true => shared.width - shared.places(region.rect().in_columns(col, col)).end,
            false => shared.job.block.period_of(region.row(index)) as usize,
        }];
    }
}
