//! One record of a table in one row: a third layout of the planner's grid.
//!
//! The grid is planned for one record. `reduce` keeps the cells that depend on the record and puts
//! the grid's own values for all others, and `place` lays what is left end to end. No formula reads
//! another row, so rows may be sorted, filtered and filled down.

mod error;
mod place;
mod ranges;
mod reduce;
mod shorten;
mod span;
mod steps;
mod total;

use std::sync::Arc;

pub(crate) use error::RowError;
pub(crate) use total::Total;

use super::planner::plan_bound;
use super::request::Request;
use crate::engine::{self, OneRow, Settings, Values};
use crate::expr::{Binding, Input, Kind};
use crate::formula::{Expr, Formula, Function, Op, Pos};
use crate::sheet::{Address, Book, DigitRow, Interface, Radix, Role};
use crate::watch::Watcher;
use crate::words::{Language, message};
use reduce::Reducer;
use shorten::{number, text};
use steps::{Link, Work};

/// A larger grid has no chance of fitting a row, even if most of it is constant.
const MOST_FORMULAS: u64 = 4_000_000;
/// Rows of these widths are tried at lower radices too, where a longer divisor is still short.
const WORTH_NARROWING: std::ops::Range<usize> = 40..2_000;
const LOWER_RADICES: [u32; 3] = [6, 4, 2];

/// The formulas that follow a record: its answer, its status, and the working.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    /// How many columns the record takes.
    pub(crate) fields: usize,
    /// One for each column after those.
    pub(crate) cells: Vec<RowCell>,
    /// How many of `cells` are no working: two, or three with the answer's certainty.
    pub(crate) shown: usize,
    /// What each of the columns that are read may be retyped as.
    pub(crate) ranges: Vec<String>,
    pub(crate) radix: Option<Radix>,
    /// The columns that have formulas, each after those that it reads.
    order: Vec<usize>,
    digits: Option<DigitRow>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct RowCell {
    pub(crate) label: String,
    pub(crate) formula: Option<Formula>,
    pub(crate) role: Role,
    pub(crate) pad: u8,
}

/// An input of the expression, and the column of the table that holds it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fed {
    pub(crate) input: usize,
    pub(crate) field: usize,
}

impl Row {
    /// The row for a table of `fields` columns. It has the room of a grid for `binding`.
    pub(crate) fn plan(
        binding: &Binding,
        fed: &[Fed],
        fields: usize,
        request: &Request,
        watcher: &dyn Watcher,
    ) -> Result<Self, RowError> {
        let binding = &by_name(binding, fed);
        let at = |radix| {
            let in_row = Some(fed.iter().map(|own| own.input).collect());
            let request = Request {
                radix,
                in_row,
                paper: false,
                ..request.clone()
            };
            let book = plan_bound(binding, &request, watcher)?.book;
            if book.formulas() > MOST_FORMULAS {
                return Err(RowError::TooWide);
            }
            let values = engine::evaluate(Arc::new(book), &Settings::default(), watcher)?;
            Self::of_grid(&values, fed, fields, request.language, watcher)
        };
        let mut best = at(request.radix)?;
        for radix in LOWER_RADICES.map(Radix::new) {
            if request.radix.is_none() && WORTH_NARROWING.contains(&best.cells.len()) {
                match at(radix) {
                    Ok(row) if row.cells.len() < best.cells.len() => best = row,
                    Err(error @ RowError::Cancelled(_)) => return Err(error),
                    _ => {}
                }
            }
        }
        Ok(best)
    }

    fn of_grid(
        values: &Values,
        fed: &[Fed],
        fields: usize,
        language: Language,
        watcher: &dyn Watcher,
    ) -> Result<Self, RowError> {
        let (book, mut reducer) = (values.book(), Reducer::new(values, watcher));
        let interface = book.interface();
        let inputs = interface.inputs();
        for own in fed {
            let cell = inputs[own.input];
            reducer.terms.insert(cell, Link::Field(own.field).into());
        }
        let shown = shown_steps(&mut reducer, &interface, language)?;
        let role = |cell| book.fill_at(cell).map_or(Role::Plain, |fill| fill.role);
        let placed = place::place(reducer.steps.all, &shown, fields, &role)?;
        let computed = placed.iter().filter(|own| own.formula.is_some());
        let order = computed.map(|own| own.col).collect();
        let mut cells = vec![RowCell::default(); placed.len()];
        for own in placed {
            cells[own.col - fields] = RowCell {
                label: label(book, own.origin),
                formula: own.formula,
                role: role(own.origin),
                pad: book.fill_at(own.origin).map_or(0, |fill| fill.pad),
            };
        }
        let range = |own: &Fed| {
            let Address { sheet, pos } = inputs[own.input];
            text_at(book, sheet, Pos::new(pos.row, pos.col + 1))
        };
        Ok(Self {
            fields,
            cells,
            shown: shown.len(),
            ranges: fed.iter().map(range).collect(),
            radix: book.recipe.radix,
            order,
            digits: book.digits,
        })
    }

