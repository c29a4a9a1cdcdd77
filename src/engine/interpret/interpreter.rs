//! The evaluation of one cell: how it reads others, and what it notes on the way.

use super::operand::{Halt, Operand, Outcome, caught, finite};
use crate::engine::fault::{SAFE_LIMIT, Unsafe};
use crate::formula::{CellError, Pos, Rect, Value};
use crate::sheet::{Address, Area};

/// Where a formula gets the values of other cells.
pub(crate) trait Cells {
    /// `hint` is the same for all the reads through one reference.
    fn cell(&mut self, cell: Address, hint: usize) -> Outcome<Value>;
    /// The cells that are not blank, in reading order.
    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>>;
}

/// Error values travel as [`Halt::Error`].
pub(crate) struct Interpreter<'a> {
    cells: &'a mut dyn Cells,
    pub(super) at: Address,
    /// Within SUMPRODUCT, which element of each range is meant.
    pub(super) element: Option<Pos>,
    /// One bit for each kind of error that was read from another cell.
    errors_read: u8,
    /// The first step that left the safe range.
    pub(crate) unsafe_step: Option<Unsafe>,
    /// Whether a range was cut down to the formula's own row or column.
    pub(crate) intersected: bool,
}

impl<'a> Interpreter<'a> {
    pub(crate) fn new(cells: &'a mut dyn Cells, at: Address) -> Self {
        Self {
            cells,
            at,
            element: None,
            errors_read: 0,
            unsafe_step: None,
            intersected: false,
        }
    }

    /// Whether `error` came from another cell.
    pub(crate) fn inherited(&self, error: CellError) -> bool {
        error == CellError::Cycle || self.errors_read & (1 << error as u8) != 0
    }

    /// Where one value is needed, a range gives its cell in the formula's own row or column.
    pub(super) fn single(&mut self, area: Area, hint: usize) -> Outcome<Value> {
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

    pub(super) fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>> {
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

    /// `result` as a value, noting `step` if it is outside the safe range.
    pub(super) fn guarded(&mut self, result: f64, step: impl FnOnce() -> Unsafe) -> Outcome<Value> {
        if result.abs() >= SAFE_LIMIT && result.is_finite() {
            self.unsafe_step.get_or_insert_with(step);
        }
        finite(result)
    }

    /// Visits each argument, or each filled cell of it, saying whether it stands in a range.
    pub(super) fn each_value(
        &mut self,
        args: &[Operand],
        visit: &mut dyn FnMut(Value, bool) -> Outcome<()>,
    ) -> Outcome<()> {
        args.iter().try_for_each(|arg| match *arg {
            Operand::Area(area) if area.rect.cells() == 1 => {
                match caught(self.single(area, area.rect.left as usize))? {
                    Value::Blank => Ok(()),
                    value => visit(value, true),
                }
            }
            Operand::Area(area) => {
                let mut cells = self.range(area)?.into_iter();
                cells.try_for_each(|(_, value)| visit(value, true))
            }
            Operand::Value(ref value) => visit(value.clone(), false),
        })
    }
}
