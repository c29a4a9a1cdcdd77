//! A book is laid in one language throughout, and computes the same in each.

use crate::expr::parse;
use crate::formula::Pos;
use crate::methods::tests::{outcome, reals::request, retyped};
use crate::methods::{Request, plan};
use crate::sheet::{Book, Role, Status, Trouble};
use crate::words::Language;

/// Between them they lay every kind of row.
const CASES: [(&str, &str); 16] = [
    ("123456789012 * -987654321098 - 5", "radix=10"),
    ("-123456789012345678 div 987654322", "radix=100"),
    (
        "123456789012345678 * 987654321098 mod 1234567890123",
        "group=3",
    ),
    ("isqrt(2e20) + gcd(12, 18) + fib(20) + comb(9, 4)", ""),
    ("powmod(13, 271, 162653) + (2 + 3)!", "base=16"),
    ("parasitic(4) + digitsum(99)", "sig=3"),
    ("e", "digits=20"),
    ("e", "digits=20 method=wheeler"),
    ("e", "digits=20 method=grouped"),
    ("pi + gamma", "digits=10"),
    ("ln(3) + log10(7)", "digits=5"),
    ("exp(-1.5) * sqrt(2)", "sig=5"),
    ("sin(1) + atan(3)", "digits=5"),
    ("8^(2/3)", ""),
    ("sum(k=1..3, 1/k)", "fraction=true"),
    ("bernoulli(6)", "fraction=true"),
];

fn book(text: &str, options: &str, language: Language) -> Book {
    let request = Request {
        language,
        ..request(options)
    };
    plan(&parse(text).unwrap(), &request, &()).unwrap().book
}

#[test]
fn a_japanese_book_has_no_english_and_the_same_answer() {
    let notation = "input mod div gcd fib comb perm isqrt powmod parasitic digitsum sqrt exp log \
                    sin cos atan atanh gamma sum bernoulli MOD";
    for (text, options) in CASES {
        let japanese = book(text, options, Language::japanese());
        for sheet in &japanese.sheets {
            assert!(!sheet.name.is_ascii(), "{}", sheet.name);
            for fill in sheet.fills() {
                let printed = fill.content.print(fill.region.rect().first());
                let texts: Vec<_> = match printed.starts_with('=') {
                    true => printed.split('"').skip(1).step_by(2).collect(),
                    false => vec![&*printed],
                };
                let words = texts
                    .iter()
                    .flat_map(|text| text.split(|c: char| !c.is_ascii_alphabetic()));
                for word in words.filter(|word| word.len() > 2 && !word.starts_with("ABCDEF")) {
                    assert!(
                        notation.split(' ').any(|own| own == word),
                        "{text}: {printed}"
                    );
                }
            }
        }
        let english = outcome(book(text, options, Language::ENGLISH)).unwrap();
        assert_eq!(outcome(japanese).unwrap(), english, "{text}");
    }
}

#[test]
fn no_label_is_two_labels() {
    for (text, options) in CASES {
        let book = book(text, options, Language::ENGLISH);
        for fill in book.sheets[book.working].fills() {
            let printed = fill.content.print(Pos::default());
            assert!(
                fill.role != Role::Label || !printed.contains("; "),
                "{printed}"
            );
        }
    }
}

#[test]
fn a_japanese_status_is_read_back() {
    let book = book("100 div 7", "", Language::japanese());
    for (inputs, trouble) in [
        (["1000", "7"], Trouble::TooLarge),
        (["abc", "7"], Trouble::NotANumber),
        (["100", "0"], Trouble::DivisionByZero),
    ] {
        let status = outcome(retyped(&book, &inputs)).unwrap_err();
        assert_eq!(Status::read(&status).trouble(), Some(trouble), "{status}");
    }
}
