//! The elementary functions, against mpmath's table and against `direct`.

use std::cell::Cell;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{TOO_CLOSE, agrees, agrees_or_refuses, follows, printed, settled};
use super::strategies::{decimal, expression};
use super::{answer, book, filled_in, outcome, retyped, try_plan};
use crate::direct::reference;
use crate::methods::{PlanError, Request};
use crate::seeded::for_all;
use crate::xlsx::recalc::{Program, recalculate};

/// Each function, with the most digits before the point that its input has room for.
const FUNCTIONS: [(&str, usize); 13] = [
    ("sqrt(#)", 8),
    ("cbrt(#)", 8),
    ("root(#,5)", 8),
    ("exp(#)", 2),
    ("exp10(#)", 2),
    ("ln(#)", 8),
    ("log10(#)", 8),
    ("sin(#)", 8),
    ("cos(#)", 8),
    ("tan(#)", 8),
    ("atan(#)", 8),
    ("asin(#)", 0),
    ("acos(#)", 0),
];

/// Holds the cases of a thousand places and more, or else all the others.
fn table_holds(long: bool) {
    let is_long = |case: &reference::Case| case.style.digits >= Some(1000);
    let cases: Vec<_> = reference::cases()
        .filter(|case| is_long(case) == long)
        .collect();
    assert!(cases.len() > 10, "{}", cases.len());
    for case in cases {
        let request = Request {
            style: case.style,
            ..Request::default()
        };
        assert_eq!(settled(case.text, request), case.value, "{}", case.text);
    }
}

#[test]
fn the_grid_gives_the_digits_of_mpmath() {
    table_holds(false);
}

#[test]
fn the_grid_gives_a_thousand_places_of_mpmath() {
    table_holds(true);
}

#[test]
fn exact_values_are_exact() {
    for text in [
        "sqrt(4)",
        "sqrt(0)",
        "sqrt(0.0625)",
        "sqrt(1/9)*3",
        "1/sqrt(9)*3",
        "sqrt(sqrt(16))",
        "cbrt(-8)",
        "cbrt(0)",
        "cbrt(1/27)*3",
        "root(1024,10)",
        "root(5,1)",
        "8^(2/3)",
        "4^-1.5",
        "(-8)^(1/3)",
        "(-8)^(2/3)",
        "0^0.5",
        "1^pi",
        "pi^0",
        "0*pi",
        "(-1)^5.896",
        "exp10(0)^log10(2)",
        "6.744 mod exp10(-1)",
        "sqrt(4)/sqrt(1/9)",
        "exp(0)",
        "exp10(3)",
        "exp10(-60)",
        "ln(1)",
        "log10(1000)",
        "log10(1/100)",
        "sin(0)",
        "cos(0)",
        "tan(0)",
        "atan(0)",
        "asin(0)",
        "acos(1)",
        "asin(sqrt(1)-1)",
        "sqrt(16)!",
        "sqrt(4)^-2",
        "trunc(pi*100) mod 7",
        "(-3+sqrt(3^2-4*2))/2",
    ] {
        assert_eq!(Some(answer(text, "")), printed(text, ""), "{text}");
    }
    for text in [
        "sqrt(1/9)*3",
        "cbrt(-8)",
        "exp10(-3)",
        "ln(1)",
        "1/sqrt(9)*3",
    ] {
        agrees(text, "sig=3");
        agrees(text, "digits=2");
    }
    agrees("0*tan(27)", "fraction=true");
    agrees("sqrt(4/9)", "fraction=true");
    agrees("27^(-1/3)", "fraction=true");
}

