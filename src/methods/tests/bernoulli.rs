//! Bernoulli numbers and Euler's constant.

use super::reals::{agrees, printed};
use super::{answer, book, outcome, retyped, truth, try_plan};
use crate::formula::{Pos, Rect};
use crate::sheet::{Content, Fill, Region, Role};

#[test]
fn bernoulli_numbers_come_in_lowest_terms_at_every_radix() {
    assert_eq!(answer("bernoulli(20)", "fraction=true"), "-174611/330");
    for radix in ["10", "1e3", "1e8", "1e10"] {
        for n in [0, 1, 2, 3, 4, 5, 12, 36, 61] {
            let (text, options) = (
                format!("bernoulli({n})"),
                format!("fraction=true radix={radix}"),
            );
            assert_eq!(
                Some(answer(&text, &options)),
                truth(&text),
                "{text} {options}"
            );
        }
    }
    assert_eq!(
        Some(answer("bernoulli(240)", "fraction=true")),
        truth("bernoulli(240)")
    );
}

#[test]
fn bernoulli_numbers_work_inside_expressions() {
    assert_eq!(answer("bernoulli(1)", ""), "-0.5");
    assert_eq!(answer("bernoulli(7)", ""), "0");
    assert_eq!(answer("bernoulli(60)", "sig=8"), "-2.1399949e34");
    assert_eq!(answer("bernoulli(2*3)*42", ""), "1");
    assert_eq!(answer("sum(k=0..4, comb(5,k)*bernoulli(k))", ""), "0");
    agrees("pi^2*bernoulli(2)", "digits=30");
}

#[test]
fn any_smaller_index_may_be_typed() {
    let fractions = book("bernoulli(41)", "fraction=true");
    let decimals = book("bernoulli(41)", "digits=12");
    for n in 0..=41 {
        let (typed, text) = ([n.to_string()], format!("bernoulli({n})"));
        assert_eq!(outcome(retyped(&fractions, &typed)).ok(), truth(&text));
        assert_eq!(
            outcome(retyped(&decimals, &typed)).ok(),
            printed(&text, "digits=12")
        );
    }
    for typed in ["42", "-2", "2.5", "x"] {
        assert!(outcome(retyped(&fractions, &[typed])).is_err(), "{typed}");
    }
}

#[test]
fn a_spoiled_entry_of_the_triangle_is_caught() {
    let mut book = book("bernoulli(20)", "fraction=true");
    let sheet = &mut book.sheets[book.working];
    let stage = sheet
        .stages
        .iter()
        .find(|stage| stage.label.to_string().contains("triangle"));
    let cell = Pos::new(stage.unwrap().top + 7, 4);
    sheet.put(Fill::new(
        Region::new(Rect::new(cell, cell), 1),
        Content::from(7.0),
        Role::Digit,
    ));
    assert_eq!(
        outcome(book),
        Err("a check failed: the numerator is not whole".into())
    );
}

#[test]
fn gamma_is_true_at_every_length_and_radix() {
    for count in (0..=70).chain([150, 300]) {
        agrees("gamma", &format!("digits={count}"));
    }
    for radix in ["10", "100", "1e5", "1e10"] {
        agrees("gamma", &format!("radix={radix}"));
    }
    agrees("exp(gamma)-gamma", "digits=30");
    assert!(book("gamma", "").formulas() < 100_000);
}

#[test]
fn what_is_too_large_for_a_grid_is_left_to_direct() {
    for (text, options) in [
        ("may(24)", ""),
        ("bernoulli(30000)", ""),
        ("bernoulli(10^9+1)", ""),
        ("gamma", "digits=1000000"),
    ] {
        assert!(
            try_plan(text, options).unwrap_err().direct_may_answer(),
            "{text}"
        );
    }
    assert!(
        !try_plan("bernoulli(-2)", "")
            .unwrap_err()
            .direct_may_answer()
    );
}
