//! A source laid out, and the choice of engine for it.

use std::sync::Arc;

use super::answer;
use super::error::{DocumentError, NoGrid, USUAL_WORK};
use super::evaluated::{Basis, Document};
use super::options::{Engine, Options};
use super::source::Source;
use super::verify::parse;
use crate::engine;
use crate::formula::Pos;
use crate::lesson::Lesson;
use crate::methods::{self, PlanError, Request};
use crate::sheet::{Book, Fill, Role, Status, Trouble};
use crate::watch::Watcher;
use crate::words::{Certainty, Message};
use crate::xlsx::Evidence;

/// The extra guard places of each further attempt at a grid that is too close to call.
const GUARDS: [u32; 3] = [24, 250, 2000];

/// A calculation that is laid out, with no cell evaluated yet.
#[derive(Clone)]
pub(crate) struct Draft {
    lesson: Option<Arc<Lesson>>,
    evidence: Option<Arc<Evidence>>,
    pub(super) expression: Option<String>,
    pub(super) options: Options,
    grid: Result<Arc<Book>, NoGrid>,
    /// About how many cells will be evaluated.
    work: u64,
    pub(super) planned: bool,
}

impl Draft {
    pub(crate) fn new(
        source: &Source,
        options: &Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        match source {
            Source::Expression(text) => Self::planned(text, options.clone(), watcher),
            Source::Lesson(lesson) => Self::of_lesson(lesson, options, watcher),
            Source::Book(book) => Self::given(book.clone(), options),
            Source::Workbook(book, evidence) => Ok(Self {
                evidence: Some(evidence.clone()),
                ..Self::given(book.clone(), options)?
            }),
        }
    }

    fn of_lesson(
        lesson: &Arc<Lesson>,
        options: &Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let mut draft = match &lesson.laid {
            Some(book) => Self::given(Arc::new(book.clone()), options)?,
            None => {
                let text = lesson.expression.as_deref().unwrap_or_default();
                Self::planned(text, options.over(&lesson.request), watcher)?
            }
        };
        draft.lesson = Some(lesson.clone());
        Ok(draft.titled())
    }

    /// Gives a planned book the title of its lesson, and the lesson's notes before its own.
    fn titled(mut self) -> Self {
        if let (Some(lesson), Ok(book), true) = (&self.lesson, &mut self.grid, self.planned) {
            let book = Arc::make_mut(book);
            let title = lesson.title.text(self.options.request.language);
            book.sheets[0].put(Fill::new(Pos::default(), title, Role::Heading));
            book.title = lesson.title.clone();
            let notes = [lesson.notes.clone(), book.notes.clone()];
            book.notes = Message::joined(notes, Message::verbatim("\n\n"));
        }
        self
    }

    pub(super) fn planned(
        text: &str,
        options: Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let tree = parse(text)?;
        let plan = match options.engine {
            Some(Engine::Direct) => Err(NoGrid::NotWanted),
            _ => match methods::plan(&tree, &options.request, watcher) {
                Ok(plan) => Ok(plan),
                Err(error) if error.direct_may_answer() => Err(NoGrid::Unplanned(error)),
                Err(error) => return Err(DocumentError::Plan(text.to_owned(), error)),
            },
        };
        Ok(Self {
            lesson: None,
            evidence: None,
            expression: Some(text.to_owned()),
            options,
            work: plan.as_ref().map_or(0, |plan| plan.work),
            grid: plan.map(|plan| Arc::new(plan.book)),
            planned: true,
        })
    }

    /// A book that is laid out already.
    fn given(book: Arc<Book>, options: &Options) -> Result<Self, DocumentError> {
        let own = Request::recorded(&book.recipe);
        let merged = options.over(&own);
        if options.answer.is_none() && options.engine != Some(Engine::Direct) {
            answer::allows(&own, &merged.request)?;
        }
        Ok(Self {
            lesson: None,
            evidence: None,
            expression: book.recipe.expression.clone(),
            options: merged,
            work: book.formulas(),
            grid: Ok(book),
            planned: false,
        })
    }

