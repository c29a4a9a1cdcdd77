//! `practice`, and `check` on its worksheets.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, run};

#[test]
fn a_set_is_written_once_and_again_from_its_seed() {
    let folder = Folder::new();
    let first = folder.run("practice '###*##' --copies 2 -o new/a");
    let seed = first.ok().rsplit(' ').next().unwrap().trim_end_matches(')');
    folder
        .run(&format!("practice '###*##' --copies 2 --seed {seed} -o b"))
        .ok();
    let read = |name: &str| fs::read(folder.path(name)).unwrap();
    for file in ["pupil-01.xlsx", "pupil-02.xlsx", "key.xlsx"] {
        assert_eq!(read(&format!("new/a/{file}")), read(&format!("b/{file}")));
    }
    fs::remove_file(folder.path("b/pupil-01.xlsx")).unwrap();
    folder
        .run("practice '#+#' --copies 2 -o b")
        .refused("--force");
    assert!(!folder.path("b/pupil-01.xlsx").exists());
    folder.run("practice '#+#' --copies 2 -o b --force").ok();
    assert_ne!(read("new/a/key.xlsx"), read("b/key.xlsx"));
}

#[test]
fn a_refusal_leaves_no_folder() {
    let folder = Folder::new();
    for (arguments, why) in [
        ("'#*#' --count 82", "only 81"),
        ("'#*#' --count -1", "whole number"),
        ("'#*#' --copies 99999999999", "1 to 1000"),
        ("'#*#' --names nobody.csv", "nobody.csv"),
        ("'#*#' --names samples --copies 2", "--copies"),
    ] {
        folder
            .run(&format!("practice {arguments} -o set"))
            .refused(why);
        assert!(!folder.path("set").exists());
    }
    run("practice '#*#' -o lesson-v1.toml").refused("is a file");
}

#[test]
fn check_gives_the_class_and_passes_over_the_key() {
    let folder = Folder::new();
    let marked = folder.run("check subtraction --json -o marks.csv");
    let pupils = Vec::from_iter(
        marked
            .stdout
            .lines()
            .flat_map(serde_json::from_str::<Value>),
    );
    assert_eq!((marked.status, pupils.len()), (1, 4));
    let ben = &pupils[1];
    assert_eq!(
        (&ben["pupil"], &ben["score"]),
        (&json!("Ben"), &json!([0, 6]))
    );
    assert_eq!(ben["faults"][0]["kind"], "wrong-answer");
    assert_eq!(ben["faults"][0]["rule"], "smaller-from-larger");
    assert_eq!(ben["problems"][0]["outcome"], "wrong");
    let csv = fs::read_to_string(folder.path("marks.csv")).unwrap();
    let header = csv.lines().next().unwrap();
    assert!(header.starts_with("\u{feff}file,formulas,score,out_of,faults,sheet,cell,kind,"));
    assert!(
        header.ends_with(",problem_6,borrow-across-zero,smaller-from-larger"),
        "{header}"
    );

    folder
        .run("check subtraction/Aiko.xlsx subtraction/key.xlsx")
        .ok();
    folder
        .run("check subtraction/key.xlsx")
        .says(0, "nothing to mark");
    let mixed = folder
        .run("check subtraction samples/napier.xlsx --format csv")
        .stdout;
    assert_eq!(mixed.lines().count(), 6);
    let mixed = folder.run("check subtraction samples/napier.xlsx").stdout;
    assert!(mixed.contains("napier.xlsx") && mixed.contains("Ben.xlsx"));
}
