//! One cell's formula, where it meets nothing but natural numbers within the safe range.
//!
//! Counters, multipliers and guesses are such cells, and lie outside any block. Here they take a
//! fraction of the interpreter's time. On anything else this gives up, and leaves it the cell.

use super::fault::{MOD_LIMIT, SAFE_LIMIT};
use super::interpret::hint;
use super::store::Reader;
use crate::formula::{Expr, Function, Op, Pos, Reference, Value};
use crate::sheet::Address;

const SAFE: u64 = SAFE_LIMIT as u64;

#[inline]
pub(super) fn value(reader: &mut Reader, expr: &Expr, at: Address) -> Option<f64> {
    Some(Naturals { reader, at }.value(expr)? as i64 as f64)
}

struct Naturals<'a, 'b> {
    reader: &'a mut Reader<'b>,
    at: Address,
}

impl Naturals<'_, '_> {
    #[inline(always)]
    fn value(&mut self, expr: &Expr) -> Option<u64> {
        match expr {
            Expr::Literal(Value::Number(number)) => natural(*number),
            Expr::Ref(cell) if cell.last.is_none() => {
                self.read(cell, cell.cell(self.at.pos)?, expr)
            }
            _ => self.compound(expr),
        }
    }

    fn compound(&mut self, expr: &Expr) -> Option<u64> {
        match expr {
            Expr::Paren(inner) => self.value(inner),
            Expr::Chain(first, rest) => {
                let first = self.value(first)?;
                rest.iter().try_fold(first, |a, (op, operand)| {
                    let result = match op {
                        Op::Add => a + self.value(operand)?,
                        Op::Subtract => a.checked_sub(self.value(operand)?)?,
                        Op::Multiply => a.checked_mul(self.value(operand)?)?,
                        _ => return None,
                    };
                    (result < SAFE).then_some(result)
                })
            }
            Expr::Call(function, args) => self.call(*function, args),
            _ => None,
        }
    }

    fn call(&mut self, function: Function, args: &[Expr]) -> Option<u64> {
        match (function, args) {
            (Function::Quotient | Function::Mod, [dividend, divisor]) => {
                let (a, b) = (self.value(dividend)?, self.value(divisor)?);
                let quotient = a.checked_div(b).filter(|&q| q < MOD_LIMIT as u64)?;
                let is_mod = function == Function::Mod;
                Some(if is_mod { a % b } else { quotient })
            }
            (Function::Min, [a, b]) => Some(self.value(a)?.min(self.value(b)?)),
            (Function::Max, [a, b]) => Some(self.value(a)?.max(self.value(b)?)),
            (Function::If, [Expr::Chain(left, rest), then, otherwise]) => match &rest[..] {
                [(op, right)] if op.is_comparison() => {
                    let holds = op.holds(self.value(left)?.cmp(&self.value(right)?));
                    self.value(if holds { then } else { otherwise })
                }
                _ => None,
            },
            (Function::Index, [list @ Expr::Ref(range), place]) => {
                let rect = range.rect(self.at.pos)?;
                let skipped = self.value(place)?.checked_sub(1);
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

    #[inline(always)]
    fn read(&mut self, reference: &Reference, pos: Pos, expr: &Expr) -> Option<u64> {
        let sheet = reference.sheet_from(self.at.sheet);
        natural(self.reader.number(Address { sheet, pos }, hint(expr))?)
    }
}

#[inline(always)]
fn natural(number: f64) -> Option<u64> {
    let whole = number as i64;
    (whole as f64 == number && (whole as u64) < SAFE).then_some(whole as u64)
}
