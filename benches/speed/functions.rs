//! Each function on the grid: the time for 1,000 places, and the size of its workbook at 50.

use ketagrid::internals::engine::Grid;

use crate::engine::checked;
use crate::measure::best_of;
use crate::report::Report;

const CALLS: [&str; 17] = [
    "sqrt(2)",
    "cbrt(2)",
    "root(2,12)",
    "2^pi",
    "exp(0.7)",
    "exp(200)",
    "exp10(0.7)",
    "ln(7)",
    "ln(1.0000000001)",
    "log10(7)",
    "sin(1000000)",
    "cos(0.7)",
    "tan(0.7)",
    "atan(7)",
    "asin(0.7)",
    "acos(0.7)",
    "exp(pi*sqrt(163))",
];

pub fn run(report: &mut Report) {
    for call in CALLS {
        checked(call, Some(1000));
        let seconds = best_of(2, || Grid::new(call, Some(1000)).evaluate(2, false));
        let label = format!("{call}, 1,000 places, laid out and evaluated, s");
        report.at_most(&label, seconds, 2.0);
        let thousands = Grid::new(call, Some(50)).formulas() as f64 / 1e3;
        report.at_most("  thousands of formulas at 50 places", thousands, 100.0);
    }
}
