//! Why there is no plan.

use super::layout::{MAX_FILLS, MAX_INPUT_DIGITS, MAX_WORK};
use super::{Method, Radix};
use crate::direct::DirectError;
use crate::watch::Cancelled;
use crate::words::{Language, Message, shortened};

/// An option whose value cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum OptionError {
    #[error(transparent)]
    Radix(#[from] crate::sheet::NoRadix),
    #[error("`{0}` is no method: use series, horner, grouped or wheeler for e, machin for pi")]
    Method(String),
    #[error("`{typed}` will not do for {name}: use a whole number from {least} to {most}")]
    Number {
        name: String,
        typed: String,
        least: u64,
        most: u64,
    },
    #[error("`{0}` will not do for fraction: use true or false")]
    Fraction(String),
    #[error("there is no option `{0}`")]
    Unknown(String),
}

#[derive(Clone, Debug, thiserror::Error)]
pub(crate) enum PlanError {
    /// The expression has no value, or one too large for any engine.
    #[error(transparent)]
    Invalid(#[from] DirectError),
    /// The expression is sound, but no grid computes it. Holds the reason.
    #[error("{}", self.message().text(Language::English))]
    NoGrid(Message),
    #[error("{}", self.message().text(Language::English))]
    TooMuchWork(Limit),
    /// A multiplier or divisor as large as `short` leaves the safe range at this radix.
    #[error("{}", self.message().text(Language::English))]
    UnsafeRadix {
        radix: Radix,
        short: u64,
        safe: Radix,
    },
    /// The method is for a constant that the expression does not have.
    #[error("{}", self.message().text(Language::English))]
    WrongMethod(Method),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// The limit that a grid would pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Limit {
    Cells,
    Fills,
    InputDigits,
}

impl PlanError {
    /// No method lays `what` out.
    pub(super) fn no_grid(what: impl ToString) -> Self {
        let what = shortened(&what.to_string(), 60);
        Self::NoGrid(Message::pair(
            format!("no grid computes {what}"),
            format!("{what} を計算するグリッドはありません"),
        ))
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        matches!(self, Self::Cancelled(_)) || matches!(self, Self::Invalid(e) if e.is_cancelled())
    }

    /// Whether only the grid is out of the question, so that `direct` may still answer.
    pub(crate) fn direct_may_answer(&self) -> bool {
        matches!(self, Self::NoGrid(_) | Self::TooMuchWork(_))
    }

    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match self {
            Self::Invalid(error) => error.message().text(language),
            Self::NoGrid(reason) => reason.text(language).to_owned(),
            Self::TooMuchWork(limit) => limit.message().text(language),
            Self::UnsafeRadix { radix, short, safe } => language.pick(
                format!(
                    "at radix {radix}, multiplying or dividing by {short} would pass 10^14, \
                     beyond which spreadsheets lose digits: use radix {safe} or less"
                ),
                format!(
                    "基数 {radix} で {short} による乗除算をすると、表計算ソフトが正確に扱える \
                     10^14 を超えます。基数を {safe} 以下にしてください"
                ),
            ),
            Self::WrongMethod(method) => {
                let constant = method.constant().name();
                language.pick(
                    format!(
                        "the method {method} computes {constant}, which is not in the \
                         expression: leave the method out"
                    ),
                    format!(
                        "{method} は {constant} の計算法ですが、式に {constant} がありません。\
                         計算法の指定を外してください"
                    ),
                )
            }
            Self::Cancelled(_) => language.pick("cancelled", "中止しました").to_owned(),
        }
    }
}

impl Limit {
    fn message(self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(self, language: Language) -> String {
        let cells = MAX_WORK.log10().round();
        match self {
            Self::Cells => language.pick(
                format!(
                    "the grid would pass the limit of 10^{cells} cells: \
                     use smaller numbers or fewer places"
                ),
                format!(
                    "セル数の上限 10^{cells} を超えます。数を小さくするか、桁数を減らしてください"
                ),
            ),
            Self::Fills => language.pick(
                format!(
                    "the grid would pass the limit of {MAX_FILLS} fills: \
                     use smaller numbers or a shorter expression"
                ),
                format!(
                    "フィル数の上限 {MAX_FILLS} を超えます。数を小さくするか、式を短くしてください"
                ),
            ),
            Self::InputDigits => language.pick(
                format!(
                    "an input would pass the limit of {MAX_INPUT_DIGITS} digits in one cell: \
                     use a shorter number or less room"
                ),
                format!(
                    "入力セルの上限 {MAX_INPUT_DIGITS} 桁を超えます。もっと短い数にしてください"
                ),
            ),
        }
    }
}
