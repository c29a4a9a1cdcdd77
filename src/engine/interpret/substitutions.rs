//! SUBSTITUTE within SUBSTITUTE, with fixed texts. What is typed into a sheet goes through dozens
//! of these, and most find nothing to replace.

use std::borrow::Cow;

use super::convert::Outcome;
use super::functions::{self, LONGEST};
use super::interpreter::Interpreter;
use super::operand::Operand;
use crate::formula::{Expr, Function, Value};

/// The text that `expr` works on, what it replaces, and with what, if that is no longer.
pub(super) fn shortening(expr: &Expr) -> Option<(&Expr, &str, &str)> {
    let Expr::Call(Function::Substitute, args) = expr else {
        return None;
    };
    match &args[..] {
        [
            text,
            Expr::Literal(Value::Text(old)),
            Expr::Literal(Value::Text(new)),
        ] if !old.is_empty() && new.len() <= old.len() => Some((text, old, new)),
        _ => None,
    }
}

impl Interpreter<'_> {
    pub(super) fn substitutions(&mut self, mut expr: &Expr) -> Outcome<Operand> {
        let mut steps = Vec::with_capacity(16);
        while let Some((inner, old, new)) = shortening(expr) {
            steps.push((old, new));
            expr = inner;
        }
        let (given, mut steps) = (self.elements(expr)?, steps.into_iter().rev());
        let first = match &given {
            Operand::Value(Value::Text(first)) if first.len() <= LONGEST => first,
            _ => return steps.try_fold(given, |text, step| self.substituted(text, step)),
        };
        let (mut text, mut may_have) = (Cow::Borrowed(&**first), [false; 256]);
        first
            .bytes()
            .for_each(|byte| may_have[usize::from(byte)] = true);
        for (old, new) in steps {
            if !may_have[usize::from(old.as_bytes()[0])] {
                continue;
            }
            new.bytes()
                .for_each(|byte| may_have[usize::from(byte)] = true);
            match (old.as_bytes(), new) {
                (&[sign], "") => text.to_mut().retain(|own| own != char::from(sign)),
                _ => text = text.replace(old, new).into(),
            }
        }
        Ok(match text {
            Cow::Owned(changed) => Value::from(changed).into(),
            Cow::Borrowed(_) => given,
        })
    }

    fn substituted(&mut self, text: Operand, (old, new): (&str, &str)) -> Outcome<Operand> {
        let args = [text, Value::from(old).into(), Value::from(new).into()];
        functions::apply(self, Function::Substitute, &args)
    }
}
