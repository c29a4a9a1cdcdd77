//! What one formula gives in one cell, by Excel's rules. This is the definition of right.

mod criterion;
mod format;
mod logic;
mod lookup;
mod numbers;
mod operators;
#[cfg(test)]
mod tests;
mod text;
mod totals;

pub(super) use criterion::Criterion;
pub(crate) use format::is_digit_format;
pub(crate) use totals::takes_range;

use std::sync::Arc;

use super::fault::{SAFE_LIMIT, Unsafe};
use crate::formula::{
    CellError, Expr, Function, Pos, Rect, Reference, SheetRef, Value, number_text, text_number,
};
use crate::sheet::{Address, Area};

/// Why a formula has no ordinary value. Only `Error` can be caught by the formula itself.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Halt {
    Error(CellError),
    /// It read a cell that is in a cycle, or that reads one.
    Cycle,
    /// Some cell here has yet to be evaluated.
    Waiting(Area),
    /// It reads more than [`MOST_IN_RANGE`] cells at once.
    TooLarge,
}

impl From<CellError> for Halt {
    fn from(error: CellError) -> Self {
        Self::Error(error)
    }
}

pub(super) type Outcome<T> = Result<T, Halt>;

pub(super) const MOST_IN_RANGE: u64 = 16_000_000;

/// Where a formula gets the values of other cells.
pub(super) trait Cells {
    /// `hint` is the same for all the reads through one reference.
    fn cell(&mut self, cell: Address, hint: usize) -> Outcome<Value>;
    /// The cells that are not blank, in reading order.
    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>>;
}

enum Operand {
    Value(Value),
    Area(Area),
}

/// The evaluation of one cell. Error values travel as [`Halt::Error`].
pub(super) struct Interpreter<'a> {
    cells: &'a mut dyn Cells,
    at: Address,
    /// Within SUMPRODUCT, which element of each range is meant.
    element: Option<Pos>,
    /// One bit for each kind of error that was read from another cell.
    errors_read: u8,
    /// The first step that left the safe range.
    pub(super) unsafe_step: Option<Unsafe>,
    /// Whether a range was cut down to the formula's own row or column.
    pub(super) intersected: bool,
}

impl<'a> Interpreter<'a> {
    pub(super) fn new(cells: &'a mut dyn Cells, at: Address) -> Self {
        Self {
            cells,
            at,
            element: None,
            errors_read: 0,
            unsafe_step: None,
            intersected: false,
        }
    }

    /// What a cell with this formula holds.
    pub(super) fn result(&mut self, expr: &Expr) -> Outcome<Value> {
        match self.value(expr) {
            Ok(Value::Blank) => Ok(Value::Number(0.0)),
            Err(Halt::Error(error)) => Ok(Value::Error(error)),
            Err(Halt::Cycle) => Ok(Value::Error(CellError::Cycle)),
            other => other,
        }
    }

    /// Whether `error` came from another cell.
    pub(super) fn inherited(&self, error: CellError) -> bool {
        error == CellError::Cycle || self.errors_read & (1 << error as u8) != 0
    }

    pub(super) fn value(&mut self, expr: &Expr) -> Outcome<Value> {
        match expr {
            Expr::Literal(Value::Error(error)) => Err((*error).into()),
            Expr::Literal(value) => Ok(value.clone()),
            Expr::Ref(reference) => self.single(resolve(reference, self.at)?, hint(expr)),
            Expr::Name(_) | Expr::Unknown(..) => Err(CellError::Name.into()),
            Expr::Negate(inner) => finite(-self.number(inner)?),
            Expr::Percent(inner) => finite(self.number(inner)? / 100.0),
            Expr::Paren(inner) => self.value(inner),
            Expr::Chain(first, rest) => self.chain(first, rest),
            Expr::Call(function, args) => self.call(*function, args),
        }
    }

    fn call(&mut self, function: Function, args: &[Expr]) -> Outcome<Value> {
        use Function::*;
        match function {
            Quotient | Mod => self.divide(function, args),
            Int | Trunc | Round | RoundDown | RoundUp | Abs | Sign | Power | Fact | Sqrt | Exp
            | Ln | Log10 => self.numeric(function, args),
            Min | Max | Sum | Product | Count | CountA => self.aggregate(function, args),
            SumIf | CountIf => self.conditional(function, args),
            SumProduct => self.sum_product(args),
            If | Choose | Index => match self.choose(function, args)? {
                Operand::Value(value) => Ok(value),
                Operand::Area(area) => self.single(area, hint(&args[0])),
            },
            IfError | And | Or | Not | True | False | IsNumber | IsText | IsBlank | IsError
            | IsEven | IsOdd | N => self.logical(function, args),
            Match => self.find_match(args),
            Row | Column | Rows | Columns => self.position(function, args),
            Len | Left | Right | Mid | Rept | Text | Value | Trim | Upper | Lower | Exact
            | Find | Char | Code | Substitute | Concatenate | Concat | TextJoin => {
                self.textual(function, args)
            }
        }
    }

