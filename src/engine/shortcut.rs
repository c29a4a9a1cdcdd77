//! One cell's formula, where it meets nothing but texts, and whole numbers within the safe range.
//!
//! Counters, checks and the reading of inputs are such cells, and lie outside any block. Here they
//! take a fraction of the interpreter's time. On a blank, an error, a fraction or anything else
//! this gives up, and leaves it the cell.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::interpret::{LONGEST, SHORT, Substitutions, hint, length, split, with_zeros_in_front};
use super::store::Reader;
use super::whole_numbers::{apply, operate, whole};
use crate::formula::{Expr, Function, Op, Pos, Reference, Value};
use crate::sheet::Address;

/// So many digits are always within the safe range.
const SAFE_DIGITS: usize = 14;

#[inline]
pub(super) fn value(reader: &mut Reader, expr: &Expr, at: Address) -> Option<Value> {
    let mut lone = Lone {
        reader,
        at,
        latest: None,
    };
    Some(match (lone.plain(expr)?, lone.latest) {
        (Plain::Whole(number), _) => Value::Number(number as f64),
        (Plain::Text(text), Some(same)) if *text == **same => Value::Text(same.clone()),
        (Plain::Text(text), _) => Value::from(&*text),
    })
}

enum Plain<'a> {
    Whole(i64),
    Text(Cow<'a, str>),
}

struct Lone<'a, 's> {
    reader: &'a mut Reader<'s>,
    at: Address,
    /// The last text that was met. Most results are that very text, and can share it.
    latest: Option<&'a Arc<str>>,
}

