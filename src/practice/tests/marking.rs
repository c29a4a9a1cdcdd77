use super::{book, marks, set, typed_in, workbooks};
use crate::formula::Value;
use crate::practice::decimal::Decimal;
use crate::practice::{Class, Marks, Outcome, Rule, pattern, rules};
use crate::sheet::{Fill, Role};
use crate::xlsx::recalc::evaluated;

/// The rule behind each wrong result of one sheet, given as `problem=result`.
fn explained(sheet: &[&str]) -> Vec<Option<Rule>> {
    let read = |line: &&str| {
        let (problem, written) = line.split_once('=').unwrap();
        (
            pattern::problem(problem).unwrap(),
            Decimal::parse(written).unwrap(),
        )
    };
    let all = Vec::from_iter(sheet.iter().map(read));
    let all = all.iter().map(|(problem, written)| (problem, *written));
    let (right, wrong): (Vec<_>, Vec<_>) =
        all.partition(|(problem, written)| problem.answer().unwrap().result.is_same(*written));
    rules::explain(&wrong, &right)
}

#[test]
fn a_rule_is_named_when_it_gives_just_what_was_written() {
    use Rule::*;
    let cases: [(Option<Rule>, &[&str]); 9] = [
        (
            Some(CarryDropped),
            &[
                "58+67=115",
                "58+67=15",
                "587+467=954",
                "1.5+2.75=3.25",
                "456*7=2852",
            ],
        ),
        (Some(SmallerFromLarger), &["7004-1236=6232", "5-1.25=4.25"]),
        (
            Some(BorrowNotTaken),
            &["7004-1236=6878", "632-178=564", "632-178=554"],
        ),
        (
            Some(BorrowAcrossZero),
            &[
                "7004-1236=6768",
                "7004-1236=5868",
                "7004-1236=3878",
                "7004-1236=5878",
            ],
        ),
        (
            Some(PartialNotShifted),
            &["456*78=6840", "123*305=4305", "4.5*7.8=6.75"],
        ),
        (
            Some(ZeroDropped),
            &[
                "865718 div 1234=71",
                "840 div 7=12",
                "6.12/3=2.4",
                "8008 div 4=202",
            ],
        ),
        (
            Some(PointMisplaced),
            &[
                "1.2*3.4=40.8",
                "1.2*3.4=408",
                "12.3+4.56=5.79",
                "7.2/0.3=2.4",
            ],
        ),
        (
            Some(TimesTable),
            &["17*8=134", "777*8=5994", "406*7=2912", "456*78=35560"],
        ),
        (
            None,
            &[
                "456*78=35569",
                "58+67=126",
                "7004-1236=5767",
                "865718 div 1234=702",
                "12*34=4080",
            ],
        ),
    ];
    for (rule, lines) in cases {
        for line in lines {
            assert_eq!(explained(&[line]), [rule], "{line}");
        }
    }
}

#[test]
fn of_two_rules_the_one_that_explains_more_of_the_sheet_is_named() {
    // Where the digits differ by 5, either way of subtracting them gives 5.
    let either = "72-37=45";
    for (other, rule) in [
        ("61-29=48", Rule::SmallerFromLarger),
        ("61-29=42", Rule::BorrowNotTaken),
    ] {
        assert_eq!(explained(&[either, other]), [Some(rule); 2]);
    }
    // One who borrows rightly elsewhere has trouble only with the zero.
    let rules = explained(&["504-106=408", "632-178=454"]);
    assert_eq!(rules, [Some(Rule::BorrowAcrossZero)]);
}

/// `typed` has a `|` between squares, and the remainder's after a `;`.
fn outcome(problem: &str, typed: &str) -> Outcome {
    let row = |(name, row): (&str, &str)| (name.into(), row.split('|').map(Into::into).collect());
    let rows = ["result_1", "remainder_1"]
        .into_iter()
        .zip(typed.split(';'));
    let blank = &workbooks(&set(problem, 1, 1))[0];
    marks(&typed_in(blank, &Vec::from_iter(rows.map(row)))).problems[0].outcome
}

