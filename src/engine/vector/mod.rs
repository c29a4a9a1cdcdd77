//! The vector path: a block's formulas as a short program over many cells at once.
//!
//! It handles natural numbers within the safe range, and checks every one. Whatever else turns up
//! goes to the plain evaluator, so faults and odd values have one definition.

mod band;
mod boundary;
mod compile;
mod kernels;
mod load;
mod program;
mod rows;
mod slots;
mod sweep;
mod wave;

use std::num::NonZeroUsize;
use std::ops::Range;

use super::EngineError;
use super::block::Block;
use super::fault::Faults;
use super::fold::Fold;
use super::meter::Meter;
use super::part::Part;
use super::store::Store;

/// The fewest columns that are worth a program.
pub(super) const NARROWEST: u32 = 8;

/// Some periods of a block. All else that they read must be in the store.
pub(super) struct Job<'a> {
    pub(super) store: &'a Store,
    pub(super) block: &'a Block,
    pub(super) periods: Range<u32>,
    pub(super) threads: Option<NonZeroUsize>,
    pub(super) meter: &'a Meter<'a>,
}

/// What is to be filled in as the rows pass, each with its line.
#[derive(Default)]
pub(super) struct Wanted {
    pub(super) parts: Vec<(usize, Part)>,
    pub(super) folds: Vec<(usize, Fold)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Path {
    /// Many rows at once, along diagonals.
    Wave,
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
    let counts = job.meter.counts();
    if first == Path::Wave && wave::evaluate(job, wanted)? {
        return Ok(Path::Wave);
    }
    job.meter.rewind(counts);
    rows::evaluate(job, wanted, faults)?;
    Ok(Path::Rows)
}
