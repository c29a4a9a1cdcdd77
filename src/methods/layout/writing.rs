//! Writes the answer as text. Each digit becomes a snippet, just as it will be shown, in a row of
//! its own. Snippets are joined sixteen at a time, so time and memory grow in line with the length.

use std::fmt::Display;

use super::cell::sheet_number;
use super::{Cell, Cells, Grid, Number, Short, Size};
use crate::sheet::SheetName::{Working, Writing};
use crate::sheet::{Area, DigitRow, Fill, Role};
use crate::words::message;

/// A row of a workbook is too low to show more characters than this.
const ONE_ROW: u64 = 1_300;
/// A longer answer has about so many on each of its rows.
const LINE: u64 = 1_024;
const JOINED: u32 = 16;

pub(super) const SNIPPET: u32 = 0;
pub(super) const DIGIT: u32 = 1;
pub(super) const PADDED: u32 = 2;

impl Grid<'_> {
    /// Adds the text of a formula, at most `length` characters, to the answer.
    pub(crate) fn write_text(&mut self, formula: impl Display, length: u64) {
        let cell = self.next_snippet();
        self.answer_length += length;
        self.fill(cell, formula, Role::Plain);
    }

    /// Adds an integer, with its sign, to the answer.
    pub(crate) fn write_integer(&mut self, number: Number) {
        self.write_decimal(number, 0, 0, None);
    }

    /// Adds `number` ÷ 10^`scale` to the answer, cut toward zero to `places` places. With `trim`,
    /// zeros at the end are left out down to that many places, and the point if nothing follows it.
    pub(crate) fn write_decimal(
        &mut self,
        number: Number,
        scale: u64,
        places: u64,
        trim: Option<Short>,
    ) {
        let decimals = u64::from(self.radix.decimals());
        let cells = scale.max(places).div_ceil(decimals);
        let mut number = self.shift(number, (cells * decimals - scale) as i64);
        if u64::from(number.width) <= cells {
            let width = self.width(Size::digits(cells * decimals + 1));
            number = self.align(number, width, message!(row_with_units));
        }
        if self.problem.is_some() {
            return;
        }
        let number = self.mark_answer(number);
        let whole = number.width - cells as u32;
        self.digits.get_or_insert(DigitRow {
            area: Area {
                sheet: sheet_number(Working),
                rect: number.rect(),
            },
            digits_per_cell: decimals as u8,
            fraction_cells: cells as u32,
            places,
        });
        let sign = self.next_snippet();
        let padded = |digit| with_zeros(digit, decimals);
        match (whole, self.group()) {
            (1, None) => self.write_short(number.first, decimals),
            _ => self.write_whole(whole, decimals, |snippet| number.digit(snippet), padded),
        }
        if places > 0 {
            self.write_places(number, whole, places, trim);
        }
        if number.sign.is_some() {
            let last = self.reserve(Writing, 0).up(1);
            let digits = sign.in_column(DIGIT).to(last.in_column(DIGIT));
            let negative = format!("AND({}<0,MAX({digits})>0)", number.sign());
            self.answer_length += 1;
            self.fill(sign, format!("IF({negative},\"-\",\"\")"), Role::Plain);
        }
    }

    /// Gives `number` the answer's colour. The last row of a block is copied out first, so that
    /// the block stays one fill.
    fn mark_answer(&mut self, mut number: Number) -> Number {
        let fills_of = |grid: &mut Self, number: Number| -> Vec<Fill> {
            let fills = grid.sheet(Working).fills_in(number.rect());
            fills.cloned().collect()
        };
        let in_block = |fill: &Fill| fill.region.row_count() > 1;
        if fills_of(self, number).iter().any(in_block) {
            number = self.copy(number, number.width, message!(row_answer));
        }
        for mut fill in fills_of(self, number) {
            if let Some(region) = fill.region.clip(number.rect()) {
                (fill.region, fill.role) = (region, Role::Answer);
                self.sheet(Working).put(fill);
            }
        }
        self.in_sight(number)
    }

    /// Adds `number` ÷ 10^`scale` to the answer, cut to `sig` significant digits, as `-1.234e-5`.
    pub(crate) fn write_significant(&mut self, number: Number, scale: i64, sig: u64) {
        let length = self.length(number);
        let by = format!("{sig}-{length}");
        let mantissa = self.shift_live(number, by, Size::digits(sig), message!(row_significant));
        self.write_decimal(mantissa, sig - 1, sig - 1, None);
        let exponent = format!("IF({length}=0,0,{length}{:+})", -scale - 1);
        self.write_text(format!("\"e\"&{exponent}"), 12);
    }

    /// Adds a whole number without its leading zeros. It has `count` digits in some radix, each
    /// `length` characters when padded. `digit` gives a formula for one from its number, counted
    /// from 1 on the left, and `padded` a formula for its text.
    pub(crate) fn write_whole(
        &mut self,
        count: u32,
        length: u64,
        digit: impl Fn(Cell) -> String,
        padded: impl Fn(Cell) -> String,
    ) {
        let last = self.write_unless_zero(count, length, digit, padded);
        self.write_text(format!("IF(LEN({last})>0,\"\",\"0\")"), 0);
    }

    /// Adds a whole number of one digit, which has no leading zeros to be taken off.
    fn write_short(&mut self, digit: Cell, length: u64) {
        let snippet = self.snippets(1, length);
        self.fill(snippet.column(DIGIT), digit, Role::Digit);
        let text = format!("{}&\"\"", snippet.first.in_column(DIGIT));
        self.fill(snippet, text, Role::Plain);
    }

    /// Adds `/` and a denominator to the answer, unless that is 1.
    pub(crate) fn write_denominator(&mut self, number: Number) {
        let order = self.aside(|grid| {
            let one = grid.constant(1, message!(row_one));
            grid.compare(number, one)
        });
        self.write_text(format!("IF({order}>0,\"/\",\"\")"), 1);
        let decimals = self.radix.decimals().into();
        let digit = |snippet| format!("IF({order}>0,{},0)", number.digit(snippet));
        self.write_unless_zero(number.width, decimals, digit, |d| with_zeros(d, decimals));
    }

    /// Like [`Self::write_whole`], but 0 leaves no text. Gives the cell of the last snippet.
    fn write_unless_zero(
        &mut self,
        count: u32,
        length: u64,
        digit: impl Fn(Cell) -> String,
        padded: impl Fn(Cell) -> String,
    ) -> Cell {
        // An empty row, since a snippet keeps its zeros if the one above shows anything.
        self.next_snippet();
        let snippets = self.snippets(count, length);
        let at = |col| snippets.first.in_column(col);
        self.fill(snippets.column(DIGIT), digit(at(SNIPPET)), Role::Digit);
        self.fill(snippets.column(PADDED), padded(at(DIGIT)), Role::Plain);
        let to_point = format!("({}-{})*{length}", count + 1, at(SNIPPET));
        let text = self.space(snippets, length, |group| format!("MOD({to_point},{group})"));
        let stripped = format!("SUBSTITUTE(SUBSTITUTE({text},\"0\",\"\"),\" \",\"\")");
        let start = format!("FIND(LEFT({stripped}&\"#\",1),{text}&\"#\")");
        let above = snippets.first.up(1);
        let shown = format!("IF(LEN({above})>0,{text},MID({text},{start},LEN({text})))");
        self.fill(snippets, shown, Role::Plain);
        snippets.bottom()
    }

    fn write_places(&mut self, number: Number, whole: u32, places: u64, trim: Option<Short>) {
        let decimals = u64::from(self.radix.decimals());
        let count = places.div_ceil(decimals);
        let first = self.reserve(Writing, 0).down(1);
        let first = first.in_column(self.shown_column());
        self.write_text(format!("IF(LEN({first})>0,\".\",\"\")"), 1);
        let snippets = self.snippets(count as u32, decimals);
        self.next_snippet();
        let spare = count * decimals - places;
        self.answer_length -= spare;
        let last = snippets.skip(count as u32 - 1);
        for (part, cut) in [(snippets.take(count as u32 - 1), 0), (last, spare)] {
            let at = |col| part.first.in_column(col);
            let length = decimals - cut;
            let digit = match number.digit(format!("{}+{whole}", at(SNIPPET))) {
                digit if cut == 0 => digit,
                digit => format!("QUOTIENT({digit},{})", 10u64.pow(cut as u32)),
            };
            self.fill(part.column(DIGIT), digit, Role::Digit);
            let mut text = with_zeros(at(DIGIT), length);
            if let Some(trim) = trim {
                let zero = |place| format!("-IF(MOD({},{})=0,1,0)", at(DIGIT), 10u64.pow(place));
                let zeros: String = (1..=length as u32).map(zero).collect();
                let ends = format!("LEN({})=0", at(PADDED).down(1));
                let kept = format!("MAX({length}{zeros},{trim}-({}-1)*{decimals})", at(SNIPPET));
                text = format!("LEFT({text},IF({ends},{kept},{length}))");
            }
            self.fill(part.column(PADDED), text, Role::Plain);
        }
        let snippet = snippets.first.in_column(SNIPPET);
        let text = self.space(snippets, decimals, |group| {
            let before = format!("({snippet}-1)*{decimals}");
            format!("IF({snippet}=1,{group},{group}-1-MOD({before}-1,{group}))")
        });
        self.fill(snippets, text, Role::Plain);
    }

    /// Takes and numbers the rows for `count` snippets, and gives the cells that show them.
    pub(super) fn snippets(&mut self, count: u32, length: u64) -> Cells {
        let snippets = self.reserve(Writing, count).and_below(count);
        self.count(snippets, 1);
        let characters = u64::from(count) * length;
        self.answer_length += characters + self.group().map_or(0, |group| characters / group);
        snippets.column(self.shown_column())
    }

    pub(super) fn next_snippet(&mut self) -> Cell {
        let col = self.shown_column();
        self.reserve(Writing, 1).in_column(col)
    }

    /// Puts a space before each group, and gives the cell with the first snippet's text. `first`
    /// gives a formula for how many characters come before a snippet's first space.
    fn space(&mut self, snippets: Cells, length: u64, first: impl Fn(u64) -> String) -> Cell {
        let padded = snippets.first.in_column(PADDED);
        let Some(group) = self.group() else {
            return padded;
        };
        let before = padded.right(1);
        let groups = (0..length).step_by(group as usize).map(|offset| {
            let rest = format!("MID({padded},{before}+{},{group})", offset + 1);
            format!("&IF(LEN({rest})>0,\" \"&{rest},\"\")")
        });
        let spaced = format!("LEFT({padded},{before}){}", groups.collect::<String>());
        self.fill(snippets.column(before.col), first(group), Role::Plain);
        self.fill(snippets.column(before.col + 1), spaced, Role::Plain);
        before.right(1)
    }

    pub(super) fn group(&self) -> Option<u64> {
        self.request.style.group
    }

    fn shown_column(&self) -> u32 {
        PADDED + if self.group().is_some() { 3 } else { 1 }
    }

    /// Joins all that was written, and gives the cell of each line of the answer.
    pub(super) fn join_answer(&mut self) -> Vec<Cell> {
        let mut columns = vec![
            (message!(column_snippet), 8),
            (message!(column_digit), 12),
            (message!(column_padded), 12),
            (message!(column_first_space), 11),
            (message!(column_spaced), 14),
            (message!(column_shown), 14),
            (message!(column_joined), 30),
        ];
        if self.group().is_none() {
            columns.drain(PADDED as usize + 1..PADDED as usize + 3);
        }
        self.head_columns(Writing, columns);
        let top = Cell::new(Writing, 1, self.shown_column());
        let mut parts = top.and_below(self.next_row(Writing) - 1);
        let in_line = match self.answer_length {
            ..=ONE_ROW => u32::MAX,
            length => (LINE / length.div_ceil(parts.repeats.into())) as u32,
        };
        while parts.repeats > 1 && in_line / parts.period > 1 {
            parts = self.join(parts, JOINED.min(in_line / parts.period));
        }
        let lines = (0..parts.repeats).map(|line| parts.skip(line).first);
        lines.collect()
    }

    /// Joins `parts`, `count` at a time, into the next column.
    fn join(&mut self, parts: Cells, count: u32) -> Cells {
        let joined = Cells {
            first: parts.first.right(1),
            width: 1,
            period: parts.period * count,
            repeats: parts.repeats.div_ceil(count),
        };
        let formula = |parts: Cells| {
            let cells = (0..parts.take(count).repeats).map(|index| parts.skip(index).first);
            let cells: Vec<_> = cells.map(|cell| cell.to_string()).collect();
            cells.join("&") + if cells.len() == 1 { "&\"\"" } else { "" }
        };
        let full = joined.repeats - 1;
        self.fill(joined.take(full), formula(parts), Role::Plain);
        let rest = parts.skip(full * count);
        self.fill(joined.skip(full), formula(rest), Role::Plain);
        self.sheet(Writing).widths.insert(joined.first.col, 30);
        joined
    }
}

/// A formula for `digit` as a text of `length` characters.
pub(crate) fn with_zeros(digit: Cell, length: u64) -> String {
    format!("TEXT({digit},\"{}\")", "0".repeat(length as usize))
}
