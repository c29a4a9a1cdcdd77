//! How the first worksheet looks: a title, a ruled table of the numbers, and the guide under it.

use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

use super::cover::GUIDE;
use super::wrapping::{self, MOST_HEIGHT, span};
use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Book, Fill, Role, Sheet};
use crate::words::{Language, message};

const FIXED_PITCH: &str = "Courier New";
const INK: u32 = 0x1F_3A5F;
const RULE: u32 = 0xC8_CED6;
/// The columns of labels, values and remarks, which together fill a page.
const WIDTHS: [usize; 3] = [13, 57, 24];
/// Under a table of more points than this, the guide begins a page.
const LONG_TABLE: f64 = 640.0;

/// What a cell is to the first worksheet.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Part {
    /// In type of so many points.
    Title(u8),
    Label,
    Entry,
    /// An input or the answer, in type of so many points.
    Digits(u8),
    Remark,
    /// The heading of a part of the guide.
    Topic,
    /// A paragraph across the page.
    Prose,
    Swatch,
    Meaning,
}

pub(super) struct Front<'a> {
    sheet: &'a Sheet,
    guide: Option<Rect>,
    /// Where there are no remarks, the values have their room too.
    pub(super) widths: Vec<usize>,
    /// The row in hand, and its height so far.
    row: Option<(u32, f64)>,
    /// The height of all the rows above that one, in points.
    above: f64,
}

impl<'a> Front<'a> {
    pub(super) fn of(book: &'a Book) -> Self {
        let (sheet, [labels, values, remarks]) = (&book.sheets[0], WIDTHS);
        let guide = book.named(GUIDE).filter(|area| area.sheet == 0);
        Self {
            sheet,
            guide: guide.map(|area| area.rect),
            widths: match sheet.extent().is_some_and(|all| all.width() > 2) {
                true => WIDTHS.to_vec(),
                false => vec![labels, values + remarks],
            },
            row: None,
            above: 0.0,
        }
    }

    pub(super) fn height(&self) -> f64 {
        self.above + self.row.map_or(0.0, |(_, height)| height)
    }

    /// Makes the row ready for a cell. Cells must come in reading order.
    pub(super) fn place(
        &mut self,
        worksheet: &mut Worksheet,
        fill: &Fill,
        at: Pos,
        value: &Value,
    ) -> Result<Part, XlsxError> {
        let text = value.to_string();
        let part = self.part(fill, at, &text);
        if self.row.is_none_or(|(row, _)| row != at.row) {
            let empty = at.row - self.row.map_or(0, |(row, _)| row + 1);
            self.above = self.height() + f64::from(empty) * super::print::ROW_HEIGHT;
            self.row = Some((at.row, 0.0));
            if self.guide.is_some_and(|guide| guide.top == at.row) && self.above > LONG_TABLE {
                worksheet.set_page_breaks(&[at.row])?;
            }
            self.begin_row(worksheet, at.row, part)?;
        }
        let last = self.widths.len() - 1;
        let width = match part {
            Part::Prose => self.widths.iter().sum(),
            Part::Meaning => self.widths[1..].iter().sum(),
            _ => self.widths[last.min(at.col as usize)],
        };
        if let Part::Prose | Part::Meaning = part
            && (at.col as usize) < last
        {
            let format = part.dress(Format::new());
            worksheet.merge_range(at.row, at.col as u16, at.row, last as u16, "", &format)?;
        }
        // LibreOffice and previews do not fit a row to its wrapped text when they open a file.
        let height = part.height(&text, width);
        if self.row.is_some_and(|(_, so_far)| height > so_far) {
            self.row = Some((at.row, height));
            worksheet.set_row_height(at.row, height)?;
        }
        Ok(part)
    }

