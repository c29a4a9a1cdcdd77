//! Check digits on the grid, held to `direct`, and what an input may be typed with.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::reals::agrees;
use super::strategies::signed;
use super::*;
use crate::seeded::for_all;

#[test]
fn a_retyped_code_has_the_check_digit_of_direct() {
    for scheme in ["luhn", "isluhn", "gs1", "isgs1"] {
        let book = book(&format!("{scheme}(\"0000-1234-5678-9012-34\")"), "");
        for_all(60, "[0-9]([ -]?[0-9]){0,17}", |code| {
            let found = outcome(retyped(&book, &[&code])).ok();
            assert_eq!(
                found,
                truth(&format!("{scheme}(\"{code}\")")),
                "{scheme} {code}"
            );
        });
        for (code, trouble) in [
            ("12A4", "not a number"),
            ("", "not a number"),
            ("-12", "out of range"),
            ("1234567890123456789", "too large"),
        ] {
            let status = outcome(retyped(&book, &[code])).unwrap_err();
            assert!(status.starts_with(trouble), "{code}: {status}");
        }
    }
}

#[test]
fn a_code_may_be_computed_or_named() {
    for radix in ["radix=1e8", "radix=10"] {
        agrees("luhn(2^70) + 10 * gs1(0xFF)", radix);
        agrees("c = \"00-4901 2345\"; isgs1(10 * c + gs1(c))", radix);
        agrees("c = \"GB82 WEST 1234 5698 7654 32\"; isiban(c)", radix);
        agrees("\"0012-34\" + 1", radix);
    }
}

#[test]
fn weights_of_any_size_run_from_the_right() {
    let weights = vec(prop_oneof![4 => signed(2), 1 => signed(15)], 1..6);
    for_all(
        40,
        (
            "[0-9]{1,20}",
            weights,
            select(&["radix=1e8", "radix=10"][..]),
        ),
        |(code, weights, radix)| {
            agrees(
                &format!("weightsum(\"{code}\", {})", weights.join(", ")),
                radix,
            );
        },
    );
}

#[test]
fn a_retyped_iban_is_judged_as_by_direct() {
    let book = book("isiban(\"NL13 TEST 0123 4567 89\")", "");
    let judged = |code: &str| {
        let found = outcome(retyped(&book, &[code])).unwrap();
        assert_eq!(
            Some(&found),
            truth(&format!("isiban(\"{code}\")")).as_ref(),
            "{code}"
        );
        found == "1"
    };
    for_all(40, "[A-Za-z0-9]{1,34}", |code| {
        judged(&code);
    });
    // Of 97 check digits in a row, exactly one is right.
    for_all(3, ("[A-Z]{2}", "[A-Z0-9]{1,30}"), |(country, account)| {
        let sound = (2..99).filter(|digits| judged(&format!("{country}{digits:02} {account}")));
        assert_eq!(sound.count(), 1);
    });
    assert!(judged("gb82-west-1234-5698-7654-32"));
    assert!(!judged("0GB82WEST12345698765432") && !judged("0001") && !judged(&"Z".repeat(34)));
    assert!(
        outcome(retyped(&book, &["GB82_WEST"]))
            .unwrap_err()
            .starts_with("not a number")
    );
}

/// The formulas of the working sheet, without the numbers of its columns.
fn working_formulas(text: &str) -> u64 {
    let book = book(text, "");
    let fills = book.sheets[book.working].fills();
    let working = fills.filter(|fill| fill.formula().is_some() && fill.region.rect().top > 0);
    working.map(|fill| fill.region.cells()).sum()
}

#[test]
fn a_check_takes_few_formulas() {
    assert_eq!(
        working_formulas("isiban(\"LC55HEMM000100010012001200023015AB\")"),
        21
    );
    // One for each digit, and four more.
    assert_eq!(working_formulas("gs1(\"00012345000000001\")"), 17 + 4);
}

#[test]
fn an_input_may_be_pasted_or_typed_in_full_width() {
    let book = book("1234.5 + 0", "");
    for typed in [
        "－１２．５",
        "'-12.5",
        "’−1\u{a0}2.5",
        "\u{3000}-1\u{202f}2.50",
    ] {
        assert_eq!(
            outcome(retyped(&book, &[typed])).unwrap(),
            "-12.5",
            "{typed}"
        );
    }
    for typed in ["1,5", "３，１４", "1,234"] {
        let status = outcome(retyped(&book, &[typed])).unwrap_err();
        assert!(
            status.starts_with("not a number") && status.contains("comma"),
            "{status}"
        );
    }
    for typed in ["1'2", "1'", "’"] {
        assert!(
            outcome(retyped(&book, &[typed]))
                .unwrap_err()
                .starts_with("not a number")
        );
    }
}
