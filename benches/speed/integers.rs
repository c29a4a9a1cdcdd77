//! The sizes of workbooks, and quick refusals.

use ketagrid::internals::direct::is_refused;
use ketagrid::internals::engine::Grid;

use crate::measure::best_of;
use crate::report::Report;

pub fn run(report: &mut Report) {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut number = |digits| -> String { (0..digits).map(|_| rng.char('1'..='9')).collect() };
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
