//! Functions of text.

use super::format::formatted;
use crate::engine::fault::Doubt;
use crate::engine::interpret::compare::folded;
use crate::engine::interpret::convert::{Outcome, is_regional, to_text};
use crate::engine::interpret::criterion::matches_folded;
use crate::engine::interpret::interpreter::Interpreter;
use crate::engine::interpret::operand::{Operand, number_or};
use crate::formula::{CellError, Function, Value, text_number};

/// The most characters in a cell.
pub(crate) const LONGEST: usize = 32_767;

impl Interpreter<'_> {
    pub(super) fn textual(&mut self, function: Function, args: &[Operand]) -> Outcome<Value> {
        match function {
            Function::Text => {
                let (value, format) = (args[0].value()?, args[1].text()?);
                if let Some(text) = value.as_text().filter(|text| is_regional(text)) {
                    text_number(text).ok_or(Doubt::Locale)?;
                }
                limited(&formatted(value, &format).ok_or(Doubt::Format)?)
            }
            Function::Value => match args[0].value()? {
                Value::Bool(_) => Err(CellError::Value.into()),
                _ => args[0].number().map(Value::Number),
            },
            // Beyond Western Europe's characters, the codes are those of the computer's region.
            Function::Char => match u8::try_from(count(args.first())?) {
                Ok(0) => Err(CellError::Value.into()),
                Ok(code) => limited(&encoding_rs::WINDOWS_1252.decode(&[code]).0),
                Err(_) => Err(Doubt::Arguments(function).into()),
            },
            Function::Unichar => {
                let code = u32::try_from(count(args.first())?)
                    .ok()
                    .filter(|&code| code > 0);
                Ok(code
                    .and_then(char::from_u32)
                    .ok_or(CellError::Value)?
                    .to_string()
                    .into())
            }
            Function::Concatenate => {
                let mut all = String::new();
                for arg in args {
                    joined(&mut all, &arg.text()?)?;
                }
                limited(&all)
            }
            Function::Concat => self.join("", true, args),
            Function::TextJoin => {
                let (between, skip_empty) = (args[0].text()?, args[1].truth()?);
                self.join(&between, skip_empty, &args[2..])
            }
            _ => of_text(function, &args[0].text()?, &args[1..]),
        }
    }

    fn join(&mut self, between: &str, skip_empty: bool, args: &[Operand]) -> Outcome<Value> {
        let (mut all, mut before) = (String::new(), "");
        // Unless empty values can be passed over, each adds to the length, which bounds the loops.
        let sparse = skip_empty || between.is_empty();
        let mut add = |value: &Value| {
            let text = to_text(value)?;
            if !(skip_empty && text.is_empty()) {
                joined(&mut all, std::mem::replace(&mut before, between))?;
                joined(&mut all, &text)?;
            }
            Outcome::Ok(())
        };
        for arg in args {
            match arg {
                Operand::Area(area) => {
                    let (stretch, mut rest) = (self.pairs(*area, *area)?, area.rect.positions());
                    self.cells.memo().work += stretch.len().min(LONGEST) as u64;
                    stretch.try_each(|entry| {
                        let gap = rest.by_ref().take_while(|&pos| !sparse && pos != entry.pos);
                        gap.map(|_| &Value::Blank)
                            .chain([&entry.value])
                            .try_for_each(&mut add)
                    })?;
                    rest.take_while(|_| !sparse)
                        .try_for_each(|_| add(&Value::Blank))?;
                }
                Operand::Array(array) => {
                    let is_empty =
                        |value: &Value| *value == Value::Blank || value.as_text() == Some("");
                    let rows = array.rows_until(|value| sparse && is_empty(value));
                    array.elements(rows).try_for_each(|(_, value)| add(value))?;
                }
                one => add(one.held())?,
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
            Ok(f64::from(
                (!unmapped)
                    .then_some(code)
                    .ok_or(Doubt::Arguments(function))?,
            )
            .into())
        }
        Function::Unicode => {
            Ok(f64::from(u32::from(text.chars().next().ok_or(CellError::Value)?)).into())
        }
        Function::Replace => {
            let (before, rest) = split(text, offset(args.first())?);
            let after = split(rest, count(args.get(1))?).1;
            limited(&[before, &args[2].text()?, after].concat())
        }
        Function::Search => {
            // One character for each, so that places are counted as in the text itself.
            let small = |c: char| folded(c.encode_utf8(&mut [0; 4])).next().unwrap_or(c);
            let (within, before) = (args[0].text()?, offset(args.get(1))?);
            let within: Vec<_> = within.chars().map(small).collect();
            let pattern: Vec<_> = text.chars().map(small).chain(['*']).collect();
            let matches = |pattern: &[char], at: usize| matches_folded(pattern, &within[at..]);
            // Ruling out a miss first keeps a pattern with `*` from being tried at every place.
            let anywhere =
                before <= within.len() && matches(&[&['*'], &pattern[..]].concat(), before);
            let found = anywhere.then(|| (before..=within.len()).find(|&at| matches(&pattern, at)));
            Ok(((found.flatten().ok_or(CellError::Value)? + 1) as f64).into())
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
fn joined(text: &mut String, more: &str) -> Outcome<()> {
    if text.len() + more.len() > 4 * LONGEST {
        return Err(CellError::Value.into());
    }
    text.push_str(more);
    Ok(())
}

fn limited(text: &str) -> Outcome<Value> {
    match text.len() > LONGEST && length(text) > LONGEST {
        true => Err(CellError::Value.into()),
        false => Ok(text.into()),
    }
}

#[inline]
pub(crate) fn length(text: &str) -> usize {
    match text.is_ascii() {
        true => text.len(),
        false => text.chars().count(),
    }
}

/// The first `count` characters, and the rest.
#[inline]
pub(crate) fn split(text: &str, count: usize) -> (&str, &str) {
    let bytes = count.min(text.len());
    if text.as_bytes()[..bytes].is_ascii() {
        return text.split_at(bytes);
    }
    let at = text.char_indices().nth(count);
    text.split_at(at.map_or(text.len(), |(at, _)| at))
}
