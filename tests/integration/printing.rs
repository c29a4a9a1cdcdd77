//! How an export looks: on paper, with a long answer, and as an exercise.

use std::fs::{self, File};
use std::io::{self, Write};
use std::process::Command;

use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::program::Folder;

const FRONT: &str = "xl/worksheets/sheet1.xml";
const GRID: &str = "xl/worksheets/sheet2.xml";

fn part(folder: &Folder, book: &str, name: &str) -> String {
    let mut package = ZipArchive::new(File::open(folder.path(book)).unwrap()).unwrap();
    io::read_to_string(package.by_name(name).unwrap()).unwrap()
}

/// Each text that stands between `open` and `close`.
fn between<'a>(xml: &'a str, open: &'a str, close: &'a str) -> impl Iterator<Item = &'a str> {
    let rests = xml.split(open).skip(1);
    rests.map(move |rest| rest.split(close).next().unwrap())
}

fn height(row: &str) -> Option<f64> {
    between(row, "ht=\"", "\"").next()?.parse().ok()
}

/// What LibreOffice makes of `book`, as a file with this extension.
fn converted(folder: &Folder, book: &str, extension: &str) -> String {
    let profile = folder.path("profile").display().to_string();
    let status = Command::new("soffice")
        .arg(format!("-env:UserInstallation=file://{profile}"))
        .args(["--headless", "--convert-to", extension, book])
        .current_dir(folder.path(""))
        .status();
    assert!(status.expect("LibreOffice's soffice").success());
    let bytes = fs::read(folder.path(book).with_extension(extension)).unwrap();
    String::from_utf8_lossy(&bytes).into_owned()
}

#[test]
fn only_the_front_and_the_working_are_on_show() {
    let folder = Folder::new();
    folder.run("export 20! -o book.xlsx").ok();
    folder.run("export book.xlsx -o again.xlsx").ok();
    for book in ["book.xlsx", "again.xlsx"] {
        let list = part(&folder, book, "xl/workbook.xml");
        let shown = between(&list, "<sheet name=\"", "/>").filter(|s| !s.contains("hidden"));
        let names: Vec<_> = shown.filter_map(|s| s.split('"').next()).collect();
        assert_eq!(names, ["Answer", "Working"]);
        assert_eq!(part(&folder, book, FRONT).matches("Unhide").count(), 1);
    }
}

#[test]
fn a_long_answer_is_split_over_rows_that_can_show_it() {
    let folder = Folder::new();
    let lesson = "format = 1\ntitle = 'Ones'\nradix = '1e8'\n[answer]\nrow = 'A1:GR1'\n\
        [[fill]]\nrange = 'A1:GR1'\nformula = '=11111111'\n";
    folder.write("ones.toml", lesson);
    for (what, expected) in [("700!", "700!"), ("ones.toml", "(10^1600-1)/9")] {
        folder.run(&format!("export {what} -o a.xlsx --force")).ok();
        let answer = folder.run(&format!("calc {expected}"));
        assert_eq!(folder.run("calc a.xlsx").ok(), answer.ok());
        folder
            .run(&format!("check a.xlsx --expect {expected}"))
            .ok();
        let front = part(&folder, "a.xlsx", FRONT);
        let rows = between(&front, "<row ", ">").filter(|row| !row.contains("hidden"));
        let tall: Vec<f64> = rows.filter_map(height).filter(|&h| h > 70.0).collect();
        assert!(
            tall.len() > 1 && tall.iter().all(|&h| h < 409.0),
            "{tall:?}"
        );
    }
}

#[test]
fn a_record_is_tall_enough_for_its_status() {
    let folder = Folder::new();
    for language in ["en", "ja"] {
        let call = format!("table pallets.xlsx gs1([Code]) --spare 1 --lang {language}");
        folder.run(&format!("{call} -o a.xlsx --force")).says(1, "");
        let list = part(&folder, "a.xlsx", FRONT);
        let is_tall = |row| height(row).is_some_and(|points| points > 29.0);
        let tall = Vec::from_iter(between(&list, "<row ", ">").skip(1).map(is_tall));
        assert_eq!(tall, [false, false, true, true, true, false, false]);
    }
}

