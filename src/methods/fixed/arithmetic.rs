//! The four operations, with the error of each.
//!
//! With a and b as computed, and errors α and β, a sum is within α + β and a product within
//! |a|β + |b|α + αβ. If |b| ≥ L and β ≤ L/10, a quotient is within (α + |a/b|β)/0.9L. Each cut adds
//! one unit of the last place that is kept.

use super::{Fixed, all, any, is_zero, size};
use crate::methods::layout::{Bound, Grid, Number, Short};
use crate::words::{Message, message};

impl Fixed {
    pub(crate) fn plus(self, grid: &mut Grid, other: Self, label: Message) -> Self {
        let useful = grid.useful_places(self.error + other.error);
        let places = self.places.max(other.places).min(useful);
        let (a, b) = (self.at(grid, places), other.at(grid, places));
        let sum = grid.add(a.number, b.number, label);
        Self::within(sum, places, a.error + b.error).flagged(grid, both_exact(a, b))
    }

    pub(crate) fn minus(self, grid: &mut Grid, other: Self, label: Message) -> Self {
        let opposite = other.negated(grid);
        self.plus(grid, opposite, label)
    }

    pub(crate) fn times(self, grid: &mut Grid, other: Self, label: Message) -> Self {
        let error = product_error(self, other);
        let places = grid.useful_places(error);
        let both = both_exact(self, other);
        let short = |factor: Self| factor.number.size.most() <= grid.radix.short_limit();
        let product = if both.is_some() || short(self) || short(other) {
            let product = grid.multiply(self.number, other.number, label);
            Self::within(product, self.places + other.places, error)
        } else {
            self.cut_product(grid, other, places, label)
        };
        let exact = any([both, zero_beside(self, other), zero_beside(other, self)]);
        product.flagged(grid, exact).cut(grid, places)
    }

    /// The quotient, to the places that its error leaves. `least` is a bound below |`divisor`|.
    pub(crate) fn over(self, grid: &mut Grid, divisor: Self, least: Bound) -> Self {
        let divisor = divisor.known_to(grid, least.places() + 2);
        let most = self.magnitude() / least;
        let error = quotient_error(self, divisor, least, most);
        let places = match error.is_zero() {
            true => grid.whole_cells(grid.precision.places + most.places().max(0)),
            false => grid.useful_places(error),
        };
        self.divide(grid, divisor, [least, most], places).0
    }

    /// The quotient to so many places, and the remainder. `least` is a bound below |`divisor`|, and
    /// `most` one above the quotient.
    pub(crate) fn divide(
        self,
        grid: &mut Grid,
        divisor: Self,
        [least, most]: [Bound; 2],
        places: i64,
    ) -> (Self, Number) {
        // Cutting the dividend first changes no digit of the quotient.
        let error = quotient_error(self, divisor, least, most) + Bound::unit(places);
        let dividend = self.at(grid, places + divisor.places);
        let by = grid.nonzero_divisor(divisor.number);
        let (quotient, remainder) = grid.divide_by(dividend.number, by, size(most, places));
        let sign = grid.sign_of_product(self.number, divisor.number);
        let exact = both_exact(dividend, divisor).map(|both| all([both, is_zero(remainder)]));
        let quotient = Self::within(quotient.signed(sign), places, error);
        let exact = any([exact, zero_beside(self, divisor)]);
        (quotient.flagged(grid, exact), remainder)
    }

    /// Times a number that fits one cell.
    pub(crate) fn times_short(self, grid: &mut Grid, factor: u64) -> Self {
        let label = message!(row_times, factor);
        let product = grid.scale(self.number, Short::constant(factor), label);
        Self::within(product, self.places, self.error * Bound::of(factor as f64))
    }

    /// Divided by a number that fits one cell and is at least `least`.
    pub(crate) fn over_short(self, grid: &mut Grid, divisor: Short, least: u64) -> Self {
        let (quotient, _) = grid.divide_short(self.number, divisor, message!(row_quotient));
        let least = Bound::of(least as f64);
        let quotient = grid.bounded(quotient, size(self.magnitude() / least, self.places));
        let error = self.error / least + Bound::unit(self.places);
        Self::within(quotient, self.places, error)
    }

    /// Divided by each of `factors`, as many in one pass as is safe.
    pub(crate) fn over_all(self, grid: &mut Grid, factors: impl IntoIterator<Item = u64>) -> Self {
        let mut passes: Vec<u64> = Vec::new();
        for factor in factors.into_iter().filter(|&factor| factor > 1) {
            match passes.last_mut() {
                Some(pass) if pass.saturating_mul(factor) <= grid.radix.short_limit() => {
                    *pass *= factor;
                }
                _ => passes.push(factor),
            }
        }
        let divide = |value: Self, pass| value.over_short(grid, Short::constant(pass), pass);
        passes.into_iter().fold(self, divide)
    }
}

fn both_exact(a: Fixed, b: Fixed) -> Option<String> {
    a.exact_and(b.exactness()?)
}

/// The condition that `a` is 0, which makes an error in `b` harmless.
fn zero_beside(a: Fixed, b: Fixed) -> Option<String> {
    a.exactly_zero().filter(|_| !b.is_exact())
}

pub(super) fn product_error(a: Fixed, b: Fixed) -> Bound {
    a.magnitude() * b.error + b.magnitude() * a.error + a.error * b.error
}

fn quotient_error(a: Fixed, b: Fixed, least: Bound, most: Bound) -> Bound {
    let margin = if b.is_exact() { 1.0 } else { 0.9 };
    (a.error + most * b.error) / (least * Bound::of(margin))
}
