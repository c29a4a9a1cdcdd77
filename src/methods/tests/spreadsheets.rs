//! Exported workbooks, retyped and recalculated by other programs. Every cell must equal the
//! engine's, so these cases hold for the engine too.

use super::answers::SPREADSHEET_MISHAPS;
use super::*;
use crate::xlsx::recalc::{Program, recalculate};

/// What is typed into the inputs, and how `status` begins.
type Case<'a> = (&'a [&'a str], &'a str);

const OK: &str = "OK";
const NO_NUMBER: &str = "not a number";
const TOO_LARGE: &str = "too large for this grid";
const OUT_OF_RANGE: &str = "out of range";
const BY_ZERO: &str = "division by zero";

/// Lays `pattern` out for the first case, and retypes it as each.
fn retype(program: Program, pattern: &str, options: &str, cases: &[Case]) {
    let book = book(&filled_in(pattern, cases[0].0), options);
    let typed: Vec<_> = cases.iter().map(|(inputs, _)| by_name(inputs)).collect();
    let typed: Vec<_> = typed.iter().map(Vec::as_slice).collect();
    let outcomes = recalculate(program, &book, &typed);
    assert_eq!(outcomes.len(), cases.len());
    for (&(inputs, status), found) in cases.iter().zip(outcomes) {
        let text = filled_in(pattern, inputs);
        assert!(
            found.status.starts_with(status),
            "{text} {options}: {}",
            found.status
        );
        let right = if status == OK {
            truth(&text).unwrap()
        } else {
            String::new()
        };
        assert_eq!(found.answer, right, "{text} {options}");
    }
}

fn arithmetic(program: Program) {
    let (long, divisor) = ("314159265358979323846", "2718281828459");
    let (nines, fewer_nines) = ("9".repeat(21), "9".repeat(13));
    let too_long = "1".repeat(22);
    for pattern in ["# + #", "# - #", "# * #", "# div #", "# mod #"] {
        let divides = pattern.len() > "# + #".len();
        let cases: &[Case] = &[
            (&[long, divisor], OK),
            (&["-314159265358979323846", divisor], OK),
            (&["-5", "-2718281828459"], OK),
            (&["0", "-1"], OK),
            (&[&nines, &fewer_nines], OK),
            (&[&nines, "-7"], OK),
            (&[long, "0"], if divides { BY_ZERO } else { OK }),
            (&[&too_long, divisor], TOO_LARGE),
            (&[long, "12a"], NO_NUMBER),
            (&["", divisor], NO_NUMBER),
        ];
        for radix in ["radix=1e8", "radix=10"] {
            retype(program, pattern, radix, cases);
        }
    }
}

fn functions(program: Program) {
    let table: &[(&str, &[Case])] = &[
        (
            "#!",
            &[
                (&["100"], OK),
                (&["25"], OK),
                (&["0"], OK),
                (&["500"], TOO_LARGE),
                (&["-1"], OUT_OF_RANGE),
                (&["2.5"], NO_NUMBER),
            ],
        ),
        (
            "#^#",
            &[
                (&["99", "13"], OK),
                (&["-98", "11"], OK),
                (&["0", "0"], OK),
                (&["2", "14"], TOO_LARGE),
            ],
        ),
        (
            "powmod(#, #, #)",
            &[
                (&["1234567", "27", "7654321"], OK),
                (&["-9999999", "99", "-7"], OK),
                (&["2", "0", "1"], OK),
                (&["2", "3", "0"], BY_ZERO),
            ],
        ),
        (
            "isqrt(#)",
            &[
                (&["99999999999999999999"], OK),
                (&["0"], OK),
                (&["15241578750190521"], OK),
                (&["-4"], OUT_OF_RANGE),
            ],
        ),
        (
            "gcd(#, #)",
            &[
                (&["1234567", "9876"], OK),
                (&["0", "0"], OK),
                (&["-4181", "6765"], OK),
            ],
        ),
        (
            "comb(#, #) + perm(#, #)",
            &[
                (&["40", "20", "20", "15"], OK),
                (&["3", "5", "3", "5"], OK),
                (&["40", "21", "1", "1"], TOO_LARGE),
            ],
        ),
        (
            "fib(#) - digitsum(#)",
            &[
                (&["74", "123456789012345678"], OK),
                (&["0", "-9"], OK),
                (&["75", "1"], TOO_LARGE),
            ],
        ),
        (
            "parasitic(#)",
            &[(&["2"], OK), (&["6"], OK), (&["0"], OUT_OF_RANGE)],
        ),
    ];
    for (pattern, cases) in table {
        for radix in ["", "radix=10"] {
            retype(program, pattern, radix, cases);
        }
    }
}

