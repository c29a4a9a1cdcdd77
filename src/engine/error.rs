//! Why a book has no values.

use crate::watch::Cancelled;
use crate::words::{Message, message};

/// The most memory for kept values. A browser's page has less to give.
pub(super) const MOST_BYTES: u64 = match cfg!(target_family = "wasm") {
    true => 500_000_000,
    false => 2_000_000_000,
};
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
        let gigabytes = (MOST_BYTES as f64 / 1e9).to_string();
        let millions = MOST_IN_RANGE / 1_000_000;
        match self {
            Self::Cancelled(_) => message!(engine_cancelled),
            Self::TooLarge => message!(engine_too_large, gigabytes),
            Self::RangeTooLarge => message!(engine_range_too_large, millions),
        }
    }
}
