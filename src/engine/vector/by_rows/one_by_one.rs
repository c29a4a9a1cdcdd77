//! A formula of safe whole numbers, made ready to be evaluated for many cells, one at a time.
//!
//! Guesses, counters, signs and digits that INDEX picks are such cells. On any other value this
//! gives up, and leaves the row to the interpreter.

use super::links::{Link, Rows};
use crate::engine::vector::job::Job;
use crate::engine::whole_numbers::{apply, operate, whole};
use crate::formula::{Coord, Expr, Function, Op, Pos, Rect, Reference, Value};

/// The most rows of a range that are each given a link.
const TALLEST: u32 = 4096;

/// The formula of one line.
pub(super) struct OneByOne {
    line: usize,
    width: u32,
    /// Whether cells read their neighbours on the right, which then have to come first.
    leftward: bool,
    formula: Node,
}

impl OneByOne {
    pub(super) fn new(job: &Job, line: usize) -> Option<Self> {
        let (tile, block) = (job.store.tile(job.block.lines[line]), job.block);
        let (expr, rect) = (tile.expr()?, block.row(line, 0).rect());
        let is_on_the_right = |node: &Expr| match node {
            Expr::Ref(cell) => {
                cell.first.row == Coord::Relative(0)
                    && matches!(cell.first.col, Coord::Relative(1..))
            }
            _ => false,
        };
        Some(Self {
            line,
            width: rect.width(),
            leftward: expr.has(is_on_the_right),
            formula: Node::new(expr, block.sheet, rect)?,
        })
    }

    /// Evaluates the line's row in this period.
    #[inline]
    pub(super) fn run(&mut self, rows: &mut Rows) -> Option<()> {
        for done in 0..self.width {
            let left = self.width - 1 - done;
            let col = if self.leftward { left } else { done };
            let number = self.formula.value(rows, col)?;
            rows.reader.work[self.line].row_mut(rows.period)[col as usize] = number as f64;
            if number < 0 {
                rows.natural[self.line] = false;
            }
        }
        Some(())
    }
}

/// A part of a formula. A condition gives 1 or 0.
pub(super) enum Node {
    Number(i64),
    /// The same cell for the whole row.
    Cell(Box<Link>),
    /// A cell for each column.
    Across(Box<Link>),
    Chain(Box<Node>, Box<[(Op, Node)]>),
    /// A function of numbers, which [`apply`] works out.
    Call(Function, Box<[Node; 2]>),
    If(Box<[Node; 3]>),
    /// The place, and the rows of a range with one row or one column.
    Index(Box<Node>, Box<[Link]>),
    /// MIN, MAX or SUM of a range in one row.
    Range(Function, Box<Link>),
}

impl Node {
    /// `expr` as it stands in `cells`, which are one row in period 0.
    pub(super) fn new(expr: &Expr, sheet: usize, cells: Rect) -> Option<Self> {
        Builder { sheet, cells }.number(expr)
    }

    /// The value for one of the cells, counted from 0.
    #[inline(always)]
    pub(super) fn value(&mut self, rows: &Rows, col: u32) -> Option<i64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Cell(link) => whole(link.number(rows, 0)),
            Self::Across(link) => whole(link.number(rows, col)),
            _ => self.compound(rows, col),
        }
    }

    fn compound(&mut self, rows: &Rows, col: u32) -> Option<i64> {
        match self {
            Self::Chain(first, rest) => {
                let mut result = first.value(rows, col)?;
                for (op, operand) in rest {
                    result = operate(*op, result, operand.value(rows, col)?)?;
                }
                Some(result)
            }
            Self::Call(function, args) => {
                let [a, b] = &mut **args;
                apply(*function, a.value(rows, col)?, b.value(rows, col)?)
            }
            Self::If(args) => {
                let holds = args[0].value(rows, col)? != 0;
                args[if holds { 1 } else { 2 }].value(rows, col)
            }
            Self::Index(place, range) => {
                let skipped = u32::try_from(place.value(rows, col)? - 1).ok()?;
                let (row, col) = match range.len() {
                    1 => (range.first_mut()?, skipped),
                    _ => (range.get_mut(skipped as usize)?, 0),
                };
                (col < row.count()).then(|| whole(row.number(rows, col)))?
            }
            Self::Range(function, row) => {
                let mut result = whole(row.number(rows, 0))?;
                for col in 1..row.count() {
                    result = apply(*function, result, whole(row.number(rows, col))?)?;
                }
                Some(result)
            }
            _ => None,
        }
    }
}

struct Builder {
    sheet: usize,
    cells: Rect,
}

