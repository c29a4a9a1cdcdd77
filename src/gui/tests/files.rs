//! Exporting, opening and closing.

use std::path::{Path, PathBuf};

use egui::{Key, Modifiers};

use super::Window;

#[test]
fn closing_with_edits_asks_first_and_the_export_has_them() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on("classic-napier");
    window.type_into("C5", "12345");
    let close = |window: &mut Window| {
        let viewport = window
            .harness
            .input_mut()
            .viewports
            .entry(egui::ViewportId::ROOT)
            .or_default();
        viewport.events.push(egui::ViewportEvent::Close);
        window.settle();
    };
    close(&mut window);
    window.click("Cancel");
    assert!(!window.closed && window.value("C5") == "00012345");
    close(&mut window);
    window.choose(folder.path().join("mine"));
    window.click("Export first…");
    assert!(window.closed);

    let again = Window::on(folder.path().join("mine.xlsx").to_str().unwrap());
    assert_eq!(again.value("C5"), "00012345");
}

#[test]
fn a_failed_export_keeps_the_edits_and_the_window() {
    let folder = tempfile::tempdir().unwrap();
    let mut window = Window::on("classic-napier");
    window.type_into("C5", "1");
    window.press(Modifiers::COMMAND, Key::Q);
    window.choose(folder.path().join("missing").join("mine.xlsx"));
    window.click("Export first…");
    assert!(window.shows("Cannot write") && !window.closed && window.state().has_unsaved_edits());
    window.fill_in("Expression", "5!");
    window.click("Discard the edits");
    assert_eq!(window.answer(), "120");
}

#[test]
fn without_a_file_dialog_the_path_is_typed_and_replacing_is_asked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("answer.txt");
    std::fs::write(&path, "old").unwrap();
    let mut window = Window::on("2^64");
    window.click("Save the answer");
    window.enter(path.to_str().unwrap());
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "old");
    window.click("Replace");
    assert_eq!(
        std::fs::read_to_string(&path).unwrap(),
        "18446744073709551616\n"
    );
}

#[derive(Debug)]
struct Dropped(PathBuf);

impl egui::DroppedFile for Dropped {
    fn path(&self) -> &Path {
        &self.0
    }

    fn bytes(&self) -> Result<Vec<u8>, String> {
        std::fs::read(&self.0).map_err(|error| error.to_string())
    }
}

fn drop_file(window: &mut Window, path: PathBuf) {
    window
        .harness
        .input_mut()
        .dropped_files
        .push(std::sync::Arc::new(Dropped(path)));
    window.settle();
}

#[test]
fn a_dropped_workbook_is_checked_and_a_finding_leads_to_its_cell() {
    let mut window = Window::on("5!");
    drop_file(
        &mut window,
        Path::new(env!("CARGO_MANIFEST_DIR"))
            .join("tests/fixtures/samples/napier-wrong-radix.xlsx"),
    );
    window.go_to("A160");
    window.click("Go to G30");
    assert_eq!(window.selected(), "G30");
    assert!(window.description("G30").contains("100000000"));

    drop_file(&mut window, "missing.xlsx".into());
    assert!(window.shows("missing.xlsx") && window.selected() == "G30");
    window.fill_in("Expression", "6!");
    window.menu("File", "napier-wrong-radix.xlsx");
    assert!(window.shows("Findings (1)"));
}

#[test]
fn an_exercise_is_exported_and_marked_when_it_comes_back() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("homework.xlsx");
    let mut window = Window::on("20!");
    window.choose(&path);
    window.menu("File", "Export an exercise…");
    window.choose(&path);
    window.menu("File", "Open a workbook or lesson…");
    assert!(window.shows("Score: 0 of"));
}

#[test]
fn a_sheet_that_excel_cannot_hold_is_refused_and_a_large_one_is_asked_about() {
    let mut window = Window::on("5!");
    window.menu("File", "Empty sheet");
    window.type_into("XFE1", "1");
    window.click("Export…");
    assert!(window.shows("16,384") && !window.shows("Type the path"));
    window.press(Modifiers::COMMAND, Key::Z);
    window.go_to("A1:A500001");
    window.event(egui::Event::Text("=1".into()));
    window.press(Modifiers::COMMAND, Key::Enter);
    window.click("Export…");
    assert!(window.shows("500,001 formulas. A spreadsheet program will be slow"));
}
