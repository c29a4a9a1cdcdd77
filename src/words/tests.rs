use std::collections::{BTreeMap, BTreeSet};

use super::language::FILES;
use super::*;

#[path = "../../build/variables.rs"]
mod variables;

fn messages(text: &str) -> BTreeMap<String, BTreeSet<String>> {
    variables::of_messages(text).unwrap().into_iter().collect()
}

#[test]
fn every_language_has_the_same_ids_and_variables() {
    assert!(FILES.len() >= 2 && FILES[0].0 == "en");
    let english = messages(FILES[0].1);
    for (code, text) in FILES {
        let own = messages(text);
        for id in english.keys().chain(own.keys()) {
            assert_eq!(own.get(id), english.get(id), "{id} in {code}.ftl");
        }
    }
}

#[test]
fn every_message_reads_alone_as_it_does_in_its_file() {
    use fluent_syntax::ast::Entry;
    use fluent_syntax::parser::parse_runtime;
    for (language, (_, text)) in Language::all().zip(FILES) {
        for entry in parse_runtime(*text).unwrap().body {
            let Entry::Message(message) = &entry else {
                panic!("no message: {entry:?}");
            };
            let alone = language.source(message.id.name).unwrap();
            assert_eq!(parse_runtime(alone).unwrap().body, [entry]);
            assert!(!format!("{:?}", parse_runtime(alone)).contains("MessageReference"));
        }
    }
}

#[test]
fn a_broken_or_doubled_message_is_found() {
    assert!(variables::of_messages("a = { $x\n").is_err());
    assert!(variables::of_messages("a = one\na = two\n").is_err());
    let nested = messages("a = { $n ->\n [one] { $x }\n *[other] { $y }\n }\n");
    assert_eq!(nested["a"], ["n", "x", "y"].map(String::from).into());
}

#[test]
fn a_number_in_a_message_keeps_every_digit() {
    let text = message!(position_place, number = u64::MAX).to_string();
    assert_eq!(text, "place 18446744073709551615");
    let text = message!(position_place, number = 9_007_199_254_740_991u64).to_string();
    assert_eq!(text, "place 9007199254740991");
}

#[test]
fn a_front_end_words_a_remedy_its_own_way() {
    struct Buttons;
    impl Voice for Buttons {
        fn spells_out(&self, _: &Remedy) -> bool {
            false
        }
    }
    let remedy = Remedy::Set(Setting::Radix, "10".into());
    let cause = Message::verbatim("too wide").with_remedy(remedy.clone());
    let whole = message!(slip_at, position = cause);
    assert_eq!(whole.to_string(), "from too wide; use radix 10");
    assert_eq!(whole.text_for(Language::ENGLISH, &Buttons), "from too wide");
    assert_eq!(whole.remedies(), [remedy]);
}

#[test]
fn a_message_is_stored_as_its_text_in_each_language() {
    let stored = serde_json::to_string(&message!(position_place, number = 3)).unwrap();
    assert_eq!(stored, r#"{"en":"place 3","ja":"小数第3位"}"#);
    let english_only: Message = serde_json::from_str(r#"{"en":"70!","ja":""}"#).unwrap();
    assert_eq!(english_only.text(Language::japanese()), "70!");
}

fn numeral(text: &str) -> Numeral {
    Numeral::parse(text).unwrap()
}

#[test]
fn groups_count_outward_from_the_point() {
    for (text, grouped) in [
        ("-1234567.1234567", "-1 234 567.123 456 7"),
        ("123456", "123 456"),
        ("1.23456e-1234", "1.234 56e-1234"),
        ("12345/67890", "12 345/67 890"),
        ("FFFF", "F FFF"),
        ("0.(142857)", "0.(142 857)"),
        ("0.58(3)", "0.58(3)"),
        ("0.083(3456)", "0.083 (345 6)"),
    ] {
        assert_eq!(numeral(text).grouped(Some(3)), grouped);
        assert_eq!(numeral(grouped).to_string(), text);
    }
    for text in ["", "-", ".5", "1.2.3", "#N/A", "1e", "１", "0.(3", "0.(3)3"] {
        assert_eq!(Numeral::parse(text), None, "{text}");
    }
}

#[test]
fn cutting_leaves_no_sign_on_a_zero() {
    assert_eq!(numeral("-0.009").to_places(2).to_string(), "0.00");
    assert_eq!(numeral("-007.5").to_places(3).to_string(), "-7.500");
    assert_eq!(Numeral::scaled(true, "25", 4).to_string(), "-0.0025");
}

#[test]
fn the_first_slip_is_named() {
    use Position::*;
    for (given, truth, slip) in [
        ("2.718", "2.718", None),
        ("2.719", "2.718", Some(Slip::At(Place(3)))),
        ("0.12", "0.125", Some(Slip::At(Place(3)))),
        ("0.120", "0.12", Some(Slip::At(Place(3)))),
        ("-193", "-183", Some(Slip::At(Digit(2)))),
        ("1/3", "1/33", Some(Slip::At(Denominator(2)))),
        ("1.3", "1/3", Some(Slip::At(Denominator(1)))),
        ("12", "-12", Some(Slip::Sign)),
        ("1.2e3", "1.2e4", Some(Slip::Exponent)),
        ("97", "197", Some(Slip::Length { given: 2, truth: 3 })),
    ] {
        assert_eq!(numeral(given).first_slip(&numeral(truth)), slip, "{given}");
    }
}
