//! Bookkeeping rows as outline groups, which a + in the margin opens.

use rust_xlsxwriter::{Worksheet, XlsxError};

use crate::sheet::Book;
use crate::xlsx::Exercise;
use crate::xlsx::limits::EXCEL_ROWS;

/// Call it before the cells are written, as their rows leave memory at once.
pub(super) fn group(worksheet: &mut Worksheet, book: &Book, sheet: usize) -> Result<(), XlsxError> {
    // Some of an exercise's blanks may lie in those rows.
    let is_open = Exercise::of(book).is_some();
    let runs = book.sheets[sheet].bookkeeping.runs().iter();
    for &(top, bottom) in runs.filter(|run| run.1 < EXCEL_ROWS - 1) {
        match is_open {
            true => worksheet.group_rows(top, bottom)?,
            false => worksheet.group_rows_collapsed(top, bottom)?,
        };
    }
    Ok(())
}
