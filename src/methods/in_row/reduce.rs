//! Goes back from a cell of the grid to the record, and keeps only what depends on that.
//!
//! Each cell becomes a *term*: the value that the grid gave it, if that is the same for every
//! record, or else a link to a step. A cell that only copies another has that one's term.

use std::collections::HashMap;

use super::error::RowError;
use super::shorten::{filled, number};
use super::span::Span;
use super::steps::{Link, Steps, Work};
use crate::engine::Values;
use crate::formula::{Expr, Formula, Function, Value};
use crate::sheet::{Address, Area, Fill, Role};
use crate::watch::{Progress, Watcher};

/// The most cells that are looked at, which takes some seconds.
const MOST_VISITS: u64 = 20_000_000;
/// Many steps turn out to be needless, but hardly two in three.
const MOST_STEPS: usize = 50_000;

pub(super) struct Reducer<'a> {
    pub(super) values: &'a Values,
    pub(super) terms: HashMap<Address, Expr>,
    pub(super) steps: Steps,
    /// The ranges whose cells have their terms, and whether those are all values.
    ranges: HashMap<Area, bool>,
    visits: u64,
    watcher: &'a dyn Watcher,
}

pub(super) fn is_value(term: &Expr) -> bool {
    matches!(term, Expr::Literal(_))
}

/// A fraction would lose digits in a formula's text, and an error is not to be written into one.
pub(super) fn as_term(value: Value) -> Option<Expr> {
    match value {
        Value::Number(number) if number.fract() != 0.0 || number.abs() >= 1e15 => None,
        Value::Error(_) => None,
        value => Some(Expr::Literal(value)),
    }
}

impl<'a> Reducer<'a> {
    /// `values` are those of the grid for any one record.
    pub(super) fn new(values: &'a Values, watcher: &'a dyn Watcher) -> Self {
        Self {
            values,
            terms: HashMap::new(),
            steps: Steps::default(),
            ranges: HashMap::new(),
            visits: 0,
            watcher,
        }
    }

    /// The term of `root`. Chains of cells are long, so it does not recurse along them.
    pub(super) fn term(&mut self, root: Address) -> Result<Expr, RowError> {
        let book = self.values.book();
        let mut waiting = vec![(root, false)];
        while let Some((cell, is_ready)) = waiting.pop() {
            self.visit(1)?;
            if self.terms.contains_key(&cell) {
                continue;
            }
            let found = book.fill_at(cell);
            let Some((fill, formula)) = found.and_then(|fill| Some((fill, fill.formula()?))) else {
                self.terms
                    .insert(cell, Expr::Literal(self.values.get(cell)));
                continue;
            };
            let references = formula.references().into_iter();
            let areas: Vec<_> = references
                .filter_map(|own| book.resolve(own, cell))
                .collect();
            if is_ready {
                let term = self.of_cell(cell, fill, formula, &areas)?;
                self.terms.insert(cell, term);
                continue;
            }
            waiting.push((cell, true));
            for area in areas
                .into_iter()
                .rev()
                .filter(|own| !self.ranges.contains_key(own))
            {
                let start = waiting.len();
                waiting.extend(area.rect.positions().map(|pos| (area.at(pos), false)));
                waiting[start..].reverse();
            }
        }
        Ok(self.terms[&root].clone())
    }

    pub(super) fn visit(&mut self, cells: u64) -> Result<(), RowError> {
        if (self.visits + cells) >> 14 != self.visits >> 14 {
            self.watcher.update(Progress::default())?;
        }
        self.visits += cells;
        match self.visits > MOST_VISITS || self.steps.all.len() > MOST_STEPS {
            true => Err(RowError::TooWide),
            false => Ok(()),
        }
    }

    /// Whether the cells of `area` are the same for every record.
    pub(super) fn is_constant(&mut self, area: Area) -> bool {
        let all = || (area.rect.positions()).all(|pos| is_value(&self.terms[&area.at(pos)]));
        match area.rect.cells() {
            1 => all(),
            _ => *self.ranges.entry(area).or_insert_with(all),
        }
    }

