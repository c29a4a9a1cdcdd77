//! A pupil's worksheet: blank sums on squared paper, to be done in pencil or on screen.

use rust_xlsxwriter::{
    ConditionalFormatFormula, Format, FormatAlign, FormatBorder, IgnoreError, Workbook, Worksheet,
    XlsxError,
};

use super::WriteError;
use super::handout::{self, GREY};
use super::hints::right_and_wrong;
use super::square::SquareLook;
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{LineKind, Page};
use crate::words::{Language, Message, message};

/// Pale enough to write on in pencil once it is printed.
const SHADE: u32 = 0xFF_F8DC;
const AMBER: u32 = 0xFF_C966;
const PIXELS_PER_MILLIMETRE: f64 = 96.0 / 25.4;
/// The title, the name, the instruction and a gap, in pixels.
const HEAD: [u32; PupilSheet::HEAD_ROWS as usize] = [34, 38, 36, 8];

/// A pair that begins with a `String` is a defined name, and what it is given to.
#[derive(Clone, Debug)]
pub(crate) struct PupilSheet {
    pub(crate) language: Language,
    pub(crate) title: Message,
    /// By which the key knows it.
    pub(crate) number: usize,
    pub(crate) pupil: (String, String),
    pub(crate) asks_for_points: bool,
    /// Of a square, in millimetres.
    pub(crate) side: f64,
    pub(crate) columns: u32,
    /// The rows that begin a new page.
    pub(crate) breaks: Vec<u32>,
    pub(crate) sums: Vec<Sum>,
}

/// One problem, in its place on the sheet. Its number goes to the left of its page.
#[derive(Clone, Debug)]
pub(crate) struct Sum {
    pub(crate) page: Page,
    /// Every other square is the pupil's.
    pub(crate) printed: Vec<(Pos, Value)>,
    /// A dashed line follows this column, where the points stand.
    pub(crate) guide: Option<u32>,
    pub(crate) expression: (String, String),
    pub(crate) result: (String, Rect),
    pub(crate) remainder: Option<(String, Rect)>,
    pub(crate) hints: Vec<Hint>,
}

/// `rule` is a formula as it reads in the first of `cells`.
#[derive(Clone, Debug)]
pub(crate) struct Hint {
    pub(crate) cells: Rect,
    pub(crate) tone: Tone,
    pub(crate) rule: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tone {
    Right,
    Wrong,
    /// The digits are right, and the point is not.
    Point,
}

impl PupilSheet {
    /// The millimetres across and down that are left for sums on both A4 and Letter.
    pub(crate) const ROOM: [f64; 2] = [182.0, 218.0];
    pub(crate) const HEAD_ROWS: u32 = 4;

    pub(crate) fn write(&self) -> Result<Vec<u8>, WriteError> {
        let mut workbook = Workbook::new();
        let (sheet, mut names) = (workbook.add_worksheet(), Vec::new());
        let tab = message!(worksheet_tab).text(self.language);
        self.set_up(sheet.set_name(&tab)?)?;
        names.push((&self.pupil.0, self.head(sheet)?));
        for (index, sum) in (0..).zip(&self.sums) {
            self.squares(sheet, sum, index + 1)?;
            self.remainder(sheet, sum)?;
            sum.hints.iter().try_for_each(|hint| hint.add_to(sheet))?;
            let hidden = Pos::new(index, self.columns);
            sheet.write_string(hidden.row, hidden.col as u16, &sum.expression.1)?;
            names.push((&sum.expression.0, hidden.into()));
            let rows = [&sum.result].into_iter().chain(&sum.remainder);
            names.extend(rows.map(|(name, cells)| (name, *cells)));
        }
        let title = self.title.text(self.language);
        Ok(handout::save(workbook, &title, &tab, &names)?)
    }

    fn pixels(&self) -> u32 {
        (self.side * PIXELS_PER_MILLIMETRE) as u32
    }

    fn points(&self) -> f64 {
        f64::from(self.pixels()) * 0.75
    }

    fn set_up(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let bottom = self.sums.last().map_or(0, |sum| sum.page.area.bottom);
        let right = self.columns as u16 - 1;
        for row in 0..=bottom {
            let height = HEAD.get(row as usize).copied();
            sheet.set_row_height_pixels(row, height.unwrap_or(self.pixels()))?;
        }
        sheet.set_column_range_width_pixels(0, right, self.pixels())?;
        sheet.set_column_hidden(right + 1)?;
        sheet.set_print_area(0, 0, bottom, right)?;
        handout::set_up(sheet, &self.breaks)?;
        sheet.ignore_error_range(0, 0, bottom, right, IgnoreError::NumberStoredAsText)?;
        // With no password. It keeps the problems from being typed over, and Tab to the squares.
        sheet.protect();
        if let Some(Rect { top, right, .. }) = self.sums.first().map(|sum| sum.result.1) {
            sheet.set_selection(top, right as u16, top, right as u16)?;
        }
        Ok(())
    }

