//! Gives the steps that are needed their columns, and writes their formulas for those.
//!
//! A short step that only one other reads is written into that one's formula, and takes no column.

use std::ops::RangeInclusive;

use super::error::RowError;
use super::steps::{Link, Step, Work};
use crate::formula::{
    Coord, Corner, EXCEL_LAST, Expr, Formula, Op, Pos, Reference, SheetRef, Value,
};
use crate::sheet::{Address, Role};

/// The most characters of a step that is written into another, and of one that gives a status.
const SHORT_STEP: usize = 48;
const SHORT_STATUS: usize = 700;
/// No more is written into a formula once it is this long.
const LONG_FORMULA: usize = 1500;
/// A string in a formula holds 255 UTF-16 units.
const TEXT_PIECE: usize = 255;

/// A column that is taken, and what it holds unless it stays empty.
pub(super) struct Placed {
    pub(super) col: usize,
    pub(super) formula: Option<Formula>,
    pub(super) origin: Address,
}

/// The columns in an order in which each can be worked out from those before it. The record takes
/// the first `fields` columns, and the steps `shown` the next.
pub(super) fn place(
    mut steps: Vec<Step>,
    shown: &[usize],
    fields: usize,
    role: &dyn Fn(Address) -> Role,
) -> Result<Vec<Placed>, RowError> {
    let mut uses = count_uses(&steps, shown);
    merge(&mut steps, &mut uses, role);
    let mut columns = Columns {
        of_step: vec![None; steps.len()],
        fields,
        next: fields,
    };
    shown.iter().for_each(|&index| columns.give(index));
    let needed = || (steps.iter().enumerate()).filter(|(index, _)| uses[*index] > 0);
    let in_run = members(needed().map(|(_, step)| step), steps.len());
    for (index, step) in needed() {
        match &step.work {
            Work::Run(terms) => columns.give_run(index, terms),
            Work::Cell(_) if !in_run[index] => columns.give(index),
            Work::Cell(_) => {}
        }
    }
    if columns.next > EXCEL_LAST.col as usize + 1 {
        return Err(RowError::TooWide);
    }
    let mut placed = Vec::new();
    for (index, step) in needed() {
        for (col, part) in columns.of(Link::Step(index)).zip(step.work.parts()) {
            // A step of a run that stands in this very column has been written already.
            if Link::of(part).is_none_or(|own| *columns.of(own).start() != col) {
                let is_empty = *part == Expr::Literal(Value::Blank);
                let formula = (!is_empty).then(|| Formula::new(columns.written(part, col)));
                let origin = step.origin;
                placed.push(Placed {
                    col,
                    formula,
                    origin,
                });
            }
        }
    }
    Ok(placed)
}

fn steps_read(expr: &Expr) -> Vec<usize> {
    let mut read = Vec::new();
    expr.walk(&mut |part| {
        if let Some(Link::Step(index)) = Link::of(part) {
            read.push(index);
        }
    });
    read
}

/// How often each step is read. One that needs a column of its own counts twice.
fn count_uses(steps: &[Step], shown: &[usize]) -> Vec<usize> {
    let mut uses = vec![0; steps.len()];
    shown.iter().for_each(|&index| uses[index] = 2);
    for (index, step) in steps.iter().enumerate().rev() {
        let weight = match step.work {
            _ if uses[index] == 0 => continue,
            Work::Cell(_) => 1,
            Work::Run(_) => 2,
        };
        for read in step.work.parts().iter().flat_map(steps_read) {
            uses[read] += weight;
        }
    }
    uses
}

/// Which of `count` steps stand in a run.
fn members<'a>(steps: impl Iterator<Item = &'a Step>, count: usize) -> Vec<bool> {
    let mut in_run = vec![false; count];
    for step in steps.filter(|step| matches!(step.work, Work::Run(_))) {
        let read = step.work.parts().iter().flat_map(steps_read);
        read.for_each(|index| in_run[index] = true);
    }
    in_run
}

fn length(expr: &Expr) -> usize {
    let address = &mut |part: &Expr| Link::of(part).map(|_| "AA2".to_owned());
    let text = Formula::new(expr.clone()).print_with(Pos::default(), address);
    text.chars().count()
}

