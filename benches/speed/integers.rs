//! Long multiplication and division against the plain loop, workbook sizes, and quick refusals.

use ketagrid::internals::direct::is_refused;
use ketagrid::internals::engine::Grid;

use crate::engine::{against_plain_napier, checked};
use crate::measure::best_of;
use crate::report::Report;

pub fn run(report: &mut Report) {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut number = |digits| -> String { (0..digits).map(|_| rng.char('1'..='9')).collect() };
    let rates = [
        ("10,000 digits × 10,000", 10_000, "*", 1.0),
        ("20,000 digits ÷ 10,000", 20_000, "div", 0.1),
    ];
    for (label, digits, operator, target) in rates {
        let text = format!("{} {operator} {}", number(digits), number(10_000));
        let ratio = against_plain_napier(&checked(&text, None));
        let label = format!("{label}, one thread: rate ÷ plain loop's");
        report.at_least(&label, ratio, target);
    }
    let sizes = [
        (
            "100 digits × 100",
            format!("{} * {}", number(100), number(100)),
        ),
        (
            "200 digits ÷ 100",
            format!("{} div {}", number(200), number(100)),
        ),
        (
            "a modular power of 20-digit numbers",
            format!("{}^{} mod {}", number(20), number(20), number(20)),
        ),
    ];
    for (label, text) in sizes {
        let thousands = Grid::new(&text, None).formulas() as f64 / 1e3;
        report.at_most(&format!("{label}: 1,000 formulas"), thousands, 100.0);
    }
    refusals(report);
}

fn refusals(report: &mut Report) {
    let nested = format!("{}1{}", "(".repeat(100_000), ")".repeat(100_000));
    let cases = [
        ("9^9^9^9", "9^9^9^9"),
        ("(10^30)!", "(10^30)!"),
        ("parentheses 100,000 deep", &nested),
    ];
    for (label, text) in cases {
        let seconds = best_of(1, || assert!(is_refused(text), "{label}"));
        report.at_most(&format!("{label}: ms to refuse"), seconds * 1e3, 1000.0);
    }
}
