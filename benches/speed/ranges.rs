//! Formulas over ranges, filled down: ten times the rows may take twelve times the time.

use ketagrid::internals::engine::{FILLED_DOWN, Table};

use crate::measure::{best_of, time_ratio};
use crate::report::Report;

pub fn run(report: &mut Report) {
    for formula in FILLED_DOWN {
        let [few, many] = [3000, 30_000].map(|rows| Table::new(formula, rows));
        many.check();
        let ratio = time_ratio(9, || many.evaluate(), || few.evaluate());
        let label = format!("{formula}: 30,000 rows ÷ 3,000");
        report.at_most(&label, ratio, 12.0);
        let milliseconds = best_of(2, || many.evaluate()) * 1e3;
        report.note("  30,000 rows, ms", format!("{milliseconds:.0}"));
    }
}
