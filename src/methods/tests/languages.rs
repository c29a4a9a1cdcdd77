//! A book in Japanese has no English in it, and the same answer.

use super::reals::request;
use super::*;
use crate::expr::{DECLARATIONS, Declaration, Domain, Function, Meaning};
use crate::sheet::{Status, Trouble};
use crate::words::Language;

/// A call with small arguments that are within its domain.
fn example(declaration: &Declaration) -> String {
    let name = declaration.name();
    let arguments = declaration.arguments.iter().zip(["4", "5", "7"]);
    let arguments = arguments.map(|(argument, usual)| match argument.domain {
        Domain::UpToOne => "0.5",
        Domain::Digits => "101",
        Domain::Iban => "\"GB82 WEST\"",
        _ => usual,
    });
    match declaration.meaning {
        Meaning::Constant(_) => name.to_owned(),
        Meaning::Sum => "sum(k=1..3, 1/k)".to_owned(),
        _ => format!("{name}({})", arguments.collect::<Vec<_>>().join(", ")),
    }
}

/// Runs of small letters, other than the names of functions and inputs.
fn english_words(book: &Book, japanese: Language) -> Vec<String> {
    let mut texts = vec![book.notes.text(japanese)];
    for sheet in &book.sheets {
        texts.push(sheet.name.clone());
        texts.extend(sheet.stages.iter().map(|stage| stage.label.text(japanese)));
        texts.extend(
            sheet
                .fills()
                .map(|fill| fill.content.print(fill.region.rect().first())),
        );
    }
    let is_ours = |word: &str| {
        let mut spellings = DECLARATIONS.iter().flat_map(Declaration::spellings);
        ["input", "atanh"].contains(&word)
            || spellings.any(|name| {
                name.split(|c: char| c.is_ascii_digit())
                    .any(|part| part == word)
            })
    };
    let words = texts
        .iter()
        .flat_map(|text| text.split(|c: char| !c.is_ascii_lowercase()));
    words
        .filter(|word| word.len() > 1 && !is_ours(word))
        .map(str::to_owned)
        .collect()
}

#[test]
fn every_function_and_constant_is_laid_out_in_japanese() {
    let japanese = Language::all()
        .find(|language| language.code() == "ja")
        .unwrap();
    let has_grid =
        |declaration: &&Declaration| declaration.meaning != Meaning::Function(Function::May);
    let examples = DECLARATIONS
        .iter()
        .filter(has_grid)
        .map(|declaration| (example(declaration), ""));
    let others = [
        ("e", "method=horner"),
        ("e", "method=grouped"),
        ("e", "method=wheeler"),
        ("-12 * 345 div 67 - (1 + 2)!", "radix=10"),
        ("fib(1001) mod 1e20", "base=16 group=4"),
        ("comb(1e15, 2)", "sig=3 round=true"),
        (
            "x=2/3; y=x+0.5; n=4*5; max(x, y, pi) + sum(x, n, pi)",
            "digits=3 round=true",
        ),
        ("(3^-1 + 2^9) mod 7 + 2.5^-1 mod 3", ""),
        ("(2/3)^-2 + 1/6", "fraction=true"),
        ("inverse(7, 1e13) + isprime(1e7) + weightsum(12, 1e13)", ""),
        ("1/7 + 1/1e13", "repeating=true"),
        ("2/3", "base=2 digits=4 round=true"),
        ("pi", "base=16 digits=4 round=true"),
        ("pi^-2 mod 0.03", "sig=5"),
        ("(-8)^(2/3) + (6/2)!", "digits=2"),
    ];
    for (text, options) in examples.chain(others.map(|(text, options)| (text.to_owned(), options)))
    {
        let request = Request {
            language: japanese,
            ..request(options)
        };
        let book = plan(&expr::parse(&text).unwrap(), &request, &())
            .unwrap()
            .book;
        assert_eq!(english_words(&book, japanese), [""; 0], "{text} {options}");
        assert_eq!(
            outcome(book),
            Ok(answer(&text, options)),
            "{text} {options}"
        );
    }
}

#[test]
fn an_english_word_would_be_found() {
    let words = english_words(&book("1 + 2", ""), Language::ENGLISH);
    assert!(words.contains(&"carry".to_owned()), "{words:?}");
}

#[test]
fn a_japanese_status_is_read_back() {
    let request = Request {
        language: Language::japanese(),
        ..Request::default()
    };
    let plan = plan(&expr::parse("100 div 7").unwrap(), &request, &());
    let book = plan.unwrap().book;
    for (inputs, trouble) in [
        (["1000", "7"], Trouble::TooLarge),
        (["abc", "7"], Trouble::NotANumber),
        (["100", "0"], Trouble::DivisionByZero),
    ] {
        let status = outcome(retyped(&book, &inputs)).unwrap_err();
        assert_eq!(Status::read(&status).trouble(), Some(trouble), "{status}");
    }
}
