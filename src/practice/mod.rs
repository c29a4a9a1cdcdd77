//! Worksheets with other problems for each pupil, and marking that names the mistake.
//!
//! A [`Request`] holds a `pattern`. `draw` deals problems that fit it, and a [`Set`] puts each on
//! the blank `form` of the sum on paper. [`Marks`] reads a sheet back, and asks the faulty `rules`
//! which of them gives each wrong result.

mod arrangement;
mod class;
mod decimal;
mod draw;
mod error;
mod file_names;
mod form;
mod hints;
mod marking;
mod pattern;
mod problem;
mod request;
mod rules;
mod set;
#[cfg(test)]
pub(crate) mod tests;
mod written;
#[cfg(any(test, target_arch = "wasm32"))]
mod zipped;

pub(crate) use class::{Class, Tally};
pub(crate) use error::PracticeError;
pub(crate) use marking::{Mark, Marks, Outcome, is_key};
pub(crate) use request::{Carries, MOST_PROBLEMS, MOST_PUPILS, Pupils, Request, short_seed};
pub(crate) use rules::Rule;
pub(crate) use set::Set;
