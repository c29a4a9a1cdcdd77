//! What a worksheet and its key share: one upright sheet, made to be printed.

use rust_xlsxwriter::{DocProperties, ExcelDateTime, Workbook, Worksheet, XlsxError};

use super::print::A4;
use crate::formula::{Expr, Formula, Pos, Rect, Reference, SheetRef};

pub(super) const GREY: u32 = 0x55_5555;

/// `breaks` are the rows that begin a new page.
pub(super) fn set_up(sheet: &mut Worksheet, breaks: &[u32]) -> Result<(), XlsxError> {
    sheet.set_screen_gridlines(false).set_paper_size(A4);
    sheet.set_margins(0.5, 0.5, 0.5, 0.55, 0.3, 0.3);
    sheet.set_print_center_horizontally(true);
    // Excel ignores the breaks once it is told how many pages to fill.
    sheet.set_print_fit_to_pages(1, u16::from(breaks.is_empty()));
    if !breaks.is_empty() {
        sheet.set_page_breaks(breaks)?.set_footer("&R&P / &N");
    }
    Ok(())
}

/// `names` are given to cells of the sheet `tab`.
pub(super) fn save(
    mut workbook: Workbook,
    title: &str,
    tab: &str,
    names: &[(impl AsRef<str>, Rect)],
) -> Result<Vec<u8>, XlsxError> {
    for (name, cells) in names {
        let cells = Reference::absolute(SheetRef::Named(tab.into()), *cells);
        let cells = Formula::new(Expr::Ref(cells)).stored_text(Pos::default());
        workbook.define_name(name.as_ref(), &format!("={cells}"))?;
    }
    // A fixed date makes the same seed give the same bytes.
    let created = ExcelDateTime::from_ymd(2000, 1, 1)?;
    let properties = DocProperties::new().set_title(title);
    workbook.set_properties(&properties.set_creation_datetime(&created));
    workbook.save_to_buffer()
}
