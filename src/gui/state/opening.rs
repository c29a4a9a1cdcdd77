//! What the window can be asked to open.

use std::sync::Arc;

use super::files::{FileName, short_name};
use crate::document::{Options, Source};
use crate::lesson::Lesson;
use crate::methods::{Method, Request};
use crate::words::{Remedy, Style, shortened};

#[derive(Clone, Debug)]
pub(crate) enum Opening {
    Document(Source, Options),
    /// An expression that opens on paper if it is a small sum, or if it is asked to and can.
    Typed(String, Options),
    /// A workbook or a lesson that is still to be read.
    File(FileName, Options),
    Empty,
}

impl Opening {
    /// What the window opens on when it is given nothing.
    pub(crate) fn napier(options: Options) -> Self {
        let lesson = Lesson::named("napier").map(Source::from);
        Self::Document(lesson.unwrap_or(Source::Expression("e".into())), options)
    }

    /// What a link or the command line names. If that asks for paper, it gets paper or a refusal.
    pub(crate) fn named(source: Source, options: Options) -> Self {
        match source {
            Source::Expression(text) if !options.request.paper => Self::Typed(text, options),
            source => Self::Document(source, options),
        }
    }

    pub(crate) fn lesson(lesson: &Lesson) -> Self {
        Self::Document(lesson.into(), Options::default())
    }

    pub(crate) fn expression(text: &str, request: Request) -> Self {
        Self::Document(Source::Expression(text.into()), request.into())
    }

    pub(crate) fn e(method: Method, places: u64) -> Self {
        let request = Request {
            style: Style::places(places),
            method: Some(method),
            ..Request::default()
        };
        Self::expression("e", request)
    }

    /// The expression or the lesson's name, to be shown as text.
    pub(crate) fn name(&self) -> String {
        let name = match self {
            Self::Document(Source::Expression(text), _) | Self::Typed(text, _) => text.clone(),
            Self::Document(Source::Lesson(lesson), _) => lesson.name.clone(),
            Self::File(name, _) => short_name(name),
            _ => String::new(),
        };
        shortened(&name, 80)
    }

    /// Whether the planner lays it out, and so could lay it out otherwise.
    pub(super) fn is_planned(&self) -> bool {
        match self {
            Self::Document(Source::Lesson(lesson), _) => lesson.laid.is_none(),
            other => matches!(
                other,
                Self::Document(Source::Expression(_), _) | Self::Typed(..)
            ),
        }
    }

    pub(super) fn remedied(self, remedy: &Remedy) -> Option<Self> {
        Some(match self {
            // A lesson's own options would come back in place of one that is left out.
            Self::Document(Source::Lesson(mut lesson), options) => {
                let own = std::mem::take(&mut Arc::make_mut(&mut lesson).request);
                Self::Document(Source::Lesson(lesson), options.over(&own).remedied(remedy)?)
            }
            Self::Document(source, options) => Self::Document(source, options.remedied(remedy)?),
            Self::Typed(text, options) => Self::Typed(text, options.remedied(remedy)?),
            Self::File(name, options) => Self::File(name, options.remedied(remedy)?),
            Self::Empty => return None,
        })
    }
}
