use std::fs;
use std::path::PathBuf;
use std::sync::atomic::{AtomicU32, Ordering};

use super::*;
use crate::formula::Rect;
use crate::sheet::{Content, Fill, Region, Role};
use crate::xlsx::recalc::{Program, evaluated, recalculate, rewrite};

fn book(cells: &[(&str, &str)]) -> Book {
    let mut sheet = Sheet::new("It's a sheet");
    for (range, text) in cells {
        let rect = Rect::parse(range).unwrap();
        let content = Content::typed(text, rect.first()).unwrap();
        sheet.put(Fill::new(rect, content, Role::Digit));
    }
    Book::of_sheet(sheet)
}

/// Results that rust_xlsxwriter would take for something else.
fn awkward() -> Book {
    let mut book = book(&[
        ("A1", "12"),
        ("A2", "=REPT(A1,20)"),
        ("A3", "=\"00\"&A1"),
        ("A4", "=\"\""),
        ("A5", "=\"TRUE\""),
        ("A6", "=\"~\"&A1"),
        ("A7", "=\" <v>~ & \""),
        ("A8", "=\"inf\""),
        ("A9", "=A1>5"),
        ("A10", "=1/(A1-12)"),
        ("A11", "=A1/7"),
        ("A12", "'=1+1"),
        ("A13", "=A12&\"\""),
        ("B1:D40", "=MOD(A$1*ROW()*123456789,10000000000)"),
    ]);
    book.define("answer", book.locate("A2").unwrap());
    book
}

fn results_keep_their_types(program: Program) {
    let outcomes = recalculate(program, &awkward(), &[&[], &[("A1", "7")]]);
    assert_eq!(outcomes[0].answer, "12".repeat(20));
    assert_eq!(outcomes[1].answer, "7".repeat(20));
}

#[test]
fn results_keep_their_types_in_ironcalc() {
    results_keep_their_types(Program::IronCalc);
}

#[test]
#[ignore = "needs LibreOffice"]
fn results_keep_their_types_in_libreoffice() {
    results_keep_their_types(Program::LibreOffice);
}

/// The harness can fail: here LibreOffice is known to be off by one.
#[test]
#[ignore = "needs LibreOffice"]
#[should_panic(expected = "1 cells differ")]
fn the_harness_sees_a_difference() {
    let unsafe_division = book(&[("A1", "=QUOTIENT(343446758459879,236354)")]);
    recalculate(Program::LibreOffice, &unsafe_division, &[&[]]);
}

const FORCE: WriteOptions = WriteOptions {
    exercise: false,
    force: true,
    large: false,
    language: Language::English,
};

fn scratch() -> (tempfile::TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("book.xlsx");
    (folder, path)
}

#[test]
fn the_same_book_gives_the_same_bytes() {
    let (_folder, path) = scratch();
    let bytes = || {
        write(&evaluated(awkward()), &path, &FORCE, &()).unwrap();
        fs::read(&path).unwrap()
    };
    assert_eq!(bytes(), bytes());
}

#[test]
fn a_grid_is_frozen_padded_and_set_up_for_printing() {
    let (folder, path) = scratch();
    let mut book = awkward();
    book.sheets[0].frozen = Pos::new(1, 1);
    book.sheets[0].put(Fill::new(Pos::new(0, 5), 7.0, Role::Carry).padded(8));
    write(&evaluated(book), &path, &FORCE, &()).unwrap();
    let all = std::cell::RefCell::new(String::new());
    rewrite(&path, &folder.path().join("copy.xlsx"), |_, xml| {
        all.borrow_mut().push_str(&xml);
        xml
    });
    for part in [
        "topLeftCell=\"B2\"",
        "formatCode=\"00000000\"",
        "fitToHeight=\"0\"",
        "What a column passes on",
    ] {
        assert!(all.borrow().contains(part), "{part}");
    }
}

/// Cancels once it has been called so many times.
struct Impatient(AtomicU32);

impl Watcher for Impatient {
    fn update(&self, _: Progress) -> Result<(), Cancelled> {
        match self.0.fetch_sub(1, Ordering::Relaxed) {
            0 => Err(Cancelled),
            _ => Ok(()),
        }
    }
}

#[test]
fn cancelling_at_any_moment_leaves_the_old_file_alone() {
    let (folder, path) = scratch();
    fs::write(&path, "old").unwrap();
    let values = evaluated(book(&[("A1:A3", "=\"1\"")]));
    let mut patience = 0;
    while let Err(error) = write(&values, &path, &FORCE, &Impatient(patience.into())) {
        assert!(matches!(error, WriteError::Cancelled(_)), "{error}");
        assert_eq!(fs::read(&path).unwrap(), b"old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
        patience += 3;
    }
    assert!(patience > 20);
    assert!(fs::read(&path).unwrap().starts_with(b"PK"));
}

#[test]
fn a_path_that_will_not_do_is_refused_with_a_remedy() {
    let (folder, path) = scratch();
    fs::write(&path, "old").unwrap();
    for (path, words) in [
        (path.clone(), "--force"),
        (folder.path().into(), "is a folder"),
        (path.with_extension("csv"), ".xlsx workbooks only"),
        (folder.path().join("no/book.xlsx"), "a folder that exists"),
    ] {
        let error = can_write(&awkward(), &path, &WriteOptions::default()).unwrap_err();
        assert!(error.to_string().contains(words), "{error}");
        assert!(!error.message(Language::Japanese).is_ascii());
    }
}

#[test]
fn past_ten_million_formulas_it_must_be_asked_for() {
    let (_folder, path) = scratch();
    let mut book = book(&[("A1:J1000000", "=1")]);
    assert!(can_write(&book, &path, &FORCE).is_ok());
    let one_more = book.sheets[0].fills().next().unwrap();
    let one_more = one_more.over(Region::from(Pos::new(0, 10)));
    book.sheets[0].put(one_more);
    let error = can_write(&book, &path, &FORCE).unwrap_err();
    assert!(error.to_string().contains("--large"));
    let large = WriteOptions {
        large: true,
        ..FORCE
    };
    assert!(can_write(&book, &path, &large).is_ok());
}
