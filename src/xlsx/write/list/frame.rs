//! All of a list's workbook but the rows: the header, the look of the columns, the other sheets.

use std::io::Cursor;

use rust_xlsxwriter::{
    Color, ConditionalFormatFormula, Format, FormatAlign, FormatBorder, IgnoreError, Workbook,
    Worksheet, XlsxError,
};

use crate::engine::Values;
use crate::formula::{EXCEL_LAST, Formula, Pos, Rect, column_name};
use crate::sheet::{Book, Fill, Recipe, Role, Sheet, Status};
use crate::words::Language;
use crate::xlsx::ValueReader;
use crate::xlsx::write::progress::Meter;
use crate::xlsx::write::{WriteError, cells, describe, guide, package, page, print};

const HEADER_PAPER: [u8; 3] = [0xE8, 0xEB, 0xEF];

pub(crate) struct List {
    pub(crate) name: String,
    pub(crate) columns: Vec<ListColumn>,
    /// Those under the header. There is one at least.
    pub(crate) rows: u32,
    /// The column that says `OK`, or why not, or nothing.
    pub(crate) status: usize,
    /// The columns after so many are folded away.
    pub(crate) shown: usize,
    pub(crate) recipe: Recipe,
}

pub(crate) struct ListColumn {
    pub(crate) title: String,
    /// In characters.
    pub(crate) width: usize,
    pub(crate) role: Role,
    /// That of its formulas, or of whatever is typed into it later.
    pub(crate) notation: Notation,
    pub(crate) formula: Option<Formula>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    General,
    /// Keeps every digit of whatever is typed next.
    Text,
    Date,
    DateAndTime,
    Time,
    /// With so many places, up to [`Self::MOST_PLACES`], and never an exponent.
    Places(u8),
    /// With zeros in front, up to so many digits.
    Padded(u8),
    Answer,
    Status,
}

/// The sheets that follow the list, and their values. An empty sheet is left out.
#[derive(Clone, Copy)]
pub(crate) struct Summary<'a> {
    pub(crate) book: &'a Book,
    pub(crate) values: &'a Values,
}

impl Notation {
    pub(crate) const MOST_PLACES: u8 = 3;

    fn format(self) -> Format {
        let top = Format::new().set_align(FormatAlign::Top);
        match self {
            Self::General => top,
            Self::Text => top.set_num_format("@"),
            Self::Date => top.set_num_format("yyyy-mm-dd"),
            Self::DateAndTime => top.set_num_format("yyyy-mm-dd hh:mm:ss"),
            Self::Time => top.set_num_format("hh:mm:ss"),
            Self::Places(0) => top.set_num_format("0"),
            Self::Places(places) => top.set_num_format(format!("0.{}", "0".repeat(places.into()))),
            Self::Padded(digits) => top.set_num_format("0".repeat(digits.max(1).into())),
            Self::Answer => top.set_bold().set_align(FormatAlign::Right),
            Self::Status => top
                .set_text_wrap()
                .set_align(FormatAlign::Left)
                .set_indent(1),
        }
    }
}

impl List {
    /// Every notation that a cell may have. The frame has a cell of each, in order, in its row 2.
    pub(super) fn notations(&self) -> Vec<Notation> {
        use Notation::*;
        let mut all = vec![General, Text, Date, DateAndTime, Time];
        all.extend((0..=Notation::MOST_PLACES).map(Places));
        for column in &self.columns {
            all.extend(Some(column.notation).filter(|own| !all.contains(own)));
        }
        all
    }

    pub(super) fn rect(&self) -> Rect {
        Rect::new(
            Pos::default(),
            Pos::new(self.rows, self.columns.len() as u32 - 1),
        )
    }

    /// The whole workbook, without the cells that are the user's.
    pub(super) fn book(&self, rest: &Book) -> Book {
        let mut fills = Vec::new();
        for (col, column) in (0..).zip(&self.columns) {
            fills.push(Fill::new(
                Pos::new(0, col),
                column.title.as_str(),
                Role::Label,
            ));
            let cells = Rect::new(Pos::new(1, col), Pos::new(self.rows, col));
            let pad = match column.notation {
                Notation::Padded(digits) => digits,
                _ => 0,
            };
            let formula = column.formula.clone();
            fills.extend(formula.map(|own| Fill::new(cells, own, column.role).padded(pad)));
        }
        let mut sheet = Sheet::of_fills(&self.name, fills);
        sheet.frozen = Pos::new(1, 0);
        let mut book = rest.clone();
        book.sheets.insert(0, sheet);
        (book.working, book.digits, book.recipe) = (0, None, self.recipe.clone());
        book
    }

