//! Bad input and limits: exit status 2, with the cause and the remedy.

use crate::program::{Folder, run};

#[test]
fn each_mistake_gets_its_message() {
    for (line, words) in [
        ("calc (-1)!", "negative"),
        ("calc 2.5!", "whole"),
        ("calc 1/0", "zero"),
        ("calc ln(0)", "ln"),
        ("calc sqrt(-1)", "negative"),
        ("calc tan(pi/2)", "tan"),
        ("calc exp(10^20)", "limit"),
        ("calc 9^9^9^9", "limit"),
        ("calc (10^30)!", "limit"),
        ("calc 1,5", "ambiguous"),
        ("calc ''", "empty"),
        ("calc napeir", "did you mean 'napier'?"),
        ("calc 5! --radix 7", "power of ten"),
        ("calc 20000! --radix 1e10", "use --radix 10^9"),
        (
            "calc e --digits -5",
            "`-5` will not do for --digits: use a whole number from 0 to",
        ),
        ("calc e --digits 1.5", "whole number"),
        ("calc e --digits 10000001", "10000000"),
        ("calc e --sig 0", "from 1 to"),
        ("calc 5 --group 0", "from 1 to"),
        ("calc 5 --base 37", "from 2 to 36"),
        ("calc 5 --base 1", "from 2 to 36"),
        ("calc 1.5 --base 2", "integer"),
        ("calc e --fraction", "fraction"),
        (
            "calc e --digits 5 --sig 5",
            "--digits and --sig cannot be used together",
        ),
        ("calc e --method machin", "machin computes pi"),
        ("calc e --method newton", "possible values"),
        ("calc e --threads 0", "from 1 to 1024"),
        ("calc e --threads 1025", "from 1 to 1024"),
        ("calc e --digts 5", "--digits"),
        ("calc 17 mod 5", "in quotes"),
        ("70!", "ketagrid calc \"70!\""),
        ("calc missing.toml", "missing.toml"),
        ("calc missing.xlsx", "missing.xlsx"),
        ("show 5! --range A0", "write it like"),
        ("show 5! --sheet Other", "choose one of Answer, Working"),
        ("show 5! --engine direct", "no grid"),
        ("show pi --digits 1000000", "--engine grid"),
        ("explain 5! Other!A1", "there is no sheet 'Other'"),
        ("explain 5! A1:B2", "give one cell"),
        ("export 5!", "--output"),
        ("export 5! -o five.csv", "ends in .xlsx"),
        ("export 5! -o no/such/folder.xlsx", "cannot write"),
        ("lessons 5!", "ketagrid lessons"),
    ] {
        run(line).refused(words);
    }
}

#[test]
fn the_last_value_inside_each_range_is_taken() {
    assert_eq!(run("calc 35 --base 36 --threads 1024").ok(), "Z");
    assert_eq!(
        run("calc 1 --digits 1e7 --engine direct").ok().len(),
        10_000_002
    );
}

#[test]
fn an_error_points_at_its_place() {
    run("calc 1+sqr(2)").refused("\n  1+sqr(2)\n    ^^^\n");
    run("calc -5+").refused("\n  -5+\n     ^\n");
    run("calc 1+ --lang ja").refused("ここに数が必要です");
}

#[test]
fn deep_nesting_is_refused_in_a_short_message() {
    let nested = format!("{}1{}", "(".repeat(100_000), ")".repeat(100_000));
    let run = Folder::new().run_with("calc -", nested.as_bytes());
    run.refused("limit of 200 levels");
    assert!(run.stderr.len() < 400);
}

#[test]
fn a_file_of_another_kind_is_named_as_such() {
    let folder = Folder::new();
    folder.write("marks.csv", "1,2");
    folder
        .run("calc marks.csv")
        .refused("neither a lesson nor a workbook");
}
