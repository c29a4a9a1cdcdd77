//! Stages that are copied down, and long columns: their answers, their size and their checks.

use dashu_int::UBig;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{agrees, agrees_or_refuses, follows, printed, retypes};
use super::strategies::{decimal, positive, signed};
use super::*;
use crate::formula::Pos;
use crate::seeded::for_all;
use crate::sheet::Role;
use crate::words::message;

const RADICES: &[&str] = &["", "radix=10", "radix=1e3", "radix=1e7", "radix=1e10"];

/// The two numbers whose steps in Euclid's algorithm have these `quotients` and end at `common`.
fn with_quotients(quotients: &[u64], common: u64) -> [String; 2] {
    let (mut larger, mut smaller) = (UBig::from(common), UBig::ZERO);
    for &quotient in quotients {
        (larger, smaller) = (&larger * quotient + smaller, larger);
    }
    [larger, smaller].map(|number| number.to_string())
}

#[test]
fn euclid_ends_in_time_whatever_the_quotients() {
    let quotient =
        prop_oneof![6 => 1..3u64, 1 => 995..1005u64, 1 => 9995..10005u64, 1 => 1..1u64 << 40];
    let cases = (
        vec(quotient, 8..24),
        select(&[1, 1, 6, 99_999_999][..]),
        select(RADICES),
    );
    for_all(12, cases, |(quotients, common, radix)| {
        let [a, b] = with_quotients(&quotients, common);
        assert_eq!(answer(&format!("gcd({a}, {b})"), radix), common.to_string());
        agrees_or_refuses(&format!("inverse({b}, {a})"), "");
    });
    // The largest Fibonacci numbers of 12 and of 19 digits take the most steps.
    for steps in [58, 91] {
        let [a, b] = with_quotients(&vec![1; steps], 1);
        for radix in ["", "radix=10"] {
            assert_eq!(answer(&format!("gcd({a}, {b})"), radix), "1");
            assert_eq!(answer(&format!("gcd({b}, {a})"), radix), "1");
        }
    }
}

#[test]
fn a_retyped_gcd_is_that_of_direct() {
    for digits in [[4, 4], [12, 12], [20, 5], [17, 17], [14, 24]] {
        let first = digits.map(|count| "9".repeat(count));
        let number = |count| prop_oneof![5 => signed(count), 1 => Just("0".to_owned())].boxed();
        retypes(
            "gcd(#, #)",
            "",
            &[&first[0], &first[1]],
            12,
            digits.map(number).into(),
        );
    }
    let long = "12345678901234567";
    let cases: [(&[&str], &str); 4] = [
        (&[long, long], "OK"),
        (&["0", "0"], "OK"),
        (&["1", long], "OK"),
        (&["20000000000000001", "10000000000000000"], "OK"),
    ];
    follows("gcd(#, #)", "", &[long, long], &cases);
}

#[test]
fn a_long_exponent_is_worked_in_copies() {
    let cases = (signed(20), positive(3), signed(20), select(RADICES));
    for_all(8, cases, |(base, exponent, modulus, radix)| {
        agrees_or_refuses(
            &format!("powmod({base}, {exponent}00017, {modulus})"),
            radix,
        );
    });
    for digits in [4, 17] {
        let first = "9".repeat(digits);
        let inputs = vec![signed(digits), positive(7), signed(digits)];
        retypes(
            "powmod(#, #, #)",
            "",
            &[&first, "9999999", &first],
            10,
            inputs,
        );
    }
    agrees("2^-1000003 mod 100000000000000000039", "");
}

fn has_table_of_powers(text: &str, options: &str) -> bool {
    let (book, table) = (book(text, options), message!(stage_table_of_powers));
    let mut stages = book.sheets[book.working].stages.iter();
    stages.any(|stage| stage.label == table)
}

#[test]
fn a_long_exponent_of_a_long_base_goes_by_a_table() {
    // The exponent is 0xFEDCBA9876543210F, so every row of the table is looked up.
    let (long, exponent) = ("98765432109876543211", "293836136711889035535");
    for radix in RADICES {
        for (base, modulus) in [("-77777777777777", long), (long, "-12345678901234567")] {
            let text = format!("({base})^{exponent} mod {modulus}");
            assert!(has_table_of_powers(&text, radix), "{text} {radix}");
            agrees(&text, radix);
        }
    }
    agrees(&format!("(7777777777777^-{exponent} + 1) mod {long}"), "");
    assert!(!has_table_of_powers(
        &format!("2^{exponent} mod {long}"),
        ""
    ));
    assert!(!has_table_of_powers(
        &format!("{long}^65537 mod {long}"),
        ""
    ));

    let or_small = |own: BoxedStrategy<String>, small: &'static [&str]| {
        prop_oneof![own, select(small).prop_map(str::to_owned)].boxed()
    };
    let inputs = vec![
        or_small(signed(20), &["0", "1", "-1", "99999999999999999999"]),
        or_small(positive(21), &["0", "1", "16", "999999999999999999999"]),
        or_small(signed(20), &["0", "1", "-1", "99999999999999999999"]),
    ];
    retypes("powmod(#, #, #)", "", &[long, exponent, long], 60, inputs);
}

