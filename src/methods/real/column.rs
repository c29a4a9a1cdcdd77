//! Many numbers added in one column, as in a ledger.
//!
//! Each column is added up, and the carries are passed on once. Negative numbers get a total of
//! their own, which is taken away, so that no cell is negative. A column is below R × the count.
//!
//! ```text
//!              4  5  6
//!              7  8  9
//!                 9  7
//! sums     0  11 22 22
//! total    1   3  4  2
//! ```

use std::sync::Arc;

use super::lists::{LONGEST_DENOMINATORS, alike, in_turn, widest};
use crate::expr::{Expr, Form, Input, Kind, Operator};
use crate::methods::fixed::{Fixed, all};
use crate::methods::layout::{Bound, Cell, Cells, Detail, Grid, LABEL, Number, SIDE, SPARE, Size};
use crate::methods::need::Need;
use crate::methods::operand::{Operation, operands_of};
use crate::methods::plan::{Laid, name};
use crate::methods::value::Value;
use crate::sheet::Role;
use crate::words::{Message, message};

/// So many conditions fit one AND with room to spare.
const CONDITIONS_AT_ONCE: usize = 30;
/// Fewer numbers with `+` and `-` between them are added two at a time.
const FEWEST_ADDENDS: usize = 6;
/// Among other parts, so many typed numbers get a column of their own.
const FEWEST_APART: usize = 16;

/// The parts of a long run of `+` and `-`, and whether each is taken away. `None` if `expr` is no
/// such run, or if one long number would leave a column mostly zeros.
pub(crate) fn addends(expr: &Expr) -> Option<(Vec<&Expr>, Vec<bool>)> {
    let (mut waiting, mut parts, mut taken) = (vec![(expr, false)], Vec::new(), Vec::new());
    while let Some((part, minus)) = waiting.pop() {
        if let Kind::Binary(operator @ (Operator::Add | Operator::Subtract), ..) = part.kind {
            let operands = operands_of(part);
            waiting.push((operands[1], minus != (operator == Operator::Subtract)));
            waiting.push((operands[0], minus));
        } else {
            parts.push(part);
            taken.push(minus);
        }
    }
    // A row costs as much as a few dozen digits, however short its number is.
    let typed = parts.iter().filter_map(|part| part.literal());
    let lengths = typed.map(|typed| typed.digits.len() as u64 + typed.exponent.unsigned_abs() + 32);
    let (longest, all) = (
        lengths.clone().max().unwrap_or(0),
        lengths.clone().sum::<u64>(),
    );
    let is_even = longest.saturating_mul(lengths.count() as u64) <= all.saturating_mul(4);
    (parts.len() >= FEWEST_ADDENDS && is_even).then_some((parts, taken))
}

/// `sum(a, b, …)`.
pub(crate) fn total(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    add_up(
        grid,
        operation,
        &vec![false; operation.operands.len()],
        LONGEST_DENOMINATORS,
    )
}

/// The [`addends`] of a run. As with two at a time, fractions stay exact however long they grow.
pub(crate) fn run(grid: &mut Grid, operation: Operation, taken: &[bool]) -> Laid<Value> {
    add_up(grid, operation, taken, f64::INFINITY)
}

/// Decimals are added in one column. Fractions need a common denominator, so they follow one by one.
fn add_up(grid: &mut Grid, operation: Operation, taken: &[bool], longest: f64) -> Laid<Value> {
    let (need, parts) = (
        widest(operation),
        operation
            .operands
            .iter()
            .copied()
            .zip(taken.iter().copied()),
    );
    let plain = parts
        .clone()
        .filter_map(|(part, minus)| Some((plain_input(grid, part)?, minus)));
    let mut typed: Vec<_> = plain.collect();
    if typed.len() < FEWEST_APART.min(taken.len()) {
        typed.clear();
    }
    let others = parts.filter(|(part, _)| typed.is_empty() || plain_input(grid, part).is_none());
    let (operands, taken): (Vec<_>, Vec<_>) = others.unzip();
    let others = Operation {
        operands: &operands,
        ..operation
    };
    let values = alike(grid, others, need, longest)?;
    let (mut decimals, mut fractions) = (Vec::new(), Vec::new());
    for ((value, part), minus) in values.into_iter().zip(&operands).zip(taken) {
        let value = if minus { value.negated(grid) } else { value };
        match value.bottom {
            Some(_) => fractions.push(value),
            None => decimals.push((value.top, Message::verbatim(label(part)))),
        }
    }
    let mut column = (!typed.is_empty()).then(|| of_inputs(grid, operation, &typed, need));
    if !decimals.is_empty() {
        decimals.extend(column.map(|sum| (sum, message!(row_sum_so_far))));
        column = Some(of_values(grid, decimals));
    }
    let terms = column
        .map(Value::from)
        .into_iter()
        .chain(fractions)
        .collect();
    in_turn(grid, terms, |grid, sum, x| {
        sum.plus(grid, x, message!(row_sum_so_far))
    })
}

