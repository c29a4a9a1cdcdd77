//! SHIM: old names, until the panels have switched.
#![allow(non_snake_case)]
pub(crate) use super::{Opening as Source, Shown as Subject, ValuesInView as Patches};
pub(crate) use crate::editing::{Direction, Edit, Pattern, Selection, Stride, refusal};
pub(crate) use crate::gui::native::Dialog as FilePicker;
pub(crate) use crate::playback::{Control as Watch, Quiz, Step, Verdict};
use crate::review::AnswerDigits;
pub(crate) use crate::review::{Convergence, Fragment as Piece, Mark, Trace as Insight};
use crate::words::{Language, Message};

pub(crate) struct Reading {
    pub(crate) negative: bool,
    pub(crate) digits: Vec<u8>,
    pub(crate) whole: usize,
    pub(crate) is_fraction: bool,
    pub(crate) exponent: Option<String>,
    new: AnswerDigits,
}
impl From<AnswerDigits> for Reading {
    fn from(new: AnswerDigits) -> Self {
        let n = &new.numeral;
        Self {
            negative: n.negative,
            digits: n.digits().collect(),
            whole: new.whole(),
            is_fraction: n.is_fraction,
            exponent: n.exponent.map(|e| e.to_string()),
            new,
        }
    }
}
impl std::ops::Deref for Reading {
    type Target = AnswerDigits;
    fn deref(&self) -> &AnswerDigits {
        &self.new
    }
}
impl Reading {
    pub(crate) fn position(&self, index: usize) -> Message {
        self.numeral.position(index).into()
    }
}
impl super::Command {
    pub(crate) fn Watch(control: Watch) -> Self {
        Self::Play(control)
    }
}
impl super::Work {
    pub(crate) fn name(self, language: Language) -> String {
        Message::from(self).text(language)
    }
}
impl super::Notation {
    pub(crate) fn name(self, language: Language) -> String {
        Message::from(self).text(language)
    }
}
impl super::Purpose {
    pub(crate) fn title(self, language: Language) -> &'static str {
        self.message().text(language).leak()
    }
}
impl Subject {
    pub(crate) fn is_proved(&self) -> bool {
        self.document.basis.certainty() == crate::words::Certainty::Proved
    }
    pub(crate) fn expression(&self) -> Option<&str> {
        self.document.expression.as_deref()
    }
    pub(crate) fn trouble(&self) -> Option<&str> {
        self.document.status.reason()
    }
    pub(crate) fn grid_all_the_same(&self) -> Option<Source> {
        let remedy = self.caveat.as_ref()?.remedies().pop()?;
        self.opening.clone().remedied(&remedy)
    }
}
