//! Holds the source to the shape that docs/architecture.md describes.

use std::fs;
use std::path::{Path, PathBuf};

use crate::program::in_project;

/// The modules of the table from the top down, each with whether it is part of a front end.
fn modules() -> Vec<(String, bool)> {
    let page = fs::read_to_string(in_project("docs/architecture.md")).unwrap();
    let table = page.lines().skip_while(|line| !line.starts_with("| layer"));
    let (mut modules, mut is_front) = (Vec::new(), false);
    for row in table.skip(2).take_while(|line| line.starts_with('|')) {
        let cells: Vec<&str> = row.split('|').collect();
        is_front |= cells[1].contains("front");
        let names = cells[2].split('`').skip(1).step_by(2);
        modules.extend(names.map(|name| (name.to_owned(), is_front)));
    }
    modules
}

/// Each file at or under `path` with its text, tests left out.
fn sources(path: &Path) -> Vec<(PathBuf, String)> {
    if path.file_stem().unwrap() == "tests" {
        return Vec::new();
    }
    if path.is_dir() {
        let entries = fs::read_dir(path).unwrap();
        return entries.flat_map(|e| sources(&e.unwrap().path())).collect();
    }
    let text = fs::read_to_string(path.with_extension("rs"))
        .unwrap()
        .replace('\r', "");
    let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
    vec![(path.to_owned(), code.to_owned())]
}

fn module(name: &str) -> Vec<(PathBuf, String)> {
    sources(&in_project("src").join(name))
}

#[test]
fn the_table_lists_every_module() {
    let lib = fs::read_to_string(in_project("src/lib.rs")).unwrap();
    let declared = lib
        .lines()
        .filter_map(|l| l.trim_start_matches("pub ").strip_prefix("mod "));
    let mut declared: Vec<_> = declared.map(|name| name.trim_end_matches(';')).collect();
    let mut listed: Vec<_> = modules().into_iter().map(|(name, _)| name).collect();
    listed.push("seeded".to_owned());
    declared.sort();
    declared.dedup();
    listed.sort();
    assert_eq!(declared, listed);
}

#[test]
fn a_module_uses_only_those_above_it() {
    let modules = modules();
    for (index, (name, _)) in modules.iter().enumerate() {
        for (path, code) in module(name) {
            for used in code.split("crate::").skip(1) {
                let names = match used.strip_prefix('{') {
                    Some(list) => list.split('}').next().unwrap(),
                    None => used.split(|c: char| !c.is_alphabetic()).next().unwrap(),
                };
                for used in names.split(',').map(str::trim) {
                    let is_below = modules[index + 1..].iter().any(|(own, _)| own == used);
                    assert!(!is_below, "{} uses {used}", path.display());
                }
            }
        }
    }
}

#[test]
fn the_core_has_no_outside() {
    let outside = [
        "std::fs",
        "std::env",
        "std::path",
        "std::thread",
        "std::process",
        "time::Instant",
        "println!",
        "\"--",
        "egui",
        "clap",
    ];
    let core = modules()
        .into_iter()
        .filter(|(name, is_front)| !is_front && name != "platform");
    for (path, code) in core.flat_map(|(name, _)| module(&name)) {
        for word in outside {
            assert!(!code.contains(word), "{} has {word}", path.display());
        }
    }
}

#[test]
fn japanese_stands_only_in_the_translations() {
    for (path, code) in sources(&in_project("src")) {
        let kana = code.chars().find(|c| ('\u{3041}'..='\u{30f6}').contains(c));
        assert_eq!(kana, None, "{}", path.display());
    }
}
