//! The functions, each given its arguments as values, ranges or arrays.

mod bases;
mod format;
mod logic;
mod lookup;
mod multiples;
mod numbers;
mod places;
mod text;
mod totals;

pub(crate) use format::{is_digit_format, with_zeros_in_front};
pub(super) use logic::chosen;
pub(crate) use text::{LONGEST, length, split};
pub(super) use totals::measure_of;

use super::convert::Outcome;
use super::interpreter::Interpreter;
use super::operand::Operand;
use crate::engine::fault::Doubt;
use crate::formula::{CellError, Family, Function, Value};

/// Whether it is one of those that came to Excel in an add-in. They take no logical value for a
/// number, and no range for an array.
pub(super) fn is_strict(function: Function) -> bool {
    use Function::*;
    matches!(
        function,
        Quotient | IsEven | IsOdd | MRound | FactDouble | Gcd | Lcm
    ) || (function.family() == Family::Bases && function.is_2007())
}

/// Given an array where one value belongs, it gives the array of its results.
pub(super) fn apply(
    cell: &mut Interpreter,
    function: Function,
    args: &[Operand],
) -> Outcome<Operand> {
    let has_array = args.iter().any(|arg| matches!(arg, Operand::Array(_)));
    if !has_array && function.family() != Family::Places {
        return once(cell, function, args);
    }
    use Function::{HLookup, Index, Indirect, N, Offset, Sequence, T, VLookup};
    let single = |index| !function.takes_range(index);
    let is_array = |index: usize| match &args[index] {
        Operand::Array(array) => single(index) && (array.rows, array.columns) != (1, 1),
        _ => false,
    };
    // Older versions of Excel take only the first element here.
    let doubtful = match function {
        Index | Offset | Indirect | N | T | Sequence => (0..args.len()).any(is_array),
        VLookup | HLookup => is_array(0),
        _ => false,
    };
    if doubtful {
        return Err(Doubt::Array(function).into());
    }
    if function.family() == Family::Places && function != Function::Address {
        // They give a range or an array, and so take `ROW()`'s array of one for its value.
        let value = |(index, arg): (usize, &Operand)| match arg {
            Operand::Array(array) if single(index) => array.held[0].clone().into(),
            other => other.clone(),
        };
        return cell.place(
            function,
            &Vec::from_iter(args.iter().enumerate().map(value)),
        );
    }
    cell.for_each_element(args, single, |cell, args| once(cell, function, args))
}

fn once(cell: &mut Interpreter, function: Function, args: &[Operand]) -> Outcome<Operand> {
    let is_logical = |arg: &Operand| matches!(arg, Operand::Value(Value::Bool(_)));
    if args.iter().any(is_logical) && is_strict(function) {
        return Err(CellError::Value.into());
    }
    Ok(Operand::Value(match function.family() {
        Family::Numbers => cell.numeric(function, args),
        Family::Multiples => multiples::nearest(function, args),
        Family::Bases => cell.convert_base(function, args),
        Family::Bits => bases::bits(function, args),
        Family::Totals => cell.aggregate(function, args),
        Family::Logic => logic::logical(function, args),
        Family::Lookups => return cell.look_up(function, args),
        Family::Places => return cell.place(function, args),
        Family::Text => cell.textual(function, args),
    }?))
}
