//! `sum(k=a..b, term)`: the term is laid out for each k in turn, or once and copied down. It counts
//! as 0 once the limits are retyped to leave its k out.

use super::alike_terms::Counter;
use super::copied_sum::Terms;
use crate::expr::{Expr, Kind};
use crate::methods::estimate;
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Cell, Grid, Size};
use crate::methods::limits::{Limit, MAX_FILLS};
use crate::methods::names::at;
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, PlanError, lasting_name};
use crate::methods::value::Value;
use crate::methods::whole::{self, is_kept_exact};
use crate::sheet::Trouble;
use crate::watch::Watcher;
use crate::words::{Message, message};

/// Past so many digits in its denominator, a sum is divided out unless it has to stay exact.
const LONGEST_DENOMINATOR: u64 = 400;
/// A shorter sum has a stage for each term, under its own heading.
const FEWEST_COPIES: u64 = 32;
/// No term takes fewer than twenty fills.
const MOST_TERMS: i64 = MAX_FILLS as i64 / 20;

pub(crate) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let (counter, term) = parts(grid, operation)?;
    // In a copied block the counter goes by its name, which must then be no other's.
    let is_taken = grid
        .expr
        .definitions()
        .iter()
        .any(|own| own.name == counter.name);
    if counter.count() < FEWEST_COPIES || is_taken || !counter.leaves_alike(term, grid.watcher)? {
        return term_by_term(grid, operation);
    }
    let terms = Terms {
        operation,
        term,
        limits: read_limits(grid, operation, [counter.first, counter.last])?,
        zero: Fixed::integer(grid, 0),
    };
    let kept = is_kept_exact(grid, operation.expr)?;
    terms.sum(
        grid,
        counter,
        if kept { u64::MAX } else { LONGEST_DENOMINATOR },
    )
}

/// The counter and the term.
fn parts<'a>(grid: &Grid, operation: Operation<'a>) -> Laid<(Counter<'a>, &'a Expr)> {
    let Kind::Sum { variable, term, .. } = &operation.expr.kind else {
        return Err(PlanError::no_grid(operation.expr));
    };
    let counter = Counter {
        name: variable,
        first: count(operation.operands[0], grid.watcher)?,
        last: count(operation.operands[1], grid.watcher)?,
    };
    Ok((counter, term))
}

/// A stage for each term, and one to add it.
pub(crate) fn term_by_term(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let (
        Counter {
            name: variable,
            first,
            last,
        },
        term,
    ) = parts(grid, operation)?;
    let [from, to] = read_limits(grid, operation, [first, last])?;
    let zero = Fixed::integer(grid, 0);
    let kept = operation.of_integers || is_kept_exact(grid, operation.expr)?;
    let (mut sum, mut in_fractions): (Option<Value>, _) = (None, true);
    let before = grid.fills();
    for k in first..=last {
        // The first terms, which may lay constants, are no guide to the rest.
        if k - first >= 20 {
            let each = (grid.fills() - before) as f64 / (k - first) as f64;
            grid.expect(0.0, each * (last - k) as f64)?;
        }
        let mut value = (operation.lay)(grid, &at(term, variable, &Expr::integer(k)))?;
        grid.open_stage(message!(stage_add_term, variable, k));
        let long = |sum: Value| {
            sum.bottom
                .is_some_and(|b| b.size.decimals() > LONGEST_DENOMINATOR)
        };
        in_fractions &= kept || (value.is_exact() && !sum.is_some_and(long));
        if !in_fractions {
            (sum, value) = (
                sum.map(|sum| sum.fixed(grid).into()),
                value.fixed(grid).into(),
            );
        }
        let counts = format!("AND({from}<={k},{to}>={k})");
        value = value.with(Fixed::select(
            grid,
            &counts,
            value.top,
            zero,
            message!(label_term_within),
        ));
        sum = Some(sum.map_or(value, |sum| sum.plus(grid, value, message!(row_sum_so_far))));
    }
    Ok(sum.unwrap_or(zero.into()))
}

/// Refuses a sum of too many terms before `direct` spends time on its value.
pub(crate) fn refuse_long(expr: &Expr, watcher: &dyn Watcher) -> Laid<()> {
    let Kind::Sum { from, to, .. } = &expr.kind else {
        return (expr.children().into_iter()).try_for_each(|part| refuse_long(part, watcher));
    };
    match (
        estimate::ratio(from, watcher)?,
        estimate::ratio(to, watcher)?,
    ) {
        (Some((first, 1)), Some((last, 1))) if last - first < MOST_TERMS => Ok(()),
        (Some((_, 1)), Some((_, 1))) => Err(PlanError::TooMuchWork(Limit::Fills)),
        _ => Ok(()),
    }
}

pub(crate) fn count(limit: &Expr, watcher: &dyn Watcher) -> Laid<i64> {
    match estimate::ratio(limit, watcher)? {
        Some((count, 1)) => Ok(count),
        _ => Err(PlanError::TooMuchWork(Limit::Cells)),
    }
}

/// Puts each limit in a cell. They may be retyped within the range that they span now.
fn read_limits(grid: &mut Grid, operation: Operation, [first, last]: [i64; 2]) -> Laid<[Cell; 2]> {
    let (limits, most) = (
        operation.operands,
        first.unsigned_abs().max(last.unsigned_abs()),
    );
    let values = operation.values(
        grid,
        [Need::TYPED.up_to(most).signed(first.min(last) < 0); 2],
    )?;
    let detail = message!(
        need_limits,
        first,
        last,
        name = lasting_name(operation.expr, grid.request)
    );
    let mut cell = |index: usize, label: Message, test: String| {
        grid.add_proviso(limits[index], message!(need_while_limits, first, last));
        let number = whole::integer(grid, values[index], limits[index])?;
        let number = grid.narrow(number, Size::up_to(most), detail.clone());
        let magnitude = grid.gather(number, message!(row_in_one_cell));
        let cell = grid.value(label, format!("{}*{magnitude}", number.sign()));
        grid.require(format!("{cell}{test}"), Trouble::TooLarge, detail.clone());
        Ok::<_, PlanError>(cell)
    };
    Ok([
        cell(0, message!(label_from), format!(">={first}"))?,
        cell(1, message!(label_to), format!("<={last}"))?,
    ])
}