    /// The book, or the reason that there is none.
    pub(crate) fn book(&self) -> Result<&Arc<Book>, DocumentError> {
        let grid = self.grid.as_ref();
        grid.map_err(|reason| DocumentError::NoGrid(reason.clone()))
    }

    /// The book, if it is within the work limit.
    fn runnable(&self) -> Result<Arc<Book>, NoGrid> {
        let book = self.grid.clone()?;
        if self.work as f64 > methods::MAX_WORK {
            return Err(NoGrid::Unplanned(PlanError::TooMuchWork(
                methods::Limit::Cells,
            )));
        }
        match self.options.engine {
            None if self.work > USUAL_WORK => Err(NoGrid::PastUsualWork(self.work)),
            _ => Ok(book),
        }
    }

    /// Like [`Self::evaluate`], but refuses at once where `direct` would stand in for the grid.
    pub(crate) fn evaluate_grid(self, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        if self.options.engine == Some(Engine::Direct) {
            return Err(DocumentError::NoGrid(NoGrid::NotWanted));
        }
        self.runnable().map_err(DocumentError::NoGrid)?;
        self.evaluate(watcher)
    }

    pub(crate) fn evaluate(self, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        let book = match self.runnable() {
            Ok(book) => book,
            Err(reason) if self.planned && self.options.engine != Some(Engine::Grid) => {
                return self.unanswered(reason).directly(watcher);
            }
            Err(reason) => return Err(DocumentError::NoGrid(reason)),
        };
        let document = self.run(book, watcher)?;
        if self.options.engine == Some(Engine::Direct) {
            // The sheet was run only to learn the numbers in its input cells.
            let grid = Err(NoGrid::NotWanted);
            Document { grid, ..document }.directly(watcher)
        } else if document.basis == Basis::Planned && document.is_too_close() {
            self.settle(document, watcher)
        } else {
            Ok(document)
        }
    }

    fn unanswered(&self, reason: NoGrid) -> Document {
        Document {
            lesson: self.lesson.clone(),
            evidence: self.evidence.clone(),
            expression: self.expression.clone(),
            options: self.options.clone(),
            grid: Err(reason),
            answer: None,
            status: Status::Ok,
            basis: if self.planned {
                Basis::Planned
            } else {
                Basis::Sheet
            },
        }
    }

    fn run(&self, book: Arc<Book>, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        let values = engine::evaluate(book, &self.options.settings, watcher)?;
        self.unanswered(NoGrid::NotWanted).reading(values)
    }

    /// Lays a grid that is too close to call out again, with more and more guard digits.
    fn settle(&self, first: Document, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        // Where even `direct` cannot tell, a wider grid would be work for nothing.
        let fallback = first.directly(watcher)?;
        if fallback.basis == Basis::Direct(Certainty::Unproved) {
            return Ok(fallback);
        }
        let text = self.expression.as_deref().unwrap_or_default();
        for guard in GUARDS {
            let mut options = self.options.clone();
            options.request.guard = guard;
            let mut wider = Self::planned(text, options, watcher)?;
            wider.lesson = self.lesson.clone();
            let wider = wider.titled();
            let Ok(book) = wider.runnable() else { break };
            let document = wider.run(book, watcher)?;
            if !document.is_too_close() {
                return Ok(document);
            }
        }
        Ok(fallback)
    }
}

impl Document {
    pub(crate) fn open(
        source: &Source,
        options: &Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        Draft::new(source, options, watcher)?.evaluate(watcher)
    }

    fn is_too_close(&self) -> bool {
        self.status.trouble() == Some(Trouble::TooClose)
    }

    /// This document, with its answer from `direct`.
    fn directly(self, watcher: &dyn Watcher) -> Result<Self, DocumentError> {
        let truth = self.truth(&self.options.request.style, watcher)?;
        Ok(Self {
            basis: Basis::Direct(truth.certainty),
            answer: Some(truth.text),
            ..self
        })
    }
}
