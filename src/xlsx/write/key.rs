//! The teacher's key: each pupil's problems with their answers, several pupils to a page.

use rust_xlsxwriter::{
    Format, FormatAlign, FormatBorder, IgnoreError, Workbook, Worksheet, XlsxError,
};
use unicode_width::UnicodeWidthStr;

use super::WriteError;
use super::handout::{self, GREY};
use crate::formula::Pos;
use crate::words::{Language, Message, message};

/// What fits on A4 and on Letter: characters across, and rows down.
const PAGE: (usize, u32) = (92, 44);
/// Of the columns for a problem's number, and for its equals sign.
const NARROW: [usize; 2] = [6, 2];

#[derive(Clone, Debug)]
pub(crate) struct Key {
    pub(crate) language: Language,
    /// The defined name that tells a key from a worksheet.
    pub(crate) name: &'static str,
    pub(crate) title: Message,
    pub(crate) recipe: Message,
    pub(crate) entries: Vec<KeyEntry>,
}

#[derive(Clone, Debug)]
pub(crate) struct KeyEntry {
    pub(crate) pupil: String,
    pub(crate) file: String,
    /// Each with its answer.
    pub(crate) problems: Vec<(String, String)>,
}

impl Key {
    pub(crate) fn write(&self) -> Result<Vec<u8>, WriteError> {
        let mut workbook = Workbook::new();
        let (tab, title) = (message!(key_tab), self.title.text(self.language));
        let tab = tab.text(self.language);
        let sheet = workbook.add_worksheet().set_name(&tab)?;
        sheet.write_with_format(0, 0, &title, &Format::new().set_bold().set_font_size(16))?;
        let recipe = self.recipe.text(self.language);
        sheet.write_with_format(1, 0, recipe, &Format::new().set_font_color(GREY))?;
        let across = self.set_widths(sheet)?;
        let (mut row, mut page_top, mut breaks) = (3, 0, Vec::new());
        for (index, entry) in self.entries.iter().enumerate() {
            let rows = entry.problems.len().div_ceil(across) as u32 + 2;
            if index > 0 && row + rows - page_top > PAGE.1 {
                breaks.push(row);
                page_top = row;
            }
            self.heading(sheet, row, index, across)?;
            answers(sheet, row + 1, entry, across)?;
            row += rows;
        }
        handout::set_up(sheet, &breaks)?;
        if row > PAGE.1 {
            sheet.set_print_fit_to_pages(1, 0);
        }
        sheet.ignore_error_range(
            0,
            0,
            row,
            4 * across as u16,
            IgnoreError::NumberStoredAsText,
        )?;
        let names = [(self.name, Pos::default().into())];
        Ok(handout::save(workbook, &title, &tab, &names)?)
    }

    /// Gives how many problems stand side by side.
    fn set_widths(&self, sheet: &mut Worksheet) -> Result<usize, XlsxError> {
        let all = || self.entries.iter().flat_map(|entry| &entry.problems);
        let problem = all().map(|(text, _)| text.width() + 1).max().unwrap_or(1);
        let answer = all().map(|(_, text)| text.width() + 2).max().unwrap_or(1);
        let mut widths = [NARROW[0], problem, NARROW[1], answer];
        let needed = widths.iter().sum::<usize>() + widths.len();
        let across = (PAGE.0 / needed).clamp(1, 3);
        widths[3] += (PAGE.0 / across).saturating_sub(needed);
        for (col, width) in (0..4 * across as u16).zip(widths.into_iter().cycle()) {
            sheet.set_column_width(col, width as f64)?;
        }
        Ok(across)
    }

    fn heading(
        &self,
        sheet: &mut Worksheet,
        row: u32,
        index: usize,
        across: usize,
    ) -> Result<(), XlsxError> {
        let KeyEntry { pupil, file, .. } = &self.entries[index];
        let number = message!(worksheet_number, number = index + 1).text(self.language);
        let ruled = Format::new().set_border_bottom(FormatBorder::Thin);
        let text = match file.strip_suffix(".xlsx") == Some(pupil) {
            true => format!("{number}   {pupil}"),
            false => format!("{number}   {pupil} [{file}]"),
        };
        let right = 4 * across as u16 - 1;
        (sheet.merge_range(row, 0, row, right, &text, &ruled.set_bold())).map(drop)
    }
}

fn answers(
    sheet: &mut Worksheet,
    top: u32,
    entry: &KeyEntry,
    across: usize,
) -> Result<(), XlsxError> {
    let on_the_right = Format::new().set_align(FormatAlign::Right);
    let formats = [
        on_the_right.clone().set_font_color(GREY),
        on_the_right,
        Format::new().set_align(FormatAlign::Center),
        Format::new().set_bold(),
    ];
    for (index, (problem, answer)) in entry.problems.iter().enumerate() {
        let (row, left) = (top + (index / across) as u32, 4 * (index % across) as u16);
        let texts = [&format!("({})", index + 1), problem, "=", answer];
        for ((col, text), format) in (left..).zip(texts).zip(&formats) {
            sheet.write_string_with_format(row, col, text, format)?;
        }
    }
    Ok(())
}
