//! Guesses what the cells of a foreign sheet are for, from the shape of their formulas.

use crate::formula::{Expr, Function, Op, Value};
use crate::sheet::{Content, Fill, Role};

/// `fill` with a role and padding. It decides colours and wording, never a value.
pub(super) fn guessed(fill: &Fill) -> Fill {
    let (role, pad) = match &fill.content {
        Content::Formula(formula) => of_formula(formula.expr().bare()),
        Content::Value(Value::Text(text)) if text.chars().count() > 20 => (Role::Note, 0),
        Content::Value(Value::Text(_)) => (Role::Label, 0),
        _ => (Role::Plain, 0),
    };
    Fill {
        role,
        pad,
        ..fill.clone()
    }
}

fn of_formula(expr: &Expr) -> (Role, u8) {
    match expr {
        Expr::Call(Function::Mod, args) => match radix_decimals(&args[1]) {
            Some(pad) => (Role::Digit, pad),
            None => (Role::Remainder, 0),
        },
        Expr::Call(Function::Quotient, args) => of_quotient(&args[0], &args[1]),
        Expr::Call(Function::Int | Function::Trunc, args) => match args[0].bare() {
            Expr::Chain(dividend, rest) if matches!(rest[..], [(Op::Divide, _)]) => {
                of_quotient(dividend, &rest[0].1)
            }
            _ => (Role::Plain, 0),
        },
        Expr::Call(Function::Sum | Function::SumIf | Function::SumProduct, _) => (Role::Sum, 0),
        Expr::Chain(first, rest) if rest.iter().all(|(op, _)| *op == Op::Add) => {
            let mut terms = rest.iter().map(|(_, term)| term).chain([&**first]);
            let carries = |term: &Expr| matches!(of_formula(term).0, Role::Carry | Role::Sum);
            match terms.any(carries) {
                true => (Role::Sum, 0),
                false => (Role::Plain, 0),
            }
        }
        _ => (Role::Plain, 0),
    }
}

/// Dividing by the radix gives a carry. Dividing by anything else gives a digit, in the radix by
/// which the remainder was multiplied.
fn of_quotient(dividend: &Expr, divisor: &Expr) -> (Role, u8) {
    if radix_decimals(divisor).is_some() {
        return (Role::Carry, 0);
    }
    let mut pad = None;
    dividend.walk(&mut |part| pad = pad.max(radix_decimals(part)));
    (Role::Digit, pad.unwrap_or(0))
}

/// 8 for `100000000` or `10^8`; `None` for what is no radix.
pub(crate) fn radix_decimals(expr: &Expr) -> Option<u8> {
    let number = |expr: &Expr| match expr.bare() {
        Expr::Literal(value) => value.as_number(),
        _ => None,
    };
    let value = match expr.bare() {
        Expr::Chain(base, rest) if matches!(rest[..], [(Op::Power, _)]) => {
            number(base)?.powf(number(&rest[0].1)?).round()
        }
        other => number(other)?,
    };
    (1..=14).find(|&decimals| 10u64.pow(decimals.into()) as f64 == value)
}
