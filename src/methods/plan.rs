//! A plan, or why there is none.

use super::limits::Limit;
use super::request::{Method, Request};
use crate::direct::DirectError;
use crate::expr::{Expr, Kind};
use crate::sheet::{Book, Radix};
use crate::watch::Cancelled;
use crate::words::{Message, Remedy, Setting, message, shortened};

/// A book whose formulas compute an expression.
#[derive(Clone, Debug)]
pub(crate) struct Plan {
    /// Its recipe holds the radix that was picked.
    pub(crate) book: Book,
    /// About how many cells the engine will evaluate. One that it takes alone counts as many.
    pub(crate) work: u64,
}

#[derive(Clone, Debug, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum PlanError {
    /// The expression has no value, or one too large for any engine.
    Invalid(#[from] DirectError),
    /// The expression is sound, but no grid computes it. Holds the reason.
    NoGrid(Message),
    TooMuchWork(Limit),
    /// A multiplier or divisor as large as `short` leaves the safe range at this radix.
    UnsafeRadix {
        radix: Radix,
        short: u64,
        safe: Radix,
    },
    /// The method is for a constant that the expression does not have.
    WrongMethod(Method),
    /// A list of lengths does not have one for each input.
    WrongRoom {
        lengths: usize,
        inputs: usize,
    },
    /// The expression is no sum that a pupil writes. Holds the reason.
    NotOnPaper(Message),
    Cancelled(#[from] Cancelled),
}

/// What laying out a part gives.
pub(super) type Laid<T> = Result<T, PlanError>;

/// What stages and refusals call a part of the expression.
pub(super) fn name(part: &Expr) -> String {
    match &part.kind {
        Kind::Input(input) if input.is_named() => input.name.clone(),
        _ => shortened(&part.to_string(), 60),
    }
}

/// What `status` and the ranges call it, which stays true when its numbers are retyped. In a
/// table's row only the columns can be, and those print as their names already.
pub(super) fn lasting_name(part: &Expr, request: &Request) -> String {
    match request.in_row {
        Some(_) => name(part),
        None => name(&part.in_general()),
    }
}

impl PlanError {
    /// No method lays `part` out.
    pub(super) fn no_grid(part: &Expr) -> Self {
        Self::NoGrid(message!(plan_no_grid, part = name(part)))
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        matches!(self, Self::Cancelled(_)) || matches!(self, Self::Invalid(e) if e.is_cancelled())
    }

    /// Whether only the grid is out of the question, so that `direct` may still answer.
    pub(crate) fn direct_may_answer(&self) -> bool {
        matches!(self, Self::NoGrid(_) | Self::TooMuchWork(_))
    }

    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Invalid(error) => error.message(),
            Self::NoGrid(reason) | Self::NotOnPaper(reason) => reason.clone(),
            Self::TooMuchWork(limit) => limit.message(),
            Self::UnsafeRadix { radix, short, safe } => {
                let (radix, safe) = (radix.to_string(), safe.to_string());
                message!(plan_unsafe_radix, radix, short, safe = &safe)
                    .with_remedy(Remedy::Set(Setting::Radix, safe))
            }
            Self::WrongMethod(method) => {
                let (method, constant) = (method.name(), method.constant().name());
                message!(plan_wrong_method, method, constant)
                    .with_remedy(Remedy::LeaveOut(Setting::Method))
            }
            Self::WrongRoom { lengths, inputs } => {
                message!(plan_wrong_room, setting = Setting::Room, lengths, inputs)
            }
            Self::Cancelled(_) => message!(cancelled),
        }
    }
}
