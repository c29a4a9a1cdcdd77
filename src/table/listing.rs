//! As much of a table as can be looked through on a screen, with its answers if it has any.

use super::answers::{Answer, Tally};
use super::calculation::Calculation;
use super::error::TableError;
use super::open::Table;
use super::record::Record;
use super::total::total;
use crate::watch::Watcher;
use crate::words::Message;

/// So many records are listed, and as many more that are not OK.
const MOST_RECORDS: usize = 50_000;
/// The same bound for long records, in bytes of their text.
const MOST_BYTES: usize = 20 << 20;

#[derive(Default)]
pub(crate) struct Listing {
    pub(crate) titles: Vec<String>,
    pub(crate) records: Vec<(Record, Answer)>,
    /// Which of those are not OK.
    pub(crate) bad: Vec<usize>,
    /// Of every record, listed or not.
    pub(crate) tally: Tally,
    pub(crate) total: Option<String>,
    pub(crate) notes: Vec<Message>,
    /// The records and the bytes that have been taken in their order, and for not being OK.
    taken: [(usize, usize); 2],
}

impl Listing {
    /// The records alone.
    pub(crate) fn of_table(table: &Table, watcher: &dyn Watcher) -> Result<Self, TableError> {
        let (mut listing, mut width) = (Self::default(), table.header.len());
        let mut records = table.records(watcher);
        while let Some(record) = records.next()? {
            width = width.max(record.width());
            listing.tally.count(record.row, None);
            listing.take(record, &Answer::default());
        }
        (listing.titles, listing.notes) = (table.titles(width), table.notes.clone());
        Ok(listing)
    }

    pub(crate) fn of_answers(
        calculation: &Calculation,
        with_total: bool,
        watcher: &dyn Watcher,
    ) -> Result<Self, TableError> {
        let mut listing = Self {
            titles: calculation.titles(),
            notes: calculation.notes().collect(),
            ..Self::default()
        };
        if with_total {
            let sum = total(calculation, watcher, |record, own| {
                listing.take(record, own)
            })?;
            (listing.tally, listing.total) = (sum.tally, sum.text);
            listing.notes.extend(sum.note);
        } else {
            listing.tally = calculation.answers(watcher, |record, answer| {
                listing.take(record, answer);
                Ok(())
            })?;
        }
        Ok(listing)
    }

    fn take(&mut self, record: &Record, answer: &Answer) {
        let is_bad = answer.trouble.is_some();
        let mut allowances = self.taken[..=usize::from(is_bad)].iter_mut();
        let open = allowances.find(|own| own.0 < MOST_RECORDS && own.1 < MOST_BYTES);
        if let Some((records, bytes)) = open {
            *records += 1;
            *bytes += record.texts.as_slice().len() + 8 * record.len() + answer.text.len();
            self.bad.extend(is_bad.then_some(self.records.len()));
            self.records.push((record.clone(), answer.clone()));
        }
    }
}
