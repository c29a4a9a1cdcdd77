//! Each input takes the range that stands beside it, and `status` explains anything else.

use proptest::prelude::*;

use super::*;
use crate::formula::Pos;
use crate::seeded::for_all;

fn range_beside(book: &Book, name: &str) -> String {
    let input = book.named(name).unwrap().first();
    let pos = Pos::new(input.pos.row, input.pos.col + 1);
    book.sheets[input.sheet]
        .fill_at(pos)
        .unwrap()
        .content
        .print(pos)
}

fn status(book: &Book, inputs: &[&str]) -> String {
    outcome(retyped(book, inputs)).unwrap_err()
}

#[test]
fn a_factorial_takes_every_smaller_number() {
    let book = book("100!", "");
    assert_eq!(
        range_beside(&book, "input_1"),
        "a whole number from 0 to 100"
    );
    for n in 0..=100 {
        let found = outcome(retyped(&book, &[n.to_string()]));
        assert_eq!(found.ok(), truth(&format!("{n}!")));
    }
    for typed in ["101", "500", "1000", "1e20"] {
        let expected = "too large for this grid: input_1 must be a whole number from 0 to 100";
        assert_eq!(status(&book, &[typed]), expected);
    }
    assert!(status(&book, &["-1"]).starts_with("out of range"));
}

#[test]
fn the_first_sheet_says_what_the_inputs_stand_for() {
    let book = book("(-2)^3 mod 5! - 1e3", "");
    let cell = book.locate("Answer!C3").unwrap().first();
    let note = book.fill_at(cell).unwrap().content.print(cell.pos);
    assert!(
        note.ends_with("input_1^input_2 mod input_3! - input_4"),
        "{note}"
    );
}

#[test]
fn room_widens_an_input_to_the_digit() {
    for radix in ["radix=1e8", "radix=10"] {
        let book = book("12 mod 97", &format!("room=40 {radix}"));
        let range = "a whole number of up to 40 digits, of either sign";
        assert_eq!(range_beside(&book, "input_2"), range);
        let inputs = ["9".repeat(40), format!("-{}", "7".repeat(39))];
        let right = truth(&filled_in("# mod #", &inputs));
        assert_eq!(outcome(retyped(&book, &inputs)).ok(), right);
        let past = format!("1{}", "0".repeat(40));
        assert!(status(&book, &[&past]).starts_with("too large"));
    }
}

#[test]
fn a_list_gives_each_input_its_own_room() {
    let (short, long) = (book("12 mod 97", "room=40,2"), book("12 mod 97", "room=40"));
    assert!(short.formulas() * 5 < long.formulas());
    let inputs = ["9".repeat(40), "89".to_owned()];
    let right = truth(&filled_in("# mod #", &inputs));
    assert_eq!(outcome(retyped(&short, &inputs)).ok(), right);
    assert!(status(&short, &["12", "100"]).starts_with("too large"));
    let error = try_plan("12 mod 97", "room=40,2,2").unwrap_err();
    assert!(error.to_string().contains("lists 3 lengths"), "{error}");
}

#[test]
fn a_room_is_one_length_where_it_can_be_and_is_recorded_as_it_was_meant() {
    for (typed, lengths) in [
        ("1,000", &[1000][..]),
        ("3, 100", &[3, 100]),
        ("40,200", &[40, 200]),
        ("40,2", &[40, 2]),
    ] {
        let mut request = Request::default();
        request.set(crate::words::Setting::Room, typed).unwrap();
        assert_eq!(request.room.as_ref().unwrap().lengths(), lengths);
        let stored = Vec::from(request.recipe(None));
        assert_eq!(Request::recorded(&stored.into()), request);
    }
}

#[test]
fn spaces_and_leading_zeros_do_not_count() {
    let book = book("123456789012 + 0", "");
    for typed in [" 4 000 005 ", "0000000000000000004000005"] {
        assert_eq!(outcome(retyped(&book, &[typed])).unwrap(), "4000005");
    }
}

