//! Which method lays out each operation, and the note that says how it works.

use super::integer::{self, choose, digits, factorial, fibonacci, gcd};
use super::layout::{Grid, Number};
use super::need::Need;
use super::operand::Operation;
use super::plan::{Laid, PlanError};
use super::real::{self, bernoulli, elementary};
use super::value::Value;
use super::whole::is_kept_exact;
use super::{constants, estimate};
use crate::expr::{Constant, Expr, Function, Kind, Operator};
use crate::watch::Watcher;
use crate::words::{Message, message};
use Way::{Either, Integer, NoGrid, Real};

type Lay<T> = fn(&mut Grid, Operation) -> Laid<T>;

/// How an operation is laid out.
pub(super) enum Way {
    /// It takes integers and gives one.
    Integer(Lay<Number>),
    Real(Lay<Value>),
    /// The first where the operands are integers whatever is retyped, else the second.
    Either(Lay<Number>, Lay<Value>),
    /// The note says why.
    NoGrid,
}

#[rustfmt::skip]
fn of_function(function: Function) -> (Way, Message) {
    use Function::*;
    match function {
        Abs => (Either(integer::arithmetic::abs, real::arithmetic::abs), message!(notes_stages)),
        Quotient => (Either(integer::arithmetic::quotient, real::arithmetic::quotient), message!(notes_division)),
        Trunc => (Real(real::arithmetic::trunc), message!(notes_fractions)),
        Factorial => (Integer(factorial::lay), message!(notes_factorial)),
        Perm => (Integer(choose::perm), message!(notes_factorial)),
        Comb => (Integer(choose::comb), message!(notes_comb)),
        Fib => (Integer(fibonacci::lay), message!(notes_fib)),
        Gcd => (Integer(gcd::lay), message!(notes_gcd)),
        Powmod => (Integer(integer::power::modular), message!(notes_modular_power)),
        Isqrt => (Integer(integer::arithmetic::isqrt), message!(notes_square_root)),
        Digitsum => (Integer(digits::digit_sum), message!(notes_stages)),
        Parasitic => (Integer(digits::parasitic), message!(notes_parasitic)),
        Sqrt => (Real(elementary::sqrt), message!(notes_square_root)),
        Cbrt | Root => (Real(real::power::root), message!(notes_root)),
        Exp => (Real(elementary::exp), message!(notes_exp)),
        Exp10 => (Real(elementary::exp10), message!(notes_exp)),
        Ln => (Real(elementary::ln), message!(notes_ln)),
        Log10 => (Real(elementary::log10), message!(notes_ln)),
        Sin => (Real(elementary::sin), message!(notes_sin)),
        Cos => (Real(elementary::cos), message!(notes_sin)),
        Tan => (Real(elementary::tan), message!(notes_sin)),
        Atan => (Real(elementary::atan), message!(notes_atan)),
        Asin => (Real(elementary::asin), message!(notes_atan)),
        Acos => (Real(elementary::acos), message!(notes_atan)),
        Bernoulli => (Real(bernoulli::lay), message!(notes_bernoulli)),
        May => (NoGrid, message!(plan_may)),
    }
}

#[rustfmt::skip]
fn of_operator(operator: Operator, left: &Expr) -> (Way, Message) {
    use Operator::*;
    use {integer::arithmetic as whole, real::arithmetic as any};
    match operator {
        Add => (Either(whole::add, any::add), message!(notes_addition)),
        Subtract => (Either(whole::subtract, any::subtract), message!(notes_addition)),
        Multiply => (Either(whole::multiply, any::multiply), message!(notes_multiplication)),
        Divide => (Real(any::divide), message!(notes_fractions)),
        Div => (Either(whole::div, any::div), message!(notes_division)),
        Mod if matches!(left.kind, Kind::Binary(Power, ..)) => {
            (Either(integer::power::modular, any::modulo), message!(notes_modular_power))
        }
        Mod => (Either(whole::modulo, any::modulo), message!(notes_division)),
        Power => (Either(integer::power::lay, real::power::power), message!(notes_power)),
    }
}

pub(super) fn way(expr: &Expr) -> (Way, Message) {
    let stages = message!(notes_stages);
    match &expr.kind {
        Kind::Call(function, _) => of_function(*function),
        Kind::Binary(operator, left, _) => of_operator(*operator, left),
        Kind::Negate(_) => (
            Either(integer::arithmetic::negate, real::arithmetic::negate),
            stages,
        ),
        Kind::Sum { .. } => (Real(real::sum::lay), message!(notes_fractions)),
        Kind::Number(_) | Kind::Input(_) => (Either(lone_integer, lone_number), stages),
        // A sum puts a number in place of its counter before it lays a term out.
        Kind::Variable(_) => (Real(lone_number), stages),
        Kind::Constant(name) => (
            Real(constant),
            match name {
                Constant::E => message!(notes_e),
                Constant::Pi => message!(notes_pi),
                Constant::Ln2 | Constant::Ln10 => message!(notes_ln2),
                Constant::Gamma => message!(notes_gamma),
            },
        ),
    }
}

/// Whether `expr` is made of integers by operations that give integers.
pub(super) fn is_integer(expr: &Expr, watcher: &dyn Watcher) -> Laid<bool> {
    let gives_integer = |node: &Expr| match node.literal() {
        Some(number) => number.exponent >= 0,
        None => matches!(way(node).0, Integer(_) | Either(..)),
    };
    if !expr.nodes().all(gives_integer) {
        return Ok(false);
    }
    // Innermost first, so that each exponent is known to be an integer.
    for node in expr.nodes().collect::<Vec<_>>().into_iter().rev() {
        if let Kind::Binary(Operator::Power, _, exponent) = &node.kind
            && estimate::integer(exponent, watcher)? < 0.into()
        {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Lays out a part of the bound expression, in one stage or a few for each operation.
pub(super) fn lay(grid: &mut Grid, expr: &Expr) -> Laid<Value> {
    let operands = &expr
        .literal()
        .map_or_else(|| expr.children(), |_| vec![expr]);
    let operation = Operation {
        expr,
        operands,
        lay: &lay,
    };
    let value = match way(expr) {
        (Integer(method), _) => method(grid, operation)?.into(),
        (Either(method, _), _) if is_integer(expr, grid.watcher)? => {
            method(grid, operation)?.into()
        }
        (Real(method) | Either(_, method), _) => method(grid, operation)?,
        (NoGrid, reason) => return Err(PlanError::NoGrid(reason)),
    };
    grid.check()?;
    // A denominator is only worth keeping over a numerator that is exact.
    if value.bottom.is_some() && !value.is_exact() && !is_kept_exact(grid, expr)? {
        return Ok(value.fixed(grid).into());
    }
    Ok(value)
}

fn lone_integer(grid: &mut Grid, operation: Operation) -> Laid<Number> {
    Ok(operation.integers(grid, [Need::INTEGER])?[0])
}

fn lone_number(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    Ok(operation.values(grid, [Need::OPERAND])?[0])
}

fn constant(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    match operation.expr.kind {
        Kind::Constant(name) => Ok(constants::constant(grid, name)?.into()),
        _ => Err(PlanError::no_grid(operation.expr)),
    }
}
