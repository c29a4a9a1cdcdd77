//! The one entry point under every front end: from what a user names to its grid and its answer.
//!
//! A [`Source`] is laid out as a [`Draft`], which costs little and shows the grid's size. Evaluating
//! the draft gives a [`Document`].

mod answer;
mod check;
mod draft;
mod error;
mod evaluated;
mod export;
mod options;
mod patience;
mod source;
#[cfg(test)]
mod tests;
mod verify;

pub(crate) use answer::{locate, sheet_named};
pub(crate) use check::{Checked, Checker};
pub(crate) use draft::Draft;
pub(crate) use error::DocumentError;
pub(crate) use evaluated::{Basis, Document, doubt, readings};
pub(crate) use options::{Engine, Options, methods_for};
pub(crate) use source::Source;
pub(crate) use verify::{parse, truth};
