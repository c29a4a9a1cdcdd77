use proptest::collection::vec;
use proptest::sample::select;

use super::*;
use crate::seeded::for_all;
use crate::words::Language;

fn literals(text: &str) -> Vec<String> {
    let expr = parse(text).unwrap();
    let numbers = expr.nodes().filter_map(|node| match &node.kind {
        Kind::Number(number) => Some(number.plain()),
        _ => None,
    });
    numbers.collect()
}

#[test]
fn reads_what_people_type() {
    for (typed, meant) in [
        ("=MOD(13^271;162653)", "13^271 mod 162653"),
        ("FACT(23)", "23!"),
        ("Combin(5,2)*PERMUT(5;2)", "comb(5, 2) * perm(5, 2)"),
        ("POWER(-2, 1+1)", "(-2)^(1 + 1)"),
        ("2**3 × 4 ÷ 5 − 6", "2^3 * 4 / 5 - 6"),
        ("＝（１２＋３）＊ＰＩ（）", "(12 + 3) * pi"),
        ("\u{feff}12 345_678\r\n901\n", "12345678901"),
        ("1,234,567.891 011", "1234567.891011"),
        ("7 mod (1,000)", "7 mod 1000"),
        ("mod(1,234)", "1 mod 234"),
        ("7mod2 DIV 3", "7 mod 2 div 3"),
        ("1E+30-.5e-2+5.", "1e30 - 0.5e-2 + 5"),
        ("gcd(4,6,8)", "gcd(gcd(4, 6), 8)"),
        ("P=61;q=p x 2;", "p = 61; q = p * 2; q"),
        ("-1 1/2 + 0.58(3)", "-(1 + 1 / 2) + (0.58 + 3 / 900)"),
        (
            "HEX2DEC(\"0f\") + DECIMAL(\"z\";36)",
            "0x0F + decimal(\"Z\", 36)",
        ),
        ("LUHN(007-1) + SUM(1\n2)", "luhn(\"0071\") + sum(1, 2)"),
        ("√2*π", "sqrt(2) * pi"),
        ("SUM(K=0..20; 1/K!)", "sum(k=0..20, 1 / k!)"),
        ("((2^3)^2)-(2^(3^2))", "(2^3)^2 - 2^3^2"),
        ("1-(2-3)-(-(4))", "1 - (2 - 3) - -(4)"),
        ("-(3!)+(-3)!+(3!)!", "-3! + (-3)! + (3!)!"),
    ] {
        let expr = parse(typed).unwrap();
        assert_eq!(expr.to_string(), meant);
        assert_eq!(parse(meant).unwrap(), expr, "{typed}");
    }
}

#[test]
fn a_literal_keeps_its_own_minus_sign() {
    assert_eq!(literals("-678+676"), ["-678", "676"]);
    assert_eq!(literals("5-3*-2^-1"), ["5", "3", "2", "-1"]);
    assert_eq!(literals("-3! + (-2)^2"), ["3", "-2", "2"]);
    assert_eq!(literals("1e3 * -.050 * -0"), ["1000", "-0.050", "0"]);
}

#[test]
fn errors_point_at_their_place() {
    for (text, place, words) in [
        (" = ", "", "empty"),
        ("1,5", "1,5", "ambiguous"),
        ("0,125", "0,125", "ambiguous"),
        ("1234,567", "1234,567", "ambiguous"),
        ("1.234,5", ",", "ambiguous"),
        ("mod(1,5;2)", ";", "both , and ;"),
        ("1.234.567", "1.234.567", "one decimal point"),
        ("7 % 2", "%", "mod"),
        ("5!!", "5!!", "(n!)!"),
        ("log(2)", "log", "ln"),
        ("１＋sqtr(2)", "sqtr", "'sqrt'"),
        ("fibonacci(9)", "fibonacci", "'fib'"),
        ("sum(k=1..2,k)+k", "k", "unknown name"),
        ("2pi", "pi", "operator is missing"),
        ("2+*3", "*", "number is missing"),
        ("2+", "", "number is missing"),
        ("(2+3", "(", "never closed"),
        ("2+3)", ")", "closes nothing"),
        ("1;2", ";", "inside a call"),
        ("2 # 3", "#", "no meaning"),
        ("sqrt 2", "sqrt", "sqrt(x)"),
        ("isqrt(1,234)", "isqrt(1,234)", "arguments (2)"),
        ("sum(k=1,2)", "sum(k=1,", "k=0..20"),
        ("1 + dec2hex(2)", "dec2hex(2)", "whole answer"),
        ("c=\"AB\"; 1+c", "c", "letters"),
        ("mod=1; 2", "mod", "already"),
        ("sum(e=1..2,e)", "e", "already"),
        ("1e10000001", "1e10000001", "limit"),
        ("1e2.5", "1e2.", "whole number"),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(&text[error.span()], place, "{text}");
        assert!(error.to_string().contains(words), "{text}: {error}");
        assert!(!error.message().text(Language::japanese()).is_ascii());
    }
}

