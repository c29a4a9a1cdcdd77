//! Writes numbers, signs and rules on the page, and reads numbers back off it.

use std::fmt::Display;

use super::problem::Operand;
use crate::formula::{Pos, Rect};
use crate::methods::fixed::Fixed;
use crate::methods::layout::{Allowed, Cell, Cells, Grid, Number, Size};
use crate::sheet::SheetName::Paper;
use crate::sheet::{Bracket, Interface, Line, LineKind, Operation, Page, Role, Rule, Trouble};
use crate::words::{Message, message};

/// The page's first square. The row above it says what is wrong, if anything is.
const CORNER: Pos = Pos::new(1, 1);

pub(super) struct Pen<'g, 'a> {
    pub(super) grid: &'g mut Grid<'a>,
    pub(super) page: Page,
    /// The row of the working grid with the trial for each digit of a quotient.
    pub(super) trials: Option<Rect>,
}

/// A number on the working grid, of which the last `fraction` cells come after the point.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    pub(super) number: Number,
    pub(super) fraction: u32,
}

impl Decimal {
    /// The cells before the point.
    pub(super) fn whole(self) -> u32 {
        self.number.width - self.fraction
    }
}

/// `width` squares of the page, from its row `row` and its column `col`.
pub(super) fn squares(row: u32, col: u32, width: u32) -> Cells {
    let first = Cell::new(Paper, CORNER.row + row, CORNER.col + col);
    Cells::from(first).columns(first.col, width)
}

fn rect(cells: Cells) -> Rect {
    Rect::new(cells.first.pos(), cells.end().pos())
}

impl<'g, 'a> Pen<'g, 'a> {
    pub(super) fn new(grid: &'g mut Grid<'a>, operation: Operation) -> Self {
        grid.open_stage(message!(paper_stage_aside));
        let page = Page {
            operation,
            area: CORNER.into(),
            digits_per_cell: grid.radix.decimals() as u8,
            lines: Vec::new(),
            rules: Vec::new(),
            bracket: None,
            points_moved: 0,
        };
        let trials = None;
        Self { grid, page, trials }
    }

    pub(super) fn put_down(self) -> (Page, Option<Rect>) {
        let trouble = format!("IF({0}=\"OK\",\"\",{0})", Interface::STATUS);
        self.grid
            .fill(squares(0, 0, 1).first.up(1), trouble, Role::Note);
        let width = u16::from(self.page.digits_per_cell) + 2;
        let columns = (0..=self.page.area.right).map(|col| (col, width));
        self.grid.sheet(Paper).widths = columns.collect();
        (self.page, self.trials)
    }

    pub(super) fn radix(&self) -> u64 {
        self.grid.radix.value()
    }

    /// The decimal digits in one cell.
    pub(super) fn decimals(&self) -> u64 {
        self.grid.radix.decimals().into()
    }

    /// The cells that so many decimal digits take.
    pub(super) fn cells(&self, digits: u64) -> u32 {
        digits.div_ceil(self.decimals()) as u32
    }

    /// An operand, with its places filled up to whole cells.
    pub(super) fn operand(&mut self, operand: Operand) -> Decimal {
        self.scaled(operand, 0, self.cells(operand.places))
    }

    /// An operand times 10^`moved`, with `fraction` cells after the point. They must hold it all.
    pub(super) fn scaled(&mut self, operand: Operand, moved: u64, fraction: u32) -> Decimal {
        let allowed = Allowed {
            digits: operand.whole,
            places: operand.places,
            ..Allowed::default()
        };
        let number = self.grid.input(operand.literal, &allowed);
        let zeros = moved + u64::from(fraction) * self.decimals() - operand.places;
        let number = self.grid.shift(number, zeros as i64);
        Decimal { number, fraction }
    }

    /// Declares a line, of which the last `fraction` cells come after the point.
    pub(super) fn line(&mut self, cells: Cells, kind: LineKind, fraction: u32) {
        let cells = rect(cells);
        let point = (fraction > 0).then(|| cells.right - fraction);
        self.page.area = self.page.area.union(cells);
        self.page.lines.push(Line { cells, kind, point });
    }

