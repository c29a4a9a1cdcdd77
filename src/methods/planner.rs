//! Binds an expression's inputs, and picks the radix and the working places of its grid.

use super::answer::Aim;
use super::dispatch::{self, Way};
use super::layout::{Detail, Grid, Precision, SPARE};
use super::plan::{Laid, Plan, PlanError};
use super::request::{Method, Request};
use super::stages::Stages;
use super::{constants, paper, real};
use crate::direct::USUAL_PLACES;
use crate::expr::{self, Binding, Expr, Function, Kind};
use crate::sheet::Radix;
use crate::watch::Watcher;
use crate::words::{Message, message};

/// Errors fall in step with the working places, so a second layout is nearly always the last.
const MOST_LAYOUTS: u32 = 12;

/// Lays out a grid for `expr`. No cell is evaluated.
pub(crate) fn plan(expr: &Expr, request: &Request, watcher: &dyn Watcher) -> Laid<Plan> {
    plan_bound(&expr::bind(expr), request, watcher)
}

/// Like [`plan`], for an expression whose inputs have been named already.
pub(super) fn plan_bound(
    binding: &Binding,
    request: &Request,
    watcher: &dyn Watcher,
) -> Laid<Plan> {
    let expr = &binding.tree;
    request.style.check_for(expr)?;
    if let Some(method) = request.method {
        let constant = Kind::Constant(method.constant());
        if !expr.nodes().any(|node| node.kind == constant) {
            return Err(PlanError::WrongMethod(method));
        }
    }
    // Asked first, since sizing a grid would already take as long as the answer.
    for node in expr.nodes().filter(|_| !request.paper) {
        if let (Way::NoGrid, reason) = dispatch::way(node) {
            return Err(PlanError::NoGrid(reason));
        }
    }
    let lengths = request.room.as_ref().map_or(0, |room| room.lengths().len());
    if lengths > 1 && lengths != binding.inputs.len() {
        let inputs = binding.inputs.len();
        return Err(PlanError::WrongRoom { lengths, inputs });
    }
    if request.paper {
        return paper::plan(binding, request, watcher);
    }
    let first = request.radix.unwrap_or_else(|| usual_radix(expr, request));
    let (mut radix, mut largest_short) = (first, None);
    let planned = loop {
        match lay(binding, request, radix, watcher) {
            Err(PlanError::UnsafeRadix { short, safe, .. }) if safe < radix => {
                (radix, largest_short) = (safe, Some(short));
            }
            planned => break planned?,
        }
    };
    match largest_short.filter(|_| request.radix.is_some()) {
        Some(short) => Err(PlanError::UnsafeRadix {
            radix: first,
            short,
            safe: radix,
        }),
        None => Ok(planned),
    }
}

/// Lays the expression out with more and more places, until its error bound is small enough.
fn lay(binding: &Binding, request: &Request, radix: Radix, watcher: &dyn Watcher) -> Laid<Plan> {
    let (expr, style) = (&binding.tree, request.style);
    real::sum::refuse_long(expr, watcher)?;
    let stages = Stages::of(expr, watcher)?;
    let is_integer = stages.is_integer(expr)?;
    let (aim, detail) = match is_integer {
        true if style.base.is_none() || style.digits.is_none() => (Aim::Integer, Detail::Shown),
        true => (Aim::of(expr, &style, watcher)?, Detail::Shown),
        false => (Aim::of(expr, &style, watcher)?, Detail::Checked),
    };
    let mut places = aim.first_places(expr);
    for layout in 0..MOST_LAYOUTS {
        let mut grid = Grid::of(binding, request, radix, watcher);
        grid.precision = Precision {
            places: grid.whole_cells(places + grid.guard_digits()),
            exact: aim.is_exact() || request.guard > 0,
            ..Precision::default()
        };
        // The classic sheet for n! needs no third column.
        if matches!(&expr.kind, Kind::Call(Function::Factorial, n) if n[0].literal().is_some())
            && is_integer
            && style.base.is_none()
            && style.sig.is_none()
        {
            grid.first_column = SPARE;
        }
        let value = grid.with_detail(detail, |grid| stages.lay(grid, expr))?;
        // A conversion has written its answer itself.
        if expr.written_in_base().is_none() {
            aim.write(&mut grid, expr, value)?;
        }
        grid.check()?;
        if grid.precision.shortfall == 0 {
            grid.notes = notes(expr, request.method, radix, is_integer);
            return grid.finish();
        }
        let more = grid.precision.shortfall << layout.saturating_sub(3);
        places = grid.precision.places - grid.guard_digits() + more;
    }
    Err(PlanError::no_grid(expr))
}

/// A few lines on how the grid works.
fn notes(expr: &Expr, method: Option<Method>, radix: Radix, is_integer: bool) -> Message {
    let of_e = method.filter(|_| matches!(expr.kind, Kind::Constant(_)));
    let method = match (of_e, dispatch::way(expr)) {
        (Some(Method::Horner), _) => message!(notes_horner),
        (Some(Method::Grouped), _) => message!(notes_grouped),
        (Some(Method::Wheeler), _) => message!(notes_wheeler),
        _ if !is_integer && matches!(expr.resolved().kind, Kind::Binary(..)) => {
            message!(notes_fractions)
        }
        (_, (_, notes)) => notes,
    };
    let radix = radix.to_string();
    match is_integer {
        true => message!(notes_of_integers, radix, method),
        false => message!(notes_of_reals, radix, method),
    }
}

fn usual_radix(expr: &Expr, request: &Request) -> Radix {
    match expr.kind {
        Kind::Constant(_) if request.method == Some(Method::Grouped) => {
            let style = request.style;
            constants::grouped_radix(style.digits.or(style.sig).unwrap_or(USUAL_PLACES))
        }
        Kind::Call(Function::Factorial, _) => Radix::LARGEST,
        _ => Radix::USUAL,
    }
}
