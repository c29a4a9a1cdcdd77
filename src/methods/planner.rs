//! Picks the method and the radix for an expression.

use std::borrow::Cow;

use super::layout::Grid;
use super::{Method, Plan, PlanError, Radix, Request, constants, integer, real};
use crate::direct::USUAL_PLACES;
use crate::expr::{self, Expr, Function, Kind};
use crate::watch::Watcher;
use crate::words::message;

/// Lays out a grid for `expr`. No cell is evaluated.
pub(crate) fn plan(
    expr: &Expr,
    request: &Request,
    watcher: &dyn Watcher,
) -> Result<Plan, PlanError> {
    request.style.check()?;
    let expr = &*with_spans(expr);
    if let Some(method) = request.method {
        let constant = Kind::Constant(method.constant());
        if !expr.nodes().any(|node| node.kind == constant) {
            return Err(PlanError::WrongMethod(method));
        }
    }
    // Asked first, since sizing a grid would already take as long as the answer.
    if expr
        .nodes()
        .any(|node| matches!(node.kind, Kind::Call(Function::May, _)))
    {
        return Err(PlanError::NoGrid(message!(plan_may)));
    }
    let first = request.radix.unwrap_or_else(|| usual_radix(expr, request));
    let (mut radix, mut largest_short) = (first, None);
    let planned = loop {
        match lay(expr, request, radix, watcher) {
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

fn lay(
    expr: &Expr,
    request: &Request,
    radix: Radix,
    watcher: &dyn Watcher,
) -> Result<Plan, PlanError> {
    if !integer::is_integer(expr, watcher)? {
        return real::plan(expr, request, radix, watcher);
    }
    let mut grid = Grid::new(expr, request, radix, watcher);
    integer::answer(&mut grid, expr)?;
    grid.finish()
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

/// Inputs are told apart by where they stand in the text, so a tree that was put together from
/// parts is read again from its own text.
fn with_spans(expr: &Expr) -> Cow<'_, Expr> {
    let is_literal = |node: &&Expr| matches!(node.kind, Kind::Number(_));
    let spans: Vec<_> = expr.nodes().filter(is_literal).map(|n| &n.span).collect();
    let in_text = spans.iter().all(|span| !span.is_empty());
    if in_text && spans.is_sorted_by(|a, b| a.start < b.start) {
        return Cow::Borrowed(expr);
    }
    expr::parse(&expr.to_string()).map_or(Cow::Borrowed(expr), Cow::Owned)
}
