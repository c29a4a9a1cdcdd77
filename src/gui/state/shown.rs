//! A document, with all that the window shows about it worked out beforehand.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::bridge::{OnPaper, for_typed};
use super::files::{Files, Purpose, short_name};
use super::link::Link;
use super::opening::Opening;
use super::paper::Paper;
use crate::audit::Finding;
use crate::document::{Document, DocumentError, Options, Source};
use crate::engine::{self, Values};
use crate::expr::{self, Constant, Kind};
use crate::methods::Method;
use crate::review::{self, AnswerDigits, Series};
use crate::sheet::{Address, Book, Radix, Role, Sheet, SheetName};
use crate::watch::Watcher;
use crate::words::{Language, Message, message, shortened};

pub(crate) struct Shown {
    /// No two have the same.
    pub(crate) serial: u64,
    /// What would open it again, with its file read already.
    pub(super) opening: Opening,
    /// The name of that file, without its folder.
    file: Option<String>,
    /// The same as the end of an address, if one can hold it.
    pub(super) link: Option<String>,
    pub(crate) document: Document,
    /// Those of an empty sheet, if there is no grid.
    pub(crate) values: Arc<Values>,
    pub(crate) title: Message,
    pub(crate) notes: Message,
    /// The text to copy.
    pub(crate) answer: Option<String>,
    pub(crate) digits: Option<AnswerDigits>,
    /// In reading order.
    pub(crate) findings: Vec<Finding>,
    /// An exercise's right cells, and how many it has.
    pub(crate) score: Option<(u64, u64)>,
    /// Its score is of problems, and not of cells.
    pub(crate) is_worksheet: bool,
    pub(crate) series: Option<Series>,
    pub(crate) formulas: u64,
    pub(crate) paper: Option<Paper>,
    /// Those at which it could be laid out on paper, from the least.
    pub(crate) radixes: Vec<Radix>,
    /// For each sheet, the coloured roles that it uses.
    pub(crate) roles: Vec<Vec<Role>>,
    /// Every row of the working has its point where the answer has.
    is_aligned: bool,
}

impl Shown {
    /// With `is_wary`, what would take long is given up as cancelled.
    pub(super) fn open(
        opening: &Opening,
        files: &dyn Files,
        language: Language,
        is_wary: bool,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let (source, mut options, file) = match opening.clone() {
            Opening::Document(source, options) => (source, options, None),
            Opening::Typed(text, options) => (Source::Expression(text), options, None),
            Opening::File(name, options) => (files.read(&name, watcher)?, options, Some(name)),
            Opening::Empty => (Source::Book(empty_book(language)), Options::default(), None),
        };
        options.request.language = language;
        let laid = match opening {
            Opening::Typed(text, _) => for_typed(text, &mut options),
            _ => options.clone(),
        };
        let document = match is_wary {
            true => Document::open_if_quick(&source, &laid, watcher)?,
            false => Document::open(&source, &laid, watcher)?,
        };
        let opening = match opening {
            Opening::Empty => Opening::Empty,
            Opening::Typed(text, _) => Opening::Typed(text.clone(), options),
            _ => Opening::Document(source, options),
        };
        Self::of(opening, file.map(short_name), document, watcher)
    }

    pub(super) fn edited(
        &self,
        book: Arc<Book>,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        let document = self.document.edited(book, watcher)?;
        Self::of(self.opening.clone(), self.file.clone(), document, watcher)
    }

