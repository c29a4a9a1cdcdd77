//! All that the window knows, and the jobs that change it.

use std::sync::Arc;
use std::time::Duration;

use super::calculator::Calculator;
use super::command::{Command, Page, Question};
use super::files::Files;
use super::form::Mistake;
use super::job::Runner;
use super::opening::Opening;
use super::practice::Practice;
use super::race::Lap;
use super::session::Session;
use super::settings::Settings;
use super::table::Tabled;
use super::tasks::{Tasks, Work};
use crate::direct::may::Doubling;
use crate::platform::Instant;
use crate::watch::Watcher;
use crate::words::{Message, message};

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
    fn new(text: Message, is_failure: bool) -> Self {
        let since = Instant::now();
        Self {
            text,
            is_failure,
            since,
        }
    }

    /// `None` for one that never lapses.
    pub(crate) fn time_left(&self) -> Option<Duration> {
        (!self.is_failure).then(|| NOTICE_TIME.saturating_sub(self.since.elapsed()))
    }

    pub(crate) fn has_lapsed(&self) -> bool {
        self.time_left() == Some(Duration::ZERO)
    }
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
    pub(crate) practice: Practice,
    pub(crate) tabled: Option<Arc<Tabled>>,
    pub(crate) tasks: Tasks<Self>,
    pub(crate) runner: Runner,
    pub(crate) effects: Vec<Effect>,
    /// Of the page that the window is in, up to its `#`.
    pub(crate) address: Option<String>,
    pub(super) files: Arc<dyn Files>,
    /// What last failed to open, and the remedies that were offered.
    pub(super) refused: Option<(Opening, Message)>,
    /// A calculation has been asked for that has not opened.
    pub(super) is_outdated: bool,
    /// Runs once the file now being chosen or written is complete.
    pub(super) after_writing: Option<Command>,
}

impl State {
    pub(crate) fn new(settings: Settings, runner: Runner, files: Arc<dyn Files>) -> Self {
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
            practice: Practice::default(),
            tabled: None,
            tasks: Tasks::new(),
            runner,
            effects: Vec::new(),
            address: None,
            files,
            refused: None,
            is_outdated: false,
            after_writing: None,
        }
    }

    pub(crate) fn has_unsaved_edits(&self) -> bool {
        self.session.iter().any(Session::has_unsaved_edits)
    }

    /// False from the moment that something else is asked for, until that or an edit is computed.
    #[cfg(any(test, target_arch = "wasm32"))]
    pub(crate) fn shows_what_was_asked(&self) -> bool {
        let is_computing = self.tasks.has(Work::Opening) || self.tasks.has(Work::Recomputing);
        !self.is_outdated && self.mistake.is_none() && !is_computing
    }

    /// Runs `job` beside the window, in place of any other of its kind, and then `sequel` here.
    /// A job that fails counts as cancelled, and says why.
    pub(super) fn start<T: Send + 'static>(
        &mut self,
        work: Work,
        job: impl FnOnce(&dyn Watcher) -> Result<T, Message> + Send + 'static,
        sequel: impl FnOnce(&mut Self, T) + Send + 'static,
    ) {
        self.tasks.start(&self.runner, work, move |watcher| {
            let outcome = job(watcher);
            Box::new(move |state| match outcome {
                Ok(result) => sequel(state, result),
                Err(reason) => {
                    state.cancel(work);
                    state.fail(reason);
                }
            })
        });
    }

    /// Takes in the results of the jobs that have ended.
    pub(crate) fn catch_up(&mut self) {
        while let Some(sequel) = self.tasks.next_ended() {
            sequel(self);
        }
        if self.runner.take_breakdown() {
            self.cancel(Work::Recomputing);
            self.fail(message!(window_breakdown));
        }
    }

    pub(super) fn cancel(&mut self, work: Work) {
        self.tasks.cancel(work);
        match (work, &mut self.session) {
            (Work::Recomputing, Some(session)) => session.give_up_edits(),
            (Work::Picking | Work::Writing, _) => self.after_writing = None,
            (Work::Opening, None) => self.page = Page::Lessons,
            _ => {}
        }
    }

    pub(super) fn tell(&mut self, text: Message) {
        self.notice = Some(Notice::new(text, false));
    }

    pub(crate) fn fail(&mut self, text: Message) {
        self.notice = Some(Notice::new(text, true));
    }
}
