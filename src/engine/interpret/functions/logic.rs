//! The functions that choose, and those that tell what kind a value is.

use crate::engine::interpret::compare::{compare, rank};
use crate::engine::interpret::convert::{Outcome, to_number, to_truth};
use crate::engine::interpret::operand::Operand;
use crate::formula::{CellError, Function, Value};

/// Which of its `count` arguments IF, CHOOSE, IFERROR or IFNA gives. `None` stands for FALSE.
pub(crate) fn chosen(function: Function, first: &Value, count: usize) -> Outcome<Option<usize>> {
    Ok(Some(match function {
        Function::If if to_truth(first)? => 1,
        Function::If => return Ok((count == 3).then_some(2)),
        Function::IfError => usize::from(matches!(first, Value::Error(_))),
        Function::IfNa => usize::from(*first == Value::Error(CellError::NotAvailable)),
        _ => {
            let index = Some(to_number(first)? as usize).filter(|index| (1..count).contains(index));
            index.ok_or(CellError::Value)?
        }
    }))
}

pub(super) fn logical(function: Function, args: &[Operand]) -> Outcome<Value> {
    let first = args.first().map_or(&Value::Blank, Operand::held);
    let missing = *first == Value::Error(CellError::NotAvailable);
    Ok(Value::Bool(match (function, first) {
        (Function::If | Function::Choose | Function::IfError | Function::IfNa, _) => {
            let index = chosen(function, first, args.len())?;
            return Ok(index.map_or(Value::Bool(false), |index| args[index].held().clone()));
        }
        (Function::Ifs, _) => return first_case(args, Operand::truth),
        (Function::Switch, _) => {
            let wanted = args[0].value()?;
            let is_it = |case: &Value| rank(case) == rank(wanted) && compare(case, wanted).is_eq();
            return first_case(&args[1..], |case| Ok(is_it(case.value()?)));
        }
        (Function::Na, _) => return Err(CellError::NotAvailable.into()),
        (Function::N, Value::Text(_)) => return Ok(0.0.into()),
        (Function::N, _) => return to_number(first).map(Value::Number),
        (Function::T, Value::Text(_) | Value::Error(_)) => return Ok(first.clone()),
        (Function::T, _) => return Ok("".into()),
        (Function::Not, _) => !to_truth(first)?,
        (Function::IsEven, _) => to_number(first)?.trunc() % 2.0 == 0.0,
        (Function::IsOdd, _) => to_number(first)?.trunc() % 2.0 != 0.0,
        (Function::IsNonText, _) => first.as_text().is_none(),
        (Function::IsNa, _) => missing,
        (Function::IsErr, Value::Error(_)) => !missing,
        (Function::True, _)
        | (Function::IsNumber, Value::Number(_))
        | (Function::IsText, Value::Text(_))
        | (Function::IsLogical, Value::Bool(_))
        | (Function::IsBlank, Value::Blank)
        | (Function::IsError, Value::Error(_)) => true,
        _ => false,
    }))
}

/// Cases and their results come by turns. One left over is the result for all else.
fn first_case(args: &[Operand], holds: impl Fn(&Operand) -> Outcome<bool>) -> Outcome<Value> {
    for pair in args.chunks(2) {
        if pair.len() == 1 || holds(&pair[0])? {
            return Ok(pair[pair.len() - 1].held().clone());
        }
    }
    Err(CellError::NotAvailable.into())
}
