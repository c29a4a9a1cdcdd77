//! Names a row of a sheet as its answer. The audit works out its radix and its point.

use super::both;
use crate::audit::{self, Row};
use crate::direct::{self, Style};
use crate::engine::Values;
use crate::expr;
use crate::language::Bilingual;
use crate::sheet::{Area, Book};
use crate::watch::Watcher;

/// The book of `values`, saying that `area` should hold the value of `expression`.
pub(super) fn expecting(
    values: &Values,
    area: Area,
    expression: &str,
    watcher: &dyn Watcher,
) -> Result<Book, Bilingual> {
    let row =
        Row::read(values, area, None).map_err(|error| both(|language| error.message(language)))?;
    let tree = expr::parse(expression).map_err(|error| both(|language| error.message(language)))?;
    let truth = direct::answer(&tree, &Style::places(row.room() as u64), watcher);
    let truth = truth
        .map_err(|error| both(|language| error.message(language)))?
        .text;
    let whole = truth.trim_end_matches('0').strip_suffix('.');
    let digits = audit::compare_row(&row, expression, whole.unwrap_or(&truth), None).row;
    let recipe = [
        ("expression", expression.to_owned()),
        ("radix", format!("1e{}", digits.digits_per_cell)),
        ("digits", digits.places.to_string()),
    ];
    Ok(Book {
        digits: Some(digits),
        recipe: recipe.map(|(key, value)| (key.to_owned(), value)).into(),
        ..Book::clone(values.book())
    })
}
