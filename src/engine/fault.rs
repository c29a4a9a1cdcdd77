//! The safe range, and what can be wrong with a cell.

use std::collections::BTreeMap;

use crate::formula::{CellError, Function, Op, number_text};
use crate::sheet::Address;
use crate::words::Language;

/// Spreadsheet programs round a quotient to 15 digits before they cut it, so whole numbers are
/// safe only below this.
pub(super) const SAFE_LIMIT: f64 = 1e14;
/// Excel's MOD gives #NUM! once its quotient reaches this.
pub(super) const MOD_LIMIT: f64 = 1_125_900_000_000.0;
/// How many faults of each kind are kept.
const MOST_FAULTS: usize = 1000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fault {
    pub(crate) cell: Address,
    pub(crate) kind: FaultKind,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum FaultKind {
    Unsafe(Unsafe),
    /// The first cell of a cycle.
    Cycle,
    /// The cell where an error value begins.
    Error(CellError),
}

/// A step that spreadsheet programs may get wrong, with its numbers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unsafe {
    /// Both operands and the result.
    Operator(f64, Op, f64, f64),
    /// What a function gave.
    Result(f64),
    Dividend(Function, f64, f64),
    ModQuotient(f64, f64),
}

impl Fault {
    /// What is wrong and what to do, without the cell's address.
    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        match self.kind {
            FaultKind::Unsafe(step) => step.message().text(language),
            FaultKind::Cycle => {
                let english = "this cell depends on its own value; change a reference in the cycle";
                let japanese =
                    "このセルは自分自身の値を参照しています。循環している参照を直してください";
                language.pick(english, japanese).into()
            }
            FaultKind::Error(error) => {
                let (english, japanese) = cause(error);
                format!("{}: {}", error.text(), language.pick(english, japanese))
            }
        }
    }
}

impl Unsafe {
    fn message(self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(self, language: Language) -> String {
        let call = |function: Function, a, b| {
            format!("{}({},{})", function.name(), number_text(a), number_text(b))
        };
        let step = match self {
            Self::Operator(a, op, b, result) => {
                let [a, b, result] = [a, b, result].map(number_text);
                format!("{a}{}{b} = {result}", op.symbol())
            }
            Self::Result(result) => number_text(result),
            Self::Dividend(function, a, b) => call(function, a, b),
            Self::ModQuotient(a, b) => call(Function::Mod, a, b),
        };
        let (english, japanese) = match self {
            Self::ModQuotient(..) => (
                "has a quotient of 1,125,900,000,000 or more, for which Excel gives #NUM!",
                "は商が 1,125,900,000,000 以上なので、Excel では #NUM! になります",
            ),
            _ => (
                "reaches 10^14, where spreadsheet programs may get digits wrong",
                "は 10^14 以上なので、表計算ソフトでは桁を誤るおそれがあります",
            ),
        };
        match language {
            Language::English => format!("{step} {english}; use a smaller radix"),
            Language::Japanese => format!("{step} {japanese}。基数を小さくしてください"),
        }
    }
}

fn cause(error: CellError) -> (&'static str, &'static str) {
    match error {
        CellError::DivZero => (
            "the divisor is 0 or an empty cell",
            "割る数が 0 か、空のセルです",
        ),
        CellError::NotAvailable => ("the value is not there", "値が見つかりません"),
        CellError::Name => (
            "a name or function is not known; check its spelling",
            "名前か関数が分かりません。つづりを確かめてください",
        ),
        CellError::Null => (
            "the ranges have no cell in common",
            "範囲が重なっていません",
        ),
        CellError::Num => (
            "a number is too large, or outside the function's domain",
            "数が大きすぎるか、関数の定義域の外です",
        ),
        CellError::Ref => (
            "a reference points at cells that are not there",
            "参照先のセルがありません",
        ),
        CellError::Value | CellError::Cycle => (
            "a value is of the wrong kind, such as text where a number belongs",
            "値の種類が違います。数のはずの所に文字列がないか確かめてください",
        ),
    }
}

/// The first faults of each kind, in reading order.
#[derive(Default)]
pub(super) struct Faults([BTreeMap<Address, FaultKind>; 3]);

impl Faults {
    pub(super) fn add(&mut self, cell: Address, kind: FaultKind) {
        let list = &mut self.0[match kind {
            FaultKind::Unsafe(_) => 0,
            FaultKind::Cycle => 1,
            FaultKind::Error(_) => 2,
        }];
        list.insert(cell, kind);
        if list.len() > MOST_FAULTS {
            list.pop_last();
        }
    }

    pub(super) fn has_cycle(&self) -> bool {
        !self.0[1].is_empty()
    }

    /// Whether a list of this many surely leaves none out.
    pub(super) fn is_complete(count: usize) -> bool {
        count < MOST_FAULTS
    }

    pub(super) fn sorted(self) -> Vec<Fault> {
        let all = self.0.into_iter().flatten();
        let mut faults: Vec<_> = all.map(|(cell, kind)| Fault { cell, kind }).collect();
        faults.sort_by_key(|fault| fault.cell);
        faults
    }
}