impl<'a> Lone<'a, '_> {
    fn plain(&mut self, expr: &'a Expr) -> Option<Plain<'a>> {
        use Function::{If, IfError, Left, Mid, Rept, Right, Substitute, Text};
        Some(Plain::Text(match expr {
            Expr::Literal(Value::Text(text)) => self.met(text),
            Expr::Ref(cell) if cell.last.is_none() => {
                let cell = self.address(cell, cell.cell(self.at.pos)?);
                match self.reader.text(cell, hint(expr)) {
                    Some(Cow::Borrowed(text)) => self.met(text),
                    Some(Cow::Owned(text)) => Cow::Owned(String::from(&*text)),
                    None => return self.read(cell, expr).map(Plain::Whole),
                }
            }
            Expr::Paren(inner) => return self.plain(inner),
            Expr::Call(If, args) => {
                let branch = self.branch(args)?;
                return self.plain(branch);
            }
            Expr::Call(IfError, args) => return self.plain(&args[0]),
            Expr::Call(Substitute, _) => self.shortened(expr)?,
            Expr::Call(Text, args) if let [number, Expr::Literal(format)] = &args[..] => {
                let natural = self.number(number)?.try_into().ok()?;
                with_zeros_in_front(natural, format.as_text()?)?.into()
            }
            Expr::Call(function @ (Left | Right | Mid | Rept), args) => {
                self.of_text(*function, args)?
            }
            Expr::Chain(first, rest) if rest[0].0 == Op::Join => {
                let first = self.text(first)?;
                rest.iter().try_fold(first, |all, (_, next)| {
                    Some(all + self.text(next)?).filter(|all| all.len() <= LONGEST)
                })?
            }
            _ => return self.number(expr).map(Plain::Whole),
        }))
    }

    /// A number stands for its digits.
    #[inline]
    fn text(&mut self, expr: &'a Expr) -> Option<Cow<'a, str>> {
        Some(match self.plain(expr)? {
            Plain::Text(text) => text,
            Plain::Whole(number) => number.to_string().into(),
        })
    }

    #[inline(always)]
    fn met(&mut self, text: &'a Arc<str>) -> Cow<'a, str> {
        if !text.is_empty() {
            self.latest = Some(text);
        }
        Cow::Borrowed(text)
    }

    fn shortened(&mut self, expr: &'a Expr) -> Option<Cow<'a, str>> {
        let all = Substitutions::of(expr)?;
        all.applied(self.text(all.text)?)
    }

    fn of_text(&mut self, function: Function, args: &'a [Expr]) -> Option<Cow<'a, str>> {
        let text = self.text(&args[0])?;
        let mut count = |index: usize| usize::try_from(self.number(args.get(index)?)?).ok();
        let (skipped, taken) = match (function, count(1)?) {
            (Function::Left, taken) => (0, taken),
            (Function::Right, taken) => (length(&text).saturating_sub(taken), taken),
            (Function::Mid, start) => (start.checked_sub(1)?, count(2)?),
            (_, times) => {
                let fits = text.len().saturating_mul(times) <= LONGEST;
                return fits.then(|| text.repeat(times).into());
            }
        };
        let (before, rest) = split(&text, skipped);
        let bytes = before.len()..before.len() + split(rest, taken).0.len();
        Some(part(text, bytes))
    }

    /// A text is no number here, whatever it spells.
    #[inline(always)]
    fn number(&mut self, expr: &'a Expr) -> Option<i64> {
        match expr {
            Expr::Literal(Value::Number(number)) => whole(*number),
            Expr::Ref(cell) if cell.last.is_none() => {
                self.read(self.address(cell, cell.cell(self.at.pos)?), expr)
            }
            _ => self.compound(expr),
        }
    }

    fn compound(&mut self, expr: &'a Expr) -> Option<i64> {
        match expr {
            Expr::Paren(inner) => self.number(inner),
            Expr::Negate(inner) => Some(-self.number(inner)?),
            Expr::Chain(first, rest) if !rest[0].0.is_comparison() => {
                let first = self.number(first)?;
                let mut steps = rest.iter();
                steps.try_fold(first, |a, (op, b)| operate(*op, a, self.number(b)?))
            }
            Expr::Call(function, args) => self.call(*function, args),
            _ => None,
        }
    }

    fn call(&mut self, function: Function, args: &'a [Expr]) -> Option<i64> {
        use Function::*;
        match (function, args) {
            (Quotient | Mod | Min | Max, [a, b]) => {
                apply(function, self.number(a)?, self.number(b)?)
            }
            (If, _) => self.branch(args).and_then(|branch| self.number(branch)),
            (Len, [text]) => Some(length(&self.text(text)?) as i64),
            (Value, [text]) => {
                let digits = self.text(text).filter(|text| text.len() <= SAFE_DIGITS)?;
                digits.parse().ok()
            }
            (Sum, [list @ Expr::Ref(range)]) => {
                let rect = range
                    .rect(self.at.pos)
                    .filter(|rect| rect.cells() < SHORT)?;
                let mut cells = rect.positions();
                cells.try_fold(0, |sum, pos| {
                    apply(Sum, sum, self.read(self.address(range, pos), list)?)
                })
            }
            (Index, [list @ Expr::Ref(range), place]) => {
                let rect = range.rect(self.at.pos)?;
                let skipped = u64::try_from(self.number(place)? - 1).ok();
                let skipped = skipped.filter(|&n| n < rect.cells())? as u32;
                let pos = match (rect.height(), rect.width()) {
                    (1, _) => Pos::new(rect.top, rect.left + skipped),
                    (_, 1) => Pos::new(rect.top + skipped, rect.left),
                    _ => return None,
                };
                self.read(self.address(range, pos), list)
            }
            _ => None,
        }
    }

    /// The one that IF chooses.
    #[inline]
    fn branch(&mut self, args: &'a [Expr]) -> Option<&'a Expr> {
        args.get(if self.holds(&args[0])? { 1 } else { 2 })
    }

    fn holds(&mut self, expr: &'a Expr) -> Option<bool> {
        use Function::{And, Find, If, IsNumber, Or};
        match expr {
            Expr::Literal(Value::Bool(truth)) => Some(*truth),
            Expr::Chain(a, rest) => match &rest[..] {
                [(op @ (Op::Equal | Op::NotEqual), Expr::Literal(b))]
                    if let Some(b) = b.as_text() =>
                {
                    let Plain::Text(a) = self.plain(a)? else {
                        return None;
                    };
                    let is_plain = a == b || (a.is_ascii() && b.is_ascii());
                    is_plain.then(|| a.eq_ignore_ascii_case(b) == (*op == Op::Equal))
                }
                [(op, b)] => Some(operate(*op, self.number(a)?, self.number(b)?)? != 0),
                _ => None,
            },
            Expr::Call(If, args) => self.branch(args).and_then(|branch| self.holds(branch)),
            Expr::Call(function @ (And | Or), args) => {
                let held = |count, arg| Some(count + usize::from(self.holds(arg)?));
                let held = args.iter().try_fold(0, held)?;
                Some(held >= if *function == And { args.len() } else { 1 })
            }
            Expr::Call(IsNumber, args) => match &args[0] {
                Expr::Call(Find, args) if args.len() == 2 => {
                    let (wanted, within) = (self.text(&args[0])?, self.text(&args[1])?);
                    Some(within.contains(&*wanted))
                }
                other => Some(matches!(self.plain(other)?, Plain::Whole(_))),
            },
            _ => None,
        }
    }

    #[inline(always)]
    fn address(&self, reference: &Reference, pos: Pos) -> Address {
        let sheet = reference.sheet_from(self.at.sheet);
        Address { sheet, pos }
    }

    #[inline(always)]
    fn read(&mut self, cell: Address, expr: &Expr) -> Option<i64> {
        whole(self.reader.number(cell, hint(expr))?)
    }
}

fn part(text: Cow<'_, str>, bytes: Range<usize>) -> Cow<'_, str> {
    match text {
        Cow::Borrowed(text) => text[bytes].into(),
        all if bytes.len() == all.len() => all,
        Cow::Owned(text) => text[bytes].to_owned().into(),
    }
}
