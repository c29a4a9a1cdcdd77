//! Reads a row of cells, or a column, as one number.

use std::collections::BTreeMap;

use super::stale::shown;
use crate::engine::Values;
use crate::formula::{Expr, Formula, Function, Pos, Rect, Value, text_number};
use crate::sheet::{Address, Area, Book, DigitRow, Fill, Role};
use crate::words::{Message, Numeral, Setting, message};
use crate::xlsx::radix_decimals;

/// Ten million digits at radix 10.
const MAX_CELLS: u64 = 10_000_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.message())]
pub(crate) enum RowError {
    /// The range, which is no single row or column.
    Shape(String),
    Empty(String),
    /// The cell, its label and what it holds.
    NotADigit(Address, String, String),
    /// The same, and the decimal digits in a cell.
    TooLarge(Address, String, String, usize),
}

impl RowError {
    /// Whether the sheet is at fault, and not the range that was asked for.
    pub(crate) fn is_the_sheets(&self) -> bool {
        !matches!(self, Self::Shape(_))
    }

    pub(crate) fn cell(&self) -> Option<Address> {
        match self {
            Self::NotADigit(cell, ..) | Self::TooLarge(cell, ..) => Some(*cell),
            Self::Shape(_) | Self::Empty(_) => None,
        }
    }

    pub(crate) fn message(&self) -> Message {
        match self {
            Self::Shape(range) => message!(digits_shape, range),
            Self::Empty(range) => message!(digits_empty, range),
            Self::NotADigit(_, cell, value) => message!(digits_no_digit, cell, value),
            Self::TooLarge(_, cell, value, decimals) => {
                message!(
                    digits_too_large,
                    cell,
                    value,
                    decimals,
                    radix = Setting::Radix
                )
            }
        }
    }
}

/// The digits of a row or a column, most significant first.
#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub(super) area: Area,
    /// The column is read from its last cell, as when the units come first.
    pub(super) upward: bool,
    /// The first cell may hold more than one digit's worth.
    pub(super) digits: Vec<u64>,
    /// Decimal digits in a cell.
    pub(super) decimals: usize,
    /// What the book itself says of this row.
    pub(super) known: Option<DigitRow>,
}

impl Row {
    /// Without `decimals`, the radix is inferred.
    pub(crate) fn read(
        values: &Values,
        area: Area,
        decimals: Option<u32>,
    ) -> Result<Self, RowError> {
        Self::read_toward(values, area, decimals, false)
    }

    pub(crate) fn read_toward(
        values: &Values,
        area: Area,
        decimals: Option<u32>,
        upward: bool,
    ) -> Result<Self, RowError> {
        let book = values.book();
        if area.rect.height().min(area.rect.width()) > 1 || area.rect.cells() > MAX_CELLS {
            return Err(RowError::Shape(book.label(area)));
        }
        let mut cells = values.window(area);
        if upward {
            cells.reverse();
        }
        if cells.iter().all(|value| *value == Value::Blank) {
            return Err(RowError::Empty(book.label(area)));
        }
        let culprit = |index: usize| {
            let cell = nth_cell(area, index, upward);
            (cell, book.label(cell), shown(cells[index].clone()))
        };
        let read = |(index, value)| digit(value).ok_or(index);
        let digits: Result<Vec<u64>, usize> = cells.iter().enumerate().map(read).collect();
        let digits = digits.map_err(culprit);
        let digits =
            digits.map_err(|(cell, label, value)| RowError::NotADigit(cell, label, value))?;
        let known = book.digits.filter(|row| row.area == area);
        let stated = decimals.or(known.map(|row| row.digits_per_cell.into()));
        let decimals = stated.map_or_else(|| inferred(values, area, &digits), |n| n as usize);
        if let Some(index) = digits[1..].iter().position(|&d| length(d) > decimals) {
            let (cell, label, value) = culprit(index + 1);
            return Err(RowError::TooLarge(cell, label, value, decimals));
        }
        Ok(Self {
            area,
            upward,
            digits,
            decimals,
            known,
        })
    }

    /// The most places that the row could stand for.
    pub(crate) fn room(&self) -> usize {
        self.digits.len() * self.decimals
    }

    /// Every decimal digit, leading zeros too.
    pub(crate) fn padded(&self) -> String {
        let pad = |digit: &u64| format!("{digit:0width$}", width = self.decimals);
        self.digits.iter().map(pad).collect()
    }

    /// The number, with `fraction_cells` after its point.
    pub(super) fn numeral(&self, fraction_cells: usize) -> Numeral {
        Numeral::scaled(false, &self.padded(), fraction_cells * self.decimals)
    }
}

pub(super) fn nth_cell(area: Area, index: usize, upward: bool) -> Address {
    let (Pos { row, col }, index) = (area.rect.first(), index as u32);
    area.at(match area.rect.height() {
        1 => Pos::new(row, col + index),
        _ if upward => Pos::new(area.rect.bottom - index, col),
        _ => Pos::new(row + index, col),
    })
}

