//! The sum, product, least and greatest of a list.

use std::iter::repeat;

use crate::expr::Kind;
use crate::methods::fixed::{Fixed, all, any};
use crate::methods::layout::{Bound, Cells, Detail, Grid, SIDE, Size};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, name};
use crate::methods::value::{Value, times_whole};
use crate::methods::whole::is_kept_exact;
use crate::sheet::Role;
use crate::words::{Message, message};

/// Past so many digits in all their denominators, fractions are divided out unless they have to
/// stay exact.
const LONGEST_DENOMINATORS: f64 = 400.0;
/// So many conditions fit one AND with room to spare.
const CONDITIONS_AT_ONCE: usize = 30;

/// Every number of a list may be retyped as long as the longest, and with as many places.
fn widest(operation: Operation) -> Need {
    let typed = operation
        .operands
        .iter()
        .filter_map(|operand| operand.literal());
    typed.fold(operation.usual(), |need, typed| Need {
        digits: need
            .digits
            .max((typed.digits.len() as i64 + typed.exponent).max(0) as u64),
        places: need.places.max((-typed.exponent).max(0) as u64),
        fractional: need.fractional || typed.exponent < 0,
        ..need
    })
}

/// The operands, divided out unless the result can be exact.
fn alike(grid: &mut Grid, operation: Operation, need: Need) -> Laid<Vec<Value>> {
    let values = operation.list(grid, repeat(need))?;
    let below: f64 = values
        .iter()
        .filter_map(|x| Some(x.bottom?.size.log10()))
        .sum();
    let is_short = below <= LONGEST_DENOMINATORS && values.iter().all(|x| x.is_exact());
    if is_short || is_kept_exact(grid, operation.expr)? {
        return Ok(values);
    }
    Ok(values.iter().map(|x| x.fixed(grid).into()).collect())
}

/// Decimals are added in one column. Fractions need a common denominator, so they follow one by one.
pub(crate) fn total(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let values = alike(grid, operation, widest(operation))?;
    let labels = operation
        .operands
        .iter()
        .map(|operand| match &operand.kind {
            Kind::Input(input) => grid.say(&grid.input_label(input)),
            _ => name(operand),
        });
    let decimals = values
        .iter()
        .zip(labels)
        .filter(|(x, _)| x.bottom.is_none());
    let decimals: Vec<_> = decimals.map(|(x, label)| (x.top, label)).collect();
    let column = (!decimals.is_empty()).then(|| in_a_column(grid, decimals).into());
    let fractions = values.into_iter().filter(|x| x.bottom.is_some());
    let terms = column.into_iter().chain(fractions).collect();
    in_turn(grid, terms, |grid, sum, x| {
        sum.plus(grid, x, message!(row_sum_so_far))
    })
}

/// Each column is added up, and the carries are passed on once. Negative numbers get a total of
/// their own, which is taken away, so that no cell is negative. A column is below R × the count.
fn in_a_column(grid: &mut Grid, mut terms: Vec<(Fixed, String)>) -> Fixed {
    let error = |terms: &[(Fixed, _)]| terms.iter().fold(Bound::ZERO, |sum, (x, _)| sum + x.error);
    let places = terms.iter().map(|(x, _)| x.places).max().unwrap_or(0);
    let places = places.min(grid.useful_places(error(&terms)));
    terms.iter_mut().for_each(|(x, _)| *x = x.at(grid, places));
    let largest = terms
        .iter()
        .fold(Size::up_to(1), |most, (x, _)| most.max(x.number.size));
    let size = largest.times(Size::up_to(terms.len() as u64));
    grid.need_short(2 * terms.len() as u64);

    grid.open_stage(message!(stage_column));
    let width = grid.width(size);
    let rows: Vec<Cells> = terms
        .iter()
        .map(|(x, label)| {
            let row = grid.row(Message::verbatim(label), width);
            grid.copy_into(row, x.number);
            grid.fill(row.column(SIDE), x.number.sign(), Role::Plain);
            row
        })
        .collect();
    let [top, bottom] = [rows[0], rows[rows.len() - 1]].map(|row| row.first.per_column());
    let signs = top
        .in_column(SIDE)
        .fixed()
        .to(bottom.in_column(SIDE).fixed());
    let mut total = |sign: i8, sums: Message, label: Message| {
        let row = grid.row(sums, width);
        grid.fill(
            row,
            format!("SUMIF({signs},{sign},{})", top.to(bottom)),
            Role::Sum,
        );
        grid.carry(row.first, width, size, label)
    };
    let mut sum = total(1, message!(label_positive_columns), message!(row_all_added));
    if terms.iter().any(|(x, _)| x.number.sign.is_some()) {
        let negative = total(
            -1,
            message!(label_negative_columns),
            message!(row_all_subtracted),
        );
        sum = grid.with_detail(Detail::Checked, |grid| {
            grid.subtract(sum, negative, message!(row_sum))
        });
        sum = grid.bounded(sum, size);
    }
    let mut sum = Fixed::within(sum, places, error(&terms));
    let conditions: Option<Vec<_>> = terms.iter().map(|(x, _)| x.exactness()).collect();
    for some in conditions.unwrap_or_default().chunks(CONDITIONS_AT_ONCE) {
        let exact = all(sum.exactness().into_iter().chain(some.to_vec()));
        sum = sum.flagged(grid, Some(exact));
    }
    sum
}

