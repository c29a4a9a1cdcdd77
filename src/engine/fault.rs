//! The safe range, and what can be wrong with a cell.

use std::collections::BTreeMap;

use crate::formula::{CellError, Function, Op, number_text};
use crate::sheet::Address;
use crate::words::{Message, message};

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
    /// The cell where [`CellError::Unsure`] begins.
    Unsure(Doubt),
}

/// Why it is not known what Excel gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    /// A lookup halves its way through values that are not in order.
    Unsorted,
    /// Text stands for a number in some countries, or as a date or a time.
    Locale,
    /// A format of TEXT that is not one of digits.
    Format,
    /// A reference to another file or to a run of sheets.
    Elsewhere,
    /// What this function does with an array depends on the program and its version.
    Array(Function),
    /// The function has rules of its own for these arguments, which the engine lacks.
    Arguments(Function),
    /// The formula's arrays are too large to work out.
    Large,
}

impl Doubt {
    fn message(self) -> Message {
        let cause = match self {
            Self::Unsorted => message!(doubt_unsorted),
            Self::Locale => message!(doubt_locale),
            Self::Format => message!(doubt_format),
            Self::Elsewhere => message!(doubt_elsewhere),
            Self::Array(function) => message!(doubt_array, name = function.name()),
            Self::Arguments(function) => message!(doubt_arguments, name = function.name()),
            Self::Large => message!(doubt_large),
        };
        message!(fault_unsure, cause)
    }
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
    pub(crate) fn message(&self) -> Message {
        match self.kind {
            FaultKind::Unsafe(step) => message!(fault_smaller_radix, cause = step.sum()),
            FaultKind::Unsure(doubt) => doubt.message(),
            FaultKind::Cycle => message!(fault_cycle),
            FaultKind::Error(error) => {
                message!(fault_error, error = error.text(), cause = cause(error))
            }
        }
    }
}

impl Unsafe {
    /// The step and what is wrong with it, without advice.
    pub(crate) fn sum(self) -> Message {
        let call = |function: Function, a, b| {
            format!("{}({},{})", function.name(), number_text(a), number_text(b))
        };
        match self {
            Self::Operator(a, op, b, result) => {
                let [a, b, result] = [a, b, result].map(number_text);
                let step = format!("{a}{}{b} = {result}", op.symbol());
                message!(fault_unsafe, step)
            }
            Self::Result(result) => message!(fault_unsafe, step = number_text(result)),
            Self::Dividend(function, a, b) => message!(fault_unsafe, step = call(function, a, b)),
            Self::ModQuotient(a, b) => message!(fault_mod, step = call(Function::Mod, a, b)),
        }
    }
}

fn cause(error: CellError) -> Message {
    match error {
        CellError::DivZero => message!(fault_div_zero),
        CellError::NotAvailable => message!(fault_not_available),
        CellError::Name => message!(fault_name),
        CellError::Null => message!(fault_null),
        CellError::Num => message!(fault_num),
        CellError::Ref => message!(fault_ref),
        CellError::Value | CellError::Cycle | CellError::Unsure => message!(fault_value),
    }
}

/// The first faults of each kind, in reading order.
#[derive(Default)]
pub(super) struct Faults([BTreeMap<Address, FaultKind>; 4]);

impl Faults {
    pub(super) fn add(&mut self, cell: Address, kind: FaultKind) {
        let list = &mut self.0[match kind {
            FaultKind::Unsafe(_) => 0,
            FaultKind::Cycle => 1,
            FaultKind::Error(_) => 2,
            FaultKind::Unsure(_) => 3,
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
