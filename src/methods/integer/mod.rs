//! Integer expressions, one stage for each operation.

mod arithmetic;
mod choose;
mod digits;
pub(super) mod factorial;
mod fibonacci;
pub(super) mod gcd;
mod notes;
mod operand;
pub(super) mod power;

use super::PlanError;
use super::layout::{Detail, Grid, Number, SPARE};
use crate::expr::{Expr, Function, Kind, Operator};
use crate::watch::Watcher;
use operand::{Need, operands, value};
pub(super) use operand::{counts, name};

/// Whether `expr` is made of integers by operations that give integers.
pub(super) fn is_integer(expr: &Expr, watcher: &dyn Watcher) -> Result<bool, PlanError> {
    use Function::*;
    let by_kind = |node: &Expr| match &node.kind {
        Kind::Number(number) => number.exponent >= 0,
        Kind::Negate(_) => true,
        Kind::Binary(operator, ..) => *operator != Operator::Divide,
        Kind::Call(function, _) => matches!(
            function,
            Factorial
                | Quotient
                | Abs
                | Isqrt
                | Gcd
                | Fib
                | Perm
                | Comb
                | Powmod
                | Digitsum
                | Parasitic
        ),
        _ => false,
    };
    if !expr.nodes().all(by_kind) {
        return Ok(false);
    }
    // Innermost first, so that each exponent is known to be an integer.
    for node in expr.nodes().collect::<Vec<_>>().into_iter().rev() {
        if let Kind::Binary(Operator::Power, _, exponent) = &node.kind
            && value(exponent, watcher)? < 0.into()
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Lays out an integer expression and writes its answer.
pub(super) fn answer(grid: &mut Grid, expr: &Expr) -> Result<(), PlanError> {
    let style = &grid.request.style;
    let plain = style.base.is_none() && style.sig.is_none();
    if let Kind::Call(Function::Factorial, n) = &expr.kind
        && matches!(n[0].kind, Kind::Number(_))
        && plain
    {
        grid.first_column = SPARE;
    }
    let number = grid.with_detail(Detail::Shown, |grid| lay(grid, expr))?;
    grid.notes = notes::of(expr, grid.radix);
    write(grid, number);
    Ok(())
}

/// Writes an integer as the answer, in the style that was asked for.
pub(super) fn write(grid: &mut Grid, number: Number) {
    let style = &grid.request.style;
    if let Some(base) = style.base.filter(|&base| base != 10) {
        grid.stage(format!("In base {base}"), format!("{base} 進法に直す"));
        grid.with_detail(Detail::Shown, |grid| {
            grid.write_in_base(number, base.into());
        });
    } else if let Some(sig) = style.sig {
        grid.stage("Significant digits", "有効数字");
        grid.write_significant(number, 0, sig);
    } else {
        grid.write_decimal(number, 0, style.digits.unwrap_or(0), None);
    }
}

/// Lays out an expression for which [`is_integer`] holds.
pub(super) fn lay(grid: &mut Grid, expr: &Expr) -> Result<Number, PlanError> {
    let number = match &expr.kind {
        Kind::Number(_) => operands(grid, expr, [(expr, Need::Any)])?[0],
        Kind::Negate(operand) => {
            let [number] = operands(grid, expr, [(operand, Need::Any)])?;
            grid.negate(number)
        }
        Kind::Binary(operator, a, b) => binary(grid, expr, *operator, a, b)?,
        Kind::Call(function, arguments) => call(grid, expr, *function, arguments)?,
        _ => return Err(operand::outside(grid, expr)),
    };
    grid.check()?;
    Ok(number)
}

fn binary(
    grid: &mut Grid,
    expr: &Expr,
    operator: Operator,
    a: &Expr,
    b: &Expr,
) -> Result<Number, PlanError> {
    if let (Operator::Mod, Kind::Binary(Operator::Power, base, exponent)) = (operator, &a.kind) {
        return modular_power(grid, expr, [base, exponent, b]);
    }
    let needs = match operator {
        Operator::Power => [Need::NoLarger, Need::Count],
        Operator::Div | Operator::Mod => [Need::Any, Need::Nonzero],
        _ => [Need::Any; 2],
    };
    let [a, b] = operands(grid, expr, [(a, needs[0]), (b, needs[1])])?;
    Ok(match operator {
        Operator::Add => grid.add(a, b, "sum"),
        Operator::Subtract => grid.subtract(a, b, "difference"),
        Operator::Multiply => grid.multiply(a, b, "product"),
        Operator::Div => arithmetic::floor_quotient(grid, a, b),
        Operator::Mod => arithmetic::modulo(grid, a, b),
        Operator::Power => power::power(grid, a, b)?,
        Operator::Divide => return Err(operand::outside(grid, expr)),
    })
}

fn modular_power(grid: &mut Grid, expr: &Expr, [a, b, m]: [&Expr; 3]) -> Result<Number, PlanError> {
    let needs = [(a, Need::Any), (b, Need::Natural), (m, Need::Nonzero)];
    let [a, b, m] = operands(grid, expr, needs)?;
    power::modular(grid, a, b, m)
}

fn call(
    grid: &mut Grid,
    expr: &Expr,
    function: Function,
    arguments: &[Expr],
) -> Result<Number, PlanError> {
    Ok(match (function, arguments) {
        (Function::Factorial, [n]) => {
            let [n] = operand::counts(grid, expr, [n])?;
            factorial::factorial(grid, n)?
        }
        (Function::Fib, [n]) => {
            let [n] = operand::counts(grid, expr, [n])?;
            fibonacci::fibonacci(grid, n)?
        }
        (Function::Quotient, [a, b]) => {
            let [a, b] = operands(grid, expr, [(a, Need::Any), (b, Need::Nonzero)])?;
            grid.divide(a, b).0
        }
        (Function::Abs, [a]) => {
            let [a] = operands(grid, expr, [(a, Need::Any)])?;
            grid.copy(a.abs(), a.width, "without its sign")
        }
        (Function::Isqrt, [a]) => {
            let [a] = operands(grid, expr, [(a, Need::Natural)])?;
            grid.square_root(a)
        }
        (Function::Gcd, [a, b]) => {
            let [a, b] = operands(grid, expr, [(a, Need::Any), (b, Need::Any)])?;
            gcd::gcd(grid, a, b)?
        }
        (Function::Digitsum, [a]) => {
            let [a] = operands(grid, expr, [(a, Need::Any)])?;
            digits::digit_sum(grid, a)
        }
        (Function::Powmod, [a, b, m]) => modular_power(grid, expr, [a, b, m])?,
        (Function::Perm | Function::Comb, [n, r]) => choose::lay(grid, expr, function, n, r)?,
        (Function::Parasitic, _) => digits::parasitic(grid, expr, arguments)?,
        _ => return Err(operand::outside(grid, expr)),
    })
}
