//! A workbook's values as its cells show them, without its formulas.

use std::io::{Read, Seek};

use super::format::{self, Format};
use super::gather::Gatherer;
use super::look::ShownCell;
use super::{ReadError, binary, excel, ods};
use crate::watch::Watcher;

#[derive(Debug)]
pub(crate) struct ShownSheet {
    pub(crate) name: String,
    pub(crate) hidden: bool,
    /// In reading order, without the empty ones.
    pub(crate) cells: Vec<ShownCell>,
}

/// `None` if neither the file's `name` nor its first bytes are those of a workbook.
pub(crate) fn read_shown(
    name: &str,
    mut file: impl Read + Seek,
    watcher: &dyn Watcher,
) -> Result<Option<Vec<ShownSheet>>, ReadError> {
    let Some((format, file)) = format::open_by_content(name, &mut file)? else {
        return Ok(None);
    };
    let mut gatherer = Gatherer::of_values(watcher);
    match format {
        Format::Xlsx => excel::read(file, &mut gatherer)?,
        Format::Xlsb => binary::xlsb(file, &mut gatherer)?,
        Format::Xls => binary::xls(file, &mut gatherer)?,
        Format::Ods => ods::read(file, &mut gatherer)?,
    };
    let sheets = gatherer.finish_values().map(|(sheet, cells)| ShownSheet {
        name: sheet.name,
        hidden: sheet.hidden,
        cells,
    });
    Ok(Some(sheets.collect()))
}
