//! Sums on paper, as workbooks and from lessons. docs/paper.md holds their pictures.

use std::fs::File;
use std::io::Read;

use crate::program::{Folder, run};

const SUMS: [&str; 6] = [
    "587.46+41.2+9",
    "7004-1236",
    "4.56*0.78",
    "865718/1234 --digits 2",
    "sqrt(2) --digits 5",
    "31415926*2718 --radix 100",
];

#[test]
fn a_workbook_opens_as_the_page_that_it_was_and_has_no_faults() {
    let folder = Folder::new();
    for sum in SUMS {
        for language in ["en", "ja"] {
            let export = format!("export {sum} --paper -o sum.xlsx --force --lang {language}");
            assert_eq!(folder.run(&export).status, 0, "{sum}");
            let check = folder.run("check sum.xlsx");
            assert_eq!(check.status, 0, "{check:?}");
            let page = run(&format!("show {sum} --paper"));
            assert_eq!(folder.run("show sum.xlsx").ok(), page.ok());
            let answer = run(&format!("calc {sum}"));
            assert_eq!(folder.run("calc sum.xlsx --verify").ok(), answer.ok());
        }
    }
}

#[test]
fn a_workbook_shows_the_page_and_hides_what_serves_it() {
    let folder = Folder::new();
    assert_eq!(folder.run("export paper-subtraction -o sum.xlsx").status, 0);
    let mut archive = zip::ZipArchive::new(File::open(folder.path("sum.xlsx")).unwrap()).unwrap();
    let mut part = |name| {
        let mut text = String::new();
        (archive.by_name(name).unwrap().read_to_string(&mut text)).unwrap();
        text
    };
    let sheets = part("xl/workbook.xml");
    let shown = (sheets.split("<sheet name=\"").skip(1)).filter(|sheet| !sheet.contains("hidden"));
    let shown = Vec::from_iter(shown.flat_map(|sheet| sheet.split('"').next()));
    assert_eq!(shown, ["Answer", "Paper"]);
    assert!(part("xl/styles.xml").contains("<dxf><font><strike/>"));
    assert!(part("xl/worksheets/sheet2.xml").contains("<conditionalFormatting sqref=\"C3:F3\">"));
}

#[test]
fn a_page_is_given_as_csv_and_its_cells_as_a_table() {
    assert_eq!(
        run("show 1.5*3 --paper --format csv").ok(),
        ",1.,5\n×,,3\n,4.,5"
    );
    assert!(
        run("show 58+67 --paper --formulas")
            .ok()
            .contains("=MOD(SUM(D2:D4),10)")
    );
}

#[test]
fn what_cannot_go_on_paper_names_the_way_out() {
    run("calc 2^10 --paper").refused("leave out --paper");
    run("show 10/4 --paper").refused("use --digits 1");
    run("show 456*78 --paper --radix 1e8").refused("use --radix 10^7");
    let folder = Folder::new();
    folder
        .run("export 456*78 --paper --exercise -o a.xlsx")
        .refused("ketagrid practice");
    folder.run("show classic-napier --paper").refused("--paper");
}