#[test]
fn depth_is_limited_but_long_sums_are_not() {
    let nested = |n| format!("{}1{}", "(".repeat(n), ")".repeat(n));
    assert!(parse(&nested(MAX_DEPTH)).is_ok());
    for text in [
        nested(MAX_DEPTH + 1),
        nested(100_000),
        "-".repeat(100_000) + "1",
        "2^".repeat(100_000) + "1",
        "2/".repeat(100_000) + "1",
        "1+".repeat(MAX_TOKENS) + "1",
        "max(".repeat(100_000),
        format!("sum({}1)", "1,".repeat(MAX_TOKENS)),
        (0..=MAX_NAMES).map(|k| format!("a{k}=1;")).collect(),
        (0..MAX_DEPTH).fold("a0=1;".to_owned(), |text, k| {
            format!("{text}a{}=a{k};", k + 1)
        }),
        "a".repeat(MAX_NAME_LENGTH + 1) + "=1",
    ] {
        assert!(parse(&text).unwrap_err().to_string().contains("limit"));
    }
    assert!(parse(&("1-".repeat(100_000) + "1")).is_ok());
}

#[test]
fn whatever_parses_prints_back_to_the_same_tree() {
    let parts: Vec<_> = "1|0|2.5|e|-|-|+|*|/|^|!|(|)| mod |,|.|abs(|sum(k=1..|k|√|１| |x|x=|;|\"|'|0x|\n|max(|luhn(|hex2dec(|isiban(|dec2bin("
        .split('|')
        .collect();
    let parsed = std::cell::Cell::new(0);
    for_all(60_000, vec(select(parts), 1..10), |parts| {
        let text = parts.concat();
        match parse(&text) {
            Ok(expr) => {
                assert_eq!(parse(&expr.to_string()).unwrap(), expr, "{text}");
                parsed.update(|count| count + 1);
            }
            Err(error) => assert!(text.get(error.span()).is_some(), "{text}"),
        }
    });
    assert!(parsed.get() > 600);
}

#[test]
fn the_manual_has_each_row_of_the_table() {
    let quoted = |words: Vec<&str>| {
        let words: Vec<_> = words.iter().map(|word| format!("`{word}`")).collect();
        words.join(" ")
    };
    let row = |declared: &Declaration| {
        let usage = declared.usage();
        let mut names: Vec<&str> = declared.spellings().collect();
        names[0] = &usage;
        let (names, words) = (
            quoted(names),
            quoted(declared.stack_words.split_whitespace().collect()),
        );
        let (help, takes) = (declared.help(), declared.takes());
        format!("| {names} | {help} | {takes} | {words} |").replace("  ", " ")
    };
    let manual = include_str!("../../docs/expressions.md").replace('\r', "");
    for &topic in Topic::ALL {
        let declared = DECLARATIONS.iter().filter(|row| row.topic == topic);
        let rows: Vec<_> = declared.map(row).collect();
        let table = format!("|---|\n{}\n\n", rows.join("\n"));
        assert!(manual.contains(&table), "the manual lacks\n{table}");
    }
}

#[test]
fn each_spelling_has_one_meaning_and_help_in_japanese() {
    for (spelling, declared) in completions("") {
        // The sum over a counter is told from the sum of a list by its `=`.
        let found = Declaration::named(spelling).unwrap().meaning;
        assert!(
            found == declared.meaning || declared.meaning == Meaning::Sum,
            "{spelling}"
        );
        assert!(Topic::ALL.contains(&declared.topic));
        assert!(!declared.help().text(Language::japanese()).is_ascii());
        if let Meaning::Function(function) = declared.meaning {
            assert_eq!(function.declaration().meaning, declared.meaning);
        }
    }
    let names: Vec<_> = completions("ex").map(|(name, _)| name).collect();
    assert_eq!(names, ["exp", "exp10"]);
}

#[test]
fn a_replaced_script_points_its_names_at_their_new_values() {
    let sevens = parse("a=1; b=a+a; b")
        .unwrap()
        .replaced(&mut |node| node.literal().map(|_| Expr::integer(7).kind));
    assert_eq!(sevens, parse("a=7; b=a+a; b").unwrap());
    assert_ne!(sevens, parse("a=1; b=a+a; b").unwrap());
    assert_eq!(sevens.without_names(100).unwrap().to_string(), "7 + 7");
    assert_eq!(sevens.without_names(2), None);
}

#[test]
fn an_input_is_retyped_in_its_own_form() {
    for (first, held, retyped, read) in [
        ("0x0f", "0F", "a0 ff", Some("0xA0FF")),
        ("0b10", "10", "12", None),
        ("\"00-7\"", "007", "nl13 x", Some("\"NL13X\"")),
        ("1e2", "100", "-1,234.50", Some("-1234.50")),
    ] {
        let number = parse(first).unwrap().literal().unwrap().clone();
        assert_eq!(number.typed(), held);
        assert_eq!(number.retyped(retyped).map(|new| new.text).as_deref(), read);
    }
}
