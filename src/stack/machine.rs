//! The stack, its variables and its places.

use std::collections::BTreeMap;

use super::entry::Entry;
use super::error::{Problem, StackError};
use super::{GROUP, USUAL_PLACES};
use crate::direct::Answer;
use crate::watch::Watcher;
use crate::words::{Language, Message};

#[derive(Clone, Debug)]
pub(crate) struct Machine {
    pub(super) entries: Vec<Entry>,
    pub(super) variables: BTreeMap<String, Entry>,
    pub(super) places: u64,
    pub(super) notes: Vec<Message>,
    /// The language in which `words` lists the words.
    pub(crate) language: Language,
}

impl Default for Machine {
    fn default() -> Self {
        Self {
            entries: Vec::new(),
            variables: BTreeMap::new(),
            places: USUAL_PLACES,
            notes: Vec::new(),
            language: Language::ENGLISH,
        }
    }
}

impl Machine {
    /// How the last line that ran was read, where something else may have been meant.
    pub(crate) fn notes(&self) -> &[Message] {
        &self.notes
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

    pub(super) fn plain(&self, entry: &Entry, watcher: &dyn Watcher) -> Result<Answer, Problem> {
        let group = (!entry.is_count).then_some(GROUP);
        entry.printed(self.places_of(entry), group, watcher)
    }
}
