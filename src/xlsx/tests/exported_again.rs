//! A workbook that was made elsewhere, opened and exported.

use std::io::Cursor;

use super::files::{array, cells, fixture, value, xlsx};
use super::recalc::{Program, evaluated, read_file, recalculate};
use crate::document::{Document, Source};
use crate::formula::{CellError, Pos, Value};
use crate::sheet::{Book, Content, Fill, Role};
use crate::xlsx::{Opened, WriteOptions, not_kept, read, write};

fn again(book: &Book) -> Opened {
    let mut file = Cursor::new(Vec::new());
    write(
        &evaluated(book.clone()),
        &mut file,
        &WriteOptions::default(),
        &(),
    )
    .unwrap();
    read("again.xlsx", file, &()).unwrap()
}

fn printed(opened: &Opened, cell: &str) -> String {
    let cell = opened.book.locate(cell).unwrap().first();
    opened.book.fill_at(cell).unwrap().content.print(cell.pos)
}

fn arrays() -> Book {
    let [one, texts, errors] = [
        array("B1", "SUM(A1:A2*2)"),
        array("C1:D2", "A1:A2&{\"0\",\"\"}"),
        array("E1:E2", "1/(A1:A2-4)"),
    ];
    let cells = cells(&[
        ("A1", "", "3"),
        ("B1", &one, "14"),
        ("C1", &texts, "\"30\""),
        ("E1", &errors, "-1"),
        ("A2", "", "4"),
        ("B2", "A1:A2*2", "8"),
    ]);
    xlsx(&cells, "").unwrap().book
}

#[test]
fn an_array_formula_keeps_its_braces_its_range_and_its_results() {
    let named = again(
        &read_file(&fixture("ordinary/array-name.xlsx"))
            .unwrap()
            .book,
    );
    assert_eq!(
        (printed(&named, "C1"), value(&named, "C1")),
        ("{=SUM(marks*2)}".into(), 26.0.into())
    );
    let back = again(&arrays());
    assert_eq!(
        (back.book.formulas(), printed(&back, "B2")),
        (8, "=A1:A2*2".into())
    );
    for (cell, result) in [
        ("B1", Value::from(14.0)),
        ("C2", "40".into()),
        ("D2", "4".into()),
        ("E2", Value::Error(CellError::DivZero)),
    ] {
        assert_eq!(value(&back, cell), result, "{cell}");
        assert_eq!(
            back.saved
                .stored_at(back.book.locate(cell).unwrap().first()),
            result,
            "{cell}"
        );
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn what_is_kept_recalculates_to_the_same_values_in_libreoffice() {
    let named = read_file(&fixture("ordinary/array-name.xlsx"))
        .unwrap()
        .book;
    for book in [arrays(), named] {
        recalculate(Program::LibreOffice, &book, &[&[]]);
    }
}

#[test]
fn an_array_with_a_cell_typed_over_becomes_its_values() {
    let mut book = arrays();
    book.sheets[0].put(Fill::new(Pos::new(1, 3), 7.0, Role::Plain));
    let back = again(&book);
    assert_eq!(
        ["C1", "D1", "D2"].map(|cell| printed(&back, cell)),
        ["30", "3", "7"]
    );
    assert!(not_kept(&book)[0].to_string().contains("3 such cells"));
}

#[test]
fn a_formula_is_kept_as_it_was_or_else_listed() {
    let names = "<definedName name=\"far\">[1]Other!$A$1</definedName>\
                 <definedName name=\"twice\">_xlfn.LAMBDA(_xlpm.x,2*_xlpm.x)</definedName>";
    for (formula, is_kept) in [
        ("SUM(_xlfn._xlws.SORT(C1:C3))", true),
        ("_xlfn.GAMMA(C1)+BESSELJ(C1,1)", true),
        ("TEXT(C1,\"yyyy\")", true),
        ("\"1/2\"+0", true),
        ("BESSELJ(far,1)", false),
        ("twice(C1)", false),
        ("SUBTOTAL(109,C1:C3)", false),
        ("SUM(_xlfn.ANCHORARRAY(C1))", false),
        ("_xll.Price(C1)", false),
        ("SUM(Table1[x])", false),
    ] {
        let opened = xlsx(&cells(&[("A1", formula, "5"), ("B1", "A1+1", "6")]), names).unwrap();
        let source = Source::Workbook(opened.book.clone().into(), opened.saved.into());
        let (document, mut file) = (
            Document::open(&source, &Default::default(), &()).unwrap(),
            Cursor::new(Vec::new()),
        );
        document
            .export(&mut file, &WriteOptions::default(), &())
            .unwrap();
        let (back, listed) = (
            read("again.xlsx", file, &()).unwrap(),
            not_kept(&opened.book),
        );
        let reader = back.book.locate("B1").unwrap().first();
        let now = printed(&back, "A1");
        assert_eq!(
            now.trim_matches(['{', '=', '}']),
            if is_kept { formula } else { "5" }
        );
        assert_eq!(
            (back.saved.stored_at(reader), listed.len()),
            (6.0.into(), usize::from(!is_kept))
        );
        let mut cover = back.book.sheets[0].fills();
        let says_so = cover.any(|fill| {
            fill.content
                .print(Pos::default())
                .contains("only the value")
        });
        assert_eq!(says_so, !is_kept, "{formula}");
    }
}

#[test]
fn a_date_function_is_not_carried_into_another_count_of_days() {
    let year = cells(&[("A1", "YEAR(366)", "1905")]);
    let from_1904 = xlsx(&year, "<workbookPr date1904=\"1\"/>").unwrap();
    assert_eq!(printed(&again(&from_1904.book), "A1"), "1905");
}

#[test]
fn a_typed_error_and_an_empty_text_stay_constants() {
    let back = again(
        &xlsx(&cells(&[("A1", "", "#N/A"), ("B1", "", "\"\"")]), "")
            .unwrap()
            .book,
    );
    let content = |col| {
        &back.book.sheets[back.book.working]
            .fill_at(Pos::new(0, col))
            .unwrap()
            .content
    };
    assert_eq!(
        content(0),
        &Content::from(Value::Error(CellError::NotAvailable))
    );
    assert_eq!(content(1), &Content::from(""));
}
