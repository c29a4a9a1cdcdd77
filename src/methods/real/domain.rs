//! Keeps a real number where its function is defined, and not too steep.

use crate::expr::Expr;
use crate::methods::estimate;
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Bound, Grid};
use crate::methods::operand;
use crate::methods::plan::{Laid, lasting_name};
use crate::methods::value::Value;
use crate::sheet::Trouble;
use crate::words::message;

/// A value that depends on inputs may come this many powers of ten nearer to 0 than it is now.
const LEEWAY: i64 = 8;

/// Why a value has to stay away from 0.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Divisor,
    /// The logarithm or a root of it is taken, which is steep near 0. An exact value may be nearer.
    Steep,
}

/// `value`, which is that of `expr`, divided out, and a bound below its magnitude that `status`
/// watches over. An exact value has such a bound by itself, unless it is 0.
pub(super) fn apart_from_zero(
    grid: &mut Grid,
    value: Value,
    expr: &Expr,
    purpose: Use,
) -> Laid<(Fixed, Bound)> {
    if value.is_exact() {
        let least = value.least();
        let places = grid.whole_cells(grid.precision.places + least.places());
        return Ok((value.divided(grid, places).0, least));
    }
    let exponent = lowest_exponent(estimate::exponent(expr, grid.watcher)?, expr);
    let x = value.fixed(grid).known_to(grid, 2 - exponent);
    let name = &lasting_name(expr, grid.request);
    keep_from_zero(grid, expr, exponent);
    let length = grid.length(x.number);
    let mut apart = format!("{length}>{}", (exponent + x.places).max(0));
    if purpose == Use::Steep {
        apart = x
            .exactness()
            .map_or(apart.clone(), |exact| format!("OR({exact},{apart})"));
    } else if let Some(zero) = x.exactly_zero() {
        let detail = message!(need_nonzero, name);
        grid.require(format!("NOT({zero})"), Trouble::DivisionByZero, detail);
    }
    grid.require(
        apart,
        Trouble::TooClose,
        message!(need_apart, name, exponent),
    );
    Ok((x, Bound::ten_to(exponent)))
}

/// Says beside each input of `expr` how near to 0 that may come.
pub(crate) fn keep_from_zero(grid: &mut Grid, expr: &Expr, exponent: i64) {
    grid.add_proviso(
        expr,
        message!(
            need_while_apart,
            exponent,
            name = lasting_name(expr, grid.request)
        ),
    );
}

/// The least power of ten to lay out for, where `expr` now has the power `exponent`.
pub(crate) fn lowest_exponent(exponent: Option<i64>, expr: &Expr) -> i64 {
    let exponent = exponent.unwrap_or(0);
    let has_inputs = !expr.inputs().is_empty();
    match has_inputs {
        true if exponent < 100 => exponent.min(0) - LEEWAY,
        true => exponent - LEEWAY,
        false => exponent - 1,
    }
}

/// Has `status` report it if `value`, which is that of `expr`, is below 0.
pub(super) fn not_negative(grid: &mut Grid, value: Fixed, expr: &Expr) -> Fixed {
    operand::not_negative(grid, value.number, expr);
    value.abs()
}
