//! One table for every kind of grid: the whole `calc --engine grid --threads 1` process against the
//! plain loop, and against IronCalc's recalculation of the export.

use ketagrid::internals::engine::Grid;

use crate::measure::{best_of, napier_size, plain_napier, time_ratio};
use crate::peers::ironcalc_seconds;
use crate::program::Program;
use crate::report::Report;

const MOST_MEGABYTES: f64 = 60.0;
/// IronCalc needs about a kilobyte for each formula.
const MOST_EXPORTED: u64 = 1_500_000;

/// A label, the expression, its places, and the most units of time that it should take.
type Case = (&'static str, String, Option<u64>, Option<f64>);

#[rustfmt::skip]
fn cases() -> Vec<Case> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut numbers = |lengths: &[usize], signs: &[&str]| {
        let signs = [""].iter().chain(signs.iter().cycle());
        let number = |(&length, sign): (&usize, &&str)| {
            let first = rng.char('1'..='9');
            format!("{sign}{first}{}", String::from_iter((1..length).map(|_| rng.digit(10))))
        };
        String::from_iter(lengths.iter().zip(signs).map(number))
    };
    vec![
        ("e, 30,000 places", "e".into(), Some(30_000), None),
        ("e, 3,000 places", "e".into(), Some(3000), None),
        ("pi, 30,000 places", "pi".into(), Some(30_000), None),
        ("pi, 1,000 places", "pi".into(), Some(1000), None),
        ("9999!", "9999!".into(), None, None),
        ("1000!", "1000!".into(), None, None),
        ("10,000 digits × 10,000", numbers(&[10_000; 2], &["*"]), None, None),
        ("2,000 digits × 2,000", numbers(&[2000; 2], &["*"]), None, None),
        ("20,000 digits div 10,000", numbers(&[20_000, 10_000], &[" div "]), None, Some(0.4)),
        ("4,000 digits div 2,000", numbers(&[4000, 2000], &[" div "]), None, None),
        ("sqrt(2), 30,000 places", "sqrt(2)".into(), Some(30_000), Some(2.5)),
        ("sqrt(2), 2,000 places", "sqrt(2)".into(), Some(2000), None),
        ("ln(3), 5,000 places", "ln(3)".into(), Some(5000), Some(2.7)),
        ("ln(3), 300 places", "ln(3)".into(), Some(300), None),
        ("modular power, 309 digits", numbers(&[309; 3], &["^", " mod "]), None, Some(1.2)),
        ("modular power, 20 digits", numbers(&[20; 3], &["^", " mod "]), None, Some(0.07)),
        ("gcd, 500 digits", format!("gcd({})", numbers(&[500; 2], &[", "])), None, Some(1.2)),
        ("sum(k=1..1000, 1/k)", "sum(k=1..1000, 1/k)".into(), None, Some(0.2)),
        ("1,000 addends of 30 digits", numbers(&[30; 1000], &["+"]), None, Some(0.1)),
        ("10,000 addends of 30 digits", numbers(&[30; 10_000], &["+"]), None, None),
    ]
}

pub fn run(report: &mut Report) {
    let (terms, width) = napier_size(30_000);
    let (unit, folder) = (|| plain_napier(terms, width), tempfile::tempdir().unwrap());
    report.note(
        "one unit: the plain loop on e to 30,000 places, s",
        format!("{:.3}", best_of(5, unit)),
    );
    println!(
        "  {:<30}{:>9}{:>9}{:>7}{:>14}{:>14}",
        "", "units", "wanted", "MB", "rate ÷ loop's", "× IronCalc"
    );
    for (label, text, places, wanted) in cases() {
        let (grid, calc) = (
            Grid::new(&text, places),
            Program::calc(&text, places, "--engine grid --threads 1"),
        );
        let (values, truth) = (grid.evaluate(1, false), grid.truth());
        let checked = || assert!(calc.answer() == truth, "wrong digits of {label}");
        let units = time_ratio(7, checked, unit);
        let rate = values.cells_evaluated() as f64 / (2 * terms * width) as f64 / units;
        let against_ironcalc = (grid.formulas() <= MOST_EXPORTED).then(|| {
            let path = folder.path().join("grid.xlsx");
            values.export(&path);
            ironcalc_seconds(&path) / best_of(5, checked)
        });
        let megabytes = calc.megabytes();
        let shown =
            |figure: Option<f64>, places| figure.map_or(String::new(), |n| format!("{n:.places$}"));
        let verdicts = wanted.map(|wanted| {
            let time = report.verdict(label, units / wanted);
            let memory = megabytes.map(|used| report.verdict(label, used / MOST_MEGABYTES));
            format!("{time}{}", memory.unwrap_or_default())
        });
        println!(
            "  {label:<30}{units:>9.3}{:>9}{:>7}{rate:>14.3}{:>14}{}",
            shown(wanted, 2),
            shown(megabytes, 0),
            shown(against_ironcalc, 1),
            verdicts.unwrap_or_default(),
        );
    }
}
