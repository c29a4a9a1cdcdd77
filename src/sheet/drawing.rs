//! A page with its numbers in: all that the terminal, the window and the workbook draw.

use super::page::{Line, LineKind, Page, Rule};
use crate::formula::{Pos, Rect, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Drawing {
    /// Every cell in which something is written, in reading order.
    pub(crate) squares: Vec<Square>,
    /// A line is ruled under each.
    pub(crate) rules: Vec<Rect>,
    /// The cell of `)` or `√`, and those to its right. The bar runs over them all.
    pub(crate) bracket: Option<Rect>,
    /// The rows that the finished sum uses. The others are kept for other numbers.
    pub(crate) rows: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Square {
    pub(crate) pos: Pos,
    /// With its leading zeros, unless it begins a number.
    pub(crate) text: String,
    /// `None` for a sign.
    pub(crate) kind: Option<LineKind>,
    /// It has lent.
    pub(crate) struck: bool,
    /// The point follows it.
    pub(crate) point: bool,
}

impl Page {
    /// The finished sum.
    pub(crate) fn draw(&self, value: impl Fn(Pos) -> Value) -> Drawing {
        self.draw_so_far(&value, &value)
    }

    /// The sum that will hold `finished`, while it holds only `now`.
    pub(crate) fn draw_so_far(
        &self,
        finished: &dyn Fn(Pos) -> Value,
        now: &dyn Fn(Pos) -> Value,
    ) -> Drawing {
        let cells_of = |row| self.area.in_rows(row, row).positions();
        let is_used = |&row: &u32| cells_of(row).any(|pos| is_written(&finished(pos)));
        let rows: Vec<u32> = (self.area.top..=self.area.bottom).filter(is_used).collect();
        let cells = rows.iter().flat_map(|&row| cells_of(row));
        let ruled = |rule: &Rule| {
            let under = rule.drawn(now)?;
            let row = *rows.iter().rfind(|&&row| row <= under.top)?;
            Some(under.in_rows(row, row))
        };
        Drawing {
            squares: (cells.filter_map(|pos| self.square(pos, finished, now))).collect(),
            rules: self.rules.iter().filter_map(ruled).collect(),
            bracket: self.bracket.map(|bracket| bracket.0),
            rows,
        }
    }

    fn square(
        &self,
        pos: Pos,
        finished: &dyn Fn(Pos) -> Value,
        now: &dyn Fn(Pos) -> Value,
    ) -> Option<Square> {
        let value = Some(now(pos)).filter(is_written)?;
        let line = self.line_at(pos).filter(|_| value.as_text().is_none());
        let pad = match line.is_some_and(|line| line.is_begun_before(pos.col, finished)) {
            true => self.digits_per_cell.into(),
            false => 0,
        };
        Some(Square {
            pos,
            text: format!("{value:0>pad$}"),
            kind: line.map(|line| line.kind),
            struck: self.has_lent(pos, now),
            point: line.is_some_and(|line| line.point == Some(pos.col)),
        })
    }

    /// Whether the digit is rewritten as anything but itself with ten more.
    fn has_lent(&self, pos: Pos, value: &dyn Fn(Pos) -> Value) -> bool {
        let lenders = self.lenders().filter(|cells| cells.contains(pos));
        let rewritten = lenders.and_then(|_| number_above(pos, value));
        (rewritten.zip(value(pos).as_number()))
            .is_some_and(|(rewritten, digit)| rewritten != digit + self.radix() as f64)
    }
}

impl Line {
    fn is_begun_before(&self, col: u32, value: &dyn Fn(Pos) -> Value) -> bool {
        let is_digit = |col| value(Pos::new(self.cells.top, col)).as_number().is_some();
        self.kind != LineKind::Small && (self.cells.left..col).rev().any(is_digit)
    }
}

impl Rule {
    /// The cells that it lies under, with these numbers.
    pub(crate) fn drawn(&self, value: &dyn Fn(Pos) -> Value) -> Option<Rect> {
        if !self.fitted {
            return Some(self.under);
        }
        let is_digit = |pos: &Pos| value(*pos).as_number().is_some();
        let begins = |pos: &Pos| is_digit(pos) || number_above(*pos, value).is_some();
        let last = self.under.positions().filter(is_digit).last()?;
        Some(Rect::new(self.under.positions().find(begins)?, last))
    }
}

fn number_above(pos: Pos, value: &dyn Fn(Pos) -> Value) -> Option<f64> {
    value(Pos::new(pos.row.checked_sub(1)?, pos.col)).as_number()
}

fn is_written(value: &Value) -> bool {
    *value != Value::Blank && value.as_text() != Some("")
}
