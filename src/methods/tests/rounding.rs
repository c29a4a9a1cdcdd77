//! Rounding, by a function or as the answer is written.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{TOO_CLOSE, agrees, agrees_or_refuses, follows, printed, retypes};
use super::strategies::{decimal, expression, signed};
use super::{answer, book, filled_in, outcome, retyped};
use crate::seeded::for_all;

const TO_PLACES: &[&str] = &["round", "roundup", "rounddown", "trunc"];
const TO_WHOLE: &[&str] = &["round", "roundup", "trunc", "int", "floor", "ceil", "sign"];

/// Halves, and what lies just beside them, as often as any other decimal.
fn awkward() -> BoxedStrategy<String> {
    let tail = select(&["5", "50", "49", "51", "0", "01", "95"][..]);
    let near = (signed(3), "[059]{0,4}", tail)
        .prop_map(|(whole, places, tail)| format!("{whole}.{places}{tail}"));
    prop_oneof![decimal(8, 8), near].boxed()
}

#[test]
fn the_values_are_a_spreadsheets() {
    for (text, value) in [
        ("round(2.5)", "3"),
        ("round(-2.5)", "-3"),
        ("round(-0.4)", "0"),
        ("ROUND(1250,-2)", "1300"),
        ("ROUND(20.1-20,2)", "0.1"),
        ("round(2/3,4)", "0.6667"),
        ("round(999.995,2)", "1000"),
        ("ROUNDUP(-1.21,1)", "-1.3"),
        ("roundup(1,-8)", "100000000"),
        ("ROUNDDOWN(1.29,1)", "1.2"),
        ("trunc(-pi,20)", "-3.14159265358979323846"),
        ("INT(-7/2)", "-4"),
        ("ceil(7/2)", "4"),
        ("floor(pi*10^20)", "314159265358979323846"),
        ("floor(-2.5,2)", "-4"),
        ("floor(-2.5,-2)", "-2"),
        ("ceil(1.234,0.01)", "1.24"),
        ("ceil(5,0)", "0"),
        ("floor(0,0)", "0"),
        ("sign(3-pi)", "-1"),
        ("sign(sin(0))", "0"),
        ("round(sqrt(6.25))", "3"),
        ("round(sqrt(2)*sqrt(2),3)", "2"),
        ("round((1+1/100000)^100000,6)", "2.718268"),
        ("round(4.6)!", "120"),
        ("sum(k=-1..1,round(15.55,k))", "51.6"),
    ] {
        for radix in ["", "radix=10"] {
            assert_eq!(answer(text, radix), value, "{text} {radix}");
        }
    }
}

#[test]
fn any_decimal_may_be_retyped_and_rounded_to_any_places() {
    for (name, radix) in TO_PLACES
        .iter()
        .zip(["", "radix=10", "radix=1e3", "radix=1e10"])
    {
        let places = (-8..=8).prop_map(|n: i32| n.to_string()).boxed();
        retypes(
            &format!("{name}(#,#)"),
            radix,
            &["1", "2"],
            60,
            vec![awkward(), places.clone()],
        );
        retypes(
            &format!("{name}(#/#,#)"),
            radix,
            &["1", "3", "-1"],
            30,
            vec![signed(4), signed(2), places],
        );
    }
    for name in TO_WHOLE {
        retypes(&format!("{name}(#)"), "", &["1"], 30, vec![awkward()]);
    }
}

#[test]
fn any_step_may_be_retyped() {
    for pattern in ["floor(#,#)", "ceil(#,#)"] {
        retypes(
            pattern,
            "",
            &["7", "2"],
            80,
            vec![decimal(3, 3), decimal(1, 2)],
        );
    }
}