#[test]
fn a_long_sum_is_that_of_direct() {
    for (text, options) in [
        ("sum(k=1..40, k)", ""),
        ("sum(k=-30..9, k^3 - 2.5*k)", "radix=1e3"),
        ("sum(k=1..40, 1/k)", "fraction=true"),
        ("sum(k=1..39, 1/(k*(k+1)))", ""),
        ("sum(k=1..260, 1/k)", "digits=20"),
        ("sum(k=0..130, (-1)^k/(2*k+1))", "sig=9"),
        ("sum(k=-20..20, (k-0.5)/(3*k+1))", "digits=5 radix=1e10"),
        ("sum(k=0..35, 7/(2*k+1)^2)", "digits=9"),
        ("sum(k=0..33, (20-k)^2)", ""),
        ("n=33; x=-1.5; sum(k=1..n, x/k + n)", "digits=3"),
        ("sum(j=1..2, sum(k=1..32, j*k))", ""),
        ("sum(k=1..32, k+k+k-1-2-3)", ""),
    ] {
        agrees(text, options);
    }
}

#[test]
fn a_long_sum_follows_its_inputs() {
    let cases: [(&[&str], &str); 7] = [
        (&["1", "6", "1", "0"], "OK"),
        (&["2", "200", "-9999", "5"], "OK"),
        (&["200", "200", "1", "0"], "OK"),
        (&["9", "3", "1", "0"], "OK"),
        (&["1", "201", "1", "0"], "too large"),
        (&["1", "200", "1", "-7"], "division by zero: k + "),
        (&["1", "200", "x", "0"], "not a number"),
    ];
    follows("sum(k=#..#, #/(k+#))", "", &["1", "200", "1", "0"], &cases);
}

#[test]
fn a_run_of_addends_is_one_column() {
    let part = prop_oneof![8 => signed(20), 4 => decimal(3, 3), 1 => Just("2*3".to_owned()), 1 => Just("1/7".to_owned())];
    let run = vec((select(&["+", "-"][..]), part), 6..70);
    for_all(16, (run, select(RADICES)), |(run, radix)| {
        let parts = run.iter().map(|(sign, part)| format!(" {sign} ({part})"));
        agrees(&format!("1{}", String::from_iter(parts)), radix);
    });
    let first = ["999999999", "1", "1", "1", "1", "1", "1"];
    retypes(
        "# - # + # - (# - #) + # + #",
        "",
        &first,
        20,
        vec![signed(9); 7],
    );
    let status = outcome(retyped(
        &book("1+2+3+4+5+6", ""),
        &["1", "2", "3", "44", "x"],
    ));
    assert!(
        status
            .unwrap_err()
            .starts_with("too large for this grid: input_4 must be")
    );
}

#[test]
fn copies_take_no_more_fills_than_one_block() {
    let (long, list) = ("7".repeat(60), vec!["123456789"; 2000]);
    for (text, most) in [
        (format!("powmod({long}, {long}{long}, {long})"), 2500),
        (format!("gcd({long}{long}, {long}{long})"), 300),
        (format!("inverse({long}1, 1{long}0)"), 600),
        ("sum(k=1..3000, 1/k)".to_owned(), 1500),
        // Each row has its own label.
        (list.join("+"), 2100),
        (format!("sum({})", list.join("\n")), 2100),
    ] {
        let book = book(&text, "");
        let fills = book.sheets[book.working].fills().count();
        assert!(fills <= most, "{fills} fills: {}", &text[..20]);
    }
}

/// Adds 1 to the last cell of one of the middle rows whose label is `label`. Gives that row.
fn spoil(book: &mut Book, label: &str) -> u32 {
    let (values, sheet) = (evaluated(book.clone()), book.working);
    let has_label = |fill: &&Fill| fill.role == Role::Label && fill.content == label.into();
    let fills = book.sheets[sheet].fills();
    let rows = fills
        .filter(has_label)
        .map(|fill| fill.region)
        .max_by_key(|own| own.row_count());
    let row = rows
        .map(|rows| rows.row(rows.row_count() / 3))
        .expect(label);
    let filled = (3..99).map(|col| Pos::new(row, col));
    let pos = filled
        .take_while(|&pos| book.sheets[sheet].fill_at(pos).is_some())
        .last()
        .unwrap();
    let value = values
        .get(crate::sheet::Address { sheet, pos })
        .as_number()
        .unwrap();
    book.sheets[sheet].put(Fill::new(pos, value + 1.0, Role::Plain));
    row + 1
}

#[test]
fn a_spoiled_copy_is_found_by_its_row() {
    let (a, b) = ("4660046610375530309", "2880067194370816120");
    for (text, label) in [
        (
            format!("gcd({a}, {b})"),
            "what is left: the larger − q × that",
        ),
        (format!("gcd({a}, {b})"), "the smaller's, moved k places"),
        (
            format!("inverse({b}, {a})"),
            "its |t|: the larger's + q × that",
        ),
        ("powmod(123, 99999999, 899)".to_owned(), "square"),
        (format!("powmod({b}, {a}0, {a})"), "product"),
        (
            "sum(k=1..50, 3*k)".to_owned(),
            "column sums of each term to add",
        ),
        ("1+2+3+4+5+6".to_owned(), "column sums where B is 1"),
    ] {
        let mut book = book(&text, "");
        assert_eq!(outcome(book.clone()).ok(), printed(&text, ""));
        let row = spoil(&mut book, label);
        let status = outcome(book).unwrap_err();
        let named = status.strip_prefix("a check failed: casting out 9999s, in row ");
        let named: u32 = named.and_then(|row| row.parse().ok()).expect(&status);
        assert!((row..row + 12).contains(&named), "{text}: {row}, {status}");
    }
}

#[test]
fn a_spoiled_table_gives_no_gcd() {
    let mut book = book("gcd(1071, 462)", "");
    let sheet = &mut book.sheets[book.working];
    let second_remainder = Pos::new(sheet.stages[1].top + 3, 6);
    sheet.put(Fill::new(second_remainder, 7.0, Role::Plain));
    assert!(outcome(book).unwrap_err().starts_with("a check failed"));
}
