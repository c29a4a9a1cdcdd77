//! A document, with all that the window shows about it worked out beforehand.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::convergence::Series;
use super::findings::{self, Score};
use super::reading::Reading;
use crate::audit::Finding;
use crate::document::{self, Basis, Document, DocumentError, Engine, NoGrid, Options};
use crate::engine::{self, Values};
use crate::expr::{self, Kind};
use crate::lesson::Lesson;
use crate::methods::{Method, Radix, Request};
use crate::sheet::{Address, Book, Role, Sheet};
use crate::watch::Watcher;
use crate::words::Style;
use crate::words::{Language, Message, shortened};

#[derive(Clone, Debug)]
pub(crate) enum Source {
    Document(document::Source, Options),
    /// A workbook or a lesson.
    File(PathBuf, Options),
    Empty,
}

impl Source {
    pub(crate) fn lesson(lesson: &Lesson) -> Self {
        Self::Document(lesson.into(), Options::default())
    }

    pub(crate) fn expression(text: &str, request: Request) -> Self {
        Self::Document(
            document::Source::Expression(text.into()),
            Options {
                request,
                ..Options::default()
            },
        )
    }

    pub(crate) fn e(method: Method, places: u64) -> Self {
        Self::expression(
            "e",
            Request {
                style: Style::places(places),
                method: Some(method),
                ..Request::default()
            },
        )
    }

    pub(super) fn path(&self) -> Option<&PathBuf> {
        match self {
            Self::File(path, _) => Some(path),
            _ => None,
        }
    }

    pub(super) fn open(&self, watcher: &dyn Watcher) -> Result<Document, DocumentError> {
        let source = match self {
            Self::Document(source, options) => return Document::open(source, options, watcher),
            Self::File(path, options) => {
                return Document::open(&crate::files::open(path, watcher)?, options, watcher);
            }
            Self::Empty => document::Source::Book(empty_book()),
        };
        Document::open(&source, &Options::default(), watcher)
    }
}

/// What the window opens on when it is given nothing.
pub(crate) fn napier() -> document::Source {
    Lesson::named("napier").map_or(document::Source::Expression("e".into()), Into::into)
}

fn first_steps() -> Message {
    Message::pair(
        "Type a number or a formula into any cell, as in a spreadsheet. To fill, drag the square at the corner of the selection.\n\
         To build factorials in radix 10000, put 0 in A2, 1 in D2, =A2+1 in A3, and in D3:\n\
         =MOD(QUOTIENT(E2*$A3,10000)+D2*$A3,10000)\n\
         Fill D3 left to B3, and then A3:D3 down to row 14. Select B14:D14, and check it against 12!.",
        "表計算ソフトと同じように、セルに数や数式を入力します。選択範囲の角の四角をドラッグするとフィルできます。\n\
         基数 10000 で階乗の表を作るには、A2 に 0、D2 に 1、A3 に =A2+1、D3 に次の式を入れます。\n\
         =MOD(QUOTIENT(E2*$A3,10000)+D2*$A3,10000)\n\
         D3 を B3 まで左へ、続けて A3:D3 を14行目まで下へフィルします。B14:D14 を選び、12! と照らし合わせてみましょう。",
    )
}

fn empty_book() -> Arc<Book> {
    Arc::new(Book {
        title: Message::pair("My sheet", "新しいシート"),
        ..Book::of_sheet(Sheet::new("Working"))
    })
}

pub(crate) struct Subject {
    /// No two subjects have the same.
    pub(crate) serial: u64,
    pub(super) source: Source,
    pub(super) document: Document,
    /// Those of an empty sheet, if there is no grid.
    pub(crate) values: Arc<Values>,
    pub(crate) title: Message,
    pub(crate) notes: Message,
    pub(crate) answer: Option<String>,
    pub(crate) reading: Option<Reading>,
    /// Why the answer does not come from a grid.
    pub(crate) caveat: Option<Message>,
    /// In reading order.
    pub(crate) findings: Vec<Finding>,
    pub(crate) score: Score,
    pub(crate) series: Option<Series>,
    pub(crate) formulas: u64,
    /// For each sheet, the coloured roles that it uses.
    pub(crate) roles: Vec<Vec<Role>>,
    /// The book before any edit.
    original: Arc<Book>,
    /// Every row of the working has its point where the answer has.
    is_aligned: bool,
}

