//! Arithmetic on whole numbers within the safe range. `None` leaves a cell to the interpreter.

use super::fault::{MOD_LIMIT, SAFE_LIMIT};
use crate::formula::{Function, Op};

const SAFE: u64 = SAFE_LIMIT as u64;

#[inline(always)]
pub(super) fn whole(number: f64) -> Option<i64> {
    let whole = number as i64;
    safe(whole).filter(|_| whole as f64 == number)
}

#[inline(always)]
fn safe(number: i64) -> Option<i64> {
    (number.unsigned_abs() < SAFE).then_some(number)
}

/// A comparison gives 1 or 0, which only a condition may take for its truth.
#[inline(always)]
pub(super) fn operate(op: Op, a: i64, b: i64) -> Option<i64> {
    safe(match op {
        Op::Add => a + b,
        Op::Subtract => a - b,
        Op::Multiply => a.checked_mul(b)?,
        Op::Divide => a.checked_div(b).filter(|quotient| quotient * b == a)?,
        Op::Power if a != 0 => a.checked_pow(u32::try_from(b).ok()?)?,
        Op::Power | Op::Join => return None,
        _ => op.holds(a.cmp(&b)).into(),
    })
}

/// A function of two numbers, or of `a` alone. INT stands for INT(a/b).
#[inline(always)]
pub(super) fn apply(function: Function, a: i64, b: i64) -> Option<i64> {
    Some(match function {
        Function::Quotient => a.checked_div(b)?,
        Function::Mod if b > 0 && (a / b).abs() < MOD_LIMIT as i64 => a.rem_euclid(b),
        Function::Int if b > 0 => a.div_euclid(b),
        Function::Min => a.min(b),
        Function::Max => a.max(b),
        Function::Sum => safe(a + b)?,
        Function::Abs => a.abs(),
        Function::Len if a >= 0 => (a.checked_ilog10().unwrap_or(0) + 1).into(),
        Function::And => (a != 0 && b != 0).into(),
        Function::Or => (a != 0 || b != 0).into(),
        Function::Not => (a == 0).into(),
        _ => return None,
    })
}
