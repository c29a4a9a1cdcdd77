//! What each word does.

use std::iter::Peekable;
use std::vec;

use super::entry::{Entry, joined, squared};
use super::error::{Problem, StackError};
use super::split::split;
use super::words::{self, Word};
use super::{GROUP, MAX_ENTRIES, MAX_OPERATIONS, Machine};
use crate::direct::{Answer, MAX_DIGITS};
use crate::expr::{self, Arity, Declaration, Domain, Expr, Kind, Number, Operator::Divide, Span};
use crate::watch::Watcher;
use crate::words::{Certainty, Origin};

/// A constant's own places are a multiple of this.
const LONG_GROUP: u64 = 100;
const DEFINING_WORDS: [&str; 9] = [
    ":", ";", "if", "else", "then", "do", "loop", "begin", "until",
];

struct Run<'a> {
    machine: Machine,
    words: Peekable<vec::IntoIter<(String, Span)>>,
    /// Where the word last read stands.
    span: Span,
    printed: Vec<Answer>,
    watcher: &'a dyn Watcher,
}

impl Machine {
    /// Runs a line, and gives the lines that it prints. After an error it is as if never typed.
    pub(crate) fn run(
        &mut self,
        line: &str,
        watcher: &dyn Watcher,
    ) -> Result<Vec<Answer>, StackError> {
        let mut run = Run {
            machine: self.clone(),
            words: split(line).into_iter().peekable(),
            span: 0..0,
            printed: Vec::new(),
            watcher,
        };
        run.machine.notes.clear();
        while let Some(name) = run.next_word() {
            let done = run.named(&name);
            done.map_err(|problem| problem.at(line, run.span.clone()))?;
        }
        *self = run.machine;
        Ok(run.printed)
    }
}

