//! Holds a grid for a real number to `direct`, as it is laid out and after retyping.

use super::{book, filled_in, outcome, retyped};
use crate::methods::{Request, plan};
use crate::{direct, expr};

pub(super) const TOO_CLOSE: &str = "too close to call";

pub(crate) fn request(options: &str) -> Request {
    let mut request = Request::default();
    for option in options.split_whitespace() {
        let (name, value) = option.split_once('=').unwrap();
        let setting = Request::SETTINGS.into_iter().find(|s| s.key() == name);
        request.set(setting.unwrap(), value).unwrap();
    }
    request
}

/// What `direct` prints, if the expression has a value.
pub(crate) fn printed(text: &str, options: &str) -> Option<String> {
    let answer = direct::answer(&expr::parse(text).unwrap(), &request(options).style, &());
    answer.ok().map(|answer| answer.text)
}

/// The grid's answer, with more guard digits where it is too close to call.
pub(super) fn settled(text: &str, mut request: Request) -> String {
    let expr = expr::parse(text).unwrap();
    for guard in [0, 24, 250] {
        request.guard = guard;
        let planned = plan(&expr, &request, &()).unwrap_or_else(|error| panic!("{text}: {error}"));
        match outcome(planned.book) {
            Ok(answer) => return answer,
            Err(status) => assert!(
                status.starts_with(TOO_CLOSE),
                "{text} {request:?}: {status}"
            ),
        }
    }
    panic!("{text} {request:?} stays {TOO_CLOSE}");
}

pub(super) fn agrees(text: &str, options: &str) {
    let answer = settled(text, request(options));
    assert_eq!(Some(answer), printed(text, options), "{text} {options}");
}

/// Lays `pattern` out with `first` for its `#` signs. Each of `cases` is then typed over those, and
/// gives the true answer if its words are `OK`, or else a status that starts with them.
pub(super) fn follows(pattern: &str, options: &str, first: &[&str], cases: &[(&[&str], &str)]) {
    let book = book(&filled_in(pattern, first), options);
    for (inputs, words) in cases {
        let text = filled_in(pattern, inputs);
        match outcome(retyped(&book, inputs)) {
            Ok(answer) => {
                assert_eq!(*words, "OK", "{text} {options}: {answer}");
                assert_eq!(Some(answer), printed(&text, options), "{text} {options}");
            }
            Err(status) => assert!(status.starts_with(words), "{text} {options}: {status}"),
        }
    }
}

/// A decimal of either sign, with up to so many digits before and after the point.
pub(crate) fn decimal(rng: &mut fastrand::Rng, digits: usize, places: usize) -> String {
    let mut figures = |most: usize| -> String {
        let (count, style) = (rng.usize(0..=most), rng.u8(..8));
        let figure = |_| match style {
            0 => '9',
            1 if rng.u8(..4) > 0 => '0',
            _ => rng.digit(10),
        };
        (0..count).map(figure).collect()
    };
    let (whole, fraction) = (figures(digits), figures(places));
    let whole = if whole.is_empty() { "0" } else { &whole };
    let point = if fraction.is_empty() { "" } else { "." };
    format!(
        "{}{whole}{point}{fraction}",
        if rng.bool() { "-" } else { "" }
    )
}

/// An expression up to `depth` operations deep, whose numbers come from `number`.
pub(crate) fn random_expression(
    rng: &mut fastrand::Rng,
    depth: u32,
    number: &mut impl FnMut(&mut fastrand::Rng) -> String,
) -> String {
    const UNARY: [&str; 13] = [
        "sqrt", "cbrt", "exp", "exp10", "ln", "log10", "sin", "cos", "tan", "atan", "asin", "acos",
        "abs",
    ];
    if depth == 0 {
        return match rng.u8(..6) {
            0 => ["e", "pi", "ln2"][rng.usize(..3)].to_owned(),
            _ => number(rng),
        };
    }
    let below = rng.u32(..depth);
    let first = random_expression(rng, depth - 1, number);
    if rng.bool() {
        return format!("{}({first})", UNARY[rng.usize(..UNARY.len())]);
    }
    let operator = ["+", "-", "*", "/", "/", "^", "mod"][rng.usize(..7)];
    format!(
        "({first}) {operator} ({})",
        random_expression(rng, below, number)
    )
}
