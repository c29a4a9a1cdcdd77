//! The stack calculator, from arguments and from standard input.

use crate::program::{Folder, run};

#[test]
fn words_may_come_quoted_or_apart() {
    let pi = "3.14159 26535 89793 23846 26433 83279 50288";
    assert_eq!(run("stack '&pi g.'").ok(), pi);
    assert_eq!(run("stack -1 -2 3 -rot - * .").ok(), "3");
}

#[test]
fn a_bad_line_changes_nothing_and_the_rest_still_runs() {
    let run = Folder::new().run_with("stack", b"\xef\xbb\xbf1 0\r\n/\r\n.s\r\nbye\r\n.s");
    assert_eq!(run.says(2, "division by zero").stdout, "1\n0\n");
}

#[test]
fn an_unproved_digit_is_said_to_be() {
    let run = run("stack '2 ln exp 1 g.r'");
    assert_eq!(run.says(3, "unproved").stdout, "2.00000\n");
}

#[test]
fn the_top_entry_is_exported() {
    let folder = Folder::new();
    folder.run("stack '1 -2 100 ^' -o top.xlsx").ok();
    assert_eq!(folder.run("calc top.xlsx").ok(), (1u128 << 100).to_string());
    folder.run("stack 3 -o top.xlsx").refused("--force");
    folder.run("stack 3 -o top.xlsx --force").ok();
    folder.run("stack '3 drop' -o none.xlsx").refused("empty");
}
