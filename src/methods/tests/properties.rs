//! Seeded operands that force the longest carries, borrows and quotient corrections.

use dashu_int::IBig;
use proptest::prelude::*;

use super::strategies::{natural, positive, signed};
use super::*;
use crate::formula::Pos;
use crate::seeded::for_all;
use crate::sheet::Address;
use crate::words::message;

/// Holds the grid, retyped with `inputs`, to `direct`. Where that has no value, `status` is not OK.
fn agree(book: &Book, pattern: &str, inputs: &[String]) {
    let text = filled_in(pattern, inputs);
    let found = outcome(retyped(book, inputs));
    assert_eq!(
        found.clone().ok(),
        truth(&text),
        "{text} on {:?}: {found:?}",
        book.recipe
    );
}

/// Lays `pattern` out for all nines of each length, and retypes it `rounds` times.
pub(super) fn retype_at_random(pattern: &str, lengths: &[usize], rounds: u32, draw: Draw) {
    let nines: Vec<_> = lengths.iter().map(|&length| "9".repeat(length)).collect();
    let another = format!("radix=1e{}", 2 + lengths.iter().sum::<usize>() % 9);
    for radix in ["radix=1e8", "radix=10", &another] {
        let book = book(&filled_in(pattern, &nines), radix);
        agree(&book, pattern, &nines);
        let inputs = draw.iter().zip(lengths).map(|(draw, &length)| draw(length));
        for_all(rounds, inputs.collect::<Vec<_>>(), |inputs| {
            agree(&book, pattern, &inputs)
        });
    }
}

type Draw<'a> = &'a [fn(usize) -> BoxedStrategy<String>];

fn integer(digits: String) -> IBig {
    digits.parse().unwrap()
}

#[test]
fn arithmetic_agrees_with_direct() {
    for pattern in [
        "# + #",
        "# - #",
        "# * #",
        "# div #",
        "# mod #",
        "QUOTIENT(#, #)",
    ] {
        for lengths in [[1, 1], [9, 2], [6, 16], [24, 7], [33, 17], [48, 41]] {
            retype_at_random(pattern, &lengths, 8, &[signed, signed]);
        }
    }
}

#[test]
fn roots_agree_with_direct() {
    for length in [1, 2, 5, 8, 9, 17, 40] {
        retype_at_random("isqrt(#)", &[length], 6, &[natural]);
    }
    for radix in ["radix=1e8", "radix=10"] {
        let book = book("isqrt(1e38)", radix);
        for_all(15, natural(19).prop_map(integer), |root| {
            for near in [root.pow(2), root.pow(2) + 2 * &root] {
                agree(&book, "isqrt(#)", &[near.to_string()]);
            }
        });
    }
}

#[test]
fn the_other_functions_agree_with_direct() {
    retype_at_random(
        "powmod(#, #, #)",
        &[12, 2, 11],
        8,
        &[signed, natural, signed],
    );
    retype_at_random("#^# mod #", &[3, 3, 3], 8, &[signed, natural, signed]);
    retype_at_random("#^#", &[3, 1], 10, &[signed, natural]);
    retype_at_random("gcd(#, #)", &[10, 7], 6, &[signed, signed]);
    retype_at_random("digitsum(#)", &[30], 5, &[signed]);
    retype_at_random("abs(#)", &[20], 5, &[signed]);
    retype_at_random("fib(#)", &[2], 8, &[natural]);
    retype_at_random("perm(#, #)", &[2, 2], 10, &[natural, natural]);
    retype_at_random("comb(#, #)", &[2, 2], 10, &[natural, natural]);
    retype_at_random("comb(#, #)", &[14, 1], 6, &[natural, natural]);
    retype_at_random(
        "# * # - # div #",
        &[9, 12, 20, 9],
        8,
        &[signed, signed, signed, signed],
    );
}

#[test]
fn every_parasitic_number_agrees_with_direct() {
    let (smallest, ending) = (book("parasitic(2)", ""), book("parasitic(2, 2)", ""));
    for n in 2..=9 {
        agree(&smallest, "parasitic(#)", &[n.to_string()]);
        for last in n..=9 {
            agree(
                &ending,
                "parasitic(#, #)",
                &[n.to_string(), last.to_string()],
            );
        }
    }
}

#[test]
fn doubling_reaches_every_smaller_fibonacci_number() {
    let book = book("fib(1500)", "");
    for n in [0, 1, 2, 511, 512, 1023, 1024, 1499] {
        agree(&book, "fib(#)", &[n.to_string()]);
    }
}

#[test]
fn euclid_has_steps_enough_for_its_slowest_case() {
    // Neighbouring Fibonacci numbers, the largest of 12 digits.
    let inputs = ["591286729879", "956722026041"].map(String::from);
    agree(&book("gcd(1e11, 1e11)", ""), "gcd(#, #)", &inputs);
}

#[test]
fn bases_agree_with_direct() {
    for base in 2..=36u8 {
        for radix in ["1e8", "10"] {
            for_all(2, signed(45).prop_map(integer), |number| {
                let found = answer(&number.to_string(), &format!("base={base} radix={radix}"));
                assert_eq!(found, number.in_radix(base).to_string().to_uppercase());
            });
        }
    }
}

/// How many steps of a long division raised their guess.
fn corrections(values: &Values) -> usize {
    let sheet = values.book().working;
    let fills = values.book().sheets[sheet].fills();
    let tests = fills.filter(|fill| fill.content == message!(row_once_more).to_string().into());
    let flags = tests
        .flat_map(|fill| fill.region.rows())
        .map(|row| Pos::new(row, 1));
    flags
        .filter(|&pos| values.get(Address { sheet, pos }) == 1.0.into())
        .count()
}

#[test]
fn exact_and_nearly_exact_quotients_are_corrected() {
    for decimals in 1..=10 {
        let book = book("1e44 div 1e20", &format!("radix=1e{decimals}"));
        let corrected = std::cell::Cell::new(0);
        let factors = [21, 23].map(|digits| positive(digits).prop_map(integer));
        for_all(6, factors, |[divisor, quotient]| {
            for (less, right) in [(0, quotient.clone()), (1, &quotient - 1)] {
                let dividend: IBig = &quotient * &divisor - less;
                let inputs = [dividend.to_string(), divisor.to_string()];
                let values = evaluated(retyped(&book, &inputs));
                assert_eq!(text(&values, "answer"), right.to_string(), "{inputs:?}");
                corrected.set(corrected.get() + corrections(&values));
            }
        });
        assert!(corrected.get() > 0, "no correction at radix 10^{decimals}");
    }
}