/// The part of the column `area` that is in use, if it has several cells and each could be a digit.
pub(crate) fn column_of_digits(values: &Values, area: Area) -> Option<Area> {
    let used = values.book().sheets[area.sheet].extent()?;
    let rect = area
        .rect
        .intersection(used)
        .filter(|rect| rect.cells() <= MAX_CELLS)?;
    let cells = values.window(Area { rect, ..area });
    let is_filled = |value: &Value| *value != Value::Blank && *value != "".into();
    let (first, last) = (
        cells.iter().position(is_filled)?,
        cells.iter().rposition(is_filled)?,
    );
    let rect = rect.in_rows(rect.top + first as u32, rect.top + last as u32);
    (first < last && cells.iter().all(|value| digit(value).is_some()))
        .then_some(Area { rect, ..area })
}

/// The number in a row. It has a point only if the book says where that is.
pub(crate) fn row_number(
    values: &Values,
    area: Area,
    decimals: Option<u32>,
) -> Result<String, RowError> {
    let row = Row::read(values, area, decimals)?;
    let point = |known: DigitRow| (known.fraction_cells as usize, known.places as usize);
    let (fraction_cells, places) = row.known.map_or((0, 0), point);
    Ok(row.numeral(fraction_cells).to_places(places).to_string())
}

/// The lowest row of digits that the working grid computes, for sheets that are laid out in
/// different places. A number typed within the row does not end it.
pub(crate) fn last_row(book: &Book) -> Option<Area> {
    let (sheet, grid) = (book.working, book.sheets.get(book.working)?);
    let is_digit =
        |fill: &&Fill| fill.formula().is_some() && matches!(fill.role, Role::Digit | Role::Answer);
    let rects = grid.fills().filter(is_digit).map(|fill| fill.region.rect());
    let wide = rects.filter(|rect| rect.width() > 1);
    let bottom = wide.map(|rect| rect.bottom).max()?;
    let row = Rect::new(Pos::new(bottom, 0), Pos::new(bottom, Rect::ALL.right));
    let digits = grid.fills_in(row).filter(is_digit);
    let parts = digits.filter_map(|fill| fill.region.clip(row));
    let rect = parts.map(|part| part.rect()).reduce(Rect::union)?;
    Some(Area { sheet, rect })
}

/// The cells of `area`, one after the other; `None` if there are none, or too many.
pub(crate) fn text_of(values: &Values, area: Area) -> Option<String> {
    let used = values.book().sheets[area.sheet].extent()?;
    let rect = area
        .rect
        .intersection(used)
        .filter(|r| r.cells() <= MAX_CELLS)?;
    let cells = values.window(Area { rect, ..area });
    Some(cells.iter().map(Value::to_string).collect())
}

/// An empty cell is 0, and digits stored as text count.
fn digit(value: &Value) -> Option<u64> {
    let number = match value {
        Value::Blank => 0.0,
        Value::Text(text) if text.trim().is_empty() => 0.0,
        Value::Text(text) => text_number(&text.replace(char::is_whitespace, ""))?,
        other => other.as_number()?,
    };
    ((0.0..1e15).contains(&number) && number.fract() == 0.0).then_some(number as u64)
}

fn length(digit: u64) -> usize {
    digit.max(1).ilog10() as usize + 1
}

/// By the power of ten that the row's own formulas divide by; else by the one that the sheet uses
/// most; else by the longest digit.
fn inferred(values: &Values, area: Area, digits: &[u64]) -> usize {
    let sheet = &values.book().sheets[area.sheet];
    let longest = digits[1..].iter().copied().map(length).max().unwrap_or(1);
    let (mut own, mut all) = (BTreeMap::new(), BTreeMap::new());
    for (fill, formula) in sheet.fills().filter_map(|f| Some((f, f.formula()?))) {
        if let (Some(part), Expr::Call(Function::Mod, args)) =
            (fill.region.clip(area.rect), formula.expr().bare())
        {
            let divisor = Formula::new(args[1].clone());
            let divisor = values.compute(&divisor, area.at(part.rect().first()));
            // The divisor of a remainder row may be 10 by chance, but then it moves with the row.
            let fixed = (Formula::new(args[1].clone()).references().iter())
                .all(|reference| !reference.first.row.is_relative());
            if let Some(decimals) = radix_decimals(&Expr::Literal(divisor)).filter(|_| fixed) {
                *own.entry(usize::from(decimals)).or_insert(0) += part.cells();
            }
        }
        formula.expr().descend(&mut |part| {
            let decimals = radix_decimals(part).map(usize::from);
            if let Some(decimals) = decimals.filter(|&decimals| decimals >= longest) {
                *all.entry(decimals).or_insert(0) += fill.region.cells();
            }
            decimals.is_none()
        });
    }
    let usual = |votes: BTreeMap<usize, u64>| votes.into_iter().max_by_key(|&(_, cells)| cells);
    // A column of single digits is a number written downward, whatever else the sheet does.
    let is_decimal = area.rect.height() > 1 && digits.iter().all(|&digit| digit < 10);
    let voted = usual(own).or_else(|| usual(all).filter(|_| !is_decimal));
    voted.map_or(longest, |(decimals, _)| decimals)
}
