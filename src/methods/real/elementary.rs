//! The elementary functions: the range of each argument, and the conditions of each domain.

use super::domain::{Use, apart_from_zero, not_negative};
use crate::expr::{Expr, Function, Kind, Operator};
use crate::methods::fixed::Fixed;
use crate::methods::functions::{self, Ceiling};
use crate::methods::layout::{Bound, Detail, Grid};
use crate::methods::need::Need;
use crate::methods::operand::Operation;
use crate::methods::plan::{Laid, lasting_name};
use crate::methods::value::{Value, times_whole};
use crate::methods::{estimate, whole};
use crate::sheet::Trouble;
use crate::words::{Message, message};

/// The argument of an exponential that is the whole expression may be retyped up to this.
const USUAL_EXPONENT: u64 = 100;
/// Within a larger expression the room is less, since every power of ten costs a working place.
const INNER_EXPONENT: u64 = 20;
/// Below this power of ten, a result is not expected to be retyped into a large one.
const TINY: i64 = -450;
const FARTHEST_POWER: i64 = 100_000_000;

pub(crate) fn sqrt(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let [x] = operation.values(grid, [Need::NOT_NEGATIVE])?;
    square_root(grid, x, operation.operands[0])
}

pub(crate) fn sin(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    of_any(grid, operation, functions::sin)
}

pub(crate) fn cos(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    of_any(grid, operation, functions::cos)
}

pub(crate) fn atan(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    of_any(grid, operation, functions::atan)
}

pub(crate) fn ln(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    logarithm(grid, operation, functions::ln)
}

pub(crate) fn log10(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    logarithm(grid, operation, functions::log10)
}

/// One of the functions that take any number.
fn of_any(
    grid: &mut Grid,
    operation: Operation,
    function: fn(&mut Grid, Fixed) -> Laid<Fixed>,
) -> Laid<Value> {
    apply(grid, operation, Need::ARGUMENT, |grid, x, _| {
        let x = x.fixed(grid);
        function(grid, x)
    })
}

pub(crate) fn tan(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    apply(grid, operation, Need::ARGUMENT, tangent)
}

pub(crate) fn asin(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    apply(grid, operation, Need::ARGUMENT.up_to(1), arcsine)
}

pub(crate) fn acos(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    apply(grid, operation, Need::ARGUMENT.up_to(1), arccosine)
}

/// `function` takes the argument and a bound below it.
fn logarithm(
    grid: &mut Grid,
    operation: Operation,
    function: fn(&mut Grid, Fixed, Bound) -> Laid<Fixed>,
) -> Laid<Value> {
    apply(grid, operation, Need::NOT_NEGATIVE, |grid, x, argument| {
        if argument.literal().is_some() {
            grid.add_proviso(argument, message!(need_and_not_zero));
        }
        let (x, least) = apart_from_zero(grid, x, argument, Use::Steep)?;
        let above = format!("AND({}>0,{})", x.number.sign(), x.number.nonzero());
        let detail = message!(need_positive, name = lasting_name(argument, grid.request));
        grid.require(above, Trouble::OutOfRange, detail);
        function(grid, x.abs(), least)
    })
}

/// Lays out a function without casting-out checks, which cut products do not allow.
fn apply(
    grid: &mut Grid,
    operation: Operation,
    need: Need,
    function: impl FnOnce(&mut Grid, Value, &Expr) -> Laid<Fixed>,
) -> Laid<Value> {
    let [x] = operation.values(grid, [need])?;
    let value = grid.with_detail(Detail::Bare, |grid| {
        function(grid, x, operation.operands[0])
    });
    value.map(Value::from)
}

