//! `export`: which files it writes, and what it says of those that it will not.

use std::fs;

use crate::program::{Folder, run};

#[test]
fn a_file_is_replaced_only_with_force() {
    let folder = Folder::new();
    folder.write("book.xlsx", "mine");
    folder.run("export 20! -o book.xlsx").refused("--force");
    assert_eq!(fs::read(folder.path("book.xlsx")).unwrap(), b"mine");
    folder.run("export 20! -o book.xlsx --force").ok();
    assert_eq!(
        folder.run("calc book.xlsx --verify").ok(),
        "2432902008176640000"
    );
    folder
        .run("export book.xlsx -o ./book.xlsx --force")
        .refused("never changed");
}

#[test]
fn a_workbook_shows_the_grid_that_it_was_made_from() {
    let folder = Folder::new();
    folder.run("export e --digits 30 -o e.xlsx").ok();
    for view in ["", "--formulas"] {
        let planned = folder.run(&format!("show e --digits 30 {view}"));
        assert_eq!(
            folder.run(&format!("show e.xlsx {view}")).ok(),
            planned.ok()
        );
    }
}

#[test]
fn the_most_places_that_would_fit_are_exactly_that() {
    let refusal = run("export e --digits 200000 -o e.xlsx");
    refusal
        .says(2, "16,384")
        .says(2, "with --large")
        .says(2, "; --method ");
    let (_, rest) = refusal.stderr.split_once("At most ").unwrap();
    let most: u32 = rest.split(' ').next().unwrap().parse().unwrap();
    // The folder does not exist, and that is looked at after the size.
    run(&format!("export e --digits {most} -o no/e.xlsx")).refused("cannot write");
    run(&format!("export e --digits {} -o no/e.xlsx", most + 1)).refused("--large");
    run(&format!(
        "export e --digits {} -o no/e.xlsx --large",
        most + 1
    ))
    .refused("cannot write");
}

#[test]
fn a_workbook_gives_its_answer_in_the_notation_that_it_was_made_with() {
    let folder = Folder::new();
    for (call, answer) in [
        ("-1234/56789 --fraction --group 3", "-1 234/56 789"),
        ("1/7 --sig 4", "1.428e-1"),
        ("48879 --base 16 --group 2", "BE EF"),
    ] {
        folder
            .run(&format!("export {call} -o book.xlsx --force"))
            .ok();
        assert_eq!(folder.run("calc book.xlsx --verify").ok(), answer);
    }
}

#[test]
fn a_workbook_is_not_asked_for_a_notation_that_it_was_not_made_in() {
    let folder = Folder::new();
    folder
        .run("export 0.149 --digits 2 --round -o rounded.xlsx")
        .ok();
    folder.run("export 1/7 --digits 6 -o cut.xlsx").ok();
    for same in ["", "--round", "--digits 2"] {
        assert_eq!(
            folder.run(&format!("calc rounded.xlsx {same}")).ok(),
            "0.15"
        );
    }
    assert_eq!(folder.run("calc cut.xlsx --digits 3").ok(), "0.142");
    for other in [
        "rounded.xlsx --digits 1",
        "cut.xlsx --round",
        "cut.xlsx --repeating",
    ] {
        folder
            .run(&format!("calc {other}"))
            .refused("laid out already");
    }
}