    /// Writes a number of the problem from the column `col` on.
    pub(super) fn given(&mut self, row: u32, col: u32, given: Decimal) -> Cells {
        let (cells, first) = (squares(row, col, given.number.width), given.number.first);
        self.line(cells, LineKind::Given, given.fraction);
        let (units, so_far) = (given.whole() - 1, first.per_row().to(first));
        let leading = format!("IF(SUM({so_far})=0,\"\",{first})");
        let [front, rest] = split(cells, units);
        self.grid.fill(front, leading, Role::Digit);
        self.grid.fill(rest, first.right(units), Role::Digit);
        cells
    }

    /// Writes a number without zeros in front of the cell `units`. `digit` gives the formula for
    /// a cell, counted from 0.
    pub(super) fn digits(
        &mut self,
        cells: Cells,
        units: u32,
        role: Role,
        digit: impl Fn(u32) -> String,
    ) {
        let [front, rest] = split(cells, units);
        let leading = unless_leading(&digit(0), cells.first.left(1));
        self.grid.fill(front, leading, role);
        self.grid.fill(rest, digit(units), role);
    }

    /// Declares the result's line, and writes it like [`Self::digits`].
    pub(super) fn result(&mut self, cells: Cells, fraction: u32, digit: impl Fn(u32) -> String) {
        self.line(cells, LineKind::Result, fraction);
        self.digits(cells, cells.width - 1 - fraction, Role::Answer, digit);
    }

    pub(super) fn sign(&mut self, row: u32, col: u32, sign: &str) {
        let cell = squares(row, col, 1);
        self.grid.text(cell, Message::verbatim(sign), Role::Label);
    }

    pub(super) fn rule(&mut self, under: Cells, fitted: bool) {
        let under = rect(under);
        self.page.rules.push(Rule { under, fitted });
    }

    /// Puts `sign` in the column `col`, and the bar over it and `width` more squares.
    pub(super) fn bracket(&mut self, row: u32, col: u32, width: u32, sign: &str) {
        self.sign(row, col, sign);
        self.page.bracket = Some(Bracket(rect(squares(row, col, width + 1))));
    }

    /// The number that is written in every `stride`-th of `cells`.
    pub(super) fn read(&mut self, cells: Cells, stride: u32) -> Number {
        let row = (self.grid).row(message!(paper_row_read), cells.width / stride);
        let digit = match stride {
            1 => cells.first.to_string(),
            _ => {
                let range = cells.first.fixed().to(cells.end().fixed());
                format!("INDEX({range},{}*{stride})", self.grid.ruler())
            }
        };
        self.grid
            .fill_digits(row, format!("N({digit})"), Role::Digit);
        self.along(row)
    }

    /// A row of digits as a number that may fill it.
    pub(super) fn along(&self, row: Cells) -> Number {
        Number::along(row, Size::digits(u64::from(row.width) * self.decimals()))
    }

    /// Has `status` report a failed check unless `a` and `b` stand in `relation`, such as `<`.
    pub(super) fn check(&mut self, a: Number, relation: impl Display, b: Number) {
        let order = self.grid.compare(a, b);
        let (condition, detail) = (format!("{order}{relation}0"), message!(paper_why_check));
        self.grid.require(condition, Trouble::CheckFailed, detail);
    }

    /// The page's result, which is held to `expected`.
    pub(super) fn checked(&mut self, result: Cells, stride: u32, expected: Decimal) -> Fixed {
        let written = self.read(result, stride);
        self.check(written, "=", expected.number);
        let places = u64::from(expected.fraction) * self.decimals();
        Fixed::exact(written, places as i64)
    }

    /// `number` cut to its first `count` cells.
    pub(super) fn first_cells(&mut self, number: Number, count: u32) -> Number {
        let dropped = u64::from(number.width - count) * self.decimals();
        self.grid.shift(number, -(dropped as i64))
    }

    /// `decimal` with `fraction` cells after its point, which is no fewer than it has.
    pub(super) fn extended(&mut self, decimal: Decimal, fraction: u32) -> Decimal {
        let zeros = u64::from(fraction - decimal.fraction) * self.decimals();
        let number = self.grid.shift(decimal.number, zeros as i64);
        Decimal { number, fraction }
    }
}

/// A formula for `digit`, or for nothing if it is 0 and nothing is written in `before`.
pub(super) fn unless_leading(digit: &str, before: Cell) -> String {
    format!("IF(AND({before}=\"\",{digit}=0),\"\",{digit})")
}

/// The first `count` of `cells`, and the others.
pub(super) fn split(cells: Cells, count: u32) -> [Cells; 2] {
    let col = cells.first.col;
    [
        cells.columns(col, count),
        cells.columns(col + count, cells.width - count),
    ]
}
