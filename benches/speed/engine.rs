//! The engine against a plain loop, a hand-fused kernel and IronCalc. Rates count only the cells
//! that are really evaluated, and times include ordering the fills and writing the answer's text.

use std::hint::black_box;
use std::thread;

use ketagrid::internals::engine::Grid;

use crate::limit;
use crate::measure::{best_of, napier_size, peak_megabytes, plain_napier, plain_rate};
use crate::report::Report;

pub struct Timed {
    seconds: f64,
    /// Cells evaluated in a second.
    pub rate: f64,
}

pub fn timed(grid: &Grid, threads: usize, keep_all: bool, runs: usize) -> Timed {
    let evaluated = grid.evaluate(threads, keep_all).cells_evaluated();
    let seconds = best_of(runs, || grid.evaluate(threads, keep_all));
    let rate = evaluated as f64 / seconds;
    Timed { seconds, rate }
}

pub fn run(report: &mut Report) {
    report.note(
        "plain u64 loop, 10^9 cells/s",
        format!("{:.2}", plain_rate() / 1e9),
    );
    against_ironcalc(report);
    against_plain_loops(report);
    against_the_limit(report);
    growth(report);
}

fn against_ironcalc(report: &mut Report) {
    let (grid, folder) = (Grid::new("e", Some(3000)), tempfile::tempdir().unwrap());
    let path = folder.path().join("napier.xlsx");
    grid.evaluate(1, true).export(&path);
    // IronCalc recurses along each chain of cells.
    let peer = thread::Builder::new().stack_size(1 << 30).spawn(move || {
        let mut model =
            ironcalc::import::load_from_xlsx(path.to_str().unwrap(), "en", "UTC", "en").unwrap();
        best_of(2, || model.evaluate())
    });
    let (theirs, ours) = (peer.unwrap().join().unwrap(), timed(&grid, 1, true, 50));
    let times = format!(
        "{:.2} ms; IronCalc {:.0} ms",
        ours.seconds * 1e3,
        theirs * 1e3
    );
    report.note("e, 3,000 places, every value kept", times);
    report.at_least(
        "  rate ÷ IronCalc's",
        ours.rate / (grid.formulas() as f64 / theirs),
        300.0,
    );
}

fn against_plain_loops(report: &mut Report) {
    let napier = timed(&Grid::new("e", Some(30_000)), 1, false, 9);
    report.at_least(
        "e, 30,000 places, one thread: rate ÷ plain loop's",
        napier.rate / plain_rate(),
        3.0,
    );
    let factorial = timed(&Grid::new("9999!", None), 1, false, 9);
    let width = 35_656usize.div_ceil(10);
    let plain = (2 * 9999 * width) as f64 / best_of(5, || plain_factorial(9999, width));
    report.at_least(
        "9999!, one thread: rate ÷ plain factorial loop's",
        factorial.rate / plain,
        3.0,
    );
    let (terms, width) = napier_size(100_000);
    let plain = best_of(2, || plain_napier(terms, width));
    let two = timed(&Grid::new("e", Some(100_000)), 2, false, 9);
    report.at_least(
        "e, 100,000 places, two threads: plain loop's time ÷ ours",
        plain / two.seconds,
        10.0,
    );
}

fn plain_factorial(n: u64, width: usize) -> Vec<u64> {
    const RADIX: u64 = 10_000_000_000;
    let mut row = vec![0; black_box(width)];
    row[0] = 1;
    for factor in 1..=black_box(n) {
        let mut carry = 0;
        for digit in &mut row {
            let x = *digit * factor + carry;
            (carry, *digit) = (x / RADIX, x % RADIX);
        }
    }
    row
}

fn against_the_limit(report: &mut Report) {
    let small: Vec<_> = limit::napier(512, 200)
        .0
        .into_iter()
        .map(|digit| digit as u64)
        .collect();
    assert_eq!(small, plain_napier(512, 200));
    let (terms, width) = napier_size(100_000);
    let terms = terms.next_multiple_of(256);
    let limit = limit::cells(terms, width) as f64 / best_of(9, || limit::napier(terms, width));
    let grid = Grid::new("e", Some(100_000));
    let (one, two) = (timed(&grid, 1, false, 15), timed(&grid, 2, false, 15));
    let rates = format!(
        "{:.2}; hand-fused kernel {:.2}",
        one.rate / 1e9,
        limit / 1e9
    );
    report.note("e, 100,000 places, one thread, 10^9 cells/s", rates);
    report.at_least("  rate ÷ hand-fused kernel's", one.rate / limit, 0.5);
    report.at_least("  time ÷ two threads' time", one.seconds / two.seconds, 1.6);
    for (expression, places) in [("pi", Some(100_000)), ("30000!", None)] {
        let other = timed(&Grid::new(expression, places), 1, false, 5);
        report.at_least(
            &format!("  rate of {expression} ÷ this"),
            other.rate / one.rate,
            0.5,
        );
    }
}

fn growth(report: &mut Report) {
    let [short, long] =
        [30_000, 300_000].map(|places| timed(&Grid::new("e", Some(places)), 1, false, 3));
    report.at_most(
        "e, 300,000 places ÷ 30,000: time",
        long.seconds / short.seconds,
        110.0,
    );
    let [short, long] = ["e 30000", "e 300000"].map(|what| peak_megabytes("evaluate", what));
    report.memory(
        "e, 300,000 places ÷ 30,000: memory",
        long.zip(short).map(|(l, s)| l / s),
        10.0,
    );
    report.at_most(
        "e, 100,000 places: slowest of 200 jumps, ms",
        slowest_jump() * 1e3,
        100.0,
    );
    report.memory("  peak memory, MB", peak_megabytes("jump", ""), 200.0);
}

/// Reads a window's worth of cells at random places.
fn slowest_jump() -> f64 {
    let values = Grid::new("e", Some(100_000)).evaluate(2, false);
    let (mut rng, (terms, width)) = (fastrand::Rng::with_seed(1), napier_size(100_000));
    let jump = |_| {
        best_of(1, || {
            values.read(rng.usize(..2 * terms), rng.usize(..width), 50, 20)
        })
    };
    (0..200).map(jump).fold(0.0, f64::max)
}

pub fn million(report: &mut Report) {
    let mut megabytes = None;
    let seconds = best_of(1, || megabytes = peak_megabytes("evaluate", "pi 1000000"));
    report.note(
        "pi, 1,000,000 places on the grid, two threads, s",
        format!("{seconds:.0}"),
    );
    report.memory("  peak memory, MB", megabytes, 200.0);
}

pub fn evaluate_job(what: &str) {
    let (expression, places) = what.split_once(' ').unwrap();
    black_box(Grid::new(expression, places.parse().ok()).evaluate(2, false));
}

pub fn jump_job(_: &str) {
    black_box(slowest_jump());
}
