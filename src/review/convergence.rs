//! How many places of a series are true after each number of terms.
//!
//! None of this comes from a grid, which adds its terms up in one go: the true digits and the
//! partial sums are `direct`'s, and for e and pi the error is worked out from the series' tail.

use crate::direct;
use crate::expr::{self, Constant, Expr, Kind};
use crate::watch::Watcher;
use crate::words::{Numeral, Position, Slip, Style};

/// The most points in the plot of a constant, and of a sum, whose every point is a sum of its own.
const POINTS: usize = 400;
const SUMS: i64 = 60;
/// The digits after a place that tell whether an error reaches into it.
const LOOK_AHEAD: usize = 15;

#[derive(Clone, Debug)]
pub(crate) struct Series {
    tree: Expr,
    places: usize,
}

pub(crate) struct Convergence {
    /// Terms, and true places.
    pub(crate) points: Vec<[f64; 2]>,
}

impl Series {
    /// `None` unless `tree` is e, pi or a sum, and has places.
    pub(crate) fn of(tree: Expr, places: usize) -> Option<Self> {
        let is_series = matches!(
            tree.kind,
            Kind::Constant(Constant::E | Constant::Pi) | Kind::Sum { .. }
        );
        (is_series && places > 0).then_some(Self { tree, places })
    }

    pub(crate) fn convergence(&self, watcher: &dyn Watcher) -> Option<Convergence> {
        let truth = cut(&self.tree, self.places + LOOK_AHEAD, watcher)?;
        let points = match self.tree.kind {
            Kind::Constant(Constant::E) => self.by_errors(&truth.rest, e_errors()),
            Kind::Constant(_) => self.by_errors(&truth.rest, machin_errors()),
            _ => self.by_sums(&truth, watcher)?,
        };
        Some(Convergence { points })
    }

    /// A partial sum is the truth less its error, so it need not be added up.
    fn by_errors(&self, digits: &str, errors: impl Iterator<Item = (f64, f64)>) -> Vec<[f64; 2]> {
        let mut all = Vec::new();
        for (terms, (sign, log10)) in (1u32..).zip(errors) {
            let agrees = |&place: &usize| {
                let after: f64 = digits[place..place + LOOK_AHEAD].parse().unwrap_or(0.0);
                let error = sign * 10f64.powf(log10 + place as f64);
                (0.0..1.0).contains(&(after / 10f64.powi(LOOK_AHEAD as i32) - error))
            };
            let most = self.places.min(-log10 as usize);
            let places = (0..=most).rfind(agrees).unwrap_or(0);
            all.push([terms.into(), places as f64]);
            if places == self.places {
                break;
            }
        }
        let step = all.len().div_ceil(POINTS);
        all.into_iter().rev().step_by(step).rev().collect()
    }

    /// Holds partial sums against the whole sum.
    fn by_sums(&self, truth: &Numeral, watcher: &dyn Watcher) -> Option<Vec<[f64; 2]>> {
        let Kind::Sum { from, to, .. } = &self.tree.kind else {
            return None;
        };
        let limit = |end| cut(end, 0, watcher)?.to_string().parse::<i64>().ok();
        let from = limit(from)?;
        let terms = limit(to)?.checked_sub(from)?.checked_add(1)?;
        let samples = (terms > 0).then_some(terms.min(SUMS))?;
        let point = |sample: i64| {
            let (mut partial, taken) = (self.tree.clone(), sample * terms / samples);
            if let Kind::Sum { to, .. } = &mut partial.kind {
                **to = expr::parse(&(from + taken - 1).to_string()).ok()?;
            }
            let places = match cut(&partial, self.places, watcher)?.first_slip(truth) {
                Some(Slip::At(Position::Place(place))) => place - 1,
                _ => 0,
            };
            Some([taken as f64, places as f64])
        };
        (1..=samples).map(point).collect()
    }
}

fn cut(tree: &Expr, places: usize, watcher: &dyn Watcher) -> Option<Numeral> {
    let answer = direct::answer(tree, &Style::places(places as u64), watcher);
    Numeral::parse(&answer.ok()?.text)
}

/// After n terms, the sign and log₁₀ of what e lacks: 1/n! × (1 + 1/(n+1) + …).
fn e_errors() -> impl Iterator<Item = (f64, f64)> {
    (1u32..).map(f64::from).scan(0.0, |log_factorial, n| {
        *log_factorial += n.log10();
        let tail = (1..20).rfold(1.0, |tail, k| 1.0 + tail / (n + f64::from(k)));
        Some((1.0, tail.log10() - *log_factorial))
    })
}

/// The same for 16 atan(1/5) − 4 atan(1/239), after n terms of each.
fn machin_errors() -> impl Iterator<Item = (f64, f64)> {
    (1u32..).map(|n| {
        let power = f64::from(2 * n + 1);
        let term = |k: u32| 1.0 / (power + f64::from(2 * k));
        let tail = |x: f64| (0..14).rfold(0.0, |tail, k| term(k) - tail / (x * x));
        let size = 16.0 * tail(5.0) - 4.0 * tail(239.0) * (5.0f64 / 239.0).powf(power);
        let sign = if n % 2 == 0 { 1.0 } else { -1.0 };
        (sign, size.log10() - power * 5f64.log10())
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn points(text: &str) -> Vec<[f64; 2]> {
        Series::of(expr::parse(text).unwrap(), 60)
            .unwrap()
            .convergence(&())
            .unwrap()
            .points
    }

    #[test]
    fn the_errors_give_the_places_that_adding_up_gives() {
        let machin = "sum(k=0..59, (-1)^k * (16/5^(2*k+1) - 4/239^(2*k+1)) / (2*k+1))";
        for (constant, sum) in [("e", "sum(k=0..59, 1/k!)"), ("pi", machin)] {
            let (reckoned, added) = (points(constant), points(sum));
            assert_eq!(reckoned, added[..reckoned.len()], "{constant}");
            assert_eq!(reckoned.last().unwrap()[1], 60.0);
        }
    }
}