#[test]
fn only_a_whole_number_is_a_number() {
    let typed = [
        "", "-", "--1", "1-", "12a", "2.5", "1,5", "１Ａ", "1/2", "TRUE", "½",
    ];
    for book in [book("12345 + 1", ""), book("1e20 + 1", "")] {
        for typed in typed {
            let status = status(&book, &[typed]);
            assert!(status.starts_with("not a number"), "{typed}: {status}");
        }
    }
}

#[test]
fn a_long_number_that_a_cell_has_rounded_is_refused() {
    let mut book = book("1e20 + 1", "");
    let cell = book.named("input_1").unwrap().first();
    book.sheets[cell.sheet].put(Fill::new(cell.pos, 1234567890123456.0, Default::default()));
    assert!(outcome(book).unwrap_err().contains("type input_1 as text"));
}

#[test]
fn a_computed_count_is_held_to_its_range() {
    let book = book("(3 + 4)! + 2^(9 - 5)", "");
    assert!(
        range_beside(&book, "input_1").ends_with("as long as input_1 + input_2 stays from 0 to 7")
    );
    let retype = |inputs: [&str; 5]| outcome(retyped(&book, &inputs));
    assert_eq!(retype(["9", "-4", "-2", "4", "1"]).unwrap(), "112");
    for (inputs, trouble) in [
        (["4", "4", "2", "9", "5"], "too large"),
        (["9", "9", "2", "9", "5"], "too large"),
        (["3", "-4", "2", "9", "5"], "out of range"),
        (["3", "4", "2", "9", "4"], "too large"),
        (["3", "4", "2", "5", "9"], "out of range"),
        (["3", "4", "3", "9", "5"], "too large"),
    ] {
        assert!(
            retype(inputs).unwrap_err().starts_with(trouble),
            "{inputs:?}"
        );
    }
}

/// However the inputs of a compound expression are retyped, an answer beside `OK` is the true one.
#[test]
fn no_retyping_gives_wrong_digits() {
    let cases = [
        ("(# - #)^(# * #)", ["25", "13", "3", "4"]),
        ("comb(# * #, # + #)", ["6", "7", "9", "8"]),
        ("fib(# div #) mod (# - #)", ["99", "2", "71", "18"]),
        ("isqrt(# - #) * perm(#, #)", ["99", "11", "15", "20"]),
        ("powmod(#, # - #, #)", ["12", "50", "10", "77"]),
    ];
    for (pattern, inputs) in cases {
        for radix in ["radix=1e8", "radix=10"] {
            let book = book(&filled_in(pattern, &inputs), radix);
            let answered = std::cell::Cell::new(0);
            let retype = |old: &str| prop_oneof![3 => Just(old.to_owned()), 1 => (-9..30).prop_map(|n: i32| n.to_string())];
            for_all(30, inputs.map(retype), |inputs: [String; 4]| {
                if let Ok(found) = outcome(retyped(&book, &inputs)) {
                    assert_eq!(Some(found), truth(&filled_in(pattern, &inputs)));
                    answered.set(answered.get() + 1);
                }
            });
            assert!(answered.get() >= 10, "{pattern}: {answered:?}");
        }
    }
}

#[test]
fn a_status_never_quotes_a_number_that_has_been_typed_over() {
    for (text, typed, expected) in [
        (
            "inverse(17, 3120)",
            "15",
            "input_1 has no inverse mod input_2",
        ),
        ("11^-1 mod 240", "12", "input_1 has no inverse mod input_3"),
        ("a=17; inverse(a, 26)", "13", "a has no inverse mod input_2"),
        (
            "isqrt(7 - 2)",
            "1",
            "input_1 - input_2 must not be negative",
        ),
        ("(5 - 3)^-1", "3", "input_1 - input_2 must not be 0"),
        ("(8 / 2)!", "7", "input_1 / input_2 must be a whole number"),
    ] {
        let status = status(&book(text, ""), &[typed]);
        assert!(status.contains(expected), "{text}: {status}");
    }
}
