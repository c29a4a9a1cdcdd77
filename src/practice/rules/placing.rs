//! The right digits in the wrong places.

use super::Fit;
use crate::practice::decimal::Decimal;
use crate::practice::problem::Problem;
use crate::sheet::Operation;

/// 701 is written as 71, and 2.04 as 2.4.
pub(super) fn zero_dropped(truth: Decimal, written: Decimal) -> Option<Fit> {
    let text = truth.to_string();
    let gives = |kept: &str| Decimal::parse(kept).is_some_and(|kept| kept.is_same(written));
    let inner = text.trim_end_matches('0');
    let all_but_the_last = inner.replace('0', "") + &text[inner.len()..];
    if gives(&text.replace('0', "")) || gives(&all_but_the_last) {
        return Some(Fit::Throughout);
    }
    let without = |(at, _)| [&text[..at], &text[at + 1..]].concat();
    let mut each = text.match_indices('0').map(without);
    each.any(|kept| gives(&kept)).then_some(Fit::Once)
}

/// The point is elsewhere or left out. Or a sum was lined up by its last digits, not by its points.
pub(super) fn point_misplaced(problem: &Problem, truth: Decimal, written: Decimal) -> Option<Fit> {
    let figures = |units: u128| units.to_string().trim_end_matches('0').to_owned();
    let units = problem.numbers.iter().map(|number| number.units);
    let lined_up_wrongly = match problem.operation {
        Operation::Add => Some(units.sum()),
        Operation::Subtract => units.reduce(u128::abs_diff),
        _ => None,
    };
    let mut results = lined_up_wrongly.into_iter().chain([truth.units]);
    let has_figures = results.any(|units| figures(units) == figures(written.units));
    (problem.has_point() && has_figures && !written.is_same(truth)).then_some(Fit::Throughout)
}
