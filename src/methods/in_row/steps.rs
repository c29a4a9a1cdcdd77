//! The steps of a row before they have their columns, and what is known of their values.

use std::collections::HashMap;

use super::span::Span;
use crate::formula::{Coord, Expr, Family, Formula, Function, Op, Pos, Reference, SheetRef};
use crate::sheet::Address;

/// What a reference in a step's formula stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Link {
    Step(usize),
    /// A column of the table.
    Field(usize),
    /// All the columns of the table.
    Record,
}

impl From<Link> for Expr {
    fn from(link: Link) -> Self {
        let (col, row) = match link {
            Link::Step(index) => (0, index as u32),
            Link::Field(index) => (1, index as u32),
            Link::Record => (2, 0),
        };
        let (row, col) = (Coord::Absolute(row), Coord::Absolute(col));
        Self::Ref(Reference::to(SheetRef::Own, row, col))
    }
}

impl Link {
    pub(super) fn of(expr: &Expr) -> Option<Self> {
        let Expr::Ref(reference) = expr else {
            return None;
        };
        let pos = reference.cell(Pos::default())?;
        Some(match pos.col {
            0 => Self::Step(pos.row as usize),
            1 => Self::Field(pos.row as usize),
            _ => Self::Record,
        })
    }
}

/// A step reads only those before it.
pub(super) struct Step {
    pub(super) work: Work,
    /// The cell of the grid that it comes from.
    pub(super) origin: Address,
    pub(super) span: Option<Span>,
    is_text: bool,
}

pub(super) enum Work {
    Cell(Expr),
    /// Values that must stand side by side, to be read as a range.
    Run(Vec<Expr>),
}

impl Work {
    pub(super) fn parts(&self) -> &[Expr] {
        match self {
            Self::Cell(expr) => std::slice::from_ref(expr),
            Self::Run(terms) => terms,
        }
    }
}

#[derive(Default)]
pub(super) struct Steps {
    pub(super) all: Vec<Step>,
    /// By their text, so that nothing is worked out twice.
    known: HashMap<String, usize>,
}

impl Steps {
    /// Gives a link to a step that does `work`. Its values lie in `span`, if that is given.
    pub(super) fn share(&mut self, work: Work, origin: Address, span: Option<Span>) -> Expr {
        let text = |part: &Expr| Formula::new(part.clone()).print(Pos::default());
        let mut key: String = work.parts().iter().map(text).collect();
        key.extend(matches!(work, Work::Run(_)).then_some(':'));
        let index = match self.known.get(&key) {
            Some(&index) => index,
            None => self.add(work, origin, span),
        };
        self.known.insert(key, index);
        Link::Step(index).into()
    }

    pub(super) fn add(&mut self, work: Work, origin: Address, span: Option<Span>) -> usize {
        let parts = work.parts();
        let own = || Span::union(parts.iter().map(|part| self.span(part)));
        let step = Step {
            span: span.or_else(own),
            is_text: parts.iter().all(|part| self.is_text(part)),
            work,
            origin,
        };
        self.all.push(step);
        self.all.len() - 1
    }

    fn linked(&self, expr: &Expr) -> Option<&Step> {
        match Link::of(expr)? {
            Link::Step(index) => self.all.get(index),
            _ => None,
        }
    }

    /// The whole numbers that `expr` may give, whatever the record holds.
    pub(super) fn span(&self, expr: &Expr) -> Option<Span> {
        Span::of(expr, &|link| self.linked(link)?.span)
    }

    pub(super) fn is_run(&self, expr: &Expr) -> bool {
        (self.linked(expr)).is_some_and(|step| matches!(step.work, Work::Run(_)))
    }

    pub(super) fn is_text(&self, expr: &Expr) -> bool {
        use Function::*;
        match expr {
            Expr::Literal(value) => value.as_text().is_some(),
            Expr::Chain(_, rest) => rest[0].0 == Op::Join,
            Expr::Call(If, args) => args.len() == 3 && args[1..].iter().all(|a| self.is_text(a)),
            Expr::Call(Len | Value | Exact | Find | Search | Code | Unicode, _) => false,
            Expr::Call(function, _) => function.family() == Family::Text,
            _ => self.linked(expr).is_some_and(|step| step.is_text),
        }
    }
}
