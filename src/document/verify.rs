//! Holds an answer against `direct`, and against the result that its lesson states.

use super::error::DocumentError;
use super::evaluated::Document;
use crate::watch::Watcher;
use crate::words::{Message, Numeral, Style, message, shortened};
use crate::{direct, expr, platform};

/// Characters of each number in a message.
const SHOWN: usize = 40;

pub(crate) fn parse(text: &str) -> Result<expr::Expr, DocumentError> {
    expr::parse(text).map_err(|error| DocumentError::Expression(text.to_owned(), error))
}

/// The value of the expression `text`, by `direct`.
pub(crate) fn truth(
    text: &str,
    style: &Style,
    watcher: &dyn Watcher,
) -> Result<direct::Answer, DocumentError> {
    let answer = direct::answer(&parse(text)?, style, watcher);
    answer.map_err(|error| DocumentError::Plan(text.to_owned(), error.into()))
}

impl Document {
    /// The value of the document's expression, by `direct`.
    pub(crate) fn truth(
        &self,
        style: &Style,
        watcher: &dyn Watcher,
    ) -> Result<direct::Answer, DocumentError> {
        let text = self.expression.as_ref();
        let text = text.ok_or(DocumentError::NoExpression)?;
        let threads = self.options.settings.threads;
        platform::with_threads(threads, || truth(text, style, watcher))
    }

    /// Says how the grid's answer differs from `direct`'s. `None` means that every digit agrees.
    pub(crate) fn verify(&self, watcher: &dyn Watcher) -> Result<Option<Message>, DocumentError> {
        self.values()?;
        let given = self.answer.as_ref().ok_or(DocumentError::NoAnswer)?;
        let given = given.replace(' ', "");
        let truth = self
            .truth(&self.options.request.style.ungrouped(), watcher)?
            .text;
        if given == truth {
            return Ok(None);
        }
        let numerals = Numeral::parse(&given).zip(Numeral::parse(&truth));
        let slip = numerals.and_then(|(given, truth)| given.first_slip(&truth));
        let expression = self.expression.clone().unwrap_or_default();
        let [expression, given, truth] = [expression, given, truth].map(|t| shortened(&t, SHOWN));
        Ok(Some(match slip.map(Message::from) {
            Some(slip) => message!(verify_wrong_at, slip, expression, truth, given),
            None => message!(verify_wrong, expression, truth, given),
        }))
    }

    /// Says so if the lesson was asked for as written, and gave another result than it states.
    pub(crate) fn missed_result(&self) -> Option<Message> {
        let lesson = self.lesson.as_ref()?;
        let as_written = lesson.request.style.ungrouped() == self.options.request.style.ungrouped()
            && self.options.answer.is_none()
            && (self.grid.is_ok() || lesson.laid.is_none());
        let missed = as_written && !lesson.accepts(self.answer.as_deref().unwrap_or_default());
        let result = shortened(lesson.result.as_deref().filter(|_| missed)?, SHOWN);
        Some(message!(verify_missed_result, result))
    }
}
