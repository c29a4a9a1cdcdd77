//! Everything about a worksheet but its cells: its widths, frozen headers, printing, marking colours.

use rust_xlsxwriter::{ConditionalFormatFormula, Format, IgnoreError, Worksheet, XlsxError};

use super::widths::{Column, width};
use crate::formula::{Pos, Rect, column_name};
use crate::sheet::Book;
use crate::xlsx::exercise::{Exercise, MARKS};

/// Characters across a page at the smallest scale that can still be read.
const PAGE_WIDTH: usize = 260;
/// A sheet no wider than this is printed upright.
const UPRIGHT_WIDTH: usize = 100;
const A4: u8 = 9;

pub(super) fn set_up(
    worksheet: &mut Worksheet,
    book: &Book,
    index: usize,
    columns: &[Column],
) -> Result<(), XlsxError> {
    let (sheet, cover) = (&book.sheets[index], index == 0);
    worksheet.set_name(&sheet.name)?;
    worksheet.set_hidden(sheet.hidden && !cover);
    let mut columns = columns.to_vec();
    match Exercise::of(book) {
        // Excel does not offer such a sheet under Unhide.
        Some(exercise) if index == exercise.key.sheet || index == exercise.marks => {
            worksheet.set_very_hidden(true);
        }
        Some(exercise) if index == exercise.working.sheet => {
            colour_exercise(worksheet, exercise.working.rect)?;
        }
        _ => {}
    }
    if cover {
        columns.resize(columns.len().max(2), Column::default());
        worksheet.set_screen_gridlines(false);
    }
    let mut total = 0;
    for (col, &needed) in (0..).zip(&columns) {
        if let Some(width) = width(sheet, col, needed, cover) {
            worksheet.set_column_width(col, width.min(255) as f64)?;
            total += width;
        }
    }
    let Pos { row, col } = sheet.frozen;
    worksheet.set_freeze_panes(row, col.try_into().unwrap_or(0))?;
    if let Some(Rect { bottom, right, .. }) = sheet.extent() {
        // Long numbers are text on purpose, and Excel would offer to cut them to 15 digits.
        let hint = IgnoreError::NumberStoredAsText;
        worksheet.ignore_error_range(0, 0, bottom, right as u16, hint)?;
    }
    set_up_printing(worksheet, sheet.frozen, total, cover)
}

fn set_up_printing(
    worksheet: &mut Worksheet,
    frozen: Pos,
    width: usize,
    cover: bool,
) -> Result<(), XlsxError> {
    worksheet.set_paper_size(A4).set_footer("&L&A&R&P / &N");
    worksheet.set_margins(0.5, 0.5, 0.5, 0.75, 0.3, 0.3);
    match width <= PAGE_WIDTH {
        true => worksheet.set_print_fit_to_pages(1, 0),
        false => worksheet.set_print_scale(60),
    };
    if cover {
        return Ok(());
    }
    // The formulas speak of rows and columns, so their headings are printed.
    worksheet.set_print_headings(true);
    if width > UPRIGHT_WIDTH {
        worksheet.set_landscape();
    }
    if frozen.row > 0 {
        worksheet.set_repeat_rows(0, frozen.row - 1)?;
    }
    if frozen.col > 0 && width > PAGE_WIDTH {
        worksheet.set_repeat_columns(0, (frozen.col - 1) as u16)?;
    }
    Ok(())
}

/// Makes the cells of an exercise turn green or red as they are filled in.
fn colour_exercise(worksheet: &mut Worksheet, rect: Rect) -> Result<(), XlsxError> {
    let corner = rect.first();
    let fixed = format!("${}${}", column_name(rect.left), rect.top + 1);
    // Excel 2007 lets a rule see another sheet only through a name.
    let mark = format!("INDEX({MARKS},ROW()-ROW({fixed})+1,COLUMN()-COLUMN({fixed})+1)");
    let tinted = |paper, ink| {
        let format = Format::new().set_background_color(paper);
        format.set_font_color(ink)
    };
    let (right, wrong) = (tinted(0x8F_DB8F, 0x00_4000), tinted(0xFF_9C9C, 0x80_0000));
    let filled_wrongly = format!("AND(NOT(ISBLANK({corner})),ISNUMBER({mark}),{mark}=0)");
    for (rule, format) in [
        (format!("{mark}=1"), right),
        // Struck through as well, for those who cannot tell red from green.
        (filled_wrongly, wrong.set_font_strikethrough()),
    ] {
        let rule = ConditionalFormatFormula::new().set_rule(rule.as_str());
        let (left, right) = (rect.left as u16, rect.right as u16);
        let rule = rule.set_format(format);
        worksheet.add_conditional_format(rect.top, left, rect.bottom, right, &rule)?;
    }
    Ok(())
}
