//! Functions of whole ranges.

use super::criterion::Criterion;
use super::interpreter::Interpreter;
use super::operand::{Operand, Outcome, caught, to_number};
use crate::engine::fault::Unsafe;
use crate::formula::{Function, Pos, Rect, Value};

impl Interpreter<'_> {
    pub(super) fn aggregate(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let mut total: Option<f64> = None;
        self.each_value(args, &mut |value, in_range| {
            let passed_over = in_range && matches!(value, Value::Text(_) | Value::Bool(_));
            let number = match function {
                Function::CountA => 1.0,
                _ if passed_over => return Ok(()),
                Function::Count => f64::from(to_number(&value).is_ok()),
                _ => to_number(&value)?,
            };
            total = Some(total.map_or(number, |total| match function {
                Function::Min => total.min(number),
                Function::Max => total.max(number),
                Function::Product => total * number,
                _ => total + number,
            }));
            Ok(())
        })?;
        match (function, total.unwrap_or(0.0)) {
            (Function::Min | Function::Max, extreme) => Ok(extreme.into()),
            (_, total) => self.total(total),
        }
    }

    /// SUMIF or COUNTIF. The range to add has the size of the range that is tested.
    pub(super) fn conditional(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let tested = args[0].area()?;
        let criterion = Criterion::new(caught(args[1].value().cloned())?);
        let cells = self.range(tested)?;
        if function == Function::CountIf {
            let blanks = (tested.rect.cells() - cells.len() as u64) as f64;
            let filled = cells.iter().filter(|(_, value)| criterion.holds(value));
            let blanks = blanks * f64::from(criterion.holds(&Value::Blank));
            return Ok((filled.count() as f64 + blanks).into());
        }
        let mut added = args.get(2).map_or(Ok(tested), Operand::area)?;
        let Rect { top, left, .. } = added.rect;
        added.rect.bottom = top + tested.rect.height() - 1;
        added.rect.right = left + tested.rect.width() - 1;
        let mut sum = 0.0;
        for (pos, value) in self.range(added)? {
            let (row, col) = (pos.row - top, pos.col - left);
            let beside = Pos::new(tested.rect.top + row, tested.rect.left + col);
            let found = cells.binary_search_by_key(&beside, |(pos, _)| *pos);
            if criterion.holds(found.map_or(&Value::Blank, |index| &cells[index].1)) {
                sum += addend(value)?;
            }
        }
        self.total(sum)
    }

    pub(super) fn total(&mut self, total: f64) -> Outcome<Value> {
        self.guarded(total, || Unsafe::Result(total))
    }
}

pub(super) fn addend(value: Value) -> Outcome<f64> {
    match value {
        Value::Error(error) => Err(error.into()),
        other => Ok(other.as_number().unwrap_or(0.0)),
    }
}
