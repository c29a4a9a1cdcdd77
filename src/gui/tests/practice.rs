use std::fs;

use super::Window;
use crate::practice::tests::{squares, typed_in};

#[test]
fn a_teacher_makes_worksheets_from_a_roster_and_marks_them() {
    let folder = tempfile::tempdir().unwrap();
    let (roster, set) = (folder.path().join("class.csv"), folder.path().join("set"));
    fs::write(&roster, "No.,Name\n1,Ann\n2,Bo\n3,Cy\n").unwrap();
    let mut window = Window::on("1+1");
    window.click("Practice");
    assert!(window.shows("1 worksheet of 12 problems on 1 page"));
    window.fill_in("Pattern", "##-###");
    assert!(window.shows("would be negative"));
    window.fill_in("Pattern", "9#1-1#9");
    window.choose(&roster);
    window.click("Read a roster…");
    assert!(window.shows("3 worksheets of 12 problems"));
    window.click("Next pupil");
    assert!(window.shows("Bo.xlsx"));
    window.choose(&set);
    window.click("Save in a folder…");
    assert_eq!(fs::read_dir(&set).unwrap().count(), 4);

    let drawn = window.state().practice.drawn.clone().unwrap().unwrap();
    let problem = drawn.sheets[0][0].to_string().into_bytes();
    let smaller_from_larger = format!("8{}8", problem[1].abs_diff(problem[5]));
    let rows = [("result_1".into(), squares(&smaller_from_larger))];
    let ann = typed_in(&fs::read(set.join("Ann.xlsx")).unwrap(), &rows);
    fs::write(set.join("Ann.xlsx"), &ann).unwrap();
    fs::write(set.join("Cy.xlsx"), "spoilt").unwrap();
    window.choose(&set);
    window.click("Save in a folder…");
    assert!(window.shows("Any answers in them would be lost"));
    window.click("Cancel");
    assert_eq!(fs::read(set.join("Ann.xlsx")).unwrap(), ann);

    window.click("Mark a class");
    window.choose(&set);
    window.click("Choose the folder…");
    assert!(window.shows("1 pupil, 1 problem · smaller-from-larger"));
    assert!(window.shows("Cy.xlsx is not marked") && !window.shows("key"));
    window.choose(folder.path().join("marks"));
    window.click("Save as CSV…");
    let csv = fs::read_to_string(folder.path().join("marks.csv")).unwrap();
    assert!(
        csv.contains("\nAnn.xlsx,0,12,Ann,smaller-from-larger,blank,"),
        "{csv}"
    );
}