impl Subject {
    pub(super) fn open(source: Source, watcher: &dyn Watcher) -> Result<Self, DocumentError> {
        let document = source.open(watcher)?;
        Self::of(source, document, None, watcher)
    }

    pub(super) fn edited(
        &self,
        book: Arc<Book>,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let (document, original) = (self.document.edited(book, watcher)?, self.original.clone());
        Self::of(self.source.clone(), document, Some(original), watcher)
    }

    fn of(
        source: Source,
        document: Document,
        original: Option<Arc<Book>>,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        static SERIAL: AtomicU64 = AtomicU64::new(1);
        let values = match &document.grid {
            Ok(values) => values.clone(),
            Err(_) => engine::evaluate(empty_book(), &engine::Settings::default(), watcher)?.into(),
        };
        let (book, request) = (values.book(), &document.options.request);
        let original = original.unwrap_or_else(|| book.clone());
        let tree = document
            .expression
            .as_deref()
            .and_then(|text| expr::parse(text).ok());
        let is_constant = tree.as_ref().is_some_and(|tree| {
            matches!(
                tree.kind,
                Kind::Constant(expr::Constant::E | expr::Constant::Pi)
            )
        });
        let (answer, reading) = read(&document, watcher);
        let evidence =
            document
                .evidence
                .as_deref()
                .map(|evidence| match Arc::ptr_eq(&original, book) {
                    true => evidence.clone(),
                    false => evidence.after_edit(),
                });
        let (findings, score) = findings::of(&values, evidence, reading.as_ref(), watcher)?;
        let places = reading
            .as_ref()
            .map(|reading| reading.sure.saturating_sub(reading.whole));
        let used = |sheet: &Sheet| {
            Role::COLOURED
                .into_iter()
                .filter(|&role| sheet.fills().any(|fill| fill.role == role))
                .collect()
        };
        Ok(Self {
            serial: SERIAL.fetch_add(1, Ordering::Relaxed),
            title: title(&source, &document),
            notes: if matches!(source, Source::Empty) {
                first_steps()
            } else {
                book.notes.clone()
            },
            caveat: caveat(&document),
            series: tree
                .zip(places)
                .and_then(|(tree, places)| Series::of(tree, places)),
            formulas: book.formulas(),
            roles: book.sheets.iter().map(used).collect(),
            is_aligned: is_constant
                && request.method != Some(Method::Wheeler)
                && request.style.sig.is_none(),
            answer,
            reading,
            findings,
            score,
            original,
            source,
            values,
            document,
        })
    }

    pub(crate) fn has_grid(&self) -> bool {
        self.document.grid.is_ok()
    }

    pub(crate) fn is_workbook(&self) -> bool {
        self.document.evidence.is_some()
    }

    /// Whether its expression and options were typed, and not read from a lesson or a file.
    pub(crate) fn was_typed(&self) -> bool {
        matches!(
            self.source,
            Source::Document(document::Source::Expression(_), _)
        )
    }

    pub(crate) fn is_proved(&self) -> bool {
        self.document.basis.certainty() == crate::words::Certainty::Proved
    }

    pub(crate) fn expression(&self) -> Option<&str> {
        self.document.expression.as_deref()
    }

    /// What the sheet's status says, unless that is `OK`.
    pub(crate) fn trouble(&self) -> Option<&str> {
        self.document.status.reason()
    }

