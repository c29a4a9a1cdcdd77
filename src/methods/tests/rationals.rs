//! Decimals and fractions, which are exact.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::answer;
use super::reals::{agrees, agrees_or_refuses, follows};
use super::strategies::decimal;
use crate::seeded::for_all;

#[test]
fn the_contract_holds() {
    for (text, options, value) in [
        ("1/8", "", "0.125"),
        ("1/8", "digits=5", "0.12500"),
        ("-7/2", "digits=0", "-3"),
        ("1/3*3", "", "1"),
        ("0.0", "sig=3", "0.00e0"),
        ("1234567.891011", "group=5", "12 34567.89101 1"),
        ("-1/3000", "digits=2", "0.00"),
        ("0.1+0.2-0.3", "", "0"),
        ("6/4", "fraction=true", "3/2"),
        ("-6/3", "fraction=true", "-2"),
        ("510/2", "base=16", "FF"),
        (
            "sum(k=0..20, 1/k!)",
            "digits=29",
            "2.71828182845904523533978449066",
        ),
        (
            "1068876381177246918505448039907942/10821521025816186345584514444",
            "fraction=true",
            "8657898765456789/87654321098",
        ),
    ] {
        assert_eq!(answer(text, options), value, "{text} {options}");
    }
}

#[test]
fn cancellation_costs_no_digit() {
    let (a, b) = ("-5.2345654329087111111", "0.052345654329087657689");
    for (text, value) in [
        (format!("1/{a}"), "-1.91037825931679328167674967562e-1"),
        (format!("{b}/{a}"), "-1.00000000000001044170728220854e-2"),
        (format!("{a}*{b}"), "-2.74006752714030482743330177115e-1"),
        (
            format!("{a}--5.2345654329087657689"),
            "5.46578000000000000000000000000e-14",
        ),
    ] {
        assert_eq!(answer(&text, "sig=30"), value);
    }
}

#[test]
fn every_operation_takes_fractions() {
    for text in [
        "2^-3",
        "(2/3)^-5",
        "(-1.5)^3",
        "1.05^30",
        "0.0^0",
        "2^-70",
        "1/2^60",
        "1/3+1/6",
        "1e-60",
        "5.5 mod 2",
        "-5.5 mod 2",
        "5.5 mod -0.3",
        "-5.5 div 2",
        "-6.0 div 2",
        "QUOTIENT(-5.5,2)",
        "trunc(-7/2)",
        "trunc(1/3*3)",
        "abs(-2/7)",
        "(6/2)!",
        "3.0!",
        "fib(2.5*4)",
        "2^(6/2)",
        "gcd(1/2+23/2,18)",
        "sum(k=3..2,k)",
        "sum(k=-2..3,k^3/7)",
        "sum(k=1..8,1/(k*(k+1)))",
        "sum(i=1..3,sum(j=1..i,j/i))",
        "sum(k=0..5,(-1)^k/2^k)",
        "2.5e3",
        "1e30/8",
    ] {
        for options in ["", "sig=7", "digits=3 radix=1e3"] {
            agrees(text, options);
        }
    }
}

#[test]
fn long_fractions_are_divided_out_unless_they_must_be_exact() {
    agrees("sum(k=0..60, 1/k!)", "digits=70");
    agrees("sum(k=1..150, 1/(k*(k+1)))+1/151", "digits=10");
    agrees("(1+1/100000)^100000", "digits=30");
    agrees("(-1.0001)^1001", "sig=20");
}

#[test]
fn random_expressions_agree_with_direct() {
    let expression = |digits: usize, most_steps: usize| {
        let operator = select(&["+", "-", "*", "/", "/", "mod", "div"][..]);
        let steps = vec(
            (
                operator,
                decimal(digits.min(9), digits.min(9)),
                any::<bool>(),
            ),
            1..=most_steps,
        );
        (decimal(digits, digits), steps).prop_map(|(first, steps)| {
            steps
                .into_iter()
                .fold(first, |text, (operator, other, before)| match before {
                    false => format!("({text}) {operator} ({other})"),
                    true => format!("({other}) {operator} ({text})"),
                })
        })
    };
    let style = prop_oneof![
        Just(String::new()),
        (0..40).prop_map(|places| format!("digits={places}")),
        (1..40).prop_map(|sig| format!("sig={sig} group=3")),
    ];
    for_all(
        135,
        (expression(12, 3), style, 3..=10),
        |(text, style, decimals)| {
            agrees_or_refuses(&text, &format!("{style} radix=1e{decimals}"));
        },
    );
    for_all(15, (expression(5, 1), 3..=10), |(text, decimals)| {
        agrees_or_refuses(&text, &format!("fraction=true radix=1e{decimals}"));
    });
}

#[test]
fn retyped_fractions_follow() {
    let quotients: &[(&[&str], &str)] = &[
        (&["-22", "7"], "OK"),
        (&["1", "8192"], "OK"),
        (&["0", "-3"], "OK"),
        (&["9999", "1"], "OK"),
        (&["1", "0"], "division by zero"),
        (&["10000", "3"], "too large"),
    ];
    for options in ["", "digits=4", "sig=9", "fraction=true"] {
        follows("#/#", options, &["1", "3"], quotients);
    }
    let powers: &[(&[&str], &str)] = &[
        (&["-0.25", "3"], "OK"),
        (&["0", "0"], "OK"),
        (&["0", "-1"], "division by zero"),
        (&["3", "-2"], "OK"),
        (&["2", "4"], "too large"),
    ];
    follows("#^#", "", &["1.5", "-3"], powers);
    let sums: &[(&[&str], &str)] = &[
        (&["3", "5", "2"], "OK"),
        (&["5", "3", "1"], "OK"),
        (&["0", "5", "1"], "too large"),
        (&["1", "7", "1"], "too large"),
    ];
    follows("sum(k=#..#, #/k)", "", &["1", "6", "1"], sums);
    // More than 50 places are shown only of a decimal that ends.
    let long: &[(&[&str], &str)] = &[
        (&["1", "1152921504606846976"], "OK"),
        (&["1", "1152921504606846977"], "OK"),
    ];
    follows("#/#", "", &["1", "3000000000000000001"], long);
}
