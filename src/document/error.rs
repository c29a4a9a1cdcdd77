//! Why there is no document, or why it cannot do what was asked.

use crate::audit::RowError;
use crate::engine::EngineError;
use crate::expr::{ExprError, Span};
use crate::lesson::LessonError;
use crate::methods::PlanError;
use crate::watch::Cancelled;
use crate::words::{Message, Remedy, Setting, message};
use crate::xlsx::{ReadError, WriteError};

/// The most cells that are evaluated unless the grid is asked for by name.
pub(super) const USUAL_WORK: u64 = 10u64.pow(10);

/// Why a document has no grid.
#[derive(Clone, Debug)]
pub(crate) enum NoGrid {
    /// `direct` was asked for.
    NotWanted,
    /// It would evaluate about this many cells.
    PastUsualWork(u64),
    Unplanned(PlanError),
}

impl NoGrid {
    pub(crate) fn message(&self) -> Message {
        match self {
            Self::NotWanted => {
                message!(no_grid_direct).with_remedy(Remedy::LeaveOut(Setting::Engine))
            }
            Self::PastUsualWork(work) => {
                let (cells, limit) = (format!("{:.1e}", *work as f64), USUAL_WORK.ilog10());
                let remedy = Remedy::Set(Setting::Engine, "grid".into());
                message!(no_grid_past_usual_work, cells, limit).with_remedy(remedy)
            }
            Self::Unplanned(error) => error.message(),
        }
    }
}

#[derive(Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum DocumentError {
    /// Each holds the text of the expression.
    Expression(String, ExprError),
    Plan(String, PlanError),
    /// Holds the name of the file, as `UnknownFile` and `Read` do.
    Lesson(String, LessonError),
    NearLesson {
        typed: String,
        near: &'static str,
    },
    UnknownFile(String),
    Read(String, ReadError),
    Write(#[from] WriteError),
    /// An export is refused for its size. Holds what would fit.
    TooLarge(Box<DocumentError>, Message),
    /// There is no working to leave blank. Holds what would give some.
    NoExercise(Vec<Remedy>),
    Engine(#[from] EngineError),
    NoGrid(NoGrid),
    /// This setting would change a sheet that is laid out already.
    Fixed(Setting),
    /// A planned grid failed one of its own checks. Holds what it says.
    Faulty(Message),
    NoAnswer,
    NoExpression,
    AnswerRow(#[from] RowError),
    Range(String),
    Sheet {
        typed: String,
        known: Vec<String>,
    },
    Cancelled(#[from] Cancelled),
}

impl From<DocumentError> for Message {
    fn from(error: DocumentError) -> Self {
        error.message()
    }
}

impl DocumentError {
    pub(crate) fn is_cancelled(&self) -> bool {
        match self {
            Self::Plan(_, error) => error.is_cancelled(),
            Self::Cancelled(_)
            | Self::Read(_, ReadError::Cancelled(_))
            | Self::Engine(EngineError::Cancelled(_))
            | Self::Write(
                WriteError::Cancelled(_) | WriteError::Engine(EngineError::Cancelled(_)),
            ) => true,
            _ => false,
        }
    }

    /// The bytes at fault in the text of the expression.
    pub(crate) fn span(&self) -> Option<Span> {
        match self {
            Self::Expression(_, error) => Some(error.span()),
            Self::Plan(_, PlanError::Invalid(error)) => error.span(),
            _ => None,
        }
    }

    /// The expression or the line of a lesson that is at fault, and the place in it.
    pub(crate) fn excerpt(&self) -> Option<(&str, Span)> {
        match self {
            Self::Expression(text, _) | Self::Plan(text, _) => Some((text, self.span()?)),
            Self::Lesson(_, error) => error.excerpt.as_ref().map(|(l, span)| (&**l, span.clone())),
            _ => None,
        }
    }

    pub(crate) fn message(&self) -> Message {
        let (answer, expect) = (Setting::Answer, Setting::Expect);
        match self {
            Self::Expression(_, error) => error.message(),
            Self::Plan(_, error) => error.message(),
            Self::Lesson(place, error) => message!(document_at, place, what = error.message()),
            Self::Read(place, error) => message!(document_at, place, what = error.message()),
            Self::Write(error) => error.message(),
            Self::Engine(error) => error.message(),
            Self::AnswerRow(error) => error.message(),
            Self::NoGrid(NoGrid::Unplanned(reason @ PlanError::NoGrid(_))) => {
                let (engine, verify) = (Setting::Engine, Setting::Verify);
                message!(
                    document_answer_only,
                    reason = reason.message(),
                    engine,
                    verify
                )
            }
            Self::NoGrid(reason) => reason.message(),
            Self::TooLarge(error, fit) => {
                message!(document_too_large, error = error.message(), fit)
            }
            Self::NoExercise(remedies) => (remedies.iter().cloned())
                .fold(WriteError::NoWorking.message(), Message::with_remedy),
            Self::NearLesson { typed, near } => message!(document_near_lesson, typed, near = *near),
            Self::UnknownFile(path) => message!(document_unknown_file, path),
            Self::Fixed(setting) => {
                message!(document_fixed, setting).with_remedy(Remedy::LeaveOut(*setting))
            }
            Self::Faulty(fault) => message!(document_faulty, fault),
            Self::NoAnswer => message!(document_no_answer, answer),
            Self::NoExpression => message!(document_no_expression, answer, expect),
            Self::Range(text) => message!(document_no_range, text),
            Self::Sheet { typed, known } => {
                message!(document_no_sheet, typed, known = known.join(", "))
            }
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}
