//! Why an expression has no value, or none that can be printed.

use super::{EXTRA_DIGITS, MAX_DIGITS, MAX_PERIOD, MAX_TERMS};
use crate::expr::{Function, Span};
use crate::watch::Cancelled;
use crate::words::{Message, Remedy, Setting, message};

/// What an operation gives, before its place in the text is known.
pub(super) type Outcome<T> = Result<T, Problem>;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) struct DirectError {
    pub(super) problem: Problem,
    span: Option<Span>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Problem {
    Cancelled,
    DivisionByZero,
    /// The argument at this index is outside its domain.
    Domain(Function, usize),
    EvenRoot,
    LastDigit,
    NegativeBase,
    SumBounds,
    TooManyTerms,
    TooLarge,
    TooSmall,
    /// The precision does not tell the value from a point where the operation breaks down.
    Vague,
    /// As `Vague`, for a tangent.
    Pole,
    /// Holds the common factor.
    NoInverse(String),
    NegativeStep,
    /// Holds the digits that are needed.
    TooFewPlaces(usize),
    LongPeriod,
    OwnForm(Setting),
    NotRational(Setting),
    NotInteger,
    /// A setting, with the least and the most that it takes.
    Range(Setting, u64, u64),
    Conflict(Setting, Setting),
}

impl Problem {
    pub(super) fn at(self, span: &Span) -> DirectError {
        DirectError {
            span: (!span.is_empty() && self != Self::Cancelled).then(|| span.clone()),
            problem: self,
        }
    }

    /// Whether more precision might cure it.
    pub(super) fn is_doubt(&self) -> bool {
        matches!(self, Self::Vague | Self::Pole)
    }
}

impl From<Cancelled> for Problem {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl<P: Into<Problem>> From<P> for DirectError {
    fn from(problem: P) -> Self {
        problem.into().at(&(0..0))
    }
}

impl DirectError {
    /// The bytes of the text that hold the operation at fault.
    pub(crate) fn span(&self) -> Option<Span> {
        self.span.clone()
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.problem == Problem::Cancelled
    }

    pub(crate) fn message(&self) -> Message {
        use Problem::*;
        let without = |cause: Message, setting| cause.with_remedy(Remedy::LeaveOut(setting));
        match self.problem.clone() {
            Cancelled => message!(cancelled),
            DivisionByZero => message!(direct_division_by_zero),
            Domain(Function::Factorial, _) => message!(direct_factorial),
            Domain(function, index) => {
                let declared = function.declaration();
                let (usage, argument) = (declared.usage(), declared.argument(index));
                let domain = Message::from(argument.domain);
                message!(direct_domain, usage, argument = argument.name, domain)
            }
            EvenRoot => message!(direct_even_root),
            LastDigit => message!(direct_last_digit),
            NegativeBase => message!(direct_negative_base),
            SumBounds => message!(direct_sum_bounds),
            TooManyTerms => message!(direct_too_many_terms, most = MAX_TERMS),
            TooLarge => message!(direct_too_large, most = MAX_DIGITS),
            TooSmall => message!(direct_too_small, most = MAX_DIGITS),
            Vague => message!(direct_vague, digits = EXTRA_DIGITS),
            Pole => message!(direct_pole, digits = EXTRA_DIGITS),
            NoInverse(factor) => message!(direct_no_inverse, factor),
            NegativeStep => message!(direct_negative_step),
            TooFewPlaces(needed) => message!(direct_too_few_places, needed),
            LongPeriod => without(
                message!(direct_long_period, most = MAX_PERIOD),
                Setting::Repeating,
            ),
            OwnForm(setting) => without(message!(direct_own_form), setting),
            NotRational(setting) => without(message!(direct_not_rational), setting),
            NotInteger => without(
                message!(direct_not_integer).with_remedy(Remedy::Set(Setting::Digits, "20".into())),
                Setting::Base,
            ),
            Range(setting, least, most) => message!(direct_range, setting, least, most),
            Conflict(one, other) => without(message!(direct_conflict, one, other), other),
        }
    }
}
