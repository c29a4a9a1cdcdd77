mod by_rows;
mod fast_paths;
mod random;
mod ranges;
mod stages;
mod texts;

use std::sync::Arc;

use super::*;
use crate::formula::{CellError, Pos, Rect};
use crate::sheet::{Address, Book, Content, Fill, Region, Role, Sheet};
use crate::watch::{Cancelled, Progress, Watcher};

pub(super) fn at(cell: &str) -> Address {
    let pos = Pos::parse(cell).unwrap();
    Address { sheet: 0, pos }
}

/// `A1:B9/2` is every second row.
fn put(sheet: &mut Sheet, range: &str, typed: &str) {
    let (range, period) = range.split_once('/').unwrap_or((range, "1"));
    let rect = Rect::parse(range).unwrap();
    let content = Content::typed(typed, rect.first()).unwrap();
    let region = Region::new(rect, period.parse().unwrap());
    sheet.put(Fill::new(region, content, Role::Plain));
}

pub(super) fn sheet(fills: &[(&str, &str)]) -> Sheet {
    let mut sheet = Sheet::new("Working");
    for (range, typed) in fills {
        put(&mut sheet, range, typed);
    }
    sheet
}

fn book(sheet: Sheet) -> Arc<Book> {
    Arc::new(Book::of_sheet(sheet))
}

pub(super) fn evaluated(sheet: Sheet) -> Values {
    evaluate(book(sheet), &Settings::default(), &()).unwrap()
}

fn faults(values: &Values) -> Vec<String> {
    let line = |f: &Fault| format!("{} {}", f.cell.pos, f.message());
    values.faults().iter().map(line).collect()
}

#[test]
fn a_long_chain_upward_needs_no_recursion() {
    let values = evaluated(sheet(&[("A1:A200000", "=A2+1")]));
    assert_eq!(values.get(at("A1")), 200_000.0.into());
}

#[test]
fn a_cycle_is_reported_once_and_cannot_be_caught() {
    let values = evaluated(sheet(&[
        ("A1", "=IFERROR(B2,0)"),
        ("B2", "=SUM(C1:C3)"),
        ("C2", "=B2+1"),
        ("D1", "=IF(1,5,D1)"),
    ]));
    assert_eq!(values.get(at("A1")).to_string(), "#CYCLE!");
    assert_eq!(values.get(at("D1")), 5.0.into());
    let (cell, kind) = (at("B2"), FaultKind::Cycle);
    assert_eq!(values.faults(), [Fault { cell, kind }]);
}

#[test]
fn an_error_is_reported_where_it_begins() {
    let values = evaluated(sheet(&[("A1", "=1/B1"), ("A2:A9", "=A1+SUM(A$1:A1)")]));
    let (cell, kind) = (at("A1"), FaultKind::Error(CellError::DivZero));
    assert_eq!(values.faults(), [Fault { cell, kind }]);
}

#[test]
fn the_safe_range_ends_where_it_should() {
    let values = evaluated(sheet(&[
        ("A1", "=99999999999998+1"),
        ("A2", "=A1+1-1"),
        ("A3", "=MOD(2251799999999,2)+MOD(-7,2)"),
        ("A4", "=MOD(2251800000000,2)"),
    ]));
    let found = faults(&values);
    assert_eq!(found.len(), 2, "{found:?}");
    assert!(found[0].starts_with("A2 99999999999999+1 = 100000000000000 reaches 10^14"));
    assert!(found[1].starts_with("A4 MOD(2251800000000,2) has a quotient"));
}

#[test]
fn a_name_that_uses_itself_is_an_error() {
    let mut book = Book::of_sheet(sheet(&[("A1", "=twice")]));
    let formula = crate::formula::Formula::parse("twice+twice", Pos::default());
    book.names.push("twice".into(), formula.unwrap());
    let values = evaluate(Arc::new(book), &Settings::default(), &()).unwrap();
    assert_eq!(values.get(at("A1")).to_string(), "#NAME?");
}

#[test]
fn what_is_too_large_is_refused() {
    let refusal = |fills| evaluate(book(sheet(fills)), &Settings::default(), &()).err();
    let upward = [("A1:ZZ1000000", "=A2&B1")];
    assert_eq!(refusal(&upward), Some(EngineError::TooLarge));
    let wide = [("B1:Q1000001", "1"), ("A1", "=MAX(B:Q)")];
    assert_eq!(refusal(&wide), Some(EngineError::RangeTooLarge));
}

#[test]
fn a_watcher_can_cancel() {
    struct Halfway;
    impl Watcher for Halfway {
        fn update(&self, progress: Progress) -> Result<(), Cancelled> {
            let early = 2 * progress.done < progress.total;
            early.then_some(()).ok_or(Cancelled)
        }
    }
    for formula in ["=MOD(B1+A2+1,7)", "=MOD(B1+C2+C1+A1,7)", "=LEN(B1)"] {
        let book = book(sheet(&[("B2:ZZ900", formula)]));
        let stopped = evaluate(book, &Settings::default(), &Halfway).err();
        assert_eq!(stopped, Some(Cancelled.into()));
    }
}