/// √(a/b) = √(ab)/b, so that the root of a fraction is exact wherever it can be.
fn square_root(grid: &mut Grid, x: Value, argument: &Expr) -> Laid<Value> {
    if x.is_exact() {
        let top = not_negative(grid, x.top, argument);
        let product = times_whole(grid, top, x.bottom, message!(label_both_terms));
        return Ok(Value::new(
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

pub(crate) fn exp(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    exponential(grid, operation, std::f64::consts::LOG10_E, functions::exp)
}

pub(crate) fn exp10(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    exponential(grid, operation, 1.0, functions::exp10)
}

/// The result gains `per_unit` digits for each unit of the argument.
fn exponential(
    grid: &mut Grid,
    operation: Operation,
    per_unit: f64,
    function: fn(&mut Grid, Fixed, Ceiling) -> Laid<Fixed>,
) -> Laid<Value> {
    let usual = match std::ptr::eq(operation.expr, grid.expr.resolved()) {
        true => USUAL_EXPONENT,
        false => INNER_EXPONENT,
    };
    let mut need = Need::ARGUMENT;
    if let Some(literal) = operation.operands[0].literal()
        && let Ok(typed) = literal.text.parse::<f64>()
        && typed.abs() < 1e9
    {
        // A float drops digits, so only a whole number is sure not to be larger.
        let most = typed.abs() as u64 + u64::from(literal.exponent < 0);
        need = need.up_to(most.max(usual));
    }
    apply(grid, operation, need, |grid, x, _| {
        let ceiling = ceiling(grid, operation.expr, (usual as f64 * per_unit) as i64 + 1)?;
        let x = x.fixed(grid);
        function(grid, x, ceiling)
    })
}

/// How large `expr`, which is a power, may become when its inputs are retyped: at least 10^`room`,
/// or so many times what it is, if it is tiny.
pub(super) fn ceiling<'a>(grid: &Grid, expr: &'a Expr, room: i64) -> Laid<Ceiling<'a>> {
    let exponent = match estimate::exponent(expr, grid.watcher)?.unwrap_or(0) {
        now @ TINY.. => (now.abs() + 2).max(room),
        now if grid.request.style.sig.is_some() => now + room,
        _ => room,
    };
    let exponent = exponent.clamp(-FARTHEST_POWER, FARTHEST_POWER);
    Ok(Ceiling { expr, exponent })
}

fn tangent(grid: &mut Grid, x: Value, argument: &Expr) -> Laid<Fixed> {
    let x = x.fixed(grid);
    let (sine, cosine) = (functions::sin(grid, x)?, functions::cos(grid, x)?);
    grid.open_stage(Message::verbatim("tan x = sin x / cos x"));
    let divisor = Kind::Call(Function::Cos, vec![argument.clone()]).into();
    let (cosine, least) = apart_from_zero(grid, cosine.into(), &divisor, Use::Divisor)?;
    Ok(sine.over(grid, cosine, least))
}

/// asin x = 2 atan(x/(1 + √(1 − x²))), whose argument is never past ±1.
fn arcsine(grid: &mut Grid, x: Value, argument: &Expr) -> Laid<Fixed> {
    let square = Expr::binary(Operator::Power, argument.clone(), Expr::integer(2));
    let rest = Expr::binary(Operator::Subtract, Expr::integer(1), square);
    let one = Fixed::integer(grid, 1);
    let length = x.with(x.top.abs());
    let square = length.times(grid, length);
    let square = Value::from(one).minus(grid, square);
    let root = square_root(grid, square, &rest)?.fixed(grid);
    grid.open_stage(Message::verbatim("z = x/(1 + √(1 − x²))"));
    let bottom = one
        .plus(grid, root.rough(), Message::verbatim("1 + √(1 − x²)"))
        .at_most(grid, Bound::of(2.0));
    let top = x.fixed(grid).at_most(grid, Bound::ONE).known_to(grid, 4);
    let z = top.over(grid, bottom, Bound::ONE);
    let half = functions::atan(grid, z)?;
    Ok(half.times_short(grid, 2).flagged(grid, half.exactness()))
}

/// acos x = π/2 − asin x.
fn arccosine(grid: &mut Grid, x: Value, argument: &Expr) -> Laid<Fixed> {
    let arcsine = arcsine(grid, x, argument)?;
    let right_angle = functions::half_pi(grid)?;
    grid.open_stage(Message::verbatim("acos x = π/2 − asin x"));
    let angle = right_angle.minus(grid, arcsine, Message::verbatim("acos x"));
    let one = Fixed::integer(grid, 1);
    let gap = x.minus(grid, one.into()).top;
    Ok(angle.or_exactly(grid, 0, gap.exactly_zero()))
}
