//! Holds a grid for a real number to `direct`, as it is laid out and after retyping.

use proptest::strategy::BoxedStrategy;

use super::{book, filled_in, outcome, retyped, try_plan};
use crate::methods::{PlanError, Request, plan};
use crate::seeded::for_all;
use crate::{direct, expr};

pub(super) const TOO_CLOSE: &str = "too close to call";

pub(super) fn request(options: &str) -> Request {
    let mut request = Request::default();
    for option in options.split_whitespace() {
        let (name, value) = option.split_once('=').unwrap();
        let setting = Request::SETTINGS.into_iter().find(|s| s.key() == name);
        request.set(setting.unwrap(), value).unwrap();
    }
    request
}

/// What `direct` prints, if the expression has a value.
pub(super) fn printed(text: &str, options: &str) -> Option<String> {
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

/// The grid has the answer of `direct`. Where that has none, the planner says so too.
pub(super) fn agrees_or_refuses(text: &str, options: &str) {
    if printed(text, options).is_some() {
        return agrees(text, options);
    }
    let error = try_plan(text, options).err();
    assert!(
        matches!(error, Some(PlanError::Invalid(_))),
        "{text} {options}: {error:?}"
    );
}

/// Lays `pattern` out with `first` for its `#` signs, and types `rounds` draws of `inputs` over
/// them. The grid answers just when `direct` does, and alike.
pub(super) fn retypes(
    pattern: &str,
    options: &str,
    first: &[&str],
    rounds: u32,
    inputs: Vec<BoxedStrategy<String>>,
) {
    let book = book(&filled_in(pattern, first), options);
    for_all(rounds, inputs, |inputs| {
        let (text, found) = (
            filled_in(pattern, &inputs),
            outcome(retyped(&book, &inputs)),
        );
        assert_eq!(
            found.clone().ok(),
            printed(&text, options),
            "{text} {options}: {found:?}"
        );
    });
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
