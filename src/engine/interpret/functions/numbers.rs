//! Arithmetic, and functions of one or two numbers.

use crate::engine::fault::{MOD_LIMIT, SAFE_LIMIT, Unsafe};
use crate::engine::interpret::convert::{Outcome, finite};
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::{Operand, number_or};
use crate::engine::interpret::rounding::{add, is_whole, rounded, settled};
use crate::formula::{CellError, Function, Op, Value};

impl Interpreter<'_> {
    pub(crate) fn arithmetic(&mut self, op: Op, a: f64, b: f64) -> Outcome<Value> {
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
    fn divide(&mut self, function: Function, a: f64, b: f64) -> Outcome<Value> {
        if b == 0.0 {
            return Err(CellError::DivZero.into());
        }
        let is_mod = function == Function::Mod;
        if a.abs() >= SAFE_LIMIT {
            self.notes
                .unsafe_step
                .get_or_insert(Unsafe::Dividend(function, a, b));
        } else if is_mod && a.abs() >= MOD_LIMIT * b.abs() {
            self.notes
                .unsafe_step
                .get_or_insert(Unsafe::ModQuotient(a, b));
        }
        let whole = is_whole(a) && is_whole(b);
        finite(match (is_mod, whole) {
            (false, true) => (a as i64 / b as i64) as f64,
            (false, false) => settled(a / b).trunc(),
            // Excel's remainder is exact, of the numbers as they are held: MOD(0.3,0.1) is not 0.
            (true, _) => match a % b {
                rest if rest != 0.0 && (rest < 0.0) != (b < 0.0) => rest + b,
                rest => rest,
            },
        })
    }

    pub(in crate::engine::interpret) fn numeric(
        &mut self,
        function: Function,
        args: &[Operand],
    ) -> Outcome<Value> {
        let (x, y) = (number_or(args.first(), 0.0)?, number_or(args.get(1), 0.0)?);
        finite(match function {
            Function::Quotient | Function::Mod => return self.divide(function, x, y),
            Function::Power => return self.arithmetic(Op::Power, x, y),
            Function::Fact | Function::FactDouble | Function::Combin | Function::Permut => {
                return self.total(counted(function, x, y).unwrap_or(f64::NAN));
            }
            Function::Pi => std::f64::consts::PI,
            Function::Sin => x.sin(),
            Function::Cos => x.cos(),
            Function::Tan => x.tan(),
            Function::Asin => x.asin(),
            Function::Acos => x.acos(),
            Function::Atan => x.atan(),
            Function::Log if args.len() == 2 && y == 1.0 => return Err(CellError::DivZero.into()),
            Function::Log if args.len() == 2 && y <= 0.0 => f64::NAN,
            Function::Log if args.len() == 2 => x.ln() / y.ln(),
            Function::Int => settled(x).floor(),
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

/// A factorial, or the ways to choose `k` of `n`. `None` outside the domain, or past all bounds.
fn counted(function: Function, n: f64, k: f64) -> Option<f64> {
    if n < 0.0 || k < 0.0 || n.trunc() < k.trunc() {
        return None;
    }
    let (n, k) = (n.trunc(), k.trunc());
    let (factors, step) = match function {
        Function::Fact => (n, 1.0),
        Function::FactDouble => ((n / 2.0).ceil(), 2.0),
        Function::Permut => (k, 1.0),
        _ => (k.min(n - k), 1.0),
    };
    // Whole numbers stay exact for as long as they fit, and the rest passes 10^308 soon enough.
    let (mut exact, mut rough) = (Some(1u128), 1.0);
    for done in 1..=factors as u64 {
        let factor = n - (factors - done as f64) * step;
        let divisor = if function == Function::Combin {
            done
        } else {
            1
        };
        let product = exact.and_then(|so_far| so_far.checked_mul(factor as u128));
        exact = product
            .filter(|_| is_whole(factor))
            .map(|all| all / u128::from(divisor));
        rough = exact.map_or(rough / divisor as f64 * factor, |exact| exact as f64);
        rough.is_finite().then_some(())?;
    }
    Some(rough)
}
