//! Simulated pupils, who work in columns with one bad habit each, and hand in real files.

use std::fs;

use super::{book, marks, set, squares, typed_in, workbooks};
use crate::practice::decimal::Decimal;
use crate::practice::{Marks, Outcome, Rule, is_key};
use crate::xlsx::recalc::{evaluated, libreoffice, read_file};

/// What a pupil writes for two numbers, given as their digits from the right.
type Habit = fn(&[i64], &[i64]) -> i64;

fn at(digits: &[i64], column: usize) -> i64 {
    digits.get(column).copied().unwrap_or(0)
}

fn number(digits: impl DoubleEndedIterator<Item = i64>) -> i64 {
    digits.rev().fold(0, |sum, digit| 10 * sum + digit)
}

fn whole(digits: &[i64]) -> i64 {
    number(digits.iter().copied())
}

/// Long multiplication by a times table of one's own, moving each row `shift` times as far.
fn multiply(a: &[i64], b: &[i64], table: fn(i64, i64) -> i64, shift: i64) -> i64 {
    let rows = b.iter().map(|&y| number(a.iter().map(|&x| table(x, y))));
    rows.rev().fold(0, |sum, row| shift * sum + row)
}

/// A zero that should lend becomes 9, and the digit beyond the zeros stays as it is.
fn stops_at_the_zeros(a: &[i64], b: &[i64]) -> i64 {
    let (mut digits, mut borrow) = (Vec::new(), 0);
    for column in 0..a.len() {
        let is_past_zeros = column > 0 && a[column] > 0 && a[column - 1] == 0 && digits.len() > 1;
        let passed_on = is_past_zeros && whole(&a[..column - 1]) < whole(&b[..column - 1]);
        let own = a[column] - if passed_on { 0 } else { borrow } - at(b, column);
        borrow = i64::from(own < 0);
        digits.push(own + 10 * borrow);
    }
    whole(&digits)
}

const CLASS: [(&str, Rule, Habit); 9] = [
    ("###+###", Rule::CarryDropped, |a, b| {
        number((0..a.len()).map(|k| (a[k] + b[k]) % 10))
    }),
    ("###*##", Rule::CarryDropped, |a, b| {
        multiply(a, b, |x, y| x * y % 10, 10)
    }),
    ("####-###", Rule::SmallerFromLarger, |a, b| {
        number((0..a.len()).map(|k| (a[k] - at(b, k)).abs()))
    }),
    ("#00#-###", Rule::BorrowNotTaken, |a, b| {
        number((0..a.len()).map(|k| (a[k] + 10 - at(b, k)) % 10))
    }),
    ("#00#-###", Rule::BorrowAcrossZero, stops_at_the_zeros),
    ("###*##", Rule::PartialNotShifted, |a, b| {
        multiply(a, b, |x, y| x * y, 1)
    }),
    ("#7#*8#", Rule::TimesTable, |a, b| {
        multiply(a, b, |x, y| if x * y == 56 { 54 } else { x * y }, 10)
    }),
    ("#0## div #", Rule::ZeroDropped, |a, b| {
        let quotient = (whole(a) / whole(b)).to_string();
        quotient.replace('0', "").parse().unwrap()
    }),
    ("#.#*#.#", Rule::PointMisplaced, |a, b| whole(a) * whole(b)),
];

/// Each pupil's workbook, and the outcomes that it should get.
fn handed_in() -> Vec<(Vec<u8>, Vec<Outcome>)> {
    let pupil = |(pattern, rule, habit): (&str, Rule, Habit)| {
        let set = set(pattern, 12, 1);
        let (mut rows, mut outcomes) = (Vec::new(), Vec::new());
        for (number, problem) in (1..).zip(&set.sheets[0]) {
            let [a, b] = [0, 1].map(|index| {
                let text = problem.numbers[index].units.to_string();
                Vec::from_iter(text.bytes().rev().map(|digit| i64::from(digit - b'0')))
            });
            let written = habit(&a, &b);
            let truth = problem.answer().unwrap().result;
            outcomes.push(match Decimal::new(written as u128, 0).is_same(truth) {
                true => Outcome::Right,
                false => Outcome::Wrong(Some(rule)),
            });
            let mut typed = squares(&written.to_string());
            if number % 2 == 0 {
                typed.iter_mut().for_each(|digit| digit.insert(0, '='));
            }
            rows.push((format!("result_{number}"), typed));
        }
        assert!(outcomes.contains(&Outcome::Wrong(Some(rule))), "{pattern}");
        (typed_in(&workbooks(&set)[0], &rows), outcomes)
    };
    CLASS.into_iter().map(pupil).collect()
}

fn outcomes(marks: &Marks) -> Vec<Outcome> {
    marks.problems.iter().map(|mark| mark.outcome).collect()
}

#[test]
fn each_pupils_habit_is_named() {
    for (workbook, expected) in handed_in() {
        let marks = marks(&workbook);
        assert_eq!(outcomes(&marks), expected, "{marks:?}");
    }
}

#[test]
#[ignore = "needs LibreOffice"]
fn each_pupils_habit_is_named_once_libreoffice_has_saved_the_files() {
    let (folder, class) = (tempfile::tempdir().unwrap(), handed_in());
    let key = workbooks(&set("###*##", 12, 1)).pop().unwrap();
    let all = class.iter().map(|(workbook, _)| workbook).chain([&key]);
    let written = |(index, workbook)| {
        let path = folder.path().join(format!("{index}.xlsx"));
        fs::write(&path, workbook).unwrap();
        path
    };
    let files = Vec::from_iter(all.enumerate().map(written));
    for extension in ["xlsx", "ods"] {
        let saved = libreoffice(&files, extension, folder.path());
        for (file, (workbook, expected)) in saved.iter().zip(&class) {
            let marks = Marks::of(&evaluated(read_file(file).unwrap().book)).unwrap();
            assert_eq!(&outcomes(&marks), expected, "{}", file.display());
            assert!(!is_key(&book(workbook)));
        }
        assert!(is_key(&read_file(&saved[class.len()]).unwrap().book));
    }
}
