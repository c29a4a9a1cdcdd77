//! Writes a book as a live workbook, and reads workbooks back into fills.

mod backstage;
mod doubts;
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

pub(crate) use crate::delimited::csv_text;
pub(crate) use doubts::with_doubts_as_saved;
pub(crate) use exercise::Exercise;
pub(crate) use limits::{TooLarge, fits};
#[cfg(feature = "gui")]
pub(crate) use read::EXTENSIONS;
#[cfg(test)]
pub(crate) use read::Opened;
pub(crate) use read::{Look, ShownSheet, read_shown};
pub(crate) use read::{ReadError, is_workbook, radix_decimals, read};
pub(crate) use saved::Saved;
pub(crate) use shift::{Shift, formula_key};
#[cfg(test)]
pub(crate) use tests::recalc;
pub(crate) use value_reader::ValueReader;
pub(crate) use write::{Hint, Key, KeyEntry, PupilSheet, Sum, Tone};
pub(crate) use write::{
    List, ListColumn, ListWriter, MANY_FORMULAS, MOST_FORMULAS, Notation, Summary, WriteError,
    WriteOptions, Written, can_write, not_kept, write,
};
