//! The values of one row after another.

use super::fields::{Fields, as_text};
use crate::direct;
use crate::engine::OneRow;
use crate::formula::Value;
use crate::methods::Row;
use crate::sheet::Status;
use crate::table::{Bad, Calculation, Record};
use crate::watch::{Cancelled, Watcher};
use crate::words::{Message, message};
use crate::xlsx::Notation;

/// Stands before a field that has no value, where the formulas alone could not tell: a date among
/// codes, or 1.5 in a column with decimal commas.
const DOUBT: &str = "?";

pub(super) struct Rows<'a> {
    calculation: &'a Calculation,
    fields: &'a Fields,
    row: &'a Row,
    cells: OneRow,
    notations: Vec<Notation>,
    value: String,
}

impl<'a> Rows<'a> {
    pub(super) fn new(calculation: &'a Calculation, fields: &'a Fields, row: &'a Row) -> Self {
        Self {
            calculation,
            fields,
            row,
            cells: OneRow::new(row.width()),
            notations: vec![Notation::General; row.fields],
            value: String::new(),
        }
    }

    pub(super) fn values(&self) -> &[Value] {
        &self.cells.values
    }

    /// Those of the table's own columns.
    pub(super) fn notations(&self) -> &[Notation] {
        &self.notations
    }

    /// Takes the values of a row without a record.
    pub(super) fn clear(&mut self) {
        self.cells.values.fill(Value::Blank);
        self.row.evaluate(&mut self.cells);
    }

    /// Takes the values of the row for `record`, and says why if it is not OK.
    pub(super) fn evaluate(&mut self, record: &Record) -> Option<Message> {
        let bad = (0..self.row.fields)
            .filter_map(|col| self.enter(record, col))
            .reduce(|first, _| first);
        self.row.evaluate(&mut self.cells);
        let Some(bad) = bad else {
            let status = Some(self.text(self.row.status())).filter(|&own| own != Status::OK);
            let doubt = self.row.certainty().map(|col| self.text(col));
            return status
                .or(doubt.filter(|own| !own.is_empty()))
                .map(Message::verbatim);
        };
        // A row whose cells are all empty would pass for a spare one.
        if [Status::OK, ""].contains(&self.text(self.row.status())) {
            let col = self.calculation.survey.columns[bad.column].index;
            (self.cells.values[col], self.notations[col]) =
                as_text(&[DOUBT, record.field(col).text].concat());
            self.row.evaluate(&mut self.cells);
        }
        Some(self.calculation.reason(bad))
    }

    /// Says how the answer of the row in hand differs from that of `direct`, if it does.
    pub(super) fn verify(
        &self,
        record: &Record,
        watcher: &dyn Watcher,
    ) -> Result<Option<Message>, Cancelled> {
        let (mut values, style) = (Vec::new(), &self.calculation.options.request.style);
        if self.calculation.values(record, &mut values).is_err() {
            return Ok(None);
        }
        let (tree, given) = (
            self.calculation.template.with(&values),
            self.text(self.row.answer()),
        );
        Ok(match direct::answer(&tree, style, watcher) {
            Err(error) if error.is_cancelled() => return Err(Cancelled),
            Err(error) => Some(error.message()),
            Ok(direct::Answer { text: truth, .. }) => (truth != given)
                .then(|| message!(verify_wrong, expression = tree.to_string(), truth, given)),
        })
    }

    fn text(&self, col: usize) -> &str {
        self.cells.values[col].as_text().unwrap_or_default()
    }

    /// Puts one field into the row, and says if the expression has no value for it.
    fn enter(&mut self, record: &Record, col: usize) -> Option<Bad> {
        let (own, field, calculation) = (&self.fields.0[col], record.field(col), self.calculation);
        let bad = own.uses.iter().find_map(|&column| {
            let flaw = calculation.value(record, column, &mut self.value).err()?;
            Some(Bad { column, flaw })
        });
        (self.cells.values[col], self.notations[col]) = match own.uses.last() {
            None => own.kept(field),
            Some(_) if field.text.is_empty() => (Value::Blank, Notation::General),
            Some(_) if bad.is_some() => as_text(field.text),
            Some(&last) => own.read(field, calculation.template.columns[last].holds, &self.value),
        };
        bad
    }
}
