//! What division and the square root share: bring down, try a digit, multiply, subtract.
//!
//! Each step is worked on the hidden grid, with its numbers as texts of one length, which compare
//! as the numbers do. A trial digit is right or 1 too large, so one product settles it. The page
//! then shows only the steps whose digit is not 0, one under the other, whichever those are.

use std::fmt::Display;

use super::pen::{Pen, squares, unless_leading};
use super::problem::Problem;
use crate::methods::layout::{Cell, Cells, Number, SIDE};
use crate::sheet::{LineKind, Role, Trouble};
use crate::words::{Message, message};

/// The columns of a step's first row.
pub(super) const NUMBER: u32 = 0;
pub(super) const CURRENT: u32 = 1;
/// The divisor; for a root, twice the root so far with a 0 after it.
pub(super) const DIVISOR: u32 = 2;
/// How many characters of the divisor's text the trial looks at.
const LEADING: u32 = 3;
pub(super) const TRIAL: u32 = 4;
pub(super) const DIGIT: u32 = 5;
/// What the trial and the digit are multiplied by.
const TRIAL_FACTOR: u32 = 6;
pub(super) const FACTOR: u32 = 7;
const PRODUCT: u32 = 8;
const REMAINDER: u32 = 9;

/// The most digits that are taken as one number.
const SAFE_LENGTH: u32 = 13;

pub(super) struct Steps {
    /// The first row of each step, from a step 0 that only starts them off.
    all: Cells,
    /// The cells in each text.
    width: u32,
    /// The cells that each step brings down.
    stride: u32,
    decimals: u64,
    radix: u64,
}

/// How the steps of one operation differ from those of the other. Each is a formula for step 1.
pub(super) struct Rules<'a> {
    pub(super) divisor: String,
    /// The leading digits of the divisor that make a trial right or 1 too large.
    pub(super) leading: u64,
    /// The trial, given the quotient of the leading digits.
    pub(super) trial: &'a dyn Fn(String) -> String,
    /// What the digit in a cell is multiplied by.
    pub(super) factor: &'a dyn Fn(Cell) -> String,
}

impl Steps {
    pub(super) fn new(pen: &mut Pen, count: u32, width: u32, stride: u32) -> Self {
        let labels = [
            message!(paper_row_step),
            message!(paper_row_carry),
            message!(paper_row_trial_product),
            message!(paper_row_carry),
            message!(row_product),
            message!(paper_row_borrow),
            message!(paper_row_remainder),
        ];
        let columns = width.max(REMAINDER + 1);
        Self {
            all: pen.grid.block(labels, columns, u64::from(count) + 1)[0],
            width,
            stride,
            decimals: pen.decimals(),
            radix: pen.radix(),
        }
    }

    fn count(&self) -> u32 {
        self.all.repeats - 1
    }

    /// The characters in each text.
    pub(super) fn length(&self) -> u64 {
        u64::from(self.width) * self.decimals
    }

    /// A column's cell in the step `step`.
    pub(super) fn at(&self, step: u32, column: u32) -> Cell {
        self.all.skip(step).first.right(column)
    }

    fn column(&self, column: u32) -> Cells {
        self.all.column(self.all.first.col + column)
    }

    /// A formula for `number` as a text of `cells` cells.
    pub(super) fn padded(&self, number: impl Display, cells: u64) -> String {
        let zeros = "0".repeat((cells * self.decimals) as usize);
        format!("TEXT({number},\"{zeros}\")")
    }

