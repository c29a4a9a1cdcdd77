//! Conditions, and the functions that choose by one.

use super::{Interpreter, Operand, Outcome, caught};
use crate::formula::{CellError, Expr, Function, Value};

impl Interpreter<'_> {
    /// IF, CHOOSE or INDEX. What is not chosen is not evaluated.
    pub(super) fn choose(&mut self, function: Function, args: &[Expr]) -> Outcome<Operand> {
        let chosen = match function {
            Function::If if self.truth(&args[0])? => &args[1],
            Function::If if args.len() == 2 => return Ok(Operand::Value(Value::Bool(false))),
            Function::If => &args[2],
            Function::Choose => {
                let index = self.number(&args[0])? as usize;
                let chosen = args.get(index).filter(|_| index > 0);
                chosen.ok_or(CellError::Value)?
            }
            _ => return self.index(args).map(Operand::Area),
        };
        self.operand(chosen)
    }

    pub(super) fn logical(&mut self, function: Function, args: &[Expr]) -> Outcome<Value> {
        Ok(Value::Bool(match function {
            Function::True => true,
            Function::False => false,
            Function::Not => !self.truth(&args[0])?,
            Function::And => !self.truths(args)?.contains(&false),
            Function::Or => self.truths(args)?.contains(&true),
            Function::IsEven => self.number(&args[0])?.trunc() % 2.0 == 0.0,
            Function::IsOdd => self.number(&args[0])?.trunc() % 2.0 != 0.0,
            _ => match (function, caught(self.value(&args[0]))?) {
                (Function::IfError, Value::Error(_)) => return self.value(&args[1]),
                (Function::IfError, value) => return Ok(value),
                (Function::N, Value::Text(_)) => return Ok(0.0.into()),
                (Function::N, value) => return super::to_number(&value).map(Value::Number),
                (Function::IsNumber, Value::Number(_))
                | (Function::IsText, Value::Text(_))
                | (Function::IsBlank, Value::Blank)
                | (Function::IsError, Value::Error(_)) => true,
                _ => false,
            },
        }))
    }

    pub(super) fn truth(&mut self, expr: &Expr) -> Outcome<bool> {
        to_truth(&self.value(expr)?)
    }

    /// The logical values among `args`, of which there must be one. Text in a range is passed over.
    fn truths(&mut self, args: &[Expr]) -> Outcome<Vec<bool>> {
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

fn to_truth(value: &Value) -> Outcome<bool> {
    match value {
        Value::Text(text) if text.eq_ignore_ascii_case("TRUE") => Ok(true),
        Value::Text(text) if text.eq_ignore_ascii_case("FALSE") => Ok(false),
        Value::Text(_) => Err(CellError::Value.into()),
        other => Ok(super::to_number(other)? != 0.0),
    }
}
