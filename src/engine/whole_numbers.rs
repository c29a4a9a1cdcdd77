//! One cell's formula, where it meets nothing but whole numbers within the safe range.
//!
//! Counters and multipliers are such cells, and lie outside any block. Here they take a fraction of
//! the interpreter's time. On anything else this gives up, and leaves it the cell.

use super::fault::{MOD_LIMIT, SAFE_LIMIT};
use super::interpret::hint;
use super::store::Reader;
use crate::formula::{Expr, Function, Op, Pos, Reference, Value};
use crate::sheet::Address;

const SAFE: u64 = SAFE_LIMIT as u64;

#[inline]
pub(super) fn value(reader: &mut Reader, expr: &Expr, at: Address) -> Option<f64> {
    Some(Lone { reader, at }.value(expr)? as f64)
}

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

struct Lone<'a, 'b> {
    reader: &'a mut Reader<'b>,
    at: Address,
}

impl Lone<'_, '_> {
    #[inline(always)]
    fn value(&mut self, expr: &Expr) -> Option<i64> {
        match expr {
            Expr::Literal(Value::Number(number)) => whole(*number),
            Expr::Ref(cell) if cell.last.is_none() => {
                self.read(cell, cell.cell(self.at.pos)?, expr)
            }
            _ => self.compound(expr),
        }
    }

    fn compound(&mut self, expr: &Expr) -> Option<i64> {
        match expr {
            Expr::Paren(inner) => self.value(inner),
            Expr::Negate(inner) => Some(-self.value(inner)?),
            Expr::Chain(first, rest) if !rest[0].0.is_comparison() => {
                let first = self.value(first)?;
                let mut steps = rest.iter();
                steps.try_fold(first, |a, (op, b)| operate(*op, a, self.value(b)?))
            }
            Expr::Call(function, args) => self.call(*function, args),
            _ => None,
        }
    }

    fn call(&mut self, function: Function, args: &[Expr]) -> Option<i64> {
        use Function::*;
        match (function, args) {
            (Quotient | Mod | Min | Max, [a, b]) => apply(function, self.value(a)?, self.value(b)?),
            (If, [test, then, otherwise]) => {
                let holds = self.condition(test)? != 0;
                self.value(if holds { then } else { otherwise })
            }
            (Index, [list @ Expr::Ref(range), place]) => {
                let rect = range.rect(self.at.pos)?;
                let skipped = u64::try_from(self.value(place)? - 1).ok();
                let skipped = skipped.filter(|&n| n < rect.cells())? as u32;
                let pos = match (rect.height(), rect.width()) {
                    (1, _) => Pos::new(rect.top, rect.left + skipped),
                    (_, 1) => Pos::new(rect.top + skipped, rect.left),
                    _ => return None,
                };
                self.read(range, pos, list)
            }
            _ => None,
        }
    }

    fn condition(&mut self, expr: &Expr) -> Option<i64> {
        match expr {
            Expr::Chain(a, rest) if rest.len() == 1 => {
                operate(rest[0].0, self.value(a)?, self.value(&rest[0].1)?)
            }
            Expr::Call(function @ (Function::And | Function::Or), args) if args.len() == 2 => {
                apply(
                    *function,
                    self.condition(&args[0])?,
                    self.condition(&args[1])?,
                )
            }
            _ => None,
        }
    }

    #[inline(always)]
    fn read(&mut self, reference: &Reference, pos: Pos, expr: &Expr) -> Option<i64> {
        let sheet = reference.sheet_from(self.at.sheet);
        whole(self.reader.number(Address { sheet, pos }, hint(expr))?)
    }
}
