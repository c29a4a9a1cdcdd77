//! `check`: the sample workbooks' findings, and a class's files as they come.

use std::fs;

use serde_json::{Value, json};

use crate::program::{Folder, run};

/// The exit status, and the object of the one file.
fn checked(folder: &Folder, line: &str) -> (i32, Value) {
    let run = folder.run(&format!("check --json {line}"));
    (run.status, serde_json::from_str(&run.stdout).unwrap())
}

#[test]
fn each_sample_gives_its_finding() {
    let (folder, seventy) = (Folder::new(), "--answer C72:L72 --expect 70!");
    let lost = Some(("C72", "wrong-answer", "the leading 1 is lost"));
    for (file, options, finding) in [
        ("napier.xlsx", "", None),
        (
            "napier.xlsx",
            "--answer B168:R168 --expect e --digits 122",
            None,
        ),
        (
            "napier.xlsx",
            "--answer B168:R168 --expect e --digits 123",
            Some(("R168", "wrong-answer", "place 123")),
        ),
        (
            "napier-typed-over.xlsx",
            "",
            Some((
                "F21",
                "odd-formula",
                "expected =QUOTIENT(F19+100000000*E22,$A21)",
            )),
        ),
        (
            "napier-wrong-radix.xlsx",
            "",
            Some((
                "G30",
                "odd-formula",
                "expected =MOD(G27+100000000*F30,$A29)",
            )),
        ),
        (
            "napier-stale.xlsx",
            "",
            Some(("E168", "stale", "35360288, but the formula gives 35360287")),
        ),
        ("factorial.xlsx", "", None),
        ("factorial.ods", "", None),
        ("factorial-shared.xlsx", "", None),
        ("factorial.xlsx", "--answer C71:L71 --expect 69!", None),
        ("factorial.xlsx", seventy, lost),
        ("factorial.ods", seventy, lost),
        ("factorial.ods", "--answer last --expect 70!", lost),
        ("napier.xlsx", "--answer last --expect e", None),
        ("factorial-shared.xlsx", seventy, lost),
        ("factorial-lost-carry.xlsx", "", None),
        (
            "factorial-lost-carry.xlsx",
            "--answer C14:L14 --expect 12!",
            Some(("I14", "wrong-answer", "78 for 79")),
        ),
    ] {
        let (status, object) = checked(&folder, &format!("samples/{file} {options}"));
        let faults = object["faults"].as_array().unwrap();
        assert_eq!(status, i32::from(finding.is_some()), "{object}");
        assert_eq!(faults.len(), usize::from(finding.is_some()), "{object}");
        if let Some((cell, kind, words)) = finding {
            assert_eq!(
                (&faults[0]["cell"], &faults[0]["kind"]),
                (&json!(cell), &json!(kind))
            );
            assert!(
                faults[0]["message"].as_str().unwrap().contains(words),
                "{object}"
            );
        }
    }
    folder
        .run("check samples/factorial.xls")
        .refused("save it as .xlsx");
}

#[test]
fn what_does_not_apply_is_null() {
    let folder = Folder::new();
    let (_, object) = checked(&folder, "samples/factorial.ods --answer C22:L22");
    let expected = json!({
        "file": "samples/factorial.ods", "formulas": 700, "answer": "2432902008176640000",
        "faults": [], "score": null, "wrong": 0, "unchecked": 0,
    });
    assert_eq!(object, expected);
    let (status, object) = checked(&folder, "missing.xlsx");
    let fault = &object["faults"][0];
    assert_eq!((status, &fault["kind"]), (2, &json!("unreadable")));
    assert!(
        [&object["formulas"], &fault["sheet"], &fault["cell"]]
            .iter()
            .all(|v| v.is_null())
    );
}

