//! A table of 28-digit codes as a live workbook, against rust_xlsxwriter alone.

use std::fs;
use std::path::{Path, PathBuf};

use ketagrid::internals::list::{self, List};
use rust_xlsxwriter::{Formula, Workbook};

use crate::measure::{best_of, peak_megabytes, time_ratio};
use crate::report::Report;
use crate::workbook::COMPRESSION;

const RECORDS: usize = 100_000;
pub const EXPRESSION: &str = "[Code] mod 97";

pub fn codes(records: usize) -> impl Iterator<Item = u128> {
    let mut random = fastrand::Rng::with_seed(97);
    (0..records).map(move |_| random.u128(10u128.pow(27)..10u128.pow(28)))
}

pub fn table(records: usize, folder: &Path) -> PathBuf {
    let path = folder.join(format!("codes-{records}.csv"));
    let lines: String = codes(records).map(|code| format!("{code}\n")).collect();
    fs::write(&path, format!("Code\n{lines}")).unwrap();
    path
}

pub fn run(report: &mut Report) {
    let folder = tempfile::tempdir().unwrap();
    let [few, many] = [RECORDS / 10, RECORDS].map(|records| table(records, folder.path()));
    let path = folder.path().join("codes.xlsx");
    let ours = |from: &Path| list::write(from, EXPRESSION, &path);
    let seconds = best_of(1, || ours(&many));
    let written = list::read(&path);
    let answers = written
        .values
        .iter()
        .map(|row| row[1].parse::<u128>().unwrap());
    assert!(answers.eq(codes(RECORDS).map(|code| code % 97)));

    let formulas = written
        .formulas
        .iter()
        .filter(|own| !own.is_empty())
        .count();
    let label = format!("100,000 codes mod 97, {formulas} formulas each: seconds");
    report.note(&label, format!("{seconds:.2}"));
    let ratio = time_ratio(3, || ours(&many), || bare_loop(&written, &path));
    report.at_most(
        "  ÷ a bare loop's, same formulas, values and packing",
        ratio,
        1.5,
    );
    let growth = time_ratio(3, || ours(&many), || ours(&few));
    report.at_most("  ÷ the time of 10,000", growth, 12.0);
    let megabytes = peak_megabytes("list", many.to_str().unwrap());
    report.memory("  peak memory: MB", megabytes, 150.0);
}

/// The values are ready beforehand, and no cell has a format.
fn bare_loop(list: &List, path: &Path) {
    let mut workbook = Workbook::new();
    workbook.set_zip_compression_level(COMPRESSION);
    let sheet = workbook.add_worksheet_with_constant_memory().unwrap();
    for (row, values) in (1..).zip(&list.values) {
        let number = (row + 1).to_string();
        for (col, (formula, value)) in (0..).zip(list.formulas.iter().zip(values)) {
            match formula.is_empty() {
                true => sheet.write_string(row, col, value),
                false => sheet.write_formula(
                    row,
                    col,
                    Formula::new(formula.join(&number)).set_result(value),
                ),
            }
            .unwrap();
        }
    }
    workbook.save(path).unwrap();
}

pub fn job(from: &str) {
    let folder = tempfile::tempdir().unwrap();
    list::write(
        Path::new(from),
        EXPRESSION,
        &folder.path().join("codes.xlsx"),
    );
}
