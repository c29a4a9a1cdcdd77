//! Why a calculation has no row.

use crate::engine::EngineError;
use crate::formula::EXCEL_LAST;
use crate::methods::PlanError;
use crate::watch::Cancelled;
use crate::words::{Message, message};

#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum RowError {
    Plan(PlanError),
    TooWide,
    /// Its grid has a formula that means nothing in a row.
    NoLayout,
    /// Its answers are not written as plain decimals.
    NoTotal,
    Cancelled(#[from] Cancelled),
}

impl From<PlanError> for RowError {
    fn from(error: PlanError) -> Self {
        match error {
            _ if error.is_cancelled() => Cancelled.into(),
            PlanError::TooMuchWork(_) => Self::TooWide,
            other => Self::Plan(other),
        }
    }
}

impl From<EngineError> for RowError {
    fn from(error: EngineError) -> Self {
        match error {
            EngineError::Cancelled(cancelled) => cancelled.into(),
            _ => Self::TooWide,
        }
    }
}

impl RowError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Plan(PlanError::NoGrid(reason)) => message!(in_row_no_grid, reason),
            Self::Plan(error) => error.message(),
            Self::TooWide => message!(in_row_too_wide, most = EXCEL_LAST.col + 1),
            Self::NoLayout => message!(in_row_no_layout),
            Self::NoTotal => message!(in_row_no_total),
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}