    pub(crate) fn answer(&self) -> usize {
        self.fields
    }

    pub(crate) fn status(&self) -> usize {
        self.fields + 1
    }

    /// The column that has a text while the answer is only probable, if it ever is.
    pub(crate) fn certainty(&self) -> Option<usize> {
        (self.shown > 2).then_some(self.fields + 2)
    }

    /// How many columns there are, with those of the record.
    pub(crate) fn width(&self) -> usize {
        self.fields + self.cells.len()
    }

    /// Evaluates every formula, for the record that is in the first cells of `row`.
    pub(crate) fn evaluate(&self, row: &mut OneRow) {
        for &col in &self.order {
            if let Some(formula) = &self.cells[col - self.fields].formula {
                row.compute(col, formula);
            }
        }
    }
}

/// `binding`, in which the columns print as their names. Labels and statuses are for every record.
fn by_name(binding: &Binding, fed: &[Fed]) -> Binding {
    let mut inputs = binding.inputs.clone();
    for own in fed {
        let Input { name, value, .. } = Arc::make_mut(&mut inputs[own.input]);
        name.retain(|c| !c.is_control());
        value.text.clone_from(name);
    }
    let tree = binding.tree.replaced(&mut |node| match &node.kind {
        Kind::Input(input) => Some(Kind::Input(inputs[input.index].clone())),
        _ => None,
    });
    Binding { inputs, tree }
}

/// The steps of the answer, the status and the certainty. A row with no record shows none of them.
fn shown_steps(
    reducer: &mut Reducer,
    interface: &Interface,
    language: Language,
) -> Result<Vec<usize>, RowError> {
    let (answer, status) = interface
        .answer
        .zip(interface.status)
        .ok_or(RowError::NoLayout)?;
    let filled = Expr::Call(Function::CountA, vec![Link::Record.into()]);
    let is_empty = Expr::Chain(filled.into(), vec![(Op::Equal, number(0.0))]);
    let verdict = unless_unfilled(reducer.term(status)?, language);
    let verdict = Expr::Call(Function::If, vec![is_empty, text(""), verdict]);
    let verdict = reducer.steps.add(Work::Cell(verdict), status, None);
    reducer.terms.insert(status, Link::Step(verdict).into());
    let lines = answer
        .rect
        .positions()
        .map(|pos| Ok((Op::Join, reducer.term(answer.at(pos))?)));
    let lines = lines.collect::<Result<_, RowError>>()?;
    let whole = reducer.steps.chain(text(""), lines);
    let mut shown = vec![own_step(reducer, whole, answer.first()), verdict];
    if let Some(cell) = interface.certainty {
        let term = reducer.term(cell)?;
        shown.push(own_step(reducer, term, cell));
    }
    Ok(shown)
}

/// LibreOffice fills only the columns in sight, which leaves a row without its folded working.
fn unless_unfilled(status: Expr, language: Language) -> Expr {
    let mut working = None;
    status.walk(&mut |part| {
        if working.is_none() && matches!(Link::of(part), Some(Link::Step(_))) {
            working = Some(part.clone());
        }
    });
    let Some(cell) = working else { return status };
    let why = text(&message!(in_row_unfilled).text(language));
    Expr::Call(
        Function::If,
        vec![Expr::Call(Function::IsBlank, vec![cell]), why, status],
    )
}

fn own_step(reducer: &mut Reducer, term: Expr, origin: Address) -> usize {
    match Link::of(&term) {
        Some(Link::Step(index)) => index,
        _ => reducer.steps.add(Work::Cell(term), origin, None),
    }
}

fn text_at(book: &Book, sheet: usize, pos: Pos) -> String {
    let fill = book.fill_at(Address { sheet, pos });
    fill.map_or(String::new(), |fill| fill.content.print(pos))
}

/// What the grid calls the cell, less a remark such as "(sign in B)", which is about its columns.
fn label(book: &Book, Address { sheet, pos }: Address) -> String {
    let beside = match sheet == book.working {
        true => Pos::new(pos.row, 0),
        false => Pos::new(0, pos.col),
    };
    let label = text_at(book, sheet, beside);
    let remark = label
        .rfind(['(', '\u{ff08}'])
        .filter(|&at| label[at..].contains('B'));
    label[..remark.unwrap_or(label.len())].trim_end().to_owned()
}