    /// Gives the cell for the pupil's name.
    fn head(&self, sheet: &mut Worksheet) -> Result<Rect, XlsxError> {
        let column = |percent: u32| (self.columns * percent / 100) as u16;
        let mut put = |row, [from, to]: [u32; 2], text: Message, format: &Format| {
            let (left, right, text) = (column(from), column(to) - 1, text.text(self.language));
            match left < right {
                true => sheet.merge_range(row, left, row, right, &text, format),
                false => sheet.write_string_with_format(row, left, text, format),
            }
            .map(|_| Rect::from(Pos::new(row, left.into())))
        };
        let sized = |size: u8| Format::new().set_font_size(size).set_shrink();
        let on_the_right = |size| sized(size).set_align(FormatAlign::Right);
        put(0, [0, 75], self.title.clone(), &sized(18).set_bold())?;
        let number = message!(worksheet_number, number = self.number);
        put(0, [75, 100], number, &on_the_right(11).set_font_color(GREY))?;
        put(1, [0, 13], message!(worksheet_name), &sized(12))?;
        let line = sized(14).set_border_bottom(FormatBorder::Thin);
        let line = line.set_unlocked().set_num_format("@");
        let name = put(1, [13, 70], Message::verbatim(&self.pupil.1), &line)?;
        let score = message!(worksheet_score, count = self.sums.len());
        let line = on_the_right(14).set_border_bottom(FormatBorder::Thin);
        put(1, [82, 100], score, &line)?;
        let instruction = match self.asks_for_points {
            true => message!(
                worksheet_with_points,
                first = message!(worksheet_instruction)
            ),
            false => message!(worksheet_instruction),
        };
        let small = Format::new().set_font_size(10).set_font_color(GREY);
        let small = small.set_text_wrap().set_align(FormatAlign::VerticalCenter);
        put(2, [0, 100], instruction, &small)?;
        Ok(name)
    }

    fn squares(&self, sheet: &mut Worksheet, sum: &Sum, number: u32) -> Result<(), XlsxError> {
        let area = sum.page.area;
        let label = self.label().set_align(FormatAlign::Top);
        sheet.write_string_with_format(
            area.top,
            area.left as u16 - 1,
            format!("({number})"),
            &label,
        )?;
        for pos in area.positions() {
            let mut format = SquareLook::of(&sum.page, pos).format(self.points());
            if sum.guide == Some(pos.col) {
                format =
                    (format.set_border_right(FormatBorder::Dashed)).set_border_right_color(GREY);
            }
            let (row, col) = (pos.row, pos.col as u16);
            match sum.printed.iter().find(|(at, _)| *at == pos) {
                Some((_, Value::Number(n))) => {
                    sheet.write_number_with_format(row, col, *n, &format)
                }
                Some((_, sign)) => {
                    sheet.write_string_with_format(row, col, sign.to_string(), &format)
                }
                None => sheet.write_blank(row, col, &open(format, sum.result.1.contains(pos))),
            }?;
        }
        Ok(())
    }

    fn remainder(&self, sheet: &mut Worksheet, sum: &Sum) -> Result<(), XlsxError> {
        let Some((_, cells)) = sum.remainder else {
            return Ok(());
        };
        let word = message!(worksheet_remainder).text(self.language);
        let label = self.label().set_align(FormatAlign::VerticalCenter);
        sheet.write_string_with_format(cells.top, cells.left as u16 - 1, word, &label)?;
        for pos in cells.positions() {
            let look = SquareLook {
                kind: Some(LineKind::Result),
                edges: [true, pos.col == cells.left],
                ..SquareLook::default()
            };
            sheet.write_blank(
                pos.row,
                pos.col as u16,
                &open(look.format(self.points()), true),
            )?;
        }
        Ok(())
    }

    fn label(&self) -> Format {
        let format = Format::new().set_font_size(10).set_shrink();
        format.set_align(FormatAlign::Center)
    }
}

/// A square for the pupil. As text it keeps a point after its digit, and a zero in front.
fn open(format: Format, is_marked: bool) -> Format {
    let format = format.set_unlocked().set_num_format("@").set_shrink();
    match is_marked {
        true => format.set_background_color(SHADE),
        false => format,
    }
}

impl Hint {
    /// Each tone has a type of its own, for those who cannot tell the colours apart.
    fn add_to(&self, sheet: &mut Worksheet) -> Result<(), XlsxError> {
        let (right, wrong) = right_and_wrong();
        let format = match self.tone {
            Tone::Right => right,
            Tone::Wrong => wrong,
            Tone::Point => Format::new().set_background_color(AMBER).set_italic(),
        };
        let rule = ConditionalFormatFormula::new().set_rule(self.rule.as_str());
        let rule = rule.set_format(format).set_stop_if_true(true);
        let Rect {
            top, left, right, ..
        } = self.cells;
        (sheet.add_conditional_format(top, left as u16, top, right as u16, &rule)).map(drop)
    }
}
