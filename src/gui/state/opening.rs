//! Opening a lesson, an expression or a file. Until that succeeds, the last good grid stays.

use super::{Command, Form, Mistake, Page, Session, Source, State, Subject, Work};
use crate::document::DocumentError;
use crate::expr;

impl State {
    pub(super) fn compute(&mut self, form: Form) {
        let mistake = |span, message| Mistake {
            expression: form.expression.clone(),
            span,
            message,
        };
        let request = form.request().map_err(|message| mistake(None, message));
        // A slip of the finger is pointed out before any question about edits.
        let request = request.and_then(|request| match expr::parse(&form.expression) {
            Ok(_) => Ok(request),
            Err(error) => Err(mistake(Some(error.span()), error.message())),
        });
        let request = match request {
            Ok(request) => request,
            Err(mistake) => return self.mistake = Some(mistake),
        };
        // A lesson keeps its notes when only its options change.
        let lesson = self
            .session
            .as_ref()
            .and_then(|session| session.subject.document.lesson.as_deref());
        let lesson = lesson
            .filter(|lesson| lesson.laid.is_none() && lesson.request.method == request.method);
        self.run(Command::Open(
            match lesson.filter(|lesson| lesson.expression.as_ref() == Some(&form.expression)) {
                Some(lesson) => {
                    let mut lesson = lesson.clone();
                    lesson.request = request;
                    Source::lesson(&lesson)
                }
                None => Source::expression(&form.expression, request),
            },
        ));
    }

    /// Runs `then` if it succeeds.
    pub(super) fn open(&mut self, source: Source, then: Option<Command>) {
        let (path, is_entered) = (
            source.path().cloned(),
            matches!(self.page, Page::Lessons | Page::Grid),
        );
        (self.mistake, self.notice) = (None, None);
        self.start(
            Work::Opening,
            move |watcher| Subject::open(source, watcher),
            move |state, opened| match opened {
                Ok(subject) => {
                    state.tasks.cancel(Work::Recomputing);
                    state.tasks.cancel(Work::Copying);
                    (state.session, state.page) = (Some(Session::new(subject)), Page::Grid);
                    path.inspect(|path| state.settings.remember(path));
                    then.into_iter().for_each(|command| state.run(command));
                }
                Err(error) => {
                    state
                        .settings
                        .recent
                        .retain(|recent| Some(recent) != path.as_ref() || recent.exists());
                    state.refuse(&error, is_entered);
                }
            },
        );
    }

    fn refuse(&mut self, error: &DocumentError, is_entered: bool) {
        let message = error.message();
        match error {
            DocumentError::Expression(text, _) | DocumentError::Plan(text, _) if is_entered => {
                self.mistake = Some(Mistake {
                    expression: text.clone(),
                    span: error.span(),
                    message,
                });
            }
            _ => self.fail(message),
        }
        if self.session.is_none() {
            self.page = Page::Lessons;
        }
    }
}
