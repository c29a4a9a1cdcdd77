//! Lays out an operation's operands, and decides what each input may be retyped as.

use super::{Real, estimate, name};
use crate::expr::{self, Expr, Kind};
use crate::methods::fixed::{Bound, Fixed};
use crate::methods::layout::{Allowed, Grid, MAX_INPUT_DIGITS, Trouble};
use crate::methods::{Limit, PlanError};

/// A value that depends on inputs may come this many powers of ten nearer to 0 than it is now.
const LEEWAY: i64 = 8;

/// What an input has room for, beyond the number that was typed.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) negative: bool,
    pub(super) digits: u64,
    pub(super) places: u64,
    /// Whether an input that was typed as a whole number has those places too.
    pub(super) fractional: bool,
    /// The largest magnitude, in place of a number of digits.
    pub(super) most: Option<u64>,
}

impl Room {
    pub(super) const TYPED: Self = Self {
        negative: true,
        digits: 1,
        places: 0,
        fractional: false,
        most: None,
    };
    /// Four digits make a safe multiplier or divisor at every radix.
    pub(super) const OPERAND: Self = Self {
        digits: 4,
        places: 4,
        ..Self::TYPED
    };
    pub(super) const ARGUMENT: Self = Self {
        digits: 8,
        places: 8,
        fractional: true,
        ..Self::TYPED
    };
    pub(super) const NOT_NEGATIVE: Self = Self {
        negative: false,
        ..Self::ARGUMENT
    };

    pub(super) fn up_to(self, most: u64) -> Self {
        let most = Some(most);
        Self { most, ..self }
    }

    fn allowed(self, literal: &expr::Number, asked: Option<u32>) -> Allowed {
        let typed = (literal.digits.len() as i64 + literal.exponent).max(0) as u64;
        let places = match (-literal.exponent).max(0) as u64 {
            0 if !self.fractional => 0,
            places => places.max(self.places),
        };
        let allowed = Allowed {
            negative: self.negative || literal.negative,
            places,
            ..Allowed::digits(typed.max(self.digits).max(asked.unwrap_or(0).into()))
        };
        let Some(most) = self.most else {
            return allowed;
        };
        let least = if allowed.negative { -(most as i64) } else { 0 };
        let wording = format!("a number from {least} to {most}, with up to {places} places");
        Allowed {
            digits: most.to_string().len() as u64,
            most: Some(format!("{most}{}", "0".repeat(places as usize))),
            wording: (places > 0).then_some(wording),
            ..allowed
        }
    }
}

/// Lays out the compound operands in stages of their own, then opens the stage of `operation`,
/// which starts with the operands that are inputs.
pub(super) fn operands<const N: usize>(
    grid: &mut Grid,
    operation: &Expr,
    operands: [(&Expr, Room); N],
) -> Result<[Real; N], PlanError> {
    let mut laid = [None; N];
    for (value, (operand, _)) in laid.iter_mut().zip(operands) {
        match &operand.kind {
            Kind::Number(literal) if literal.exponent.unsigned_abs() > MAX_INPUT_DIGITS => {
                return Err(PlanError::TooMuchWork(Limit::InputDigits));
            }
            Kind::Number(_) => {}
            _ => *value = Some(super::lay(grid, operand)?),
        }
    }
    grid.stage(name(operation), "");
    for (value, (operand, room)) in laid.iter_mut().zip(operands) {
        if let Kind::Number(literal) = &operand.kind {
            *value = Some(input(grid, operand, literal, room).into());
        }
    }
    Ok(laid.map(|value| value.expect("an operand is a literal or it is not")))
}

/// A literal that stands in no text is the counter of a sum, and cannot be retyped.
fn input(grid: &mut Grid, operand: &Expr, literal: &expr::Number, room: Room) -> Fixed {
    if operand.span.is_empty()
        && let Ok(count) = literal.digits.parse()
    {
        let count = Fixed::integer(grid, count);
        return if literal.negative {
            count.negated(grid)
        } else {
            count
        };
    }
    let allowed = room.allowed(literal, grid.request.room);
    Fixed::exact(grid.input(operand, &allowed), allowed.places as i64)
}

/// Why a value has to stay away from 0.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Divisor,
    /// The logarithm or a root of it is taken, which is steep near 0. An exact value may be nearer.
    Steep,
}

/// `value`, which is that of `expr`, divided out, and a bound below its magnitude that `status`
/// watches over. An exact value has such a bound by itself, unless it is 0.
pub(super) fn apart_from_zero(
    grid: &mut Grid,
    value: Real,
    expr: &Expr,
    purpose: Use,
) -> Result<(Fixed, Bound), PlanError> {
    if value.is_exact() {
        let least = value.least();
        let places = grid.whole_cells(grid.precision.places + least.places());
        return Ok((value.divided(grid, places).0, least));
    }
    let exponent = lowest_exponent(estimate::exponent(expr, grid.watcher)?, expr);
    let x = value.fixed(grid).known_to(grid, 2 - exponent);
    let name = name(expr);
    grid.add_proviso(
        expr,
        &format!("as long as {name} is no nearer to 0 than 1e{exponent}"),
    );
    let length = grid.length(x.number);
    let mut apart = format!("{length}>{}", (exponent + x.places).max(0));
    if purpose == Use::Steep {
        apart = x
            .exactness()
            .map_or(apart.clone(), |exact| format!("OR({exact},{apart})"));
    } else if let Some(zero) = x.exactly_zero() {
        let detail = format!("{name} must not be 0");
        grid.require(format!("NOT({zero})"), Trouble::DivisionByZero, &detail);
    }
    grid.require(
        apart,
        Trouble::TooClose,
        &format!("{name} is nearer to 0 than 1e{exponent}"),
    );
    Ok((x, Bound::ten_to(exponent)))
}

/// The least power of ten to lay out for, where `expr` now has the power `exponent`.
pub(super) fn lowest_exponent(exponent: Option<i64>, expr: &Expr) -> i64 {
    let exponent = exponent.unwrap_or(0);
    match expr
        .nodes()
        .any(|node| matches!(node.kind, Kind::Number(_)))
    {
        true if exponent < 100 => exponent.min(0) - LEEWAY,
        true => exponent - LEEWAY,
        false => exponent - 1,
    }
}

/// Has `status` report it if `value`, which is that of `expr`, is below 0.
pub(super) fn not_negative(grid: &mut Grid, value: Fixed, expr: &Expr) -> Fixed {
    if value.number.sign.is_some() {
        let detail = format!("{} must not be negative", name(expr));
        let condition = format!("NOT({})", value.number.negative());
        grid.require(condition, Trouble::OutOfRange, &detail);
    }
    value.abs()
}
