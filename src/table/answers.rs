//! Each record's answer or the reason that it has none, and the count of those.

use super::calculation::Calculation;
use super::error::TableError;
use super::record::Record;
use crate::direct::{self, Quick};
use crate::document::{self, Document, DocumentError, Engine, Source};
use crate::watch::{Cancelled, Progress, Watcher, Within};
use crate::words::{Certainty, Message, message};

/// Of the records that are not OK, this many are named.
const NAMED: usize = 5;
const RECORDS_PER_UPDATE: u64 = 1024;

#[derive(Clone, Debug, Default)]
pub(crate) struct Answer {
    /// Empty if there is none. One that is not proved has a trouble too.
    pub(crate) text: String,
    /// `None` for OK.
    pub(crate) trouble: Option<Message>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    pub(crate) records: u64,
    /// Those that are not OK.
    pub(crate) bad: u64,
    /// The rows of the first few, each with its status.
    pub(crate) first: Vec<(u64, Message)>,
}

impl Tally {
    pub(crate) fn count(&mut self, row: u64, trouble: Option<&Message>) {
        self.records += 1;
        self.bad += u64::from(trouble.is_some());
        if let Some(trouble) = trouble.filter(|_| self.first.len() < NAMED) {
            self.first.push((row, trouble.clone()));
        }
    }

    pub(crate) fn summary(&self) -> Message {
        match self.bad {
            0 => message!(table_all_ok, records = self.records),
            bad => message!(table_some_bad, bad, records = self.records),
        }
    }
}

impl Calculation {
    /// Hands every record to `take`, with its answer.
    pub(crate) fn answers(
        &self,
        watcher: &dyn Watcher,
        mut take: impl FnMut(&Record, &Answer) -> Result<(), TableError>,
    ) -> Result<Tally, TableError> {
        let quick =
            Quick::new(&self.template, &self.options.request.style).filter(|_| !self.uses_grid());
        let (mut tally, mut answer, mut values) = (Tally::default(), Answer::default(), Vec::new());
        let mut records = self.table.records(&());
        while let Some(record) = records.next()? {
            let within = Within(watcher, Progress::of(tally.records, self.survey.records));
            if tally.records.is_multiple_of(RECORDS_PER_UPDATE) {
                watcher.update(within.1)?;
            }
            answer.text.clear();
            answer.trouble = self
                .values(record, &mut values)
                .err()
                .map(|bad| self.reason(bad));
            let is_done = answer.trouble.is_some()
                || quick
                    .as_ref()
                    .is_some_and(|quick| quick.write(&values, &mut answer.text));
            if !is_done {
                answer = self.answer(&values, &within)?;
            }
            tally.count(record.row, answer.trouble.as_ref());
            take(record, &answer)?;
        }
        Ok(tally)
    }

    pub(crate) fn uses_grid(&self) -> bool {
        self.verifies || self.options.engine == Some(Engine::Grid)
    }

    fn answer(&self, values: &[String], watcher: &dyn Watcher) -> Result<Answer, Cancelled> {
        let expr = self.template.with(values);
        let outcome = match self.uses_grid() {
            true => self.by_grid(expr.to_string(), watcher),
            false => direct::answer(&expr, &self.options.request.style, watcher)
                .map(|answer| doubted(answer.text, answer.certainty))
                .map_err(|error| DocumentError::Plan(String::new(), error.into())),
        };
        outcome.or_else(|error| match error.is_cancelled() {
            true => Err(Cancelled),
            false => Ok(withheld(error.message())),
        })
    }

    fn by_grid(&self, text: String, watcher: &dyn Watcher) -> Result<Answer, DocumentError> {
        let mut options = self.options.clone();
        options.engine = Some(Engine::Grid);
        let document = Document::open(&Source::Expression(text), &options, watcher)?;
        if document.basis.is_grid() {
            let mut fault = document.faults().into_iter().next();
            if fault.is_none() && self.verifies {
                fault = document.verify(watcher)?;
            }
            if let Some(fault) = fault {
                return Ok(withheld(fault));
            }
        }
        let certainty = document.own_certainty();
        Ok(doubted(
            document.answer.ok_or(DocumentError::NoAnswer)?,
            certainty,
        ))
    }
}

fn doubted(text: String, certainty: Certainty) -> Answer {
    let trouble = document::doubt(certainty).filter(|_| certainty.is_doubtful());
    Answer { text, trouble }
}

fn withheld(trouble: Message) -> Answer {
    Answer {
        text: String::new(),
        trouble: Some(trouble),
    }
}
