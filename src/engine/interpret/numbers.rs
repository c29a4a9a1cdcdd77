//! Functions of one or two numbers.

use super::operators::add;
use super::{Interpreter, Outcome, finite};
use crate::engine::fault::{MOD_LIMIT, SAFE_LIMIT, Unsafe};
use crate::formula::{CellError, Expr, Function, Op, Value};

impl Interpreter<'_> {
    /// QUOTIENT or MOD. Whole numbers get the true result even where spreadsheets may not.
    pub(super) fn divide(&mut self, function: Function, args: &[Expr]) -> Outcome<Value> {
        let (a, b) = (self.number(&args[0])?, self.number(&args[1])?);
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

    pub(super) fn numeric(&mut self, function: Function, args: &[Expr]) -> Outcome<Value> {
        let (x, y) = (self.number(&args[0])?, self.number_or(args.get(1), 0.0)?);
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

/// Whether `number` is an integer that an `f64` holds along with all smaller ones.
pub(super) fn is_whole(number: f64) -> bool {
    number.abs() <= 2f64.powi(53) && number as i64 as f64 == number
}

/// Spreadsheets round to 15 digits before they cut, so that INT(4.35*100) is 435.
pub(super) fn to_15_digits(number: f64) -> f64 {
    if is_whole(number) {
        return number;
    }
    format!("{number:.14e}").parse().unwrap_or(number)
}

/// `round` applied to the magnitude, at `places` after the point.
pub(super) fn rounded(number: f64, places: f64, round: fn(f64) -> f64) -> f64 {
    let places = places.clamp(-308.0, 308.0) as i32;
    let scale = 10f64.powi(places.abs());
    let magnitude = match places {
        0.. if number.abs() * scale >= 1e15 => number.abs(),
        0.. => round(to_15_digits(number.abs() * scale)) / scale,
        _ => round(to_15_digits(number.abs() / scale)) * scale,
    };
    magnitude.copysign(number)
}
