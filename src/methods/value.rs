//! A value on the grid: an integer, a decimal with a bound on its error, or either over a denominator.
//!
//! Fractions go by the rules of school: a/b + c/d = (ad + cb)/bd. Nothing is cut and nothing is
//! reduced, so a fraction of exact numbers is exact.

use super::fixed::Fixed;
use super::layout::{Bound, Grid, Number};
use super::plan::lasting_name;
use crate::expr::Expr;
use crate::sheet::Trouble;
use crate::words::{Message, message};

/// `top` ÷ `bottom`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Value {
    pub(crate) top: Fixed,
    /// An exact whole number from 1 up.
    pub(crate) bottom: Option<Number>,
    /// A bound on the quotient, which may be far below that on `top`.
    pub(crate) most: Bound,
}

impl From<Fixed> for Value {
    fn from(top: Fixed) -> Self {
        Self::new(top, None)
    }
}

impl From<Number> for Value {
    fn from(number: Number) -> Self {
        Fixed::exact(number, 0).into()
    }
}

impl Value {
    pub(crate) fn new(top: Fixed, bottom: Option<Number>) -> Self {
        let most = top.magnitude();
        Self { top, bottom, most }
    }

    pub(super) fn at_most(self, most: Bound) -> Self {
        let most = most.min(self.most);
        Self { most, ..self }
    }

    /// Whether it is exact for every input.
    pub(super) fn is_exact(self) -> bool {
        self.top.is_exact()
    }

    pub(super) fn with(self, top: Fixed) -> Self {
        Self { top, ..self }
    }

    pub(super) fn negated(self, grid: &mut Grid) -> Self {
        self.with(self.top.negated(grid))
    }

    pub(super) fn plus(self, grid: &mut Grid, other: Self, label: Message) -> Self {
        let first = times_whole(grid, self.top, other.bottom, message!(label_first_expanded));
        let second = times_whole(
            grid,
            other.top,
            self.bottom,
            message!(label_second_expanded),
        );
        let top = first.plus(grid, second, label);
        let bottom = product(grid, self.bottom, other.bottom);
        Self::new(top, bottom).at_most(self.most + other.most)
    }

    pub(super) fn minus(self, grid: &mut Grid, other: Self) -> Self {
        let opposite = other.negated(grid);
        self.plus(grid, opposite, message!(row_difference))
    }

    pub(super) fn times(self, grid: &mut Grid, other: Self) -> Self {
        let top = self.top.times(grid, other.top, message!(row_product));
        let bottom = product(grid, self.bottom, other.bottom);
        Self::new(top, bottom).at_most(self.most * other.most)
    }

    /// Divided by an exact `divisor`, which is the value of `part`.
    pub(super) fn over(self, grid: &mut Grid, divisor: Self, part: &Expr) -> Self {
        let (number, places) = (divisor.top.number, divisor.top.places);
        grid.require(
            number.nonzero(),
            Trouble::DivisionByZero,
            message!(need_nonzero, name = lasting_name(part, grid.request)),
        );
        let top = times_whole(grid, self.top, divisor.bottom, message!(label_numerator))
            .times_ten_to(places);
        let sign = grid.sign_of_product(top.number, number);
        let bottom = product(grid, self.bottom, Some(number.abs()));
        Self::new(top.signed(sign), bottom).at_most(self.most / divisor.least())
    }

    /// A bound below an exact value that is not 0.
    pub(super) fn least(self) -> Bound {
        let digits = self.bottom.map_or(0, |bottom| bottom.size.decimals());
        Bound::unit(self.top.places + digits as i64)
    }

    /// About the most digits in either of its [`Self::whole_numbers`].
    pub(super) fn digits(self) -> f64 {
        let bottom = self.bottom.map_or(0.0, |bottom| bottom.size.log10());
        let places = self.top.places as f64;
        (self.top.number.size.log10() - places.min(0.0)).max(bottom + places)
    }

    /// An exact value as a whole number over another, unless that is 1.
    pub(super) fn whole_numbers(self, grid: &mut Grid) -> (Number, Option<Number>) {
        let places = self.top.places;
        if places <= 0 {
            return (self.top.whole_part(grid), self.bottom);
        }
        let bottom = self
            .bottom
            .unwrap_or_else(|| grid.constant(1, message!(row_one)));
        (self.top.number, Some(grid.shift(bottom, places)))
    }

    /// Divided out to the working places, or to those that its error leaves.
    pub(super) fn fixed(self, grid: &mut Grid) -> Fixed {
        let places = match self.is_exact() {
            true => grid.whole_cells(grid.precision.places + self.most.places().max(0)),
            false => grid.useful_places(self.top.error),
        };
        self.divided(grid, places).0
    }

    /// Divided out to so many places, with the remainder. Without a denominator it stays as it is.
    pub(super) fn divided(self, grid: &mut Grid, places: i64) -> (Fixed, Option<Number>) {
        let Some(bottom) = self.bottom else {
            return (self.top, None);
        };
        let bounds = [Bound::ONE, self.most];
        let (quotient, remainder) = self
            .top
            .divide(grid, Fixed::exact(bottom, 0), bounds, places);
        (quotient, Some(remainder))
    }
}

pub(super) fn times_whole(
    grid: &mut Grid,
    x: Fixed,
    factor: Option<Number>,
    label: Message,
) -> Fixed {
    factor.map_or(x, |factor| x.times(grid, Fixed::exact(factor, 0), label))
}

fn product(grid: &mut Grid, a: Option<Number>, b: Option<Number>) -> Option<Number> {
    match (a, b) {
        (Some(a), Some(b)) => Some(grid.multiply(a, b, message!(label_denominator))),
        _ => a.or(b),
    }
}
