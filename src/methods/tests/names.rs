//! A name is one input, or one labelled stage.

use proptest::prelude::*;
use proptest::sample::select;

use super::reals::{agrees, follows, retypes};
use super::strategies::{decimal, natural, positive, signed};
use super::*;
use crate::lesson::Lesson;

fn stages(book: &Book) -> Vec<String> {
    let stages = &book.sheets[book.working].stages;
    stages.iter().map(|stage| stage.label.to_string()).collect()
}

/// The label and the text of each row of the first worksheet.
fn first_sheet(book: Book) -> Vec<String> {
    let area = book.locate("Answer!A4:B30").unwrap();
    let cells = evaluated(book).window(area);
    let rows = cells.chunks(2).map(|row| format!("{} {}", row[0], row[1]));
    rows.filter(|row| row != " ").collect()
}

#[test]
fn a_name_is_laid_once_however_often_it_is_used() {
    let book = book("a=12; b=a*a; c=a-b; b*c+c", "");
    assert_eq!(
        stages(&book),
        ["b = a * a", "c = a - b", "b * c", "b * c + c"]
    );
    assert!(book.named("input_1").is_some() && book.named("input_2").is_none());
    let rows = ["a 12", "Status OK", "Answer -19140", "b 144", "c -132"];
    assert_eq!(first_sheet(book.clone()), rows);
    assert_eq!(
        first_sheet(retyped(&book, &["1"]))[2..],
        ["Answer 0", "b 1", "c 0"]
    );
    assert_eq!(
        first_sheet(retyped(&book, &["x"]))[2..],
        ["Answer ", "b ", "c "]
    );
}

#[test]
fn a_chain_of_names_takes_no_exponential_time() {
    let chain: String = (1..=50)
        .map(|n| format!("x{n} = x{0} + x{0}; ", n - 1))
        .collect();
    assert_eq!(
        answer(&format!("x0=1; {chain} x50"), ""),
        (1u64 << 50).to_string()
    );
    agrees(&format!("x0=3^-1; {chain} x50 mod 7"), "");
    agrees(&format!("x0=pi; {chain} 1/x50"), "sig=9");
}

#[test]
fn names_stand_for_any_value() {
    for text in [
        "p=61; p",
        "p=61; q=53; p",
        "a=2; b=a; c=b; c*b",
        "x=1/3; y=x+x; y*y-x",
        "r=sqrt(2); r+1/r",
        "t=pi; t*t",
        "e=3; e^2",
        "n=4; sum(k=1..n, n/k)",
        "x=6/2; x!+x",
        "n=3; round(pi,n)*n",
        "a=2^10; a mod 7 + a",
        "a=2^(10^30); b=a+a; b*b mod 1001",
        "x=3^-1; x mod 7 + x",
        "x=2.5; u=1/7; max(x,x*x)",
    ] {
        agrees(text, "");
        agrees(text, "sig=6 radix=1e3");
    }
}

#[test]
fn one_input_is_held_to_every_use() {
    retypes(
        "a=#; b=#; s=a+b; s*s - a*b + s",
        "",
        &["999", "999"],
        30,
        vec![signed(3); 2],
    );
    retypes(
        "x=#; y=x/#; y*y+x",
        "digits=9",
        &["1.5", "7"],
        30,
        vec![decimal(4, 4), signed(4)],
    );
    let cases: &[(&[&str], &str)] = &[
        (&["4"], "OK"),
        (&["7"], "too large"),
        (&["-1"], "out of range"),
    ];
    follows("n=#; n! + n*n", "", &["6"], cases);
}

#[test]
fn the_rsa_lesson_goes_from_two_primes_to_decryption() {
    let text = Lesson::named("rsa-keys")
        .unwrap()
        .expression
        .clone()
        .unwrap();
    let book = book(&text, "room=3");
    let values = ["n 3233", "phi 3120", "d 2753", "c 2790"];
    assert!(first_sheet(book.clone()).ends_with(&values.map(String::from)));
    assert_eq!(
        outcome(retyped(&book, &["101", "113", "3", "999"])),
        Ok("999".into())
    );
    let status = outcome(retyped(&book, &["61", "53", "15"])).unwrap_err();
    assert!(status.contains("15"), "{status}");
    let pattern = "p=#; q=#; e=#; m=#; n=p*q; d=inverse(e,(p-1)*(q-1)); c=m^e mod n; c^d mod n";
    let primes = select(&["3", "11", "47", "59", "83"][..]);
    let prime = primes.prop_map(str::to_owned).boxed();
    retypes(
        pattern,
        "",
        &["61", "53", "17", "65"],
        20,
        vec![prime.clone(), prime, positive(2), natural(2)],
    );
}
