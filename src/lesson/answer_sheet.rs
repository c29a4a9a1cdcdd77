//! The first worksheet of a lesson laid by hand: its answer row as `status` and `answer`.

use crate::formula::{Formula, FormulaError, Pos, Rect, quote_sheet};
use crate::sheet::{Area, Book, DigitRow, Fill, Interface, Role, Trouble};
use crate::words::{Language, Message, message};

/// A cell holds 32,767 characters. A longer answer is read from its row alone.
const MAX_CHARACTERS: u64 = 32_000;
/// Cells joined by one formula, which may have 8,192 characters.
const GROUP: usize = 100;

/// A row of a workbook is too low for more characters than this, so they go [`LINE`] to a row.
const ONE_ROW: u64 = 1_300;
const LINE: u64 = 1_000;

const STATUS: Pos = Pos::new(3, 1);
const ANSWER: Pos = Pos::new(4, 1);

/// Fills the book's first sheet. `own_status` is a cell of the working grid.
pub(super) fn lay(
    book: &mut Book,
    row: DigitRow,
    own_status: Option<Pos>,
    language: Language,
) -> Result<(), FormulaError> {
    let grid = quote_sheet(&book.sheets[row.area.sheet].name).into_owned();
    let own = own_status.map_or("\"OK\"".to_owned(), |cell| format!("{grid}!{cell}"));
    let status = status(&grid, row, &own, language);
    let mut lines = vec![(STATUS, message!(front_status), status, Role::Check)];
    let mut names = vec![(Interface::STATUS, STATUS.into())];
    let length = row.area.rect.cells() * u64::from(row.digits_per_cell) + 1;
    if length <= MAX_CHARACTERS + 1 {
        let rows = if length > ONE_ROW {
            length.div_ceil(LINE)
        } else {
            1
        };
        let last = Pos::new(ANSWER.row + rows as u32 - 1, ANSWER.col);
        // The digits side by side, group by group from here down.
        let first = Pos::new(last.row + 2, last.col);
        let cells: Vec<Pos> = row.area.rect.positions().collect();
        let zeros = "0".repeat(row.digits_per_cell.into());
        let mut joined = None;
        for (down, group) in (0..).zip(cells.chunks(GROUP)) {
            let texts = group
                .iter()
                .map(|cell| format!("TEXT({grid}!{cell},\"{zeros}\")"));
            let parts: Vec<_> = joined.iter().map(Pos::to_string).chain(texts).collect();
            let at = *joined.insert(Pos::new(first.row + down, first.col));
            lines.push((
                at,
                message!(lesson_label_digits),
                parts.join("&"),
                Role::Plain,
            ));
        }
        let number = number(joined.unwrap_or(first), row);
        for index in 0..rows {
            let part = match rows {
                1 => number.clone(),
                _ => format!("MID({number},{},{LINE})", index * LINE + 1),
            };
            let label = (index == 0).then(|| message!(front_answer));
            let at = Pos::new(ANSWER.row + index as u32, ANSWER.col);
            let answer = format!("IF({STATUS}=\"OK\",{part},\"\")");
            lines.push((at, label.unwrap_or_default(), answer, Role::Answer));
        }
        names.push((Interface::ANSWER, Rect::new(ANSWER, last)));
    }

    let sheet = &mut book.sheets[0];
    let label = |row, text: Message| Fill::new(Pos::new(row, 0), text.text(language), Role::Label);
    sheet.widths.extend([(0, 12), (1, 64)]);
    sheet.put(Fill::new(
        Pos::default(),
        book.title.text(language),
        Role::Heading,
    ));
    if let Some(expression) = &book.recipe.expression {
        sheet.put(label(2, message!(front_expression)));
        sheet.put(Fill::new(Pos::new(2, 1), expression.as_str(), Role::Plain));
    }
    for (at, name, formula, role) in lines {
        if !name.is_empty() {
            sheet.put(label(at.row, name));
        }
        sheet.put(Fill::new(at, Formula::parse(&formula, at)?, role));
    }
    for (name, rect) in names {
        if book.definition(name).is_none() {
            book.define(name, Area { sheet: 0, rect });
        }
    }
    Ok(())
}

fn status(grid: &str, row: DigitRow, own: &str, language: Language) -> String {
    let (cells, count) = (format!("{grid}!{}", row.area.rect), row.area.rect.cells());
    let radix = 10u64.pow(row.digits_per_cell.into());
    let sound = format!("AND(COUNT({cells})={count},MIN({cells})>=0,MAX({cells})<{radix})");
    let unsound = Trouble::CheckFailed.text(message!(lesson_status_no_digit), language);
    let error = Trouble::CheckFailed.text(message!(lesson_status_error), language);
    format!("IFERROR(IF({sound},{own},\"{unsound}\"),\"{error}\")")
}

/// The digits in `joined` without leading zeros, and with their point.
fn number(joined: Pos, row: DigitRow) -> String {
    let whole_cells = row.area.rect.width() - row.fraction_cells;
    let length = whole_cells * u32::from(row.digits_per_cell);
    let whole = format!("LEFT({joined},{length})");
    let nonzero = format!("SUBSTITUTE({whole},\"0\",\"\")");
    let trimmed = format!("MID({whole},FIND(LEFT({nonzero},1),{whole}),{length})");
    let integer = format!("IF(LEN({nonzero})=0,\"0\",{trimmed})");
    match row.places {
        0 => integer,
        places => format!("{integer}&\".\"&MID({joined},{},{places})", length + 1),
    }
}