impl Run<'_> {
    fn next_word(&mut self) -> Option<String> {
        let (word, span) = self.words.next()?;
        self.span = span;
        Some(word)
    }

    fn named(&mut self, name: &str) -> Result<(), Problem> {
        if let Some(value) = self.machine.variables.get(name) {
            self.variable(name, value.clone())
        } else if let Some(word) = words::find(name) {
            self.word(word)
        } else {
            self.literal(name)
        }
    }

    fn word(&mut self, word: Word) -> Result<(), Problem> {
        use Word::*;
        match word {
            Shuffle(count, order) => {
                let taken = self.take(count)?;
                order
                    .iter()
                    .try_for_each(|&at| self.push(taken[at].clone()))?;
            }
            Pick => self
                .item(0)
                .and_then(|at| self.push(self.machine.entries[at].clone()))?,
            Remove => _ = self.item(0).map(|at| self.machine.entries.remove(at))?,
            Insert => self
                .item(1)
                .map(|at| self.machine.entries[at..].rotate_right(1))?,
            Clear => self.machine.entries.clear(),
            Binary(operator) => {
                self.apply(2, |mut x| joined(operator, x.remove(0), x.remove(0)))?
            }
            ByCount(word) => self.raise_count().word(*word)?,
            Call(row) if row.arity == Arity::LastRepeats => self.call(row, 2)?,
            Call(row) => self.call(row, row.required())?,
            FullCall(row) if row.arity == Arity::LastRepeats => {
                let count = usize::try_from(self.count()?).unwrap_or(usize::MAX);
                // The count is of the list alone, which a code may come before.
                let before = usize::from(row.arguments[0].domain == Domain::Code);
                self.call(row, count.saturating_add(before))?;
            }
            FullCall(row) => self.call(row, row.arguments.len())?,
            Negate => self.apply(1, |mut x| Kind::Negate(Box::new(x.remove(0))).into())?,
            Invert => self.apply(1, |mut x| joined(Divide, Expr::integer(1), x.remove(0)))?,
            Square => self.apply(1, |mut x| squared(x.remove(0)))?,
            Constant(constant) => self.push(Entry::of(Kind::Constant(constant).into()))?,
            LongConstant(constant) => {
                let mut entry = Entry::of(Kind::Constant(constant).into());
                entry.places = Some(self.places(|n| n.checked_next_multiple_of(LONG_GROUP))?);
                self.push(entry)?;
            }
            Compare(operands, wanted) => {
                let (first, zero) = (self.depth(operands)?, Entry::integer(0));
                let entries = &self.machine.entries[first..];
                self.push(entries[0].flag(
                    entries.get(1).unwrap_or(&zero),
                    wanted,
                    self.watcher,
                )?)?;
            }
            SetPlaces => {
                self.machine.places = self.places(|n| n.checked_next_multiple_of(GROUP))?
            }
            Declare => self.declare()?,
            DeclareSized => self.count().and_then(|_| self.declare())?,
            Store | Fetch => return Err(Problem::NoVariable),
            Print => self.print(None)?,
            PrintGroups => self
                .places(|n| n.checked_mul(GROUP))
                .and_then(|n| self.print(Some(n)))?,
            PrintPlain => {
                let entry = self.pop()?;
                self.printed.push(self.machine.plain(&entry, self.watcher)?);
            }
            PrintStack => {
                for entry in &self.machine.entries {
                    self.printed.push(self.machine.plain(entry, self.watcher)?);
                }
            }
            PrintExpression => self.say(self.machine.entries[self.depth(1)?].expr.to_string()),
            List => {
                for (topic, words) in words::topics() {
                    let topic = topic.text(self.machine.language);
                    self.say(format!("{topic}: {}", words.join("  ")));
                }
            }
        }
        Ok(())
    }

    /// Takes the top entry and prints it, with the usual places unless others are given.
    fn print(&mut self, places: Option<u64>) -> Result<(), Problem> {
        let entry = self.pop()?;
        let places = places.or(entry.places).unwrap_or(self.machine.places);
        let answer = entry.printed(places, Some(GROUP), self.watcher)?;
        self.printed.push(answer);
        Ok(())
    }

    fn say(&mut self, text: String) {
        self.printed.push(Answer {
            text,
            certainty: Certainty::Proved,
            origin: Origin::Direct,
        });
    }

    /// Takes a count, and gives the places that it stands for.
    fn places(&mut self, of_count: fn(u64) -> Option<u64>) -> Result<u64, Problem> {
        let places = of_count(self.count()?).filter(|&places| places <= MAX_DIGITS);
        places.ok_or(Problem::TooManyPlaces)
    }

    fn declare(&mut self) -> Result<(), Problem> {
        let name = self.next_word().ok_or(Problem::NoName)?;
        // A variable may hide a function, so that a new function breaks no one's lines.
        let is_fixed = |word| !matches!(word, Word::Call(_) | Word::FullCall(_));
        if words::find(&name).is_some_and(is_fixed)
            || expr::parse(name.trim_start_matches('&')).is_ok()
        {
            return Err(Problem::NameTaken);
        }
        let zero = Entry::of(Expr::integer(0));
        self.machine.variables.insert(name, zero);
        Ok(())
    }

    /// A variable's name gives its value, unless the next word stores into it.
    fn variable(&mut self, name: &str, value: Entry) -> Result<(), Problem> {
        let next = self.words.peek().and_then(|(next, _)| words::find(next));
        if matches!(next, Some(Word::Store | Word::Fetch)) {
            self.next_word();
        }
        if !matches!(next, Some(Word::Store)) {
            return self.push(value);
        }
        let value = self.pop()?;
        self.machine.variables.insert(name.to_owned(), value);
        Ok(())
    }

    /// A number, or any expression that is written without spaces.
    fn literal(&mut self, name: &str) -> Result<(), Problem> {
        let text = name.strip_prefix('&').unwrap_or(name);
        let quoted = text
            .strip_prefix('"')
            .and_then(|rest| rest.strip_suffix('"'));
        if let Some(code) = quoted.and_then(Number::code) {
            let entry = Entry::of(Kind::Number(code).into());
            return self.push(Entry {
                is_count: true,
                ..entry
            });
        }
        let reading = expr::read(text).map_err(|error| {
            let variables = self.machine.variables.keys().map(String::as_str);
            let known = words::spellings().map(|(known, _)| known as &str);
            let has_prefix = ["0x", "0o", "0b"]
                .iter()
                .any(|prefix| text.starts_with(prefix));
            match expr::nearest(name, variables.chain(known)) {
                _ if DEFINING_WORDS.contains(&name) => Problem::Definition,
                _ if text.contains([',', '(', '"', ';']) || has_prefix => Problem::Literal(error),
                near => Problem::Unknown(near.map(str::to_owned)),
            }
        })?;
        self.machine.notes.extend(reading.notes);
        // An entry may become a part of another, where names have no place.
        let expr = reading.expr.without_names(MAX_OPERATIONS);
        let mut entry = Entry::made(&[], |_| expr.ok_or(Problem::TooIntricate), self.watcher)?;
        entry.is_count &= text == name && !text.contains('.');
        self.push(entry)
    }

    fn call(&mut self, declared: &Declaration, operands: usize) -> Result<(), Problem> {
        let operands = self.take(operands)?;
        let build = |arguments| Ok(expr::call(declared, arguments, 0..0)?);
        let entry = Entry::made(&operands, build, self.watcher)?;
        self.machine
            .notes
            .extend(expr::note_on_call(declared, &entry.expr));
        self.push(entry)
    }

    fn apply(
        &mut self,
        operands: usize,
        build: impl FnOnce(Vec<Expr>) -> Expr,
    ) -> Result<(), Problem> {
        let operands = self.take(operands)?;
        self.push(Entry::made(&operands, |x| Ok(build(x)), self.watcher)?)
    }

    fn push(&mut self, entry: Entry) -> Result<(), Problem> {
        if self.machine.entries.len() == MAX_ENTRIES {
            return Err(Problem::TooManyEntries);
        }
        self.machine.entries.push(entry);
        Ok(())
    }

    fn pop(&mut self) -> Result<Entry, Problem> {
        Ok(self.take(1)?.remove(0))
    }

    /// The index of the deepest of the top `needed` entries.
    fn depth(&self, needed: usize) -> Result<usize, Problem> {
        let held = self.machine.entries.len();
        held.checked_sub(needed)
            .ok_or(Problem::TooFew { needed, held })
    }

    fn take(&mut self, needed: usize) -> Result<Vec<Entry>, Problem> {
        let first = self.depth(needed)?;
        Ok(self.machine.entries.split_off(first))
    }

    /// Brings the latest count to the top. FORTH32 keeps counts on a stack of their own, so that one
    /// is meant even when a number has come after it.
    fn raise_count(&mut self) -> &mut Self {
        let entries = &mut self.machine.entries;
        if let Some(latest) = entries.iter().rposition(|entry| entry.is_count) {
            entries[latest..].rotate_left(1);
        }
        self
    }

    fn count(&mut self) -> Result<u64, Problem> {
        self.raise_count().pop()?.count(self.watcher)
    }

    /// Takes a count n, and gives the index of item n, counted from 0 below the top `above` entries.
    fn item(&mut self, above: usize) -> Result<usize, Problem> {
        let n = usize::try_from(self.count()?).unwrap_or(usize::MAX);
        self.depth(n.saturating_add(above + 1))
    }
}
