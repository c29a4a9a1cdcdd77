//! The direct engine, May's table against the published one, and Euler's constant on the grid.

use ketagrid::internals::direct::{digits, may_table};
use ketagrid::internals::engine::Grid;

use crate::engine::checked;
use crate::measure::best_of;
use crate::report::Report;

const PUBLISHED: &str = include_str!("../../tests/data/may.tsv");

pub fn run(report: &mut Report) {
    checked("gamma", Some(1000));
    let seconds = best_of(2, || Grid::new("gamma", Some(1000)).evaluate(2, false));
    report.at_most("gamma to 1,000 places on the grid, seconds", seconds, 2.0);
    for (expression, places) in [
        ("pi", 1_000_000),
        ("e", 1_000_000),
        ("sqrt(2)", 1_000_000),
        ("1000000!", 0),
        ("ln(3)", 100_000),
        ("sin(1)", 100_000),
        ("gamma", 100_000),
    ] {
        let seconds = best_of(1, || digits(expression, places));
        let label = format!("{expression} to {places} places, directly, seconds");
        report.note(&label, format!("{seconds:.2}"));
    }
    let published = PUBLISHED
        .lines()
        .filter_map(|line| Some(line.split_once('\t')?.1));
    let published: Vec<_> = published.collect();
    let seconds = best_of(1, || assert_eq!(may_table(30)[1..], published));
    report.at_most(
        "May's table to n = 24 at 30 places, seconds",
        seconds,
        120.0,
    );
}
