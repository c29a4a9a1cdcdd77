use std::collections::HashSet;

use super::{PATTERNS, set};
use crate::document::truth;
use crate::practice::decimal::Decimal;
use crate::practice::{Carries, Pupils, Request, Set, pattern};
use crate::words::Style;

fn drawn(pattern: &str, change: impl FnOnce(&mut Request)) -> Result<Vec<String>, String> {
    let mut request = Request::new(pattern, 1);
    change(&mut request);
    let set = Set::draw(request, &()).map_err(|error| error.to_string())?;
    Ok(set.sheets.concat().iter().map(|p| p.to_string()).collect())
}

fn numbers(problem: &str) -> Vec<u64> {
    let parts = problem.split(|c: char| !c.is_ascii_digit());
    parts.filter_map(|part| part.parse().ok()).collect()
}

#[test]
fn problems_fit_their_pattern_and_have_the_answers_of_their_expressions() {
    for pattern in PATTERNS {
        let problems = set(pattern, 12, 3).sheets.concat();
        for problem in &problems {
            let text = problem.to_string();
            let fits = |(own, sign): (char, char)| own == sign || (own == '#' && sign.is_numeric());
            assert!(text.len() == pattern.len() && pattern.chars().zip(text.chars()).all(fits));
            let value = truth(&text, &Style::default(), &()).unwrap().text;
            let result = problem.answer().unwrap().result;
            assert!(result.is_same(Decimal::parse(&value).unwrap()), "{text}");
            assert_eq!(pattern::problem(&text).as_ref(), Some(problem));
        }
        let different: HashSet<_> = problems.iter().map(|p| p.to_string()).collect();
        assert_eq!(different.len(), 36, "{pattern}");
    }
}

#[test]
fn a_seed_gives_the_same_problems_on_every_machine_and_to_a_larger_class() {
    for (pattern, carries, first) in [
        ("###*###", Carries::Any, ["769*312", "838*537"]),
        ("##-##", Carries::Some, ["27-18", "90-37"]),
        ("####+####", Carries::None, ["1050+2448", "3351+2604"]),
    ] {
        let of = |copies, seed| {
            let change = |r: &mut Request| {
                (r.pupils, r.seed, r.carries) = (Pupils::Copies(copies), seed, carries);
            };
            drawn(pattern, change).unwrap()
        };
        assert_eq!(of(1, 1)[..2], first);
        assert_eq!(of(3, 1)[..24], of(2, 1));
        assert_ne!(of(1, 2), of(1, 1));
    }
}

#[test]
fn a_small_pattern_is_shared_out_with_no_problem_twice_on_a_sheet() {
    let sheets = set("#*#", 81, 4).sheets;
    for (index, sheet) in sheets.iter().enumerate() {
        let different: HashSet<_> = sheet.iter().map(|p| p.to_string()).collect();
        assert_eq!(different.len(), 81);
        assert!(!sheets[..index].contains(sheet));
    }
}

#[test]
fn carries_and_remainders_are_as_asked_even_where_chance_would_never_find_them() {
    let columns = |problem: &str| {
        let numbers = numbers(problem);
        (0..12).map(move |at| Vec::from_iter(numbers.iter().map(|n| n / 10u64.pow(at) % 10)))
    };
    let carries = |problem: &str| columns(problem).any(|column| column.iter().sum::<u64>() > 9);
    let borrows = |problem: &str| columns(problem).any(|column| column[0] < column[1]);
    let multiplies = |problem: &str| {
        let digits = Vec::from_iter(columns(problem));
        (0..12).any(|at| {
            (0..=at)
                .map(|k| digits[k][0] * digits[at - k][1])
                .sum::<u64>()
                > 9
        })
    };
    type Test<'a> = &'a dyn Fn(&str) -> bool;
    let tests: [(&str, Test); 6] = [
        ("##+##", &carries),
        ("######+######+######+######+######", &carries),
        ("###-##", &borrows),
        ("############-###########", &borrows),
        ("##*#", &multiplies),
        ("#####*###", &multiplies),
    ];
    for (pattern, has_any) in tests {
        for (carries, wanted) in [(Carries::None, false), (Carries::Some, true)] {
            let problems = drawn(pattern, |request| request.carries = carries).unwrap();
            assert!(
                problems.iter().all(|p| has_any(p) == wanted),
                "{problems:?}"
            );
        }
    }
    for pattern in ["## div #", "############ div #######", "#0##0## div ###"] {
        for problem in drawn(pattern, |request| request.exact = true).unwrap() {
            assert_eq!(numbers(&problem)[0] % numbers(&problem)[1], 0);
            assert_eq!(problem.len(), pattern.len());
        }
    }
    let has_carries = |text| pattern::problem(text).unwrap().has_carries();
    assert_eq!(
        ["96 div 3", "72 div 3", "50 div 4", "99 div 12"].map(has_carries),
        [false, true, true, true]
    );
}

#[test]
fn a_pattern_may_be_typed_as_a_teacher_would() {
    for (typed, plain) in [
        ("＃＃＃×＃＃", "###*##"),
        (" ### x ## =", "###*##"),
        ("###÷#", "### div #"),
        ("###DIV#", "### div #"),
        ("#00#−###", "#00#-###"),
        (".##+.#", "0.##+0.#"),
        ("√####", "sqrt(####)"),
    ] {
        assert_eq!(drawn(typed, |_| ()).unwrap(), drawn(plain, |_| ()).unwrap());
    }
}

#[test]
fn an_impossible_request_says_why() {
    let refused = |pattern, change: fn(&mut Request), why| {
        let error = drawn(pattern, change).unwrap_err();
        assert!(error.contains(why), "{pattern}: {error}");
    };
    for pattern in [
        "###", "#+#-#", "#*#*#", "-#+#", "0#+#", "#.+#", "#.#.#+#", "#^#", "é+#",
    ] {
        refused(pattern, |_| (), "is not a pattern");
    }
    refused("", |_| (), "type a pattern");
    refused("##-###", |_| (), "would be negative");
    refused("# div ##", |_| (), "never goes into");
    refused("## div 0", |_| (), "divided by 0");
    refused("########*#######", |_| (), "at most 14 digits");
    refused(
        "##############+0.#############",
        |_| (),
        "at most 14 digits",
    );
    refused("#+#+#+#+#+#+#+#+#+#", |_| (), "at most 9 numbers");
    refused("sqrt(#.#)", |_| (), "even number of places");
    refused("sqrt(##)", |_| (), "only 6 different");
    refused("#*#", |r| r.count = 82, "only 81 different");
    refused("#-#", |r| r.count = 46, "only 45 different");
    refused("#*#", |r| r.count = 0, "from 1 to 200");
    refused("#*#", |r| r.pupils = Pupils::Copies(1001), "1 to 1000");
    refused(
        "#######9+######1",
        |r| r.carries = Carries::None,
        "every problem",
    );
    refused("#00#-###", |r| r.carries = Carries::None, "every problem");
    refused("#-#", |r| r.carries = Carries::Some, "no problem");
    refused("######1 div 2", |r| r.exact = true, "no problem");
}
