//! The practice page: drawing and saving worksheets, and marking those that come back.

use std::io::Cursor;
use std::sync::Arc;

use super::files::{Contents, FileName, Files, Purpose, short_name};
use super::model::State;
use super::tasks::Work;
use crate::document::Checker;
use crate::platform::IN_BROWSER;
use crate::practice::{Class, Pupils, Request, Set};
use crate::roster;
use crate::table::Table;
use crate::watch::{Progress, Watcher, Within};
use crate::words::{Message, message};

/// What the teacher has filled in.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Order {
    /// Its pupils are those for whom no names are given.
    pub(crate) request: Request,
    /// One to a line, or columns pasted from a spreadsheet.
    pub(crate) names: String,
}

#[derive(Default)]
pub(crate) struct Practice {
    /// `None` until the page is first shown.
    pub(crate) order: Option<Order>,
    /// What the order last came to.
    pub(crate) drawn: Option<Result<Set, Message>>,
    pub(crate) marked: Option<Arc<Marked>>,
}

#[derive(Default)]
pub(crate) struct Marked {
    pub(crate) class: Class,
    /// Each file that has no marks, other than the key, with the reason.
    pub(crate) others: Vec<(String, Message)>,
}

impl Order {
    fn draw(&self, watcher: &dyn Watcher) -> Result<Set, Message> {
        let mut request = self.request.clone();
        let lines = self
            .names
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty());
        let names = match lines.clone().any(|line| line.contains('\t')) {
            true => {
                let (pasted, hints) = (Cursor::new(self.names.clone()), roster::hints());
                let table =
                    Table::open("", pasted, &hints, &[], watcher).map_err(|e| e.message())?;
                roster::names(&table, watcher).map_err(|error| error.message())?
            }
            false => lines.map(str::to_owned).collect(),
        };
        if !names.is_empty() {
            request.pupils = Pupils::Named(names);
        }
        Set::draw(request, watcher).map_err(|error| error.message())
    }
}

impl State {
    pub(super) fn order(&mut self, order: Order) {
        self.practice.order = Some(order.clone());
        self.start(
            Work::Drawing,
            move |watcher| Ok(order.draw(watcher)),
            |state, drawn| state.practice.drawn = Some(drawn),
        );
    }

    pub(super) fn read_roster(&mut self, name: FileName) {
        let files = self.files.clone();
        let job = move |watcher: &dyn Watcher| {
            let table = files.open_table(&name, &roster::hints(), &[], watcher);
            let table = table.map_err(|error| error.message())?;
            roster::names(&table, watcher).map_err(|error| error.message())
        };
        self.start(Work::Reading, job, |state, names| {
            if let Some(order) = state.practice.order.clone() {
                let names = names.join("\n");
                state.order(Order { names, ..order });
            }
        });
    }

    /// The same order gives the same problems, so they are drawn again and cannot be out of date.
    pub(super) fn save_worksheets(&mut self, name: FileName, replace: bool) {
        let Some(order) = self.practice.order.clone() else {
            return;
        };
        let (files, language) = (self.files.clone(), self.settings.language);
        self.save_as(Purpose::Worksheets, move |watcher| {
            let set = order.draw(watcher)?;
            files.write(name, replace, Contents::Worksheets(&set, language), watcher)
        });
    }

    pub(super) fn save_marks(&mut self, name: FileName, replace: bool) {
        let (Some(marked), files) = (self.practice.marked.clone(), self.files.clone()) else {
            return;
        };
        self.save_as(Purpose::Marks, move |watcher| {
            let failed = |error: csv::Error| message!(write_failed, cause = error.to_string());
            let bytes = marked.class.csv().map_err(failed)?;
            files.write(name, replace, Contents::Csv(bytes), watcher)
        });
    }

    pub(super) fn mark_class(&mut self, folder: FileName) {
        let files = self.files.clone();
        self.start(
            Work::Marking,
            move |watcher| mark(&*files, &folder, watcher),
            |state, marked| state.practice.marked = Some(marked.into()),
        );
    }
}

/// What a file of the practice page is first called. A folder needs no name.
pub(super) fn suggested_name(purpose: Purpose) -> Option<&'static str> {
    match purpose {
        Purpose::Worksheets if IN_BROWSER => Some("worksheets.zip"),
        Purpose::Worksheets | Purpose::Roster | Purpose::HandedIn => Some(""),
        Purpose::Marks => Some("marks.csv"),
        _ => None,
    }
}

fn mark(files: &dyn Files, folder: &FileName, watcher: &dyn Watcher) -> Result<Marked, Message> {
    let (names, mut marked) = (files.workbooks_in(folder), Marked::default());
    for (done, name) in (0..).zip(&names) {
        let step = Within(watcher, Progress::of(done, names.len() as u64));
        step.update(step.1).map_err(|_| message!(cancelled))?;
        let checked = Checker::default().check(files.read(name, &step), &step);
        // Within the folder, since a learning platform gives each pupil a folder in it.
        let (whole, folder) = (name.to_string_lossy(), folder.to_string_lossy());
        let within = whole.strip_prefix(&*folder).filter(|rest| !rest.is_empty());
        let file = within.map_or(short_name(name), |rest| {
            rest.trim_start_matches(['/', '\\']).into()
        });
        match (checked.is_key(), checked.report.marks, checked.book) {
            (true, ..) => {}
            (_, Some(marks), _) => marked.class.sheets.push((file, marks)),
            (.., Some(_)) => marked.others.push((file, message!(ui_no_worksheet))),
            _ => {
                let reasons = checked.report.findings.into_iter();
                marked
                    .others
                    .extend(reasons.map(|why| (file.clone(), why.message)));
            }
        }
    }
    match marked.class.sheets.is_empty() && marked.others.is_empty() {
        true => Err(message!(ui_nothing_to_mark)),
        false => Ok(marked),
    }
}
