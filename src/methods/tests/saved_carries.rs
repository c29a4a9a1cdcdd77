//! Products and quotients too long to be written out as on paper, at every radix.

use std::cell::Cell;

use dashu_int::IBig;
use proptest::prelude::*;

use super::strategies::positive;
use super::*;
use crate::formula::Pos;
use crate::seeded::for_all;
use crate::sheet::Address;
use crate::words::{Message, message};

fn integer(most: usize) -> impl Strategy<Value = IBig> {
    positive(most).prop_map(|digits| digits.parse().unwrap())
}

/// The guess errs most just over a power of ten, and its product is largest just under one.
fn divisor(most: usize) -> impl Strategy<Value = IBig> {
    let power = || (1..most).prop_map(|zeros| IBig::from(10).pow(zeros));
    prop_oneof![
        integer(most),
        (power(), 0..3).prop_map(|(power, more)| power + more),
        (power(), integer(most / 2)).prop_map(|(power, more)| power + more),
        power().prop_map(|power| power * 10 - 1),
    ]
}

/// The numbers beside the rows labelled `label`.
fn beside(values: &Values, label: Message) -> Vec<u64> {
    let sheet = values.book().working;
    let fills = values.book().sheets[sheet].fills();
    let labelled = fills.filter(|fill| fill.content == label.to_string().into());
    let cells = labelled.flat_map(|fill| fill.region.rows().map(|row| Pos::new(row, 1)));
    let number = |pos| values.get(Address { sheet, pos }).as_number().unwrap() as u64;
    cells.map(number).collect()
}

#[test]
fn quotients_are_right_however_the_guesses_fall() {
    for radix in (1..=10).flat_map(Radix::new) {
        let decimals = radix.decimals() as usize;
        let cells = if radix.pieces_per_digit() == 1 {
            201
        } else {
            8
        };
        let (long, short) = (cells * decimals, 3 * decimals + 11);
        let text = format!("{} div {}", "9".repeat(long), "9".repeat(short));
        let book = book(&text, &format!("radix={radix}"));
        let (made_up, once_more) = (Cell::new(false), Cell::new(false));
        let divides = |dividend: IBig, divisor: &IBig| {
            let inputs = [dividend.to_string(), divisor.to_string()];
            let values = evaluated(retyped(&book, &inputs));
            let right = (dividend / divisor).to_string();
            assert_eq!(super::text(&values, "answer"), right, "{inputs:?}");
            let guesses = beside(&values, message!(row_left_by_guess));
            made_up.set(made_up.get() || guesses.iter().any(|&guess| guess >= radix.piece()));
            once_more.set(once_more.get() || beside(&values, message!(row_once_more)) == [1]);
        };
        let factors = (divisor(short), integer(long - short - 1));
        for_all(8, factors, |(divisor, quotient)| {
            divides(&quotient * &divisor, &divisor);
            divides((quotient + 1) * &divisor - 1, &divisor);
            divides(IBig::from(10).pow(long - 1), &divisor);
        });
        assert!(made_up.get() && once_more.get(), "at radix {radix}");
        let by_zero = outcome(retyped(&book, &["9".repeat(long), "0".into()]));
        assert!(by_zero.unwrap_err().starts_with("division by zero"));
    }
}

#[test]
fn a_divisor_with_too_few_figures_to_guess_by_is_divided_by_in_one_pass() {
    let text = format!("{} div 13", "7".repeat(250));
    assert_eq!(Some(answer(&text, "radix=10")), truth(&text));
}

#[test]
fn products_are_right_at_every_radix() {
    for radix in (1..=10).flat_map(Radix::new) {
        let cells = if radix.pieces_per_digit() == 1 { 41 } else { 3 };
        let digits = cells * radix.decimals() as usize;
        let nines = ["9".repeat(digits + 5), "9".repeat(digits)];
        let text = filled_in("# * #", &nines);
        let book = book(&text, &format!("radix={radix}"));
        assert_eq!(outcome(book.clone()).ok(), truth(&text));
        for_all(4, (integer(digits + 5), integer(digits)), |(a, b)| {
            let found = outcome(retyped(&book, &[a.to_string(), b.to_string()]));
            assert_eq!(found, Ok((a * b).to_string()));
        });
    }
}
