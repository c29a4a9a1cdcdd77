//! A row gives what its grid gives, in few formulas.

use super::*;
use crate::engine::OneRow;
use crate::formula::{Formula, Pos, Value};
use crate::methods::{Fed, Row, RowError};
use crate::sheet::{Address, Role, Sheet};

/// The row in which the first `columns` numbers of `text` are a record's.
fn try_row(text: &str, columns: usize, options: &str) -> Result<Row, RowError> {
    let binding = expr::bind(&expr::parse(text).unwrap());
    let fed: Vec<_> = (0..columns)
        .map(|input| Fed {
            input,
            field: input,
        })
        .collect();
    Row::plan(&binding, &fed, columns, &reals::request(options), &())
}

fn row(text: &str, columns: usize, options: &str) -> Row {
    try_row(text, columns, options).unwrap_or_else(|error| panic!("{text} {options}: {error}"))
}

/// The answer or the status. Every cell must be the same once its formula has been printed, read
/// back and evaluated in a book.
fn outcome_of(row: &Row, record: &[&str]) -> Result<String, String> {
    let (mut alone, mut sheet) = (OneRow::new(row.width()), Sheet::new("Table"));
    let at = |col: usize| Pos::new(6, col as u32);
    for (col, &typed) in record.iter().enumerate() {
        alone.values[col] = typed.into();
        sheet.put(Fill::new(at(col), typed, Role::Input));
    }
    row.evaluate(&mut alone);
    for (col, cell) in (row.fields..).zip(&row.cells) {
        if let Some(formula) = &cell.formula {
            let read = Formula::parse(&formula.print(at(col)), at(col)).unwrap();
            sheet.put(Fill::new(at(col), read, cell.role));
        }
    }
    let values = evaluated(Book::of_sheet(sheet));
    crate::xlsx::fits(values.book()).unwrap();
    for (col, own) in alone.values.iter().enumerate() {
        assert_eq!(
            values.get(Address {
                sheet: 0,
                pos: at(col)
            }),
            *own,
            "{}",
            at(col)
        );
    }
    match [row.answer(), row.status()].map(|col| alone.values[col].to_string()) {
        [answer, status] if status == "OK" => Ok(answer),
        [answer, status] => {
            assert_eq!(answer, "", "digits beside the status {status}");
            Err(status)
        }
    }
}

#[test]
fn the_common_jobs_take_few_formulas() {
    let digits = "1234567890".repeat(4);
    for (text, below) in [
        (
            "isiban(\"LC55HEMM000100010012001200023015AB\")".to_owned(),
            60,
        ),
        ("gs1(\"00012345000000001\")".to_owned(), 15),
        (format!("{digits} mod 97"), 25),
        ("luhn(\"123456789012345\")".to_owned(), 35),
        (format!("{digits} mod 1000000007"), 35),
        ("0xFFFFFFFFFFFFFFFF".to_owned(), 40),
        ("1234 * 12".to_owned(), 15),
    ] {
        let formulas = row(&text, 1, "").cells.len();
        assert!(formulas < below, "{text}: {formulas}");
    }
}

