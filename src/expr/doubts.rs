//! Finds the parts of a tree that a spreadsheet, or a person, would read another way.

use super::note::Note;
use super::number::{Form, Number};
use super::tree::{Expr, Kind};
use super::vocabulary::{Declaration, Meaning, Operator};

/// For `-operand`. A spreadsheet's sign grips tighter than `^`, which an odd power does not show.
pub(super) fn negated_power(operand: &Expr) -> Option<Note> {
    let (base, exponent) = bare_power(operand)?;
    let is_whole = |number: &&Number| number.exponent == 0 && number.column().is_none();
    let whole = exponent.literal().filter(is_whole);
    let is_odd = whole.is_some_and(|number| number.digits.ends_with(['1', '3', '5', '7', '9']));
    (!is_odd).then(|| {
        let its = power(&negated(base), exponent);
        Note::ExcelGroups(format!("-({operand})"), its.to_string())
    })
}

/// For `base^exponent`. A spreadsheet groups powers from the left.
pub(super) fn tower(base: &Expr, exponent: &Expr) -> Option<Note> {
    let (middle, top) = match &exponent.kind {
        Kind::Negate(inner) if inner.span.end == exponent.span.end => {
            bare_power(inner).map(|(middle, top)| (negated(middle), top))?
        }
        _ => bare_power(exponent).map(|(middle, top)| (middle.clone(), top))?,
    };
    let ours = power(base, &Kind::Variable(format!("({exponent})")).into());
    let its = power(&power(base, &middle), top);
    Some(Note::ExcelGroups(ours.to_string(), its.to_string()))
}

fn power(base: &Expr, exponent: &Expr) -> Expr {
    Expr::binary(Operator::Power, base.clone(), exponent.clone())
}

fn negated(expr: &Expr) -> Expr {
    let is_decimal = |number: &&Number| number.form == Form::Decimal && number.column().is_none();
    match expr.literal().filter(is_decimal) {
        Some(number) => Kind::Number(number.clone().negated()).into(),
        None => Kind::Negate(Box::new(expr.clone())).into(),
    }
}

/// The base and the exponent of a power that was typed with `^` and stands in no brackets.
fn bare_power(expr: &Expr) -> Option<(&Expr, &Expr)> {
    match &expr.kind {
        Kind::Binary(Operator::Power, base, exponent) if base.span.start == expr.span.start => {
            Some((base, exponent))
        }
        _ => None,
    }
}

/// Excel reads ten digits of base 2, 8 or 16 as negative when their top bit is set.
pub(super) fn excel_negative(declared: &Declaration, call: &Expr) -> Option<Note> {
    let (Meaning::FromBase(Some(base)), number) = (declared.meaning, call.literal()?) else {
        return None;
    };
    let (ours, all) = (number.digits.parse().ok()?, i64::from(base).pow(10));
    let typed = format!("{}(\"{}\")", declared.name(), number.typed());
    let is_negative = number.typed().len() == 10 && ours >= all / 2;
    is_negative.then(|| Note::ExcelNegative(typed, ours, ours - all))
}

/// `x*10^-2 mod 1` looks like a way to the places of a number, but 10^-2 is an inverse there.
pub(super) fn is_inverse_modulo_one(expr: &Expr) -> bool {
    let is_inverse = |node: &Expr| match &node.kind {
        Kind::Binary(Operator::Power, _, by) => by.literal().is_some_and(|by| by.negative),
        _ => false,
    };
    let is_whole = |node: &Expr| node.literal().is_none_or(|number| number.exponent >= 0);
    matches!(&expr.kind, Kind::Binary(Operator::Mod, left, modulus)
        if modulus.literal().is_some_and(|modulus| modulus.text == "1")
            && left.nodes().any(is_inverse)
            && left.nodes().all(is_whole))
}