    fn of(
        opening: Opening,
        file: Option<String>,
        document: Document,
        watcher: &dyn Watcher,
    ) -> Result<Self, DocumentError> {
        static SERIAL: AtomicU64 = AtomicU64::new(1);
        let none = || engine::evaluate(empty_book(Language::ENGLISH), &Default::default(), watcher);
        let values = document.grid.clone().or_else(|_| none().map(Arc::new))?;
        let (book, request) = (values.book(), &document.options.request);
        let saved = match &opening {
            Opening::Document(Source::Workbook(own, saved), _) => match Arc::ptr_eq(own, book) {
                true => Some(saved.clone()),
                false => Some(saved.after_edit().into()),
            },
            _ => None,
        };
        let digits = AnswerDigits::of(&document, watcher);
        let report = review::findings(&values, saved.as_deref(), digits.as_ref(), watcher)?;
        let in_row = (digits.as_ref()).filter(|_| document.status.reason().is_none());
        let in_row = || in_row.map(|digits| digits.numeral.to_places(digits.places()).to_string());
        let text = document.expression.as_deref().unwrap_or_default();
        let tree = expr::parse(text).ok();
        let kind = tree.as_ref().map(|tree| &tree.kind);
        let on_paper = tree.as_ref().filter(|_| opening.is_planned());
        let on_paper = on_paper.and_then(|tree| OnPaper::of(tree, request));
        let places = digits.as_ref().map_or(0, |d| d.sure - d.whole());
        let coloured = |sheet: &Sheet| {
            let is_used = |role: &Role| sheet.fills().any(|fill| fill.role == *role);
            Role::COLOURED.into_iter().filter(is_used).collect()
        };
        Ok(Self {
            serial: SERIAL.fetch_add(1, Ordering::Relaxed),
            title: match (&document.lesson, &file) {
                (Some(lesson), _) => lesson.title.clone(),
                (_, Some(file)) => Message::verbatim(file),
                _ if matches!(opening, Opening::Empty) => book.title.clone(),
                _ => Message::verbatim(shortened(text, 60)),
            },
            notes: match opening {
                Opening::Empty => message!(window_first_steps),
                _ => book.notes.clone(),
            },
            is_aligned: matches!(kind, Some(Kind::Constant(Constant::E | Constant::Pi)))
                && request.method != Some(Method::Wheeler)
                && request.style.sig.is_none(),
            series: tree.and_then(|tree| Series::of(tree, places)),
            link: Link::write(&opening, &document, on_paper.as_ref()),
            radixes: on_paper.map_or(Vec::new(), |own| own.radixes),
            paper: Paper::of(&values),
            formulas: book.formulas(),
            roles: book.sheets.iter().map(coloured).collect(),
            answer: document.answer.clone().or_else(in_row),
            findings: report.findings,
            score: report.score,
            is_worksheet: report.marks.is_some(),
            digits,
            opening,
            file,
            values,
            document,
        })
    }

    pub(crate) fn has_grid(&self) -> bool {
        self.document.grid.is_ok()
    }

    pub(crate) fn is_workbook(&self) -> bool {
        matches!(self.opening, Opening::Document(Source::Workbook(..), _))
    }

    /// Whether its expression and options were typed, and not read from a lesson or a file.
    pub(crate) fn was_typed(&self) -> bool {
        matches!(
            self.opening,
            Opening::Document(Source::Expression(_), _) | Opening::Typed(..)
        )
    }

    pub(crate) fn is_planned(&self) -> bool {
        self.opening.is_planned()
    }

    /// Its options, without those that the window chose to put it on paper.
    pub(super) fn asked(&self) -> &Options {
        match &self.opening {
            Opening::Typed(_, asked) => asked,
            _ => &self.document.options,
        }
    }

    pub(crate) fn radix(&self) -> Option<Radix> {
        let book = self.values.book();
        let of_row = || Radix::new(book.digits?.digits_per_cell.into());
        book.recipe.radix.or_else(of_row)
    }

    pub(crate) fn finding_at(&self, cell: Address) -> Option<&Finding> {
        let index = self.findings.partition_point(|f| f.cell < Some(cell));
        self.findings.get(index).filter(|f| f.cell == Some(cell))
    }

    /// Whether the decimal point follows the number in `cell`.
    pub(crate) fn has_point_after(&self, cell: Address, role: Role) -> bool {
        let is_number = matches!(role, Role::Input | Role::Digit | Role::Sum | Role::Answer);
        self.values.book().digits.is_some_and(|row| {
            row.fraction_cells > 0
                && cell.sheet == row.area.sheet
                && cell.pos.col + row.fraction_cells == row.area.rect.right
                && (cell.pos.row == row.area.rect.top || (self.is_aligned && is_number))
        })
    }

    /// A name to write it under, in characters that every system takes. Never that of its own file.
    pub(super) fn suggested_name(&self, purpose: Purpose) -> String {
        let text = self.document.expression.as_deref().unwrap_or_default();
        let spelled = text.replace('!', " factorial ");
        let words = spelled.split(|c: char| !c.is_ascii_alphanumeric());
        let spelled = Vec::from_iter(words.filter(|word| !word.is_empty())).join("-");
        let file = self.file.as_ref().and_then(|name| name.rsplit_once('.'));
        let stem = match (&self.document.lesson, file) {
            (Some(lesson), _) => &lesson.name,
            (_, Some((stem, _))) => stem,
            _ if (1..=40).contains(&spelled.len()) => &spelled,
            _ => "sheet",
        };
        let ending = match purpose {
            Purpose::Exercise => "-exercise",
            Purpose::Workbook if self.is_workbook() => "-edited",
            _ => "",
        };
        format!("{stem}{ending}.{}", purpose.extensions()[0])
    }
}

fn empty_book(language: Language) -> Arc<Book> {
    Arc::new(Book {
        title: message!(window_empty_title),
        ..Book::of_sheet(Sheet::new(SheetName::Working.message().text(language)))
    })
}
