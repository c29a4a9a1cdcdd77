//! e and pi by every method.

use super::reals::{agrees, request};
use super::{book, evaluated, outcome, radix_of, try_plan};
use crate::formula::Value;
use crate::lesson::Lesson;
use crate::methods::{PlanError, plan};
use crate::sheet::{Content, Fill, Role};
use crate::{direct, expr};

const METHODS_OF_E: [&str; 4] = ["series", "horner", "grouped", "wheeler"];

#[test]
fn every_method_is_right_at_every_radix() {
    for decimals in 1..=10 {
        for digits in [0, 1, 17, 60] {
            let options = format!("radix=1e{decimals} digits={digits}");
            for method in METHODS_OF_E {
                agrees("e", &format!("{options} method={method}"));
            }
            for constant in ["pi", "ln2", "ln10"] {
                agrees(constant, &options);
            }
        }
    }
}

#[test]
fn every_method_is_right_to_two_thousand_places() {
    for method in METHODS_OF_E {
        agrees("e", &format!("digits=2000 method={method}"));
    }
    agrees("pi", "digits=2000 method=machin");
}

#[test]
fn six_nines_in_pi_give_no_wrong_digit() {
    let mut too_close = 0;
    for digits in 759..=768 {
        let options = format!("digits={digits} radix=10");
        agrees("pi", &format!("digits={digits}"));
        if digits == 761 {
            too_close += u32::from(outcome(book("pi", &options)).is_err());
            agrees("pi", &options);
        }
    }
    assert_eq!(too_close, 1, "six guard digits cannot settle place 761");
}

#[test]
fn grouping_saves_half_of_the_cells() {
    for digits in [1_000, 100_000] {
        let work = |method| {
            try_plan("e", &format!("digits={digits} method={method}"))
                .unwrap()
                .work
        };
        assert!(work("grouped") * 2 < work("horner"), "{digits}");
    }
}

#[test]
fn a_million_places_of_pi_take_a_lower_radix() {
    let planned = try_plan("pi", "digits=1000000").unwrap();
    assert_eq!(radix_of(&planned).to_string(), "10^7");
    let terms = planned
        .book
        .recipe
        .facts
        .iter()
        .find(|(name, _)| name == "terms");
    let terms: u64 = terms.unwrap().1.parse().unwrap();
    assert!((715_338..715_360).contains(&terms), "{terms}");
    let forced = try_plan("pi", "digits=1000000 radix=1e8").unwrap_err();
    assert!(matches!(forced, PlanError::UnsafeRadix { safe, .. } if safe == radix_of(&planned)));
    let most = format!("digits={}", direct::MAX_DIGITS);
    let refused = plan(&expr::parse("pi").unwrap(), &request(&most), &()).unwrap_err();
    assert!(refused.direct_may_answer());
}

#[test]
fn a_spoiled_digit_trips_wheelers_check() {
    let mut book = book("e", "digits=100 method=wheeler");
    let sheet = &mut book.sheets[book.working];
    let quotients = |fill: &&Fill| fill.role == Role::Digit && fill.region.row_count() > 1;
    let cell = sheet
        .fills()
        .find(quotients)
        .unwrap()
        .region
        .positions()
        .nth(40)
        .unwrap();
    sheet.put(Fill::new(
        cell,
        Content::Value(Value::Number(7.0)),
        Role::Digit,
    ));
    let status = outcome(book).unwrap_err();
    assert_eq!(
        status,
        "a check failed: the residues of a row in run 1 differ"
    );
}

/// The values in a range of the lesson `wheeler`, after `spoiled` has been typed over with 1235.
fn wheelers_table(range: &str, spoiled: Option<&str>) -> String {
    let mut book = Lesson::named("wheeler").unwrap().laid.clone().unwrap();
    if let Some(cell) = spoiled.and_then(|cell| book.locate(cell)) {
        book.sheets[cell.sheet].put(Fill::new(cell.rect, 1235.0, Role::Digit));
    }
    let area = book.locate(range).unwrap();
    let cells = evaluated(book).window(area);
    let cells: Vec<_> = cells.iter().step_by(2).map(Value::to_string).collect();
    cells.join(" ")
}

#[test]
fn wheelers_table_has_the_residues_of_the_paper() {
    for (range, values) in [
        ("G4:G22", "0 2 6 5 0 1 1 2 0 0"),
        ("H4:H22", "1 5 0 2 2 4 1 3 2 3"),
        ("I4:I22", "1 2 6 1 3 3 5 2 4 3"),
        ("S4:S22", "0 2 6 5 0 1 1 0 0 0"),
        ("T4:T22", "0 6 3 3 2 4 1 7 8 8"),
        ("U4:U22", "0 2 3 8 3 3 5 3 7 8"),
    ] {
        assert_eq!(wheelers_table(range, None), values, "{range}");
    }
}

#[test]
fn only_the_check_mod_9999_sees_a_spoiled_ninth() {
    assert_eq!(wheelers_table("J4:J10", Some("E6")), "OK OK OK OK");
    assert_eq!(wheelers_table("L4:L10", Some("E6")), "OK wrong OK OK");
    assert_eq!(wheelers_table("J4:J10", Some("E8")), "OK OK wrong OK");
}
