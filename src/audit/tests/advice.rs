//! What is said of a number that has outgrown its cell, and of an error value.

use super::*;
use crate::formula::{CellError, Value};

fn finding(book: Book, cell: &str) -> Finding {
    let cell = book.locate(cell).map(|area| area.first());
    let (report, all) = audited(book, &Saved::default());
    let mut findings = report.findings.into_iter();
    findings.find(|finding| finding.cell == cell).expect(&all)
}

/// The true values are Python's.
#[test]
fn a_number_that_has_lost_digits_gets_its_true_value() {
    let numbers = [
        ("A1", "155"),
        ("A2", "23"),
        ("A3", "187"),
        ("A4", "=A1^A2"),
        ("A5", "1234567890123456789012"),
    ];
    for (formula, exact, truth) in [
        ("=MOD(155^23,187)", "155^23 mod 187", "111"),
        ("=MOD(POWER(A1,A2),$A$3)", "155^23 mod 187", "111"),
        ("=MOD(A4,A3)+1", "(155^23 mod 187) + 1", "112"),
        ("=MOD(A5,97)", "1234567890123456789012 mod 97", "21"),
        ("=MOD(7^100,100)", "7^100 mod 100", "1"),
        ("=MOD(2^5000,A3)", "2^5000 mod 187", "1"),
        ("=FACT(A2)", "fact(23)", "25852016738884976640000"),
        ("=-2^60-1", "(-2)^60 - 1", "1152921504606846975"),
        ("=2^8^8", "(2^8)^8", "18446744073709551616"),
        (
            "=PRODUCT(A1:A3,9999999999)",
            "155*23*187*9999999999",
            "6666549999333345",
        ),
    ] {
        let found = finding(typed(sheet(&numbers), &[("C1", formula)]), "C1");
        let message = found.message.to_string();
        assert_eq!(found.exact.as_deref(), Some(exact), "{message}");
        assert!(message.ends_with(&format!(" is {truth}")), "{message}");
        assert!(!message.contains("radix"), "{message}");
        assert!(
            message.contains("lost digits") || message.contains("#NUM!"),
            "{message}"
        );
    }
}

#[test]
fn only_a_grid_of_digits_is_told_to_use_a_smaller_radix() {
    let says = |entries, cell| finding(sheet(entries), cell).message.to_string();
    let grid = [("A1:D1", "9999999999"), ("A2:D2", "=MOD(A1*99999,10^10)")];
    assert!(says(&grid, "A2").contains("smaller radix"));
    let powers = [("A1:A9", "=ROW()+30"), ("B1:B9", "=MOD(7^A1,100)")];
    assert!(
        says(&powers, "B1").ends_with("7^31 mod 100 is 43 (the first of 9 such cells in B1:B9)")
    );
    for lossless in [[("A1", "=10^20")], [("A1", "=3^30")]] {
        let message = finding(sheet(&lossless), "A1").message.to_string();
        assert!(
            !message.contains("lost") && !message.contains("radix"),
            "{message}"
        );
    }
    let rounded_already = finding(sheet(&[("A1", "=MOD(1.234567890123456E+25,7)")]), "A1");
    assert_eq!(rounded_already.exact, None);
}

#[test]
fn an_error_that_was_typed_gets_no_invented_cause() {
    for error in CellError::WRITTEN {
        let mut book = sheet(&[("B1", "=A1+1")]);
        book.sheets[0].put(Fill::new(Pos::default(), Value::Error(error), Role::Plain));
        assert_eq!(found(book.clone()), "A1 error");
        let message = finding(book, "A1").message.to_string();
        assert!(
            message.contains(error.text()) && message.contains("typed in"),
            "{message}"
        );
    }
    let chosen = finding(sheet(&[("A1", "=IF(1>0,#N/A,0)")]), "A1");
    assert!(chosen.message.to_string().contains("formula itself"));
}
