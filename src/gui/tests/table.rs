use std::fs;

use super::Window;
use crate::gui::state::Page;

fn on_table(path: impl Into<std::path::PathBuf>) -> Window {
    let mut window = Window::on("1+1");
    window.click("Table");
    assert!(window.shows("Nothing leaves this computer"));
    window.choose(path);
    window.click("Open a table…");
    window
}

#[test]
fn common_jobs_find_their_columns_and_a_record_opens_as_a_grid() {
    let mut window = on_table("tests/fixtures/accounts.csv");
    assert!(window.shows("4 records"));
    window.click("Test IBANs");
    assert_eq!(window.value("Expression"), "isiban([IBAN])");
    assert!(window.shows("1234567890123456,78, 1, OK") && window.shows(",99, 0, OK"));
    window.click("Total");
    assert_eq!(window.value("Expression"), "[Betrag]");
    window.click("Copy the total");
    assert_eq!(window.clipboard, "101234567890123456.57");
    window.click("Nr");
    window.click("Copy the total");
    assert_eq!(window.clipboard, "10");

    window.fill_in("Expression", "[Betrag] * ");
    assert!(window.shows("4 records") && !window.shows("OK"));
    window.click("Nr");
    assert_eq!(window.value("Expression"), "[Betrag] * [Nr]");
    window.click("Compute");
    window.click_containing("-0,30");
    assert_eq!(window.state().page, Page::Grid);
    assert_eq!(window.answer(), "-0.9");
}

#[test]
fn lost_digits_are_shown_and_both_exports_are_written_but_not_over_the_source() {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("pallets.xlsx");
    fs::copy("tests/fixtures/pallets.xlsx", &source).unwrap();
    let mut window = on_table(&source);
    window.click("GS1 check digit");
    assert!(window.shows("3 of 6 records are not OK") && window.shows("00012345000000002, 7, OK"));
    window.click("Show only those");
    assert!(window.shows("digits lost") && !window.shows("00012345000000002"));

    window.choose(folder.path().join("out"));
    window.click("Save as CSV…");
    let csv = fs::read_to_string(folder.path().join("out.csv")).unwrap();
    assert!(csv.starts_with("\u{feff}Pallet,Code,answer,status") && csv.contains("02,7,OK"));
    window.choose(folder.path().join("out"));
    window.click("Export a live workbook…");
    assert!(folder.path().join("out.xlsx").is_file());

    let before = fs::read(&source).unwrap();
    window.choose(&source);
    window.click("Export a live workbook…");
    assert!(window.state().notice.as_ref().unwrap().is_failure);
    assert_eq!(fs::read(&source).unwrap(), before);
}

#[test]
fn what_is_ambiguous_in_a_file_is_settled_by_a_button() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("amounts.csv");
    fs::write(&path, "a;1.234\nb;5.678\n").unwrap();
    let mut window = Window::on("1+1");
    window.choose(&path);
    window.menu("File", "Open a workbook or lesson…");
    assert_eq!(window.state().page, Page::Table);
    window.click("It has no header");
    window.click("Total");
    window.click("Use a decimal comma");
    window.click("Copy the total");
    assert_eq!(window.clipboard, "6912");
}