/// Writes short steps into their only readers. Carries and remainders stay, as they are the working.
fn merge(steps: &mut [Step], uses: &mut [usize], role: &dyn Fn(Address) -> Role) {
    for index in 0..steps.len() {
        let (earlier, rest) = steps.split_at_mut(index);
        let (Work::Cell(host), 1..) = (&mut rest[0].work, uses[index]) else {
            continue;
        };
        let mut total = length(host);
        *host = host.rewrite(&mut |part| {
            let Some(Link::Step(read)) = Link::of(part) else {
                return None;
            };
            let (Work::Cell(guest), 1) = (&earlier[read].work, uses[read]) else {
                return None;
            };
            let most = match role(earlier[read].origin) {
                Role::Carry | Role::Remainder => 0,
                Role::Check => SHORT_STATUS,
                _ => SHORT_STEP,
            };
            let own = length(guest);
            (own <= most && total + own <= LONG_FORMULA).then(|| {
                (total, uses[read]) = (total + own, 0);
                guest.clone()
            })
        });
    }
}

struct Columns {
    of_step: Vec<Option<RangeInclusive<usize>>>,
    fields: usize,
    next: usize,
}

impl Columns {
    /// Gives the step the next column, unless it has one.
    fn give(&mut self, step: usize) {
        if self.of_step[step].is_none() {
            self.of_step[step] = Some(self.next..=self.next);
            self.next += 1;
        }
    }

    /// Each step of the run stands in it, unless it has a column already and must be copied.
    fn give_run(&mut self, run: usize, terms: &[Expr]) {
        let first = self.next;
        for (col, term) in (first..).zip(terms) {
            if let Some(Link::Step(step)) = Link::of(term) {
                self.give(step);
            }
            self.next = col + 1;
        }
        self.of_step[run] = Some(first..=self.next - 1);
    }

    fn of(&self, link: Link) -> RangeInclusive<usize> {
        match link {
            Link::Field(col) => col..=col,
            Link::Record => 0..=self.fields - 1,
            Link::Step(index) => {
                let given = self.of_step[index].clone();
                given.unwrap_or_else(|| unreachable!("step {index} is read, and so has a column"))
            }
        }
    }

    /// `expr` as it stands in the column `own`: with references, and the parentheses that it needs.
    fn written(&self, expr: &Expr, own: usize) -> Expr {
        let wrapped = |part: &Expr, binds: u8, is_first: bool| {
            let part = self.written(part, own);
            let is_loose = match &part {
                Expr::Chain(_, rest) => rest[0].0.precedence() < binds + u8::from(!is_first),
                other => matches!(other, Expr::Negate(_)) && !is_first,
            };
            if is_loose {
                Expr::Paren(part.into())
            } else {
                part
            }
        };
        expr.rewrite(&mut |part| match part {
            Expr::Ref(_) => Some(reference(self.of(Link::of(part)?), own)),
            Expr::Literal(value) => literal(value),
            Expr::Negate(inner) => Some(Expr::Negate(wrapped(inner, u8::MAX - 1, false).into())),
            Expr::Chain(first, rest) => {
                let op = rest[0].0;
                let (binds, from_left) = (op.precedence(), op != Op::Power && !op.is_comparison());
                let rest = rest
                    .iter()
                    .map(|(op, part)| (*op, wrapped(part, binds, false)));
                Some(Expr::Chain(
                    wrapped(first, binds, from_left).into(),
                    rest.collect(),
                ))
            }
            _ => None,
        })
    }
}

fn reference(columns: RangeInclusive<usize>, own: usize) -> Expr {
    let corner = |&col: &usize| Corner {
        row: Coord::Relative(0),
        col: Coord::Relative(col as i32 - own as i32),
    };
    let (first, last) = (corner(columns.start()), corner(columns.end()));
    Expr::Ref(Reference {
        sheet: SheetRef::Own,
        first,
        last: (last != first).then_some(last),
    })
}

/// How a value is written where it cannot stand as it is.
fn literal(value: &Value) -> Option<Expr> {
    match value {
        Value::Number(number) if *number < 0.0 => {
            Some(Expr::Negate(Expr::Literal((-number).into()).into()))
        }
        Value::Text(text) if text.encode_utf16().count() > TEXT_PIECE => {
            let characters: Vec<char> = text.chars().collect();
            let piece = |own: &[char]| Expr::Literal(String::from_iter(own).into());
            let mut pieces = characters.chunks(TEXT_PIECE / 2).map(piece);
            let first = pieces.next()?;
            Some(Expr::Chain(
                first.into(),
                pieces.map(|own| (Op::Join, own)).collect(),
            ))
        }
        _ => None,
    }
}