    /// Works every step on the digits of the text `source`.
    pub(super) fn work(&self, pen: &mut Pen, source: Cell, rules: &Rules) {
        let (at, before) = (|column| self.at(1, column), |column| self.at(0, column));
        let (length, taken) = (self.length(), u64::from(self.stride) * self.decimals);
        for column in [DIVISOR, REMAINDER] {
            (pen.grid).fill(before(column), format!("REPT(\"0\",{length})"), Role::Plain);
        }
        for column in [NUMBER, DIGIT] {
            pen.grid.fill(before(column), 0, Role::Plain);
        }
        let brought = format!("MID({source},{}*{taken}+1,{taken})", before(NUMBER));
        let start = first_nonzero(at(DIVISOR));
        let [top, bottom] = [CURRENT, DIVISOR].map(|text| value_to(at(text), at(LEADING)));
        let trial = (rules.trial)(format!("IF({bottom}=0,0,QUOTIENT({top},{bottom}))"));
        let row = |line| self.all.skip(1).down(line).first;
        let too_large = format!("IF({}>{},1,0)", row(2), at(CURRENT));
        for (column, formula) in [
            (NUMBER, format!("{}+1", before(NUMBER))),
            (
                CURRENT,
                format!("RIGHT({}&{brought},{length})", before(REMAINDER)),
            ),
            (DIVISOR, rules.divisor.clone()),
            (
                LEADING,
                format!("MIN({length},{start}+{})", rules.leading - 1),
            ),
            (TRIAL, format!("MIN({},{trial})", self.radix - 1)),
            (TRIAL_FACTOR, (rules.factor)(at(TRIAL))),
            (DIGIT, format!("{}-{too_large}", at(TRIAL))),
            (FACTOR, (rules.factor)(at(DIGIT))),
            (PRODUCT, row(4).to_string()),
            (REMAINDER, row(6).to_string()),
        ] {
            (pen.grid).fill(self.column(column).skip(1), formula, Role::Plain);
        }
        self.multiply(pen, 1, at(TRIAL_FACTOR), at(TRIAL));
        self.multiply(pen, 3, at(FACTOR), at(DIGIT));
        self.subtract(pen, 5);
    }

    /// A step's row `line`, and the row below it.
    fn pair(&self, line: u32) -> [Cells; 2] {
        let rows = self.all.skip(1).columns(self.all.first.col, self.width);
        [rows.down(line), rows.down(line + 1)]
    }

    fn multiply(&self, pen: &mut Pen, line: u32, factor: Cell, by: Cell) {
        let ([carries, texts], radix) = (self.pair(line), self.radix);
        let digit = digit_of(pen, factor.per_row());
        let total = format!("{digit}*{}+{}", by.per_row(), carries.first.right(1));
        let carry = format!("QUOTIENT({total},{radix})");
        self.carry(
            pen,
            [carries, texts],
            carry,
            format!("MOD({total},{radix})"),
        );
    }

    fn subtract(&self, pen: &mut Pen, line: u32) {
        let [borrows, texts] = self.pair(line);
        let [a, b] = [CURRENT, PRODUCT].map(|text| digit_of(pen, self.at(1, text).per_row()));
        let left = format!("{a}-{b}-{}", borrows.first.right(1));
        let digit = format!("{left}+{}*{}", self.radix, borrows.first);
        self.carry(pen, [borrows, texts], format!("IF({left}<0,1,0)"), digit);
    }

    /// Each text joins its digit to those on its right, so the first is the whole number.
    fn carry(&self, pen: &mut Pen, [carries, texts]: [Cells; 2], carry: String, digit: String) {
        pen.grid.fill(carries, carry, Role::Carry);
        pen.grid.fill(carries.right_edge(), 0, Role::Plain);
        let text = format!("{}&{}", self.padded(digit, 1), texts.first.right(1));
        pen.grid.fill(texts, text, Role::Plain);
    }

    /// Every step's value in `column`, as the digits of a number.
    pub(super) fn gathered(&self, pen: &mut Pen, column: u32, label: Message) -> Number {
        let row = pen.grid.row(label, self.count());
        let digit = self.column(column).after(pen.grid.ruler());
        pen.grid.fill_digits(row, digit, Role::Digit);
        pen.along(row)
    }