    /// A range where the expression stands for one, else its value.
    fn operand(&mut self, expr: &Expr) -> Outcome<Operand> {
        match expr.bare() {
            Expr::Ref(reference) => resolve(reference, self.at).map(Operand::Area),
            Expr::Call(function @ (Function::If | Function::Choose | Function::Index), args) => {
                self.choose(*function, args)
            }
            other => self.value(other).map(Operand::Value),
        }
    }

    fn area(&mut self, expr: &Expr) -> Outcome<Area> {
        match self.operand(expr)? {
            Operand::Area(area) => Ok(area),
            Operand::Value(_) => Err(CellError::Value.into()),
        }
    }

    /// Where one value is needed, a range gives its cell in the formula's own row or column.
    fn single(&mut self, area: Area, hint: usize) -> Outcome<Value> {
        let Rect { top, left, .. } = area.rect;
        let mut pos = area.rect.first();
        if pos != area.rect.last() {
            let own = self.element.map(|at| Pos::new(top + at.row, left + at.col));
            self.intersected |= own.is_none();
            let own = own.unwrap_or(self.at.pos);
            pos.row = if area.rect.height() > 1 { own.row } else { top };
            pos.col = if area.rect.width() > 1 { own.col } else { left };
            if !area.rect.contains(pos) {
                return Err(CellError::Value.into());
            }
        }
        match self.cells.cell(area.at(pos), hint)? {
            Value::Error(CellError::Cycle) => Err(Halt::Cycle),
            Value::Error(error) => {
                self.errors_read |= 1 << error as u8;
                Err(error.into())
            }
            value => Ok(value),
        }
    }

    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>> {
        let cells = self.cells.range(area)?;
        for (_, value) in &cells {
            match value {
                Value::Error(CellError::Cycle) => return Err(Halt::Cycle),
                Value::Error(error) => self.errors_read |= 1 << *error as u8,
                _ => {}
            }
        }
        Ok(cells)
    }

    fn number(&mut self, expr: &Expr) -> Outcome<f64> {
        to_number(&self.value(expr)?)
    }

    fn number_or(&mut self, expr: Option<&Expr>, default: f64) -> Outcome<f64> {
        expr.map_or(Ok(default), |expr| self.number(expr))
    }

    fn text(&mut self, expr: &Expr) -> Outcome<Arc<str>> {
        to_text(self.value(expr)?)
    }

    /// `result` as a value, noting `step` if it is outside the safe range.
    fn guarded(&mut self, result: f64, step: impl FnOnce() -> Unsafe) -> Outcome<Value> {
        if result.abs() >= SAFE_LIMIT && result.is_finite() {
            self.unsafe_step.get_or_insert_with(step);
        }
        finite(result)
    }
}

pub(super) fn sheet_of(reference: &Reference, own: usize) -> usize {
    match reference.sheet {
        SheetRef::Index(sheet) => sheet,
        // Names of sheets were looked up when the formula was bound.
        SheetRef::Own | SheetRef::Named(_) => own,
    }
}

fn resolve(reference: &Reference, at: Address) -> Outcome<Area> {
    let rect = reference.rect(at.pos).ok_or(CellError::Ref)?;
    let sheet = sheet_of(reference, at.sheet);
    Ok(Area { sheet, rect })
}

pub(super) fn hint(expr: &Expr) -> usize {
    std::ptr::from_ref(expr).addr() / size_of::<Expr>()
}

/// Adding zero turns −0 into 0.
fn finite(number: f64) -> Outcome<Value> {
    match number.is_finite() {
        true => Ok(Value::Number(number + 0.0)),
        false => Err(CellError::Num.into()),
    }
}

fn to_number(value: &Value) -> Outcome<f64> {
    match value {
        Value::Number(number) => Ok(*number),
        Value::Blank => Ok(0.0),
        Value::Bool(truth) => Ok(f64::from(*truth)),
        Value::Text(text) => text_number(text).ok_or(CellError::Value.into()),
        Value::Error(error) => Err((*error).into()),
    }
}

fn to_text(value: Value) -> Outcome<Arc<str>> {
    match value {
        Value::Text(text) => Ok(text),
        Value::Number(number) => Ok(number_text(number).into()),
        Value::Error(error) => Err(error.into()),
        other => Ok(other.to_string().into()),
    }
}

/// An error as a value, for the functions that look at one.
fn caught(outcome: Outcome<Value>) -> Outcome<Value> {
    match outcome {
        Err(Halt::Error(error)) => Ok(Value::Error(error)),
        other => other,
    }
}
