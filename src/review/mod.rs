//! A close look at a document: its answer digit by digit, what is wrong with it, where one cell's
//! number comes from, and how fast its series converges.

mod convergence;
mod digits;
mod expectation;
mod findings;
mod trace;

pub(crate) use convergence::{Convergence, Series};
pub(crate) use digits::{AnswerDigits, Mark};
pub(crate) use expectation::expecting;
pub(crate) use findings::findings;
pub(crate) use trace::{Fragment, Trace};