/// A pattern, its options, and records of which the first sizes the row.
type Case = (
    &'static str,
    &'static str,
    &'static [&'static [&'static str]],
);

const LONG: &str = "98765432109876543210";

#[rustfmt::skip]
const WHOLE: &[Case] = &[
    ("# mod 97", "", &[&[LONG], &["0"], &["-5"], &["97"]]),
    ("# mod -1000000007", "", &[&[LONG], &["-12345678901234"], &["1"]]),
    ("# + #", "", &[&[LONG, LONG], &["-7", "7"], &["99999999", "1"], &["5", "-100000000"]]),
    ("# - #", "group=3", &[&[LONG, LONG], &["1", "1000001"], &["1000", "1"]]),
    ("# * #", "", &[&[LONG, "123456789"], &["-3", "0"], &["-99999999", "99999999"]]),
    ("# * #", "radix=10", &[&["987", "65"], &["-3", "4"]]),
    ("# div #", "", &[&[LONG, "1234567891"], &["-7", "2"], &["1000000000000", "-999999999"]]),
    ("gcd(#, #)", "", &[&["987654", "123456"], &["0", "12"], &["-35", "49"]]),
    ("lcm(#, #)", "", &[&["9876", "1234"], &["4", "6"]]),
    ("#!", "", &[&["25"], &["0"], &["13"]]),
    ("fib(#)", "", &[&["90"], &["1"], &["50"]]),
    ("comb(#, #)", "", &[&["30", "12"], &["10", "3"]]),
    ("#^#", "", &[&["99", "12"], &["-3", "7"], &["5", "0"]]),
    ("powmod(#, 17, 3233)", "", &[&["3232"], &["65"]]),
    ("inverse(#, 97)", "", &[&["96"], &["5"]]),
    ("isprime(#)", "", &[&["9973"], &["91"], &["2"]]),
    ("isqrt(#)", "", &[&[LONG], &["0"], &["144"]]),
    ("digitsum(#)", "", &[&[LONG], &["-109"]]),
    ("max(#, #, 5) - min(3, 4)", "", &[&["999999999", "12"], &["-1", "2"]]),
    ("dec2hex(#)", "", &[&[LONG], &["0"], &["255"]]),
    ("base(#, 7, 9)", "", &[&["99999"], &["48"]]),
    ("#", "base=2", &[&["99999999999"], &["-5"]]),
];

#[rustfmt::skip]
const FRACTIONS: &[Case] = &[
    ("#", "", &[&["99999999999999999.99"], &["-0.30"], &["7"]]),
    ("round(# * 1.19, 2)", "", &[&["9999.99"], &["-0.5"], &["12.34"]]),
    ("# / #", "", &[&["9999", "97"], &["1", "8"], &["-2", "3"]]),
    ("# / #", "fraction=true", &[&["9999", "97"], &["-6", "8"]]),
    ("# / 7", "repeating=true", &[&["99"], &["14"], &["1"]]),
    ("# / 3", "sig=5 round=true", &[&["9998"], &["2"]]),
    ("# * pi", "digits=20", &[&["99.5"], &["-1"]]),
    ("sqrt(#)", "digits=10", &[&["99"], &["2"], &["4"]]),
    ("exp(#)", "digits=5", &[&["2.5"], &["-1"]]),
    ("ln(#)", "digits=5", &[&["9.5"], &["2"]]),
    ("sin(#)", "digits=5", &[&["2.5"], &["-1"]]),
    ("sum(k=1..3, # / k)", "digits=5", &[&["25"], &["-1"]]),
];

fn agree_with_direct(cases: &[Case]) {
    for (pattern, options, records) in cases {
        let written = |record: &[&str]| {
            let text = filled_in(pattern, record);
            // The columns come first, so that they are the first inputs.
            text.replace("sum(k=1..3, ", "x = ")
                .replace(" / k)", "; sum(k=1..3, x / k)")
        };
        let row = row(&written(records[0]), records[0].len(), options);
        for record in *records {
            let (tree, style) = (
                expr::parse(&written(record)).unwrap(),
                reals::request(options).style,
            );
            let right = direct::answer(&tree, &style, &()).unwrap().text;
            assert_eq!(outcome_of(&row, record), Ok(right), "{pattern} {record:?}");
        }
        for wrong in ["x", "", "1,5", &"9".repeat(41)] {
            outcome_of(&row, &vec![wrong; records[0].len()]).unwrap_err();
        }
    }
}

#[test]
fn a_row_of_whole_numbers_agrees_with_direct() {
    agree_with_direct(WHOLE);
}

#[test]
fn a_row_of_fractions_agrees_with_direct() {
    agree_with_direct(FRACTIONS);
}

#[test]
fn a_row_reads_codes_and_other_bases() {
    let long = "1234567890".repeat(6);
    for (pattern, records) in [
        ("gs1(\"#\")", ["00012345000000001", "4912-345", "0"]),
        (
            "isluhn(\"#\")",
            ["4111 1111 1111 1111", "79927398713", "18"],
        ),
        ("isgs1(\"#\")", [&long, "49123456", "49123457"]),
        ("weightsum(\"#\", 1, -2, 3)", ["1234567890", "17", "909"]),
        (
            "isiban(\"#\")",
            ["GB82 WEST 1234 5698 7654 32", "gb83west12345698765432", "1"],
        ),
        (
            "hex2dec(\"#\")",
            [
                "FFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF",
                "0x1f",
                "DeadBeef00000000",
            ],
        ),
    ] {
        let row = row(&pattern.replace('#', records[0]), 1, "");
        for record in records {
            let right = truth(&pattern.replace('#', record));
            assert_eq!(
                outcome_of(&row, &[record]).ok(),
                right,
                "{pattern} {record}"
            );
        }
    }
}

#[test]
fn digits_that_were_lost_get_their_status_and_no_record_gets_none() {
    let row = row("gs1(\"00012345000000001\")", 1, "");
    let status = |value: Value| {
        let mut cells = OneRow::new(row.width());
        cells.values[0] = value;
        row.evaluate(&mut cells);
        assert_eq!(cells.values[row.answer()], "".into());
        cells.values[row.status()].to_string()
    };
    for lost in [
        3.401_234_500_000_01e16.into(),
        1e15.into(),
        1e30.into(),
        "3.40123E+16".into(),
    ] {
        assert!(status(lost).contains("has lost digits"));
    }
    assert_eq!(status(Value::Blank), "");
}

#[test]
fn what_is_too_wide_for_a_row_is_refused() {
    for text in ["500!", "1000000!"] {
        let error = try_row(text, 1, "").unwrap_err();
        assert!(error.to_string().contains(".csv"), "{error}");
    }
}