#[test]
fn extreme_arguments_are_true_to_the_last_place() {
    for (text, options) in [
        ("exp(100000)", "sig=25"),
        ("exp(-100000)*2", "sig=25"),
        ("exp(-10^20)", "digits=10"),
        ("exp(-1000)*exp(1001)", "digits=10"),
        ("sin(10^100)", "digits=20"),
        ("sin(1e-90)", "sig=10"),
        ("cos(1e-20)", "digits=10"),
        ("sin(pi)", "digits=20"),
        ("ln(1e-500)", "digits=20"),
        ("ln(100!)", "digits=20"),
        ("ln(exp(300)+1)", "sig=140"),
        ("1/(pi-355/113)", "digits=20"),
        ("sqrt(pi-3.14159265358979)", "sig=20"),
        ("root(2,1000000)", "digits=20"),
        ("pi^100", "digits=5"),
        ("(-pi)^101", "sig=20"),
        ("pi mod 1", "digits=20"),
        ("-pi div 0.001", ""),
        ("sum(k=1..4, sqrt(k)/k)", "digits=20"),
        ("e^e+ln2", "digits=20 method=horner"),
    ] {
        agrees(text, options);
    }
}

#[test]
fn random_arguments_agree_with_direct_at_any_radix() {
    for (pattern, digits) in FUNCTIONS {
        for_all(
            5,
            (decimal(digits, 20), 1..=10, 0..25),
            |(x, decimals, places)| {
                let options = format!("radix=1e{decimals} digits={places}");
                agrees_or_refuses(&filled_in(pattern, &[x]), &options);
            },
        );
    }
}

#[test]
fn any_argument_within_the_stated_range_may_be_retyped() {
    for (pattern, digits) in FUNCTIONS {
        let (book, answered) = (
            book(&filled_in(pattern, &["0.7"]), "digits=20"),
            Cell::new(0),
        );
        let retype = |input: String| {
            let text = filled_in(pattern, &[&input]);
            match (
                outcome(retyped(&book, &[&input])),
                printed(&text, "digits=20"),
            ) {
                (Ok(answer), truth) => {
                    assert_eq!(Some(answer), truth, "{text}");
                    answered.set(answered.get() + 1);
                }
                // Such as sin(1e-8), which is 1e-8 less 1e-25.
                (Err(status), Some(_)) if status.starts_with(TOO_CLOSE) => {}
                (Err(status), truth) => {
                    let signed_zero = input.starts_with('-') && input.parse() == Ok(0.0);
                    assert!(truth.is_none() || signed_zero, "{text}: {status}");
                    assert!(status.starts_with("out of range"), "{text}: {status}");
                }
            }
        };
        for special in ["0", "-0", "1", "-1", "0.00000001", "0.99999999"] {
            retype(special.to_owned());
        }
        for_all(5, decimal(digits, 8), retype);
        assert!(answered.get() >= 4, "{pattern}: {answered:?}");
    }
}

#[test]
fn a_retyped_compound_expression_never_gives_a_wrong_digit() {
    let answered = Cell::new(0);
    let input = prop_oneof![1 => (-2..=4).prop_map(|n: i32| n.to_string()), 3 => decimal(1, 3)];
    let patterns = expression(Just("#".to_owned()).boxed());
    let cases = (
        patterns,
        select(&["digits=8", "sig=8"][..]),
        vec(vec(input, 4), 5),
    );
    for_all(40, cases, |(pattern, options, mut typings)| {
        typings
            .iter_mut()
            .for_each(|inputs| inputs.truncate(pattern.matches('#').count()));
        let first = filled_in(&pattern, &typings[0]);
        if printed(&first, options).is_none() {
            return agrees_or_refuses(&first, options);
        }
        let book = book(&first, options);
        for inputs in &typings[1..] {
            // `outcome` has seen to it that no digit stands beside any other status.
            if let Ok(answer) = outcome(retyped(&book, inputs)) {
                let text = filled_in(&pattern, inputs);
                assert_eq!(Some(answer), printed(&text, options), "{text} on {first}");
                answered.set(answered.get() + 1);
            }
        }
    });
    assert!(answered.get() >= 40, "{answered:?}");
}

