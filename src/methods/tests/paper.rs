//! Sums on paper: against `direct`, retyped, and in other programs.

use proptest::prelude::*;

use super::*;
use crate::methods::paper_radixes;
use crate::seeded::for_all;
use crate::sheet::{Address, LineKind, Role};
use crate::xlsx::recalc::{Program, recalculate};

/// Each operation, with its largest radix as a power of ten.
const SUMS: [(&str, u32); 7] = [
    ("# + #", 10),
    ("# - #", 10),
    ("# * #", 7),
    ("# div #", 6),
    ("# / #", 6),
    ("sqrt(#)", 5),
    ("isqrt(#)", 5),
];

fn on_paper(text: &str, options: &str) -> Book {
    book(text, &format!("paper=true {options}"))
}

/// By `direct`, in the style that the book records. `None` if it has no value, or a negative one.
fn expected(text: &str, book: &Book) -> Option<String> {
    let tree = expr::parse(text).unwrap();
    let is_negative = truth(text).is_some_and(|value| value.starts_with('-'));
    let answer = direct::answer(&tree, &book.recipe.style, &()).ok();
    answer.filter(|_| !is_negative).map(|answer| answer.text)
}

/// Two numbers, and two more of the same lengths. Runs of 0 and 9 make long carries and poor trials.
fn numbers() -> impl Strategy<Value = [[String; 2]; 2]> {
    let pair = || {
        let lengths = (
            prop_oneof![1..4usize, 1..15usize],
            prop_oneof![0..1usize, 0..4usize],
        );
        lengths.prop_flat_map(|(whole, places)| {
            let digits = |set| {
                let first = if whole == 1 { "[0-9]" } else { "[1-9]" };
                let point = if places > 0 { "\\." } else { "" };
                let pattern = format!("{first}{set}{{{}}}{point}{set}{{{places}}}", whole - 1);
                proptest::string::string_regex(&pattern).unwrap()
            };
            let number = || prop_oneof![digits("[0-9]"), digits("[09]")];
            [number(), number()]
        })
    };
    [pair(), pair()].prop_map(|[[a, c], [b, d]]| [[a, b], [c, d]])
}

#[test]
fn every_page_gives_the_true_answer_and_is_live() {
    let cases = (0..SUMS.len(), numbers(), 0..20u32, 0..9u64, any::<bool>());
    for_all(
        200,
        cases,
        |(sum, [first, second], radix, places, round)| {
            let (pattern, largest) = SUMS[sum];
            let count = pattern.matches('#').count();
            let mut options = format!("radix=1e{}", (radix.saturating_sub(9) % largest) + 1);
            if matches!(pattern, "# / #" | "sqrt(#)") {
                options += &format!(" digits={places} round={round}");
            }
            let text = filled_in(pattern, &first);
            let Ok(Plan { book, .. }) = try_plan(&text, &format!("paper=true {options}")) else {
                let value = direct::answer(&expr::parse(&text).unwrap(), &Default::default(), &());
                return assert!(
                    value.map_or(true, |value| value.text.starts_with('-')),
                    "{text}"
                );
            };
            assert_eq!(
                outcome(book.clone()).ok(),
                expected(&text, &book),
                "{text} {options}"
            );
            let again = filled_in(pattern, &second);
            let found = outcome(retyped(&book, &second[..count]));
            // A divisor below 1 is shorter than one from 1 up, and may need more lines.
            let is_shorter = second[1].starts_with("0.") && !first[1].starts_with('0');
            if !(is_shorter
                && found
                    .as_ref()
                    .is_err_and(|why| why.contains("too few lines")))
            {
                assert_eq!(
                    found.ok(),
                    expected(&again, &book),
                    "{text} as {again} {options}"
                );
            }
        },
    );
}

#[test]
fn the_largest_digits_stay_safe_at_the_largest_radix() {
    for (pattern, largest) in SUMS {
        let radix = 10u64.pow(largest);
        let nines = "9".repeat(6 * largest as usize);
        for inputs in [
            [nines.clone(), nines[3..].to_owned()],
            [nines.clone(), format!("{radix}9999999")],
            [
                format!("{}", u128::from(radix).pow(3) * 25 - 1),
                (radix + 1).to_string(),
            ],
        ] {
            let digits = if matches!(pattern, "# / #" | "sqrt(#)") {
                "digits=20"
            } else {
                ""
            };
            let text = filled_in(pattern, &inputs);
            let book = on_paper(&text, &format!("radix={radix} {digits}"));
            assert_eq!(outcome(book.clone()).ok(), expected(&text, &book), "{text}");
            let radixes = paper_radixes(&expr::parse(&text).unwrap(), &reals::request(digits));
            assert_eq!(radixes.unwrap().last().unwrap().value(), radix);
        }
    }
}

#[test]
fn many_numbers_carry_more_than_one_digit() {
    let text = vec!["999.9"; 100].join("+");
    assert_eq!(answer(&text, "paper=true"), "99990");
    assert_eq!(answer("a=12; a*a", "paper=true"), "144");
}

#[test]
fn a_root_has_the_places_of_any_grid() {
    for text in ["sqrt(2)", "sqrt(1.44)", "sqrt(54756)", "sqrt(0)"] {
        assert_eq!(answer(text, "paper=true"), answer(text, ""));
    }
    assert_eq!(
        outcome(retyped(&on_paper("sqrt(144)", ""), &["200"])).unwrap(),
        "14"
    );
}

