//! Why an expression has no value, or none that can be printed.

use std::fmt;

use super::{EXTRA_DIGITS, MAX_DIGITS, MAX_TERMS};
use crate::expr::{Function, Span};
use crate::watch::Cancelled;
use crate::words::Language;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) struct DirectError {
    pub(super) problem: Problem,
    span: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Problem {
    Cancelled,
    DivisionByZero,
    /// An argument is outside what the function takes.
    Domain(Function),
    NegativeBase,
    SumBounds,
    TooManyTerms,
    TooLarge,
    TooSmall,
    /// The precision does not tell the value from a point where the operation breaks down.
    Vague,
    /// As `Vague`, for a tangent.
    Pole,
    NotRational,
    NotInteger,
    /// An option, with the least and the most that it takes.
    Range(&'static str, u64, u64),
    Conflict(&'static str, &'static str),
}

impl Problem {
    pub(super) fn at(self, span: &Span) -> DirectError {
        DirectError {
            problem: self,
            span: (!span.is_empty() && self != Self::Cancelled).then(|| span.clone()),
        }
    }

    /// Whether more precision might cure it.
    pub(super) fn is_doubt(self) -> bool {
        matches!(self, Self::Vague | Self::Pole)
    }
}

impl From<Cancelled> for Problem {
    fn from(_: Cancelled) -> Self {
        Self::Cancelled
    }
}

impl From<Problem> for DirectError {
    fn from(problem: Problem) -> Self {
        Self {
            problem,
            span: None,
        }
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

    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match language {
            Language::English => self.english(),
            Language::Japanese => self.japanese(),
        }
    }

    fn english(&self) -> String {
        use Problem::*;
        match self.problem {
            Cancelled => "cancelled".into(),
            DivisionByZero => "division by zero has no value; use a divisor other than 0".into(),
            Domain(Function::Factorial) => "a factorial needs a whole number that is not negative, as in 5!".into(),
            Domain(function) => format!("{} needs {}", function.name(), domain(function).0),
            NegativeBase => "this power of a negative number is not a real number; use a whole exponent, or a fraction with an odd denominator".into(),
            SumBounds => "a sum must count between whole numbers, as in sum(k=0..20, 1/k!)".into(),
            TooManyTerms => format!("the sum has more terms than the limit of {MAX_TERMS}; use a shorter range"),
            TooLarge => format!("this number is too large: it needs more digits than the limit of {MAX_DIGITS} (10 million); use smaller numbers"),
            TooSmall => format!("this number is too small: it starts with more zeros than the limit of {MAX_DIGITS} (10 million); ask for places instead of significant digits"),
            Vague => format!("this divides by zero or leaves a function's domain, as far as {EXTRA_DIGITS} extra digits can tell; simplify the part that cancels"),
            Pole => format!("tan has no value at an odd multiple of pi/2, and {EXTRA_DIGITS} extra digits cannot tell this angle from one; use another angle"),
            NotRational => "the value is not known to be rational, so it has no exact fraction; leave out --fraction".into(),
            NotInteger => "--base needs an integer, and the value is not known to be one; put trunc() around it, or leave out --base".into(),
            Range(option, least, most) => format!("--{option} is outside its limits; use a number from {least} to {most}"),
            Conflict(one, other) => format!("--{one} and --{other} cannot be used together; leave one out"),
        }
    }

    fn japanese(&self) -> String {
        use Problem::*;
        match self.problem {
            Cancelled => "中止しました".into(),
            DivisionByZero => "0 で割ることはできません。0 以外の数で割ってください".into(),
            Domain(Function::Factorial) => {
                "階乗には 5! のように 0 以上の整数を使ってください".into()
            }
            Domain(function) => format!(
                "{} には{}を指定してください",
                function.name(),
                domain(function).1
            ),
            NegativeBase => {
                "負の数のこの累乗は実数になりません。指数は整数か、分母が奇数の分数にしてください"
                    .into()
            }
            SumBounds => "和の範囲は sum(k=0..20, 1/k!) のように整数で指定してください".into(),
            TooManyTerms => {
                format!("和の項数が上限の {MAX_TERMS} を超えます。範囲を狭くしてください")
            }
            TooLarge => format!(
                "数が大きすぎて、上限の {MAX_DIGITS} 桁を超えます。もっと小さい数にしてください"
            ),
            TooSmall => format!(
                "数が小さすぎて、先頭の 0 が上限の {MAX_DIGITS} 個を超えます。有効数字ではなく小数の桁数を指定してください"
            ),
            Vague => format!(
                "{EXTRA_DIGITS} 桁余分に計算しても、0 による除算や関数の定義域の端と区別できません。打ち消し合う部分を整理してください"
            ),
            Pole => format!(
                "tan は pi/2 の奇数倍では値を持ちません。この角は {EXTRA_DIGITS} 桁余分に計算してもそれと区別できません。別の角にしてください"
            ),
            NotRational => {
                "有理数とは限らない値なので、分数では表せません。分数の指定を外してください".into()
            }
            NotInteger => {
                "記数法を変えられるのは整数だけです。trunc() で囲むか、記数法の指定を外してください"
                    .into()
            }
            Range(option, least, most) => {
                format!("--{option} は {least} 以上 {most} 以下にしてください")
            }
            Conflict(one, other) => {
                format!("--{one} と --{other} は同時に使えません。どちらかを外してください")
            }
        }
    }
}

/// What a function takes, in English and in Japanese.
fn domain(function: Function) -> (&'static str, &'static str) {
    use Function::*;
    match function {
        Sqrt => (
            "a number that is not negative: the square root of a negative number is not real",
            "負でない数",
        ),
        Root => (
            "a whole index from 1 up, and an odd one for a negative number",
            "正の整数の次数（負の数なら奇数）",
        ),
        Ln | Log10 => (
            "a positive number: zero and negative numbers have no logarithm",
            "正の数",
        ),
        Asin | Acos => ("a number from -1 to 1", "絶対値が 1 以下の数"),
        Gcd | Digitsum => ("whole numbers", "整数"),
        Powmod => (
            "whole numbers, and an exponent that is not negative",
            "整数（指数は 0 以上）",
        ),
        Parasitic => (
            "a whole multiplier n from 2 to 9, and a last digit from n to 9",
            "乗数 n（2〜9）と最後の桁（n〜9）",
        ),
        Perm | Comb => ("whole numbers that are not negative", "負でない整数"),
        May => ("a whole number from 1 to 24", "整数（1〜24）"),
        _ => ("a whole number that is not negative", "負でない整数"),
    }
}

impl fmt::Display for DirectError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.english())
    }
}
