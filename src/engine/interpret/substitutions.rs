//! SUBSTITUTE within SUBSTITUTE, with fixed texts. What is typed into a sheet goes through dozens
//! of these, and most find nothing to replace.

use std::borrow::Cow;

use super::convert::Outcome;
use super::functions::{self, LONGEST};
use super::interpreter::Interpreter;
use super::operand::Operand;
use crate::formula::{Expr, Function, Value};

/// The text that `expr` works on, what it replaces, and with what, if that is no longer.
#[inline]
pub(crate) fn shortening(expr: &Expr) -> Option<(&Expr, &str, &str)> {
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

/// A text on its way through such replacements.
pub(crate) struct Shortened<'a> {
    text: Cow<'a, str>,
    /// The marks of all bytes that it may have.
    marks: u64,
    /// A bit for each ASCII character that is still to be dropped, which can be done all at once.
    dropped: u128,
}

impl<'a> Shortened<'a> {
    /// `None` if it may be too long for a cell.
    pub(crate) fn new(text: Cow<'a, str>) -> Option<Self> {
        (text.len() <= LONGEST).then(|| Self {
            marks: marks(&text),
            dropped: 0,
            text,
        })
    }

    #[inline]
    pub(crate) fn replace(&mut self, old: &str, new: &str) {
        match (old.as_bytes(), new) {
            (&[first, ..], _) if self.marks & mark(first) == 0 => {}
            (&[sign], "") => self.dropped |= 1 << sign,
            _ => {
                self.drop_all();
                self.text = self.text.replace(old, new).into();
                self.marks |= marks(new);
            }
        }
    }

    fn drop_all(&mut self) {
        let dropped = std::mem::take(&mut self.dropped);
        let stays = |own: &char| !own.is_ascii() || dropped >> *own as u32 & 1 == 0;
        if dropped != 0 {
            self.text = self.text.chars().filter(stays).collect();
        }
    }

    pub(crate) fn finish(mut self) -> Cow<'a, str> {
        self.drop_all();
        self.text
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
        let first = given.held().as_text().map(Cow::Borrowed);
        let Some(mut text) = first.and_then(Shortened::new) else {
            return steps.try_fold(given, |text, step| self.substituted(text, step));
        };
        steps.for_each(|(old, new)| text.replace(old, new));
        Ok(Value::from(&*text.finish()).into())
    }

    fn substituted(&mut self, text: Operand, (old, new): (&str, &str)) -> Outcome<Operand> {
        let args = [text, Value::from(old).into(), Value::from(new).into()];
        functions::apply(self, Function::Substitute, &args)
    }
}
