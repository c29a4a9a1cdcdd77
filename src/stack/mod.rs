//! The stack calculator, with the many-digit words of I. Sadakata's FORTH32.

mod entry;
mod error;
mod line;
mod run;
#[cfg(test)]
mod tests;
mod words;

use std::collections::BTreeMap;

pub(crate) use entry::Entry;
pub(crate) use error::StackError;
pub(crate) use words::words;

use crate::direct::Answer;
use crate::expr::MAX_DEPTH;
use crate::watch::Watcher;
use error::Problem;

const USUAL_PLACES: u64 = 35;
/// Digits are printed in groups of this many.
const GROUP: u64 = 5;
const MAX_ENTRIES: usize = 10_000;
/// Past this depth, or this many nodes, a rational entry's expression gives way to its value.
/// A level may print with both a sign and a parenthesis, and the text must parse again.
const MAX_LEVELS: usize = MAX_DEPTH / 2;
const MAX_OPERATIONS: usize = 5_000;

#[derive(Clone, Debug)]
pub(crate) struct Machine {
    entries: Vec<Entry>,
    variables: BTreeMap<String, Entry>,
    places: u64,
}

impl Default for Machine {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            variables: BTreeMap::new(),
            places: USUAL_PLACES,
        }
    }
}

impl Machine {
    /// Runs a line, and gives the lines that it prints. After an error it is as if never typed.
    pub(crate) fn run(
        &mut self,
        line: &str,
        watcher: &dyn Watcher,
    ) -> Result<Vec<Answer>, StackError> {
        let (machine, printed) = run::line(self.clone(), line, watcher)?;
        *self = machine;
        Ok(printed)
    }

    /// From the bottom to the top.
    pub(crate) fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The places that `.` prints `entry` with.
    pub(crate) fn places_of(&self, entry: &Entry) -> u64 {
        if entry.is_count {
            0
        } else {
            entry.places.unwrap_or(self.places)
        }
    }

    pub(crate) fn places(&self) -> u64 {
        self.places
    }

    /// Every entry as `.` would print it, from the bottom to the top.
    pub(crate) fn shown(&self, watcher: &dyn Watcher) -> Result<Vec<Answer>, StackError> {
        let shown = self.entries.iter().map(|entry| self.plain(entry, watcher));
        let shown: Result<_, _> = shown.collect();
        shown.map_err(|problem| problem.at("", 0..0))
    }

    fn plain(&self, entry: &Entry, watcher: &dyn Watcher) -> Result<Answer, Problem> {
        let mut answer = entry.printed(self.places_of(entry), watcher)?;
        if entry.is_count {
            answer.text.retain(|c| c != ' ');
        }
        Ok(answer)
    }
}
