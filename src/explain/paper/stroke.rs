//! One thing that a pupil does: a fact worked out, and the digits that it lets them write.

use crate::formula::Pos;
use crate::words::Message;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stroke {
    /// Where the pencil is.
    pub(crate) cell: Pos,
    /// A digit that lends and later borrows is rewritten twice, so this may not be its last value.
    pub(crate) writes: Vec<(Pos, u64)>,
    /// The digits that the pupil looks at.
    pub(crate) reads: Vec<Pos>,
    /// It puts the point into the result.
    pub(crate) places_point: bool,
    pub(crate) sentence: Message,
    /// `None` if there is nothing to work out, as in bringing a digit down.
    pub(crate) question: Option<Question>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Question {
    pub(crate) text: Message,
    /// A whole number, of any length.
    pub(crate) answer: String,
}

impl Stroke {
    pub(super) fn new(cell: Pos, sentence: Message) -> Self {
        Self {
            cell,
            writes: Vec::new(),
            reads: Vec::new(),
            places_point: false,
            sentence,
            question: None,
        }
    }

    pub(super) fn writing(&mut self, digits: impl IntoIterator<Item = (Pos, u64)>) -> &mut Self {
        self.writes.extend(digits);
        self
    }

    pub(super) fn reading(&mut self, cells: impl IntoIterator<Item = Pos>) -> &mut Self {
        self.reads.extend(cells);
        self
    }

    pub(super) fn asking(&mut self, text: Message, answer: impl ToString) -> &mut Self {
        let answer = answer.to_string();
        self.question = Some(Question { text, answer });
        self
    }
}
