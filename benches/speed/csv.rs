//! A table of 28-digit codes from CSV to CSV, as whole processes, against a loop in Python.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::list::{EXPRESSION, codes, table};
use crate::measure::{best_of, time_ratio};
use crate::program::{Program, output};
use crate::report::Report;

const RECORDS: usize = 1_000_000;
const PYTHON_LOOP: &str = "
import csv, sys
with open(sys.argv[1], newline='') as source, open(sys.argv[2], 'w', newline='') as target:
    records, out = csv.reader(source), csv.writer(target)
    out.writerow(next(records) + ['answer', 'status'])
    for record in records:
        out.writerow(record + [int(record[0]) % 97, 'OK'])
";

pub fn run(report: &mut Report) {
    let folder = tempfile::tempdir().unwrap();
    let tables = [RECORDS / 10, RECORDS, 4 * RECORDS].map(|records| table(records, folder.path()));
    let path = folder.path().join("answers.csv");
    let [few, many, most] = [0, 1, 2].map(|at| Program::table(&tables[at], EXPRESSION, &path));
    let seconds = best_of(2, || many.answer());
    check(&path);
    report.note("1,000,000 codes mod 97: seconds", format!("{seconds:.2}"));
    let python = || {
        let mut command = Command::new("python3");
        command.arg("-").arg(&tables[1]).arg(&path);
        output(command, PYTHON_LOOP)
    };
    if python().is_some() {
        check(&path);
        let ratio = time_ratio(5, python, || many.answer());
        report.at_least("  a Python csv and int loop's time ÷ ours", ratio, 2.0);
    } else {
        report.note("  against Python", "not timed: python3 is not installed");
    }
    let growth = time_ratio(5, || many.answer(), || few.answer());
    report.at_most("  ÷ the time of 100,000", growth, 12.0);
    report.memory("  peak memory: MB", many.megabytes(), 50.0);
    report.memory("  for 4,000,000", most.megabytes(), 50.0);
}

fn check(path: &Path) {
    let written = fs::read_to_string(path).unwrap();
    let truth = codes(RECORDS).map(|code| format!("{code},{},OK", code % 97));
    assert!(written.lines().skip(1).eq(truth), "wrong answers");
}
