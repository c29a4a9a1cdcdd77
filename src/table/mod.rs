//! One calculation down a whole column.
//!
//! A [`Table`] is a file's header and its records, which can be read as often as needed. A
//! [`Calculation`] ties an expression's columns to it and surveys them in one pass; each way of
//! giving the answers is one more.

mod answers;
mod calculation;
mod csv;
mod error;
mod header;
mod hints;
mod jobs;
mod listing;
mod open;
mod record;
mod source;
mod survey;
#[cfg(test)]
mod tests;
mod total;
mod value;
mod workbook;

pub(crate) use answers::{Answer, Tally};
pub(crate) use calculation::{Bad, Calculation};
pub(crate) use csv::{CsvOptions, write_csv};
pub(crate) use error::TableError;
pub(crate) use hints::{Header, Hints};
pub(crate) use jobs::Job;
pub(crate) use listing::Listing;
pub(crate) use open::Table;
pub(crate) use record::{Field, Kind, Record};
pub(crate) use total::total;
pub(crate) use workbook::{WorkbookOptions, write_workbook};

/// Those of delimited text.
pub(crate) const EXTENSIONS: [&str; 3] = ["csv", "tsv", "txt"];
