//! Evaluates a tall block of a few columns, such as a counter, if it holds only whole numbers.
//!
//! Its references are looked up once, and each value goes straight to where it is kept.

use super::links::Rows;
use super::one_by_one::OneByOne;
use crate::engine::buffer::Buffer;
use crate::engine::error::EngineError;
use crate::engine::store::Reader;
use crate::engine::usage::REPORT_EVERY;
use crate::engine::vector::job::Job;
use crate::formula::{Expr, Function};

/// With fewer rows, making the formulas ready takes longer than it saves.
pub(crate) const FEWEST_ROWS: u32 = 64;

/// A buffer for each line. `None` leaves the whole block to the interpreter.
pub(crate) fn evaluate(job: &Job) -> Result<Option<Vec<Buffer>>, EngineError> {
    let (block, usage) = (job.block, job.usage);
    let mut exprs = block.lines.iter().flat_map(|&id| job.store.tile(id).expr());
    let groups = block.groups.iter().map(|lines| OneByOne::new(job, lines));
    let groups = (!exprs.any(|expr| expr.has(goes_over_a_fixed_range))).then_some(groups);
    let Some(mut groups) = groups.and_then(Option::<Vec<_>>::from_iter) else {
        return Ok(None);
    };
    let cells: u64 = block.regions.iter().map(|region| region.cells()).sum();
    usage.fits(cells)?;
    let work = block.regions.iter().copied().map(Buffer::new).collect();
    let mut rows = Rows::new(block, Reader::working(job.store, &block.lines, work));
    let (counts, in_period) = (usage.counts(), cells / u64::from(block.count));
    let together = REPORT_EVERY.div_ceil(in_period) as u32;
    for first in (0..block.count).step_by(together as usize) {
        let periods = first..block.count.min(first + together);
        let done = in_period * periods.len() as u64;
        for period in periods {
            rows.period = period;
            if groups.iter_mut().any(|own| own.run(&mut rows).is_none()) {
                usage.rewind(counts);
                return Ok(None);
            }
        }
        usage.advance(done, done)?;
    }
    usage.keep_cells(cells)?;
    Ok(Some(rows.reader.work))
}

/// The interpreter remembers such a total, and does not work it out again in each row.
fn goes_over_a_fixed_range(expr: &Expr) -> bool {
    let is_fixed = |arg: &Expr| match arg {
        Expr::Ref(range) => range.last.is_some() && !range.first.row.is_relative(),
        _ => false,
    };
    match expr {
        Expr::Call(Function::Sum | Function::Min | Function::Max, args) => {
            args.iter().any(is_fixed)
        }
        _ => false,
    }
}
