//! Makes the worksheet of a sum on paper look like squared paper.
//!
//! Rules and leading zeros are set for the numbers as they are, and conditional formats move them
//! when others are typed. Google Sheets takes only fonts and colours from such a format.

use rust_xlsxwriter::{ConditionalFormatFormula, Format, FormatBorder, Worksheet, XlsxError};

use super::square::{FAINT, INK, SquareLook};
use crate::engine::Values;
use crate::formula::{Pos, column_name};
use crate::sheet::{Address, Drawing, Line, LineKind, Page};

/// In points: a square, and the row of the carries.
const SIDE: f64 = 30.0;
const SMALL_HEIGHT: f64 = 18.0;
/// In pixels: a square, and what each digit adds to one that holds several.
const SIDE_PIXELS: u32 = 40;
const DIGIT_PIXELS: u32 = 16;
/// In pixels: what fits across an upright page.
const UPRIGHT_PIXELS: u32 = 900;
const WARNING: u32 = 0xB0_0020;

/// The worksheet must hold its cells already, and keep them in memory.
pub(super) fn dress(
    worksheet: &mut Worksheet,
    page: &Page,
    values: &Values,
) -> Result<(), XlsxError> {
    let sheet = values.book().working;
    let drawing = page.draw(|pos| values.get(Address { sheet, pos }));
    for pos in page.area.positions() {
        let format = look(page, &drawing, pos).format(SIDE);
        worksheet.set_cell_format(pos.row, pos.col as u16, &format)?;
    }
    if let Some(row) = page.area.top.checked_sub(1) {
        let warning = Format::new().set_bold().set_font_color(WARNING);
        worksheet.set_cell_format(row, page.area.left as u16, &warning)?;
    }
    for line in &page.lines {
        follow(worksheet, page, line)?;
    }
    set_sizes(worksheet, page)
}

fn look(page: &Page, drawing: &Drawing, pos: Pos) -> SquareLook {
    let mut look = SquareLook::of(page, pos);
    let mut fitted = page.rules.iter().filter(|rule| rule.fitted);
    look.ruled |= fitted.any(|rule| rule.under.contains(pos))
        && drawing.rules.iter().any(|rule| rule.contains(pos));
    if let Ok(index) = drawing
        .squares
        .binary_search_by_key(&pos, |square| square.pos)
    {
        let is_full = drawing.squares[index].text.len() == usize::from(page.digits_per_cell);
        look.pad = if is_full { page.digits_per_cell } else { 1 };
    }
    look
}

/// What in a square's look depends on the numbers.
#[derive(Clone, Copy)]
enum Change {
    Struck,
    Ruled,
    Padded,
}

impl Change {
    fn all_of(page: &Page, line: &Line) -> Vec<Self> {
        let is_ruled = (page.rules.iter()).any(|rule| rule.fitted && rule.under == line.cells);
        let all = [
            (Self::Struck, page.lenders() == Some(line.cells)),
            (Self::Ruled, is_ruled),
            (
                Self::Padded,
                page.digits_per_cell > 1 && line.kind != LineKind::Small,
            ),
        ];
        let applying = all.into_iter().filter(|(_, applies)| *applies);
        applying.map(|(change, _)| change).collect()
    }

    /// The condition, written for the square `at`. `Page::draw` goes by the same.
    fn condition(self, page: &Page, line: &Line, at: Pos) -> String {
        let above = Pos::new(at.row.saturating_sub(1), at.col);
        let edge = |col| format!("${}{}", column_name(col), at.row + 1);
        let (first, last) = (edge(line.cells.left), edge(line.cells.right));
        match self {
            Self::Struck => format!(
                "AND(COUNT({above}:{at})=2,N({above})<>N({at})+{})",
                page.radix()
            ),
            Self::Ruled => format!("AND(COUNT({at}:{last})>0,COUNT({above}:{at})>0)"),
            Self::Padded => format!("COUNT({first}:{at})>1"),
        }
    }

    fn apply(self, holds: bool, format: Format, page: &Page, at: Pos) -> Format {
        match self {
            Self::Struck if holds => format.set_font_strikethrough(),
            Self::Struck => format,
            // LibreOffice takes all four borders from such a format.
            Self::Ruled => (format.set_border(FormatBorder::Thin))
                .set_border_color(FAINT)
                .set_border_top(FormatBorder::None)
                .set_border_bottom_color(if holds { INK } else { FAINT }),
            Self::Padded => {
                let mut look = SquareLook::of(page, at);
                look.pad = if holds { page.digits_per_cell } else { 1 };
                format.set_num_format(look.number_format())
            }
        }
    }
}

/// Adds a format for each combination of changes, as LibreOffice applies only the first that holds.
fn follow(worksheet: &mut Worksheet, page: &Page, line: &Line) -> Result<(), XlsxError> {
    let (changes, cells) = (Change::all_of(page, line), line.cells);
    let ends = match line.point {
        Some(point) => vec![cells.left, point, point + 1, cells.right + 1],
        None => vec![cells.left, cells.right + 1],
    };
    for run in ends.windows(2).filter(|run| run[0] < run[1]) {
        let at = Pos::new(cells.top, run[0]);
        for combination in 0..1 << changes.len() {
            let (mut conditions, mut format) = (Vec::new(), Format::new());
            for (index, change) in changes.iter().enumerate() {
                let (holds, condition) = (
                    combination >> index & 1 == 1,
                    change.condition(page, line, at),
                );
                conditions.push(if holds {
                    condition
                } else {
                    format!("NOT({condition})")
                });
                format = change.apply(holds, format, page, at);
            }
            if format != Format::new() {
                let rule = format!("AND({})", conditions.join(","));
                let rule = ConditionalFormatFormula::new().set_rule(rule.as_str());
                let (left, right) = (run[0] as u16, (run[1] - 1) as u16);
                worksheet.add_conditional_format(
                    at.row,
                    left,
                    at.row,
                    right,
                    &rule.set_format(format),
                )?;
            }
        }
    }
    Ok(())
}

fn set_sizes(worksheet: &mut Worksheet, page: &Page) -> Result<(), XlsxError> {
    let area = page.area;
    for row in area.top..=area.bottom {
        let is_small = (page.lines_of(LineKind::Small)).any(|line| line.cells.top == row);
        worksheet.set_row_height(row, if is_small { SMALL_HEIGHT } else { SIDE })?;
    }
    let pixels = SIDE_PIXELS.max(DIGIT_PIXELS * (u32::from(page.digits_per_cell) + 1));
    for col in 0..=area.right {
        let is_bracket = page.bracket.is_some_and(|bracket| bracket.0.left == col);
        let is_narrow = is_bracket || col < area.left;
        worksheet.set_column_width_pixels(
            col as u16,
            if is_narrow { SIDE_PIXELS / 2 } else { pixels },
        )?;
    }
    match area.width() * pixels > UPRIGHT_PIXELS {
        true => worksheet.set_landscape(),
        false => worksheet.set_portrait(),
    };
    worksheet
        .set_screen_gridlines(false)
        .set_print_headings(false);
    worksheet.set_print_fit_to_pages(1, 0).set_active(true);
    Ok(())
}
