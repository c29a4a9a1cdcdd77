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
/// The most terms in a chain or a call. Each takes a frame of the stack.
const LONGEST: usize = 64;

/// The formulas of a group of lines.
pub(super) enum OneByOne<'a> {
    /// Most groups of a stage are one cell, which can read nothing of its own row.
    Cell(&'a [usize; 1], Node),
    Rows(&'a [usize], Box<[Line]>),
}

impl<'a> OneByOne<'a> {
    pub(super) fn new(job: &Job, lines: &'a [usize]) -> Option<Self> {
        if let Ok(only @ &[line]) = <&[usize; 1]>::try_from(lines)
            && job.block.regions[line].rect().width() == 1
        {
            return Some(Self::Cell(only, Line::new(job, line)?.formula));
        }
        let formulas = lines.iter().map(|&line| Line::new(job, line));
        Some(Self::Rows(lines, formulas.collect::<Option<_>>()?))
    }

    /// Evaluates the rows of this period.
    #[inline]
    pub(super) fn run(&mut self, rows: &mut Rows<'a>) -> Option<()> {
        match self {
            Self::Cell(line, formula) => {
                rows.stale = *line;
                let number = formula.value(rows, 0)?;
                rows.set(line[0], 0, number);
                Some(())
            }
            Self::Rows(lines, formulas) => {
                rows.begin(lines);
                formulas.iter_mut().try_for_each(|line| line.run(rows))
            }
        }
    }
}

/// The formula of one line.
pub(super) struct Line {
    line: usize,
    width: u32,
    /// Whether cells read their neighbours on the right, which then have to come first.
    leftward: bool,
    formula: Node,
}

impl Line {
    fn new(job: &Job, line: usize) -> Option<Self> {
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

    fn run(&mut self, rows: &mut Rows) -> Option<()> {
        for done in 0..self.width {
            let left = self.width - 1 - done;
            let col = if self.leftward { left } else { done };
            let number = self.formula.value(rows, col)?;
            rows.set(self.line, col, number);
        }
        Some(())
    }
}

/// Gives the value for one of the cells, counted from 0.
type Work = Box<dyn FnMut(&Rows, u32) -> Option<i64>>;

/// A part of a formula. A condition gives 1 or 0. Each operation is a closure of its own, so that
/// what it is to do is settled once and not for every cell.
pub(super) enum Node {
    Number(i64),
    Work(Work),
}

impl Node {
    /// `expr` as it stands in `cells`, which are one row in period 0.
    pub(super) fn new(expr: &Expr, sheet: usize, cells: Rect) -> Option<Self> {
        Builder { sheet, cells }.number(expr)
    }

    #[inline(always)]
    pub(super) fn value(&mut self, rows: &Rows, col: u32) -> Option<i64> {
        match self {
            Self::Number(number) => Some(*number),
            Self::Work(work) => work(rows, col),
        }
    }

    fn of(work: impl FnMut(&Rows, u32) -> Option<i64> + 'static) -> Self {
        Self::Work(Box::new(work))
    }

    fn with(self, other: Self, both: impl Fn(i64, i64) -> Option<i64> + 'static) -> Self {
        match (self, other) {
            (Self::Work(mut a), Self::Number(b)) => {
                Self::of(move |rows, col| both(a(rows, col)?, b))
            }
            (mut a, mut b) => {
                Self::of(move |rows, col| both(a.value(rows, col)?, b.value(rows, col)?))
            }
        }
    }

    fn operated(self, op: Op, other: Self) -> Self {
        match op {
            Op::Add => self.with(other, |a, b| operate(Op::Add, a, b)),
            Op::Subtract => self.with(other, |a, b| operate(Op::Subtract, a, b)),
            Op::Multiply => self.with(other, |a, b| operate(Op::Multiply, a, b)),
            _ => self.with(other, move |a, b| operate(op, a, b)),
        }
    }

    fn applied(self, function: Function, other: Self) -> Self {
        match function {
            Function::Quotient => self.with(other, |a, b| apply(Function::Quotient, a, b)),
            Function::Mod => self.with(other, |a, b| apply(Function::Mod, a, b)),
            _ => self.with(other, move |a, b| apply(function, a, b)),
        }
    }
}

/// INDEX, of the rows of a range with one row or one column.
fn index(mut range: Box<[Link]>, mut place: Node) -> Node {
    Node::of(move |rows, col| {
        let skipped = u32::try_from(place.value(rows, col)? - 1).ok()?;
        let (row, col) = match range.len() {
            1 => (range.first_mut()?, skipped),
            _ => (range.get_mut(skipped as usize)?, 0),
        };
        (col < row.count()).then(|| row.whole(rows, col))?
    })
}

/// MIN, MAX or SUM of a range in one row.
fn along(function: Function, mut row: Link) -> Node {
    Node::of(move |rows, _| {
        // A cell that is yet to be evaluated is NaN, which spoils a sum and so is not missed.
        if let Some(sum) = (function == Function::Sum).then(|| row.sum(rows)).flatten() {
            return whole(sum);
        }
        let mut result = row.whole(rows, 0)?;
        for col in 1..row.count() {
            result = apply(function, result, row.whole(rows, col)?)?;
        }
        Some(result)
    })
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
            Expr::Negate(inner) => Node::Number(0).operated(Op::Subtract, self.number(inner)?),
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
        (rest[0].0 != Op::Join && rest.len() <= LONGEST).then_some(())?;
        let step = |so_far: Node, (op, operand): &(Op, Expr)| {
            Some(so_far.operated(*op, self.number(operand)?))
        };
        rest.iter().try_fold(self.number(first)?, step)
    }

    fn call(&self, function: Function, args: &[Expr]) -> Option<Node> {
        use Function::*;
        match (function, args) {
            (If, [test, then, otherwise]) => {
                let (mut then, mut otherwise) = (self.number(then)?, self.number(otherwise)?);
                let mut test = self.condition(test)?;
                Some(Node::of(move |rows, col| match test.value(rows, col)? {
                    0 => otherwise.value(rows, col),
                    _ => then.value(rows, col),
                }))
            }
            (Index, [Expr::Ref(range), place]) => {
                Some(index(self.range(range)?, self.number(place)?))
            }
            (Int, [quotient]) => match quotient.bare() {
                Expr::Chain(a, rest) if matches!(rest[..], [(Op::Divide, _)]) => {
                    Some(self.number(a)?.applied(Int, self.number(&rest[0].1)?))
                }
                _ => None,
            },
            (Quotient | Mod | Abs | Len, _) => folded(function, args, |arg| self.number(arg)),
            (Sum | Min | Max, _) => folded(function, args, |arg| match arg {
                Expr::Ref(range) if range.last.is_some() => {
                    let [row] = *<Box<[Link; 1]>>::try_from(self.range(range)?).ok()?;
                    Some(along(function, row))
                }
                other => self.number(other),
            }),
            _ => None,
        }
    }

    fn cell(&self, cell: &Reference) -> Option<Node> {
        let across = cell.first.col.is_relative();
        let count = if across { self.cells.width() } else { 1 };
        let mut link = link(cell, self.sheet, self.cells.first(), count)?;
        Some(match count {
            1 => Node::of(move |rows, _| link.whole(rows, 0)),
            _ => Node::of(move |rows, col| link.whole(rows, col)),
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
    let call = |a: Node, b| a.applied(function, b);
    (args.len() <= LONGEST).then_some(())?;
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