    pub(crate) fn radix(&self) -> Option<Radix> {
        let book = self.values.book();
        Request::recorded(&book.recipe).radix.or(book
            .digits
            .and_then(|row| Radix::new(row.digits_per_cell.into())))
    }

    /// The same with a grid, where that was left out only for its size.
    pub(crate) fn grid_all_the_same(&self) -> Option<Source> {
        let (Source::Document(source, options), Err(NoGrid::PastUsualWork(_))) =
            (&self.source, &self.document.grid)
        else {
            return None;
        };
        Some(Source::Document(
            source.clone(),
            Options {
                engine: Some(Engine::Grid),
                ..options.clone()
            },
        ))
    }

    pub(crate) fn finding_at(&self, cell: Address) -> Option<&Finding> {
        let index = self
            .findings
            .partition_point(|finding| finding.cell < Some(cell));
        self.findings
            .get(index)
            .filter(|finding| finding.cell == Some(cell))
    }

    /// Whether the decimal point follows the number in `cell`.
    pub(crate) fn has_point_after(&self, cell: Address, role: Role) -> bool {
        let Some(row) = self
            .values
            .book()
            .digits
            .filter(|row| row.fraction_cells > 0)
        else {
            return false;
        };
        let is_number = matches!(role, Role::Input | Role::Digit | Role::Sum | Role::Answer);
        cell.sheet == row.area.sheet
            && cell.pos.col + row.fraction_cells == row.area.rect.right
            && (cell.pos.row == row.area.rect.top || (self.is_aligned && is_number))
    }
}

/// The answer to copy, and its digits. Those of a sheet that is not the planner's own are held
/// against the true value, where that is known.
fn read(document: &Document, watcher: &dyn Watcher) -> (Option<String>, Option<Reading>) {
    let row = document
        .grid
        .as_ref()
        .ok()
        .and_then(|values| values.book().digits);
    let mut reading = Reading::of(document.answer.as_deref(), row.zip(document.row_digits()));
    let in_row = || {
        reading
            .as_ref()
            .filter(|_| document.status.reason().is_none())
            .map(Reading::text)
    };
    let answer = document.answer.clone().or_else(in_row);
    if let Some(reading) = reading.as_mut().filter(|_| document.basis == Basis::Sheet) {
        let own = Style {
            group: None,
            ..document.options.request.style
        };
        let style = row
            .filter(|_| own.sig.is_none() && own.base.is_none() && !own.fraction)
            .map_or(own, |row| Style::places(row.places));
        if let Ok(truth) = document.truth(&style, watcher) {
            reading.compare(&truth.text, document.answer.is_some());
        }
    }
    (answer, reading)
}

fn title(source: &Source, document: &Document) -> Message {
    let own = document
        .grid
        .as_ref()
        .ok()
        .map(|values| &values.book().title)
        .filter(|title| !title.is_empty());
    let file = source
        .path()
        .and_then(|path| path.file_name())
        .map(|name| name.to_string_lossy());
    let expression = document
        .expression
        .as_deref()
        .map(|text| shortened(text, 60));
    let is_typed = matches!(source, Source::Document(document::Source::Expression(_), _));
    match (&document.lesson, file, own) {
        (Some(lesson), ..) => lesson.title.clone(),
        (_, Some(file), _) => Message::pair(file, ""),
        (_, _, Some(own)) if !is_typed => own.clone(),
        _ => Message::pair(expression.unwrap_or_default(), ""),
    }
}

fn caveat(document: &Document) -> Option<Message> {
    if let Err(NoGrid::PastUsualWork(cells)) = document.grid {
        let billions = cells / 1_000_000_000;
        return Some(Message::pair(
            format!(
                "The grid would have about {billions} billion cells to evaluate, so these digits were computed directly, without one."
            ),
            format!(
                "グリッドは約{}億セルになるため、グリッドを使わず直接計算しました。",
                billions * 10
            ),
        ));
    }
    document.caveat()
}
