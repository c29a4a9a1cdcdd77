//! Inverses and primes on the grid, held to `direct` as they are laid out and after retyping.

use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{agrees, agrees_or_refuses, follows};
use super::strategies::{positive, signed};
use super::*;
use crate::seeded::for_all;

const RADICES: &[&str] = &[
    "radix=1e8",
    "radix=10",
    "radix=1e3",
    "radix=1e7",
    "radix=1e10",
];

#[test]
fn an_inverse_is_that_of_direct_at_any_length() {
    let number = || prop_oneof![signed(3), signed(12), signed(17)];
    for_all(
        40,
        (number(), number(), select(RADICES)),
        |(a, m, radix)| {
            agrees_or_refuses(&format!("inverse({a}, {m})"), radix);
        },
    );
    agrees("inverse(65537, (2^61 - 2) * (2^89 - 2))", "");
}

#[test]
fn a_retyped_inverse_is_true_or_names_the_common_factor() {
    for (first, digits) in [("11, 240", 2), ("1000000007, 9999999999", 10)] {
        let book = book(&format!("inverse({first})"), "");
        for_all(40, (signed(digits), signed(digits)), |(a, m)| {
            holds(&book, &a, &m)
        });
    }
    let book = book("inverse(10000000000001, 10000000000000)", "");
    for_all(12, (signed(14), signed(14)), |(a, m)| holds(&book, &a, &m));
    for (a, m) in [
        ("0", "1"),
        ("5", "-1"),
        ("0", "7"),
        ("7", "0"),
        ("24691357802468", "37037036703702"),
    ] {
        holds(&book, a, m);
    }
}

fn holds(book: &Book, a: &str, m: &str) {
    let expected = truth(&format!("inverse({a}, {m})"));
    match outcome(retyped(book, &[a, m])) {
        Ok(found) => assert_eq!(Some(found), expected, "{a}, {m}"),
        Err(status) if truth(m).unwrap() == "0" => assert_eq!(status, "division by zero"),
        Err(status) => {
            let factor = truth(&format!("gcd({a}, {m})")).unwrap();
            assert!(
                status.ends_with(&format!("have the factor {factor}")),
                "{a}, {m}: {status}"
            );
            assert_eq!(expected, None);
        }
    }
}

/// Neighbouring Fibonacci numbers take the most steps for their size.
#[test]
fn the_table_has_rows_for_the_slowest_numbers() {
    for (a, m) in [
        ("55", "89"),
        ("591286729879", "956722026041"),
        ("6557470319842", "10610209857723"),
    ] {
        agrees(&format!("inverse({a}, {m})"), "");
    }
}

#[test]
fn a_spoiled_table_gives_no_inverse() {
    let mut book = book("inverse(11, 240)", "");
    let sheet = &mut book.sheets[book.working];
    let table = sheet.stages[1].top;
    sheet.put(Fill::new(
        crate::formula::Pos::new(table + 5, 5),
        23.0,
        Default::default(),
    ));
    assert!(outcome(book).unwrap_err().starts_with("a check failed"));
}

#[test]
fn every_small_number_is_told_prime_or_not() {
    let book = book("isprime(9999999)", "");
    let is_prime = |n: i64| n > 1 && (2..).take_while(|d| d * d <= n).all(|d| n % d != 0);
    // Carmichael numbers, strong pseudoprimes to 2 and to 2 and 3, and the largest prime that fits.
    for n in (-3..130).chain([
        561, 1681, 1729, 2047, 3277, 65537, 1373653, 9999991, 9999999,
    ]) {
        let found = outcome(retyped(&book, &[n.to_string()]));
        assert_eq!(found, Ok(u8::from(is_prime(n)).to_string()), "{n}");
    }
}

#[test]
fn a_long_number_is_tested_base_by_base() {
    let cases: [(&[&str], &str); 8] = [
        (&["3215031751"], "OK"),
        (&["4294967291"], "OK"),
        (&["41"], "OK"),
        (&["2"], "OK"),
        (&["4"], "OK"),
        (&["1"], "OK"),
        (&["-7"], "OK"),
        (&["10000000000"], "too large"),
    ];
    follows("isprime(#)", "", &["9999999967"], &cases);
    for_all(4, (positive(9), select(RADICES)), |(n, radix)| {
        agrees(&format!("isprime({n}1)"), radix)
    });
    assert_eq!(answer("isprime(2^31 - 1)", "radix=1e4"), "1");
}

#[test]
fn only_a_prime_past_the_proved_range_is_called_probable() {
    let book = book("isprime(3317044064679887385961981)", "");
    // The first is composite, and passes; the second is the last prime below it.
    for (n, is_probable) in [
        ("3317044064679887385961981", true),
        ("3317044064679887385961813", false),
    ] {
        let values = evaluated(retyped(&book, &[n]));
        assert_eq!(text(&values, "answer"), "1");
        assert_eq!(
            text(&values, "certainty").starts_with("probable"),
            is_probable,
            "{n}"
        );
    }
    let values = evaluated(retyped(&book, &["3317044064679887385961983"]));
    assert_eq!(
        [text(&values, "answer"), text(&values, "certainty")],
        ["0", ""]
    );
    assert_eq!(super::book("isprime(1e23)", "").interface().certainty, None);
}

#[test]
fn the_copies_of_a_block_take_no_more_fills_than_one() {
    let book = book("isprime(2^521 - 1)", "");
    let fills = book.sheets[book.working].fills().count() as u64;
    assert!(book.formulas() > 1000 * fills, "{fills}");
}
