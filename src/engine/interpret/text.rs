//! Functions of text.

use std::sync::Arc;

use super::format::formatted;
use super::interpreter::Interpreter;
use super::operand::{Operand, Outcome, number_or, to_text, to_truth};
use crate::formula::{CellError, Function, Value, text_number};

/// The most characters in a cell.
const LONGEST: usize = 32_767;

impl Interpreter<'_> {
    pub(super) fn textual(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        match function {
            Function::Text => {
                let (value, format) = (args[0].value()?, args[1].text()?);
                limited(&formatted(value, &format).ok_or(CellError::Value)?)
            }
            Function::Value => match args[0].value()? {
                Value::Text(text) => Ok(text_number(text).ok_or(CellError::Value)?.into()),
                Value::Bool(_) => Err(CellError::Value.into()),
                other => Ok(other.as_number().unwrap_or(0.0).into()),
            },
            Function::Char => match u8::try_from(count(args.first())?) {
                Ok(code @ 1..) => limited(&encoding_rs::WINDOWS_1252.decode(&[code]).0),
                _ => Err(CellError::Value.into()),
            },
            Function::Concatenate => {
                let mut all = String::new();
                for arg in args {
                    joined(&mut all, &arg.text()?)?;
                }
                limited(&all)
            }
            Function::Concat => self.join("", true, args),
            Function::TextJoin => {
                let (between, skip_empty) = (args[0].text()?, to_truth(args[1].value()?)?);
                self.join(&between, skip_empty, &args[2..])
            }
            _ => of_text(function, &args[0].text()?, &args[1..]),
        }
    }

    fn join(&mut self, between: &str, skip_empty: bool, args: &[Operand]) -> Outcome<Value> {
        let (mut all, mut before) = (String::new(), "");
        let mut add = |text: Arc<str>| -> Outcome<()> {
            if !(skip_empty && text.is_empty()) {
                joined(&mut all, std::mem::replace(&mut before, between))?;
                joined(&mut all, &text)?;
            }
            Ok(())
        };
        if skip_empty || between.is_empty() {
            self.each_value(args, &mut |value, _| add(to_text(value)?))?;
            return limited(&all);
        }
        // Blank cells count here, and each adds to the length, which bounds the loop.
        for arg in args {
            match *arg {
                Operand::Value(_) => add(arg.text()?)?,
                Operand::Area(area) => {
                    let mut cells = self.range(area)?.into_iter().peekable();
                    for pos in area.rect.positions() {
                        let filled = cells.next_if(|(at, _)| *at == pos);
                        add(to_text(filled.unwrap_or_default().1)?)?;
                    }
                }
            }
        }
        limited(&all)
    }
}

fn of_text(function: Function, text: &str, args: &[Operand]) -> Outcome<Value> {
    match function {
        Function::Len => Ok((length(text) as f64).into()),
        Function::Left => Ok(split(text, count(args.first())?).0.into()),
        Function::Right => {
            let before = length(text).saturating_sub(count(args.first())?);
            Ok(split(text, before).1.into())
        }
        Function::Mid => {
            let rest = split(text, offset(args.first())?).1;
            Ok(split(rest, count(args.get(1))?).0.into())
        }
        Function::Rept => match count(args.first())? {
            times if times.saturating_mul(length(text)) > LONGEST => Err(CellError::Value.into()),
            times => Ok(text.repeat(times).into()),
        },
        Function::Trim => {
            let words: Vec<_> = text.split(' ').filter(|word| !word.is_empty()).collect();
            Ok(words.join(" ").into())
        }
        Function::Upper => limited(&text.to_uppercase()),
        Function::Lower => limited(&text.to_lowercase()),
        Function::Exact => Ok(Value::Bool(text == &*args[0].text()?)),
        Function::Code => {
            let first = split(text, 1).0;
            let (bytes, _, unmapped) = encoding_rs::WINDOWS_1252.encode(first);
            let code = *bytes.first().ok_or(CellError::Value)?;
            Ok(f64::from(if unmapped { b'?' } else { code }).into())
        }
        Function::Find => {
            let (within, before) = (args[0].text()?, offset(args.get(1))?);
            let rest = split(&within, before).1;
            let found = rest.find(text).filter(|_| before <= length(&within));
            let found = found.ok_or(CellError::Value)?;
            Ok(((before + length(&rest[..found]) + 1) as f64).into())
        }
        _ => substitute(text, args),
    }
}

fn substitute(text: &str, args: &[Operand]) -> Outcome<Value> {
    let (old, new) = (args[0].text()?, args[1].text()?);
    let only = args.get(2).map(|arg| offset(Some(arg))).transpose()?;
    let (mut result, mut copied) = (String::new(), 0);
    let found = text.match_indices(&*old).take_while(|_| !old.is_empty());
    for (nth, (at, _)) in found.enumerate() {
        if only.is_none_or(|only| only == nth) {
            joined(&mut result, &text[copied..at])?;
            joined(&mut result, &new)?;
            copied = at + old.len();
        }
    }
    limited(&(result + &text[copied..]))
}

/// A number of characters; 1 if it is left out.
fn count(arg: Option<&Operand>) -> Outcome<usize> {
    match number_or(arg, 1.0)? {
        ..0.0 => Err(CellError::Value.into()),
        count => Ok(count as usize),
    }
}

/// How many come before a position that is counted from 1.
fn offset(arg: Option<&Operand>) -> Outcome<usize> {
    Ok(count(arg)?.checked_sub(1).ok_or(CellError::Value)?)
}

/// Appends `more`, and fails once the text is surely too long: a character has at most 4 bytes.
pub(super) fn joined(text: &mut String, more: &str) -> Outcome<()> {
    if text.len() + more.len() > 4 * LONGEST {
        return Err(CellError::Value.into());
    }
    text.push_str(more);
    Ok(())
}

pub(super) fn limited(text: &str) -> Outcome<Value> {
    match text.len() > LONGEST && length(text) > LONGEST {
        true => Err(CellError::Value.into()),
        false => Ok(text.into()),
    }
}

fn length(text: &str) -> usize {
    text.chars().count()
}

/// The first `count` characters, and the rest.
fn split(text: &str, count: usize) -> (&str, &str) {
    let bytes = count.min(text.len());
    if text.as_bytes()[..bytes].is_ascii() {
        return text.split_at(bytes);
    }
    let at = text.char_indices().nth(count);
    text.split_at(at.map_or(text.len(), |(at, _)| at))
}
