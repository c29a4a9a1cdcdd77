//! The stack calculator's machine, and what has been typed into it.

use super::opening::Opening;
use crate::direct::Answer;
use crate::methods::Request;
use crate::stack::{Machine, StackError};
use crate::watch::Watcher;
use crate::words::{Message, Numeral};

const KEPT_LINES: usize = 200;

#[derive(Clone, Default)]
pub(crate) struct Calculator {
    machine: Machine,
    /// Each entry's expression and value, from the bottom to the top.
    pub(crate) entries: Vec<(String, Answer)>,
    pub(crate) log: Vec<Exchange>,
}

/// A line that was run, and what came of it.
#[derive(Clone)]
pub(crate) struct Exchange {
    pub(crate) line: String,
    pub(crate) printed: Result<Vec<Answer>, Message>,
    /// How it was read, where something else may have been meant.
    pub(crate) notes: Vec<Message>,
}

impl Calculator {
    /// The expression on top, to the places that it is printed with.
    pub(crate) fn top(&self) -> Option<Opening> {
        let (entry, (text, shown)) = self.machine.entries().last().zip(self.entries.last())?;
        let has_places = |n: Numeral| !n.is_fraction && n.rest.bytes().any(|digit| digit != b'0');
        let mut request = Request::default();
        if Numeral::parse(&shown.text).is_some_and(has_places) {
            request.style.digits = Some(self.machine.places_of(entry));
        }
        Some(Opening::expression(text, request))
    }

    pub(crate) fn places(&self) -> u64 {
        self.machine.places()
    }

    /// A line that fails leaves the stack as it was.
    pub(super) fn after(mut self, line: String, watcher: &dyn Watcher) -> Self {
        let printed = self.run(&line, watcher).map_err(|error| error.message());
        let notes = printed
            .iter()
            .flat_map(|_| self.machine.notes())
            .cloned()
            .collect();
        self.log.push(Exchange {
            line,
            printed,
            notes,
        });
        self.log.drain(..self.log.len().saturating_sub(KEPT_LINES));
        self
    }

    fn run(&mut self, line: &str, watcher: &dyn Watcher) -> Result<Vec<Answer>, StackError> {
        let mut machine = self.machine.clone();
        let printed = machine.run(line, watcher)?;
        let expressions = machine.entries().iter().map(|entry| entry.expr.to_string());
        self.entries = expressions.zip(machine.shown(watcher)?).collect();
        self.machine = machine;
        Ok(printed)
    }
}
