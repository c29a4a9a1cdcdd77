//! The direct engine against PARI/GP, May's table against the published one, and Euler's constant on the grid.

use ketagrid::internals::direct::may_table;
use ketagrid::internals::engine::Grid;

use crate::engine::checked;
use crate::measure::{best_of, time_ratio};
use crate::peers::pari;
use crate::program::Program;
use crate::report::Report;

const PUBLISHED: &str = include_str!("../../tests/data/may.tsv");

pub fn run(report: &mut Report) {
    checked("gamma", Some(1000));
    let seconds = best_of(2, || Grid::new("gamma", Some(1000)).evaluate(2, false));
    report.at_most("gamma to 1,000 places on the grid, seconds", seconds, 2.0);
    against_pari(report);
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

/// Whole processes, printing included. Each checks the other's digits.
fn against_pari(report: &mut Report) {
    for (ours, theirs, places, has_target) in [
        ("pi", "Pi", 1_000_000, true),
        ("e", "exp(1)", 1_000_000, true),
        ("sqrt(2)", "sqrt(2)", 1_000_000, true),
        ("1000000!", "1000000!", 0, true),
        ("ln(3)", "log(3)", 100_000, false),
        ("sin(1)", "sin(1)", 100_000, false),
        ("gamma", "Euler", 100_000, false),
    ] {
        let calc = Program::calc(ours, Some(places), "--engine direct");
        let seconds = best_of(2, || calc.answer());
        let label = format!("{ours} to {places} places, directly, seconds");
        report.note(&label, format!("{seconds:.2}"));
        let Some(truth) = pari(theirs, places) else {
            report.note(
                "  ÷ PARI/GP's",
                "neither timed nor checked: gp is not installed",
            );
            continue;
        };
        assert!(truth.starts_with(&calc.answer()), "wrong digits of {ours}");
        let ratio = time_ratio(5, || calc.answer(), || pari(theirs, places));
        match has_target {
            true => report.at_most(&format!("  {ours} ÷ PARI/GP's"), ratio, 1.0),
            false => report.note(&format!("  {ours} ÷ PARI/GP's"), format!("{ratio:.2}")),
        }
    }
}
