//! Files that the first release stored, in `tests/fixtures/first-release`, open as they did then.

use serde_json::{Value, json};

use crate::program::run;

fn checked(name: &str) -> Value {
    serde_json::from_str(&run(&format!("check first-release/{name} --json")).stdout).unwrap()
}

#[test]
fn workbooks_and_lessons_give_their_answers() {
    for (name, answer) in [
        ("mod97.xlsx", "1"),
        ("root.xlsx", "1.41421356237309504880"),
        ("japanese.xlsx", "-2"),
        ("classic.xlsx --digits 20", "2.71828182845904523536"),
        ("rsa.toml", "371"),
        ("lost-carry.toml", "5040"),
    ] {
        for language in ["en", "ja"] {
            assert_eq!(
                run(&format!("calc first-release/{name} --lang {language}"))
                    .stdout
                    .trim_end(),
                answer
            );
        }
    }
}

#[test]
fn sound_workbooks_have_no_fault() {
    for (name, formulas) in [
        ("mod97.xlsx", 473),
        ("root.xlsx", 1494),
        ("japanese.xlsx", 51),
        ("classic.xlsx", 2774),
    ] {
        let report = checked(name);
        assert_eq!(
            (&report["formulas"], &report["faults"]),
            (&json!(formulas), &json!([]))
        );
    }
}

#[test]
fn exercises_are_marked_as_they_were() {
    for (name, score, faults) in [
        (
            "exercise.xlsx",
            [0, 45],
            "E10 blank, E11 blank, D12 blank, D13 blank, E14 blank, D15 blank, D16 blank",
        ),
        (
            "answered.xlsx",
            [3, 38],
            "E10 odd-formula, F10 blank, I10 blank, E11 blank, F11 odd-formula, G11 blank, I11 odd-formula, D12 blank, F12 odd-formula, G12 blank, E13 blank, G13 odd-formula, H13 blank, E14 blank, F14 odd-formula, G14 blank, I14 odd-formula, J14 blank, D15 blank, E15 odd-formula, F15 blank, I15 blank, D16 blank, E16 odd-formula, F16 blank, H16 odd-formula, I16 blank",
        ),
    ] {
        let report = checked(name);
        let place = |fault: &Value| format!("{} {}", fault["cell"], fault["kind"]).replace('"', "");
        let found: Vec<_> = report["faults"]
            .as_array()
            .unwrap()
            .iter()
            .map(place)
            .collect();
        assert_eq!(
            (&report["score"], &*found.join(", ")),
            (&json!(score), faults)
        );
    }
}
