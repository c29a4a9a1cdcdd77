use super::*;
use crate::direct::answer;
use crate::expr::parse;
use crate::words::Certainty;

fn printed(text: &str, places: u64) -> String {
    let printed = answer(&parse(text).unwrap(), &Style::places(places), &()).unwrap();
    let expected = match text.contains("may") {
        true => Certainty::Observed,
        false => Certainty::Proved,
    };
    assert_eq!(printed.certainty, expected, "{text}");
    printed.text
}

fn published() -> impl Iterator<Item = &'static str> {
    let lines = include_str!("../../../tests/data/may.tsv").lines();
    lines.filter_map(|line| Some(line.split_once('\t')?.1))
}

#[test]
fn the_table_is_the_published_one() {
    let lines = table(16, 30, &()).unwrap();
    let texts: Vec<_> = lines.iter().map(|line| line.text.as_str()).collect();
    assert_eq!(texts[0], format!("3.{}", "0".repeat(30)));
    assert_eq!(texts[1..], published().take(15).collect::<Vec<_>>());
    assert_eq!(Some(&*printed("may(14)", 30)), published().nth(12));
    assert!((lines[15].ratio.unwrap() - FEIGENBAUM).abs() < 1e-8);
    assert!((lines[0].x - 2.0 / 3.0).abs() < 1e-15);
    assert!(table(LAST + 1, 30, &()).is_err());
}

#[test]
fn every_width_gives_the_same_digits() {
    assert_eq!(printed("may(2)", 3000), printed("1+sqrt(6)", 3000));
    let longest = printed("may(9)", 400);
    for places in [0, 30, 31, 32, 50, 51, 52, 120, 127, 128, 200] {
        assert!(longest.starts_with(&printed("may(9)", places)), "{places}");
    }
}

/// a(3) is a root of a polynomial of degree 12, found by Bailey and Broadhurst.
#[test]
fn the_third_doubling_satisfies_its_polynomial() {
    let coefficients = [1, -12, 48, -40, -193, 392, 44, 8, -977, -604, 2108, 0, 4913];
    let horner = |sum, coefficient| format!("({sum})*may(3)+{coefficient}");
    let polynomial = coefficients.iter().fold("0".to_owned(), horner);
    assert_eq!(printed(&polynomial, 500), format!("0.{}", "0".repeat(500)));
}

#[test]
fn the_attractor_has_the_period_of_its_stretch() {
    let orbit: Vec<_> = attractor(3.5).take(5).collect();
    assert!((orbit[0] - orbit[4]).abs() < 1e-12 && (orbit[0] - orbit[2]).abs() > 0.01);
}

#[test]
fn whatever_rests_on_a_doubling_is_observed() {
    let certainty = |text| {
        let answer = answer(&parse(text).unwrap(), &Style::places(5), &());
        answer.unwrap().certainty
    };
    assert_eq!(certainty("may(1)"), Certainty::Proved);
    assert_eq!(certainty("may(3)"), Certainty::Observed);
    assert_eq!(certainty("trunc(1000*may(3)) + 1"), Certainty::Observed);
    assert_eq!(certainty("may(2) - sqrt(6)"), Certainty::Unproved);
}
