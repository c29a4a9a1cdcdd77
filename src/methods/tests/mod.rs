//! Plans are evaluated by the engine and held to `direct`.

mod answers;
mod bases;
mod bernoulli;
mod bounds;
mod codes;
mod constants;
mod copies;
mod functions;
mod in_row;
mod languages;
mod limits;
mod lists;
mod live;
mod names;
mod number_theory;
mod paper;
mod properties;
mod rationals;
mod reals;
mod remainders;
mod rounding;
mod saved_carries;
mod spreadsheets;
mod strategies;

use super::{Plan, PlanError, Request, plan};
use crate::engine::Values;
use crate::sheet::{Book, Fill, Radix};
use crate::xlsx::recalc::{self, text_of as text};
use crate::{direct, expr};

/// `options` are pairs such as `radix=10 base=16`.
fn try_plan(text: &str, options: &str) -> Result<Plan, PlanError> {
    plan(&expr::parse(text).unwrap(), &reals::request(options), &())
}

fn book(text: &str, options: &str) -> Book {
    let planned = try_plan(text, options);
    planned
        .unwrap_or_else(|error| panic!("{text} {options}: {error}"))
        .book
}

fn radix_of(plan: &Plan) -> Radix {
    Request::recorded(&plan.book.recipe).radix.unwrap()
}

/// A copy with `inputs` typed over `input_1`, `input_2`, and so on.
fn retyped(book: &Book, inputs: &[impl AsRef<str>]) -> Book {
    recalc::retyped(book, &by_name(inputs))
}

fn by_name(inputs: &[impl AsRef<str>]) -> Vec<(&str, &str)> {
    const NAMES: [&str; 8] = [
        "input_1", "input_2", "input_3", "input_4", "input_5", "input_6", "input_7", "input_8",
    ];
    let typed = |(index, input)| (NAMES[index], input);
    inputs
        .iter()
        .map(AsRef::as_ref)
        .enumerate()
        .map(typed)
        .collect()
}

/// Whatever is typed, no cell may leave the safe range or hold an error.
fn evaluated(book: Book) -> Values {
    let values = recalc::evaluated(book);
    if let Some(fault) = values.faults().first() {
        let (book, cell) = (values.book(), fault.cell);
        let formula = book.fill_at(cell).unwrap().content.print(cell.pos);
        panic!(
            "{:?}: {} {formula}: {fault:?}",
            book.recipe,
            book.label(cell)
        );
    }
    values
}

/// The answer, or else the status.
fn outcome(book: Book) -> Result<String, String> {
    let values = evaluated(book);
    let (status, answer) = (text(&values, "status"), text(&values, "answer"));
    if status == "OK" {
        return Ok(answer);
    }
    assert_eq!(answer, "", "digits beside the status {status}");
    Err(status)
}

fn answer(text: &str, options: &str) -> String {
    outcome(book(text, options)).unwrap_or_else(|status| panic!("{text} {options}: {status}"))
}

/// The value by `direct`, if there is one.
fn truth(text: &str) -> Option<String> {
    let exact = direct::exact(&expr::parse(text).unwrap(), &());
    exact.ok().flatten().map(|value| value.to_string())
}

/// `pattern` with its `#` signs replaced by `inputs`, each in parentheses.
fn filled_in(pattern: &str, inputs: &[impl AsRef<str>]) -> String {
    let next = |text: String, input: &str| text.replacen('#', &format!("({input})"), 1);
    inputs
        .iter()
        .map(AsRef::as_ref)
        .fold(pattern.to_owned(), next)
}
