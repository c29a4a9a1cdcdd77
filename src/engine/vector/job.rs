//! What the vector path is asked to do.

use std::num::NonZeroUsize;
use std::ops::Range;

use crate::engine::block::Block;
use crate::engine::buffer::Buffer;
use crate::engine::store::Store;
use crate::engine::subtotal::Subtotal;
use crate::engine::usage::Usage;

/// The fewest columns that are worth a program.
pub(crate) const NARROWEST: u32 = 8;

/// Some periods of a block. All else that they read must be in the store.
pub(crate) struct Job<'a> {
    pub(crate) store: &'a Store,
    pub(crate) block: &'a Block,
    pub(crate) periods: Range<u32>,
    pub(crate) threads: Option<NonZeroUsize>,
    pub(crate) usage: &'a Usage<'a>,
}

/// What is to be filled in as the rows pass, each with its line.
#[derive(Default)]
pub(crate) struct Wanted {
    pub(crate) buffers: Vec<(usize, Buffer)>,
    pub(crate) subtotals: Vec<(usize, Subtotal)>,
}
