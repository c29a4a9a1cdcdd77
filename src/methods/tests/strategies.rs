//! Numbers and expressions for the property tests. They shrink toward few digits and few operations.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

/// Runs of 9s and 0s force the longest carries, borrows and quotient corrections.
fn digits(count: impl Into<proptest::sample::SizeRange>) -> impl Strategy<Value = String> {
    const ALPHABETS: &[&str] = &[
        "0123456789",
        "0123456789",
        "9",
        "0",
        "09",
        "0000001",
        "9999998",
    ];
    (select(ALPHABETS), vec(any::<Index>(), count)).prop_map(|(alphabet, picks)| {
        let digit = |pick: &Index| char::from(*pick.get(alphabet.as_bytes()));
        picks.iter().map(digit).collect()
    })
}

/// Above 0, and as often as not with all of `most` digits.
pub(super) fn positive(most: usize) -> BoxedStrategy<String> {
    let first = select(&[1, 1, 2, 3, 4, 5, 7, 8, 9, 9][..]);
    let rest = prop_oneof![digits(0..most), digits(most - 1)];
    (first, rest)
        .prop_map(|(first, rest)| format!("{first}{rest}"))
        .boxed()
}

pub(super) fn natural(most: usize) -> BoxedStrategy<String> {
    prop_oneof![1 => Just("0".to_owned()), 11 => positive(most)].boxed()
}

pub(super) fn signed(most: usize) -> BoxedStrategy<String> {
    (select(&["", "-"][..]), natural(most))
        .prop_map(|(sign, digits)| format!("{sign}{digits}"))
        .boxed()
}

/// Of either sign, with up to so many digits before and after the point.
pub(super) fn decimal(whole: usize, places: usize) -> BoxedStrategy<String> {
    let parts = (
        select(&["", "-"][..]),
        digits(0..=whole),
        digits(0..=places),
    );
    let joined = parts.prop_map(|(sign, whole, places)| {
        let whole = if whole.is_empty() { "0" } else { &whole };
        let point = if places.is_empty() { "" } else { "." };
        format!("{sign}{whole}{point}{places}")
    });
    joined.boxed()
}

/// An expression up to two operations deep, whose numbers come from `number`.
pub(super) fn expression(number: BoxedStrategy<String>) -> BoxedStrategy<String> {
    const FUNCTIONS: &[&str] = &[
        "abs", "sqrt", "cbrt", "exp", "exp10", "ln", "log10", "sin", "cos", "tan", "atan", "asin",
        "acos",
    ];
    const OPERATORS: &[&str] = &["+", "-", "*", "/", "/", "^", "mod"];
    let operation = |first: BoxedStrategy<String>, second: BoxedStrategy<String>| {
        prop_oneof![
            (select(FUNCTIONS), first.clone()).prop_map(|(name, x)| format!("{name}({x})")),
            (first, select(OPERATORS), second)
                .prop_map(|(a, sign, b)| format!("({a}) {sign} ({b})")),
        ]
        .boxed()
    };
    let constant = select(&["e", "pi", "ln2"][..]).prop_map(str::to_owned);
    let leaf = prop_oneof![5 => number, 1 => constant].boxed();
    let inner = operation(leaf.clone(), leaf.clone());
    let outer = operation(inner.clone(), prop_oneof![leaf, inner.clone()].boxed());
    prop_oneof![1 => inner, 9 => outer].boxed()
}
