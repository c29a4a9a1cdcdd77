//! Powers and roots. A whole exponent is worked by square-and-multiply, any other as
//! x^y = exp(y ln x).

use super::arithmetic::over;
use super::domain::{Use, apart_from_zero, not_negative};
use super::elementary::{ceiling, exp};
use super::rational_power::{Ratio, recognised};
use crate::direct;
use crate::expr::{Constant, Expr, Kind};
use crate::methods::fixed::{Fixed, is_zero};
use crate::methods::integer::power::power as integer_power;
use crate::methods::layout::{Bound, Detail, Grid, Number, Size};
use crate::methods::need::Need;
use crate::methods::operand::{Operation, keep_within, range};
use crate::methods::plan::{Laid, PlanError, lasting_name, name};
use crate::methods::value::Value;
use crate::methods::whole::{self, is_kept_exact};
use crate::methods::{estimate, functions};
use crate::sheet::Trouble;
use crate::words::{Message, message};

/// An exact power with more digits is only worked out where the answer depends on it.
const LONGEST_POWER: f64 = 2000.0;
/// The largest exponent to which a number with an error is raised by squaring.
const MOST_SQUARED: u64 = 64;
/// The digits before the point that a power by way of its logarithm has room for, at least.
const POWER_ROOM: i64 = 16;
/// The index of a root may be retyped up to this.
const USUAL_INDEX: u64 = 9;

pub(crate) fn power(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let (expr, base, exponent) = (operation.expr, operation.operands[0], operation.operands[1]);
    if base.kind == Kind::Constant(Constant::E) {
        let operands = &[exponent];
        return exp(
            grid,
            Operation {
                operands,
                ..operation
            },
        );
    }
    let now = estimate::ratio(exponent, grid.watcher)?;
    let needs = match now {
        Some((count, 1)) => {
            let most = count.unsigned_abs();
            let base = if most > 4 { Need::TYPED } else { Need::OPERAND };
            [base, Need::TYPED.up_to(most).signed(count < 0)]
        }
        _ => [Need::NOT_NEGATIVE, Need::OPERAND],
    };
    let [mut x, y] = operation.values(grid, needs)?;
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
        false => by_squaring(grid, x, base, n, count < 0).map(Value::from),
    }
}

/// `value`, which is that of `expr`, as a whole number of about `most` at most.
fn count_up_to(grid: &mut Grid, value: Value, expr: &Expr, most: u64) -> Laid<Number> {
    let (n, size) = (whole::integer(grid, value, expr)?, Size::up_to(most));
    if n.size <= size {
        return Ok(n);
    }
    let detail = keep_within(grid, expr, range(-i128::from(most), most));
    Ok(grid.narrow(n, size, detail))
}

fn exact_power(grid: &mut Grid, x: Value, base: &Expr, n: Number) -> Laid<Value> {
    let (top, bottom) = x.whole_numbers(grid);
    let top = integer_power(grid, top, n)?;
    let bottom = bottom
        .map(|bottom| integer_power(grid, bottom, n))
        .transpose()?;
    if n.sign.is_none() {
        return Ok(Value::new(Fixed::exact(top, 0), bottom));
    }
    grid.open_stage(message!(stage_turn_over));
    let bottom = bottom.unwrap_or_else(|| grid.constant(1, message!(row_one)));
    let above = grid.select(
        &n.negative(),
        bottom,
        top.abs(),
        message!(label_turned, row = message!(label_numerator)),
    );
    let below = grid.select(
        &n.negative(),
        top.abs(),
        bottom,
        message!(label_turned, row = message!(label_denominator)),
    );
    Ok(Value::from(above.signed(top.sign)).over(grid, below.into(), base))
}

