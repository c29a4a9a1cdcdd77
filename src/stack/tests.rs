use super::entry::Entry;
use super::*;
use crate::direct::Answer;
use crate::expr::parse;
use crate::words::{Certainty, Language, Origin};

/// What a line prints, with `|` between the lines, `?` for unproved and `~` for a lesser doubt.
fn printed(machine: &mut Machine, line: &str) -> String {
    let lines = machine
        .run(line, &())
        .unwrap_or_else(|error| panic!("{line}: {error}"));
    let mark = |line: Answer| {
        assert_eq!(line.origin, Origin::Direct);
        match line.certainty {
            Certainty::Proved => line.text,
            Certainty::Unproved => line.text + "?",
            _ => line.text + "~",
        }
    };
    lines.into_iter().map(mark).collect::<Vec<_>>().join("|")
}

fn assert_lines(before: &str, cases: &[(&str, &str)]) {
    for (line, expected) in cases {
        let line = format!("{before} {line}");
        assert_eq!(printed(&mut Machine::default(), &line), *expected, "{line}");
    }
}

#[test]
fn prints_true_digits_in_groups_of_five() {
    assert_lines(
        "",
        &[
            ("&pi g.", "3.14159 26535 89793 23846 26433 83279 50288"),
            (
                "&1 &3 g/ &3 g* g.",
                "1.00000 00000 00000 00000 00000 00000 00000",
            ),
            (
                "2 sqrt dup * .",
                "2.00000 00000 00000 00000 00000 00000 00000",
            ),
            ("6 set-gdigits &-1234567.5 g.", "-12 34567.50000 00000"),
            ("&-1e-9 1 g.r &e 2 g.r", "0.00000|2.71828 18284"),
            (
                "1 &e> 5 digits &ln2 g. dup 1 * g. 21 g.r",
                &format!("0.69314|2.71828|{}", long("e", 105)),
            ),
            ("101 &ln10> g.", &long("ln10", 200)),
            (
                "２０ ! . 7 2 / 1 g.r ( a comment ) 1/4 0 G.R \\ .",
                "2432902008176640000|3.50000|0",
            ),
            ("5 digits 2 ln exp .", "2.00000?"),
            ("&2 gln 1 + expression", "ln(2) + 1"),
        ],
    );
}

fn long(text: &str, places: u64) -> String {
    Entry::of(parse(text).unwrap())
        .printed(places, Some(GROUP), &())
        .unwrap()
        .text
}

#[test]
fn stack_words_move_entries() {
    assert_lines(
        "0 digits &1 &2 &3",
        &[
            ("gdup .s", "1|2|3|3"),
            ("gswap .s", "1|3|2"),
            ("gdrop .s", "1|2"),
            ("gover .s", "1|2|3|2"),
            ("gnip .s", "1|3"),
            ("grot .s", "2|3|1"),
            ("gmrot .s", "3|1|2"),
            ("g2dup .s", "1|2|3|2|3"),
            ("2 gpick .s", "1|2|3|1"),
            ("0 gnip.n .s", "1|2"),
            ("2 gnip.n .s", "2|3"),
            ("&9 0 gins.n .s", "1|2|9|3"),
            ("&9 2 gins.n .s", "9|1|2|3"),
            ("clear .s", ""),
            ("g<? .s", "1|2|3|-1"),
            ("g>? . g=? . &0=? . &0>? . &0<? .", "0|0|0|-1|0"),
            ("&pi &pi g=? . &2 gln gexp &2 g=? .", "-1|-1?"),
            (
                "35 gnumvariable X X gnum@ g. X gnum! x gnum@ x + .s",
                "0|1|2|6",
            ),
        ],
    );
}

#[test]
fn words_build_the_expression_of_their_name() {
    for (line, text) in [
        (
            "&7 &2 g+ &3 g- &4 g* &5 g/ &6 gmod",
            "(7 + 2 - 3) * 4 / 5 mod 6",
        ),
        ("&7 gnegate gabs ginv g->gint", "trunc(1 / abs(-(7)))"),
        ("&7 3 gnumintmul 2 gnumintdiv", "7 * 3 / 2"),
        ("&2 gexp gln gexp10 glog10", "log10(exp10(ln(exp(2))))"),
        ("&1 gsin gcos gtan gatan", "atan(tan(cos(sin(1))))"),
        ("&3 g2** gsqrt gcbrt", "cbrt(sqrt(3^2))"),
        ("&2 5 g** 7 gnthroot", "root(2^5, 7)"),
        ("5 &2 g**", "2^5"),
        ("&5 gn! 2 gpermu 3 gcombi", "comb(perm(5!, 2), 3)"),
        ("13 271 162653 powmod 2 ^", "powmod(13, 271, 162653)^2"),
    ] {
        assert_lines(line, &[("expression", text)]);
    }
}

