use std::sync::Arc;

use super::*;
use crate::engine::{self, Settings};
use crate::formula::{Formula, Pos, Rect};
use crate::sheet::{Area, Book, Region, Sheet};

fn explained(book: Book, cell: &str, language: Language) -> Explanation {
    let cell = book.locate(cell).unwrap().first();
    let values = engine::evaluate(Arc::new(book), &Settings::default(), &()).unwrap();
    explain(&values, cell, language)
}

fn napier() -> Book {
    let mut book = typed(&[
        ("D7", "66666666"),
        ("A9", "4"),
        ("D9", "=QUOTIENT(D7+100000000*C10,$A9)"),
        ("D10", "=MOD(D7+100000000*C10,$A9)"),
    ]);
    book.sheets[0].put(Fill::new(Pos::parse("C10").unwrap(), 2.0, Role::Remainder));
    book
}

fn typed(cells: &[(&str, &str)]) -> Book {
    let mut sheet = Sheet::new("Working");
    for (cell, text) in cells {
        let at = Pos::parse(cell).unwrap();
        sheet.put(Fill::new(
            at,
            Content::typed(text, at).unwrap(),
            Role::Plain,
        ));
    }
    Book::of_sheet(sheet)
}

#[test]
fn a_division_reads_as_on_paper() {
    let english = explained(napier(), "D9", Language::ENGLISH);
    assert_eq!(english.formula.unwrap(), "=QUOTIENT(D7+100000000*C10,$A9)");
    assert_eq!(
        english.with_numbers.unwrap(),
        "=QUOTIENT(66666666+100000000*2,4)"
    );
    assert_eq!(
        english.sentence,
        "remainder 2 from the left × 100000000 + 66666666, divided by 4, gives 66666666 \
         (266666666 = 4 × 66666666 + 2)."
    );
    assert_eq!(
        explained(napier(), "D10", Language::japanese()).sentence,
        "左からの余り 2 × 100000000 + 66666666 を 4 で割ると、余りは 2 です\
         （266666666 = 4 × 66666666 + 2）。"
    );
}

#[test]
fn any_sheet_gets_a_sentence() {
    for (formula, sentence) in [
        ("=IF(A1>0,A1*2,A2)", "7 > 0 is true, so 7 × 2 gives 14."),
        ("=IF(A1<0,1,A2)", "7 < 0 is false, so -3 is copied from A2."),
        ("=2*IF(A1,A1+1,0)", "2 × (7 + 1) gives 16."),
        ("=A1-A2+A9", "7 − (-3) + 0 gives 10."),
        ("=SUM($A$1:$A$2)+1", "4 (the total of A1:A2) + 1 gives 5."),
        ("=MOD(A2,2)", "(-3), divided by 2, leaves the remainder 1."),
        ("=QUOTIENT(A1,0)", "7, divided by 0, gives #DIV/0!."),
        ("=ROW(A2)*A1", "ROW(A2) × 7 gives 14."),
        ("=LEN(A3)", "the length of A3 (\"{0}\") gives 3."),
        (
            "=IFERROR(A1/0,A1)",
            "7 ÷ 0 is an error, so 7 is copied from A1.",
        ),
        ("=IFERROR(A1+1,0)", "7 + 1 gives 8."),
        (
            "=A1+QUOTIENT(C1*2,100)",
            "7 + carry 1 from the right (out of 56 × 2) gives 8.",
        ),
        ("=1+2+3+4+5+6+7+8+9", "1 + 2 + 3 + … + 9 gives 45."),
        ("5", "this value was typed in, not computed."),
    ] {
        let book = typed(&[
            ("A1", "7"),
            ("A2", "-3"),
            ("A3", "{0}"),
            ("C1", "56"),
            ("B1", formula),
        ]);
        assert_eq!(explained(book, "B1", Language::ENGLISH).sentence, sentence);
    }
}

#[test]
fn dependents_are_the_cells_whose_precedents_hold_the_cell() {
    let mut book = typed(&[]);
    let rect = |text| Rect::parse(text).unwrap();
    book.define(
        "top",
        Area {
            sheet: 0,
            rect: rect("A1:B1"),
        },
    );
    for (range, period, formula) in [
        ("C3:F9", 2, "=B2+$A3*C$1"),
        ("C4:F10", 2, "=SUM($A$5:C4)+SUM(top)"),
        ("G3:G9", 1, "=SUM(A2:B4)+SUM(D:D)+SUM(H$6:H3)"),
    ] {
        let formula = Formula::parse(formula, rect(range).first()).unwrap();
        book.sheets[0].put(Fill::new(
            Region::new(rect(range), period),
            formula,
            Role::Plain,
        ));
    }
    let cells = || {
        rect("A1:H11")
            .positions()
            .map(|pos| Address { sheet: 0, pos })
    };
    for cell in cells() {
        let readers = dependents(&book, cell);
        for other in cells() {
            let reads = precedents(&book, other)
                .iter()
                .any(|area| area.contains(cell));
            let listed = readers.iter().any(|(_, region)| region.contains(other.pos));
            assert_eq!(listed, reads, "{} reading {}", other.pos, cell.pos);
        }
    }
}