#[test]
fn the_rest_is_refused_with_the_reason() {
    for (text, options, reason) in [
        ("2^10", "", "cannot go on paper"),
        ("17 mod 5", "", "cannot go on paper"),
        ("42", "", "cannot go on paper"),
        ("2*3*4", "", "2 * 3 must be worked out first"),
        ("1+2-3", "", "1 + 2 must be worked out first"),
        ("pi+1", "", "pi must be worked out first"),
        ("-5+8", "", "no negative numbers"),
        ("0xFF+1", "", "decimal numbers"),
        ("12-34.5", "", "34.5 is more than 12"),
        ("10/4", "", "how many places"),
        ("1/3", "fraction=true", "plain decimal"),
        ("7 div 0", "", "zero"),
        ("456*78", "radix=1e8", "largest safe radix is 10^7"),
        ("1/7", "digits=500", "up to 120 squares"),
        ("1e999999+1", "", "up to 120 squares"),
    ] {
        let error = try_plan(text, &format!("paper=true {options}")).unwrap_err();
        assert!(error.to_string().contains(reason), "{text}: {error}");
        assert!(!error.direct_may_answer(), "{text}");
    }
}

#[test]
fn a_digit_that_is_typed_over_never_gives_a_wrong_answer() {
    for text in [
        "958+67.5",
        "7004-1236",
        "456*78",
        "86571 div 123",
        "isqrt(54757)",
    ] {
        let book = on_paper(text, "");
        let (right, sheet) = (outcome(book.clone()), book.working);
        let (values, page) = (evaluated(book.clone()), book.page.clone().unwrap());
        for line in &page.lines {
            for pos in line.cells.positions() {
                let Some(digit) = values.get(Address { sheet, pos }).as_number() else {
                    continue;
                };
                let mut spoilt = book.clone();
                spoilt.sheets[sheet].put(Fill::new(pos, (digit + 9.0) % 10.0, Role::Digit));
                let found = recalc::evaluated(spoilt);
                let is_ok = recalc::text_of(&found, "status") == "OK";
                let answer = recalc::text_of(&found, "answer");
                assert!(!is_ok || Ok(answer) == right, "{text} {pos}");
                assert!(!is_ok || line.kind != LineKind::Result, "{text} {pos}");
            }
        }
    }
}

/// Each case is two numbers, and how `status` begins.
fn retyped_in(program: Program) {
    let table: &[(&str, &str, &[[&str; 3]])] = &[
        (
            "# + #",
            "",
            &[
                ["587.4", "41.25", "OK"],
                ["999.9", "99.99", "OK"],
                ["0", "5", "OK"],
                ["1", "-5", "out of range"],
            ],
        ),
        (
            "# - #",
            "",
            &[
                ["7004", "123.6", "OK"],
                ["1000", "999.9", "OK"],
                ["5", "5", "OK"],
                ["5", "6", "out of range"],
            ],
        ),
        (
            "# * #",
            "",
            &[
                ["45.6", "7.8", "OK"],
                ["99.9", "9.9", "OK"],
                ["0.1", "0.1", "OK"],
                ["456", "1", "too large"],
            ],
        ),
        (
            "# div #",
            "",
            &[
                ["865718", "1234", "OK"],
                ["100000", "9999", "OK"],
                ["999999", "1000", "OK"],
                ["12", "13", "OK"],
                ["12", "0", "division by zero"],
                ["12x", "1", "not a number"],
            ],
        ),
        (
            "# / #",
            "digits=3",
            &[
                ["7.5", "0.26", "OK"],
                ["9.9", "0.01", "OK"],
                ["0.1", "9.99", "OK"],
            ],
        ),
        (
            "sqrt(#)",
            "digits=6",
            &[
                ["547.5", "", "OK"],
                ["999.9", "", "OK"],
                ["100", "", "OK"],
                ["0.4", "", "OK"],
            ],
        ),
    ];
    for (pattern, options, cases) in table {
        let count = pattern.matches('#').count();
        let typed = Vec::from_iter(cases.iter().map(|case| by_name(&case[..count])));
        let typed = Vec::from_iter(typed.iter().map(Vec::as_slice));
        for radix in ["10", "1e4"] {
            let book = on_paper(
                &filled_in(pattern, &cases[0]),
                &format!("{options} radix={radix}"),
            );
            let outcomes = recalculate(program, &book, &typed);
            assert_eq!(outcomes.len(), cases.len());
            for (case, found) in cases.iter().zip(outcomes) {
                let text = filled_in(pattern, case);
                assert!(
                    found.status.starts_with(case[2]),
                    "{text}: {}",
                    found.status
                );
                let right = (case[2] == "OK").then(|| expected(&text, &book).unwrap());
                assert_eq!(found.answer, right.unwrap_or_default(), "{text} {radix}");
            }
        }
    }
}

#[test]
fn pages_are_live_in_ironcalc() {
    retyped_in(Program::IronCalc);
}

#[test]
#[ignore = "needs LibreOffice"]
fn pages_are_live_in_libreoffice() {
    retyped_in(Program::LibreOffice);
}

#[test]
fn the_remainder_is_listed_at_its_true_size_where_it_goes_with_the_answer() {
    for (text, options, remainder) in [
        ("865718 div 1234", "radix=100", Some("684")),
        ("7.5 div 0.4", "", Some("0.3")),
        ("1.2345 / 2", "digits=2", Some("0.0145")),
        ("10 / 4", "digits=3", Some("0")),
        ("sqrt(2)", "digits=2", Some("0.0119")),
        ("2 / 3", "digits=2 round=true", None),
        ("2 / 3", "digits=3 radix=100", None),
    ] {
        let values = evaluated(on_paper(text, options));
        let at = |pos| values.get(Address { sheet: 0, pos }).to_string();
        let mut cells = values.book().sheets[0].extent().unwrap().positions();
        let listed = cells.find(|&pos| at(pos) == "remainder").and(cells.next());
        assert_eq!(listed.map(at).as_deref(), remainder, "{text} {options}");
    }
}
