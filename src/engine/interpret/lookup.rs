//! INDEX, MATCH, and the functions that tell where a range is.

use super::compare::{compare, rank};
use super::criterion::matches_pattern;
use super::interpreter::Interpreter;
use super::operand::{Operand, Outcome, number_or};
use crate::formula::{CellError, Function, Rect, Value};

/// What a whole column and a whole row measure in Excel.
const EXCEL_SIZE: (u32, u32) = (1 << 20, 1 << 14);

/// An index of 0 stands for all the rows, or all the columns.
pub(super) fn index(args: &[Operand]) -> Outcome<Operand> {
    let mut area = args[0].area()?;
    let (mut row, mut col) = (args[1].number()?, number_or(args.get(2), 0.0)?);
    let rect = &mut area.rect;
    if args.len() == 2 && rect.height() == 1 {
        (row, col) = (0.0, row);
    }
    narrow(&mut rect.top, &mut rect.bottom, row)?;
    narrow(&mut rect.left, &mut rect.right, col)?;
    Ok(Operand::Area(area))
}

impl Interpreter<'_> {
    pub(super) fn find_match(&mut self, args: &[Operand]) -> Outcome<Value> {
        let (wanted, area) = (args[0].value()?, args[1].area()?);
        let order = number_or(args.get(2), 1.0)?;
        if area.rect.height() > 1 && area.rect.width() > 1 {
            return Err(CellError::NotAvailable.into());
        }
        let cells = self.range(area)?;
        let mut alike = cells
            .iter()
            .filter(|(_, value)| rank(value) == rank(wanted));
        let found = if order == 0.0 {
            alike.find(|(_, value)| match (wanted, value) {
                (Value::Text(pattern), Value::Text(text)) => matches_pattern(pattern, text),
                _ => compare(value, wanted).is_eq(),
            })
        } else {
            let past = order.total_cmp(&0.0);
            alike
                .take_while(|(_, value)| compare(value, wanted) != past)
                .last()
        };
        let (pos, _) = found.ok_or(CellError::NotAvailable)?;
        Ok(f64::from(pos.row - area.rect.top + pos.col - area.rect.left + 1).into())
    }

    pub(super) fn position(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let rect = match args.first() {
            Some(range) => range.area()?.rect,
            None => self.at.pos.into(),
        };
        let element = self.element.unwrap_or_default();
        let number = match function {
            Function::Row => (rect.top + element.row).min(rect.bottom) + 1,
            Function::Column => (rect.left + element.col).min(rect.right) + 1,
            Function::Rows if rect.height() == Rect::ALL.height() => EXCEL_SIZE.0,
            Function::Rows => rect.height(),
            _ if rect.width() == Rect::ALL.width() => EXCEL_SIZE.1,
            _ => rect.width(),
        };
        Ok(f64::from(number).into())
    }
}

fn narrow(first: &mut u32, last: &mut u32, index: f64) -> Outcome<()> {
    match index as i64 {
        ..0 => return Err(CellError::Value.into()),
        0 => {}
        index if index > i64::from(*last - *first) + 1 => return Err(CellError::Ref.into()),
        index => {
            *first += index as u32 - 1;
            *last = *first;
        }
    }
    Ok(())
}
