//! How large a grid may be.

use crate::words::{Message, message};

/// The most cells that a grid may evaluate.
pub(crate) const MAX_WORK: f64 = 1e12;
/// The most fills in a book, which keeps planning within a few seconds.
pub(crate) const MAX_FILLS: usize = 300_000;
/// A cell holds 32,767 characters.
pub(crate) const MAX_INPUT_DIGITS: u64 = 32_000;

/// The limit that a grid would pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    Cells,
    Fills,
    InputDigits,
}

impl Limit {
    pub(super) fn message(self) -> Message {
        match self {
            Self::Cells => message!(plan_too_many_cells, power = MAX_WORK.log10().round() as u32),
            Self::Fills => message!(plan_too_many_fills, most = MAX_FILLS),
            Self::InputDigits => message!(plan_input_too_long, most = MAX_INPUT_DIGITS),
        }
    }
}
