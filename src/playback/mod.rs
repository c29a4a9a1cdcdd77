//! Filling a sheet in cell by cell, in the order that a person would, and a quiz on the next cell.

mod order;
mod pencil;
mod player;
mod quiz;
mod rows;
mod step;
#[cfg(test)]
mod tests;

pub(crate) use order::first_worked;
pub(crate) use player::{Control, Playback};
pub(crate) use quiz::{Quiz, Verdict};
pub(crate) use step::Step;
