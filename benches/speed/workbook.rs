//! Writing the Napier workbook against rust_xlsxwriter alone, and checking it against IronCalc.

use std::path::{Path, PathBuf};

use ketagrid::internals::engine::Grid;
use ketagrid::internals::workbook::{self, Cell};
use rust_xlsxwriter::{Formula, Workbook};

use crate::measure::{best_of, peak_megabytes, time_ratio};
use crate::peers::with_ironcalc;
use crate::report::Report;

/// The level at which Ketagrid packs a workbook.
pub const COMPRESSION: u8 = 3;

pub fn export(report: &mut Report) {
    let (grid, folder) = (Grid::new("e", Some(3000)), tempfile::tempdir().unwrap());
    let (values, path) = (grid.evaluate(1, true), folder.path().join("napier.xlsx"));
    let cells = workbook::formulas(&values);
    let ours = best_of(1, || values.export(&path));
    let label = format!("e, 3,000 places, {} formulas: seconds", grid.formulas());
    report.note(&label, format!("{ours:.2}"));
    for (like_ours, label) in [
        (true, "  ÷ a bare loop's, same values and packing"),
        (false, "  ÷ a bare loop's, no values, default packing"),
    ] {
        let bare = || bare_loop(&cells, like_ours, &path);
        report.at_most(label, time_ratio(5, || values.export(&path), bare), 1.5);
    }

    let over_a_million = |places: &u64| Grid::new("e", Some(*places)).formulas() >= 1_000_000;
    let places = (3000..).step_by(100).find(over_a_million).unwrap();
    let megabytes = peak_megabytes("export", &places.to_string());
    report.memory(
        "a million formulas, evaluated and written: MB",
        megabytes,
        100.0,
    );
}

/// The texts are ready beforehand, and no cell has a format.
fn bare_loop(sheets: &[Vec<Cell>], like_ours: bool, path: &Path) {
    let mut workbook = Workbook::new();
    if like_ours {
        workbook.set_zip_compression_level(COMPRESSION);
    }
    for cells in sheets {
        let sheet = workbook.add_worksheet_with_constant_memory().unwrap();
        for cell in cells {
            let mut formula = Formula::new(&cell.formula);
            if like_ours {
                formula = formula.set_result(&cell.value);
            }
            sheet.write_formula(cell.row, cell.column, formula).unwrap();
        }
    }
    workbook.save(path).unwrap();
}

pub fn export_job(places: &str) {
    napier(places.parse().unwrap(), tempfile::tempdir().unwrap().path());
}

fn napier(places: u64, folder: &Path) -> PathBuf {
    let path = folder.join(format!("napier-{places}.xlsx"));
    Grid::new("e", Some(places))
        .evaluate(1, false)
        .export(&path);
    path
}

struct Cost {
    formulas: f64,
    megabytes: Option<f64>,
}

fn cost(path: &Path) -> Cost {
    Cost {
        formulas: workbook::check(path) as f64,
        megabytes: peak_megabytes("check", path.to_str().unwrap()),
    }
}

pub fn check(report: &mut Report) {
    let folder = tempfile::tempdir().unwrap();
    let [path, larger] = [3000, 6000].map(|places| napier(places, folder.path()));
    let (ours, file) = (cost(&path), path.to_str().unwrap());
    let theirs = best_of(1, || ironcalc_job(file));
    let seconds = best_of(3, || workbook::check(&path));
    let times = format!("{seconds:.2} s; IronCalc {theirs:.1} s");
    report.note("e, 3,000 places: open, recalculate and audit", times);
    report.at_least(
        "  speed ÷ IronCalc's load and evaluate",
        theirs / seconds,
        5.0,
    );
    if let Some((ours, theirs)) = ours.megabytes.zip(peak_megabytes("ironcalc", file)) {
        report.note(
            "  peak memory",
            format!("{ours:.0} MB; IronCalc {theirs:.0} MB"),
        );
        report.at_most("  memory ÷ IronCalc's", ours / theirs, 1.0);
    }

    let longer = time_ratio(5, || workbook::check(&larger), || workbook::check(&path));
    let larger = cost(&larger);
    let cells = larger.formulas / ours.formulas;
    report.note(
        "6,000 places: cells ÷ those of 3,000",
        format!("{cells:.2}"),
    );
    report.at_most("  growth of time ÷ growth of cells", longer / cells, 1.25);
    if let Some((more, less)) = larger.megabytes.zip(ours.megabytes) {
        report.at_most(
            "  growth of memory ÷ growth of cells",
            more / less / cells,
            1.25,
        );
    }
}

pub fn check_job(path: &str) {
    workbook::check(Path::new(path));
}

pub fn ironcalc_job(path: &str) {
    with_ironcalc(Path::new(path), |mut model| {
        model.evaluate();
        // Freeing it is no part of the work.
        std::mem::forget(model);
    });
}
