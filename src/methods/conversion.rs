//! An answer that says itself how it is written: `dec2hex(n, places)`, `base(n, 36)` and their like.

use super::estimate;
use super::layout::{Detail, Grid, Number, Short};
use super::limits::Limit;
use super::need::Need;
use super::operand::Operation;
use super::plan::{Laid, PlanError, lasting_name};
use crate::direct;
use crate::expr::{Expr, Kind};
use crate::sheet::Trouble;
use crate::words::{Style, message};

const LARGEST_BASE: u64 = 36;
/// A longer number has no room for a smaller base than its own, which would take many more rows.
const MOST_DIGITS_IN_ANY_BASE: u64 = 1_000;

/// Gives the number, and writes it as the answer.
pub(super) fn lay(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    let no_grid = || PlanError::no_grid(operation.expr);
    let conversion = operation.expr.written_in_base().ok_or_else(no_grid)?;
    // Refuses arguments that are out of their ranges, and too few places.
    direct::answer(operation.expr, &Style::default(), grid.watcher)?;
    let [number] = operation.integers(grid, [Need::NATURAL])?;
    let now = |grid: &Grid, part: &Expr| {
        let now = u64::try_from(estimate::integer(part, grid.watcher)?);
        now.map_err(|_| PlanError::TooMuchWork(Limit::Cells))
    };
    let own = now(grid, &conversion.base)?;
    let is_fixed = matches!(conversion.base.kind, Kind::Number(_));
    let asked = conversion.length.and(operation.operands.last());
    if is_fixed && asked.is_none() {
        grid.open_stage(message!(stage_in_base, base = own));
        grid.with_detail(Detail::Shown, |grid| grid.write_in_base(number, own));
        return Ok(number);
    }
    let any_base = !is_fixed && number.size.decimals() <= MOST_DIGITS_IN_ANY_BASE;
    let least = if any_base { 2 } else { own };
    let mut count = number.size.figures(least);
    let base = match is_fixed {
        true => Short::constant(own),
        false => live_base(grid, operation, operation.operands[1], least)?,
    };
    let length = match asked {
        Some(length) => {
            count = count.max(now(grid, length)?);
            operation.in_cell(grid, length, count, None)?
        }
        None => Short::constant(0),
    };
    grid.open_stage(message!(stage_divide_by_base));
    let figures = grid.divide_again(number, base, count);
    grid.check()?;
    let fits = grid.write_padded(figures, base.most, length);
    if let Some(length) = asked.filter(|_| conversion.must_fit) {
        grid.require(
            fits,
            Trouble::OutOfRange,
            message!(
                why_too_few_places,
                name = lasting_name(length, grid.request)
            ),
        );
    }
    Ok(number)
}

fn live_base(grid: &mut Grid, operation: Operation, part: &Expr, least: u64) -> Laid<Short> {
    let words = message!(allowed_between, least, most = LARGEST_BASE);
    let base = operation.in_cell(grid, part, LARGEST_BASE, Some(words.clone()))?;
    let detail = message!(
        why_must_be,
        name = lasting_name(part, grid.request),
        range = words
    );
    grid.require(format!("{base}>={least}"), Trouble::OutOfRange, detail);
    Ok(grid.short(
        message!(row_base_to_use),
        format!("MAX({least},{base})"),
        LARGEST_BASE,
    ))
}
