//! A source laid out, and the choice of engine for it.

use std::sync::Arc;

use super::answer;
use super::error::{DocumentError, NoGrid, USUAL_WORK};
use super::evaluated::{Basis, Document};
use super::options::{Engine, Options};
use super::source::Source;
use crate::formula::Pos;
use crate::lesson::Lesson;
use crate::methods::{self, PlanError, Request};
use crate::sheet::{Book, Fill, Role, Trouble};
use crate::watch::Watcher;
use crate::words::{Certainty, Message};
use crate::{engine, expr};

/// The extra guard places of each further attempt at a grid that is too close to call.
const GUARDS: [u32; 3] = [24, 250, 2000];

/// A calculation that is laid out, with no cell evaluated yet.
#[derive(Clone)]
pub(crate) struct Draft {
    /// All that is known before the cells are evaluated.
    pub(super) blank: Document,
    grid: Result<Arc<Book>, NoGrid>,
    /// About how many cells will be evaluated.
    pub(super) work: u64,
}

impl Draft {
    pub(crate) fn new(
        source: &Source,
        options: &Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let lesson = match source {
            Source::Expression(text) => return Self::planned(text, options.clone(), None, watcher),
            Source::Book(book) => return Self::given(book, options),
            Source::Workbook(book, saved) => {
                let mut draft = Self::given(book, options)?;
                draft.blank.opened = Some((book.clone(), saved.clone()));
                return Ok(draft);
            }
            Source::Lesson(lesson) => lesson,
        };
        let Some(book) = lesson.book(options.request.language) else {
            let text = lesson.expression.as_deref().unwrap_or_default();
            return Self::planned(text, options.over(&lesson.request), Some(lesson), watcher);
        };
        let mut draft = Self::given(&Arc::new(book.clone()), options)?;
        draft.blank.lesson = Some(lesson.clone());
        Ok(draft)
    }

    fn planned(
        text: &str,
        options: Options,
        lesson: Option<&Arc<Lesson>>,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let read =
            expr::read(text).map_err(|error| DocumentError::Expression(text.into(), error))?;
        let mut plan = match options.engine {
            Some(Engine::Direct) => Err(NoGrid::NotWanted),
            _ => match methods::plan(&read.expr, &options.request, watcher) {
                Ok(plan) => Ok(plan),
                Err(error) if error.direct_may_answer() => Err(NoGrid::Unplanned(error)),
                Err(error) => return Err(DocumentError::Plan(text.to_owned(), error)),
            },
        };
        if let (Some(lesson), Ok(plan)) = (lesson, &mut plan) {
            let (book, title) = (&mut plan.book, lesson.title.text(options.request.language));
            book.sheets[0].put(Fill::new(Pos::default(), title, Role::Heading));
            book.title = lesson.title.clone();
            let notes = [lesson.notes.clone(), book.notes.clone()];
            book.notes = Message::joined(notes, Message::verbatim("\n\n"));
        }
        let mut blank = Document::blank(Some(text.to_owned()), options, Basis::Planned);
        (blank.lesson, blank.readings) = (lesson.cloned(), read.notes);
        let work = plan.as_ref().map_or(0, |plan| plan.work);
        let grid = plan.map(|plan| Arc::new(plan.book));
        Ok(Self { blank, grid, work })
    }

    /// A book that is laid out already.
    fn given(book: &Arc<Book>, options: &Options) -> Result<Self, DocumentError> {
        let own = Request::recorded(&book.recipe);
        let merged = options.over(&own);
        if options.answer.is_none() && options.engine != Some(Engine::Direct) {
            answer::allows(&own, &merged.request)?;
        }
        Ok(Self {
            blank: Document::blank(book.recipe.expression.clone(), merged, Basis::Sheet),
            work: book.formulas(),
            grid: Ok(book.clone()),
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
        match self.blank.options.engine {
            None if self.work > USUAL_WORK => Err(NoGrid::PastUsualWork(self.work)),
            _ => Ok(book),
        }
    }

    /// Like [`Self::evaluate`], but refuses at once where `direct` would stand in for the grid.
    pub(crate) fn evaluate_grid(self, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        if self.blank.options.engine == Some(Engine::Direct) {
            return Err(DocumentError::NoGrid(NoGrid::NotWanted));
        }
        self.runnable().map_err(DocumentError::NoGrid)?;
        self.evaluate(watcher)
    }

    pub(crate) fn evaluate(self, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        let engine = self.blank.options.engine;
        let book = match self.runnable() {
            Ok(book) => book,
            Err(reason) if self.blank.basis == Basis::Planned && engine != Some(Engine::Grid) => {
                let grid = Err(reason);
                return Document { grid, ..self.blank }.directly(watcher);
            }
            Err(reason) => return Err(DocumentError::NoGrid(reason)),
        };
        let document = self.run(book, watcher)?;
        if engine == Some(Engine::Direct) {
            // The sheet was run only to learn the numbers in its input cells.
            let grid = Err(NoGrid::NotWanted);
            Document { grid, ..document }.directly(watcher)
        } else if document.basis == Basis::Planned && document.is_too_close() {
            self.settle(document, watcher)
        } else {
            Ok(document)
        }
    }

    fn run(&self, book: Arc<Book>, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        let values = engine::evaluate(book, &self.blank.options.settings, watcher)?;
        self.blank.clone().reading(values)
    }

    /// Lays a grid that is too close to call out again, with more and more guard digits.
    fn settle(&self, first: Document, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        // Where even `direct` cannot tell, a wider grid would be work for nothing.
        let fallback = first.directly(watcher)?;
        if fallback.basis == Basis::Direct(Certainty::Unproved) {
            return Ok(fallback);
        }
        let text = self.blank.expression.as_deref().unwrap_or_default();
        for guard in GUARDS {
            let mut options = self.blank.options.clone();
            options.request.guard = guard;
            let wider = Self::planned(text, options, self.blank.lesson.as_ref(), watcher)?;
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
