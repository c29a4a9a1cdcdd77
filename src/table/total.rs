//! The exact sum of a column of answers.

use super::answers::{Answer, Tally};
use super::calculation::Calculation;
use super::error::TableError;
use super::record::Record;
use crate::direct::Total;
use crate::document::DocumentError;
use crate::watch::Watcher;
use crate::words::{Message, message};

pub(crate) struct Totalled {
    /// `None` unless every record is OK.
    pub(crate) text: Option<String>,
    pub(crate) tally: Tally,
    /// What became of a last row that is labelled as a total.
    pub(crate) note: Option<Message>,
}

/// `take` sees each record and its answer on the way.
pub(crate) fn total(
    calculation: &Calculation,
    watcher: &dyn Watcher,
    mut take: impl FnMut(&Record, &Answer),
) -> Result<Totalled, TableError> {
    if calculation.template.tree().written_in_base().is_some() {
        return Err(TableError::NoTotal);
    }
    let (mut sum, mut note) = (Total::new(calculation.options.request.style), None);
    let tally = calculation.answers(watcher, |record, answer| {
        take(record, answer);
        let row = record.row;
        if calculation.survey.total_row == Some(row) {
            if sum.is(&answer.text) {
                note = Some(message!(table_total_row_left_out, row));
                return Ok(());
            }
            note = Some(message!(table_total_row_counted, row));
        }
        let is_added = answer.trouble.is_some() || sum.add(&answer.text);
        is_added.then_some(()).ok_or(TableError::NoTotal)
    })?;
    let text = (tally.bad == 0).then(|| sum.text()).transpose();
    let text = text.map_err(|error| DocumentError::Plan(String::new(), error.into()))?;
    Ok(Totalled { text, tally, note })
}
