//! `sum(k=a..b, term)`: the term is laid out for each k in turn, and counts as 0 once the limits
//! are retyped to leave that k out.

use super::operand::{Room, operands};
use super::{Real, estimate, is_kept_exact, name, whole};
use crate::expr::{Expr, Kind};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Cell, Grid, MAX_FILLS, Size, Trouble};
use crate::methods::{Limit, PlanError};
use crate::watch::Watcher;

/// Past so many digits in its denominator, a sum is divided out unless it has to stay exact.
const LONGEST_DENOMINATOR: u64 = 400;
/// No term takes fewer than twenty fills.
const MOST_TERMS: i64 = MAX_FILLS as i64 / 20;

pub(super) fn lay(
    grid: &mut Grid,
    expr: &Expr,
    variable: &str,
    limits: [&Expr; 2],
    term: &Expr,
) -> Result<Real, PlanError> {
    let [first, last] = [
        count(limits[0], grid.watcher)?,
        count(limits[1], grid.watcher)?,
    ];
    let [from, to] = read_limits(grid, expr, limits, [first, last])?;
    let (zero, kept) = (Fixed::integer(grid, 0), is_kept_exact(grid, expr)?);
    let (mut sum, mut in_fractions): (Option<Real>, _) = (None, true);
    let before = grid.fills();
    for k in first..=last {
        // The first terms, which may lay constants, are no guide to the rest.
        if k - first >= 20 {
            let each = (grid.fills() - before) as f64 / (k - first) as f64;
            grid.expect(0.0, each * (last - k) as f64)?;
        }
        let mut value = super::lay(grid, &substituted(term, variable, k))?;
        grid.stage(
            format!("Add the term for {variable} = {k}"),
            format!("{variable} = {k} の項を足す"),
        );
        let long = |sum: Real| {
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
            "within the limits?; term",
        ));
        sum = Some(sum.map_or(value, |sum| sum.plus(grid, value, "sum so far")));
    }
    Ok(sum.unwrap_or(zero.into()))
}

/// Refuses a sum of too many terms before `direct` spends time on its value.
pub(super) fn refuse_long(expr: &Expr, watcher: &dyn Watcher) -> Result<(), PlanError> {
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

fn count(limit: &Expr, watcher: &dyn Watcher) -> Result<i64, PlanError> {
    match estimate::ratio(limit, watcher)? {
        Some((count, 1)) => Ok(count),
        _ => Err(PlanError::TooMuchWork(Limit::Cells)),
    }
}

/// Puts each limit in a cell. They may be retyped within the range that they span now.
fn read_limits(
    grid: &mut Grid,
    expr: &Expr,
    limits: [&Expr; 2],
    [first, last]: [i64; 2],
) -> Result<[Cell; 2], PlanError> {
    let most = first.unsigned_abs().max(last.unsigned_abs());
    let room = Room {
        negative: first.min(last) < 0,
        ..Room::TYPED.up_to(most)
    };
    let values = operands(grid, expr, limits.map(|limit| (limit, room)))?;
    let detail = format!("{} must keep within {first}..{last}", name(expr));
    let mut cell = |index: usize, label: &str, test: String| {
        grid.add_proviso(
            limits[index],
            &format!("as long as the sum keeps within {first}..{last}"),
        );
        let number = whole::integer(grid, values[index], limits[index])?;
        let number = grid.narrow(number, Size::up_to(most), &detail);
        let magnitude = grid.gather(number, "in one cell");
        let cell = grid.value(label, format!("{}*{magnitude}", number.sign()));
        grid.require(format!("{cell}{test}"), Trouble::TooLarge, &detail);
        Ok::<_, PlanError>(cell)
    };
    Ok([
        cell(0, "from", format!(">={first}"))?,
        cell(1, "to", format!("<={last}"))?,
    ])
}

/// `expr` with `value` in place of the counter `variable`.
fn substituted(expr: &Expr, variable: &str, value: i64) -> Expr {
    let part = |part: &Expr| Box::new(substituted(part, variable, value));
    let kind = match &expr.kind {
        Kind::Variable(name) if name == variable => return Expr::integer(value),
        Kind::Negate(operand) => Kind::Negate(part(operand)),
        Kind::Binary(operator, a, b) => Kind::Binary(*operator, part(a), part(b)),
        Kind::Call(function, arguments) => {
            Kind::Call(*function, arguments.iter().map(|a| *part(a)).collect())
        }
        Kind::Sum {
            variable,
            from,
            to,
            term,
        } => Kind::Sum {
            variable: variable.clone(),
            from: part(from),
            to: part(to),
            term: part(term),
        },
        leaf => leaf.clone(),
    };
    let span = expr.span.clone();
    Expr { kind, span }
}
