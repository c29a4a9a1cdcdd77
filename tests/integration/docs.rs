//! Runs the commands and the lessons that the docs show.
//!
//! In a `console` block, the lines after `$ ketagrid …` are what it must print, on both streams.
//! A line `...` stands for any lines, and `...` within a line for any characters.

use std::fs;
use std::io::{self, Read};
use std::path::PathBuf;

use crate::program::{Folder, in_project};

fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let entries = ["", "docs"].map(|folder| fs::read_dir(in_project(folder)).unwrap());
    let paths = entries
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path());
    let pages = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.map(|path| {
        (
            path.clone(),
            fs::read_to_string(path).unwrap().replace('\r', ""),
        )
    })
}

fn blocks<'a>(page: &'a str, kind: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| {
        block
            .strip_prefix(kind)
            .filter(|rest| rest.starts_with('\n'))
    })
}

/// Both streams, in the order in which a terminal would show them.
fn printed(folder: &Folder, arguments: &str) -> String {
    let (mut reader, writer) = io::pipe().unwrap();
    let mut command = folder.command(arguments);
    let mut child = command
        .stdout(writer.try_clone().unwrap())
        .stderr(writer)
        .spawn()
        .unwrap();
    drop((command, child.stdin.take()));
    let mut text = String::new();
    reader.read_to_string(&mut text).unwrap();
    child.wait().unwrap();
    text
}

fn lines_match(shown: &[&str], printed: &[&str]) -> bool {
    match (shown, printed) {
        ([], _) => printed.is_empty(),
        (["...", rest @ ..], _) => {
            (0..=printed.len()).any(|skip| lines_match(rest, &printed[skip..]))
        }
        ([line, rest @ ..], [first, more @ ..]) => {
            line_matches(line, first) && lines_match(rest, more)
        }
        _ => false,
    }
}

fn line_matches(shown: &str, printed: &str) -> bool {
    let Some((head, tail)) = shown.split_once("...") else {
        return shown == printed;
    };
    printed.strip_prefix(head).is_some_and(|rest| {
        (0..=rest.len())
            .filter_map(|skip| rest.get(skip..))
            .any(|end| line_matches(tail, end))
    })
}

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

#[test]
fn every_command_prints_what_the_docs_show() {
    let (mut commands, mut wrong) = (0, Vec::new());
    for (path, page) in pages() {
        let folder = Folder::new();
        for example in blocks(&page, "console").flat_map(|block| block.split("\n$ ")) {
            let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
            let arguments = command.strip_prefix("ketagrid ").map(str::trim);
            // The window has tests of its own.
            let is_window = |words: &&str| words.starts_with("gui") || words.starts_with('#');
            let Some(arguments) = arguments.filter(|words| !is_window(words)) else {
                continue;
            };
            let printed = printed(&folder, arguments);
            commands += 1;
            if !lines_match(&lines(shown), &lines(&printed)) {
                wrong.push(format!("{}: $ {command}\n{printed}", path.display()));
            }
        }
    }
    assert!(
        wrong.is_empty(),
        "these print something else:\n\n{}",
        wrong.join("\n")
    );
    assert!(commands >= 10, "only {commands} commands were found");
}

#[test]
fn the_lessons_in_the_manual_give_their_results() {
    let page = fs::read_to_string(in_project("docs/lessons.md"))
        .unwrap()
        .replace('\r', "");
    let folder = Folder::new();
    let answer = |lesson| {
        folder.write("lesson.toml", lesson);
        folder.run("calc lesson.toml --verify").ok().to_owned()
    };
    let answers: Vec<_> = blocks(&page, "toml").map(answer).collect();
    assert_eq!(answers, ["18446744073709551615", "512"]);
}

#[test]
fn dots_stand_for_what_is_left_out_and_no_more() {
    assert!(lines_match(
        &["a", "...", "1...4"],
        &["a", "b", "c", "1234"]
    ));
    assert!(!lines_match(&["a", "...", "1...4"], &["a", "1235"]));
    assert!(!lines_match(&["a"], &["a", "b"]));
    assert!(!lines_match(&["a", "b"], &["a"]));
}
