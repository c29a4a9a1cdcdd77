//! Writing a table as a workbook, for the benchmarks.

use std::fs::File;
use std::path::Path;
use std::sync::Arc;

use crate::document::Options;
use crate::engine::{self, Settings};
use crate::formula::{Pos, Rect};
use crate::sheet::Area;
use crate::table::{self, Calculation, Hints, WorkbookOptions};
use crate::{audit, files, xlsx};

/// A row whose number stands in no formula but as that of the row.
const MARKED_ROW: u32 = 876_543;

/// Writes the workbook for the table `from`, with no spare rows. Panics unless every record is OK.
pub fn write(from: &Path, expression: &str, to: &Path) {
    let table = files::open_table(from, &Hints::default(), &[], &()).expect("a table");
    let calculation = Calculation::new(&table, expression, Options::default(), &());
    let options = WorkbookOptions {
        spare: 0,
        large: true,
        ..WorkbookOptions::default()
    };
    let out = File::create(to).expect("a file");
    let written = table::write_workbook(&calculation.expect("columns"), &options, out, &());
    assert_eq!(written.expect("a workbook").tally.bad, 0);
}

/// The first worksheet of such a workbook, under its header.
pub struct List {
    /// For each column, its formula cut where the row's number stands. It is empty if it has none.
    pub formulas: Vec<Vec<String>>,
    /// Those of each row.
    pub values: Vec<Vec<String>>,
}

/// Opens and recalculates the workbook. Panics unless it is sound.
pub fn read(path: &Path) -> List {
    let opened =
        xlsx::read("list.xlsx", File::open(path).expect("a file"), &()).expect("a workbook");
    let values =
        engine::evaluate(Arc::new(opened.book), &Settings::default(), &()).expect("values");
    assert_eq!(
        audit::audit(&values, &opened.saved, &())
            .expect("a report")
            .findings,
        []
    );
    let sheet = &values.book().sheets[0];
    let rect = Rect::new(Pos::new(1, 0), sheet.extent().expect("cells").last());
    let cut = |col| {
        let formula = sheet.fill_at(Pos::new(1, col))?.formula()?;
        let text = formula.print(Pos::new(MARKED_ROW - 1, col));
        Some(
            text.split(&MARKED_ROW.to_string())
                .map(String::from)
                .collect(),
        )
    };
    let cells = values.window(Area { sheet: 0, rect });
    let rows = cells.chunks(rect.width() as usize);
    List {
        formulas: (0..rect.width())
            .map(|col| cut(col).unwrap_or_default())
            .collect(),
        values: rows
            .map(|row| row.iter().map(ToString::to_string).collect())
            .collect(),
    }
}
