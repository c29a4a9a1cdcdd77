//! Formulas that read only their own row, evaluated for one row after another with no book.

use super::interpret::{Cells, Interpreter, Memo, Outcome};
use crate::formula::{CellError, EXCEL_LAST, Formula, Pos, Value};
use crate::sheet::{Address, Area};

pub(crate) struct OneRow {
    /// One for each column.
    pub(crate) values: Vec<Value>,
    memo: Memo,
}

impl OneRow {
    pub(crate) fn new(columns: usize) -> Self {
        Self {
            values: vec![Value::Blank; columns],
            // The cells change from row to row, so nothing may be remembered.
            memo: Memo::new(false),
        }
    }

    /// Gives the column `col` the value of `formula`. The cells that it reads must have theirs.
    pub(crate) fn compute(&mut self, col: usize, formula: &Formula) {
        let pos = Pos::new(0, col as u32);
        let result = Interpreter::new(self, Address { sheet: 0, pos }).result(formula.expr());
        self.values[col] = result.unwrap_or(Value::Error(CellError::NotAvailable));
    }

    fn get(&self, pos: Pos) -> Value {
        self.values
            .get(pos.col as usize)
            .cloned()
            .unwrap_or_default()
    }
}

impl Cells for OneRow {
    fn cell(&mut self, cell: Address, _: usize) -> Outcome<Value> {
        Ok(self.get(cell.pos))
    }

    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>> {
        let cells = area.rect.positions().map(|pos| (pos, self.get(pos)));
        Ok(cells.filter(|(_, value)| *value != Value::Blank).collect())
    }

    fn last(&self) -> Pos {
        EXCEL_LAST
    }

    fn bound(&self, formula: &Formula) -> Formula {
        formula.clone()
    }

    fn memo(&mut self) -> &mut Memo {
        &mut self.memo
    }
}
