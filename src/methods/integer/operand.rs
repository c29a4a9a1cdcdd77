//! Lays out an operation's operands, and decides what each input may be retyped as.
//!
//! Where the grid grows with an operand's length, any number with no more digits is allowed. Where
//! it grows with the operand's value, as for an exponent, `direct` gives that value as the limit.

use dashu_base::{EstimatedLog2, UnsignedAbs};
use dashu_int::{IBig, UBig};

use crate::direct;
use crate::expr::{self, Expr, Kind};
use crate::methods::layout::{Allowed, Grid, MAX_INPUT_DIGITS, Number, Short, Size, Trouble};
use crate::methods::{Limit, PlanError, Radix, real};
use crate::watch::Watcher;

/// What an operation asks of an operand.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Need {
    Any,
    Nonzero,
    /// Not negative.
    Natural,
    /// No larger in magnitude than it is now.
    NoLarger,
    /// From 0 to what it is now.
    Count,
}

/// The value of an integer expression. It sizes the grid and is never put in a cell.
pub(super) fn value(expr: &Expr, watcher: &dyn Watcher) -> Result<IBig, PlanError> {
    let exact = direct::exact(expr, watcher)?.filter(|value| value.is_int());
    exact
        .map(|value| value.trunc())
        .ok_or_else(|| PlanError::no_grid(expr))
}

/// The error for an operation whose operands the grid does not take: `direct` says what is wrong.
pub(super) fn outside(grid: &Grid, operation: &Expr) -> PlanError {
    let error = value(operation, grid.watcher).err();
    error.unwrap_or_else(|| PlanError::no_grid(operation))
}

// SHIM
pub(crate) fn name(expr: &Expr) -> String {
    crate::methods::plan::name(expr)
}

/// Opens the stage of an operation.
pub(super) fn stage(grid: &mut Grid, operation: &Expr) {
    grid.stage(name(operation), "");
}

/// Lays out the compound operands in stages of their own, then opens the stage of `operation`,
/// which starts with the operands that are inputs.
pub(super) fn operands<const N: usize>(
    grid: &mut Grid,
    operation: &Expr,
    operands: [(&Expr, Need); N],
) -> Result<[Number; N], PlanError> {
    let mut laid = Vec::new();
    for (operand, need) in operands {
        laid.push(prepare(grid, operation, operand, need)?);
    }
    stage(grid, operation);
    Ok(std::array::from_fn(|index| match &laid[index] {
        Operand::Laid(number) => *number,
        Operand::Input(allowed) => grid.input(operands[index].0, allowed),
    }))
}

enum Operand {
    Laid(Number),
    Input(Allowed),
}

fn prepare(
    grid: &mut Grid,
    operation: &Expr,
    operand: &Expr,
    need: Need,
) -> Result<Operand, PlanError> {
    let natural = matches!(need, Need::Natural | Need::Count);
    let mut limit = None;
    if need != Need::Any {
        let value = value(operand, grid.watcher)?;
        if (natural && value < IBig::ZERO) || (need == Need::Nonzero && value.is_zero()) {
            return Err(outside(grid, operation));
        }
        limit = matches!(need, Need::NoLarger | Need::Count).then(|| value.unsigned_abs());
    }
    let Some(literal) = whole_literal(operand) else {
        return compound(grid, operand, natural, limit).map(Operand::Laid);
    };
    let typed = literal.digits.len() as u64 + literal.exponent.unsigned_abs();
    if typed > MAX_INPUT_DIGITS {
        return Err(PlanError::TooMuchWork(Limit::InputDigits));
    }
    let room = grid.request.room.unwrap_or(0).into();
    Ok(Operand::Input(Allowed {
        negative: !natural,
        ..limit.map_or(Allowed::digits(typed.max(room)), Allowed::up_to)
    }))
}

/// A literal that was typed without a point.
fn whole_literal(operand: &Expr) -> Option<&expr::Number> {
    match &operand.kind {
        Kind::Number(literal) if literal.exponent >= 0 => Some(literal),
        _ => None,
    }
}

fn compound(
    grid: &mut Grid,
    operand: &Expr,
    natural: bool,
    limit: Option<UBig>,
) -> Result<Number, PlanError> {
    let mut number = match super::is_integer(operand, grid.watcher)? {
        true => super::lay(grid, operand)?,
        false => real::integer_operand(grid, operand)?,
    };
    let name = name(operand);
    if natural && number.sign.is_some() {
        let detail = format!("{name} must not be negative");
        let condition = format!("NOT({})", number.negative());
        grid.require(condition, Trouble::OutOfRange, &detail);
        number = number.abs();
    }
    if let Some(limit) = limit {
        let (size, bound) = match u64::try_from(&limit) {
            Ok(most) if natural => (Size::up_to(most), format!("from 0 to {most}")),
            Ok(most) => (Size::up_to(most), format!("from -{most} to {most}")),
            Err(_) => {
                let log10 = f64::from(limit.log2_bounds().1) * std::f64::consts::LOG10_2;
                (Size::from_log10(log10), "as small as at first".to_owned())
            }
        };
        grid.add_proviso(operand, &format!("as long as {name} stays {bound}"));
        number = grid.narrow(number, size, &format!("{name} must stay {bound}"));
    }
    Ok(number)
}

/// Like [`operands`], for operands that count rows. Each is put in one cell.
pub(crate) fn counts<const N: usize>(
    grid: &mut Grid,
    operation: &Expr,
    operands: [&Expr; N],
) -> Result<[Short; N], PlanError> {
    let mut counts = [Short::constant(0); N];
    for (count, operand) in counts.iter_mut().zip(operands) {
        *count = self::count(grid, operation, operand)?;
    }
    stage(grid, operation);
    Ok(counts)
}

/// An operand from 0 to what it is now, in one cell.
pub(super) fn count(grid: &mut Grid, operation: &Expr, operand: &Expr) -> Result<Short, PlanError> {
    let value = value(operand, grid.watcher)?;
    if value < IBig::ZERO {
        return Err(outside(grid, operation));
    }
    let most = u64::try_from(value).ok();
    let most = most.filter(|&most| Radix::safe_for(most).is_some());
    let most = most.ok_or(PlanError::TooMuchWork(Limit::Cells))?;
    short(grid, operand, most, None)
}

/// An operand from 0 to `most`, in one cell. `wording` says its range in other words.
pub(super) fn short(
    grid: &mut Grid,
    operand: &Expr,
    most: u64,
    wording: Option<&str>,
) -> Result<Short, PlanError> {
    if whole_literal(operand).is_some() {
        return Ok(grid.short_input(operand, most, wording));
    }
    let number = compound(grid, operand, true, Some(most.into()))?;
    let short = grid.gather(number, "in one cell");
    if short.most <= most {
        return Ok(short);
    }
    let detail = format!("{} must stay from 0 to {most}", name(operand));
    grid.require(format!("{short}<={most}"), Trouble::TooLarge, &detail);
    Ok(grid.short(
        "as far as the grid goes",
        format!("MIN({short},{most})"),
        most,
    ))
}
