//! The values that a file stores, beside what its formulas give.

use super::*;
use crate::xlsx::recalc::{read_file, without_results};
use crate::xlsx::tests::files::{array, cells, changed, fixture, ods_with, value, xlsx};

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
        ("_xlfn.GAMMA(C1)", "the function GAMMA"),
        ("twice+1", "the name twice"),
        ("TEXT(1,\"yyyy\")", "the format \"yyyy\""),
        ("\"1/2\"+0", "sure"),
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

fn found_in(entries: &[(&str, &str, &str)]) -> String {
    let Opened { book, saved } = xlsx(&cells(entries), "").unwrap();
    audited(book, &saved).1
}

#[test]
fn ordinary_workbooks_have_no_finding() {
    for name in ["ten-digits", "array-name", "everyday"] {
        let opened = read_file(&fixture(&format!("ordinary/{name}.xlsx"))).unwrap();
        assert_eq!(messages(&opened), [""; 0], "{name}");
    }
    let large = read_file(&fixture("ordinary/large-whole.xlsx")).unwrap();
    assert_eq!(value(&large, "B1"), 0.0.into());
    assert!(!audited(large.book, &large.saved).1.contains("stale"));
}

#[test]
fn a_fraction_is_compared_to_the_digits_that_the_file_stores() {
    let (cut, full) = (
        ("A1", "1/7", "0.1428571429"),
        ("A1", "1/7", "0.14285714285714285"),
    );
    for (other, formula, stored, findings) in [
        (cut, "2000/3", "666.6666667", ""),
        (cut, "2/3000000", "6.666666667E-7", ""),
        (cut, "24691357803/2", "12345678902", ""),
        (cut, "2000/3", "666.6666767", "C1 stale"),
        (cut, "2000/3", "666.6666669", "C1 stale"),
        (cut, "13/25", "0.5", "C1 stale"),
        (cut, "1234567890123+1", "1234567890123", "C1 stale"),
        (cut, "12345677+1", "12345679", "C1 stale"),
        (full, "2000/3", "666.6666667", "C1 stale"),
        (full, "2000/3", "666.666666666667", ""),
    ] {
        assert_eq!(
            found_in(&[other, ("C1", formula, stored)]),
            findings,
            "{stored}"
        );
    }
    let from_a_stand_in = [
        ("A1", "BESSELJ(1,1)", "0.4400505857"),
        ("B1", "A1*2", "0.8801011715"),
    ];
    assert_eq!(found_in(&from_a_stand_in), "A1 unsupported");
}

#[test]
fn an_empty_text_may_stand_for_an_empty_cell() {
    let sheet = |sum| {
        found_in(&[
            ("A1", "Z9", "\"\""),
            ("B1", "IF(TRUE,A1,2)", "\"\""),
            ("C1", "B1&\"x\"", "\"x\""),
            ("D1", "COUNT(A1:B1)", "0"),
            ("E1", "A1+5", sum),
        ])
    };
    assert_eq!((sheet("5"), sheet("6")), (String::new(), "E1 stale".into()));
    let others = [
        ("A1", "1+1", "2"),
        ("B1", "A1", "\"\""),
        ("D1", "A1-2", "\"\""),
    ];
    assert_eq!(found_in(&others), "B1 stale, D1 stale");
}

#[test]
fn a_doubt_is_not_stale_and_what_reads_it_is_still_checked() {
    let doubt = ("A1", "\"1/2\"+0", "45293");
    assert_eq!(
        found_in(&[doubt, ("B1", "A1+1", "45294")]),
        "A1 unsupported"
    );
    assert_eq!(
        found_in(&[doubt, ("B1", "A1+1", "7")]),
        "A1 unsupported, B1 stale"
    );
    let unstored = [("A1", "\"1/2\"+0", ""), ("B1", "IFERROR(A1,0)", "7")];
    assert_eq!(found_in(&unstored), "A1 unsupported");
    let unknown = [("A1", "BESSELJ(1,1)", ""), ("B1", "IFERROR(A1,0)", "7")];
    assert_eq!(found_in(&unknown), "A1 unsupported");
}

#[test]
fn each_cell_of_an_array_is_checked() {
    let formula = array("A1:B2", "{1,2;3,4}*10");
    let sheet = |last| found_in(&[("A1", &formula, "10"), ("B1", "", "20"), ("B2", "", last)]);
    assert_eq!(
        (sheet("40"), sheet("41")),
        (String::new(), "B2 stale".into())
    );
}

#[test]
fn a_workbook_with_rules_of_its_own_is_not_called_wrong() {
    let row = |formula| {
        format!(
            "<table:table-row><table:table-cell table:formula=\"of:={formula}\" \
             office:value-type=\"float\" office:value=\"0.33\"/></table:table-row>"
        )
    };
    for (settings, formula, usually) in [
        (
            "<table:calculation-settings table:precision-as-shown=\"true\"/>",
            "1/3",
            "A1 stale",
        ),
        (
            "<table:iteration table:status=\"enable\"/>",
            "[.A1]/2",
            "A1 cycle",
        ),
    ] {
        for (settings, finding) in [(settings, "A1 unsupported"), ("", usually)] {
            let Opened { book, saved } = ods_with(settings, &row(formula)).unwrap();
            assert_eq!(audited(book, &saved).1, finding);
        }
    }
}
