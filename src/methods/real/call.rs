//! Calls of functions: the range of each argument, and the conditions of each domain.

use super::fraction::times_whole;
use super::operand::{Room, Use, apart_from_zero, not_negative, operands};
use super::{Real, bernoulli, estimate, name, power, whole};
use crate::expr::{Expr, Function, Kind, Operator};
use crate::methods::fixed::{Bound, Fixed};
use crate::methods::functions::{self, Ceiling};
use crate::methods::layout::{Detail, Grid, Trouble};
use crate::methods::{PlanError, integer};

/// The argument of an exponential that is the whole expression may be retyped up to this.
const USUAL_EXPONENT: u64 = 100;
/// Within a larger expression the room is less, since every power of ten costs a working place.
const INNER_EXPONENT: u64 = 20;
/// Below this power of ten, a result is not expected to be retyped into a large one.
const TINY: i64 = -450;
const FARTHEST_POWER: i64 = 100_000_000;

pub(super) fn lay(
    grid: &mut Grid,
    expr: &Expr,
    function: Function,
    arguments: &[Expr],
) -> Result<Real, PlanError> {
    use Function::*;
    let argument = &arguments[0];
    let room = match function {
        Factorial | Isqrt | Gcd | Fib | Perm | Comb | Powmod | Digitsum | Parasitic => {
            return Ok(integer::lay(grid, expr)?.into());
        }
        Quotient => return whole::division(grid, expr, argument, &arguments[1]),
        Cbrt | Root => return power::root(grid, expr, argument, arguments.get(1)),
        Exp | Exp10 => return exponential(grid, expr, argument, function == Exp10),
        Bernoulli => return bernoulli::lay(grid, expr, argument),
        May => return Err(PlanError::no_grid(expr)),
        Abs | Trunc => Room::OPERAND,
        Sqrt | Ln | Log10 => Room::NOT_NEGATIVE,
        Asin | Acos => Room::ARGUMENT.up_to(1),
        Sin | Cos | Tan | Atan => Room::ARGUMENT,
    };
    let [x] = operands(grid, expr, [(argument, room)])?;
    match function {
        Abs => Ok(x.with(x.top.abs())),
        Trunc => Ok(whole::cut(grid, x, argument, true).0.into()),
        Sqrt => square_root(grid, x, argument),
        _ => unchecked(grid, |grid| transcendental(grid, function, x, argument)).map(Real::from),
    }
}

/// Lays out a function without casting-out checks, which cut products do not allow.
pub(super) fn unchecked<T>(grid: &mut Grid, lay: impl FnOnce(&mut Grid) -> T) -> T {
    grid.with_detail(Detail::Bare, |grid| lay(grid))
}

fn transcendental(
    grid: &mut Grid,
    function: Function,
    x: Real,
    argument: &Expr,
) -> Result<Fixed, PlanError> {
    use Function::*;
    match function {
        Ln | Log10 => {
            let (x, least) = positive(grid, x, argument)?;
            let logarithm = if function == Ln {
                functions::ln
            } else {
                functions::log10
            };
            logarithm(grid, x, least)
        }
        Asin => arcsine(grid, x, argument),
        Acos => arccosine(grid, x, argument),
        _ => {
            let x = x.fixed(grid);
            match function {
                Sin => functions::sin(grid, x),
                Cos => functions::cos(grid, x),
                Tan => tangent(grid, x, argument),
                _ => functions::atan(grid, x),
            }
        }
    }
}

/// `x`, which is the value of `argument`, and a bound below it.
fn positive(grid: &mut Grid, x: Real, argument: &Expr) -> Result<(Fixed, Bound), PlanError> {
    if matches!(argument.kind, Kind::Number(_)) {
        grid.add_proviso(argument, "and not 0");
    }
    let (x, least) = apart_from_zero(grid, x, argument, Use::Steep)?;
    let above = format!("AND({}>0,{})", x.number.sign(), x.number.nonzero());
    grid.require(
        above,
        Trouble::OutOfRange,
        &format!("{} must be above 0", name(argument)),
    );
    Ok((x.abs(), least))
}

/// √(a/b) = √(ab)/b, so that the root of a fraction is exact wherever it can be.
fn square_root(grid: &mut Grid, x: Real, argument: &Expr) -> Result<Real, PlanError> {
    if x.is_exact() {
        let top = not_negative(grid, x.top, argument);
        let product = times_whole(grid, top, x.bottom, "numerator × denominator");
        return Ok(Real::new(
            functions::square_root(grid, product, Bound::ONE),
            x.bottom,
        ));
    }
    if x.bottom.is_some() {
        let x = whole::exactly(grid, x, argument)?;
        return square_root(grid, x, argument);
    }
    let (x, least) = apart_from_zero(grid, x, argument, Use::Steep)?;
    let x = not_negative(grid, x, argument);
    Ok(functions::square_root(grid, x, least).into())
}

