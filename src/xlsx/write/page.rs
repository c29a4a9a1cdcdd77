//! Everything about a worksheet but its cells: its name, widths, frozen headers and printing.

use rust_xlsxwriter::{IgnoreError, Worksheet, XlsxError};

use super::cells::Learnt;
use super::print::{self, Size};
use super::widths::width;
use crate::formula::{Pos, Rect};
use crate::sheet::Book;
use crate::words::Language;
use crate::xlsx::Exercise;
use crate::xlsx::backstage::is_backstage;

/// In digits: a column that has been given no width.
const USUAL_WIDTH: usize = 8;
/// An exercise of no more rows than this has rows of so many points, to be written in by hand.
const FEW_ROWS: u32 = 30;
const PENCIL_ROW: f64 = 26.0;

pub(super) fn set_up(
    worksheet: &mut Worksheet,
    book: &Book,
    index: usize,
    learnt: &Learnt,
    language: Language,
) -> Result<(), XlsxError> {
    let sheet = &book.sheets[index];
    worksheet.set_name(&sheet.name)?;
    worksheet.set_hidden(index > 0 && (sheet.hidden || is_backstage(book, index)));
    // Excel does not offer such a sheet under Unhide.
    if Exercise::of(book).is_some_and(|own| index == own.key.sheet || index == own.marks) {
        worksheet.set_very_hidden(true);
    }
    let mut across = 0.0;
    for (col, &needed) in (0..).zip(&learnt.columns) {
        let width = width(sheet, col, needed).map(|width| width.min(255));
        across += print::points(width.unwrap_or(USUAL_WIDTH));
        if let Some(width) = width {
            worksheet.set_column_width(col, width as f64)?;
        }
    }
    let Pos { row, col } = sheet.frozen;
    worksheet.set_freeze_panes(row, col.try_into().unwrap_or(0))?;
    if let Some(Rect { bottom, right, .. }) = sheet.extent() {
        // Long numbers are text on purpose, and Excel would offer to cut them to 15 digits.
        let hint = IgnoreError::NumberStoredAsText;
        worksheet.ignore_error_range(0, 0, bottom, right as u16, hint)?;
    }
    if index == 0 {
        worksheet.set_screen_gridlines(false);
        print::set_up_front(worksheet, learnt.height);
        return Ok(());
    }
    // The formulas, the labels and the notes speak of rows and columns.
    worksheet.set_print_headings(true);
    let rows = sheet.extent().map_or(0, Rect::height);
    let is_filled_in = Exercise::of(book).is_some_and(|own| own.working.sheet == index);
    let mut height = learnt.height;
    if is_filled_in && rows <= FEW_ROWS {
        worksheet.set_default_row_height(PENCIL_ROW);
        height *= PENCIL_ROW / print::ROW_HEIGHT;
    }
    let (title, size) = (book.title.text(language), Size(across, height));
    print::set_up_grid(worksheet, &title, sheet.frozen, size)
}
