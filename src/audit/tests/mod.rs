mod advice;
mod answers;
mod exports;
mod foreign;
mod stored;

use std::cell::RefCell;
use std::path::Path;

use super::*;
use crate::document::{Draft, Options, Source};
use crate::formula::{Pos, Rect};
use crate::lesson::Lesson;
use crate::sheet::{Fill, Region, Role, Sheet};
use crate::xlsx::recalc::{Program, evaluated, libreoffice, recalculate, rewrite};
use crate::xlsx::{self, Opened, WriteOptions};

fn sample(name: &str) -> Opened {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/samples");
    xlsx::recalc::read_file(&folder.join(name)).unwrap()
}

fn laid_out(what: &str) -> Book {
    let draft = Draft::new(&Source::of(what).unwrap(), &Options::default(), &());
    Book::clone(draft.unwrap().book().unwrap())
}

fn exported(book: Book, exercise: bool, path: &Path) -> Opened {
    let options = WriteOptions {
        exercise,
        ..WriteOptions::default()
    };
    xlsx::recalc::write_file(&evaluated(book), path, &options);
    xlsx::recalc::read_file(path).unwrap()
}

fn reopened(book: Book, exercise: bool) -> Opened {
    let folder = tempfile::tempdir().unwrap();
    exported(book, exercise, &folder.path().join("book.xlsx"))
}

/// Types into each range what stands beside it, as into its first cell.
fn typed(mut book: Book, entries: &[(&str, &str)]) -> Book {
    for (range, text) in entries {
        let area = book.locate(range).unwrap();
        let content = Content::typed(text, area.rect.first()).unwrap();
        book.sheets[area.sheet].put(Fill::new(area.rect, content, Role::Plain));
    }
    book
}

fn sheet(entries: &[(&str, &str)]) -> Book {
    typed(Book::of_sheet(Sheet::new("Sheet1")), entries)
}

/// The report, and its findings as `cell kind` parted by commas.
fn audited(book: Book, saved: &Saved) -> (Report, String) {
    let values = evaluated(book);
    let report = audit(&values, saved, &()).unwrap();
    let brief = |f: &Finding| format!("{} {}", values.book().label(f.cell.unwrap()), f.kind.name());
    let briefs: Vec<String> = report.findings.iter().map(brief).collect();
    (report, briefs.join(", "))
}

fn found(book: Book) -> String {
    audited(book, &Saved::default()).1
}
