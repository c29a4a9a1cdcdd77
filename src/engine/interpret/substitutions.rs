//! SUBSTITUTE within SUBSTITUTE, with fixed texts. What is typed into a sheet goes through dozens
//! of these, and most find nothing to replace.

use std::borrow::Cow;
use std::iter::successors;

use super::convert::Outcome;
use super::functions::{self, LONGEST};
use super::interpreter::Interpreter;
use super::operand::Operand;
use crate::formula::{Expr, Function, Value};

/// The text that `expr` works on, what it replaces, and with what, if that is no longer.
#[inline]
fn shortening(expr: &Expr) -> Option<(&Expr, &str, &str)> {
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

/// A bit for a byte. Four bytes share each, so a bit that is clear proves more than one that is set.
fn mark(byte: u8) -> u64 {
    1 << (byte % 64)
}

fn marks(text: &str) -> u64 {
    text.bytes().fold(0, |all, byte| all | mark(byte))
}

/// A nest of such replacements.
#[derive(Clone, Copy)]
pub(crate) struct Substitutions<'a> {
    outermost: &'a Expr,
    /// What the innermost works on.
    pub(crate) text: &'a Expr,
    /// The marks of the first bytes of all that is looked for.
    wanted: u64,
    /// A bit for each character, if all that they do is to drop ASCII characters.
    dropped: Option<u128>,
}

impl<'a> Substitutions<'a> {
    /// `None` if `expr` is no such replacement.
    pub(crate) fn of(expr: &'a Expr) -> Option<Self> {
        let (mut text, mut wanted, mut dropped) = (expr, 0, Some(0));
        while let Some((inner, old, new)) = shortening(text) {
            (text, wanted) = (inner, wanted | mark(old.as_bytes()[0]));
            dropped = match (dropped, old.as_bytes(), new) {
                (Some(others), &[sign], "") => Some(others | 1 << sign),
                _ => None,
            };
        }
        (wanted != 0).then_some(Self {
            outermost: expr,
            text,
            wanted,
            dropped,
        })
    }

    /// What is replaced and with what, from the innermost out.
    fn steps(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let all = successors(shortening(self.outermost), |(inner, ..)| shortening(inner));
        let all = Vec::from_iter(all.map(|(_, old, new)| (old, new)));
        all.into_iter().rev()
    }

    /// `None` if `text` may be too long for a cell.
    pub(crate) fn applied<'t>(self, text: Cow<'t, str>) -> Option<Cow<'t, str>> {
        (text.len() <= LONGEST).then_some(())?;
        let replaced = |text: Cow<'t, str>, (old, new): (&str, &str)| match text.contains(old) {
            true => text.replace(old, new).into(),
            false => text,
        };
        Some(match self.dropped {
            _ if marks(&text) & self.wanted == 0 => text,
            Some(dropped) => {
                let stays = |own: &char| !own.is_ascii() || dropped >> *own as u32 & 1 == 0;
                text.chars().filter(stays).collect()
            }
            None => self.steps().fold(text, replaced),
        })
    }
}

impl Interpreter<'_> {
    pub(super) fn substitutions(&mut self, all: Substitutions) -> Outcome<Operand> {
        let given = self.elements(all.text)?;
        let text = given.held().as_text().map(Cow::Borrowed);
        match text.and_then(|text| all.applied(text)) {
            Some(text) => Ok(Value::from(&*text).into()),
            None => all
                .steps()
                .try_fold(given, |text, step| self.substituted(text, step)),
        }
    }

    fn substituted(&mut self, text: Operand, (old, new): (&str, &str)) -> Outcome<Operand> {
        let args = [text, Value::from(old).into(), Value::from(new).into()];
        functions::apply(self, Function::Substitute, &args)
    }
}
