//! The open grid with its selection, its edits and their history.

use std::sync::Arc;

use super::folds::Folds;
use super::paper::Paper;
use super::shown::Shown;
use crate::editing::{Copied, Edit, Selection};
use crate::engine::Values;
use crate::formula::Pos;
use crate::playback::{Control, Playback, first_worked};
use crate::sheet::{Address, Book, Sheet};
use crate::words::{Message, message};

const UNDO_STEPS: usize = 200;

/// A book as it was, and what was selected in it.
type Version = (Arc<Book>, Selection);

pub(crate) struct Session {
    /// It lags behind `book` while an edit is being computed.
    pub(crate) shown: Arc<Shown>,
    pub(crate) book: Arc<Book>,
    /// The values before the last edit, against which cells light up.
    pub(crate) before: Option<Arc<Values>>,
    pub(crate) selection: Selection,
    /// Counts the requests to scroll to `look_at`.
    pub(crate) looks: u64,
    pub(crate) look_at: Pos,
    pub(crate) playback: Option<Playback>,
    /// The serial number of what was shown at first.
    pub(crate) opened: u64,
    /// The cell that was selected to begin with.
    start: Address,
    saved: Arc<Book>,
    pub(super) copied: Option<Copied>,
    pub(super) folds: Folds,
    undo: Vec<Version>,
    redo: Vec<Version>,
}

impl Session {
    pub(super) fn new(shown: Shown) -> Self {
        let (book, shown) = (shown.values.book().clone(), Arc::new(shown));
        let sheet = book.working;
        let on_grid = || first_worked(&book.sheets[sheet]).unwrap_or_default();
        let pos = shown.paper.as_ref().map_or_else(on_grid, Paper::start);
        let found = shown.findings.iter().find_map(|finding| finding.cell);
        let start = found
            .filter(|_| shown.is_workbook())
            .unwrap_or(Address { sheet, pos });
        let mut session = Self {
            opened: shown.serial,
            shown,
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
            folds: Folds::default(),
        };
        session.unfold_active();
        session
    }

    /// The sheet in view, as its values were computed.
    pub(crate) fn sheet(&self) -> &Sheet {
        &self.shown.values.book().sheets[self.selection.active.sheet]
    }

    pub(crate) fn has_unsaved_edits(&self) -> bool {
        !Arc::ptr_eq(&self.book, &self.saved)
    }

    /// A book that is not one of this session's versions is of no concern.
    pub(super) fn mark_saved(&mut self, book: Arc<Book>) {
        let others = self.undo.iter().chain(&self.redo).map(|(book, _)| book);
        if others.chain([&self.book]).any(|b| Arc::ptr_eq(b, &book)) {
            self.saved = book;
        }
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
        self.unfold_active();
    }

    /// Selects, and scrolls to `pos`.
    pub(super) fn show(&mut self, selection: Selection, pos: Pos) {
        self.select(selection);
        (self.looks, self.look_at) = (self.looks + 1, pos);
    }

    pub(super) fn go_to(&mut self, selection: Selection) {
        self.show(selection, selection.active.pos);
    }

    pub(super) fn play(&mut self, control: Control, speed: f32) -> Result<(), Message> {
        let (active, book) = (self.selection.active, self.shown.values.book());
        let sheet = &book.sheets[active.sheet];
        let (is_paper, values) = (self.paper().is_some(), &self.shown.values);
        let start = |row| match is_paper {
            true => Playback::on_paper(values),
            false => Playback::new(active.sheet, sheet, row),
        };
        let playback = match (self.playback.take(), &control) {
            (_, Control::Finish) | (None, Control::Tick(_) | Control::Quiz(false)) => return Ok(()),
            (None, _) if active == self.start => start(0),
            (playback, _) => playback
                .or_else(|| start(active.pos.row))
                .or_else(|| start(0)),
        };
        let playback = playback.ok_or(message!(window_nothing_to_watch))?;
        if let Some(pos) = self.playback.insert(playback).obey(sheet, control, speed) {
            self.go_to(self.selection.to(pos, false));
        }
        self.before = None;
        Ok(())
    }

    pub(super) fn edit(&mut self, edit: Edit) -> Result<(), Message> {
        let (mut book, target) = (Book::clone(&self.book), edit.target(self.selection));
        let sheet = &mut book.sheets[target.active.sheet];
        let covered = edit.apply(sheet, target, self.copied.as_ref())?;
        self.replace_book(book, target);
        self.selection = covered.map_or(self.selection, Selection::from);
        Ok(())
    }

    /// Undoing the change will select `changed`.
    pub(super) fn replace_book(&mut self, mut book: Book, changed: Selection) {
        book.recipe.edited = true;
        let old = std::mem::replace(&mut self.book, Arc::new(book));
        self.undo.push((old, changed));
        if self.undo.len() > UNDO_STEPS {
            self.undo.remove(0);
        }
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
        let shown = self.shown.values.book().clone();
        let back = self.undo.iter().any(|(book, _)| Arc::ptr_eq(book, &shown));
        while !Arc::ptr_eq(&self.book, &shown) && self.travel(back) {}
        self.book = shown;
    }

    pub(super) fn take_in(&mut self, edited: Shown) {
        let old = std::mem::replace(&mut self.shown, Arc::new(edited));
        self.before = self.can_undo().then(|| old.values.clone());
        self.playback = None;
    }

    /// The same cells stand in the same places, so the selection and the playback stay.
    pub(super) fn take_translation(&mut self, shown: Shown) {
        (self.book, self.shown) = (shown.values.book().clone(), Arc::new(shown));
        // Copied formulas may name a sheet, which is now called something else.
        (self.saved, self.copied) = (self.book.clone(), None);
    }
}
