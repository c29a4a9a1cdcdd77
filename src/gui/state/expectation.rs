//! Names a row of a sheet as its answer. The audit works out its radix and its point.

use crate::audit::{self, Row};
use crate::direct;
use crate::engine::Values;
use crate::expr;
use crate::sheet::{Area, Book, Radix, Recipe};
use crate::watch::Watcher;
use crate::words::Message;
use crate::words::Style;

/// The book of `values`, saying that `area` should hold the value of `expression`.
pub(super) fn expecting(
    values: &Values,
    area: Area,
    expression: &str,
    watcher: &dyn Watcher,
) -> Result<Book, Message> {
    let row = Row::read(values, area, None).map_err(|error| error.message())?;
    let tree = expr::parse(expression).map_err(|error| error.message())?;
    let truth = direct::answer(&tree, &Style::places(row.room() as u64), watcher);
    let truth = truth.map_err(|error| error.message())?.text;
    let whole = truth.trim_end_matches('0').strip_suffix('.');
    let digits = audit::compare_row(&row, expression, whole.unwrap_or(&truth), None).row;
    Ok(Book {
        digits: Some(digits),
        recipe: Recipe {
            expression: Some(expression.to_owned()),
            radix: Radix::new(digits.digits_per_cell.into()),
            style: Style::places(digits.places),
            ..Recipe::default()
        },
        ..Book::clone(values.book())
    })
}