/// The input that `part` is, if it is a decimal that stands nowhere else.
fn plain_input<'a>(grid: &Grid, part: &'a Expr) -> Option<&'a Arc<Input>> {
    let Kind::Input(input) = &part.kind else {
        return None;
    };
    (input.value.form == Form::Decimal && grid.is_unread(input) && !input.is_named())
        .then_some(input)
}

fn label(part: &Expr) -> String {
    match &part.kind {
        Kind::Input(input) => input.name.clone(),
        _ => name(part),
    }
}

/// The inputs are read straight into the column.
fn of_inputs(
    grid: &mut Grid,
    operation: Operation,
    inputs: &[(&Arc<Input>, bool)],
    need: Need,
) -> Fixed {
    let rooms = operation
        .operands
        .iter()
        .map(|part| grid.request.room_for(part));
    let allowed = need.allowed(&inputs[0].0.value, None, rooms.max().unwrap_or(0));
    let size = size_of_total(
        grid,
        Size::digits(allowed.digits + allowed.places),
        inputs.len() as u64,
    );
    let width = grid.width(size);
    let rows = grid.input_list(inputs, &allowed, width);
    grid.open_stage(message!(stage_column));
    Fixed::exact(by_signs(grid, rows, size, true), allowed.places as i64)
}

fn of_values(grid: &mut Grid, mut terms: Vec<(Fixed, Message)>) -> Fixed {
    let error = |terms: &[(Fixed, _)]| terms.iter().fold(Bound::ZERO, |sum, (x, _)| sum + x.error);
    let places = terms.iter().map(|(x, _)| x.places).max().unwrap_or(0);
    let places = places.min(grid.useful_places(error(&terms)));
    terms.iter_mut().for_each(|(x, _)| *x = x.at(grid, places));
    let largest = terms
        .iter()
        .fold(Size::up_to(1), |most, (x, _)| most.max(x.number.size));
    let size = size_of_total(grid, largest, terms.len() as u64);

    grid.open_stage(message!(stage_column));
    let width = grid.width(size);
    let [rows] = grid.block([Message::default()], width, terms.len() as u64);
    for (down, (x, label)) in (0..).zip(&terms) {
        let row = rows.skip(down).take(1);
        grid.text(row.column(LABEL), label.clone(), Role::Label);
        grid.copy_into(row, x.number);
        grid.fill(row.column(SIDE), x.number.sign(), Role::Plain);
    }
    let is_signed = terms.iter().any(|(x, _)| x.number.sign.is_some());
    let mut sum = Fixed::within(by_signs(grid, rows, size, is_signed), places, error(&terms));
    let conditions: Option<Vec<_>> = terms.iter().map(|(x, _)| x.exactness()).collect();
    for some in conditions.unwrap_or_default().chunks(CONDITIONS_AT_ONCE) {
        let exact = all(sum.exactness().into_iter().chain(some.to_vec()));
        sum = sum.flagged(grid, Some(exact));
    }
    sum
}

/// The total of `rows`, each with its sign beside it.
fn by_signs(grid: &mut Grid, rows: Cells, size: Size, is_signed: bool) -> Number {
    grid.residues_beside(rows);
    let signs = rows.column(SIDE).range();
    let part = |grid: &mut Grid, sign: i8, labels| {
        carried(grid, size, labels, |_, col| {
            let [top, bottom] =
                [rows.first, rows.bottom()].map(|cell| Cell::per_column(cell.in_column(col)));
            format!("SUMIF({signs},{sign},{})", top.to(bottom))
        })
    };
    let added = part(
        grid,
        1,
        [message!(label_positive_columns), message!(row_all_added)],
    );
    let taken = is_signed.then(|| {
        part(
            grid,
            -1,
            [
                message!(label_negative_columns),
                message!(row_all_subtracted),
            ],
        )
    });
    less(grid, added, taken)
}

/// The size of a total of `count` numbers of the size `each`, at a radix that keeps its columns safe.
pub(super) fn size_of_total(grid: &mut Grid, each: Size, count: u64) -> Size {
    grid.need_short(2 * count);
    each.times(Size::up_to(count))
}

/// Lays the column sums and their carries, with these `labels`. `sum` gives the formula that adds up
/// a column, of rows that have had [`Grid::residues_beside`].
pub(super) fn carried(
    grid: &mut Grid,
    size: Size,
    [sums, total]: [Message; 2],
    sum: impl Fn(&Grid, u32) -> String,
) -> Number {
    let width = grid.width(size);
    let row = grid.row(sums, width);
    grid.fill(row, sum(grid, row.first.col), Role::Sum);
    let total = grid.carry(row.first, width, size, total);
    grid.cast_out_total(row, sum(grid, SPARE), total);
    total
}

/// `added` − `taken`, which are of one size.
pub(super) fn less(grid: &mut Grid, added: Number, taken: Option<Number>) -> Number {
    let Some(taken) = taken else {
        return added;
    };
    let sum = grid.with_detail(Detail::Checked, |grid| {
        grid.subtract(added, taken, message!(row_sum))
    });
    grid.bounded(sum, added.size)
}
