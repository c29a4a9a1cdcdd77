use super::*;
use crate::document::{Document, Options, Source};
use crate::explain::explain;
use crate::methods::Request;
use crate::seeded::for_all;
use crate::sheet::{Address, Book, Fill, Radix, Role};
use crate::words::Language;

fn open(text: &str, digits: Option<u64>, decimals: u32) -> Document {
    let mut request = Request::default();
    (request.paper, request.radix, request.style.digits) = (true, Radix::new(decimals), digits);
    Document::open(
        &Source::Expression(text.into()),
        &Options::from(request),
        &(),
    )
    .unwrap()
}

fn strokes(text: &str, digits: Option<u64>, decimals: u32) -> Vec<Stroke> {
    let worked = Worked::of(open(text, digits, decimals).values().unwrap()).unwrap();
    (worked.strokes()).unwrap_or_else(|| panic!("{text} {digits:?} {decimals}"))
}

fn told(text: &str, digits: Option<u64>) -> Vec<String> {
    let strokes = strokes(text, digits, 1).into_iter();
    strokes.map(|stroke| stroke.sentence.to_string()).collect()
}

#[test]
fn a_product_is_told_fact_by_fact() {
    assert_eq!(
        told("4.7*28", None),
        [
            "7 × 8 = 56. Write 6, carry 5.",
            "4 × 8 = 32, and the 5 carried makes 37. Write 37.",
            "Now multiply by the 2, and start right under it. 7 × 2 = 14. Write 4, carry 1.",
            "4 × 2 = 8, and the 1 carried makes 9. Write 9.",
            "Now add the lines. Nothing else is in this column. Write 6.",
            "7 + 4 = 11. Write 1, carry 1.",
            "1 + 3 + 9 = 13. Write 3, carry 1.",
            "Only the carry is left. Write 1.",
            "The two numbers have 1 + 0 = 1 place. Count as many from the right, and put the point there.",
        ]
    );
}

#[test]
fn a_borrow_crosses_the_zeros_in_one_go() {
    assert_eq!(
        told("7004-6236", None),
        [
            "4 is less than 6, and a 0 has nothing to lend, so borrow from the 7. It becomes 6, \
             each 0 between becomes 9, and the 4 becomes 14.",
            "14 − 6 = 8. Write 8.",
            "9 − 3 = 6. Write 6.",
            "9 − 2 = 7. Write 7.",
            "6 − 6 = 0. A 0 in front is not written.",
        ]
    );
}

#[test]
fn a_trial_that_is_too_large_is_in_the_sentence_and_not_on_the_page() {
    assert_eq!(
        told("7720 div 129", None),
        [
            "Try 6: 129 × 6 = 774 is more than 772. Take one less, and write 5 on top.",
            "Multiply: 129 × 5 = 645.",
            "Subtract: 772 − 645 = 127.",
            "Bring down the 0, to make 1270.",
            "129 into 1270 goes 9 times. Write 9 on top.",
            "Multiply: 129 × 9 = 1161.",
            "Subtract: 1270 − 1161 = 109.",
            "That makes 59, remainder 109.",
        ]
    );
    let last = told("7.5 div 0.4", None).pop().unwrap();
    assert!(last.ends_with("That makes 18, remainder 0.3."), "{last}");
}

#[test]
fn japanese_has_the_terms_of_the_textbook() {
    let japanese = Language::of("ja").unwrap();
    for (text, terms) in [
        ("58+67", &["くり上がり"][..]),
        ("52-17", &["くり下がり"]),
        (
            "865 div 7",
            &["たてる", "かける", "ひく", "おろす", "あまり"],
        ),
    ] {
        let strokes = strokes(text, None, 1).into_iter();
        let told = String::from_iter(strokes.map(|stroke| stroke.sentence.text(japanese)));
        assert!(terms.iter().all(|term| told.contains(term)), "{told}");
    }
}

/// There are strokes only if they write the page, so this holds the words to the formulas.
#[test]
fn every_page_is_told() {
    let number = || "[0-9]{1,5}(\\.[0-9]{1,3})?|[109]{1,6}";
    let sums = (0..7usize, number(), number(), 0..4u64, 1..4u32);
    for_all(250, sums, |(operation, a, b, places, decimals)| {
        let size = |text: &str| text.parse::<f64>().unwrap();
        let (text, digits) = match operation {
            0 => (format!("{a}+{b}+{a}"), None),
            1 if size(&a) < size(&b) => (format!("{b}-{a}"), None),
            1 => (format!("{a}-{b}"), None),
            4 if size(&b) > 0.0 => (format!("{a} div {b}"), None),
            5 if size(&b) > 0.0 => (format!("{a}/{b}"), Some(places)),
            6 => (format!("sqrt({a})"), Some(places)),
            _ => (format!("{a}*{b}"), None),
        };
        assert!(!strokes(&text, digits, decimals).is_empty());
    });
}

#[test]
fn a_page_that_was_typed_over_gets_no_pupils_sentence() {
    let document = open("58+67", None, 1);
    let mut book = Book::clone(document.values().unwrap().book());
    let cell = |name| Address {
        sheet: 1,
        pos: Pos::parse(name).unwrap(),
    };
    let sentence = |document: &Document| {
        explain(document.values().unwrap(), cell("C5"), Language::ENGLISH).sentence
    };
    assert_eq!(sentence(&document), "1 + 5 + 6 = 12. Write 2, carry 1.");
    book.sheets[1].put(Fill::new(cell("C2").pos, 3.0, Role::Carry));
    let spoilt = document.edited(book.into(), &()).unwrap();
    assert!(!sentence(&spoilt).contains("Write"));
    assert_eq!(spoilt.answer, None);
}
