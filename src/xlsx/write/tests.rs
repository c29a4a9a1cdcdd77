use std::fs;
use std::path::PathBuf;

use super::*;
use crate::formula::Rect;
use crate::sheet::{Content, Fill, Region, Role};
use crate::words::{Remedy, Setting};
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

/// StoredValues that rust_xlsxwriter would take for something else.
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
        ("B1:D40", "=MOD($A$1*ROW()*COLUMN()*123456789,10000000000)"),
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

const USUAL: WriteOptions = WriteOptions {
    exercise: false,
    large: false,
    language: Language::ENGLISH,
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
        crate::xlsx::recalc::write_file(&evaluated(awkward()), &path, &USUAL);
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
    crate::xlsx::recalc::write_file(&evaluated(book), &path, &USUAL);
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

#[test]
fn past_ten_million_formulas_it_must_be_asked_for() {
    let mut book = book(&[("A1:J1000000", "=1")]);
    assert!(can_write(&book, &USUAL).is_ok());
    let one_more = book.sheets[0].fills().next().unwrap();
    let one_more = one_more.over(Region::from(Pos::new(0, 10)));
    book.sheets[0].put(one_more);
    let error = can_write(&book, &USUAL).unwrap_err();
    assert_eq!(error.message().remedies(), [Remedy::TurnOn(Setting::Large)]);
    let large = WriteOptions {
        large: true,
        ..USUAL
    };
    assert!(can_write(&book, &large).is_ok());
}
