//! How a source is to be computed.

use crate::engine::Settings;
use crate::methods::Request;

/// What computes the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Engine {
    Grid,
    Direct,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Options {
    /// What is set here overrides a lesson's own options.
    pub(crate) request: Request,
    /// Without one: the grid up to its usual work limit, and `direct` past that.
    pub(crate) engine: Option<Engine>,
    pub(crate) settings: Settings,
    /// A range to read the answer from, in place of the one that the sheet names.
    pub(crate) answer: Option<String>,
}

impl Options {
    /// These options, with what they leave unset taken from a lesson's or a workbook's `own`.
    pub(super) fn over(&self, own: &Request) -> Self {
        let mut merged = self.clone();
        let (request, given) = (&mut merged.request, self.request.style);
        // The notations exclude each other, so one that is given replaces them all.
        if given.ungrouped() == Default::default() {
            request.style = own.style;
        }
        request.style.group = given.group.or(own.style.group);
        request.radix = request.radix.or(own.radix);
        request.method = request.method.or(own.method);
        request.room = request.room.or(own.room);
        merged
    }
}
