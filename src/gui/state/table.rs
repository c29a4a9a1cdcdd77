//! The table page: a file, a calculation down its columns, and the export of the answers.

use std::sync::Arc;

use super::command::{Command, Page};
use super::files::{Contents, FileName, Files, Purpose, short_name};
use super::form::Form;
use super::model::State;
use super::opening::Opening;
use super::tasks::Work;
use crate::document::Options;
use crate::platform::IN_BROWSER;
use crate::table::{Calculation, EXTENSIONS, Hints, Listing, Table, TableError, WorkbookOptions};
use crate::watch::Watcher;
use crate::words::{Language, Message, Remedy, message};
use crate::xlsx::{self, MANY_FORMULAS};

/// What has been asked of a table.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Query {
    pub(crate) file: FileName,
    pub(crate) hints: Hints,
    /// While it has no expression, the records are only listed.
    pub(crate) form: Form,
    pub(crate) total: bool,
}

/// What a query has come to.
pub(crate) struct Tabled {
    pub(crate) query: Query,
    /// `None` if the file cannot be read as a table.
    pub(crate) table: Option<Table>,
    pub(crate) calculation: Option<Calculation>,
    pub(crate) listing: Listing,
    pub(crate) mistake: Option<Message>,
}

impl Tabled {
    pub(crate) fn summary(&self) -> Message {
        match self.calculation {
            Some(_) => self.listing.tally.summary(),
            None => message!(cli_records, records = self.listing.tally.records),
        }
    }

    /// `known` is the table, if it has been read in the same way before.
    fn work_out(
        query: Query,
        known: Option<Table>,
        files: &dyn Files,
        language: Language,
        watcher: &dyn Watcher,
    ) -> Self {
        let mut tabled = Self {
            query,
            table: known,
            calculation: None,
            listing: Listing::default(),
            mistake: None,
        };
        tabled.mistake = tabled.fill(files, language, watcher).err();
        // The records stay in view while the expression is put right.
        if let (Some(table), None) = (&tabled.table, &tabled.calculation) {
            match Listing::of_table(table, watcher) {
                Ok(listing) => tabled.listing = listing,
                Err(error) => tabled.mistake = Some(error.message()),
            }
        }
        tabled
    }

    fn fill(
        &mut self,
        files: &dyn Files,
        language: Language,
        watcher: &dyn Watcher,
    ) -> Result<(), Message> {
        let said = |error: TableError| error.message();
        let table = match &self.table {
            Some(table) => table,
            None => (self.table).insert(self.query.open(files, watcher).map_err(said)?),
        };
        let text = self.query.form.expression.trim();
        if text.is_empty() {
            return Ok(());
        }
        let mut request = self.query.form.request()?;
        request.language = language;
        let calculation = Calculation::new(table, text, request.into(), watcher).map_err(said)?;
        self.listing =
            Listing::of_answers(&calculation, self.query.total, watcher).map_err(said)?;
        self.calculation = Some(calculation);
        Ok(())
    }
}

impl Query {
    /// Of several sheets that could be meant it takes the first, since the page shows which.
    fn open(&self, files: &dyn Files, watcher: &dyn Watcher) -> Result<Table, TableError> {
        let open = |hints: &Hints| files.open_table(&self.file, hints, &[], watcher);
        match open(&self.hints) {
            Err(TableError::WhichSheet(sheets)) => open(&Hints {
                sheet: sheets.into_iter().next(),
                ..self.hints.clone()
            }),
            opened => opened,
        }
    }
}

impl State {
    /// Delimited text always is, and a workbook is if it comes while this page is shown.
    pub(super) fn is_meant_as_table(&self, file: &FileName) -> bool {
        let name = short_name(file).to_lowercase();
        let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
        EXTENSIONS.contains(&extension) || (self.page == Page::Table && xlsx::is_workbook(&name))
    }

    pub(super) fn open_table(&mut self, file: FileName) {
        self.page = Page::Table;
        let query = Query {
            file,
            ..Query::default()
        };
        self.work_table_out(query, None);
    }

    pub(super) fn query(&mut self, query: Query) {
        let before = self.tabled.as_ref();
        let same =
            before.filter(|own| own.query.file == query.file && own.query.hints == query.hints);
        self.work_table_out(query, same.and_then(|own| own.table.clone()));
    }

    fn work_table_out(&mut self, query: Query, known: Option<Table>) {
        let (files, language) = (self.files.clone(), self.settings.language);
        self.start(
            Work::Tabling,
            move |watcher| Ok(Tabled::work_out(query, known, &*files, language, watcher)),
            |state, tabled| state.tabled = Some(Arc::new(tabled)),
        );
    }

    pub(super) fn remedy_table(&mut self, remedy: &Remedy) {
        let Some(mut query) = self.tabled.as_ref().map(|own| own.query.clone()) else {
            return;
        };
        let options = query.form.request().map(Options::from).ok();
        if let Some(hints) = query.hints.clone().remedied(remedy) {
            query.hints = hints;
        } else if let Some(options) = options.and_then(|options| options.remedied(remedy)) {
            query.form = Form::asking(query.form.expression, &options.request);
        }
        self.notice = None;
        self.query(query);
    }

    /// Opens the working of the listed record with this `index` as an ordinary grid.
    pub(super) fn show_record(&mut self, index: usize) {
        let Some(tabled) = self.tabled.clone() else {
            return;
        };
        let (Some(calculation), Some((record, _))) =
            (&tabled.calculation, tabled.listing.records.get(index))
        else {
            return;
        };
        let mut values = Vec::new();
        if let Err(bad) = calculation.values(record, &mut values) {
            let (row, status) = (record.row, calculation.reason(bad));
            return self.fail(message!(table_in_row, row, status));
        }
        let text = calculation.template.with(&values).to_string();
        let request = calculation.options.request.clone();
        self.run(Command::Open(Opening::expression(&text, request)));
    }

    /// `accounts-answers.csv` for `accounts.csv`.
    pub(super) fn name_for_answers(&self, purpose: Purpose) -> Option<String> {
        let is_own = matches!(purpose, Purpose::TableCsv | Purpose::TableWorkbook);
        let name = short_name(&self.tabled.as_ref().filter(|_| is_own)?.query.file);
        let stem = name.rsplit_once('.').map_or(&*name, |(stem, _)| stem);
        Some(format!("{stem}-answers.{}", purpose.extensions()[0]))
    }

    pub(super) fn save_table(&mut self, purpose: Purpose, name: FileName, replace: bool) {
        let Some(tabled) = self.tabled.clone() else {
            return;
        };
        let Some(mut calculation) = tabled.calculation.clone() else {
            return;
        };
        calculation.options.request.language = self.settings.language;
        let workbook = (purpose == Purpose::TableWorkbook).then(|| WorkbookOptions {
            total: tabled.query.total,
            large: true,
            most_formulas: IN_BROWSER.then_some(MANY_FORMULAS),
            ..WorkbookOptions::default()
        });
        let files = self.files.clone();
        self.save_as(purpose, move |watcher| {
            let contents = Contents::Table(&tabled.query.file, &calculation, workbook);
            files.write(name, replace, contents, watcher)
        });
    }
}
