//! `show` and `explain`.

use crate::program::{Folder, run};

#[test]
fn the_classic_napier_sheet_has_the_papers_values_at_its_addresses() {
    let sheet = run("show classic-napier --format csv");
    let rows: Vec<Vec<&str>> = sheet
        .ok()
        .lines()
        .map(|line| line.split(',').collect())
        .collect();
    for (row, values) in [
        (15, ["0", "19841", "26984126", "98412698", "41269841"]),
        (16, ["0", "1", "6", "2", "1"]),
        (
            166,
            ["2", "71828178", "484590442", "1035360274", "1347135253"],
        ),
        (
            167,
            ["2", "71828182", "484590452", "1035360287", "1347135266"],
        ),
        (168, ["2", "71828182", "84590452", "35360287", "47135266"]),
    ] {
        assert_eq!(rows[row - 1][1..6], values, "row {row}");
    }
}

#[test]
fn the_classic_sheets_have_the_papers_formulas() {
    for (cell, formula) in [
        (
            "classic-napier --range C5",
            "=QUOTIENT(C3+100000000*B6,$A5)",
        ),
        ("classic-napier --range C6", "=MOD(C3+100000000*B6,$A5)"),
        (
            "classic-factorial --range L3",
            "=MOD(QUOTIENT(M2*$A3,10000000000)+L2*$A3,10000000000)",
        ),
    ] {
        let run = run(&format!("show {cell} --formulas --format csv"));
        assert_eq!((run.status, run.stdout), (0, format!("\"{formula}\"\n")));
    }
}

#[test]
fn a_table_pads_digits_and_csv_does_not() {
    let table = run("show classic-napier --range A15:D16");
    let expected =
        "    A  B         C         D\n15  7  0  00019841  26984126\n16     0         1         6";
    assert_eq!(table.ok(), expected);
    assert_eq!(
        run("show classic-napier --range c15:d15 --format csv").ok(),
        "19841,26984126"
    );
}

#[test]
fn another_sheet_is_reached_by_option_address_or_name() {
    for way in [
        "--sheet answer --range B5",
        "--range Answer!B5",
        "--range answer",
    ] {
        let run = run(&format!(
            "show classic-napier --digits 3 {way} --format csv"
        ));
        assert!(run.ok().starts_with("2.71828182845904523536"), "{way}");
    }
}

#[test]
fn the_formulas_of_a_huge_grid_come_without_evaluating_it() {
    let run = run("show pi --digits 1000000 --formulas --range XFE100:XFE101");
    assert!(run.ok().contains("*XFD101,"), "{run:?}");
}

#[test]
fn text_cannot_become_a_formula_in_csv() {
    let folder = Folder::new();
    folder.write(
        "text.toml",
        "[[fill]]\nrange = 'A1:C1'\nvalues = ['=1+1', -2, '@x']",
    );
    assert_eq!(
        folder.run("show text.toml --format csv").ok(),
        "'=1+1,-2,'@x"
    );
}

#[test]
fn explain_gives_the_formula_the_numbers_and_a_sentence() {
    let english = run("explain classic-napier D9");
    for part in [
        "=QUOTIENT(D7+100000000*C10,$A9)",
        "=QUOTIENT(66666666+100000000*2,4)",
        "remainder 2 from the left × 100000000 + 66666666, divided by 4",
        "D7, C10, A9",
    ] {
        assert!(english.ok().contains(part), "{part}: {english:?}");
    }
    assert!(
        run("explain classic-napier D9 --lang ja")
            .ok()
            .contains("左からの余り 2")
    );
    assert!(run("explain classic-napier Z999").ok().contains("empty"));
    assert!(run("explain 20! input_1").ok().contains("this is an input"));
}

#[test]
fn a_nearly_empty_sheet_is_shown_only_by_range() {
    let folder = Folder::new();
    folder.write(
        "far.toml",
        "[[fill]]\nrange = 'XFD1048576'\nformula = '=A1+1'",
    );
    folder.run("show far.toml --format csv").refused("--range");
    assert_eq!(
        folder
            .run("show far.toml --range XFD1048576 --format csv")
            .ok(),
        "1"
    );
}
