//! The functions that give TRUE or FALSE, and N.

use super::interpreter::Interpreter;
use super::operand::{Operand, Outcome, caught, to_number, to_truth};
use crate::formula::{CellError, Function, Value};

impl Interpreter<'_> {
    pub(super) fn logical(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        Ok(Value::Bool(match function {
            Function::True => true,
            Function::False => false,
            Function::Not => !to_truth(args[0].value()?)?,
            Function::And => !self.truths(args)?.contains(&false),
            Function::Or => self.truths(args)?.contains(&true),
            Function::IsEven => args[0].number()?.trunc() % 2.0 == 0.0,
            Function::IsOdd => args[0].number()?.trunc() % 2.0 != 0.0,
            _ => match (function, caught(args[0].value().cloned())?) {
                (Function::N, Value::Text(_)) => return Ok(0.0.into()),
                (Function::N, value) => return to_number(&value).map(Value::Number),
                (Function::IsNumber, Value::Number(_))
                | (Function::IsText, Value::Text(_))
                | (Function::IsBlank, Value::Blank)
                | (Function::IsError, Value::Error(_)) => true,
                _ => false,
            },
        }))
    }

    /// The logical values among `args`, of which there must be one. Text in a range is passed over.
    fn truths(&mut self, args: &[Operand]) -> Outcome<Vec<bool>> {
        let mut truths = Vec::with_capacity(args.len());
        self.each_value(args, &mut |value, in_range| {
            if !(in_range && matches!(value, Value::Text(_))) {
                truths.push(to_truth(&value)?);
            }
            Ok(())
        })?;
        match truths.is_empty() {
            true => Err(CellError::Value.into()),
            false => Ok(truths),
        }
    }
}
