//! The first worksheet, and the finished book.

use super::{Cell, Cells, Grid, LABEL, MAX_WORK, Page, inputs};
use crate::expr::{self, Kind};
use crate::formula::{Pos, Rect};
use crate::methods::{Limit, Plan, PlanError};
use crate::sheet::{Area, Book, Content, Recipe, Role};
use crate::words::{Message, shortened};

const EXPRESSION_ROW: u32 = 2;

pub(super) fn input_cell(index: usize) -> Cell {
    Page::Answer.cell(EXPRESSION_ROW + 1 + index as u32, 1)
}

/// `expression` with the name of each input in its place, if it has any.
fn in_general(expression: &str) -> Option<String> {
    let tree = expr::parse(expression).ok()?;
    let literals = tree.nodes().filter(|n| matches!(n.kind, Kind::Number(_)));
    let (mut general, mut end) = (String::new(), 0);
    for (index, literal) in literals.enumerate() {
        general += expression.get(end..literal.span.start)?;
        general += &inputs::name(index);
        end = literal.span.end;
    }
    (end > 0).then(|| general + &expression[end..])
}

impl Grid<'_> {
    /// Adds the first worksheet to a grid whose answer has been written.
    pub(crate) fn finish(mut self) -> Result<Plan, PlanError> {
        self.check()?;
        self.close_stage();
        self.head_working();
        self.finish_inputs();
        let expression = self.expr.to_string();
        let title = shortened(&expression, 60);
        let names = self.lay_front(&title, &expression);
        if self.work > MAX_WORK {
            self.refuse(Limit::Cells);
        }
        self.check()?;

        let recipe = Recipe {
            radix: Some(self.radix),
            facts: self.facts,
            ..self.request.recipe(Some(expression))
        };
        let in_use = |sheet: &crate::sheet::Sheet| sheet.extent().is_some();
        let mut book = Book {
            sheets: self.sheets.into_iter().filter(in_use).collect(),
            names: Vec::new(),
            working: Page::Working as usize,
            title: Message::pair(title, ""),
            notes: self.notes,
            recipe,
            digits: self.digits,
        };
        for (name, rect) in names {
            let sheet = Page::Answer as usize;
            book.define(name, Area { sheet, rect });
        }
        Ok(Plan {
            book,
            work: self.work as u64,
        })
    }

    fn head_working(&mut self) {
        let first = Page::Working.cell(0, self.first_column);
        let heading = format!("radix {}", self.radix);
        self.text(first.in_column(LABEL), &heading, Role::Label);
        self.fill(first, 1, Role::Label);
        let rest = Cells::from(first).columns(first.col + 1, self.widest.saturating_sub(1));
        self.fill(rest, format!("{first}+1"), Role::Label);
        self.sheet(Page::Working).frozen = Pos::new(1, 2);
    }

    /// Gives the workbook's names, with their cells.
    fn lay_front(&mut self, title: &str, expression: &str) -> Vec<(String, Rect)> {
        let mut names = Vec::new();
        self.text(Page::Answer.cell(0, 0), title, Role::Heading);
        let cell = Page::Answer.cell(EXPRESSION_ROW, 1);
        self.text(cell.left(1), "expression", Role::Label);
        self.text(cell, &shortened(expression, 1000), Role::Plain);
        if let Some(general) = in_general(expression) {
            let note = format!(
                "as first typed; the grid computes {}",
                shortened(&general, 200)
            );
            self.text(cell.right(1), &note, Role::Note);
        }
        for index in 0..self.inputs.len() {
            let (input, cell) = (&self.inputs[index], input_cell(index));
            let (value, range) = (input.literal.plain(), input.range());
            let number = value.parse::<f64>().ok();
            let content = match number.filter(|_| input.fits_number_cell()) {
                Some(number) => Content::from(number),
                None => Content::from(value),
            };
            self.text(cell.left(1), &inputs::name(index), Role::Label);
            self.put(cell.into(), content, Role::Input, 0);
            self.text(cell.right(1), &range, Role::Note);
            names.push((inputs::name(index), cell.pos().into()));
        }

        let lines = self.join_answer();
        let status = input_cell(self.inputs.len());
        let formula = self.status(&lines);
        self.text(status.left(1), "status", Role::Label);
        self.fill(status, formula, Role::Check);
        let answer = status.down(1);
        self.text(answer.left(1), "answer", Role::Label);
        for (index, line) in (0..).zip(&lines) {
            let formula = format!("IF({}=\"OK\",{line},\"\")", status.fixed());
            self.fill(answer.down(index), formula, Role::Answer);
        }
        let last = answer.down(lines.len().saturating_sub(1) as u32);
        names.push(("status".to_owned(), status.pos().into()));
        names.push(("answer".to_owned(), Rect::new(answer.pos(), last.pos())));
        self.sheet(Page::Answer)
            .widths
            .extend([(0, 12), (1, 64), (2, 40)]);
        names
    }
}