#[test]
fn inputs_past_the_range_are_reported() {
    let exp: &[(&[&str], &str)] = &[
        (&["100"], "OK"),
        (&["-100"], "OK"),
        (&["100.00000001"], "too large"),
        (&["0.000000001"], "too large"),
    ];
    follows("exp(#)", "", &["1"], exp);
    let asin: &[(&[&str], &str)] = &[(&["-1"], "OK"), (&["1.00000001"], "too large")];
    follows("asin(#)", "", &["0.5"], asin);
    let roots: &[(&[&str], &str)] = &[
        (&["-32", "5"], "OK"),
        (&["6.25", "2"], "OK"),
        (&["-4", "2"], "out of range"),
        (&["4", "0"], "out of range"),
        (&["4", "10"], "too large"),
    ];
    follows("root(#,#)", "", &["2", "3"], roots);
    let compound: &[(&[&str], &str)] =
        &[(&["100"], "OK"), (&["0"], "OK"), (&["2000"], "too large")];
    follows("exp(pi*sqrt(#))", "digits=15", &["163"], compound);
    let near: &[(&[&str], &str)] = &[(&["3", "2"], "OK"), (&["1", "1"], "division by zero")];
    follows("#/ln(#)", "", &["1", "5"], near);
}

#[test]
fn a_value_on_a_boundary_is_too_close_to_call() {
    for text in ["exp(ln(2))", "sqrt(2)*sqrt(2)", "cos(pi)", "4*atan(1)/pi"] {
        for options in ["digits=9", "sig=9"] {
            let status = outcome(book(text, options)).unwrap_err();
            assert!(status.starts_with(TOO_CLOSE), "{text}: {status}");
        }
    }
}

#[test]
fn what_has_no_value_has_no_grid() {
    for text in [
        "1/0",
        "ln(0)",
        "sqrt(-1)",
        "tan(pi/2)",
        "exp(10^20)",
        "asin(1.1)",
        "2.5!",
    ] {
        let error = try_plan(text, "").unwrap_err();
        assert!(matches!(error, PlanError::Invalid(_)), "{text}: {error}");
    }
}

#[test]
fn one_function_at_fifty_places_stays_under_100000_formulas() {
    let typical = FUNCTIONS.map(|(pattern, _)| filled_in(pattern, &["0.7"]));
    let hard = [
        "exp(200)",
        "sin(1000000)",
        "ln(1.0000000001)",
        "exp(pi*sqrt(163))",
        "2^pi",
        "7^(-2/3)",
    ];
    for text in typical.iter().map(String::as_str).chain(hard) {
        let formulas = book(text, "digits=50").formulas();
        assert!(formulas < 100_000, "{text}: {formulas}");
    }
}

fn workbooks_follow_in(program: Program) {
    for (pattern, first, retypings) in [
        ("sqrt(#)", "2", ["6.25", "-1", "x"]),
        ("exp(#)", "1", ["-2.5", "0", "101"]),
        ("log10(#)", "2", ["0.001", "12345.678", "0"]),
        ("sin(#)", "1", ["-1000000", "0", "1.2.3"]),
        ("acos(#)", "0.5", ["-1", "1", "2"]),
        ("#/7", "1", ["-14", "22", ""]),
    ] {
        let book = book(&filled_in(pattern, &[first]), "digits=12");
        let inputs = [first, retypings[0], retypings[1], retypings[2]];
        let typed = inputs.map(|input| [("input_1", input)]);
        let outcomes = recalculate(program, &book, &typed.each_ref().map(|case| &case[..]));
        for (index, (input, outcome)) in inputs.iter().zip(outcomes).enumerate() {
            let sound = index < 3 && (pattern, *input) != ("sqrt(#)", "-1");
            let truth = sound.then(|| printed(&filled_in(pattern, &[input]), "digits=12").unwrap());
            assert_eq!(
                outcome.status == "OK",
                sound,
                "{pattern} {input}: {}",
                outcome.status
            );
            assert_eq!(
                outcome.answer,
                truth.unwrap_or_default(),
                "{pattern} {input}"
            );
        }
    }
}

#[test]
fn workbooks_follow_in_ironcalc() {
    workbooks_follow_in(Program::IronCalc);
}

#[test]
#[ignore = "needs LibreOffice"]
fn workbooks_follow_in_libreoffice() {
    workbooks_follow_in(Program::LibreOffice);
}
