//! Writes a book as a live workbook, and reads workbooks back into fills.

mod backstage;
mod exercise;
mod limits;
mod read;
mod record;
mod saved;
mod shift;
#[cfg(test)]
pub(crate) mod tests;
mod value_reader;
mod write;

use std::borrow::Cow;

pub(crate) use exercise::Exercise;
pub(crate) use limits::{TooLarge, fits};
#[cfg(feature = "gui")]
pub(crate) use read::EXTENSIONS;
#[cfg(test)]
pub(crate) use read::Opened;
pub(crate) use read::{ReadError, is_workbook, radix_decimals, read};
pub(crate) use saved::Saved;
pub(crate) use shift::{Shift, formula_key};
#[cfg(test)]
pub(crate) use tests::recalc;
pub(crate) use value_reader::ValueReader;
pub(crate) use write::{
    MANY_FORMULAS, MOST_FORMULAS, WriteError, WriteOptions, Written, can_write, not_kept, write,
};

/// `text` as a field of a CSV file, where a spreadsheet program would run it if it looked like a
/// formula.
pub(crate) fn csv_text(text: &str) -> Cow<'_, str> {
    let signs = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
    match text.starts_with(['\t', '\r', '\n']) || text.trim_start().starts_with(signs) {
        true => format!("'{text}").into(),
        false => text.into(),
    }
}
