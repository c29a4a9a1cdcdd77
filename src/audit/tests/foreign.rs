//! Sheets that were made elsewhere.

use super::*;

#[test]
fn a_slip_is_found_wherever_it_is_in_a_foreign_sheet() {
    let napier = sample("napier.xlsx").book;
    for (range, text, finding) in [
        ("F21", "5", "F21"),
        ("F21", "", "F21"),
        ("F21", "five", "F21"),
        ("R21", "5", "R21"),
        ("C5", "5", "C5"),
        ("R164", "=MOD(R161,$A163)", "R164"),
        ("B21", "0", "B21"),
        ("E21:J21", "0", "E21"),
        ("C21:R21", "0", "C21"),
        ("C22:R22", "=MOD(C19+100000000*B22,$A19)", "C22"),
        ("C6:R6", "=MOD(C3+10000000*B6,$A5)", "C6"),
        ("H167", "=H166", "H167"),
        ("H168", "", "H168"),
        ("R168", "81528383", "R168"),
        ("R168", "81528338", "R168"),
        ("R168", "=MOD(R167,1000000000)", "R168"),
    ] {
        let book = typed(napier.clone(), &[(range, text)]);
        assert_eq!(
            found(book),
            format!("{finding} odd-formula"),
            "{range} {text}"
        );
    }
    let two = typed(napier.clone(), &[("F21", "5"), ("K51", "5")]);
    assert_eq!(found(two), "F21 odd-formula, K51 odd-formula");
    let respelt = typed(napier, &[("F21", "=(QUOTIENT(e!F19+100000000*E22,A21))")]);
    assert_eq!(found(respelt), "");
}

#[test]
fn a_sheets_own_design_is_no_slip() {
    let designs: [&[(&str, &str)]; 6] = [
        // A subtotal, and a heading between two tables.
        &[
            ("A1:B12", "2"),
            ("C1:C12", "=A1*B1"),
            ("A6:B6", ""),
            ("C6", "=SUM(C1:C5)"),
        ],
        &[
            ("A1:B12", "2"),
            ("C1:C12", "=A1*B1"),
            ("A6:C6", "second term"),
        ],
        // A second run, begun from new numbers under a heading.
        &[
            ("B1:E1", "1"),
            ("B2:E14", "=B1*2"),
            ("B7:E7", "second run"),
            ("B8:E8", "3"),
        ],
        // Two tables side by side, and a column of answers to compare with.
        &[
            ("A1:A9", "1"),
            ("B1:H9", "=A1*2"),
            ("E1:E9", "3"),
            ("I1:I9", "7"),
        ],
        // Pascal's triangle, and a running total with its start.
        &[("A1:A9", "1"), ("B1:F1", "1"), ("B2:F9", "=A2+B1")],
        &[("A2:A9", "=ROW()"), ("B1", "0"), ("B2:B9", "=B1+A2")],
    ];
    for design in designs {
        assert_eq!(found(sheet(design)), "", "{design:?}");
    }
}

#[test]
fn causes_are_reported_and_their_consequences_are_not() {
    let napier = sample("napier.xlsx");
    let (report, zero) = audited(typed(napier.book.clone(), &[("A21", "0")]), &napier.saved);
    assert_eq!(zero, "B21 error, B22 error");
    assert!(report.findings[0].message.to_string().contains("#DIV/0!"));
    let (_, unsaved) = audited(typed(napier.book.clone(), &[("B3", "2")]), &napier.saved);
    assert_eq!(unsaved, "B5 stale, B6 stale");
    let (_, slip) = audited(typed(napier.book, &[("F21", "5")]), &napier.saved);
    assert_eq!(slip, "F21 odd-formula");

    assert_eq!(
        found(sheet(&[("A1", "=B1"), ("B1", "=A1"), ("C1:C99", "=$A$1")])),
        "A1 cycle"
    );
    assert_eq!(found(sheet(&[("A1", "=MOD(-7,2)+99999999999998")])), "");
    let (report, large) = audited(sheet(&[("A1:J99", "=10^7*10^7")]), &Saved::default());
    assert_eq!(large, "A1 unsafe");
    assert!(
        report.findings[0]
            .message
            .to_string()
            .contains("990 such cells in A1:J99")
    );
}

#[test]
fn what_cannot_be_evaluated_is_named_and_the_rest_is_checked() {
    let cells = "<c r=\"A1\"><v>4</v></c><c r=\"B1\"><f>BESSELJ(A1,2)</f><v>6</v></c>\
                 <c r=\"C1\"><f>B1+1</f><v>7</v></c>";
    let Opened { book, saved } = reopened(xlsx::tests::files::xlsx(cells, "").unwrap().book, false);
    let (report, findings) = audited(typed(book, &[("D1", "=1/(C1-7)")]), &saved);
    assert_eq!(findings, "B1 unsupported, D1 error");
    assert!(report.findings[0].message.to_string().contains("BESSELJ"));
}