    fn of_cell(
        &mut self,
        cell: Address,
        fill: &Fill,
        formula: &Formula,
        areas: &[Area],
    ) -> Result<Expr, RowError> {
        let varying = areas.iter().filter(|&&area| !self.is_constant(area));
        if varying.count() == 0
            && let Some(term) = as_term(self.values.get(cell))
        {
            return Ok(term);
        }
        let expr = filled(self.reduce(formula.expr(), cell)?, number(0.0));
        if is_value(&expr) || matches!(Link::of(&expr), Some(Link::Step(_))) {
            return Ok(expr);
        }
        let span = digits_read(&expr).filter(|_| fill.role == Role::Digit);
        Ok(self.steps.share(Work::Cell(expr), cell, span))
    }

    /// `expr`, a part of the formula in `at`, with terms for its references and no parentheses.
    pub(super) fn reduce(&mut self, expr: &Expr, at: Address) -> Result<Expr, RowError> {
        let parts = match expr {
            Expr::Literal(_) => return Ok(expr.clone()),
            Expr::Paren(inner) => return self.reduce(inner, at),
            Expr::Ref(_) => {
                let cell = self.area(expr, at).filter(|own| own.rect.cells() == 1);
                return Ok(self.terms[&cell.ok_or(RowError::NoLayout)?.first()].clone());
            }
            Expr::Call(Function::If, args) if args.len() == 3 => match self.reduce(&args[0], at)? {
                Expr::Literal(Value::Bool(truth)) => {
                    return self.reduce(&args[if truth { 1 } else { 2 }], at);
                }
                test => vec![test, self.reduce(&args[1], at)?, self.reduce(&args[2], at)?],
            },
            Expr::Call(function, args) if self.reads_range(*function, args, at) => {
                return self.with_ranges(expr, *function, args, at);
            }
            // These would tell of the grid's places, which a row does not have.
            Expr::Call(Function::Row | Function::Column | Function::Offset, _) => {
                return Err(RowError::NoLayout);
            }
            Expr::Call(_, args) => self.each(args, at)?,
            Expr::Negate(inner) => vec![self.reduce(inner, at)?],
            Expr::Chain(first, rest) => {
                let rest = rest.iter().map(|(_, operand)| operand);
                self.each([&**first].into_iter().chain(rest), at)?
            }
            _ => return Err(RowError::NoLayout),
        };
        if let Some(value) = parts
            .iter()
            .all(is_value)
            .then(|| self.value(expr, at))
            .flatten()
        {
            return Ok(value);
        }
        let mut parts = parts.into_iter();
        Ok(match expr {
            Expr::Call(function, _) => self.steps.call(*function, parts.collect()),
            Expr::Chain(_, rest) => {
                let first = parts.next().ok_or(RowError::NoLayout)?;
                self.steps
                    .chain(first, rest.iter().map(|(op, _)| *op).zip(parts).collect())
            }
            _ => Expr::Negate(parts.next().ok_or(RowError::NoLayout)?.into()),
        })
    }

    fn each<'e>(
        &mut self,
        parts: impl IntoIterator<Item = &'e Expr>,
        at: Address,
    ) -> Result<Vec<Expr>, RowError> {
        parts.into_iter().map(|own| self.reduce(own, at)).collect()
    }

    /// What the grid gives for a part that is the same for every record.
    pub(super) fn value(&self, expr: &Expr, at: Address) -> Option<Expr> {
        as_term(self.values.compute(&Formula::new(expr.clone()), at))
    }

    pub(super) fn area(&self, expr: &Expr, at: Address) -> Option<Area> {
        match expr {
            Expr::Ref(reference) => self.values.book().resolve(reference, at),
            _ => None,
        }
    }

    fn reads_range(&self, function: Function, args: &[Expr], at: Address) -> bool {
        let mut args = args.iter().enumerate();
        args.any(|(index, arg)| function.takes_range(index) && self.area(arg, at).is_some())
    }
}

/// The span of a digit that is cut out of an input, which its reading has held to digits.
fn digits_read(expr: &Expr) -> Option<Span> {
    let Expr::Call(Function::Value, args) = expr else {
        return None;
    };
    let Expr::Call(Function::Mid, args) = &args[0] else {
        return None;
    };
    let Expr::Literal(count) = &args[2] else {
        return None;
    };
    Span::new(0, 10i128.checked_pow(count.as_number()? as u32)? - 1)
}
