//! Tells whether a power with a fraction for its exponent is exact.
//!
//! If (t/q)^(a/b) is rational, it is m/d with d = q^a and m whole. So m is read off the digits, and
//! the power is exact just when m^b × d = d^b × t^a.

use super::{Real, estimate, is_kept_exact, whole};
use crate::expr::Expr;
use crate::methods::PlanError;
use crate::methods::fixed::{Fixed, all};
use crate::methods::integer::power::power as integer_power;
use crate::methods::layout::{Grid, Number};

/// A test with more digits is only laid where the answer depends on it.
const LONGEST_TEST: f64 = 250.0;

/// An exponent ±a/b.
pub(super) struct Ratio {
    negative: bool,
    a: Number,
    b: Number,
    /// The condition that this is still the exponent.
    pub(super) holds: Option<String>,
}

impl Ratio {
    /// The exponent `y`, which is `a`/`b` until it is retyped.
    pub(super) fn typed(grid: &mut Grid, y: Real, a: i64, b: u64) -> Self {
        let negative = a < 0;
        let (a, b) = (grid.constant(a.unsigned_abs(), "a"), grid.constant(b, "b"));
        let signed = if negative { grid.negate(a) } else { a };
        let gap = y.times(grid, b.into()).minus(grid, signed.into());
        let holds = gap.top.exactly_zero();
        Self {
            negative,
            a,
            b,
            holds,
        }
    }

    pub(super) fn root(grid: &mut Grid, index: Number) -> Self {
        Self {
            negative: false,
            a: grid.constant(1, "a"),
            b: index,
            holds: Some(all([])),
        }
    }

    /// t^a and d, for an exact `x`.
    fn terms(&self, grid: &mut Grid, x: Real) -> Result<[Number; 2], PlanError> {
        let (top, bottom) = x.with(x.top.abs()).whole_numbers(grid);
        let bottom = bottom.unwrap_or_else(|| grid.constant(1, "one"));
        let [t, q] = match self.negative {
            // Only with another exponent can the base be 0, and then any denominator will do.
            true => [
                bottom,
                grid.select(&top.nonzero(), top, bottom, "not 0?; q"),
            ],
            false => [top, bottom],
        };
        if self.a.size.most() == 1 {
            return Ok([t, q]);
        }
        Ok([
            integer_power(grid, t, self.a)?,
            integer_power(grid, q, self.a)?,
        ])
    }
}

/// `power`, which is |`x`| to the power `ratio` and the value of `expr`, made exact where it can be.
pub(super) fn recognised(
    grid: &mut Grid,
    expr: &Expr,
    power: Fixed,
    (x, base): (Real, &Expr),
    ratio: Option<Ratio>,
) -> Result<Real, PlanError> {
    let Some((holds, ratio)) = ratio.and_then(|ratio| Some((ratio.holds.clone()?, ratio))) else {
        return Ok(power.into());
    };
    let length = x.digits() * ratio.a.size.most() as f64 * ratio.b.size.most() as f64;
    let kept = is_kept_exact(grid, expr)?;
    // The powers of 0 and 1 are known to be exact without a test.
    let trivial = matches!(estimate::ratio(base, grid.watcher)?, Some((-1..=1, 1)));
    if !(kept && !trivial || x.is_exact() && length <= LONGEST_TEST) {
        return Ok(power.into());
    }
    grid.stage("Is the power exact?", "累乗は割り切れるか");
    let x = whole::exactly(grid, x, base)?;
    let [t, d] = ratio.terms(grid, x)?;
    let scaled = power
        .times(grid, Fixed::exact(d, 0), "power × d")
        .known_to(grid, 2);
    let half = Fixed::exact(grid.constant(5, "tenths"), 1);
    let m = scaled
        .rough()
        .plus(grid, half, "m, and a fraction")
        .whole_part(grid);
    // An exact m lies between d and t^a.
    let m = grid.bounded(m, t.size.max(d.size));
    let (left, right) = (
        integer_power(grid, m, ratio.b)?,
        integer_power(grid, d, ratio.b)?,
    );
    grid.stage("Is m^b × d = d^b × t^a?", "m^b × d = d^b × t^a か");
    let (left, right) = (
        grid.multiply(left, d, "left"),
        grid.multiply(right, t, "right"),
    );
    let exact = all([holds, format!("{}=0", grid.compare(left, right))]);

    let most = power.magnitude() + power.error;
    let over_d = |top| Real::new(top, Some(d)).at_most(most);
    let (m, label) = (Fixed::exact(m, 0), "exact?; power");
    let ending = kept
        .then(|| estimate::ending(expr, grid.watcher))
        .transpose()?;
    if ending == Some(None) {
        return Ok(over_d(Fixed::select(grid, &exact, m, scaled, label)));
    }
    let (quotient, _) = over_d(m).divided(grid, power.places);
    Ok(Fixed::select(grid, &exact, quotient, power, label).into())
}
