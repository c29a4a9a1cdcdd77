//! Known values, and the ways of writing them.

use super::*;
use crate::formula::Pos;

const RADICES: [&str; 2] = ["radix=1e8", "radix=10"];

/// Each went wrong for someone in a spreadsheet: the input, its options and the right value.
pub(super) const SPREADSHEET_MISHAPS: [(&str, &str, &str); 6] = [
    ("3214282912345698765432161182 mod 97", "", "1"),
    ("=MOD(13^271;162653)", "", "102308"),
    ("9^20", "", "12157665459056928801"),
    ("fib(74)", "", "1304969544928657"),
    ("FACT(23)", "", "25852016738884976640000"),
    ("268435457800737937", "base=16", "3B9ACA06B551491"),
];

#[test]
fn what_spreadsheets_get_wrong_is_right() {
    for (text, options, right) in SPREADSHEET_MISHAPS {
        for radix in ["", "radix=10"] {
            assert_eq!(answer(text, &format!("{options} {radix}")), right, "{text}");
        }
    }
}

#[test]
fn the_values_of_the_papers_are_reproduced() {
    let longest = "1355932203389830508474576271186440677966101694915254237288";
    let cases = [
        ("676 + -678", "-2"),
        ("-678 - 676", "-1354"),
        ("12345 * -678", "-8369910"),
        ("1000 - 123", "877"),
        ("parasitic(2)", "105263157894736842"),
        ("parasitic(4)", "102564"),
        ("parasitic(5)", "142857"),
        ("parasitic(6, 8)", longest),
        ("-7 div 2", "-4"),
        ("-7 mod 2", "1"),
        ("QUOTIENT(-7, 2)", "-3"),
        ("-1!", "-1"),
        ("-2^2", "-4"),
        ("2^3^2", "512"),
    ];
    for (text, right) in cases {
        for radix in RADICES {
            assert_eq!(answer(text, radix), right, "{text} {radix}");
        }
    }
}

#[test]
fn factorials_keep_every_carry() {
    for n in [1279, 5188, 10000] {
        let text = format!("{n}!");
        for radix in ["radix=1e8", "radix=1e10"] {
            assert!(Some(answer(&text, radix)) == truth(&text), "{text} {radix}");
        }
    }
}

#[test]
fn small_factorials_are_right_at_every_radix() {
    for decimals in 1..=10 {
        for n in [0, 1, 2, 7, 12, 67, 70] {
            let (text, radix) = (format!("{n}!"), format!("radix=1e{decimals}"));
            assert_eq!(Some(answer(&text, &radix)), truth(&text), "{text} {radix}");
        }
    }
}

#[test]
fn every_operation_is_right_at_every_radix() {
    let cases = [
        "0",
        "-(5)",
        "1e30 - 1",
        "99999999999999999999 + 1",
        "123456789012345678901 * -98765432109876543",
        "-1e40 div 99999999999999999",
        "1e40 mod -12345678901234567",
        "abs(3 - 1e20)",
        "isqrt(1e41)",
        "gcd(1234567890123456, 9876543210)",
        "fib(0) + fib(1) + fib(90)",
        "fib(1001)",
        "perm(30, 12) + perm(3, 5)",
        "comb(60, 27) + comb(3, 5)",
        "comb(1e15, 4) - perm(1e14, 3)",
        "powmod(-123456789, 1234, 1000000000000037)",
        "digitsum(-7^50)",
        "parasitic(1 + 2)",
        "(2 + 3)! ^ (7 - 4) mod 1001",
        "(-3)^5 + 0^0 + 0^3",
        "(-1)^(1e18 + 1)",
    ];
    for decimals in 1..=10 {
        for text in cases {
            let radix = format!("radix=1e{decimals}");
            assert_eq!(Some(answer(text, &radix)), truth(text), "{text} {radix}");
        }
    }
}

#[test]
fn an_integer_is_written_in_any_style() {
    let cases = [
        ("1234567", "group=3", "1 234 567"),
        ("-123456", "group=3", "-123 456"),
        ("1e20", "group=9", "100 000000000 000000000"),
        ("12", "group=1", "1 2"),
        ("5 - 5", "group=2", "0"),
        ("-5 + 5", "", "0"),
        ("-5 * 0", "base=2", "0"),
        ("1234", "sig=2", "1.2e3"),
        ("-1234", "sig=1", "-1e3"),
        ("7", "sig=12", "7.00000000000e0"),
        ("0", "sig=3", "0.00e0"),
        ("42", "digits=3", "42.000"),
        ("1234567", "digits=7 group=5", "12 34567.00000 00"),
        ("-255", "base=16", "-FF"),
        ("255", "base=10", "255"),
        ("2^20", "base=2 group=4", "1 0000 0000 0000 0000 0000"),
        ("36^12 - 1", "base=36", "ZZZZZZZZZZZZ"),
    ];
    for (text, options, right) in cases {
        for radix in RADICES {
            let options = format!("{options} {radix}");
            assert_eq!(answer(text, &options), right, "{text} {options}");
        }
    }
}

#[test]
fn an_answer_too_long_for_a_row_runs_down_a_column() {
    let lines = |text, options| {
        let values = evaluated(book(text, options));
        let cells = values.window(values.book().named("answer").unwrap());
        let longest = cells.iter().map(|cell| cell.to_string().len()).max();
        assert!(longest <= Some(1_300), "{text} {options}: {longest:?}");
        cells.len()
    };
    assert_eq!(lines("1e1200 + 1", ""), 1);
    for options in ["", "radix=10", "radix=1000", "group=5", "base=2"] {
        assert!(lines("1e1400 + 1", options) > 1, "{options}");
    }
    let values = evaluated(book("1e31999 * 1e999", "group=1"));
    let cells = values.window(values.book().named("answer").unwrap());
    assert!(cells.iter().all(|cell| cell.to_string().len() <= 1_300));
    assert!(text(&values, "answer") == format!("1{}", " 0".repeat(32_998)));
}

#[test]
fn each_part_of_a_compound_expression_has_its_stage() {
    let book = book("(12 + 34) * 5! - 6", "");
    let stages = &book.sheets[book.working].stages;
    let labels: Vec<_> = stages.iter().map(|stage| stage.label.to_string()).collect();
    assert_eq!(
        labels,
        ["12 + 34", "5!", "(12 + 34) * 5!", "(12 + 34) * 5! - 6"]
    );
    assert!(stages.is_sorted_by(|a, b| a.bottom < b.top));
}

#[test]
fn a_spoiled_digit_trips_the_check() {
    let cases = [
        ("123456789012 + 987654321098", "sum"),
        ("123456789012 - 987654321098", "difference"),
        ("123456789012 * 987654321098", "product"),
        ("123456789012 * 7", "product"),
        ("123456789012345678 div 987654322", "quotient"),
        ("123456789012345678 div 7", "quotient"),
    ];
    for (text, label) in cases {
        for radix in RADICES {
            let values = evaluated(book(text, radix));
            let mut book = Book::clone(values.book());
            let labelled =
                |fill: &&Fill| fill.content.print(Pos::default()).split(" (").next() == Some(label);
            let row = book.sheets[book.working].fills().find(labelled).unwrap();
            let cell = format!("D{}", row.region.rect().top + 1);
            let cell = book.locate(&cell).unwrap().first();
            let wrong = values.get(cell).as_number().unwrap() + 1.0;
            book.sheets[cell.sheet].put(Fill::new(cell.pos, wrong, Default::default()));
            let status = outcome(book).unwrap_err();
            assert!(status.starts_with("a check failed"), "{text}: {status}");
        }
    }
}
