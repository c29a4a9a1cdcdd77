//! What can be wrong with the text of an expression.

use std::fmt;

use super::{MAX_DEPTH, MAX_EXPONENT, MAX_TOKENS, Span};
use crate::words::Language;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) struct ExprError {
    pub(super) problem: Problem,
    pub(super) span: Span,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Problem {
    Empty,
    Character(char),
    Percent,
    Comma,
    MixedSeparators,
    SecondPoint,
    DoubleFactorial,
    Log,
    Exponent,
    Unknown {
        name: String,
        near: Option<&'static str>,
    },
    MissingOperand,
    MissingOperator,
    Unclosed,
    Unopened,
    StraySeparator,
    /// Holds a call that shows the right form.
    Usage(String),
    Arguments {
        usage: String,
        given: usize,
    },
    Counter(String),
    TooDeep,
    TooLong,
}

impl Problem {
    pub(super) fn at(self, span: Span) -> ExprError {
        ExprError {
            problem: self,
            span,
        }
    }
}

impl ExprError {
    /// The offending bytes of the text; empty where something is missing at its end.
    pub(crate) fn span(&self) -> Span {
        self.span.clone()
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
        match &self.problem {
            Empty => "the expression is empty; try 70! or 2^100".into(),
            Character(c) => format!("{c:?} has no meaning here; the operators are + - * / ^ ! div mod"),
            Percent => "% is ambiguous; write mod for a remainder, or /100 for a percentage".into(),
            Comma => "this comma is ambiguous; write decimals with a point (1.5) and thousands in groups of three (1,500)".into(),
            MixedSeparators => "a call with both , and ; is ambiguous; separate its arguments with one of them, and write decimals with a point".into(),
            SecondPoint => "a number has at most one decimal point; group digits with spaces or underscores".into(),
            DoubleFactorial => "!! is ambiguous; write (n!)! for the factorial of a factorial".into(),
            Log => "log is ambiguous; write ln for base e, or log10 for base 10".into(),
            Exponent => format!("the exponent of a number must be a whole number within the limit of ±{MAX_EXPONENT}"),
            Unknown { name, near: Some(near) } => format!("unknown name '{name}'; did you mean '{near}'?"),
            Unknown { name, near: None } => format!("unknown name '{name}'; use a number, a constant such as pi, or a function such as sqrt(2)"),
            MissingOperand => "a number is missing here".into(),
            MissingOperator => "an operator is missing here; write * to multiply".into(),
            Unclosed => "this parenthesis is never closed; add a )".into(),
            Unopened => "this parenthesis closes nothing; remove it or add a (".into(),
            StraySeparator => "this sign belongs only inside a call, as in mod(7; 2) or sum(k=0..20, 1/k!)".into(),
            Usage(usage) => format!("write this as {usage}"),
            Arguments { usage, given } => format!("wrong number of arguments ({given}); write {usage}. Inside a call every comma separates arguments"),
            Counter(name) => format!("'{name}' already has a meaning; count with another letter, such as k or j"),
            TooDeep => format!("the expression is nested deeper than the limit of {MAX_DEPTH} levels; work it out in parts"),
            TooLong => format!("the expression is longer than the limit of {MAX_TOKENS} numbers and signs; work it out in parts"),
        }
    }

    fn japanese(&self) -> String {
        use Problem::*;
        match &self.problem {
            Empty => "式が空です。70! や 2^100 のように入力してください".into(),
            Character(c) => format!("{c:?} は使えません。演算子は + - * / ^ ! div mod です"),
            Percent => "% は意味があいまいです。余りなら mod、百分率なら /100 と書いてください".into(),
            Comma => "このコンマは意味があいまいです。小数は 1.5、桁区切りは 1,500 のように3桁ごとに書いてください".into(),
            MixedSeparators => ", と ; が混ざっています。引数の区切りはどちらかにそろえ、小数点には . を使ってください".into(),
            SecondPoint => "小数点は1つまでです。桁区切りには空白か _ を使ってください".into(),
            DoubleFactorial => "!! は意味があいまいです。階乗の階乗は (n!)! と書いてください".into(),
            Log => "log は底があいまいです。自然対数は ln、常用対数は log10 と書いてください".into(),
            Exponent => format!("数の指数部は ±{MAX_EXPONENT} 以内の整数にしてください"),
            Unknown { name, near: Some(near) } => format!("「{name}」という名前はありません。「{near}」ではありませんか"),
            Unknown { name, near: None } => format!("「{name}」という名前はありません。数、pi などの定数、sqrt(2) などの関数を使ってください"),
            MissingOperand => "ここに数が必要です".into(),
            MissingOperator => "ここに演算子が必要です。掛け算は * と書いてください".into(),
            Unclosed => "このかっこが閉じていません。) を足してください".into(),
            Unopened => "このかっこに対応する ( がありません".into(),
            StraySeparator => "この記号は mod(7; 2) や sum(k=0..20, 1/k!) のように関数の中でだけ使えます".into(),
            Usage(usage) => format!("{usage} の形で書いてください"),
            Arguments { usage, given } => format!("引数の個数（{given}個）が違います。{usage} の形で書いてください。関数の中のコンマはすべて引数の区切りです"),
            Counter(name) => format!("「{name}」はすでに使われています。k や j など別の文字にしてください"),
            TooDeep => format!("式の入れ子が上限の {MAX_DEPTH} 段を超えています。分けて計算してください"),
            TooLong => format!("式の数と記号が上限の {MAX_TOKENS} 個を超えています。分けて計算してください"),
        }
    }
}

impl fmt::Display for ExprError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.english())
    }
}
