//! The state on its own, with no window and no disk.

use std::sync::Arc;
use std::sync::mpsc::{Receiver, channel};

use super::*;
use crate::document::{DocumentError, Options, Source};
use crate::editing::Edit;
use crate::methods::{Method, Request};
use crate::sheet::Radix;
use crate::table::{Hints, Table, TableError};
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

    fn open_table(
        &self,
        name: &FileName,
        _: &Hints,
        _: &[&str],
        _: &dyn Watcher,
    ) -> Result<Table, TableError> {
        Err(TableError::Empty(short_name(name)))
    }

    fn workbooks_in(&self, _: &FileName) -> Vec<FileName> {
        Vec::new()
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

#[test]
fn a_link_opens_what_it_names_and_is_made_again() {
    let mut desk = Desk::on(expression("1"));
    desk.state.address = Some("https://school.example/k.html".into());
    for (link, answer, made) in [
        ("20!", "2432902008176640000", "20%21"),
        ("1+2%20*3", "7", "1+2%20*3"),
        ("２^10&--base=16", "400", "%EF%BC%92%5E10&base=16"),
        ("1/4+1/4&fraction&lang=ja", "1/2", "1/4+1/4&fraction"),
        (
            "pi&digits=6&group=3&engine=direct",
            "3.141 592",
            "pi&digits=6&group=3&engine=direct",
        ),
        (
            "e&sig=3&radix=100&threads=4&verify",
            "2.71e0",
            "e&radix=10%5E2&sig=3",
        ),
    ] {
        for link in [link, made] {
            desk.run(Command::Follow(link.into()));
            assert!(desk.state.shows_what_was_asked(), "{link}");
            assert_eq!(desk.answer(), answer);
            desk.run(Command::CopyLink);
            let copied = Effect::Copy(format!("https://school.example/k.html#{made}"));
            assert_eq!(desk.state.effects.pop(), Some(copied));
        }
    }
    assert_eq!(desk.state.settings.language, Language::japanese());
}

#[test]
fn every_lesson_has_its_name_for_a_link_and_none_is_asked_about() {
    let mut desk = Desk::on(Opening::Empty);
    assert_eq!(desk.state.link(), None);
    for name in crate::lesson::Lesson::names() {
        desk.run(Command::Follow(name.into()));
        assert_eq!(desk.state.link(), Some(name));
    }
    desk.run(Command::Follow("napier&digits=5".into()));
    let link = desk.state.link().unwrap().to_owned();
    assert!(
        link.starts_with("napier&") && link.contains("digits=5"),
        "{link}"
    );
}

#[test]
fn a_bad_link_says_why_and_no_answer_passes_for_its_own() {
    let mut desk = Desk::on(expression("5!"));
    for (link, words) in [
        ("e&digts=5", "no option “digts”"),
        ("e&digits=many", "many"),
        ("e&engine=steam", "engine cannot be “steam”"),
        ("long-divison", "long-division"),
        ("marks.xlsx", "'.' has no meaning"),
    ] {
        desk.run(Command::Follow(link.into()));
        let mistake = desk.state.mistake.take().map(|mistake| mistake.message);
        let told = mistake
            .or(desk.state.notice.take().map(|n| n.text))
            .unwrap();
        assert!(told.to_string().contains(words), "{told}");
        assert!(!desk.state.shows_what_was_asked());
        assert_eq!(desk.answer(), "120");
    }
}

#[test]
fn a_long_link_asks_first_and_edits_are_asked_about_before_that() {
    let mut desk = Desk::on(expression("5!"));
    desk.run(Command::Edit(Edit::EnterAll("1".into())));
    desk.run(Command::Follow("pi&digits=100000".into()));
    assert!(matches!(desk.state.question, Some(Question::Unsaved(_))));
    desk.run(Command::Discard);
    assert!(matches!(desk.state.question, Some(Question::Long(..))));
    desk.run(Command::Dismiss);
    assert!(desk.state.has_unsaved_edits());

    desk.run(Command::Undo);
    desk.run(Command::Follow("1/3&digits=100001&engine=direct".into()));
    assert_eq!(desk.answer(), "120");
    desk.run(Command::GoOn);
    assert_eq!(desk.answer(), format!("0.{}", "3".repeat(100_001)));
}

#[test]
fn the_form_gives_back_the_options_that_it_was_filled_in_from() {
    let mut desk = Desk::on(Opening::Empty);
    for link in [
        "2/3&digits=4&round",
        "2/3&sig=4&round",
        "7/12&repeating",
        "1/3&repeating&base=2",
        "1/3&digits=8&base=2",
        "2^64&group=3&room=30",
    ] {
        desk.run(Command::Follow(link.into()));
        assert!(desk.state.shows_what_was_asked(), "{link}");
        let first = desk.session().shown.clone();
        desk.run(Command::Compute(Form::of(&first)));
        let again = &desk.session().shown;
        assert_ne!(again.serial, first.serial);
        assert_eq!(
            again.document.options.request,
            first.document.options.request
        );
    }
}