pub(crate) fn product(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let factors = alike(grid, operation, operation.usual())?;
    in_turn(grid, factors, |grid, product, x| product.times(grid, x))
}

pub(crate) fn min(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let values = operation.list(grid, repeat(widest(operation)))?;
    let label = message!(label_least_so_far);
    in_turn(grid, values, |grid, a, b| pick(grid, [a, b], "<", &label))
}

pub(crate) fn max(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let values = operation.list(grid, repeat(widest(operation)))?;
    let label = message!(label_greatest_so_far);
    in_turn(grid, values, |grid, a, b| pick(grid, [a, b], ">", &label))
}

/// Joins each value to the result of those before it. The parser allows no empty list.
fn in_turn(
    grid: &mut Grid,
    values: Vec<Value>,
    join: impl Fn(&mut Grid, Value, Value) -> Value,
) -> Laid<Value> {
    values[1..].iter().try_fold(values[0], |so_far, &next| {
        let joined = join(grid, so_far, next);
        grid.check().map(|()| joined)
    })
}

/// `a` if a − b stands in the `relation` to 0, else `b`.
///
/// Errors can only cause the wrong choice between two values that are within the error of their
/// difference. So that is added to the result's, and the result is exact only if the choice is sure.
fn pick(grid: &mut Grid, [a, b]: [Value; 2], relation: &str, label: &Message) -> Value {
    let first = times_whole(grid, a.top, b.bottom, message!(label_first_expanded));
    let second = times_whole(grid, b.top, a.bottom, message!(label_second_expanded));
    let mut gap = None;
    let order = if a.is_exact() && b.is_exact() {
        let places = first.places.max(second.places);
        let [x, y] = [first, second].map(|x| x.at(grid, places).number);
        let magnitudes = grid.with_detail(Detail::Checked, |grid| grid.compare(x, y));
        format!("IF({0}={1},{0}*{magnitudes},{0})", x.sign(), y.sign())
    } else {
        gap.insert(first.minus(grid, second, message!(row_difference)))
            .number
            .sign()
    };
    let stays = format!("{order}{relation}=0");
    let mut top = Fixed::select(grid, &stays, a.top, b.top, label.clone());
    if let Some(gap) = gap {
        let clear = gap
            .rough()
            .cut(grid, gap.error.places() - 1)
            .number
            .nonzero();
        let exact = any([gap.exactness(), Some(clear)]).and_then(|sure| top.exact_and(sure));
        top = Fixed::within(top.number, top.places, top.error + gap.error).flagged(grid, exact);
    }
    let bottom = a.bottom.or(b.bottom).map(|_| {
        let [x, y] = [a, b].map(|x| {
            x.bottom
                .unwrap_or_else(|| grid.constant(1, message!(row_one)))
        });
        grid.select(&stays, x, y, message!(label_denominator))
    });
    Value::new(top, bottom).at_most(a.most.max(b.most))
}
