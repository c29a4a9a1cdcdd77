//! The first worksheet, with the inputs, the status and the answer; and the finished book.

use super::allowed::Demands;
use super::cell::sheet_number;
use super::inputs::{EXPRESSION_ROW, input_cell};
use super::{Allowed, Cell, Cells, Grid, LABEL};
use crate::expr::Form;
use crate::formula::{Pos, Rect};
use crate::methods::limits::{Limit, MAX_WORK};
use crate::methods::{Plan, PlanError};
use crate::sheet::SheetName::{Answer, Working};
use crate::sheet::{Area, Book, Content, Fill, Interface, Recipe, Role, Status};
use crate::words::{Message, message, shortened};

/// Spreadsheets show a longer number with an exponent, so longer inputs are text.
const NUMBER_CELL_DIGITS: u64 = 11;

impl Grid<'_> {
    /// Adds the first worksheet to a grid whose answer has been written.
    pub(crate) fn finish(mut self) -> Result<Plan, PlanError> {
        self.check()?;
        self.close_stage();
        self.sheet(Working).bookkeeping = std::mem::take(&mut self.aside.rows);
        self.head_working();
        self.finish_inputs();
        let expression = self.expr.to_string();
        let title = Message::verbatim(shortened(&expression, 60));
        self.text(Cell::new(Answer, 0, 0), title.clone(), Role::Heading);
        self.lay_expression(&expression);
        let mut names = self.lay_inputs();
        names.extend(self.lay_answer());
        self.sheet(Answer).widths = [(0, 12), (1, 64), (2, 40)].into();
        if self.work > MAX_WORK {
            self.refuse(Limit::Cells);
        }
        self.check()?;

        let sheets = self.sheets.into_iter().map(|(sheet, _)| sheet);
        let mut book = Book {
            sheets: sheets.filter(|sheet| sheet.extent().is_some()).collect(),
            names: Default::default(),
            working: sheet_number(Working),
            title,
            notes: self.notes,
            recipe: Recipe {
                radix: Some(self.radix),
                facts: self.facts,
                ..self.request.recipe(Some(expression))
            },
            digits: self.digits,
            page: None,
        };
        let (sheet, work) = (sheet_number(Answer), self.work as u64);
        for (name, rect) in names {
            book.define_new(name, Area { sheet, rect });
        }
        Ok(Plan { book, work })
    }

    /// Lists `name` under the answer, with the text of `formula` while the status is `OK`.
    pub(crate) fn show(&mut self, name: &str, formula: impl std::fmt::Display) {
        self.shown.push((name.to_owned(), formula.to_string()));
    }

    fn head_working(&mut self) {
        let first = Cell::new(Working, 0, self.first_column);
        let heading = message!(row_radix, radix = self.radix.to_string());
        self.text(first.in_column(LABEL), heading, Role::Label);
        self.fill(first, 1, Role::Label);
        let rest = Cells::from(first).columns(first.col + 1, self.widest.saturating_sub(1));
        self.fill(rest, format!("{first}+1"), Role::Label);
        self.sheet(Working).frozen = Pos::new(1, 2);
    }

    fn lay_expression(&mut self, expression: &str) {
        let cell = Cell::new(Answer, EXPRESSION_ROW, 1);
        self.text(cell.left(1), message!(front_expression), Role::Label);
        let typed = Message::verbatim(shortened(expression, 1000));
        self.text(cell, typed, Role::Plain);
        if !self.inputs.is_empty() {
            let general = shortened(&self.binding.tree.in_general().to_string(), 200);
            self.text(cell.right(1), message!(row_as_typed, general), Role::Note);
        }
    }

    /// Gives each input's defined name, with its cell.
    fn lay_inputs(&mut self) -> Vec<(String, Rect)> {
        let (all, mut fills) = (0..self.inputs.len(), Vec::new());
        for run in self.inputs.chunk_by(Demands::has_range_of) {
            let (first, range) = (input_cell(run[0].input.index), self.say(&run[0].range()));
            let notes = first.right(1).and_below(run.len() as u32);
            fills.extend(run.iter().flat_map(Self::name_and_value));
            fills.extend((!range.is_empty()).then(|| Fill::new(notes.region(), range, Role::Note)));
        }
        self.put_all(Answer, fills);
        all.map(|index| (Interface::input_name(index), input_cell(index).pos().into()))
            .collect()
    }

    fn name_and_value(demands: &Demands) -> [Fill; 2] {
        let cell = input_cell(demands.input.index);
        let (name, value) = (demands.input.name.clone(), demands.input.value.typed());
        let short = |(a, _): &(Allowed, _)| a.places == 0 && a.digits <= NUMBER_CELL_DIGITS;
        let is_decimal = demands.input.value.form == Form::Decimal;
        let is_number = is_decimal && demands.readings.iter().all(short);
        let content = match is_number.then(|| value.parse::<f64>()) {
            Some(Ok(number)) => Content::from(number),
            _ => Content::from(value),
        };
        [
            Fill::new(cell.left(1).pos(), name, Role::Label),
            Fill::new(cell.pos(), content, Role::Input),
        ]
    }

    /// Gives the defined names of the status, the answer and its certainty, with their cells.
    fn lay_answer(&mut self) -> Vec<(String, Rect)> {
        let lines = self.join_answer();
        let status = input_cell(self.inputs.len());
        let formula = self.status(&lines);
        self.text(status.left(1), message!(front_status), Role::Label);
        self.fill(status, formula, Role::Check);
        let answer = status.down(1);
        self.text(answer.left(1), message!(front_answer), Role::Label);
        for (index, line) in (0..).zip(&lines) {
            let formula = format!("IF({}=\"{}\",{line},\"\")", status.fixed(), Status::OK);
            self.fill(answer.down(index), formula, Role::Answer);
        }
        let last = answer.down(lines.len().saturating_sub(1) as u32);
        let mut names = vec![
            (Interface::STATUS.into(), status.pos().into()),
            (
                Interface::ANSWER.into(),
                Rect::new(answer.pos(), last.pos()),
            ),
        ];
        if let Some(doubt) = self.doubt {
            let (cell, words) = (last.down(1), self.say(&message!(prime_only_probable)));
            self.text(cell.left(1), message!(row_certainty), Role::Label);
            let formula = format!("IF(AND({status}=\"OK\",{doubt}=1),\"{words}\",\"\")");
            self.fill(cell, formula, Role::Check);
            names.push((Interface::CERTAINTY.into(), cell.pos().into()));
        }
        let top = last.down(2 + u32::from(self.doubt.is_some()));
        for (index, (name, text)) in (0..).zip(std::mem::take(&mut self.shown)) {
            let cell = top.down(index);
            self.text(cell.left(1), Message::verbatim(name), Role::Label);
            self.fill(
                cell,
                format!("IF({status}=\"OK\",{text},\"\")"),
                Role::Plain,
            );
        }
        names
    }
}
