//! An expression tied to a table's columns.

use super::error::TableError;
use super::open::Table;
use super::record::Record;
use super::survey::Survey;
use super::value::{self, Flaw};
use crate::document::{DocumentError, Options};
use crate::expr::Template;
use crate::watch::Watcher;
use crate::words::{Message, Remedy, Setting, message, shortened};

#[derive(Clone)]
pub(crate) struct Calculation {
    pub(crate) table: Table,
    /// The expression as it was typed.
    pub(crate) text: String,
    pub(crate) template: Template,
    pub(crate) options: Options,
    /// Each answer comes from a grid, and is held against `direct`.
    pub(crate) verifies: bool,
    pub(crate) survey: Survey,
}

/// Why a record has no values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bad {
    /// Which of the expression's columns.
    pub(crate) column: usize,
    pub(crate) flaw: Flaw,
}

impl Calculation {
    /// Reads the expression alone. Its columns help to find the table's header.
    pub(crate) fn template(text: &str) -> Result<Template, TableError> {
        Ok(Template::read(text).map_err(|error| DocumentError::Expression(text.into(), error))?)
    }

    pub(crate) fn new(
        table: &Table,
        text: &str,
        options: Options,
        watcher: &dyn Watcher,
    ) -> Result<Self, TableError> {
        let template = Self::template(text)?;
        if template.columns.is_empty() {
            return Err(TableError::NoColumn(table.header.clone()));
        }
        let fits = options.request.style.check_for(template.tree());
        fits.map_err(|error| DocumentError::Plan(text.into(), error.into()))?;
        let survey = Survey::new(table, &template.columns, watcher)?;
        Ok(Self {
            table: table.clone(),
            text: text.into(),
            template,
            options,
            verifies: false,
            survey,
        })
    }

    pub(crate) fn titles(&self) -> Vec<String> {
        self.table.titles(self.survey.width)
    }

    /// What was guessed about the file, and where the expression may have meant something else.
    pub(crate) fn notes(&self) -> impl Iterator<Item = Message> {
        self.table.notes.iter().chain(&self.template.notes).cloned()
    }

    /// Puts the record's value for the expression's `column` into `value`, in plain ASCII.
    pub(crate) fn value(
        &self,
        record: &Record,
        column: usize,
        value: &mut String,
    ) -> Result<(), Flaw> {
        // An unquoted 1,234.50 among commas moves every field after it.
        let (titles, surveyed) = (self.table.header.len(), &self.survey.columns[column]);
        let is_parted = titles > 0 && self.table.separator().is_some();
        if is_parted && record.len() > titles && record.width() > titles {
            return Err(Flaw::TooManyFields);
        }
        let holds = self.template.columns[column].holds;
        value::read(record.field(surveyed.index), holds, surveyed.mark, value)
    }

    /// As [`Self::value`], for every column.
    pub(crate) fn values(&self, record: &Record, values: &mut Vec<String>) -> Result<(), Bad> {
        values.resize(self.template.columns.len(), String::new());
        for (column, value) in values.iter_mut().enumerate() {
            self.value(record, column, value)
                .map_err(|flaw| Bad { column, flaw })?;
        }
        Ok(())
    }

    /// A record's status.
    pub(crate) fn reason(&self, Bad { column: at, flaw }: Bad) -> Message {
        let surveyed = &self.survey.columns[at];
        let header = self
            .table
            .header
            .get(surveyed.index)
            .map(|title| title.trim());
        let name = header
            .filter(|title| !title.is_empty())
            .unwrap_or(&self.template.columns[at].name);
        let column = format!("[{}]", shortened(name, 40));
        match flaw {
            Flaw::Empty => message!(flaw_empty, column),
            Flaw::NotANumber => message!(flaw_not_a_number, column),
            Flaw::NotACode => message!(flaw_not_a_code, column),
            Flaw::NotInBase(base) => message!(flaw_not_in_base, column, base),
            Flaw::Lost => message!(flaw_lost, column),
            Flaw::Date => message!(flaw_date, column),
            Flaw::OtherMark => message!(flaw_other_mark, column).with_remedy(Remedy::Set(
                Setting::Decimal,
                surveyed.mark.other().name().into(),
            )),
            Flaw::Unsaved => message!(flaw_unsaved, column),
            Flaw::TooManyFields => message!(flaw_too_many_fields),
        }
    }
}