#[test]
fn real_numbers_are_rounded_as_direct_rounds_them() {
    for_all(
        20,
        (select(TO_PLACES), expression(decimal(1, 3)), -2..12),
        |(name, x, places)| {
            agrees_or_refuses(&format!("{name}({x},{places})"), "");
        },
    );
    for_all(
        20,
        (select(TO_WHOLE), expression(decimal(1, 3))),
        |(name, x)| agrees_or_refuses(&format!("{name}({x})"), ""),
    );
    for text in [
        "floor(10,pi)",
        "ceil(-e,1/3)",
        "ceil(1,sin(0))",
        "floor(pi,sqrt(0.25))",
    ] {
        agrees(text, "digits=9");
    }
}

#[test]
fn a_half_that_is_not_proved_is_too_close_to_call() {
    for (text, options) in [
        ("round(sqrt(2)*sqrt(2)/4)", ""),
        ("ceil(exp(ln(2)))", ""),
        ("sign(sqrt(2)*sqrt(2)-2)", "digits=0"),
        ("sqrt(2)*sqrt(2)/8", "digits=1 round=true"),
        ("sqrt(2)*sqrt(2)/8", "sig=1 round=true"),
    ] {
        let status = outcome(book(text, options)).unwrap_err();
        assert!(status.starts_with(TOO_CLOSE), "{text}: {status}");
    }
}

#[test]
fn what_cannot_be_rounded_is_reported() {
    let places: &[(&[&str], &str)] = &[(&["1", "9"], "too large"), (&["1", "0.5"], "not a number")];
    follows("round(#,#)", "", &["1.5", "2"], places);
    let steps: &[(&[&str], &str)] = &[
        (&["1", "0"], "division by zero"),
        (&["1", "-1"], "out of range"),
    ];
    follows("floor(#,#)", "", &["1.5", "2"], steps);
}

#[test]
fn the_last_place_of_an_answer_is_rounded() {
    for (text, options, value) in [
        ("2/3", "digits=4", "0.6667"),
        ("-1/8", "digits=2", "-0.13"),
        ("-0.004", "digits=2", "0.00"),
        ("9.996", "sig=3", "1.00e1"),
        ("-1250", "sig=2", "-1.3e3"),
        ("7", "sig=3", "7.00e0"),
        ("0", "sig=2", "0.0e0"),
        ("(1+0.05/12)^120", "sig=7", "1.647009e0"),
        ("pi", "digits=4", "3.1416"),
        ("sqrt(2)*sqrt(2)", "digits=3", "2.000"),
        ("sqrt(6.25)", "digits=0", "3"),
        ("1/8", "", "0.125"),
    ] {
        assert_eq!(
            answer(text, &format!("{options} round=true")),
            value,
            "{text} {options}"
        );
    }
    for text in ["2/3", "1/2^60", "e", "sqrt(0.25)"] {
        agrees(text, "round=true");
    }
}

#[test]
fn a_rounded_answer_follows_its_inputs() {
    for options in [
        "digits=0",
        "digits=3",
        "digits=8",
        "sig=1",
        "sig=4 radix=10",
        "",
    ] {
        let options = &format!("{options} round=true");
        retypes("#/#", options, &["1", "3"], 25, vec![signed(4), signed(4)]);
        retypes("#", options, &["12345678.12345678"], 25, vec![awkward()]);
        let (book, answered) = (book("sqrt(2)-1", options), Cell::new(0));
        let roots = prop_oneof![
            decimal(2, 4),
            select(&["6.25", "2.25", "0.0025"][..]).prop_map(str::to_owned)
        ];
        for_all(12, roots, |x| {
            let inputs = [x.trim_start_matches('-')];
            match outcome(retyped(&book, &inputs)) {
                Ok(found) => {
                    assert_eq!(
                        Some(found),
                        printed(&filled_in("sqrt(#)-1", &inputs), options)
                    );
                    answered.set(answered.get() + 1);
                }
                Err(status) => assert!(status.starts_with(TOO_CLOSE), "{x}: {status}"),
            }
        });
        assert!(answered.get() >= 10, "{options}: {answered:?}");
    }
}
