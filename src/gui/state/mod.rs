//! What the window knows and does, apart from all painting. Panels read the [`State`] and send it
//! [`Command`]s; nothing here uses egui.

mod calculator;
mod chaos;
mod clipboard;
mod command;
mod convergence;
mod edit;
mod editing;
mod expectation;
mod files;
mod findings;
mod form;
mod insight;
mod job;
mod memo;
mod opening;
mod order;
mod overview;
mod patches;
mod playback;
mod race;
mod reading;
mod selection;
mod session;
mod settings;
mod subject;
mod tasks;
mod watching;

pub(crate) use calculator::Calculator;
pub(crate) use chaos::{Span, portrait};
pub(crate) use command::{Command, Page, Question};
pub(crate) use convergence::Convergence;
pub(crate) use edit::{Pattern, refusal};
pub(crate) use files::{FilePicker, Purpose};
pub(crate) use form::{Form, Mistake, Notation};
pub(crate) use insight::{Insight, Piece};
pub(crate) use job::{Pace, Runner};
pub(crate) use memo::Memo;
pub(crate) use overview::{Overview, Spot};
pub(crate) use patches::Patches;
pub(crate) use playback::{Quiz, Step, Verdict};
pub(crate) use race::{E_METHODS, Lap, MACHINES, RACE_PLACES};
pub(crate) use reading::{Mark, Reading};
pub(crate) use selection::{Direction, Selection, Stride};
pub(crate) use session::{Edit, Session};
pub(crate) use settings::{Choice, SPEEDS, Settings, Theme};
pub(crate) use subject::{Source, Subject, napier};
pub(crate) use tasks::{Tasks, Work};
pub(crate) use watching::Watch;

use std::time::{Duration, Instant};

use crate::direct::may::Doubling;
use crate::words::{Language, Message};

/// How long good news stays. A failure stays until it is put away.
const NOTICE_TIME: Duration = Duration::from_secs(4);

/// A message in the corner of the window.
#[derive(Clone, Debug)]
pub(crate) struct Notice {
    pub(crate) text: Message,
    pub(crate) is_failure: bool,
    since: Instant,
}

impl Notice {
    /// `None` for one that never lapses.
    pub(crate) fn time_left(&self) -> Option<Duration> {
        (!self.is_failure).then(|| NOTICE_TIME.saturating_sub(self.since.elapsed()))
    }

    pub(crate) fn has_lapsed(&self) -> bool {
        self.time_left() == Some(Duration::ZERO)
    }
}

/// A message in each language.
fn both<T: Into<String>>(message: impl Fn(Language) -> T) -> Message {
    Message::pair(message(Language::English), message(Language::Japanese))
}

/// What only the desktop can do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Effect {
    Copy(String),
    Close,
}

pub(crate) struct State {
    pub(crate) settings: Settings,
    pub(crate) page: Page,
    pub(crate) session: Option<Session>,
    /// What is wrong with the expression last entered.
    pub(crate) mistake: Option<Mistake>,
    pub(crate) notice: Option<Notice>,
    pub(crate) question: Option<Question>,
    pub(crate) laps: Vec<Lap>,
    pub(crate) doublings: Vec<Doubling>,
    pub(crate) calculator: Calculator,
    pub(crate) tasks: Tasks,
    pub(crate) runner: Runner,
    pub(crate) effects: Vec<Effect>,
    picker: FilePicker,
    /// Runs once the file now being chosen or written is complete.
    after_writing: Option<Command>,
}

impl State {
    pub(crate) fn new(settings: Settings, runner: Runner, picker: FilePicker) -> Self {
        Self {
            settings,
            page: Page::Grid,
            session: None,
            mistake: None,
            notice: None,
            question: None,
            laps: Vec::new(),
            doublings: Vec::new(),
            calculator: Calculator::default(),
            tasks: Tasks::default(),
            runner,
            effects: Vec::new(),
            picker,
            after_writing: None,
        }
    }

    /// Takes in the results of the jobs that have ended.
    pub(crate) fn catch_up(&mut self) {
        while let Some(sequel) = self.tasks.next_ended() {
            sequel(self);
        }
        if self.runner.take_breakdown() {
            self.cancel(Work::Recomputing);
            self.fail(Message::pair(
                "That stopped on a fault in Ketagrid itself. Your grid is as it was.",
                "Ketagrid の内部エラーで処理が止まりました。グリッドは元のままです。",
            ));
        }
    }

    pub(crate) fn has_unsaved_edits(&self) -> bool {
        self.session
            .as_ref()
            .is_some_and(Session::has_unsaved_edits)
    }

    /// Does `command`, unless that would lose edits; then it asks first.
    pub(crate) fn run(&mut self, command: Command) {
        use Command::{Compute, Open, OpenAndExport, Quit};
        match command {
            Compute(form) => self.compute(form),
            Quit if self.tasks.has(Work::Writing) => self.after_writing = Some(Quit),
            Open(_) | OpenAndExport(_) | Quit if self.has_unsaved_edits() => {
                self.question = Some(Question::Unsaved(command.into()));
            }
            _ => self.obey(command),
        }
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Show(page) => self.show(page),
            Command::Set(choice) => self.settings.choose(choice),
            Command::Open(source) => self.open(source, None),
            Command::OpenAndExport(source) => {
                self.open(source, Some(Command::Pick(Purpose::Workbook)))
            }
            Command::Pick(purpose) => self.pick(purpose),
            Command::Picked {
                purpose,
                path,
                replace,
            } => self.picked(purpose, path, replace),
            Command::Cancel(work) => self.cancel(work),
            Command::Quit => self.effects.push(Effect::Close),
            Command::Ask(question) => self.question = Some(question),
            Command::Dismiss => (self.question, self.after_writing) = (None, None),
            Command::Discard | Command::ExportFirst => self.settle_edits(&command),
            Command::Tidy => self.tidy(),
            Command::Race(places) => self.race(places),
            Command::Double(last) => self.double(last),
            Command::Stack(line) => self.run_on_stack(line),
            _ => self.run_on_grid(command),
        }
    }

    fn settle_edits(&mut self, answer: &Command) {
        let Some(Question::Unsaved(waiting)) = self.question.take() else {
            return;
        };
        if matches!(answer, Command::Discard) {
            return self.obey(*waiting);
        }
        self.after_writing = Some(*waiting);
        self.pick(Purpose::Workbook);
    }

    fn show(&mut self, page: Page) {
        self.page = page;
        match page {
            Page::Methods if self.laps.is_empty() => self.race(race::AT_FIRST),
            Page::Chaos if self.doublings.is_empty() => self.double(chaos::AT_FIRST),
            _ => {}
        }
    }

    fn cancel(&mut self, work: Work) {
        self.tasks.cancel(work);
        match (work, &mut self.session) {
            (Work::Recomputing, Some(session)) => session.give_up_edits(),
            (Work::Picking | Work::Writing, _) => self.after_writing = None,
            (Work::Opening, None) => self.page = Page::Lessons,
            _ => {}
        }
    }

    fn tidy(&mut self) {
        self.notice = None;
        if let Some(session) = &mut self.session {
            session.before = None;
        }
    }

    fn tell(&mut self, text: Message) {
        self.notice = Some(Notice {
            text,
            is_failure: false,
            since: Instant::now(),
        });
    }

    fn fail(&mut self, text: Message) {
        self.notice = Some(Notice {
            text,
            is_failure: true,
            since: Instant::now(),
        });
    }
}
