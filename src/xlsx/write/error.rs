//! Why a workbook was not written.

use std::io;

use rust_xlsxwriter::XlsxError;

use crate::engine::EngineError;
use crate::formula::FormulaError;
use crate::platform;
use crate::watch::Cancelled;
use crate::words::{Message, Remedy, Setting, message};
use crate::xlsx::TooLarge;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum WriteError {
    TooLarge(#[from] TooLarge),
    /// It has this many formulas, which only `large` allows.
    NeedsLarge(u64),
    /// The writer that was given has failed.
    Output(io::ErrorKind),
    /// The rows wait in the system's folder for temporary files.
    Scratch,
    /// No cell of the working grid can be left blank for an exercise.
    NoWorking,
    AlreadyExercise,
    /// The exercise's key would follow the student's cells.
    Entangled,
    /// A sum on paper is set as a practice sheet, and not as an exercise.
    OnPaper,
    Score(#[from] FormulaError),
    Refused(#[from] XlsxError),
    Engine(EngineError),
    Cancelled(#[from] Cancelled),
}

impl From<EngineError> for WriteError {
    fn from(error: EngineError) -> Self {
        match error {
            EngineError::Cancelled(cancelled) => cancelled.into(),
            other => Self::Engine(other),
        }
    }
}

impl WriteError {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::TooLarge(error) => error.message(),
            Self::NeedsLarge(formulas) => {
                message!(write_needs_large, formulas).with_remedy(Remedy::TurnOn(Setting::Large))
            }
            Self::Output(cause) => message!(write_failed, cause = cause.to_string()),
            Self::Scratch => {
                message!(
                    write_scratch,
                    folder = platform::scratch_folder().unwrap_or_default()
                )
            }
            Self::NoWorking => message!(exercise_no_working),
            Self::AlreadyExercise => message!(exercise_already),
            Self::Entangled => message!(exercise_entangled),
            Self::OnPaper => {
                message!(paper_no_exercise).with_remedy(Remedy::LeaveOut(Setting::Paper))
            }
            Self::Score(error) => message!(exercise_unscored, cause = error.message()),
            Self::Refused(error) => message!(write_refused, cause = error.to_string()),
            Self::Engine(error) => error.message(),
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}