fn by_squaring(grid: &mut Grid, x: Value, base: &Expr, n: Number, negative: bool) -> Laid<Fixed> {
    let one = Fixed::integer(grid, 1);
    let now = estimate::exponent(base, grid.watcher)?.unwrap_or(0);
    let (x, reach) = if negative {
        let detail = message!(
            need_exponent_not_positive,
            name = lasting_name(base, grid.request)
        );
        grid.add_proviso(grid.expr, message!(need_while_same_sign));
        let below = format!("OR({}<0,{})", n.sign(), is_zero(n));
        grid.require(below, Trouble::OutOfRange, detail);
        (over(grid, one.into(), x, base)?, 1 - now)
    } else {
        if n.sign.is_some() {
            let detail = message!(
                need_exponent_not_negative,
                name = lasting_name(base, grid.request)
            );
            grid.require(
                format!("NOT({})", n.negative()),
                Trouble::OutOfRange,
                detail,
            );
        }
        (x, now + 2)
    };
    let (x, most) = (x.fixed(grid), Bound::ten_to(reach.max(1)));
    let name = &format!(
        "{}{}",
        if negative { "1 / " } else { "" },
        lasting_name(base, grid.request)
    );
    let range = &message!(need_below, exponent = reach.max(1));
    if x.magnitude() > most {
        grid.add_proviso(base, message!(need_while_within, name, range));
    }
    let detail = message!(need_within, name, range);
    let x = x.known_to(grid, 2).narrow(grid, most, detail);
    let mut result: Option<Fixed> = None;
    for bit in grid.bits(n) {
        let factor = Fixed::select(
            grid,
            &format!("{bit}=1"),
            x,
            one,
            message!(label_base_or_one),
        );
        let square = result.map(|result| result.times(grid, result, message!(row_square)));
        result = Some(square.map_or(factor, |square| {
            square.times(grid, factor, message!(row_product))
        }));
    }
    Ok(result.unwrap_or(one))
}

/// `now` is the exponent as it is typed, if that is a short fraction.
fn real_power(
    grid: &mut Grid,
    expr: &Expr,
    (x, base): (Value, &Expr),
    (y, exponent): (Value, &Expr),
    now: Option<(i64, u64)>,
) -> Laid<Value> {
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
        grid.add_proviso(exponent, message!(need_unchanged));
        let defined = format!("OR({unchanged},NOT({}))", x.top.number.negative());
        let detail = message!(need_same_exponent, name = name(exponent));
        grid.require(defined, Trouble::OutOfRange, detail);
    }
    if let Some(zero) = &zero {
        // Digits well above the error prove that y is not 0.
        let clear = y.rough().cut(grid, y.error.places() - 1).number;
        let defined = format!(
            "OR(NOT({zero}),AND({}>0,{}))",
            y.number.sign(),
            clear.nonzero()
        );
        grid.require(
            defined,
            Trouble::OutOfRange,
            message!(need_exponent_of_zero),
        );
    }
    let power = grid.with_detail(Detail::Bare, |grid| {
        let logarithm = functions::ln(grid, length, least)?;
        let product = logarithm.times(grid, y, Message::verbatim("y ln x"));
        exponentiate(grid, expr, product, zero)
    })?;
    let power = recognised(grid, expr, power, (x, base), ratio)?;
    Ok(power.with(power.top.signed(sign)))
}

/// `root(x, n)`, or without `index` the cube root.
pub(crate) fn root(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    let (expr, base, three) = (operation.expr, operation.operands[0], Expr::integer(3));
    let index = operation.operands.get(1).copied().unwrap_or(&three);
    let operands = &[base, index];
    let Some((now, 1)) = estimate::ratio(index, grid.watcher)? else {
        return Err(PlanError::no_grid(expr));
    };
    let most = (now as u64).max(USUAL_INDEX);
    let needs = [Need::ARGUMENT, Need::TYPED.up_to(most).signed(false)];
    let [x, n] = Operation {
        operands,
        ..operation
    }
    .values(grid, needs)?;
    let n = count_up_to(grid, n, index, most)?;
    grid.add_proviso(index, message!(need_index));
    let above = format!("AND({}>0,{})", n.sign(), n.nonzero());
    grid.require(above, Trouble::OutOfRange, message!(need_positive_index));
    let (length, zero, least) = magnitude(grid, x, base, false)?;
    let defined = format!("OR(MOD({},2)=1,NOT({}))", n.last(), x.top.number.negative());
    grid.require(defined, Trouble::OutOfRange, message!(need_odd_index));
    let power = grid.with_detail(Detail::Bare, |grid| {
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
    x: Value,
    base: &Expr,
    never_negative: bool,
) -> Laid<(Fixed, Option<String>, Bound)> {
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
) -> Laid<Fixed> {
    let ceiling = ceiling(grid, expr, POWER_ROOM)?;
    Ok(functions::exp(grid, logarithm, ceiling)?.or_exactly(grid, 0, zero))
}