#[test]
fn a_folder_gives_a_line_for_each_student() {
    let folder = Folder::new();
    fs::create_dir_all(folder.path("class/9 Ito")).unwrap();
    let copy = |from: &str, to: &str| fs::copy(folder.path(from), folder.path(to)).unwrap();
    copy("samples/napier.xlsx", "class/9 Ito/E.XLSX");
    copy("samples/napier-stale.xlsx", "class/11 Abe.xlsx");
    copy("samples/napier-wrong-radix.xlsx", "=cmd.xlsx");
    folder.write("class/10 Ono.xlsx", "");
    folder.write("class/~$11 Abe.xlsx", "lock");
    folder.write("class/notes.txt", "not a workbook");

    let table = folder.run("check class");
    let lines: Vec<&str> = table
        .says(2, "10 Ono.xlsx: the file is empty")
        .stdout
        .lines()
        .collect();
    assert_eq!(lines.len(), 4, "{lines:?}");
    for (line, words) in lines
        .iter()
        .zip(["faults", "E.XLSX", "unreadable", "E168 stale"])
    {
        assert!(line.contains(words), "{lines:?}");
    }
    let csv = folder.run("check =cmd.xlsx --format csv").stdout;
    assert!(
        csv.contains("\n'=cmd.xlsx,2771,,,1,e,G30,odd-formula,\"'=MOD("),
        "{csv}"
    );
}

#[test]
fn an_exercise_has_a_score_and_blanks() {
    let folder = Folder::new();
    folder.run("export 10! --exercise -o homework.xlsx").ok();
    let (status, object) = checked(&folder, "homework.xlsx");
    assert_eq!(
        (status, &object["score"][0], &object["answer"]),
        (1, &json!(0), &Value::Null)
    );
    assert_eq!(object["faults"][0]["kind"], "blank");
}

#[test]
fn an_export_is_held_to_what_is_expected() {
    let folder = Folder::new();
    folder.run("export 255*255 --base 16 -o hex.xlsx").ok();
    assert!(
        folder
            .run("check hex.xlsx --expect 255^2")
            .ok()
            .contains("to the last digit")
    );
    let (status, object) = checked(&folder, "hex.xlsx --expect 65026");
    assert_eq!((status, &object["answer"]), (1, &json!("FE01")));
}

#[test]
fn a_question_that_makes_no_sense_is_refused() {
    let check = |options| run(&format!("check samples/napier.xlsx {options}"));
    check("--answer B168:R168 --expect 2+").refused("^");
    check("--answer B168:R168 --radix 7").refused("power of ten");
    check("--expect e").says(2, "--answer RANGE");
    check("--answer B167:R168").says(2, "not one row");
    check("--answer Other!B1:C1").says(2, "no sheet");
}

/// Exports a sheet of `fills`, each a range with its `values` or its `formula`, as `name`.
fn made(folder: &Folder, name: &str, fills: &[(&str, &str)]) {
    let fill = |(range, keys): &(&str, &str)| format!("[[fill]]\nrange = '{range}'\n{keys}\n");
    folder.write("sheet.toml", fills.iter().map(fill).collect::<String>());
    assert_eq!(
        folder
            .run(&format!("export sheet.toml --force -o {name}"))
            .status,
        0
    );
}

#[test]
fn a_column_of_digits_is_a_fair_answer() {
    let folder = Folder::new();
    for (digits, options, answer, finding) in [
        ("[0, 0, 5, 0, 4, 0]", "--expect 7!", "5040", None),
        ("[5, 0, 4, 0, '', '']", "--expect 7!", "5040", None),
        ("[0, 4, 0, 5, 0, 0]", "--expect 7!", "5040", None),
        ("[3, 1, 4, 1, 5, 9]", "--expect pi", "3.14159", None),
        ("[4, 79, 0, 16, 0, '']", "--expect 12!", "479001600", None),
        (
            "[479, 1, 600, '', '', '']",
            "--radix 1000",
            "479001600",
            None,
        ),
        (
            "['4790', '016', '00', '', '', '']",
            "--expect 12!",
            "479001600",
            None,
        ),
        ("[0, 0, 5, 0, 3, 0]", "--expect 7!", "5030", Some("A5")),
        ("[0, 3, 0, 5, 0, 0]", "--expect 7!", "5030", Some("A2")),
    ] {
        made(
            &folder,
            "a.xlsx",
            &[("A1:A6", &format!("values = {digits}"))],
        );
        let (_, object) = checked(&folder, &format!("a.xlsx --answer A1:A6 {options}"));
        let found = (
            object["answer"].as_str(),
            object["faults"][0]["cell"].as_str(),
        );
        assert_eq!(found, (Some(answer), finding), "{digits}: {object}");
    }
}

