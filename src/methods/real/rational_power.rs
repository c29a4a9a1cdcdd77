//! Tells whether a power with a fraction for its exponent is exact.
//!
//! If (t/q)^(a/b) is rational, it is m/d with d = q^a and m whole. So m is read off the digits, and
//! the power is exact just when m^b × d = d^b × t^a.

use crate::expr::Expr;
use crate::methods::estimate;
use crate::methods::fixed::{Fixed, all};
use crate::methods::integer::power::power as integer_power;
use crate::methods::layout::{Grid, Number};
use crate::methods::plan::Laid;
use crate::methods::value::Value;
use crate::methods::whole::{self, is_kept_exact};
use crate::words::{Message, message};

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
    pub(super) fn typed(grid: &mut Grid, y: Value, a: i64, b: u64) -> Self {
        let negative = a < 0;
        let (a, b) = (
            grid.constant(a.unsigned_abs(), Message::verbatim("a")),
            grid.constant(b, Message::verbatim("b")),
        );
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
            a: grid.constant(1, Message::verbatim("a")),
            b: index,
            holds: Some(all([])),
        }
    }

    /// t^a and d, for an exact `x`.
    fn terms(&self, grid: &mut Grid, x: Value) -> Laid<[Number; 2]> {
        let (top, bottom) = x.with(x.top.abs()).whole_numbers(grid);
        let bottom = bottom.unwrap_or_else(|| grid.constant(1, message!(row_one)));
        let [t, q] = match self.negative {
            // Only with another exponent can the base be 0, and then any denominator will do.
            true => [
                bottom,
                grid.select(&top.nonzero(), top, bottom, message!(label_q)),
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
    (x, base): (Value, &Expr),
    ratio: Option<Ratio>,
) -> Laid<Value> {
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
    grid.open_stage(message!(stage_power_exact));
    let x = whole::exactly(grid, x, base)?;
    let [t, d] = ratio.terms(grid, x)?;
    let scaled = power
        .times(grid, Fixed::exact(d, 0), message!(label_power_times_d))
        .known_to(grid, 2);
    let half = Fixed::exact(grid.constant(5, message!(label_tenths)), 1);
    let m = scaled
        .rough()
        .plus(grid, half, message!(label_m_and_fraction))
        .whole_part(grid);
    // An exact m lies between d and t^a.
    let m = grid.bounded(m, t.size.max(d.size));
    let (left, right) = (
        integer_power(grid, m, ratio.b)?,
        integer_power(grid, d, ratio.b)?,
    );
    grid.open_stage(message!(stage_power_test));
    let (left, right) = (
        grid.multiply(left, d, Message::verbatim("m^b × d")),
        grid.multiply(right, t, Message::verbatim("d^b × t^a")),
    );
    let exact = all([holds, format!("{}=0", grid.compare(left, right))]);

    let most = power.magnitude() + power.error;
    let over_d = |top| Value::new(top, Some(d)).at_most(most);
    let (m, label) = (Fixed::exact(m, 0), message!(label_exact_power));
    let ending = kept
        .then(|| estimate::ending(expr, grid.watcher))
        .transpose()?;
    if ending == Some(None) {
        return Ok(over_d(Fixed::select(grid, &exact, m, scaled, label)));
    }
    let (quotient, _) = over_d(m).divided(grid, power.places);
    Ok(Fixed::select(grid, &exact, quotient, power, label).into())
}