#[test]
fn an_answer_is_read_however_a_pupil_types_it() {
    let right: [(&str, &[&str]); 5] = [
        (
            "123*45",
            &[
                "5|5|3|5",
                "５|５|３|５",
                "=5|=5|=3|=5",
                "=5535",
                "5,535|||",
                "0|5|5|3|5",
                "5|5|3|5|",
                " 5|5　|35",
            ],
        ),
        (
            "1.25+2.35",
            &[
                "3|6|0",
                "3|6|",
                "3.|6|0",
                "3|.|6",
                "３。|６|",
                "=3.6",
                "0|3|.6|0",
            ],
        ),
        ("0.25*0.4", &["0.|1|0|0", "0.|1||", ".1"]),
        (
            "865 div 7",
            &[
                "1|2|3",
                "1|2|3;4",
                "1|2|3;４",
                "123 R 4",
                "123あまり4",
                "123…4",
            ],
        ),
        ("12-12", &["0", "0|0"]),
    ];
    for (problem, ways) in right {
        for typed in ways {
            assert_eq!(outcome(problem, typed), Outcome::Right, "{problem} {typed}");
        }
    }
    for (problem, typed, expected) in [
        ("123*45", "", Outcome::Blank),
        ("123*45", " |　", Outcome::Blank),
        ("123*45", "5|5||5", Outcome::Wrong(None)),
        ("123*45", "-5535", Outcome::Wrong(None)),
        ("123*45", "55,35", Outcome::Wrong(None)),
        ("123*45", "no idea", Outcome::Wrong(None)),
        ("123*45", &"9".repeat(60), Outcome::Wrong(None)),
        (
            "123*40",
            "4|9|2|",
            Outcome::Wrong(Some(Rule::PartialNotShifted)),
        ),
        (
            "1.25+2.35",
            "3|6",
            Outcome::Wrong(Some(Rule::PointMisplaced)),
        ),
        (
            "1.2*3.4",
            "4|0|8",
            Outcome::Wrong(Some(Rule::PointMisplaced)),
        ),
        ("865 div 7", "1|2|3;5", Outcome::Wrong(None)),
        ("865 div 7", "123 R 5", Outcome::Wrong(None)),
        ("714 div 7", "1||2", Outcome::Wrong(Some(Rule::ZeroDropped))),
    ] {
        assert_eq!(outcome(problem, typed), expected, "{problem} {typed}");
    }
}

#[test]
fn a_problem_that_is_spoilt_still_counts_as_set() {
    let mut book = book(&workbooks(&set("##+##", 3, 1))[0]);
    let cell = book.named("problem_3").unwrap().first();
    book.sheets[0].put(Fill::new(cell.pos, Value::from("1-2"), Role::Plain));
    book.names.retain(|name| name != "result_1");
    let marks = Marks::of(&evaluated(book)).unwrap();
    assert_eq!((marks.score(), marks.count(Outcome::Lost)), ((0, 3), 2));
}

#[test]
fn the_class_puts_the_rule_of_most_pupils_first() {
    let blank = &workbooks(&set("61-29", 1, 1))[0];
    let sheet = |(name, written): (&str, &str)| {
        let rows = [
            ("result_1".into(), vec![written.into()]),
            ("pupil".into(), vec![name.into()]),
        ];
        (format!("{written}.xlsx"), marks(&typed_in(blank, &rows)))
    };
    let sheets = [("Ann", "48"), ("+Bo", "42"), ("Cy", "42"), ("", "32")].map(sheet);
    let class = Class {
        sheets: sheets.into(),
    };
    assert_eq!(
        String::from_utf8(class.csv().unwrap()).unwrap(),
        "\u{feff}file,score,out_of,pupil,problem_1,borrow-not-taken,smaller-from-larger\n\
         48.xlsx,0,1,Ann,smaller-from-larger,0,1\n\
         42.xlsx,0,1,'+Bo,borrow-not-taken,1,0\n\
         42.xlsx,0,1,Cy,borrow-not-taken,1,0\n\
         32.xlsx,1,1,,right,0,0\n"
    );
}
