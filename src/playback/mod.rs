//! Filling a sheet in cell by cell, in the order that a person would, and a quiz on the next cell.

mod order;
mod player;
mod quiz;

pub(crate) use order::first_worked;
pub(crate) use player::{Control, Playback, Step};
pub(crate) use quiz::{Quiz, Verdict};
