//! Which method lays out each operation, and the note that says how it works.

use super::integer::{self, choose, digits, division, factorial, fibonacci, gcd};
use super::layout::{Grid, Number};
use super::number_theory::{inverse, prime};
use super::operand::Operation;
use super::plan::{Laid, PlanError};
use super::real::{self, arithmetic, bernoulli, column, elementary, lists, rounding};
use super::value::Value;
use super::{check_digits, constants, conversion, modulo};
use crate::expr::{Constant, Expr, Function, Kind, Operator};
use crate::words::{Message, message};
use Way::{Any, Either, Integer, NoGrid, Real};

type Lay<T> = fn(&mut Grid, Operation) -> Laid<T>;

/// How an operation is laid out.
pub(super) enum Way {
    /// It takes integers and gives one.
    Integer(Lay<Number>),
    Real(Lay<Value>),
    /// It takes any numbers, and gives an integer for integers.
    Any(Lay<Value>),
    /// Like `Any`, with a method of its own for integers.
    Either(Lay<Number>, Lay<Value>),
    /// The note says why.
    NoGrid,
}

#[rustfmt::skip]
fn of_function(function: Function) -> (Way, Message) {
    use Function::*;
    match function {
        Abs => (Any(arithmetic::abs), message!(notes_stages)),
        Quotient => (Either(division::quotient, arithmetic::quotient), message!(notes_division)),
        Round => (Real(rounding::round), message!(notes_round)),
        Roundup => (Real(rounding::roundup), message!(notes_round)),
        Rounddown | Trunc => (Real(rounding::trunc), message!(notes_round)),
        Int | Floor => (Real(rounding::floor), message!(notes_floor)),
        Ceil => (Real(rounding::ceil), message!(notes_floor)),
        Sign => (Real(rounding::sign), message!(notes_sign)),
        Total => (Any(column::total), message!(notes_total)),
        Product => (Any(lists::product), message!(notes_product)),
        Min => (Any(lists::min), message!(notes_extreme)),
        Max => (Any(lists::max), message!(notes_extreme)),
        Factorial => (Integer(factorial::lay), message!(notes_factorial)),
        Perm => (Integer(choose::perm), message!(notes_factorial)),
        Comb => (Integer(choose::comb), message!(notes_comb)),
        Fib => (Integer(fibonacci::lay), message!(notes_fib)),
        Gcd => (Integer(gcd::lay), message!(notes_gcd)),
        Lcm => (Integer(gcd::lcm), message!(notes_lcm)),
        Powmod => (Integer(integer::power::modular), message!(notes_modular_power)),
        Isqrt => (Integer(integer::power::isqrt), message!(notes_square_root)),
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
        Inverse => (Integer(inverse::lay), message!(notes_inverse)),
        Isprime => (Integer(prime::lay), message!(notes_isprime)),
        Dec2hex | Dec2oct | Dec2bin | Base => (Integer(conversion::lay), message!(notes_conversion)),
        Luhn => (Integer(check_digits::luhn), message!(notes_luhn)),
        Isluhn => (Integer(check_digits::is_luhn), message!(notes_luhn)),
        Gs1 => (Integer(check_digits::gs1), message!(notes_gs1)),
        Isgs1 => (Integer(check_digits::is_gs1), message!(notes_gs1)),
        Isiban => (Integer(check_digits::is_iban), message!(notes_iban)),
        Weightsum => (Integer(check_digits::weight_sum), message!(notes_weightsum)),
        May => (NoGrid, message!(plan_may)),
    }
}

#[rustfmt::skip]
fn of_operator(operator: Operator, left: &Expr) -> (Way, Message) {
    use Operator::*;
    match operator {
        Add => (Any(arithmetic::add), message!(notes_addition)),
        Subtract => (Any(arithmetic::subtract), message!(notes_addition)),
        Multiply => (Any(arithmetic::multiply), message!(notes_multiplication)),
        Divide => (Real(arithmetic::divide), message!(notes_fractions)),
        Div => (Either(division::div, arithmetic::div), message!(notes_division)),
        Mod if left.nodes().any(|node| matches!(node.kind, Kind::Binary(Power, ..))) => {
            (Any(modulo::lay), message!(notes_remainders))
        }
        Mod => (Any(modulo::lay), message!(notes_division)),
        Power => (Either(integer::power::lay, real::power::power), message!(notes_power)),
    }
}

pub(super) fn way(expr: &Expr) -> (Way, Message) {
    match &expr.kind {
        Kind::Name(_) | Kind::Script { .. } => way(expr.resolved()),
        Kind::Call(function, _) => of_function(*function),
        Kind::Binary(operator, left, _) => of_operator(*operator, left),
        Kind::Negate(_) => (Any(arithmetic::negate), message!(notes_stages)),
        Kind::Sum { .. } => (Real(real::sum::lay), message!(notes_fractions)),
        Kind::Number(_) | Kind::Input(_) => (Any(arithmetic::number), message!(notes_stages)),
        // A sum puts a number in place of its counter before it lays a term out.
        Kind::Variable(_) => (Real(arithmetic::number), message!(notes_stages)),
        Kind::Constant(Constant::E) => (Real(constant), message!(notes_e)),
        Kind::Constant(Constant::Pi) => (Real(constant), message!(notes_pi)),
        Kind::Constant(Constant::Ln2 | Constant::Ln10) => (Real(constant), message!(notes_ln2)),
        Kind::Constant(Constant::Gamma) => (Real(constant), message!(notes_gamma)),
    }
}

fn constant(grid: &mut Grid, operation: Operation) -> Laid<Value> {
    match operation.expr.kind {
        Kind::Constant(name) => Ok(constants::constant(grid, name)?.into()),
        _ => Err(PlanError::no_grid(operation.expr)),
    }
}