    /// What the last step leaves.
    pub(super) fn remainder(&self, pen: &mut Pen) -> Number {
        let row = pen.grid.row(message!(paper_row_remainder), self.width);
        let digit = digit_of(pen, self.at(self.count(), REMAINDER).fixed());
        pen.grid.fill_digits(row, digit, Role::Digit);
        pen.along(row)
    }

    /// Writes each step's digit over the last cell that it brings down, from the column `col` on.
    /// The digits stand only while `is_sound` holds.
    pub(super) fn write_result(
        &self,
        pen: &mut Pen,
        col: u32,
        fraction: u32,
        is_sound: Option<&str>,
    ) -> Cells {
        let cells = squares(0, col, self.count() * self.stride);
        pen.line(cells, LineKind::Result, fraction * self.stride);
        for step in 1..=self.count() {
            let cell = cells.first.right(step * self.stride - 1);
            let digit = self.at(step, DIGIT).to_string();
            let formula = match is_sound {
                _ if step < self.count() - fraction => {
                    unless_leading(&digit, cell.left(self.stride))
                }
                Some(condition) => format!("IF({condition},{digit},\"\")"),
                None => digit,
            };
            pen.grid.fill(cell, formula, Role::Answer);
        }
        cells
    }

    /// Finds the step that each of `count` pairs of lines shows: its row among the steps, or 0.
    /// If every digit is 0, the last step is shown.
    pub(super) fn choose(&self, pen: &mut Pen, count: u32) -> Cells {
        let shown = self.all.column(SIDE);
        let (before, last) = (shown.first, self.count());
        let is_only = format!("AND({}={last},{before}=0)", self.at(1, NUMBER));
        let so_far = format!("{before}+IF(OR({}>0,{is_only}),1,0)", self.at(1, DIGIT));
        pen.grid.fill(before, 0, Role::Plain);
        pen.grid.fill(shown.skip(1), so_far, Role::Plain);
        let has_room = format!("{}<={count}", shown.bottom());
        (pen.grid).require(has_room, Trouble::TooLarge, message!(paper_why_no_lines));

        let labels = [message!(paper_row_shown), Message::default()];
        let [chosen, _] = pen.grid.block(labels, 1, u64::from(count) + 1);
        pen.grid.count(chosen.column(SIDE), 1);
        let found = format!("IFERROR(MATCH({},{},0),0)", chosen.side(), shown.range());
        pen.grid.fill(chosen, found, Role::Plain);
        chosen.take(count)
    }

    /// A formula for a column's value in the step that `chosen` has found.
    pub(super) fn of(&self, chosen: Cell, column: u32) -> String {
        format!("INDEX({},{chosen})", self.column(column).range())
    }

    /// Writes the products and remainders under `given`, whose text is `source`. Gives the cell
    /// with the text of the last remainder, in which the digits that no step took are brought down.
    pub(super) fn write_working(
        &self,
        pen: &mut Pen,
        chosen: Cells,
        given: Cells,
        source: Cell,
    ) -> Cell {
        let rest = u64::from(given.width - self.count() * self.stride) * self.decimals;
        let last = format!(
            "{}&RIGHT({source},{rest})",
            self.at(self.count(), REMAINDER)
        );
        let last = pen.grid.value(message!(paper_row_remainder), last);
        let (own, next) = (chosen.first, chosen.skip(1).first);
        let end = |chosen| format!("{}*{}", self.of(chosen, NUMBER), self.stride);
        let product = [self.of(own, PRODUCT), end(own)];
        let remainder = [
            format!("IF({next}=0,{last},{})", self.of(next, CURRENT)),
            format!("IF({next}=0,{},{})", given.width, end(next)),
        ];
        write_lines(pen, chosen, given.down(1), [product, remainder], 0);
        last
    }
}

