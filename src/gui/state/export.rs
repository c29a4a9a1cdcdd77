//! Choosing files, and writing workbooks, exercises and answers to them.

use std::sync::Arc;

use super::command::{Command, Question};
use super::files::{Chosen, Contents, FileName, Purpose, Written};
use super::model::State;
use super::opening::Opening;
use super::practice;
use super::tasks::Work;
use crate::platform::IN_BROWSER;
use crate::sheet::Book;
use crate::watch::Watcher;
use crate::words::{Message, message};
use crate::xlsx::{self, WriteOptions};

impl State {
    pub(super) fn pick(&mut self, purpose: Purpose) {
        let was_warned = matches!(self.question.take(), Some(Question::Large(..)));
        if self.tasks.has(Work::Picking) || self.tasks.has(Work::Writing) {
            return self.fail(message!(window_file_busy));
        }
        let own_name = practice::suggested_name(purpose).map(str::to_owned);
        let own_name = own_name.or_else(|| self.name_for_answers(purpose));
        let session = (self.session.as_ref()).filter(|_| !purpose.reads() && own_name.is_none());
        if let Some(session) = session.filter(|_| purpose != Purpose::Answer) {
            if !session.shown.has_grid() || xlsx::fits(&session.book).is_err() {
                // Refused before a name is asked for, by the export itself, which knows what would fit.
                return self.write(purpose, FileName::new(), false);
            }
            let (formulas, most) = (session.book.formulas(), xlsx::MANY_FORMULAS);
            // A page must hold the whole workbook in its memory, at some 600 bytes a formula.
            if IN_BROWSER && formulas > most {
                self.after_writing = None;
                return self.fail(message!(page_too_many_formulas, formulas, most));
            }
            if formulas > most && !was_warned {
                return self.question = Some(Question::Large(purpose, formulas));
            }
        }
        let name = session.map(|session| session.shown.suggested_name(purpose));
        let name = name.unwrap_or(own_name.unwrap_or_default());
        let (files, language) = (self.files.clone(), self.settings.language);
        let near = self.settings.recent.first().cloned();
        self.start(
            Work::Picking,
            move |_| Ok(files.choose(purpose, &name, near, language)),
            move |state, chosen| match chosen {
                // A dialog for a folder has not asked about the files in it.
                Chosen::File(name) => state.picked(purpose, name, !purpose.is_folder()),
                Chosen::NoDialog(name) => state.question = Some(Question::Path(purpose, name)),
                Chosen::Nothing => state.after_writing = None,
            },
        );
    }

    pub(super) fn picked(&mut self, purpose: Purpose, name: FileName, replace: bool) {
        self.question = None;
        match purpose {
            Purpose::Open if self.is_meant_as_table(&name) => self.open_table(name),
            Purpose::Table => self.open_table(name),
            Purpose::TableCsv | Purpose::TableWorkbook => self.save_table(purpose, name, replace),
            Purpose::Open => self.run(Command::Open(Opening::File(name, Default::default()))),
            Purpose::Roster => self.read_roster(name),
            Purpose::Worksheets => self.save_worksheets(name, replace),
            Purpose::HandedIn => self.mark_class(name),
            Purpose::Marks => self.save_marks(name, replace),
            _ => self.write(purpose, name, replace),
        }
    }

    fn write(&mut self, purpose: Purpose, name: FileName, replace: bool) {
        let Some(session) = &self.session else { return };
        let (shown, book) = (session.shown.clone(), session.book.clone());
        let files = self.files.clone();
        let options = WriteOptions {
            exercise: purpose == Purpose::Exercise,
            large: true,
            language: self.settings.language,
        };
        let job = move |watcher: &dyn Watcher| {
            // The last edit may still be being computed.
            let shown = match Arc::ptr_eq(&book, shown.values.book()) {
                true => shown,
                false => shown.edited(book.clone(), watcher)?.into(),
            };
            let contents = if purpose == Purpose::Answer {
                Contents::Text(shown.answer.clone().ok_or(message!(window_no_answer))? + "\n")
            } else {
                shown.document.can_export(&options, watcher)?;
                Contents::Workbook(&shown.document, options)
            };
            Ok((files.write(name, replace, contents, watcher)?, book))
        };
        self.start(Work::Writing, job, move |state, outcome| match outcome {
            (Written::Done(name), book) => state.written(purpose, &name, book),
            (Written::Exists(name), _) => state.question = Some(Question::Replace(purpose, name)),
        });
    }

    pub(super) fn save_as(
        &mut self,
        purpose: Purpose,
        job: impl FnOnce(&dyn Watcher) -> Result<Written, Message> + Send + 'static,
    ) {
        self.start(Work::Writing, job, move |state, written| match written {
            Written::Done(name) => state.say_written(&name),
            Written::Exists(name) => state.question = Some(Question::Replace(purpose, name)),
        });
    }

    fn written(&mut self, purpose: Purpose, name: &FileName, book: Arc<Book>) {
        if let (Some(session), Purpose::Workbook) = (&mut self.session, purpose) {
            session.mark_saved(book);
        }
        if purpose != Purpose::Answer {
            self.remember(name, true);
        }
        self.say_written(name);
    }

    pub(super) fn say_written(&mut self, name: &FileName) {
        self.tell(message!(window_wrote, name = name.display().to_string()));
        if let Some(waiting) = self.after_writing.take() {
            self.run(waiting);
        }
    }

    /// A file that `has_served` heads the recent ones, and one that is gone leaves them.
    pub(super) fn remember(&mut self, name: &FileName, has_served: bool) {
        match self.files.lasting_name(name) {
            Some(name) if has_served => self.settings.remember(name),
            Some(_) => {}
            None => self.settings.recent.retain(|other| other != name),
        }
    }
}
