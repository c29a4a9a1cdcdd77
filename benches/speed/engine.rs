//! The engine alone, against a plain loop and a hand-fused kernel. Rates count only the cells
//! that are really evaluated, and times include ordering the fills and writing the answer's text.

use std::hint::black_box;
use std::thread;

use ketagrid::internals::engine::Grid;

use crate::limit;
use crate::measure::{best_of, napier_size, peak_megabytes, plain_napier, print_peak, time_ratio};
use crate::report::Report;

/// A time counts only if the digits are right: on one thread and on two.
pub fn checked(expression: &str, places: Option<u64>) -> Grid {
    let grid = Grid::new(expression, places);
    let truth = grid.truth();
    for threads in [1, 2] {
        let right = grid.evaluate(threads, false).answer() == truth;
        assert!(right, "wrong digits of {expression} on {threads} threads");
    }
    grid
}

/// The engine's cells a second on one thread ÷ those of `peer`, which computes so many `cells`.
fn rate_ratio<T>(grid: &Grid, pairs: usize, cells: usize, peer: impl FnMut() -> T) -> f64 {
    let evaluated = grid.evaluate(1, false).cells_evaluated();
    time_ratio(pairs, peer, || grid.evaluate(1, false)) * evaluated as f64 / cells as f64
}

pub fn run(report: &mut Report) {
    against_plain_loops(report);
    against_the_limit(report);
    growth(report);
}

fn against_plain_loops(report: &mut Report) {
    let (grid, (terms, width)) = (checked("e", Some(30_000)), napier_size(30_000));
    let ratio = rate_ratio(&grid, 15, 2 * terms * width, || plain_napier(terms, width));
    report.at_least(
        "e, 30,000 places, one thread: rate ÷ plain loop's",
        ratio,
        3.0,
    );
    let (grid, width) = (checked("9999!", None), 35_656usize.div_ceil(10));
    let row = plain_factorial(9999, width);
    let digits: String = row.iter().rev().map(|n| format!("{n:010}")).collect();
    assert!(digits.trim_start_matches('0') == grid.truth());
    let ratio = rate_ratio(&grid, 41, 2 * 9999 * width, || plain_factorial(9999, width));
    report.at_least(
        "9999!, one thread: rate ÷ plain factorial loop's",
        ratio,
        3.0,
    );
    let (grid, (terms, width)) = (checked("e", Some(100_000)), napier_size(100_000));
    let ratio = time_ratio(5, || plain_napier(terms, width), || grid.evaluate(2, false));
    report.at_least(
        "e, 100,000 places, two threads: plain loop's time ÷ ours",
        ratio,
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
    let grid = checked("e", Some(100_000));
    let (cells, one) = (grid.evaluate(1, false).cells_evaluated(), || {
        grid.evaluate(1, false)
    });
    let rate = cells as f64 / best_of(9, one) / 1e9;
    report.note(
        "e, 100,000 places, one thread, 10^9 cells/s",
        format!("{rate:.2}"),
    );
    let ratio = rate_ratio(&grid, 21, limit::cells(terms, width), || {
        limit::napier(terms, width)
    });
    report.at_least("  rate ÷ hand-fused kernel's", ratio, 0.5);
    let ratio = time_ratio(31, one, || grid.evaluate(2, false));
    // Cores that share their hardware gain less than 2, whatever runs on them.
    let both = || thread::scope(|scope| drop((scope.spawn(one), one())));
    let ceiling = 2.0 * time_ratio(31, one, both);
    report.note(
        "  the machine's own gain, from two separate runs at once",
        format!("{ceiling:.2}"),
    );
    let target = (f64::min(1.7, 0.9 * ceiling) * 100.0).round() / 100.0;
    report.at_least("  time ÷ two threads' time", ratio, target);
    for (expression, places) in [("pi", Some(100_000)), ("30000!", None)] {
        let ratio = rate_ratio(&checked(expression, places), 7, cells as usize, one);
        report.at_least(&format!("  rate of {expression} ÷ this"), ratio, 0.5);
    }
}

fn growth(report: &mut Report) {
    let [short, long] = [30_000, 300_000].map(|places| checked("e", Some(places)));
    let ratio = time_ratio(5, || long.evaluate(1, false), || short.evaluate(1, false));
    report.at_most("e, 300,000 places ÷ 30,000: time", ratio, 110.0);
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
        "pi, 1,000,000 places on the grid and checked, two threads, s",
        format!("{seconds:.0}"),
    );
    report.memory("  peak memory, MB", megabytes, 200.0);
}

pub fn evaluate_job(what: &str) {
    let (expression, places) = what.split_once(' ').unwrap();
    let grid = Grid::new(expression, places.parse().ok());
    let answer = grid.evaluate(2, false).answer();
    // The peak is read first, so that it is the grid's and not the direct engine's.
    print_peak();
    assert!(answer == grid.truth(), "wrong digits of {what}");
}

pub fn jump_job(_: &str) {
    black_box(slowest_jump());
}