/// Writes a pair of lines for each of `chosen`, from `top` down, and rules the line `ruled` of each.
/// A line is given as formulas for its text, and for the cell of `top` in which that ends.
pub(super) fn write_lines(
    pen: &mut Pen,
    chosen: Cells,
    top: Cells,
    lines: [[String; 2]; 2],
    ruled: u32,
) {
    let (repeats, decimals) = (chosen.repeats, pen.decimals());
    let labels = [message!(paper_row_line), message!(paper_row_line)];
    let rows = pen.grid.block(labels, top.width.max(3), repeats.into());
    for (index, (row, [text, end])) in (0..).zip(rows.into_iter().zip(lines)) {
        let [padded, length, placed] = [0, 1, 2].map(|col| row.column(row.first.col + col));
        let if_chosen = |formula, or| format!("IF({}=0,{or},{formula})", chosen.first);
        pen.grid.fill(padded, if_chosen(text, "\"0\""), Role::Plain);
        let characters = if_chosen(format!("({end})*{decimals}"), "0");
        pen.grid.fill(length, characters, Role::Plain);
        let (bare, length) = (without_zeros(padded.first), length.first);
        let spaced = format!("RIGHT(REPT(\" \",{length})&{bare},{length})");
        pen.grid.fill(placed, spaced, Role::Plain);
        let own = format!("TRIM({})", cell_of(pen, placed.first.per_row()));
        let cells = Cells {
            period: 2,
            repeats,
            ..top.down(index)
        };
        (pen.grid).fill(
            cells,
            format!("IF({own}=\"\",\"\",VALUE({own}))"),
            Role::Digit,
        );
    }
    for row in 0..2 * repeats {
        pen.line(top.down(row), LineKind::Working, 0);
        if row % 2 == ruled {
            pen.rule(top.down(row), true);
        }
    }
}

/// Lists the remainder under the answer. The last `places` digits of `text` come after its point.
/// It is left out where the page has more places than the answer, as it would not go with that.
pub(super) fn show_remainder(pen: &mut Pen, problem: &Problem, text: Cell, places: u64) {
    let is_rounded = problem.digits.is_some_and(|digits| digits < problem.places);
    if is_rounded || !problem.places.is_multiple_of(pen.decimals()) {
        return;
    }
    let label = message!(paper_row_remainder);
    let zeros = places + 1;
    let padded = format!("REPT(\"0\",{zeros})&{text}");
    let whole = format!("LEFT({padded},LEN({text})+1)");
    let mut remainder = without_zeros(pen.grid.value(label.clone(), whole));
    if places > 0 {
        let fraction = format!("RIGHT({padded},{places})");
        let is_whole = format!("SUBSTITUTE({fraction},\"0\",\"\")=\"\"");
        remainder += &format!("&IF({is_whole},\"\",\".\"&{fraction})");
    }
    let label = pen.grid.say(&label);
    pen.grid.show(&label, remainder);
}

/// A formula for the place of the first digit that is not 0, or else one past the last.
pub(super) fn first_nonzero(text: Cell) -> String {
    format!("FIND(LEFT(SUBSTITUTE({text},\"0\",\"\")&\"1\",1),{text}&\"1\")")
}

fn without_zeros(text: Cell) -> String {
    let start = format!("MIN(LEN({text}),{})", first_nonzero(text));
    format!("MID({text},{start},LEN({text}))")
}

/// A formula for the number that the first `length` characters make. It must be a safe one.
pub(super) fn value_to(text: Cell, length: impl Display) -> String {
    format!("VALUE(RIGHT(LEFT({text},{length}),{SAFE_LENGTH}))")
}

/// A formula for the characters of `text` that belong to the formula's own column.
fn cell_of(pen: &Pen, text: Cell) -> String {
    match (pen.grid.ruler(), pen.decimals()) {
        (ruler, 1) => format!("MID({text},{ruler},1)"),
        (ruler, decimals) => format!("MID({text},{ruler}*{decimals}-{},{decimals})", decimals - 1),
    }
}

fn digit_of(pen: &Pen, text: Cell) -> String {
    format!("VALUE({})", cell_of(pen, text))
}
