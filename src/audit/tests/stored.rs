//! The values that a file stores, beside what its formulas give.

use super::*;
use crate::xlsx::recalc::{read_file, without_results};
use crate::xlsx::tests::files::{changed, fixture, value, xlsx};

fn messages(opened: &Opened) -> Vec<String> {
    let report = audit(&evaluated(opened.book.clone()), &opened.saved, &()).unwrap();
    report
        .findings
        .into_iter()
        .map(|f| f.message.to_string())
        .collect()
}

#[test]
fn a_workbook_without_stored_values_is_not_stale() {
    let bare = changed("samples/napier.xlsx", |_, xml| without_results(&xml)).unwrap();
    assert_eq!(
        (value(&bare, "D168"), messages(&bare)),
        (84590452.0.into(), vec![])
    );
    let zeros = |_: &str, xml: String| without_results(&xml).replace("</f>", "</f><v>0</v>");
    assert_eq!(
        messages(&changed("samples/napier.xlsx", zeros).unwrap()),
        [""; 0]
    );
}

#[test]
fn what_the_engine_lacks_stands_for_its_stored_value() {
    let names = "<definedName name=\"far\">[1]Other!$A$1</definedName>\
                 <definedName name=\"twice\">2*far</definedName>";
    for (formula, words) in [
        ("_xlfn.XLOOKUP(1,C:C,D:D)", "the function XLOOKUP"),
        ("twice+1", "the name twice"),
        ("TEXT(1,\"yyyy\")", "the format \"yyyy\""),
        ("SUM(C1:C3*D1:D3)", "an array formula"),
        ("SUM(Table1[x])", "=SUM(Table1[x])"),
    ] {
        let cells =
            format!("<c r=\"A1\"><f>{formula}</f><v>5</v></c><c r=\"B1\"><f>A1+1</f><v>7</v></c>");
        let [first, second] = &messages(&xlsx(&cells, names).unwrap())[..] else {
            panic!("{formula}")
        };
        assert!(first.contains(words), "{first}");
        assert!(
            second.contains("stores 7, but the formula gives 6"),
            "{second}"
        );
    }
}

#[test]
fn a_version_1_workbook_is_sound() {
    let opened = read_file(&fixture("workbook-v1.xlsx")).unwrap();
    assert_eq!(messages(&opened), [""; 0]);
}

#[test]
fn two_far_apart_cells_are_checked_without_those_between() {
    let cells = "<c r=\"A1\"><v>2</v></c><c r=\"XFD1048576\"><f>SUM(A:A)*3</f><v>6</v></c>";
    assert_eq!(messages(&xlsx(cells, "").unwrap()), [""; 0]);
}
