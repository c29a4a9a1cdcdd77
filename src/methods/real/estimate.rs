//! What `direct` says about a part of the expression. It sizes the grid and is never put in a cell.

use dashu_ratio::RBig;

use crate::direct;
use crate::expr::Expr;
use crate::methods::PlanError;
use crate::watch::Watcher;

/// The power of ten of the value, or one less where it is very near; `None` for 0.
pub(super) fn exponent(expr: &Expr, watcher: &dyn Watcher) -> Result<Option<i64>, PlanError> {
    let log10 = direct::estimate(expr, watcher)?.log10;
    Ok(log10
        .is_finite()
        .then(|| (log10 - 1e-6).floor().clamp(-1e12, 1e12) as i64))
}

/// The value in lowest terms, if it is rational and both terms are short.
pub(super) fn ratio(expr: &Expr, watcher: &dyn Watcher) -> Result<Option<(i64, u64)>, PlanError> {
    let terms = |value: RBig| {
        let (top, bottom) = value.into_parts();
        let terms = (i64::try_from(top).ok()?, u64::try_from(bottom).ok()?);
        (terms.0.unsigned_abs().max(terms.1) < 10u64.pow(12)).then_some(terms)
    };
    Ok(direct::exact(expr, watcher)?.and_then(terms))
}

/// After how many places the value ends, if it is rational and does.
pub(super) fn ending(expr: &Expr, watcher: &dyn Watcher) -> Result<Option<i64>, PlanError> {
    let value = direct::exact(expr, watcher)?;
    let places = value.and_then(|value| direct::ending_places(value.denominator()));
    Ok(places.map(|places| places as i64))
}

/// The most places that a whole multiple of the value can have, if it ends.
pub(super) fn places_needed(expr: &Expr, watcher: &dyn Watcher) -> Result<i64, PlanError> {
    let (_, mut bottom) = direct::exact(expr, watcher)?
        .unwrap_or_default()
        .into_parts();
    let factors = [2u8, 5].map(|prime| bottom.remove(&prime.into()).unwrap_or(0));
    Ok(factors[0].max(factors[1]) as i64)
}
