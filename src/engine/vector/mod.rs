//! The vector path: a block's formulas as a short program over many cells at once.
//!
//! It handles natural numbers within the safe range, and checks every one. Whatever else turns up
//! goes to the interpreter, so faults and odd values have one definition.

mod by_diagonals;
mod by_rows;
mod compile;
mod diagonals;
mod handover;
mod job;
mod kernels;
mod layout;
mod load;
mod program;
mod queue;
mod strip;
mod sweep;

pub(super) use by_rows::narrow;
pub(super) use job::{Job, NARROWEST, Wanted};

use super::error::EngineError;
use super::fault::Faults;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Path {
    /// Many rows at once, along diagonals.
    Diagonals,
    /// A row at a time. Any block can go this way.
    Rows,
}

/// Tries the paths from `first` on, and gives the one that got through.
pub(super) fn evaluate(
    job: &Job,
    first: Path,
    wanted: &mut Wanted,
    faults: &mut Faults,
) -> Result<Path, EngineError> {
    let counts = job.usage.counts();
    if first == Path::Diagonals && by_diagonals::evaluate(job, wanted)? {
        return Ok(Path::Diagonals);
    }
    job.usage.rewind(counts);
    by_rows::evaluate(job, wanted, faults)?;
    Ok(Path::Rows)
}
