//! Names a row of a sheet as its answer. The audit works out its radix and its point.

use crate::audit::{self, Row};
use crate::document::{self, DocumentError};
use crate::engine::Values;
use crate::sheet::{Area, Book, Radix, Recipe};
use crate::watch::Watcher;
use crate::words::Style;

/// The book of `values`, saying that `area` should hold the value of `expression`.
pub(crate) fn expecting(
    values: &Values,
    area: Area,
    expression: &str,
    watcher: &dyn Watcher,
) -> Result<Book, DocumentError> {
    let row = Row::read(values, area, None)?;
    let truth = document::truth(expression, &Style::places(row.room() as u64), watcher)?.text;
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
