//! Holds an answer against `direct`, and against the result that its lesson states.

use super::{Document, DocumentError};
use crate::watch::Watcher;
use crate::words::Style;
use crate::words::{Language, shortened};

/// Characters of each number in a message.
const SHOWN: usize = 40;

/// An answer that is not the true value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Difference {
    expression: String,
    given: String,
    truth: String,
}

impl Document {
    /// Compares the grid's answer with `direct`. `None` means that every digit agrees.
    pub(crate) fn verify(
        &self,
        watcher: &dyn Watcher,
    ) -> Result<Option<Difference>, DocumentError> {
        self.values()?;
        let given = self.answer.as_ref().ok_or(DocumentError::NoAnswer)?;
        let given = given.replace(' ', "");
        let truth = self
            .truth(&ungrouped(&self.options.request.style), watcher)?
            .text;
        Ok((given != truth).then(|| Difference {
            expression: self.expression.clone().unwrap_or_default(),
            given,
            truth,
        }))
    }

    /// The result that the lesson states, if it was asked for as written and gave another.
    pub(crate) fn missed_result(&self) -> Option<&str> {
        let lesson = self.lesson.as_ref()?;
        let as_written = ungrouped(&lesson.request.style) == ungrouped(&self.options.request.style)
            && self.options.answer.is_none()
            && (self.grid.is_ok() || lesson.laid.is_none());
        let missed = as_written && !lesson.accepts(self.answer.as_deref().unwrap_or_default());
        lesson.result.as_deref().filter(|_| missed)
    }
}

fn ungrouped(style: &Style) -> Style {
    Style {
        group: None,
        ..*style
    }
}

impl Difference {
    pub(crate) fn message(&self) -> crate::words::Message {
        crate::words::Message::each(|language| self.worded(language))
    }

    fn worded(&self, language: Language) -> String {
        let [expression, given, truth] =
            [&self.expression, &self.given, &self.truth].map(|text| shortened(text, SHOWN));
        let (english, japanese) = self.place().unwrap_or_default();
        language.pick(
            format!("the answer is wrong{english}: {expression} is {truth}, not {given}"),
            format!("答えが違います{japanese}。{expression} は {given} ではなく {truth} です"),
        )
    }

    /// Where two numbers part, in each language.
    fn place(&self) -> Option<(String, String)> {
        let whole = |text: &str| text.chars().take_while(|&c| c != '.').count();
        let sign = |text: &str| usize::from(text.starts_with('-'));
        let (given, truth, signs) = (whole(&self.given), whole(&self.truth), sign(&self.truth));
        if signs != sign(&self.given) || !self.given.is_ascii() {
            return None;
        }
        if given != truth {
            let (given, truth) = (given - signs, truth - signs);
            return Some((
                format!(" ({given} digits for {truth})"),
                format!("（{truth}桁のはずが{given}桁）"),
            ));
        }
        let mut pairs = self.given.chars().zip(self.truth.chars());
        let index = pairs.position(|(given, truth)| given != truth)?;
        Some(match index.checked_sub(given) {
            Some(place) => (
                format!(" from place {place}"),
                format!("（小数第{place}位から）"),
            ),
            None => {
                let digit = index + 1 - signs;
                (
                    format!(" from digit {digit}"),
                    format!("（上から{digit}桁目から）"),
                )
            }
        })
    }
}
