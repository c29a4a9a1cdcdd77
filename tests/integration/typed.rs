//! The table of expressions as people type them, through the command line and on the grid.

use crate::program::{Folder, Run};

const TABLE: &str = include_str!("../data/typed.tsv");

/// Whether a run went as the table's last two columns say.
fn is_right(run: &Run, answer: &str, also: &str) -> bool {
    let (kind, words) = also.split_once(": ").unwrap_or((also, ""));
    let status = match kind {
        "refused" => 2,
        "unproved" => 3,
        _ => 0,
    };
    (run.status, run.stdout.trim_end()) == (status, answer)
        && run.stderr.is_empty() == kind.is_empty()
        && run.stderr.contains(words)
}

#[test]
fn the_grid_takes_it_as_people_type_it() {
    let (folder, mut wrong) = (Folder::new(), String::new());
    for line in TABLE.lines().filter(|line| !line.starts_with('#')) {
        let fields: Vec<_> = line.split('\t').chain([""]).collect();
        let typed = fields[0].replace("\\n", "\n").replace("\\t", "\t");
        let command = format!("calc --engine grid {} -", fields[1]);
        let run = folder.run_with(&command, typed.as_bytes());
        if !is_right(&run, fields[2], fields[3]) {
            wrong += &format!("{line}\n    gave {run:?}\n");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}