#[test]
fn an_error_leaves_everything_as_it_was() {
    let mut machine = Machine::default();
    printed(&mut machine, "variable x 1 2");
    for (line, place, words) in [
        ("9 x store 5 digits + 0 /", "/", "division by zero"),
        ("rot", "rot", "needs 3 and it holds 2"),
        ("2 pick", "pick", "needs 3"),
        ("-1 pick", "pick", "count"),
        ("1e30 gnip.n", "gnip.n", "too few"),
        ("10000001 digits", "digits", "limit"),
        ("2000001 g.r", "g.r", "limit"),
        ("1e30 &pi>", "&pi>", "limit"),
        ("gsqtr", "gsqtr", "'gsqrt'"),
        ("&1,5", "&1,5", "ambiguous"),
        (": twice 2 * ;", ":", "definitions"),
        ("variable", "variable", "name"),
        ("variable dup", "dup", "another name"),
        ("gnum!", "gnum!", "variable's name"),
        ("9 9 9 ^ ^", "^", "limit"),
    ] {
        let error = machine.run(line, &()).unwrap_err();
        assert_eq!(&line[error.span()], place);
        assert!(error.to_string().contains(words), "{line}: {error}");
        assert!(!error.message().text(Language::japanese()).is_ascii());
        assert_eq!(printed(&mut machine, "x 0 g.r .s"), "0|1|2");
        assert_eq!(machine.places(), USUAL_PLACES);
    }
}

#[test]
fn long_sessions_stay_within_the_limits() {
    let mut machine = Machine::default();
    assert_eq!(
        printed(&mut machine, &format!("1 {} .", "dup + ".repeat(60))),
        (1u64 << 60).to_string()
    );
    assert_eq!(
        printed(&mut machine, &format!("0 {} 0 g.r", "-1/3 - ".repeat(600))),
        "200"
    );
    printed(
        &mut machine,
        &format!("pi {}", "1 + neg ".repeat(MAX_LEVELS / 2)),
    );
    let expr = &*machine.entries()[0].expr;
    assert_eq!(&parse(&expr.to_string()).unwrap(), expr);
    assert!(
        machine
            .run("sin", &())
            .unwrap_err()
            .to_string()
            .contains("limit")
    );
    printed(&mut machine, &"dup ".repeat(MAX_ENTRIES - 1));
    assert!(
        machine
            .run("dup", &())
            .unwrap_err()
            .to_string()
            .contains("limit")
    );
}

#[test]
fn no_spelling_is_given_twice_or_missing_from_the_manual() {
    let manual = include_str!("../../docs/expressions.md");
    let listed: Vec<_> = manual.split([' ', '`']).collect();
    for (name, _) in words::spellings() {
        assert_eq!(
            words::spellings()
                .filter(|(other, _)| *other == name)
                .count(),
            1,
            "{name}"
        );
        assert!(listed.contains(&name), "{name}");
    }
}

#[test]
fn an_entry_is_no_surer_than_what_it_came_from() {
    let outgrown = format!("3 may trunc {} .", "1 + ".repeat(MAX_LEVELS));
    assert_lines(
        "0 digits",
        &[
            ("3 may .", "3~"),
            ("3 may 4 < 1 + .", "0~"),
            ("2 ln exp 2 = variable x x store x 2 * .", "-2?"),
            (&outgrown, "103~"),
        ],
    );
}

#[test]
fn the_words_are_listed_in_the_machine_s_language() {
    let mut machine = Machine::default();
    assert!(printed(&mut machine, "words").starts_with("stack: gdup dup  gswap swap"));
    machine.language = Language::japanese();
    assert!(printed(&mut machine, "words").starts_with("スタック: gdup dup"));
}

#[test]
fn rounding_codes_and_bases_have_their_words() {
    assert_lines(
        "0 digits",
        &[
            ("-2.5 round . 1250 -2 round.n . 7 2 floor.n .", "-3|1300|6"),
            ("1 2 3 4 3 sum.n . . 4 6 lcm 20 max .", "9|1|20"),
            (
                "17 3120 inverse . 11 -1 ^ 240 mod . 3 -5 101 powmod .",
                "2753|131|69",
            ),
            ("2^61-1 isprime . 2^127-1 isprime .", "1|1~"),
            (
                "0xFF 1 + dec2hex dup . 1 + . 7 2 8 base.n .",
                "100|257|00000111",
            ),
            (
                "\"ff\" hex2dec . 1011 bin2dec . \"zz\" 36 decimal .",
                "255|11|1295",
            ),
            (
                "\"4000 1234-5678 901\" luhn . 1234 1 2 2 weightsum.n .",
                "7|14",
            ),
            (
                "\"nl13 test 0123 4567 89\" .s isiban .",
                "NL13TEST0123456789|1",
            ),
            (
                "p=61;q=53;p*q 1 + expression . 0.1(6) 6 * .",
                "61 * 53 + 1|3234|1",
            ),
            ("variable sum 5 sum store sum sum + .", "10"),
        ],
    );
    for (line, words) in [
        ("\"ab\" 1 +", "letters"),
        ("\"ab\" 0 =", "letters"),
        ("\"ab\" digits", "letters"),
        ("\"12 34", "never closed"),
        ("1 2 9 sum.n", "too few"),
        ("0 sum.n", "wrong number"),
        ("4 10 inverse", "common factor 2"),
    ] {
        let error = Machine::default().run(line, &()).unwrap_err();
        assert!(error.to_string().contains(words), "{line}: {error}");
    }
}

#[test]
fn a_line_has_notes_of_its_own() {
    let mut machine = Machine::default();
    printed(&mut machine, "4000-1234-5678 \"FFFFFFFFFF\" hex2dec");
    assert_eq!(machine.notes().len(), 2);
    printed(&mut machine, "+");
    assert_eq!(machine.notes(), []);
}
