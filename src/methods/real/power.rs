//! Powers and roots. A whole exponent is worked by square-and-multiply, any other as
//! x^y = exp(y ln x).

use super::call::{ceiling, exponential, unchecked};
use super::operand::{Room, Use, apart_from_zero, not_negative, operands};
use super::rational_power::{Ratio, recognised};
use super::{Real, estimate, is_kept_exact, name, whole};
use crate::direct;
use crate::expr::{Constant, Expr, Kind};
use crate::methods::fixed::{Bound, Fixed, is_zero};
use crate::methods::integer::power::power as integer_power;
use crate::methods::layout::{Grid, Number, Size, Trouble};
use crate::methods::{PlanError, functions};

/// An exact power with more digits is only worked out where the answer depends on it.
const LONGEST_POWER: f64 = 2000.0;
/// The largest exponent to which a number with an error is raised by squaring.
const MOST_SQUARED: u64 = 64;
/// The digits before the point that a power by way of its logarithm has room for, at least.
const POWER_ROOM: i64 = 16;
/// The index of a root may be retyped up to this.
const USUAL_INDEX: u64 = 9;

pub(super) fn power(
    grid: &mut Grid,
    expr: &Expr,
    base: &Expr,
    exponent: &Expr,
) -> Result<Real, PlanError> {
    if base.kind == Kind::Constant(Constant::E) {
        return exponential(grid, expr, exponent, false);
    }
    let now = estimate::ratio(exponent, grid.watcher)?;
    let rooms = match now {
        Some((count, 1)) => {
            let most = count.unsigned_abs();
            let counts = Room {
                negative: count < 0,
                ..Room::TYPED.up_to(most)
            };
            [if most > 4 { Room::TYPED } else { Room::OPERAND }, counts]
        }
        _ => [Room::NOT_NEGATIVE, Room::OPERAND],
    };
    let [mut x, y] = operands(grid, expr, [(base, rooms[0]), (exponent, rooms[1])])?;
    let Some((count, 1)) = now else {
        return real_power(grid, expr, (x, base), (y, exponent), now);
    };
    let (most, kept) = (count.unsigned_abs(), is_kept_exact(grid, base)?);
    if kept && (x.bottom.is_some() || count < 0 || most > MOST_SQUARED) {
        x = whole::exactly(grid, x, base)?;
    }
    let exact = x.is_exact() && (kept || x.digits() * most as f64 <= LONGEST_POWER);
    if !exact && most > MOST_SQUARED {
        return real_power(grid, expr, (x, base), (y, exponent), now);
    }
    let n = count_up_to(grid, y, exponent, most)?;
    match exact {
        true => exact_power(grid, x, base, n),
        false => by_squaring(grid, x, base, n, count < 0).map(Real::from),
    }
}

/// `value`, which is that of `expr`, as a whole number of about `most` at most.
fn count_up_to(grid: &mut Grid, value: Real, expr: &Expr, most: u64) -> Result<Number, PlanError> {
    let (n, size) = (whole::integer(grid, value, expr)?, Size::up_to(most));
    let range = format!("from -{most} to {most}");
    if n.size > size {
        grid.add_proviso(expr, &format!("as long as {} stays {range}", name(expr)));
    }
    Ok(grid.narrow(n, size, &format!("{} must stay {range}", name(expr))))
}

fn exact_power(grid: &mut Grid, x: Real, base: &Expr, n: Number) -> Result<Real, PlanError> {
    let (top, bottom) = x.whole_numbers(grid);
    let top = integer_power(grid, top, n)?;
    let bottom = bottom
        .map(|bottom| integer_power(grid, bottom, n))
        .transpose()?;
    if n.sign.is_none() {
        return Ok(Real::new(Fixed::exact(top, 0), bottom));
    }
    grid.stage(
        "A negative exponent turns the fraction over",
        "指数が負なら分子と分母を入れ替える",
    );
    let bottom = bottom.unwrap_or_else(|| grid.constant(1, "one"));
    let above = grid.select(&n.negative(), bottom, top.abs(), "negative?; numerator");
    let below = grid.select(&n.negative(), top.abs(), bottom, "negative?; denominator");
    Ok(Real::from(above.signed(top.sign)).over(grid, below.into(), &name(base)))
}

fn by_squaring(
    grid: &mut Grid,
    x: Real,
    base: &Expr,
    n: Number,
    negative: bool,
) -> Result<Fixed, PlanError> {
    let one = Fixed::integer(grid, 1);
    let now = estimate::exponent(base, grid.watcher)?.unwrap_or(0);
    let (x, reach) = if negative {
        let detail = format!("the exponent of {} must not be above 0", name(base));
        grid.add_proviso(grid.expr, "as long as each exponent keeps its sign");
        let below = format!("OR({}<0,{})", n.sign(), is_zero(n));
        grid.require(below, Trouble::OutOfRange, &detail);
        (super::divide(grid, one.into(), x, base)?, 1 - now)
    } else {
        if n.sign.is_some() {
            let detail = format!("the exponent of {} must not be negative", name(base));
            grid.require(
                format!("NOT({})", n.negative()),
                Trouble::OutOfRange,
                &detail,
            );
        }
        (x, now + 2)
    };
    let (x, most) = (x.fixed(grid), Bound::ten_to(reach.max(1)));
    let power = format!("{}{}", if negative { "1 / " } else { "" }, name(base));
    let limit = format!("below 1e{}", reach.max(1));
    if x.magnitude() > most {
        grid.add_proviso(base, &format!("as long as {power} stays {limit}"));
    }
    let x = x
        .known_to(grid, 2)
        .narrow(grid, most, &format!("{power} must stay {limit}"));
    let mut result: Option<Fixed> = None;
    for bit in grid.bits(n) {
        let factor = Fixed::select(grid, &format!("{bit}=1"), x, one, "digit; base or 1");
        let square = result.map(|result| result.times(grid, result, "square"));
        result = Some(square.map_or(factor, |square| square.times(grid, factor, "product")));
    }
    Ok(result.unwrap_or(one))
}