    fn part(&self, fill: &Fill, at: Pos, text: &str) -> Part {
        // Someone may have typed beside a paragraph, and a merged cell would cover that.
        let beside = |col| self.sheet.fill_at(Pos::new(at.row, col)).is_some();
        let is_last = !(at.col + 1..WIDTHS.len() as u32).any(beside);
        let in_guide = self.guide.is_some_and(|guide| guide.contains(at));
        match (fill.role, at.col) {
            (Role::Heading, _) => Part::Title(if span(text) > 48.0 { 14 } else { 20 }),
            (Role::Label, 0) if in_guide => Part::Topic,
            (Role::Note, 0) if in_guide && is_last => Part::Prose,
            (Role::Note, 1) if in_guide && is_last => Part::Meaning,
            (_, 0) if in_guide => Part::Swatch,
            (_, 0) => Part::Label,
            (Role::Note, _) => Part::Remark,
            (Role::Answer, _) if self.is_one_of_many(at) => Part::Digits(9),
            (Role::Answer | Role::Input, _) => Part::Digits(match text.len() {
                ..=32 => 14,
                33..=400 => 11,
                _ => 9,
            }),
            _ => Part::Entry,
        }
    }

    fn is_one_of_many(&self, at: Pos) -> bool {
        let neighbours = [at.row.checked_sub(1), Some(at.row + 1)].into_iter();
        let fill = |row: Option<u32>| self.sheet.fill_at(Pos::new(row?, at.col));
        neighbours.filter_map(fill).any(|f| f.role == Role::Answer)
    }

    /// Draws the row's rule across the page, if it has one.
    fn begin_row(&self, worksheet: &mut Worksheet, row: u32, first: Part) -> Result<(), XlsxError> {
        if matches!(first, Part::Title(_) | Part::Label | Part::Topic) {
            let format = first.dress(Format::new());
            for col in 0..self.widths.len() as u16 {
                worksheet.write_blank(row, col, &format)?;
            }
        }
        if self.is_step(row) {
            worksheet.set_row_hidden(row)?;
        }
        Ok(())
    }

    /// A lesson laid by hand joins its answer's digits in such rows.
    fn is_step(&self, row: u32) -> bool {
        let at = Pos::new(row, 0);
        let label = self.sheet.fill_at(at).map(|fill| fill.content.print(at));
        let mut labels = Language::all().map(|own| message!(lesson_label_digits).text(own));
        let computed = self.sheet.fill_at(Pos::new(row, 1)).and_then(Fill::formula);
        computed.is_some_and(|formula| formula.print(at).contains("TEXT("))
            && labels.any(|own| Some(own) == label)
    }
}

impl Part {
    /// `format` has the cell's notation and colour.
    pub(super) fn dress(self, format: Format) -> Format {
        let format = format
            .set_font_size(self.points())
            .set_align(FormatAlign::Left)
            .set_align(FormatAlign::VerticalCenter);
        let heading = |format: Format, rule| {
            let format = format.set_bold().set_font_color(INK);
            format.set_border_bottom(rule).set_border_bottom_color(INK)
        };
        let ruled = |format: Format| {
            let format = format.set_border_bottom(FormatBorder::Thin);
            format.set_border_bottom_color(RULE)
        };
        let wrapped = |format: Format| format.set_text_wrap().set_indent(1);
        match self {
            Self::Title(_) => heading(format, FormatBorder::Medium),
            Self::Topic => heading(format, FormatBorder::Thin),
            Self::Label => ruled(format).set_bold().set_font_color(INK),
            Self::Entry => wrapped(ruled(format)),
            Self::Digits(_) => wrapped(ruled(format)).set_font_name(FIXED_PITCH),
            Self::Remark => wrapped(ruled(format)).set_font_color(0x59_5959),
            Self::Prose => format.set_text_wrap(),
            Self::Swatch => format.set_align(FormatAlign::Center),
            Self::Meaning => wrapped(format),
        }
    }

    fn points(self) -> u8 {
        match self {
            Self::Title(points) | Self::Digits(points) => points,
            Self::Topic => 13,
            Self::Remark => 9,
            _ => 11,
        }
    }

    /// The points that `text` needs in a column of `width` digits, erring on the tall side.
    fn height(self, text: &str, width: usize) -> f64 {
        let points = f64::from(self.points());
        let needed = match self {
            Self::Title(_) => return 36.0,
            Self::Topic => return 24.0,
            Self::Label => return 26.0,
            Self::Swatch => return 20.0,
            Self::Digits(_) => wrapping::height_of_digits(text, width, points),
            _ => wrapping::height_of_words(text, width, points),
        };
        let margin = if self == Self::Meaning { 3.0 } else { 8.0 };
        (needed + margin).ceil().min(MOST_HEIGHT)
    }
}
