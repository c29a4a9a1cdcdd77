//! Why a book has no values.

use crate::watch::Cancelled;
use crate::words::{Message, message};

/// The most memory for kept values.
pub(super) const MOST_BYTES: u64 = 2_000_000_000;
pub(super) const MOST_IN_RANGE: u64 = 16_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum EngineError {
    Cancelled(#[from] Cancelled),
    TooLarge,
    RangeTooLarge,
}

impl EngineError {
    pub(crate) fn message(&self) -> Message {
        let (gigabytes, millions) = (MOST_BYTES / 1_000_000_000, MOST_IN_RANGE / 1_000_000);
        match self {
            Self::Cancelled(_) => message!(engine_cancelled),
            Self::TooLarge => message!(engine_too_large, gigabytes),
            Self::RangeTooLarge => message!(engine_range_too_large, millions),
        }
    }
}
