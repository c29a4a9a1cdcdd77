//! Questions about long ranges, answered without going through them each time.
//!
//! The cells of a column are read once, into a `listing`, which grows as formulas reach further.
//! A running total goes on from where the last one ended. Any other range is put together from a
//! few blocks, whose `summary` is kept, and a condition is looked up in blocks that are `sorted`.

pub(super) mod listing;
pub(super) mod read;
mod sorted;
pub(super) mod summary;
