//! Delimited text, CSV and TSV: its encoding, its records, and writing it for a spreadsheet.

mod encoding;
mod read;
mod write;

pub(crate) use encoding::{Guess, guess_encoding, is_japanese};
pub(crate) use read::{Fields, NO_SEPARATOR, Reader, TextError};
pub(crate) use write::{Writer, csv_text};
