//! Lessons, built in and from files.

use std::fs;

use crate::program::{Folder, in_project, run};

#[test]
fn every_lesson_is_listed_and_gives_its_result() {
    let list = run("lessons");
    let names: Vec<_> = list
        .ok()
        .lines()
        .flat_map(|line| line.split(' ').next())
        .collect();
    assert_eq!(
        names.len(),
        fs::read_dir(in_project("sheets")).unwrap().count()
    );
    let folder = Folder::new();
    for name in names {
        let run = folder.run(&format!("calc {name}"));
        assert!(
            !run.stdout.is_empty() && !run.stderr.contains("another result"),
            "{run:?}"
        );
        assert_eq!(
            run.status,
            i32::from(name == "classic-factorial"),
            "{run:?}"
        );
        assert_eq!(
            folder.run(&format!("export {name} -o {name}.xlsx")).status,
            0,
            "{name}"
        );
        let reopened = folder.run(&format!("calc {name}.xlsx"));
        assert_eq!(reopened.status, run.status, "{reopened:?}");
        assert!(
            run.status == 1 || reopened.stdout == run.stdout,
            "{reopened:?}"
        );
    }
}

#[test]
fn the_classic_factorial_points_out_its_own_overflow() {
    let lesson = run("calc classic-factorial");
    lesson
        .says(1, "70! overflows")
        .says(1, "100 digits for 101");
    assert_eq!(format!("1{}", lesson.stdout), run("calc 70!").stdout);
    run("show classic-factorial").says(0, "70! overflows");
    run("show classic-factorial --verify").says(1, "the answer is wrong");
}

#[test]
fn a_version_1_lesson_opens_and_a_newer_one_is_refused() {
    let folder = Folder::new();
    assert_eq!(folder.run("calc lesson-v1.toml --verify").ok(), "0.14285");
    let text = fs::read_to_string(folder.path("lesson-v1.toml")).unwrap();
    folder.write(
        "NEWER.TOML",
        text.replace("format = 1", "format = 2\nnovelty = true"),
    );
    folder
        .run("calc NEWER.TOML")
        .refused("install a newer Ketagrid");
}

#[test]
fn a_lesson_that_misses_its_result_is_a_fault() {
    let folder = Folder::new();
    folder.write("mine.toml", "expression = '1/8'\nresult = '0.126'");
    assert_eq!(
        folder
            .run("calc mine.toml")
            .says(1, "another result: 0.126")
            .stdout,
        "0.125\n"
    );
    assert_eq!(folder.run("calc mine.toml --digits 2").ok(), "0.12");
}

#[test]
fn the_command_line_overrides_a_lesson_where_it_can() {
    assert_eq!(run("calc napier --sig 3").ok(), "2.71e0");
    assert_eq!(
        run("calc classic-napier --digits 7 --group 5").ok(),
        "2.71828 18"
    );
    assert_eq!(
        run("calc classic-factorial --engine direct").stdout,
        run("calc 70!").stdout
    );
    run("calc classic-napier --digits 123").refused("laid out already");
    run("calc classic-napier --radix 10").refused("--radix");
}

#[test]
fn a_sheet_without_an_answer_asks_for_a_range() {
    let folder = Folder::new();
    folder.write(
        "row.toml",
        "[[fill]]\nrange = 'A1:C1'\nvalues = [12, 3, 45]",
    );
    folder.run("calc row.toml").refused("--answer RANGE");
    assert_eq!(
        folder.run("calc row.toml --answer A1:C1 --radix 100").ok(),
        "120345"
    );
}

#[test]
fn a_cell_outside_the_safe_range_is_a_fault() {
    let folder = Folder::new();
    folder.write(
        "big.toml",
        "[[fill]]\nrange = 'A1'\nformula = '=MOD(99999999*99999999,10)'",
    );
    folder.run("calc big.toml --answer A1").says(1, "A1");
}

#[test]
fn a_broken_lesson_is_refused_with_its_line() {
    let folder = Folder::new();
    folder.write("broken.toml", "title = 'x'\nexpression = '2+sqr(2)'\n");
    folder.run("calc broken.toml").refused(
        "broken.toml: line 2: unknown name 'sqr'; did you mean 'sqrt'?\n  \
         expression = '2+sqr(2)'\n                  ^^^\n",
    );
}

#[test]
fn a_built_in_lesson_can_be_read_and_copied() {
    let folder = Folder::new();
    assert!(
        folder
            .run("lessons classic-napier --lang ja")
            .ok()
            .starts_with("ネイピア数の表")
    );
    folder.write(
        "copy.toml",
        folder.run("lessons classic-napier --toml").stdout,
    );
    assert_eq!(
        folder.run("calc copy.toml").ok(),
        folder.run("calc classic-napier").ok()
    );
}