fn rounding_lists_and_names(program: Program) {
    let table: &[(&str, &[Case])] = &[
        (
            "round(#, #)",
            &[
                (&["1250", "-2"], OK),
                (&["-2.5", "0"], OK),
                (&["99999999.5", "-8"], OK),
                (&["1", "9"], TOO_LARGE),
            ],
        ),
        (
            "floor(#, #) + sign(#)",
            &[
                (&["7.5", "2", "-3"], OK),
                (&["-7.5", "-2", "0"], OK),
                (&["1", "0", "1"], BY_ZERO),
                (&["1", "-1", "1"], OUT_OF_RANGE),
            ],
        ),
        (
            "sum(#, #, #)",
            &[
                (&["99999999999999999", "1", "5"], OK),
                (&["-5", "-99999999999999999", "7"], OK),
                (&["1", "x", "1"], NO_NUMBER),
            ],
        ),
        (
            "max(#, #) * lcm(#, #)",
            &[
                (&["12", "-34", "21", "77"], OK),
                (&["-12", "-3", "4", "-6"], OK),
            ],
        ),
        (
            "(#^# + #) mod #",
            &[
                (&["11", "-13", "5", "241"], OK),
                (&["12", "99", "-9", "-240"], OK),
                (&["12", "-1", "0", "240"], OUT_OF_RANGE),
            ],
        ),
        (
            "a=#; b=a*a-#; b*b+a",
            &[
                (&["123456789012", "5"], OK),
                (&["-1", "1"], OK),
                (&["", "1"], NO_NUMBER),
            ],
        ),
    ];
    for (pattern, cases) in table {
        retype(program, pattern, "", cases);
    }
}

fn copied_stages(program: Program) {
    let (a, b) = ("37889062373143906", "23416728348467685");
    let table: &[(&str, &[Case])] = &[
        (
            "powmod(#, #, #)",
            &[
                (&[a, "999999", b], OK),
                (&["-2", "65537", "1000000007"], OK),
                (&["2", "3", "0"], BY_ZERO),
            ],
        ),
        (
            "gcd(#, #)",
            &[
                (&[a, b], OK),
                (&["-246913578024690", "37037036703703500"], OK),
                (&[a, "0"], OK),
            ],
        ),
        (
            "inverse(#, #)",
            &[
                (&[b, a], OK),
                (&["-65537", b], OK),
                (&["6", "9"], OUT_OF_RANGE),
            ],
        ),
        (
            "sum(k=#..#, (k-#)*k)",
            &[
                (&["1", "40", "7"], OK),
                (&["3", "20", "9"], OK),
                (&["1", "41", "7"], TOO_LARGE),
            ],
        ),
        (
            "round(# * sum(k=1..200, 1/k))",
            &[(&["1000000000000"], OK), (&["-7"], OK)],
        ),
        (
            "# + # - # + # + # - #",
            &[
                (&[a, "2", b, "4", "5", "6"], OK),
                (&["-1", a, a, b, "0", "-99"], OK),
                (&["1", "2", "3", "4", "x", "6"], NO_NUMBER),
            ],
        ),
    ];
    for (pattern, cases) in table {
        retype(program, pattern, "", cases);
    }
}

fn as_exported(program: Program) {
    let styled = [
        ("-1234567", "group=3", "-1 234 567"),
        ("2^100", "sig=4", "1.267e30"),
    ];
    for (text, options, right) in SPREADSHEET_MISHAPS.into_iter().chain(styled) {
        let found = recalculate(program, &book(text, options), &[&[]]);
        assert_eq!((&*found[0].status, &*found[0].answer), (OK, right));
    }
}

fn with_room(program: Program) {
    let (inside, past) = ("9".repeat(40), "9".repeat(41));
    let cases: &[Case] = &[
        (&["1234", "97"], OK),
        (&[&inside, "97"], OK),
        (&["1", &inside], OK),
        (&[&past, "97"], TOO_LARGE),
    ];
    retype(program, "# mod #", "room=40", cases);
}

macro_rules! in_both_programs {
    ($($name:ident),*) => {$(
        mod $name {
            use super::Program;

            #[test]
            fn in_ironcalc() {
                super::$name(Program::IronCalc);
            }

            #[test]
            #[ignore = "needs LibreOffice"]
            fn in_libreoffice() {
                super::$name(Program::LibreOffice);
            }
        }
    )*};
}

in_both_programs!(
    arithmetic,
    functions,
    rounding_lists_and_names,
    copied_stages,
    as_exported,
    with_room
);
