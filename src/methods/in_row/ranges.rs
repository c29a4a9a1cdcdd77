//! Calls that read a range of the grid, whose cells need not be neighbours in the row.
//!
//! A short total lists its cells, and a place that is known picks its cell. For the rest the cells
//! are kept side by side, as a *run*.

use super::error::RowError;
use super::reduce::{Reducer, is_value};
use super::shorten::{filled, number};
use super::steps::Work;
use crate::formula::{Expr, Function, Op, Reference, SheetRef, Value};
use crate::sheet::{Address, Area};

/// The most cells that a formula lists in place of a range.
const MOST_LISTED: usize = 40;

impl Reducer<'_> {
    /// `call` is that of `function` with `args`, in the cell `at`.
    pub(super) fn with_ranges(
        &mut self,
        call: &Expr,
        function: Function,
        args: &[Expr],
        at: Address,
    ) -> Result<Expr, RowError> {
        let mut given = Vec::new();
        for (index, arg) in args.iter().enumerate() {
            let area = self.area(arg, at).filter(|_| function.takes_range(index));
            given.push(match area {
                Some(area) => Given::Range(area),
                None => Given::Term(self.reduce(arg, at)?),
            });
        }
        let is_constant = |own: &Given| match own {
            Given::Range(area) => self.is_constant(*area),
            Given::Term(term) => is_value(term),
        };
        if given.iter().all(is_constant)
            && let Some(value) = self.value(call, at)
        {
            return Ok(value);
        }
        match (function, &given[..]) {
            (Function::Index, [Given::Range(area), Given::Term(place)]) => {
                return self.pick(*area, place.clone(), at);
            }
            (Function::Index, [Given::Range(area), Given::Term(row), Given::Term(col)]) => {
                let (steps, width) = (&self.steps, number(area.rect.width().into()));
                let above = steps.chain(row.clone(), vec![(Op::Subtract, number(1.0))]);
                let above = steps.chain(above, vec![(Op::Multiply, width)]);
                let place = steps.chain(above, vec![(Op::Add, col.clone())]);
                return self.pick(*area, place, at);
            }
            (Function::Sum | Function::Min | Function::Max | Function::And | Function::Or, _) => {
                let terms = self.listed(&given)?;
                return Ok(self.total(function, terms, at));
            }
            (
                Function::SumIf,
                [
                    Given::Range(tested),
                    Given::Term(test),
                    added @ Given::Range(_),
                ],
            ) if is_value(test) && self.is_constant(*tested) => {
                let terms = self.listed(std::slice::from_ref(added))?.into_iter();
                let terms = terms.zip(tested.rect.positions());
                let terms = terms.filter(|(_, pos)| self.passes(tested.at(*pos), test));
                let terms = terms.map(|(term, _)| term).collect();
                return Ok(self.total(Function::Sum, terms, at));
            }
            (Function::SumProduct, [Given::Range(a), Given::Range(_)])
                if a.rect.cells() <= MOST_LISTED as u64 =>
            {
                let (a, b) = (self.listed(&given[..1])?, self.listed(&given[1..])?);
                let product = |(a, b)| (Op::Add, self.steps.chain(a, vec![(Op::Multiply, b)]));
                let products = a.into_iter().zip(b).map(product).collect();
                return Ok(self.steps.chain(number(0.0), products));
            }
            _ => {}
        }
        let args = given.into_iter().map(|own| match own {
            Given::Range(area) => self.run(area, at),
            Given::Term(term) => Ok(filled(term, number(0.0))),
        });
        Ok(Expr::Call(function, args.collect::<Result<_, _>>()?))
    }

    fn listed(&mut self, given: &[Given]) -> Result<Vec<Expr>, RowError> {
        let mut terms = Vec::new();
        for own in given {
            match own {
                Given::Term(term) => terms.push(term.clone()),
                Given::Range(area) => {
                    self.visit(area.rect.cells())?;
                    let cells = area.rect.positions().map(|pos| area.at(pos));
                    terms.extend(cells.map(|cell| self.terms[&cell].clone()));
                }
            }
        }
        Ok(terms)
    }

    fn run(&mut self, area: Area, at: Address) -> Result<Expr, RowError> {
        let terms = self.listed(&[Given::Range(area)])?;
        Ok(self.steps.share(Work::Run(terms), at, None))
    }

    /// The cell of `area` at `place`, counted from 1 in reading order.
    fn pick(&mut self, area: Area, place: Expr, at: Address) -> Result<Expr, RowError> {
        let known = self.steps.span(&place).filter(|own| own.least == own.most);
        let skipped = known.and_then(|own| u32::try_from(own.least - 1).ok());
        let Some(skipped) = skipped.filter(|&own| u64::from(own) < area.rect.cells()) else {
            return Ok(Expr::Call(
                Function::Index,
                vec![self.run(area, at)?, place],
            ));
        };
        let (mut pos, width) = (area.rect.first(), area.rect.width());
        (pos.row, pos.col) = (pos.row + skipped / width, pos.col + skipped % width);
        Ok(self.terms[&area.at(pos)].clone())
    }

    /// Whether `cell` meets the criterion `test`.
    fn passes(&self, cell: Address, test: &Expr) -> bool {
        let own = Expr::Ref(Reference::absolute(SheetRef::Own, cell.pos.into()));
        let count = Expr::Call(Function::CountIf, vec![own, test.clone()]);
        self.value(&count, cell) == Some(number(1.0))
    }

    /// Empty cells and texts count for nothing, and the numbers that are known become one.
    fn total(&mut self, function: Function, terms: Vec<Expr>, at: Address) -> Expr {
        let (known, mut args): (Vec<_>, Vec<_>) = terms.into_iter().partition(is_value);
        if args.len() > MOST_LISTED && args.iter().all(|own| matches!(own, Expr::Ref(_))) {
            args = vec![self.steps.share(Work::Run(args), at, None)];
        }
        let values = known.into_iter().filter_map(|own| match own {
            Expr::Literal(value @ (Value::Number(_) | Value::Bool(_))) => Some(value),
            _ => None,
        });
        let fold = match function {
            Function::Sum => |a, b| a + b,
            Function::Min => f64::min,
            Function::Max => f64::max,
            _ => {
                args.extend(values.map(Expr::Literal));
                return self.steps.call(function, args);
            }
        };
        let known = values.filter_map(|own| own.as_number()).reduce(fold);
        let matters = |&own: &f64| own != 0.0 || function != Function::Sum;
        args.extend(known.filter(matters).map(number));
        let is_number = |own: &Expr| self.steps.span(own).is_some() && !self.steps.is_run(own);
        match &args[..] {
            [] => number(0.0),
            [only] if is_number(only) => args.remove(0),
            _ if function == Function::Sum && args.iter().all(is_number) => {
                let added = args.into_iter().map(|own| (Op::Add, own));
                self.steps.chain(number(0.0), added.collect())
            }
            _ => self.steps.call(function, args),
        }
    }
}

enum Given {
    Range(Area),
    Term(Expr),
}