#[test]
fn an_exercise_is_coloured_by_rules_that_read_only_its_own_sheet() {
    let folder = Folder::new();
    folder.run("export 10! --exercise -o first.xlsx").ok();
    folder
        .run("export first.xlsx -o again.xlsx")
        .says(0, "not finished");
    let [first, again] = ["first.xlsx", "again.xlsx"].map(|book| part(&folder, book, GRID));
    let rules = |xml| between(xml, "<formula>", "</formula>").collect::<Vec<_>>();
    assert_eq!((rules(&first).len(), rules(&first)), (2, rules(&again)));
    assert!(rules(&first).iter().all(|rule| !rule.contains(['!', '_'])));
    let styles = part(&folder, "first.xlsx", "xl/styles.xml");
    let looks: Vec<_> = between(&styles, "<dxf>", "</dxf>").collect();
    assert!(looks[0].contains("<b/>") && looks[1].contains("<strike/>"));
}

#[test]
fn a_refused_exercise_names_a_way_out_that_works() {
    let folder = Folder::new();
    let call = "export 333*111 --exercise -o a.xlsx";
    let refusal = folder.run(call);
    refusal.says(2, "ketagrid practice").refused("--radix 10");
    folder.run(&format!("{call} --radix 10")).ok();
    folder
        .run("export a.xlsx --exercise -o b.xlsx")
        .refused("an exercise already");
    let refusal = folder.run("export 7 --exercise -o b.xlsx");
    assert!(!refusal.says(2, "no working").stderr.contains("--radix"));
}

#[test]
#[ignore = "needs LibreOffice"]
fn a_small_workbook_prints_on_two_pages() {
    let folder = Folder::new();
    for call in [
        "20!",
        "long-division --lang ja",
        "long-multiplication --exercise",
    ] {
        folder.run(&format!("export {call} -o a.xlsx --force")).ok();
        let pdf = converted(&folder, "a.xlsx", "pdf");
        assert_eq!(pdf.matches("/Type/Page/").count(), 2, "{call}");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn libreoffice_colours_just_the_cells_that_check_scores() {
    let folder = Folder::new();
    folder
        .run("export long-multiplication --exercise -o blank.xlsx")
        .ok();
    let mut blank = ZipArchive::new(File::open(folder.path("blank.xlsx")).unwrap()).unwrap();
    let mut filled = ZipWriter::new(File::create(folder.path("filled.xlsx")).unwrap());
    let names: Vec<String> = blank
        .file_names()
        .map(|name| name.unwrap().into_owned())
        .collect();
    for name in names {
        let xml = io::read_to_string(blank.by_name(&name).unwrap()).unwrap();
        // A 0 goes into each blank, and no stored value is left to be shown instead of a new one.
        let cells = xml
            .split_inclusive("<c ")
            .map(|cell| match cell.split_once("</f>") {
                Some((formula, rest)) => {
                    format!("{formula}</f>{}", rest.split_once("</v>").unwrap().1)
                }
                None if name == GRID && cell.starts_with("r=") && !cell.contains("</c>") => {
                    cell.replacen("/>", "><v>0</v></c>", 1)
                }
                None => cell.to_owned(),
            });
        let xml: String = cells.collect();
        filled
            .start_file(name, SimpleFileOptions::default())
            .unwrap();
        filled.write_all(xml.as_bytes()).unwrap();
    }
    filled.finish().unwrap();
    let report = folder.run("check filled.xlsx --json").stdout;
    let report: serde_json::Value = serde_json::from_str(&report).unwrap();
    let [right, of] = [0, 1].map(|index| report["score"][index].as_u64().unwrap() as usize);
    let page = converted(&folder, "filled.xlsx", "html");
    let coloured = ["#8FDB8F", "#FF9C9C"].map(|colour| page.matches(colour).count());
    assert!(0 < right && right < of);
    assert_eq!(coloured, [right, of - right]);
}
