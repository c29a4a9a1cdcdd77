//! Other bases and repeating places on the grid, held to `direct`.

use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{agrees, agrees_or_refuses, follows, printed};
use super::strategies::{decimal, natural, positive, signed};
use super::*;
use crate::seeded::for_all;

const RADICES: &[&str] = &["radix=1e8", "radix=10", "radix=1e3", "radix=1e10"];
const GROUPS: &[&str] = &["", "", "group=1", "group=4"];

#[test]
fn an_input_is_retyped_in_its_own_base() {
    for radix in RADICES {
        let book = book("0xDEADBEEFCAFEF00D12 - 0b1011", radix);
        for_all(
            10,
            ("(0x|0X)?[0-9a-fA-F]{1,18}", "[01]{1,4}"),
            |(hex, bits)| {
                let found = outcome(retyped(&book, &[&hex, &bits])).ok();
                assert_eq!(
                    found,
                    truth(&format!("hex2dec(\"{hex}\") - 0b{bits}")),
                    "{hex} {bits}"
                );
            },
        );
    }
    let book = book("0x10 + 0o7", "");
    assert_eq!(outcome(retyped(&book, &["ｆＦ", "0o5"])).unwrap(), "260");
    for (inputs, trouble) in [
        (["100", "7"], "too large"),
        (["G", "7"], "not a number"),
        (["0x", "7"], "not a number"),
        (["1.0", "7"], "not a number"),
        (["1", "8"], "not a number"),
        (["-1", "7"], "out of range"),
    ] {
        let status = outcome(retyped(&book, &inputs)).unwrap_err();
        assert!(status.starts_with(trouble), "{inputs:?}: {status}");
    }
}

#[test]
fn a_long_input_is_read_several_figures_at_a_time() {
    for_all(
        12,
        (2..=36u32, "[01]{129,200}", select(RADICES)),
        |(base, bits, radix)| {
            let top = char::from_digit(base - 1, base).unwrap().to_string();
            agrees(
                &format!("decimal(\"{}\", {base})", bits.replace('1', &top)),
                radix,
            );
        },
    );
}

#[test]
fn an_input_in_another_base_keeps_the_range_of_its_place() {
    let book = book("0x0A! + 0b11^0x3", "");
    assert_eq!(outcome(retyped(&book, &["4", "10", "2"])).unwrap(), "28");
    assert!(
        outcome(retyped(&book, &["B"]))
            .unwrap_err()
            .starts_with("too large")
    );
    for text in [
        "0x14!",
        "sqrt(0xFF)",
        "0xFF / 0o7",
        "exp(0b10)",
        "fib(0x10)",
    ] {
        agrees(text, "digits=10");
    }
}

#[test]
fn a_conversion_is_padded_as_by_direct() {
    let names = select(&["dec2hex", "dec2oct", "dec2bin"][..]);
    for_all(
        40,
        (names, natural(20), 0..40, select(GROUPS), select(RADICES)),
        |(name, n, places, group, radix)| {
            agrees_or_refuses(
                &format!("{name}({n}, {places})"),
                &format!("{group} {radix}"),
            );
            agrees(&format!("{name}({n})"), &format!("{group} {radix}"));
        },
    );
    let book = book("base(12345678901234567890, 36, 20)", "group=3");
    for_all(
        40,
        (natural(20), 2..=36u32, 0..=20u32),
        |(n, base, length)| {
            let inputs = [n, base.to_string(), length.to_string()];
            let right = printed(&filled_in("base(#, #, #)", &inputs), "group=3");
            assert_eq!(outcome(retyped(&book, &inputs)).ok(), right, "{inputs:?}");
        },
    );
    follows(
        "base(#, #)",
        "",
        &["255", "16"],
        &[
            (&["255", "1"], "out of range"),
            (&["255", "37"], "too large"),
        ],
    );
    let cases: [(&[&str], &str); 4] = [
        (&["255", "2"], "OK"),
        (&["256", "2"], "out of range"),
        (&["0", "0"], "out of range"),
        (&["0", "1"], "OK"),
    ];
    follows("dec2hex(#, #)", "", &["255", "8"], &cases);
    agrees("n = 2^70; b = 3 + 4; base(n + 1, b, 60/2)", "");
}

#[test]
fn places_in_a_base_are_those_of_direct() {
    let value = prop_oneof![
        decimal(4, 6),
        signed(5),
        (decimal(6, 3), positive(4)).prop_map(|(a, b)| format!("{a} / {b}")),
        (signed(20), positive(16)).prop_map(|(a, b)| format!("{a} / {b}")),
        decimal(1, 3).prop_map(|x| format!("{x} * pi")),
        positive(3).prop_map(|x| format!("-sqrt({x}) / 1024")),
    ];
    let style = (
        2..=36,
        0..25,
        any::<bool>(),
        select(GROUPS),
        select(RADICES),
    );
    for_all(
        80,
        (value, style),
        |(text, (base, places, round, group, radix))| {
            agrees(
                &text,
                &format!("base={base} digits={places} round={round} {group} {radix}"),
            );
        },
    );
    assert_eq!(answer("0.1", "base=2 digits=12"), "0.000110011001");
    assert_eq!(answer("pi", "base=16 digits=16"), "3.243F6A8885A308D3");
    assert_eq!(answer("-255.999", "base=16 digits=2 round=true"), "-100.00");
    assert_eq!(answer("-exp(-90)", "base=2 digits=3"), "0.000");
}

#[test]
fn a_value_on_a_boundary_of_the_base_is_too_close_to_call() {
    let status = outcome(book("exp(ln(0.5))", "base=2 digits=3")).unwrap_err();
    assert!(status.starts_with("too close"), "{status}");
    let status = outcome(book("exp(ln(0.25))", "base=2 digits=1 round=true")).unwrap_err();
    assert!(status.starts_with("too close"), "{status}");
}

#[test]
fn the_places_that_repeat_are_those_of_direct() {
    let style = (
        select(&[10, 10, 10, 2, 12, 36][..]),
        select(GROUPS),
        select(RADICES),
    );
    for_all(
        60,
        (decimal(4, 2), positive(3), style),
        |(a, b, (base, group, radix))| {
            agrees(
                &format!("{a} / {b}"),
                &format!("repeating=true base={base} {group} {radix}"),
            );
        },
    );
    for text in [
        "1/3 + 1/7 + 1/11 + 1/13",
        "-1/(10^20 - 1)",
        "1/2^50",
        "7/(6 * 10^13)",
        "0.1(6)",
        "5",
        "0.25",
        "sqrt(4/9)",
    ] {
        agrees(text, "repeating=true");
    }
    assert_eq!(answer("7/12", "repeating=true"), "0.58(3)");
    assert_eq!(answer("0.1", "repeating=true base=2"), "0.0(0011)");
}

#[test]
fn a_retyped_fraction_repeats_within_the_room_or_is_too_large() {
    let book = book("1/7", "repeating=true");
    for bottom in (1..=110).chain([-12, 808, 1024, 9999]) {
        let right = printed(&format!("5/{bottom}"), "repeating=true").unwrap();
        let places = right
            .split_once('.')
            .map_or(0, |(_, rest)| rest.matches(char::is_numeric).count());
        match outcome(retyped(&book, &["5".to_owned(), bottom.to_string()])) {
            Ok(found) => assert_eq!(found, right),
            Err(status) => assert!(
                places > 100 && status.starts_with("too large"),
                "{bottom}: {status}"
            ),
        }
    }
    follows(
        "#/#",
        "repeating=true room=3",
        &["1", "7"],
        &[(&["1", "983"], "OK"), (&["1", "0"], "division by zero")],
    );
}