impl Builder {
    fn number(&self, expr: &Expr) -> Option<Node> {
        Some(match expr.bare() {
            Expr::Literal(Value::Number(number)) => Node::Number(whole(*number)?),
            Expr::Ref(cell) if cell.last.is_none() => self.cell(cell)?,
            Expr::Negate(inner) => {
                let rest = [(Op::Subtract, self.number(inner)?)];
                Node::Chain(Box::new(Node::Number(0)), rest.into())
            }
            Expr::Chain(first, rest) if !rest[0].0.is_comparison() => self.chain(first, rest)?,
            Expr::Call(function, args) => self.call(*function, args)?,
            _ => return None,
        })
    }

    fn condition(&self, expr: &Expr) -> Option<Node> {
        match expr.bare() {
            Expr::Chain(first, rest) if rest.len() == 1 => self.chain(first, rest),
            Expr::Call(function @ (Function::And | Function::Or | Function::Not), args) => {
                folded(*function, args, |arg| self.condition(arg))
            }
            other => self.number(other),
        }
    }

    fn chain(&self, first: &Expr, rest: &[(Op, Expr)]) -> Option<Node> {
        let step = |(op, operand): &(Op, Expr)| Some((*op, self.number(operand)?));
        (rest[0].0 != Op::Join).then_some(())?;
        let rest = rest.iter().map(step).collect::<Option<_>>()?;
        Some(Node::Chain(Box::new(self.number(first)?), rest))
    }

    fn call(&self, function: Function, args: &[Expr]) -> Option<Node> {
        use Function::*;
        match (function, args) {
            (If, [test, then, otherwise]) => {
                let (then, otherwise) = (self.number(then)?, self.number(otherwise)?);
                Some(Node::If(Box::new([self.condition(test)?, then, otherwise])))
            }
            (Index, [Expr::Ref(range), place]) => Some(Node::Index(
                Box::new(self.number(place)?),
                self.range(range)?,
            )),
            (Int, [quotient]) => match quotient.bare() {
                Expr::Chain(a, rest) if matches!(rest[..], [(Op::Divide, _)]) => {
                    let args = [self.number(a)?, self.number(&rest[0].1)?];
                    Some(Node::Call(Int, Box::new(args)))
                }
                _ => None,
            },
            (Quotient | Mod | Abs | Len, _) => folded(function, args, |arg| self.number(arg)),
            (Sum | Min | Max, _) => folded(function, args, |arg| match arg {
                Expr::Ref(range) if range.last.is_some() => {
                    let [row] = *<Box<[Link; 1]>>::try_from(self.range(range)?).ok()?;
                    Some(Node::Range(function, Box::new(row)))
                }
                other => self.number(other),
            }),
            _ => None,
        }
    }

    fn cell(&self, cell: &Reference) -> Option<Node> {
        let across = cell.first.col.is_relative();
        let count = if across { self.cells.width() } else { 1 };
        let link = Box::new(link(cell, self.sheet, self.cells.first(), count)?);
        Some(match across {
            true => Node::Across(link),
            false => Node::Cell(link),
        })
    }

    /// The rows of a range that has one row or one column, one size, and one place for all cells.
    fn range(&self, range: &Reference) -> Option<Box<[Link]>> {
        let ([first, last], at) = (range.corners(), self.cells.first());
        let (rect, moves) = (range.rect(at)?, first.row.is_relative());
        let across = self.cells.width() > 1 && (first.col.is_relative() || last.col.is_relative());
        let thin = rect.height() == 1 || (rect.width() == 1 && rect.height() <= TALLEST);
        (thin && !across && moves == last.row.is_relative()).then_some(())?;
        let sheet = range.sheet_from(self.sheet);
        let row = |row: u32| Link::new(sheet, row.into(), moves, rect.left.into(), rect.width());
        (rect.top..=rect.bottom).map(row).collect()
    }
}

/// `function` of all of `args`, two at a time. One that takes a single number is given a 0 too.
fn folded(function: Function, args: &[Expr], node: impl Fn(&Expr) -> Option<Node>) -> Option<Node> {
    let call = |a, b| Node::Call(function, Box::new([a, b]));
    let first = node(&args[0])?;
    if matches!(function, Function::Abs | Function::Len | Function::Not) {
        return Some(call(first, Node::Number(0)));
    }
    let mut rest = args[1..].iter();
    rest.try_fold(first, |so_far, arg| Some(call(so_far, node(arg)?)))
}

/// So many cells from the one that `cell` means at `at`.
pub(super) fn link(cell: &Reference, sheet: usize, at: Pos, count: u32) -> Option<Link> {
    let (row, col) = (cell.first.row, cell.first.col);
    let (sheet, top) = (cell.sheet_from(sheet), row.index(at.row, 0));
    Link::new(sheet, top, row.is_relative(), col.index(at.col, 0), count)
}
