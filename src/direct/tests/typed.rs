//! The reader and `direct` together, held to tables of cases and to plain arithmetic.

use dashu_int::IBig;
use proptest::prelude::*;

use super::{run, styled};
use crate::direct::{self, MAX_PERIOD};
use crate::expr::{parse, read};
use crate::seeded::for_all;
use crate::words::{Certainty, Language, Message};

fn printed(call: &str) -> String {
    run(call, &())
        .unwrap_or_else(|error| panic!("{call}: {error}"))
        .text
}

/// The answer, and what else happens, as the table's last column would begin.
fn outcome(typed: &str, options: &str) -> (String, &'static str, Vec<Message>) {
    let reading = match read(typed) {
        Ok(reading) => reading,
        Err(error) => return (String::new(), "refused", vec![error.message()]),
    };
    assert_eq!(
        parse(&reading.expr.to_string()).as_ref(),
        Ok(&reading.expr),
        "{typed}"
    );
    match direct::answer(&reading.expr, &styled(options), &()) {
        Err(error) => (String::new(), "refused", vec![error.message()]),
        Ok(answer) if answer.certainty.is_doubtful() => (answer.text, "unproved", reading.notes),
        Ok(answer) if reading.notes.is_empty() => (answer.text, "", Vec::new()),
        Ok(answer) => (answer.text, "note", reading.notes),
    }
}

fn assert_table(table: &str, least: usize) {
    let lines: Vec<_> = table
        .lines()
        .filter(|line| !line.starts_with('#'))
        .collect();
    assert!(lines.len() >= least);
    let wrong = lines.iter().filter_map(|line| {
        let fields: Vec<_> = line.split('\t').chain([""]).collect();
        let typed = fields[0].replace("\\n", "\n").replace("\\t", "\t");
        let (kind, words) = fields[3].split_once(": ").unwrap_or((fields[3], ""));
        let (answer, also, said) = outcome(&typed, fields[1]);
        assert!(
            said.iter()
                .all(|each| !each.text(Language::japanese()).is_ascii())
        );
        let said: String = said.iter().map(Message::to_string).collect();
        let is_right = answer == fields[2] && also == kind && said.contains(words);
        (!is_right).then(|| format!("{line}\n    gave {answer} {also} {said}\n"))
    });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn takes_it_as_people_type_it() {
    assert_table(include_str!("../../../tests/data/typed.tsv"), 200);
}

#[test]
fn agrees_with_stdnum_sympy_and_mpmath() {
    assert_table(include_str!("../../../tests/data/outside.tsv"), 250);
}

#[test]
fn a_prime_past_the_proved_range_is_probable() {
    let certainty = |call| run(call, &()).unwrap().certainty;
    assert_eq!(certainty("isprime(2^89-1)"), Certainty::Probable);
    assert_eq!(certainty("dec2bin(isprime(2^89-1))"), Certainty::Probable);
    assert_eq!(certainty("isprime(2^89+1)"), Certainty::Proved);
}

#[test]
fn the_test_for_primes_agrees_with_trial_division() {
    for n in 2..3000 {
        let expected = u8::from(direct::is_prime(n)).to_string();
        assert_eq!(printed(&format!("isprime({n})")), expected, "{n}");
    }
}

#[test]
fn reducing_on_the_way_gives_the_remainder_of_the_whole() {
    let leaf = (-30..30i32).prop_map(|n| format!("({n})"));
    let tree = leaf.prop_recursive(4, 20, 2, |inner| {
        let sign = prop::sample::select(vec!["+", "-", "*"]);
        prop_oneof![
            (inner.clone(), sign, inner.clone()).prop_map(|(a, by, b)| format!("({a}{by}{b})")),
            (inner.clone(), 0..6u8).prop_map(|(a, by)| format!("(-{a}^{by})")),
            (inner.clone(), inner).prop_map(|(a, b)| format!("product({a}, sum({b}, 1))")),
        ]
    });
    let modulus = (-99..99i32).prop_filter("not 0", |&m| m != 0);
    for_all(500, (tree, modulus), |(tree, m)| {
        let whole: IBig = printed(&tree).parse().unwrap();
        let expected = (whole % m + m) % m;
        assert_eq!(printed(&format!("{tree} mod {m}")), expected.to_string());
    });
}

#[test]
fn a_repeating_decimal_reads_back() {
    for_all(
        300,
        (-9999..9999i32, 1..3000u32, 1..9u8),
        |(a, b, group)| {
            let written = printed(&format!("{a}/{b} --repeating --group {group}"));
            assert_eq!(printed(&format!("({written}) * {b}")), a.to_string());
        },
    );
}

#[test]
fn the_longest_period_is_found_and_the_next_refused() {
    let period = |length: usize| run(&format!("1/(2^{length}-1) --repeating --base 2"), &());
    assert_eq!(
        period(MAX_PERIOD).unwrap().text.len(),
        "0.()".len() + MAX_PERIOD
    );
    assert!(
        period(MAX_PERIOD + 1)
            .unwrap_err()
            .to_string()
            .contains("limit")
    );
}

/// Each of these would take 2^40 steps if a name or a remainder were worked out at every use.
#[test]
fn a_name_is_worked_out_once() {
    let chain = |step: &str| {
        let steps =
            (0..40).map(|k| format!("a{} = {}; ", k + 1, step.replace('a', &format!("a{k}"))));
        format!("a0 = 1; {}a40 mod 1000", steps.collect::<String>())
    };
    assert_eq!(printed(&chain("a + a")), "776");
    assert_eq!(printed(&chain("a + a mod 10^20")), "776");
    let nested = (0..40).fold("0.5".to_owned(), |inner, _| {
        format!("({inner} + 2^2) mod 4")
    });
    assert_eq!(printed(&nested), "0.5");
    assert_eq!(printed("x = 9^9^9; x mod 1000"), "289");
}

#[test]
fn a_long_column_is_added_up() {
    let column: Vec<_> = (1..=20_000).map(|n| format!("{n}.5")).collect();
    let typed = format!("sum({})", column.join("\r\n"));
    assert_eq!(printed(&typed), "200020000");
    let in_pairs = parse(&typed).unwrap().in_pairs();
    assert!(in_pairs.depth() < 100);
    assert_eq!(direct::exact(&in_pairs, &()), Ok(Some(200_020_000.into())));
}
