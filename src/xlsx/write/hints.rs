//! Makes the cells of an exercise turn green or red as they are filled in.
//!
//! Google Sheets lets a colouring rule read only its own sheet. So the marks are repeated in hidden
//! rows under the grid. Those rows are no part of the book: opening the workbook leaves them out.

use rust_xlsxwriter::{ConditionalFormatFormula, Format, Formula, Worksheet};

use super::WriteError;
use super::progress::Meter;
use crate::formula::{Pos, Rect, column_name, quote_sheet};
use crate::sheet::{Area, Book};
use crate::xlsx::limits::EXCEL_ROWS;
use crate::xlsx::{Exercise, TooLarge, ValueReader};

pub(super) struct Hints {
    pub(super) exercise: Exercise,
    /// The hidden cells, of one size with the sheet of marks.
    pub(super) area: Area,
}

/// Bold and struck through, as well as green and red, for those who cannot tell the colours apart.
pub(super) fn right_and_wrong() -> (Format, Format) {
    let tinted = |paper, ink| {
        let format = Format::new().set_background_color(paper);
        format.set_font_color(ink)
    };
    (
        tinted(0x8F_DB8F, 0x00_4000).set_bold(),
        tinted(0xFF_9C9C, 0x80_0000).set_font_strikethrough(),
    )
}

impl Hints {
    /// `None` unless `book` is an exercise.
    pub(super) fn of(book: &Book) -> Result<Option<Self>, TooLarge> {
        let place = |exercise: Exercise| {
            let sheet = exercise.working.sheet;
            let used = book.sheets[sheet].extent()?.union(exercise.working.rect);
            let (marks, top) = (book.sheets[exercise.marks].extent()?, used.bottom + 2);
            let rect = Rect::new(Pos::new(top, 0), Pos::new(top + marks.bottom, marks.right));
            let area = Area { sheet, rect };
            Some(Self { exercise, area })
        };
        match Exercise::of(book).and_then(place) {
            Some(Self { area, .. }) if area.rect.bottom >= EXCEL_ROWS => Err(TooLarge::Rows {
                sheet: book.sheets[area.sheet].name.clone(),
                rows: area.rect.bottom + 1,
            }),
            hints => Ok(hints),
        }
    }

    /// Call it after the sheet's own cells are written. `results` reads the sheet of marks.
    pub(super) fn write(
        &self,
        worksheet: &mut Worksheet,
        book: &Book,
        mut results: ValueReader,
        meter: &mut Meter,
    ) -> Result<(), WriteError> {
        let (marks, rect) = (&book.sheets[self.exercise.marks], self.area.rect);
        let name = quote_sheet(&marks.name);
        for row in 0..rect.height() {
            worksheet.set_row_hidden(rect.top + row)?;
            let cells = (0..rect.width()).map(|col| Pos::new(row, col));
            for pos in cells.filter(|&pos| marks.fill_at(pos).is_some()) {
                let copy = Formula::new(format!("{name}!{pos}"));
                let copy = copy.set_result(results.get(pos).to_string());
                worksheet.write_formula(rect.top + row, pos.col as u16, copy)?;
            }
            meter.advance(0)?;
        }
        self.add_rules(worksheet)
    }

    fn add_rules(&self, worksheet: &mut Worksheet) -> Result<(), WriteError> {
        let (grid, hidden) = (self.exercise.working.rect, self.area.rect);
        let fixed = |pos: Pos| format!("${}${}", column_name(pos.col), pos.row + 1);
        let (corner, origin) = (grid.first(), fixed(grid.first()));
        // INDEX keeps to its place when a student cuts and pastes.
        let marks = format!("{}:{}", fixed(hidden.first()), fixed(hidden.last()));
        let mark = format!("INDEX({marks},ROW()-ROW({origin})+1,COLUMN()-COLUMN({origin})+1)");
        let filled_wrongly = format!("AND(NOT(ISBLANK({corner})),ISNUMBER({mark}),{mark}=0)");
        let (right, wrong) = right_and_wrong();
        let (bottom, last) = (grid.top + hidden.height() - 1, grid.left + hidden.right);
        for (rule, format) in [(format!("{mark}=1"), right), (filled_wrongly, wrong)] {
            let rule = ConditionalFormatFormula::new().set_rule(rule.as_str());
            let (left, rule) = (grid.left as u16, rule.set_format(format));
            worksheet.add_conditional_format(grid.top, left, bottom, last as u16, &rule)?;
        }
        Ok(())
    }
}
