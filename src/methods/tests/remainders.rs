//! `mod` of sums and products of powers, and negative powers under it.

use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{agrees, agrees_or_refuses, follows, retypes};
use super::strategies::{natural, signed};
use super::{answer, book, try_plan};
use crate::seeded::for_all;

#[test]
fn the_large_number_is_never_formed() {
    for (text, value) in [
        ("(211^90 * 90^211) mod 1009", "988"),
        ("(2^(10^30)*3^(10^30)+1) mod 97", "36"),
        ("11^-1 mod 240", "131"),
        ("powmod(3,-5,101)", "69"),
        ("sum(k=1..6, k^600000) mod 7", "6"),
    ] {
        assert_eq!(answer(text, ""), value, "{text}");
        assert!(book(text, "").formulas() < 100_000, "{text}");
    }
}

#[test]
fn every_part_may_be_retyped() {
    let (any, exponent) = (|| signed(2), || natural(2));
    let inputs = vec![any(), exponent(), any(), exponent(), any(), any()];
    for radix in ["", "radix=10"] {
        retypes(
            "(#^# * #^# - #) mod #",
            radix,
            &["99"; 6],
            20,
            inputs.clone(),
        );
        retypes("#^# mod #", radix, &["98", "-99", "99"], 30, vec![any(); 3]);
    }
    retypes(
        "powmod(#,#,#)",
        "",
        &["123456788", "-9", "999999937"],
        15,
        vec![signed(9), signed(1), signed(9)],
    );
    retypes("-sum((#^#+#)^#, #) mod #", "", &["99"; 6], 15, inputs);
}

#[test]
fn the_grid_reads_each_remainder_as_direct_does() {
    let leaf = prop_oneof![6 => signed(1), 1 => select(&["1/2", "6/2", "2.0", "1.5", "3!"][..]).prop_map(str::to_owned)];
    let dividend = leaf.prop_recursive(3, 8, 2, |part| {
        prop_oneof![
            2 => (part.clone(), -2..4).prop_map(|(base, exponent)| format!("({base})^{exponent}")),
            2 => (part.clone(), select(&["+", "-", "*"][..]), part.clone()).prop_map(|(a, sign, b)| format!("({a}) {sign} ({b})")),
            1 => (select(&["sum", "product"][..]), part.clone(), part).prop_map(|(name, a, b)| format!("{name}({a}, {b})")),
        ]
    });
    for_all(
        120,
        (dividend, select(&["7", "-11", "10", "26/2", "2.5"][..])),
        |(dividend, modulus)| {
            agrees_or_refuses(&format!("({dividend}) mod ({modulus})"), "");
        },
    );
    for text in [
        "(1/2+5/2)^-1 mod 7",
        "((1/2+1/2) * 3^-1) mod 7",
        "sum(k=-2..2, 3^k) mod 7",
        "sum(k=1..4, 0.5^k) mod 0.3",
        "(2^3)^(2^3) mod 5",
    ] {
        agrees(text, "");
    }
}

#[test]
fn a_missing_inverse_is_refused_with_the_common_factor() {
    for text in ["14^-1 mod 21", "(14^-1 + 1) mod 21", "powmod(14,-2,21)"] {
        let error = try_plan(text, "").unwrap_err();
        assert!(
            !error.direct_may_answer() && error.to_string().contains('7'),
            "{text}: {error}"
        );
    }
}

#[test]
fn a_fraction_cannot_be_retyped_into_an_inverse() {
    let cases: &[(&[&str], &str)] = &[
        (&["1.25", "-1", "3"], "OK"),
        (&["2", "-1", "3"], "out of range"),
    ];
    follows("#^# mod #", "", &["2.5", "-1", "3"], cases);
    let cases: &[(&[&str], &str)] = &[
        (&["2", "-1", "0.3"], "OK"),
        (&["2", "-1", "3"], "out of range"),
    ];
    follows("#^# mod #", "", &["2", "-1", "1.5"], cases);
    // An exponent that cannot be negative means the same either way.
    follows(
        "#^# mod #",
        "",
        &["2.5", "2", "3"],
        &[(&["2", "2", "3"], "OK")],
    );
}
