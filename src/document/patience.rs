//! Opens only what is quick, for a calculation that somebody else has chosen.

use std::time::Duration;

use super::draft::Draft;
use super::error::DocumentError;
use super::evaluated::Document;
use super::options::Options;
use super::source::Source;
use crate::watch::{Cancelled, Impatient, Watcher};

/// Each takes a few seconds in a school laptop's browser.
const QUICK_CELLS: u64 = 1_000_000_000;
const QUICK_PLACES: u64 = 100_000;
/// For laying out and for `direct`, whose work is not known beforehand.
const PATIENCE: Duration = Duration::from_secs(3);

impl Document {
    /// Like [`Self::open`], but what would take long counts as cancelled.
    pub(crate) fn open_if_quick(
        source: &Source,
        options: &Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let impatient = Impatient::new(watcher, PATIENCE);
        let style = options.request.style;
        if style.digits.max(style.sig) > Some(QUICK_PLACES) {
            return Err(Cancelled.into());
        }
        let draft = Draft::new(source, options, &impatient)?;
        match draft.book() {
            Ok(_) if draft.work > QUICK_CELLS => Err(Cancelled.into()),
            Ok(_) => draft.evaluate(watcher),
            Err(_) => draft.evaluate(&impatient),
        }
    }
}
