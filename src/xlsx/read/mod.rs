//! Reads a workbook back into fills.

mod binary;
mod error;
mod excel;
mod format;
mod gather;
mod limits;
mod look;
mod names;
mod ods;
mod open_formula;
mod restore;
mod roles;
mod shown;
#[cfg(test)]
mod tests;
mod unsupported;
mod values;
mod xml;

use std::io::{Read, Seek};

pub(crate) use error::ReadError;
#[cfg(feature = "gui")]
pub(crate) use format::EXTENSIONS;
pub(crate) use format::is_workbook;
pub(crate) use look::Look;
pub(crate) use roles::radix_decimals;
pub(crate) use shown::{ShownSheet, read_shown};

use super::Saved;
use crate::sheet::{Book, Sheet};
use crate::watch::Watcher;
use format::Format;
use gather::Gatherer;

#[derive(Debug)]
pub(crate) struct Opened {
    pub(crate) book: Book,
    pub(crate) saved: Saved,
}

/// The extension of the file's `name` says which format it should be in.
pub(crate) fn read(
    name: &str,
    mut file: impl Read + Seek,
    watcher: &dyn Watcher,
) -> Result<Opened, ReadError> {
    let (format, file) = format::open(name, &mut file)?;
    let mut gatherer = Gatherer::new(watcher);
    let properties = match format {
        Format::Xlsx => excel::read(file, &mut gatherer)?,
        Format::Xlsb => binary::xlsb(file, &mut gatherer)?,
        Format::Xls => binary::xls(file, &mut gatherer)?,
        Format::Ods => ods::read(file, &mut gatherer)?,
    };
    let (mut book, mut stored) = gatherer.finish();
    names::define(&mut book, &properties, &stored)?;
    let record = restore::take_record(&mut book, &mut stored)?;
    super::backstage::drop_hints(&mut book, &mut stored);
    let weight =
        |(_, sheet): &(usize, &Sheet)| (!sheet.hidden, sheet.formulas(), sheet.fills().count());
    let heaviest = book.sheets.iter().enumerate().rev().max_by_key(weight);
    book.working = heaviest.ok_or(ReadError::NoSheets)?.0;
    let original = restore::apply(&mut book, record);
    super::backstage::show_sheets(&mut book);
    let saved = Saved::new(original, stored, properties.iterates);
    Ok(Opened { book, saved })
}
