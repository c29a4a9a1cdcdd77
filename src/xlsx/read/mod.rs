//! Reads a workbook back into fills.

mod error;
mod excel;
mod format;
mod gather;
mod names;
mod ods;
mod open_formula;
mod restore;
mod roles;
#[cfg(test)]
mod tests;
mod xml;

use std::io::{Read, Seek};

pub(crate) use error::ReadError;
#[cfg(feature = "gui")]
pub(crate) use format::EXTENSIONS;
pub(crate) use format::is_workbook;
pub(crate) use roles::radix_decimals;

use super::Evidence;
use crate::sheet::{Book, Sheet};
use crate::watch::Watcher;
use format::Format;
use gather::Gatherer;

/// The parts of a package, unpacked. Ten million of our own formulas take about 900 MB.
const MAX_BYTES: u64 = 1_200_000_000;
/// A part that is no worksheet, such as the table of texts, is held in memory whole.
const MAX_PART_BYTES: u64 = 100_000_000;
/// Cells that are not empty. It lets in every export that does not need `--large`.
const MAX_CELLS: u64 = 12_000_000;
/// Each takes a few hundred bytes, and a number unlike its neighbours is a fill of its own.
const MAX_FILLS: u64 = 1_000_000;

#[derive(Debug)]
pub(crate) struct Opened {
    pub(crate) book: Book,
    pub(crate) evidence: Evidence,
}

/// The extension of the file's `name` says which format it should be in.
pub(crate) fn read(
    name: &str,
    mut file: impl Read + Seek,
    watcher: &dyn Watcher,
) -> Result<Opened, ReadError> {
    let (format, file) = format::open(name, &mut file)?;
    let mut gatherer = Gatherer::new(watcher);
    let names = match format {
        Format::Xlsx => excel::xlsx(file, &mut gatherer)?,
        Format::Xlsb => excel::xlsb(file, &mut gatherer)?,
        Format::Xls => excel::xls(file, &mut gatherer)?,
        Format::Ods => ods::read(file, &mut gatherer)?,
    };
    let (mut book, mut stored) = gatherer.finish();
    names::define(&mut book, names, &stored)?;
    let record = restore::take_record(&mut book, &mut stored)?;
    let weight =
        |(_, sheet): &(usize, &Sheet)| (!sheet.hidden, sheet.formulas(), sheet.fills().count());
    let heaviest = book.sheets.iter().enumerate().rev().max_by_key(weight);
    book.working = heaviest.ok_or(ReadError::NoSheets)?.0;
    let original = restore::apply(&mut book, record);
    let evidence = Evidence::new(original, stored);
    Ok(Opened { book, evidence })
}
