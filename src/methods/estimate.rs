//! What `direct` says about a part of the expression. It sizes the grid. Only an exponent's fraction
//! and a sum's limits are put in cells, where the sheet checks them against the inputs.

use dashu_base::BitTest;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::plan::{Laid, PlanError};
use crate::direct;
use crate::expr::Expr;
use crate::watch::Watcher;

/// The value of a part that is a whole number.
pub(super) fn integer(expr: &Expr, watcher: &dyn Watcher) -> Laid<IBig> {
    let exact = direct::exact(expr, watcher)?.filter(RBig::is_int);
    Ok(exact.ok_or_else(|| PlanError::no_grid(expr))?.trunc())
}

/// The power of ten of the value, or one less where it is very near; `None` for 0.
pub(super) fn exponent(expr: &Expr, watcher: &dyn Watcher) -> Laid<Option<i64>> {
    let log10 = direct::estimate(expr, watcher)?.log10;
    Ok(log10
        .is_finite()
        .then(|| (log10 - 1e-6).floor().clamp(-1e12, 1e12) as i64))
}

/// The value in lowest terms, if it is rational and both terms are short.
pub(super) fn ratio(expr: &Expr, watcher: &dyn Watcher) -> Laid<Option<(i64, u64)>> {
    let terms = |value: RBig| {
        let (top, bottom) = value.into_parts();
        let terms = (i64::try_from(top).ok()?, u64::try_from(bottom).ok()?);
        (terms.0.unsigned_abs().max(terms.1) < 10u64.pow(12)).then_some(terms)
    };
    Ok(direct::exact(expr, watcher)?.and_then(terms))
}

/// Whether the value is a fraction whose denominator has thousands of digits.
pub(super) fn is_long_fraction(expr: &Expr, watcher: &dyn Watcher) -> Laid<bool> {
    let value = direct::exact(expr, watcher)?;
    Ok(value.is_some_and(|value| value.denominator().bit_len() > 7000))
}

/// After how many places the value ends, if it is rational and does.
pub(super) fn ending(expr: &Expr, watcher: &dyn Watcher) -> Laid<Option<i64>> {
    let value = direct::exact(expr, watcher)?;
    let places = value.and_then(|value| direct::ending_places(value.denominator()));
    Ok(places.map(|places| places as i64))
}

/// The most places that a whole multiple of the value can have, if it ends.
pub(super) fn places_needed(expr: &Expr, watcher: &dyn Watcher) -> Laid<i64> {
    let (_, mut bottom) = direct::exact(expr, watcher)?
        .unwrap_or_default()
        .into_parts();
    let factors = [2u8, 5].map(|prime| bottom.remove(&prime.into()).unwrap_or(0));
    Ok(factors[0].max(factors[1]) as i64)
}
