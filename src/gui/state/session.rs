//! The open grid with its selection, its edits and their history.

use std::sync::Arc;

use super::edit::{self, Pattern};
use super::order::first_worked;
use super::playback::Playback;
use super::selection::{Direction, Selection};
use super::{Subject, clipboard};
use crate::engine::Values;
use crate::formula::Pos;
use crate::sheet::{Address, Book, Role, Sheet};
use crate::words::Message;

const UNDO_STEPS: usize = 200;

/// A change to the selected cells.
#[derive(Clone, Debug)]
pub(crate) enum Edit {
    /// Types into one cell: `at`, or else the active one.
    Enter {
        at: Option<Address>,
        text: String,
    },
    /// Types into the active cell, and copies that over the selection.
    EnterAll(String),
    Clear,
    Fill(Direction),
    /// Drags the fill handle to a cell.
    Stretch(Pos),
    Paste(String),
    Role(Role),
}

/// A book as it was, and what was selected in it.
type Version = (Arc<Book>, Selection);

pub(crate) struct Session {
    /// What is shown. It lags behind `book` while an edit is being computed.
    pub(crate) subject: Arc<Subject>,
    pub(crate) book: Arc<Book>,
    /// The values before the last edit, against which cells light up.
    pub(crate) before: Option<Arc<Values>>,
    pub(crate) selection: Selection,
    /// Counts the requests to scroll to `look_at`.
    pub(crate) looks: u64,
    pub(crate) look_at: Pos,
    pub(crate) playback: Option<Playback>,
    /// The serial number of the subject as it was opened.
    pub(crate) opened: u64,
    /// The cell that was selected to begin with.
    pub(super) start: Address,
    pub(super) saved: Arc<Book>,
    /// The text last put on the clipboard, and the cells that it stands for.
    pub(super) copied: Option<(String, Pattern)>,
    undo: Vec<Version>,
    redo: Vec<Version>,
}

impl Session {
    pub(super) fn new(subject: Subject) -> Self {
        let book = subject.values.book().clone();
        let pos = first_worked(&book.sheets[book.working]).unwrap_or_default();
        let start = Address {
            sheet: book.working,
            pos,
        };
        let found = subject.findings.iter().find_map(|finding| finding.cell);
        let start = found.filter(|_| subject.is_workbook()).unwrap_or(start);
        Self {
            opened: subject.serial,
            subject: Arc::new(subject),
            saved: book.clone(),
            book,
            before: None,
            selection: start.into(),
            start,
            looks: 0,
            look_at: start.pos,
            playback: None,
            copied: None,
            undo: Vec::new(),
            redo: Vec::new(),
        }
    }

    /// The sheet in view, as its values were computed.
    pub(crate) fn sheet(&self) -> &Sheet {
        &self.subject.values.book().sheets[self.selection.active.sheet]
    }

    pub(crate) fn has_unsaved_edits(&self) -> bool {
        !Arc::ptr_eq(&self.book, &self.saved)
    }

    /// Whether `book` is one of this session's versions.
    pub(super) fn has_had(&self, book: &Arc<Book>) -> bool {
        let others = self.undo.iter().chain(&self.redo).map(|(book, _)| book);
        others.chain([&self.book]).any(|own| Arc::ptr_eq(own, book))
    }

    pub(crate) fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub(crate) fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub(super) fn select(&mut self, selection: Selection) {
        if selection.active.sheet != self.selection.active.sheet {
            self.playback = None;
        }
        self.selection = selection;
    }

    /// Selects, and scrolls to `pos`.
    pub(super) fn show(&mut self, selection: Selection, pos: Pos) {
        self.select(selection);
        (self.looks, self.look_at) = (self.looks + 1, pos);
    }

    pub(super) fn go_to(&mut self, selection: Selection) {
        self.show(selection, selection.active.pos);
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<(), Message> {
        let mut book = Book::clone(&self.book);
        let target = match edit {
            Edit::Enter { at, .. } => at.unwrap_or(self.selection.active).into(),
            _ => self.selection,
        };
        let (sheet, rect) = (&mut book.sheets[target.active.sheet], target.rect());
        let mut covered = None;
        match edit {
            Edit::Enter { text, .. } | Edit::EnterAll(text) => {
                let at = target.active.pos;
                edit::enter(sheet, at, rect, &text).map_err(|error| edit::refusal(at, &error))?;
            }
            Edit::Clear => edit::clear(sheet, rect),
            Edit::Role(role) => edit::set_role(sheet, rect, role),
            Edit::Fill(direction) => edit::fill(sheet, rect, direction),
            Edit::Stretch(to) => {
                let pattern = Pattern::of(sheet, rect);
                edit::repeat(
                    sheet,
                    &pattern,
                    *covered.insert(Pattern::stretched(rect, to)),
                );
            }
            Edit::Paste(text) => match &self.copied {
                Some((own, pattern)) if own.lines().eq(text.lines()) => {
                    edit::repeat(sheet, pattern, *covered.insert(pattern.target(rect)));
                }
                _ => covered = Some(clipboard::paste(sheet, rect.first(), &text)?),
            },
        }
        self.replace_book(book, target);
        if let Some(rect) = covered {
            self.selection = target.to(rect.first(), false).to(rect.last(), true);
        }
        Ok(())
    }

    /// Undoing the change will select `changed`.
    pub(super) fn replace_book(&mut self, book: Book, changed: Selection) {
        let old = std::mem::replace(&mut self.book, Arc::new(book));
        self.undo.push((old, changed));
        self.undo
            .drain(..self.undo.len().saturating_sub(UNDO_STEPS));
        self.redo.clear();
    }

    /// Undoes or redoes one edit, if there is one.
    pub(super) fn travel(&mut self, back: bool) -> bool {
        let (from, to) = match back {
            true => (&mut self.undo, &mut self.redo),
            false => (&mut self.redo, &mut self.undo),
        };
        let Some((book, selection)) = from.pop() else {
            return false;
        };
        to.push((std::mem::replace(&mut self.book, book), selection));
        self.go_to(selection);
        true
    }

    /// Goes back to the book that is shown, when a later one cannot be computed or is cancelled.
    pub(super) fn give_up_edits(&mut self) {
        let shown = self.subject.values.book().clone();
        let back = self.undo.iter().any(|(book, _)| Arc::ptr_eq(book, &shown));
        while !Arc::ptr_eq(&self.book, &shown) && self.travel(back) {}
        self.book = shown;
    }

    pub(super) fn take_in(&mut self, edited: Subject) {
        let old = std::mem::replace(&mut self.subject, Arc::new(edited));
        self.before = self.can_undo().then(|| old.values.clone());
        self.playback = None;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gui::state::Source;

    #[test]
    fn the_last_two_hundred_edits_can_be_undone() {
        for (edits, reaches_the_start) in [(200, true), (201, false)] {
            let mut session = Session::new(Subject::open(Source::Empty, &()).unwrap());
            (0..edits).for_each(|n| session.edit(Edit::EnterAll(n.to_string())).unwrap());
            while session.travel(true) {}
            assert_eq!(session.has_unsaved_edits(), !reaches_the_start);
        }
    }
}