    pub(super) fn frame(
        &self,
        summary: Summary,
        language: Language,
    ) -> Result<Vec<u8>, WriteError> {
        let mut rest = guide::presented(summary.book, language);
        rest.sheets.retain(|sheet| sheet.extent().is_some());
        let (mut meter, mut marked) = (Meter::new(&rest, &()), Vec::new());
        // Sheets in memory number their formats in turn, so those of the first never change.
        let mut workbook = Workbook::new();
        self.set_up(workbook.add_worksheet())?;
        for index in 0..rest.sheets.len() {
            let (worksheet, results) = (
                workbook.add_worksheet(),
                ValueReader::new(summary.values, index),
            );
            let learnt = cells::write(worksheet, &rest, index, results, &mut meter)?;
            marked.extend(learnt.marked.then_some(index + 2));
            page::set_up(worksheet, &rest, index, &learnt, language)?;
        }
        describe(&mut workbook, &self.book(&rest), &None, language)?;
        let mut bytes = Cursor::new(Vec::new());
        package::save(workbook, &mut bytes, &marked, &mut meter)?;
        Ok(bytes.into_inner())
    }

    fn set_up(&self, worksheet: &mut Worksheet) -> Result<(), XlsxError> {
        worksheet.set_name(&self.name)?.set_freeze_panes(1, 0)?;
        for (col, column) in (0..).zip(&self.columns) {
            worksheet.write_string_with_format(0, col, &column.title, &heading(column))?;
            worksheet.set_column_width(col, column.width.min(255) as f64)?;
            if column.formula.is_none() {
                worksheet.set_column_format(col, &column.notation.format())?;
            }
        }
        for (col, notation) in (0..).zip(self.notations()) {
            worksheet.write_blank(1, col, &notation.format())?;
        }
        let (shown, last) = (self.shown as u16, self.columns.len() as u16 - 1);
        worksheet.autofilter(0, 0, self.rows, last)?;
        // Long numbers are text on purpose, and Excel would offer to cut them to 15 digits.
        worksheet.ignore_error_range(
            0,
            0,
            EXCEL_LAST.row,
            last,
            IgnoreError::NumberStoredAsText,
        )?;
        let status = format!("${}2", column_name(self.status as u32));
        let not_ok = format!("AND({status}<>\"\",{status}<>\"{}\")", Status::OK);
        let alarm = Format::new()
            .set_background_color(0xFF_D6D6)
            .set_font_color(0x9C_0006);
        add_rule(worksheet, &not_ok, alarm, [0, shown - 1])?;
        if shown <= last {
            let unseen = Format::new().set_num_format(";;;");
            add_rule(worksheet, &format!("{status}=\"\""), unseen, [shown, last])?;
            worksheet.group_columns_collapsed(shown, last)?;
        }
        print::set_up_paper(worksheet);
        worksheet
            .set_landscape()
            .set_print_fit_to_pages(1, 0)
            .set_print_gridlines(true);
        worksheet.set_repeat_rows(0, 0).map(drop)
    }
}

fn heading(column: &ListColumn) -> Format {
    let [red, green, blue] = column.role.tint().unwrap_or(HEADER_PAPER);
    let paper = Color::RGB(u32::from_be_bytes([0, red, green, blue]));
    let format = Format::new().set_bold().set_background_color(paper);
    format
        .set_border_bottom(FormatBorder::Thin)
        .set_num_format("@")
}

/// The rule reaches down the whole sheet, for the rows that are added later.
fn add_rule(
    worksheet: &mut Worksheet,
    rule: &str,
    format: Format,
    [left, right]: [u16; 2],
) -> Result<(), XlsxError> {
    let rule = ConditionalFormatFormula::new()
        .set_rule(rule)
        .set_format(format);
    worksheet
        .add_conditional_format(1, left, EXCEL_LAST.row, right, &rule)
        .map(drop)
}
