//! How a worksheet is put on paper: which way up, and on how many pages.

use rust_xlsxwriter::{Worksheet, XlsxError};
use unicode_width::UnicodeWidthChar;

use crate::formula::Pos;

/// In points.
pub(super) const ROW_HEIGHT: f64 = 15.0;
pub(super) const A4: u8 = 9;
/// The points inside the margins, across and down, that both A4 and Letter have.
const UPRIGHT: Size = Size(508.0, 684.0);
const SIDEWAYS: Size = Size(705.0, 487.0);
/// The smallest scale at which a grid can still be read, and at which prose is a pleasure to.
const SMALLEST_GRID: f64 = 0.55;
const SMALLEST_PROSE: f64 = 0.8;

/// Width and height, in points.
#[derive(Clone, Copy, Debug)]
pub(super) struct Size(pub(super) f64, pub(super) f64);

/// The points across a column that is `digits` wide.
pub(super) fn points(digits: usize) -> f64 {
    (7 * digits + 5) as f64 * 0.75
}

/// A way to print a sheet one page wide.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Fit {
    sideways: bool,
    pages: f64,
    scale: f64,
}

impl Fit {
    /// The fewest pages, and then the largest print. `None` if the sheet is too wide for one.
    fn best(Size(width, height): Size) -> Option<Self> {
        let on = |(Size(across, down), sideways)| {
            let widest = f64::min(across / width, 1.0);
            // Rows do not break, and the headers come again, so a page is never quite full.
            let length = height / down * 1.06;
            let pages = (length * SMALLEST_GRID).ceil().max(1.0);
            let scale = widest.min(pages / length);
            (widest >= SMALLEST_GRID).then_some(Self {
                sideways,
                pages,
                scale,
            })
        };
        let fits = [(UPRIGHT, false), (SIDEWAYS, true)].into_iter();
        let order = |a: &Self, b: &Self| {
            a.pages
                .total_cmp(&b.pages)
                .then(b.scale.total_cmp(&a.scale))
        };
        fits.filter_map(on).min_by(order)
    }
}

pub(super) fn set_up_paper(worksheet: &mut Worksheet) {
    worksheet.set_paper_size(A4).set_footer("&L&A&R&P / &N");
    worksheet.set_margins(0.6, 0.6, 0.8, 0.7, 0.4, 0.35);
}

/// `height` is in points.
pub(super) fn set_up_front(worksheet: &mut Worksheet, height: f64) {
    set_up_paper(worksheet);
    let spills = (UPRIGHT.1..UPRIGHT.1 / SMALLEST_PROSE).contains(&height);
    worksheet.set_print_fit_to_pages(1, spills.into());
}

/// `title` heads each page, and the rows and columns before `frozen` come again on each.
pub(super) fn set_up_grid(
    worksheet: &mut Worksheet,
    title: &str,
    frozen: Pos,
    size: Size,
) -> Result<(), XlsxError> {
    set_up_paper(worksheet);
    worksheet.set_header(header(title));
    let fit = Fit::best(size);
    match fit {
        // Past what the setting can hold, 0 means as many as it takes.
        Some(Fit { pages, .. }) if pages > 30_000.0 => worksheet.set_print_fit_to_pages(1, 0),
        Some(Fit { pages, .. }) => worksheet.set_print_fit_to_pages(1, pages as u16),
        None => worksheet.set_print_scale(60),
    };
    if fit.is_none_or(|fit| fit.sideways) {
        worksheet.set_landscape();
    }
    if frozen.row > 0 {
        worksheet.set_repeat_rows(0, frozen.row - 1)?;
    }
    if frozen.col > 0 && fit.is_none() {
        worksheet.set_repeat_columns(0, (frozen.col - 1) as u16)?;
    }
    Ok(())
}

/// In a header `&` begins a code, and 255 characters is the most.
fn header(title: &str) -> String {
    let shown = title.chars().filter(|c| c.width().is_some()).take(80);
    format!("&L&14&B{}", shown.collect::<String>().replace('&', "&&"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_grid_takes_the_fewest_pages_that_can_be_read() {
        let fit = |width, height| Fit::best(Size(width, height)).map(|f| (f.sideways, f.pages));
        assert_eq!(fit(300.0, 200.0), Some((false, 1.0)));
        assert_eq!(fit(700.0, 200.0), Some((true, 1.0)));
        assert_eq!(fit(800.0, 1000.0), Some((false, 1.0)));
        assert_eq!(fit(1200.0, 1000.0), Some((true, 2.0)));
        assert_eq!(fit(1500.0, 200.0), None);
    }

    #[test]
    fn a_title_stays_text_in_a_header() {
        assert_eq!(header("7 &P\n"), "&L&14&B7 &&P");
        assert!(header(&"&".repeat(500)).len() < 255);
    }
}