/// exp, or with `of_ten` exp10.
pub(super) fn exponential(
    grid: &mut Grid,
    expr: &Expr,
    argument: &Expr,
    of_ten: bool,
) -> Result<Real, PlanError> {
    let whole = std::ptr::eq(expr, grid.expr);
    let usual = if whole {
        USUAL_EXPONENT
    } else {
        INNER_EXPONENT
    };
    let mut room = Room::ARGUMENT;
    if let Kind::Number(literal) = &argument.kind
        && let Ok(typed) = literal.text.parse::<f64>()
        && typed.abs() < 1e9
    {
        // A float drops digits, so only a whole number is sure not to be larger.
        let most = typed.abs() as u64 + u64::from(literal.exponent < 0);
        room = room.up_to(most.max(usual));
    }
    let [x] = operands(grid, expr, [(argument, room)])?;
    let per_unit = if of_ten {
        1.0
    } else {
        std::f64::consts::LOG10_E
    };
    let ceiling = ceiling(grid, expr, (usual as f64 * per_unit) as i64 + 1)?;
    let function = if of_ten {
        functions::exp10
    } else {
        functions::exp
    };
    unchecked(grid, |grid| {
        let x = x.fixed(grid);
        Ok(function(grid, x, ceiling)?.into())
    })
}

/// How large `expr`, which is a power, may become when its inputs are retyped: at least 10^`room`,
/// or so many times what it is, if it is tiny.
pub(super) fn ceiling<'a>(
    grid: &Grid,
    expr: &'a Expr,
    room: i64,
) -> Result<Ceiling<'a>, PlanError> {
    let exponent = match estimate::exponent(expr, grid.watcher)?.unwrap_or(0) {
        now @ TINY.. => (now.abs() + 2).max(room),
        now if grid.request.style.sig.is_some() => now + room,
        _ => room,
    };
    let exponent = exponent.clamp(-FARTHEST_POWER, FARTHEST_POWER);
    Ok(Ceiling { expr, exponent })
}

fn tangent(grid: &mut Grid, x: Fixed, argument: &Expr) -> Result<Fixed, PlanError> {
    let (sine, cosine) = (functions::sin(grid, x)?, functions::cos(grid, x)?);
    grid.stage("tan x = sin x / cos x", "");
    let divisor = Kind::Call(Function::Cos, vec![argument.clone()]).into();
    let (cosine, least) = apart_from_zero(grid, cosine.into(), &divisor, Use::Divisor)?;
    Ok(sine.over(grid, cosine, least))
}

/// asin x = 2 atan(x/(1 + √(1 − x²))), whose argument is never past ±1.
fn arcsine(grid: &mut Grid, x: Real, argument: &Expr) -> Result<Fixed, PlanError> {
    let square = Expr::binary(Operator::Power, argument.clone(), Expr::integer(2));
    let rest = Expr::binary(Operator::Subtract, Expr::integer(1), square);
    let one = Fixed::integer(grid, 1);
    let length = x.with(x.top.abs());
    let square = length.times(grid, length);
    let square = Real::from(one).minus(grid, square);
    let root = square_root(grid, square, &rest)?.fixed(grid);
    grid.stage("z = x/(1 + √(1 − x²))", "");
    let bottom = one
        .plus(grid, root.rough(), "1 + the root")
        .at_most(grid, Bound::of(2.0));
    let top = x.fixed(grid).at_most(grid, Bound::ONE).known_to(grid, 4);
    let z = top.over(grid, bottom, Bound::ONE);
    let half = functions::atan(grid, z)?;
    Ok(half.times_short(grid, 2).flagged(grid, half.exactness()))
}

/// acos x = π/2 − asin x.
fn arccosine(grid: &mut Grid, x: Real, argument: &Expr) -> Result<Fixed, PlanError> {
    let arcsine = arcsine(grid, x, argument)?;
    let right_angle = functions::half_pi(grid)?;
    grid.stage("acos x = π/2 − asin x", "");
    let angle = right_angle.minus(grid, arcsine, "acos x");
    let one = Fixed::integer(grid, 1);
    let gap = x.minus(grid, one.into()).top;
    Ok(angle.or_exactly(grid, 0, gap.exactly_zero()))
}
