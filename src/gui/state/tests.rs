//! The state on its own, with no window and no disk.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};

use super::*;
use crate::document::{DocumentError, Options, Source};
use crate::editing::Edit;
use crate::methods::{Method, Request};
use crate::sheet::Radix;
use crate::watch::Watcher;
use crate::words::{Language, Message, Remedy, Setting};

struct NoFiles;

impl Files for NoFiles {
    fn choose(&self, _: Purpose, _: &str, _: Option<FileName>, _: Language) -> Chosen {
        Chosen::Nothing
    }

    fn read(&self, name: &FileName, _: &dyn Watcher) -> Result<Source, DocumentError> {
        Err(DocumentError::UnknownFile(short_name(name)))
    }

    fn write(
        &self,
        name: FileName,
        _: bool,
        _: Contents,
        _: &dyn Watcher,
    ) -> Result<Written, Message> {
        Ok(Written::Done(name))
    }

    fn lasting_name(&self, _: &FileName) -> Option<FileName> {
        None
    }
}

struct Desk {
    state: State,
    woken: Receiver<()>,
}

impl Desk {
    fn on(opening: Opening) -> Self {
        let (wake, woken) = channel();
        let runner = Runner::new(move || _ = wake.send(()));
        let state = State::new(Settings::new(Language::ENGLISH), runner, Arc::new(NoFiles));
        let mut desk = Self { state, woken };
        desk.run(Command::Open(opening));
        desk
    }

    /// Returns once all that `command` has set going has ended.
    fn run(&mut self, command: Command) {
        self.state.run(command);
        while self.state.tasks.running().next().is_some() {
            self.woken.recv().unwrap();
            self.state.catch_up();
        }
    }

    fn speak(&mut self, language: Language) {
        self.run(Command::Set(Choice::Language(language)));
    }

    fn session(&self) -> &Session {
        self.state.session.as_ref().unwrap()
    }

    fn answer(&self) -> &str {
        self.session().shown.answer.as_deref().unwrap()
    }
}

fn expression(text: &str) -> Opening {
    Opening::expression(text, Request::default())
}

#[test]
fn the_book_follows_the_language_until_it_is_edited() {
    let mut desk = Desk::on(expression("12 * 34"));
    desk.run(Command::Find("input_1".into()));
    let selection = desk.session().selection;
    desk.speak(Language::japanese());
    assert_eq!(desk.session().sheet().name, "答え");
    assert_eq!(
        (desk.session().selection, desk.answer()),
        (selection, "408")
    );
    assert!(!desk.state.has_unsaved_edits());

    desk.run(Command::Edit(Edit::EnterAll("10".into())));
    desk.speak(Language::ENGLISH);
    assert_eq!(
        (&*desk.session().sheet().name, desk.answer()),
        ("答え", "340")
    );
}

#[test]
fn undoing_every_edit_gives_back_the_book_that_was_opened() {
    let mut desk = Desk::on(expression("20!"));
    for n in 0..201 {
        let session = desk.state.session.as_mut().unwrap();
        session.edit(Edit::EnterAll(n.to_string())).unwrap();
        assert!(session.book.recipe.edited);
        while session.travel(true) {}
        // Only the last two hundred can be undone.
        assert_eq!(session.book.recipe.edited, n == 200);
        assert_eq!(session.has_unsaved_edits(), n == 200);
        while session.travel(false) {}
    }
}

#[test]
fn a_remedy_mends_what_failed_and_not_what_is_shown() {
    let mut desk = Desk::on(expression("5!"));
    let request = Request {
        method: Some(Method::Wheeler),
        ..Request::default()
    };
    desk.run(Command::Open(Opening::expression("6!", request)));
    let remedies = desk.state.mistake.as_ref().unwrap().message.remedies();
    assert_eq!(remedies, [Remedy::LeaveOut(Setting::Method)]);
    assert_eq!(desk.answer(), "120");
    desk.run(Command::Remedy(remedies[0].clone()));
    assert_eq!(desk.answer(), "720");
    assert!(desk.state.mistake.is_none());
}

#[test]
fn a_remedy_changes_the_options_of_a_lesson_and_keeps_its_notes() {
    let mut desk = Desk::on(Opening::napier(Options::default()));
    desk.run(Command::Remedy(Remedy::Set(Setting::Digits, "5".into())));
    desk.run(Command::Remedy(Remedy::Set(Setting::Radix, "10".into())));
    assert_eq!(desk.answer(), "2.71828");
    assert_eq!(desk.session().shown.radix(), Radix::new(1));
    desk.run(Command::Remedy(Remedy::LeaveOut(Setting::Digits)));
    assert_eq!(desk.answer().len(), 52);
    assert!(desk.session().shown.document.lesson.is_some());
    assert!(!Options::takes(&Remedy::TurnOn(Setting::Force)));
}