/// `now` is the exponent as it is typed, if that is a short fraction.
fn real_power(
    grid: &mut Grid,
    expr: &Expr,
    (x, base): (Real, &Expr),
    (y, exponent): (Real, &Expr),
    now: Option<(i64, u64)>,
) -> Result<Real, PlanError> {
    let ratio = now.map(|(times, index)| Ratio::typed(grid, y, times, index));
    let unchanged = ratio.as_ref().and_then(|ratio| ratio.holds.clone());
    // A negative base has a power only for some exponents, as the one typed shows itself to be.
    let below_zero = direct::estimate(base, grid.watcher)?.negative;
    let odd = now.is_some_and(|(times, _)| times % 2 != 0);
    let (y, sign) = (
        y.fixed(grid),
        x.top.number.sign.filter(|_| below_zero && odd),
    );
    let (length, zero, least) = magnitude(grid, x, base, !below_zero)?;
    if below_zero {
        let unchanged = unchanged.ok_or_else(|| PlanError::no_grid(expr))?;
        grid.add_proviso(exponent, "but unchanged while the base is negative");
        let defined = format!("OR({unchanged},NOT({}))", x.top.number.negative());
        let detail = format!("a negative base needs the exponent {}", name(exponent));
        grid.require(defined, Trouble::OutOfRange, &detail);
    }
    if let Some(zero) = &zero {
        // Digits well above the error prove that y is not 0.
        let clear = y.rough().cut(grid, y.error.places() - 1).number;
        let defined = format!(
            "OR(NOT({zero}),AND({}>0,{}))",
            y.number.sign(),
            clear.nonzero()
        );
        grid.require(defined, Trouble::OutOfRange, "0 needs an exponent above 0");
    }
    let power = unchecked(grid, |grid| {
        let logarithm = functions::ln(grid, length, least)?;
        let product = logarithm.times(grid, y, "y ln x");
        exponentiate(grid, expr, product, zero)
    })?;
    let power = recognised(grid, expr, power, (x, base), ratio)?;
    Ok(power.with(power.top.signed(sign)))
}

/// `root(x, n)`, or without `index` the cube root.
pub(super) fn root(
    grid: &mut Grid,
    expr: &Expr,
    base: &Expr,
    index: Option<&Expr>,
) -> Result<Real, PlanError> {
    let three = Expr::integer(3);
    let index = index.unwrap_or(&three);
    let Some((now, 1)) = estimate::ratio(index, grid.watcher)? else {
        return Err(PlanError::no_grid(expr));
    };
    let most = (now as u64).max(USUAL_INDEX);
    let indices = Room {
        negative: false,
        ..Room::TYPED.up_to(most)
    };
    let [x, n] = operands(grid, expr, [(base, Room::ARGUMENT), (index, indices)])?;
    let n = count_up_to(grid, n, index, most)?;
    grid.add_proviso(
        index,
        "but not 0, and odd for the root of a negative number",
    );
    let above = format!("AND({}>0,{})", n.sign(), n.nonzero());
    grid.require(
        above,
        Trouble::OutOfRange,
        "the index of a root must be above 0",
    );
    let (length, zero, least) = magnitude(grid, x, base, false)?;
    let defined = format!("OR(MOD({},2)=1,NOT({}))", n.last(), x.top.number.negative());
    grid.require(
        defined,
        Trouble::OutOfRange,
        "a negative number has no even root",
    );
    let power = unchecked(grid, |grid| {
        let logarithm = functions::ln(grid, length, least)?;
        let share = logarithm.over(grid, Fixed::exact(n.abs(), 0), Bound::ONE);
        exponentiate(grid, expr, share, zero)
    })?;
    let ratio = Ratio::root(grid, n.abs());
    let root = recognised(grid, expr, power, (x, base), Some(ratio))?;
    Ok(root.with(root.top.signed(x.top.number.sign)))
}

/// |`x`| with 1 in place of 0, the condition that it was 0, and a bound below it.
fn magnitude(
    grid: &mut Grid,
    x: Real,
    base: &Expr,
    never_negative: bool,
) -> Result<(Fixed, Option<String>, Bound), PlanError> {
    let (value, least) = apart_from_zero(grid, x, base, Use::Steep)?;
    if never_negative {
        not_negative(grid, value, base);
    }
    let zero = x.top.exactly_zero();
    Ok((
        value.abs().or_exactly(grid, 1, zero.clone()),
        zero,
        least.min(Bound::ONE),
    ))
}

/// exp(`logarithm`), which is the value of `expr`, or 0 while `zero` holds.
fn exponentiate(
    grid: &mut Grid,
    expr: &Expr,
    logarithm: Fixed,
    zero: Option<String>,
) -> Result<Fixed, PlanError> {
    let ceiling = ceiling(grid, expr, POWER_ROOM)?;
    Ok(functions::exp(grid, logarithm, ceiling)?.or_exactly(grid, 0, zero))
}
