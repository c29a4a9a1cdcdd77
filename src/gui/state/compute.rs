//! Opening a lesson, an expression or a file. Until that succeeds, the last good grid stays.

use super::command::{Command, Page, Question};
use super::form::{Form, Mistake};
use super::model::State;
use super::opening::Opening;
use super::session::Session;
use super::shown::Shown;
use super::tasks::Work;
use crate::document::DocumentError;
use crate::words::Remedy;

impl State {
    /// A slip of the finger is pointed out before any question about edits.
    pub(super) fn compute(&mut self, form: &Form) {
        let shown = self.session.as_ref().map(|session| &*session.shown);
        match form.opening(shown) {
            Ok(opening) => self.run(Command::Open(opening)),
            Err(mistake) => self.mistake = Some(mistake),
        }
    }

    /// Runs `then` if it succeeds. With `is_wary`, it asks before it takes long.
    pub(super) fn open(&mut self, opening: Opening, then: Option<Box<Command>>, is_wary: bool) {
        let (files, language) = (self.files.clone(), self.settings.language);
        let is_entered = matches!(self.page, Page::Lessons | Page::Grid);
        (self.mistake, self.notice, self.refused) = (None, None, None);
        self.is_outdated |= !matches!(opening, Opening::File(..));
        self.start(
            Work::Opening,
            move |watcher| {
                Ok((
                    Shown::open(&opening, &*files, language, is_wary, watcher),
                    opening,
                ))
            },
            move |state, (opened, opening)| {
                if let Opening::File(name, _) = &opening {
                    state.remember(name, opened.is_ok());
                }
                let shown = match opened {
                    Ok(shown) => shown,
                    // A job that the user cancels has no sequel.
                    Err(error) if error.is_cancelled() => {
                        state.cancel(Work::Opening);
                        return state.question = Some(Question::Long(opening, then));
                    }
                    Err(error) => return state.refuse(opening, &error, is_entered),
                };
                state.tasks.cancel(Work::Recomputing);
                state.tasks.cancel(Work::Copying);
                state.tasks.cancel(Work::Verifying);
                (state.session, state.page) = (Some(Session::new(shown)), Page::Grid);
                state.is_outdated = false;
                state.follow_language();
                then.into_iter().for_each(|command| state.run(*command));
            },
        );
    }

    fn refuse(&mut self, opening: Opening, error: &DocumentError, is_entered: bool) {
        self.cancel(Work::Opening);
        self.refused = Some((opening, error.message()));
        match error {
            DocumentError::Expression(text, _) | DocumentError::Plan(text, _) if is_entered => {
                self.mistake = Some(Mistake::new(text, error.span(), error.message()));
            }
            _ => self.fail(error.message()),
        }
    }

    pub(super) fn remedy(&mut self, remedy: &Remedy) {
        let refused = self.refused.clone();
        let refused = refused.filter(|(_, reason)| reason.remedies().contains(remedy));
        let shown = self.session.as_ref().map(|s| s.shown.opening.clone());
        let opening = refused.map(|(opening, _)| opening).or(shown);
        if let Some(opening) = opening.and_then(|opening| opening.remedied(remedy)) {
            self.run(Command::Open(opening));
        }
    }

    /// Lays the book out again in the window's language, unless that would lose edits. A workbook
    /// stays as its file has it.
    pub(super) fn follow_language(&mut self) {
        let (files, language) = (self.files.clone(), self.settings.language);
        let unedited = (self.session.as_ref()).filter(|s| !s.can_undo() && !s.can_redo());
        if let Some(shown) = unedited.map(|session| session.shown.clone())
            && shown.document.options.request.language != language
            && shown.has_grid()
            && !shown.is_workbook()
            && !self.tasks.has(Work::Opening)
        {
            self.start(
                Work::Opening,
                move |watcher| {
                    Ok(Shown::open(
                        &shown.opening,
                        &*files,
                        language,
                        false,
                        watcher,
                    )?)
                },
                |state, shown| {
                    if let Some(session) = &mut state.session {
                        session.take_translation(shown);
                    }
                    state.follow_language();
                },
            );
        }
    }
}
