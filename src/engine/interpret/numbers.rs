//! Arithmetic, and functions of one or two numbers.

use super::interpreter::Interpreter;
use super::operand::{Operand, Outcome, finite, number_or};
use super::rounding::{add, is_whole, rounded, to_15_digits};
use crate::engine::fault::{MOD_LIMIT, SAFE_LIMIT, Unsafe};
use crate::formula::{CellError, Function, Op, Value};

impl Interpreter<'_> {
    pub(super) fn arithmetic(&mut self, op: Op, a: f64, b: f64) -> Outcome<Value> {
        let result = match op {
            Op::Add => add(a, b),
            Op::Subtract => add(a, -b),
            Op::Multiply => a * b,
            Op::Divide if b == 0.0 => return Err(CellError::DivZero.into()),
            Op::Divide => a / b,
            _ if a == 0.0 && b == 0.0 => return Err(CellError::Num.into()),
            _ if a == 0.0 && b < 0.0 => return Err(CellError::DivZero.into()),
            _ => power(a, b),
        };
        self.guarded(result, || Unsafe::Operator(a, op, b, result))
    }

    /// QUOTIENT or MOD. Whole numbers get the true result even where spreadsheets may not.
    pub(super) fn divide(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let (a, b) = (args[0].number()?, args[1].number()?);
        if b == 0.0 {
            return Err(CellError::DivZero.into());
        }
        let is_mod = function == Function::Mod;
        if a.abs() >= SAFE_LIMIT {
            self.unsafe_step
                .get_or_insert(Unsafe::Dividend(function, a, b));
        } else if is_mod && a.abs() >= MOD_LIMIT * b.abs() {
            self.unsafe_step.get_or_insert(Unsafe::ModQuotient(a, b));
        }
        let whole = is_whole(a) && is_whole(b);
        finite(match (is_mod, whole) {
            (false, true) => (a as i64 / b as i64) as f64,
            (false, false) => to_15_digits(a / b).trunc(),
            (true, true) => match (a as i64 % b as i64) as f64 {
                rest if rest * b < 0.0 => rest + b,
                rest => rest,
            },
            (true, false) => add(a, -b * to_15_digits(a / b).floor()),
        })
    }

    pub(super) fn numeric(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        let (x, y) = (args[0].number()?, number_or(args.get(1), 0.0)?);
        finite(match function {
            Function::Power => return self.arithmetic(Op::Power, x, y),
            Function::Fact if !(0.0..171.0).contains(&x) => f64::NAN,
            Function::Fact => {
                let product = (1..=x as u32).map(f64::from).product();
                return self.guarded(product, || Unsafe::Result(product));
            }
            Function::Int => to_15_digits(x).floor(),
            Function::Trunc | Function::RoundDown => rounded(x, y, f64::floor),
            Function::RoundUp => rounded(x, y, f64::ceil),
            Function::Round => rounded(x, y, f64::round),
            Function::Abs => x.abs(),
            Function::Sign if x == 0.0 => 0.0,
            Function::Sign => x.signum(),
            Function::Sqrt => x.sqrt(),
            Function::Exp => x.exp(),
            Function::Ln => x.ln(),
            _ => x.log10(),
        })
    }
}

/// Whole powers are multiplied out, since not every platform's `powf` gives them exactly.
fn power(base: f64, exponent: f64) -> f64 {
    let small = is_whole(base) && is_whole(exponent) && (0.0..=127.0).contains(&exponent);
    let exact = small.then(|| (base as i128).checked_pow(exponent as u32));
    exact
        .flatten()
        .map_or_else(|| base.powf(exponent), |n| n as f64)
}
