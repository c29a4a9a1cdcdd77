//! The first worksheet of a lesson laid by hand: its answer row as `status` and `answer`.

use crate::formula::{Formula, FormulaError, Pos, Rect, quote_sheet};
use crate::sheet::{Area, Book, DigitRow, Fill, Role, Sheet};

pub(super) const NAME: &str = "Answer";
/// A cell holds 32,767 characters. A longer answer is read from its row alone.
const MAX_CHARACTERS: u64 = 32_000;
/// Cells joined by one formula, which may have 8,192 characters.
const GROUP: u32 = 100;

const STATUS: Pos = Pos::new(3, 1);
const ANSWER: Pos = Pos::new(4, 1);
/// The digits side by side, group by group from here down.
const JOINED: Pos = Pos::new(6, 1);

/// Fills the book's first sheet. `own_status` is a cell of the working grid.
pub(super) fn lay(
    book: &mut Book,
    row: DigitRow,
    own_status: Option<Pos>,
    expression: Option<&str>,
) -> Result<(), FormulaError> {
    let grid = quote_sheet(&book.sheets[row.area.sheet].name).into_owned();
    let mut front = Front(Sheet::new(NAME));
    front.0.widths.extend([(0, 12), (1, 64)]);
    front.text(Pos::default(), &book.title.to_string(), Role::Heading);
    if let Some(expression) = expression {
        front.text(Pos::new(2, 0), "expression", Role::Label);
        front.text(Pos::new(2, 1), expression, Role::Plain);
    }
    let own = own_status.map_or("\"OK\"".to_owned(), |cell| format!("{grid}!{cell}"));
    front.line(STATUS, "status", &status(&grid, row, &own), Role::Check)?;
    let mut names = vec![("status", STATUS)];
    if row.area.rect.cells() * u64::from(row.digits_per_cell) <= MAX_CHARACTERS {
        let number = number(front.join(&grid, row)?, row);
        let answer = format!("IF({STATUS}=\"OK\",{number},\"\")");
        front.line(ANSWER, "answer", &answer, Role::Answer)?;
        names.push(("answer", ANSWER));
    }
    book.sheets[0] = front.0;
    for (name, cell) in names {
        if book.definition(name).is_none() {
            let rect = cell.into();
            book.define(name, Area { sheet: 0, rect });
        }
    }
    Ok(())
}

fn status(grid: &str, row: DigitRow, own: &str) -> String {
    let (cells, count) = (format!("{grid}!{}", row.area.rect), row.area.rect.cells());
    let radix = 10u64.pow(row.digits_per_cell.into());
    let sound = format!("AND(COUNT({cells})={count},MIN({cells})>=0,MAX({cells})<{radix})");
    let unsound = "\"a check failed: a cell of the answer is not a digit\"";
    format!("IFERROR(IF({sound},{own},{unsound}),\"a check failed: a cell holds an error\")")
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

struct Front(Sheet);

impl Front {
    fn text(&mut self, at: Pos, text: &str, role: Role) {
        self.0.put(Fill::new(at, text, role));
    }

    fn line(&mut self, at: Pos, label: &str, text: &str, role: Role) -> Result<(), FormulaError> {
        self.text(Pos::new(at.row, 0), label, Role::Label);
        self.0.put(Fill::new(at, Formula::parse(text, at)?, role));
        Ok(())
    }

    /// Gives the cell that ends up with all the digits.
    fn join(&mut self, grid: &str, row: DigitRow) -> Result<Pos, FormulaError> {
        let rect = row.area.rect;
        let zeros = "0".repeat(row.digits_per_cell.into());
        let mut last: Option<Pos> = None;
        for left in (rect.left..=rect.right).step_by(GROUP as usize) {
            let right = rect.right.min(left + GROUP - 1);
            let cells = Rect {
                left,
                right,
                ..rect
            }
            .positions();
            let texts = cells.map(|cell| format!("TEXT({grid}!{cell},\"{zeros}\")"));
            let parts: Vec<_> = last.iter().map(Pos::to_string).chain(texts).collect();
            let at = last.map_or(JOINED, |last| Pos::new(last.row + 1, last.col));
            self.line(at, "digits", &parts.join("&"), Role::Plain)?;
            last = Some(at);
        }
        Ok(last.unwrap_or(JOINED))
    }
}
