//! Writing and checking workbooks, for the benchmarks.

use std::path::Path;
use std::sync::Arc;

use super::engine::Evaluated;
use crate::engine::{self, Settings};
use crate::{audit, xlsx};

/// A formula as a workbook holds it.
pub struct Cell {
    /// From 0.
    pub row: u32,
    /// From 0.
    pub column: u16,
    /// With its `=`.
    pub formula: String,
    /// What the formula gives.
    pub value: String,
}

/// The formulas of each sheet, in reading order.
pub fn formulas(grid: &Evaluated) -> Vec<Vec<Cell>> {
    let of_sheet = |(index, sheet): (usize, &crate::sheet::Sheet)| {
        let fills = sheet
            .fills()
            .filter_map(|fill| Some((fill.region, fill.formula()?)));
        let cells =
            fills.flat_map(|(region, formula)| region.positions().map(move |pos| (pos, formula)));
        let mut cells: Vec<_> = cells.collect();
        cells.sort_unstable_by_key(|&(pos, _)| pos);
        let mut values = xlsx::ValueReader::new(&grid.0, index);
        let cells = cells.into_iter().map(|(pos, formula)| Cell {
            row: pos.row,
            column: pos.col as u16,
            formula: formula.print(pos),
            value: values.get(pos).to_string(),
        });
        cells.collect()
    };
    let sheets = grid.0.book().sheets.iter();
    sheets.enumerate().map(of_sheet).collect()
}

/// Opens, recalculates and audits a workbook, and gives its formulas. Panics unless it is sound.
pub fn check(path: &Path) -> u64 {
    let opened = xlsx::read("book.xlsx", std::fs::File::open(path).expect("a file"), &())
        .expect("a workbook");
    let values = engine::evaluate(Arc::new(opened.book), &Settings::default(), &());
    let report = audit::audit(&values.expect("values"), &opened.saved, &()).expect("a report");
    assert_eq!(report.findings, []);
    report.formulas
}