#[test]
fn the_command_offered_for_lost_digits_makes_the_right_workbook() {
    let folder = Folder::new();
    made(
        &folder,
        "rsa.xlsx",
        &[("A1", "formula = '=MOD(155^23,187)'")],
    );
    let report = folder.run("check rsa.xlsx").stdout;
    assert!(
        report.contains("lost digits") && report.contains("mod 187 is 111;"),
        "{report}"
    );
    folder
        .run(report.split_once("ketagrid ").unwrap().1.trim())
        .ok();
    assert_eq!(folder.run("calc exact.xlsx").ok().trim(), "111");
}

#[test]
fn what_could_not_be_checked_stands_apart_from_what_is_wrong() {
    let folder = Folder::new();
    let doubt = ("A1", "formula = '=\"1/2\"+0'");
    made(&folder, "a.xlsx", &[doubt]);
    made(&folder, "b.xlsx", &[doubt, ("A5", "formula = '=1/0'")]);
    let alone = folder.run("check a.xlsx --answer A1 --expect 1");
    assert_eq!(alone.status, 1);
    assert!(
        alone
            .stdout
            .contains("no fault in 1 formula, and 1 place that could not be checked")
    );
    let (_, both) = checked(&folder, "b.xlsx");
    assert_eq!(
        [
            &both["wrong"],
            &both["unchecked"],
            &both["faults"][0]["kind"]
        ],
        [&json!(1), &json!(1), &json!("unsupported")]
    );
    let table = folder.run("check a.xlsx b.xlsx").stdout;
    let words = |line: usize| {
        table
            .lines()
            .nth(line)
            .unwrap()
            .split_whitespace()
            .take(6)
            .collect::<Vec<_>>()
    };
    assert_eq!(words(1), ["a.xlsx", "1", "0", "1", "A1", "unsupported:"]);
    assert_eq!(words(2), ["b.xlsx", "2", "1", "1", "A5", "error:"]);
}

#[test]
fn the_csv_file_has_a_byte_order_mark_and_standard_output_has_none() {
    let folder = Folder::new();
    let line = "check samples/napier-stale.xlsx --lang ja";
    let (text, csv) = (
        folder.run(line),
        folder.run(&format!("{line} --format csv")).stdout,
    );
    let written = folder.run(&format!("{line} -o marks.csv"));
    assert_eq!((written.status, written.stdout), (1, text.stdout));
    assert!(csv.starts_with("file,") && csv.contains("保存されている値"));
    let file = || fs::read_to_string(folder.path("marks.csv")).unwrap();
    assert_eq!(file(), format!("\u{feff}{csv}"));

    folder
        .run("check samples/napier.xlsx -o marks.csv")
        .refused("--force");
    folder
        .run("check samples/napier.xlsx -o samples/napier.xlsx --force")
        .refused(".csv");
    assert!(file().contains("stale"));
    folder
        .run("check samples/napier.xlsx -o marks.csv --force")
        .ok();
    assert!(!file().contains("stale"));
}

#[test]
fn a_wildcard_is_expanded_where_the_shell_has_not() {
    let folder = Folder::new();
    fs::create_dir(folder.path("[3B]")).unwrap();
    let copy = |to: &str| fs::copy(folder.path("samples/factorial.xlsx"), folder.path(to)).unwrap();
    for name in ["10.xlsx", "9.XLSX", "~$9.xlsx"] {
        copy(&format!("[3B]/{name}"));
    }
    let files = |pattern: &str| -> Vec<String> {
        let lines = folder.run(&format!("check --json '{pattern}'")).stdout;
        let file = |line| {
            serde_json::from_str::<Value>(line).unwrap()["file"]
                .as_str()
                .unwrap()
                .replace('\\', "/")
        };
        lines.lines().map(file).collect()
    };
    assert_eq!(files("[3B]/*.xlsx"), ["[3B]/9.XLSX", "[3B]/10.xlsx"]);
    assert_eq!(files("*/?.xlsx"), ["[3B]/9.XLSX"]);
    folder.run("check 'none*.xlsx'").refused("no such file");
    if cfg!(unix) {
        copy("[3B]/*.xlsx");
        assert_eq!(files("[3B]/*.xlsx"), ["[3B]/*.xlsx"]);
    }
}
