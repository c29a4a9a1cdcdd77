//! A value: an exact fraction, or a ball that holds it.

use dashu_base::{Abs, Sign};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::ball::Ball;
use super::error::{Outcome, Problem};

#[derive(Clone, Debug)]
pub(super) enum Value {
    Exact(RBig),
    Near(Ball),
}

impl<Integer: Into<IBig>> From<Integer> for Value {
    fn from(value: Integer) -> Self {
        Self::Exact(RBig::from(value.into()))
    }
}

impl From<Ball> for Value {
    fn from(ball: Ball) -> Self {
        Self::Near(ball)
    }
}

impl Value {
    pub(super) fn as_integer(&self) -> Option<&IBig> {
        match self {
            Self::Exact(value) if value.is_int() => Some(value.numerator()),
            _ => None,
        }
    }

    pub(super) fn as_natural(&self) -> Option<&UBig> {
        self.as_integer()?.as_ubig()
    }

    pub(super) fn is(&self, integer: i16) -> bool {
        self.as_integer() == Some(&integer.into())
    }

    /// Zero counts as positive.
    pub(super) fn sign(&self) -> Outcome<Sign> {
        match self {
            Self::Exact(value) => Ok(value.sign()),
            Self::Near(ball) => ball.sign().ok_or(Problem::Vague),
        }
    }

    pub(super) fn magnitude(&self) -> Self {
        match self.clone() {
            Self::Exact(value) => Self::Exact(value.abs()),
            Self::Near(ball) => Self::Near(ball.abs()),
        }
    }

    pub(super) fn times(self, sign: Sign) -> Self {
        match (self, sign) {
            (value, Sign::Positive) => value,
            (Self::Exact(value), _) => Self::Exact(-value),
            (Self::Near(ball), _) => Self::Near(-ball),
        }
    }
}
