//! Writes the answer as text. Each digit becomes one piece, exactly as it will be shown, in a row of
//! its own. Pieces are joined sixteen at a time, so time and memory grow in line with the length.

use std::fmt::Display;

use super::{Cell, Cells, Grid, Number, Page, Short, Size};
use crate::formula::Rect;
use crate::sheet::{Area, DigitRow, Fill, Role};

/// The most characters in a cell.
const CELL_LENGTH: u64 = 32_767;
const JOINED: u32 = 16;
/// An answer too long for one cell has this many pieces on a line.
const PIECES_IN_LINE: u32 = JOINED * JOINED;

const COLUMNS: [(&str, u16); 7] = [
    ("piece", 8),
    ("digit", 12),
    ("padded", 12),
    ("first space", 11),
    ("spaced", 14),
    ("shown", 14),
    ("joined", 30),
];
const PIECE: u32 = 0;
const DIGIT: u32 = 1;
const PADDED: u32 = 2;

impl Grid<'_> {
    /// Adds the text of a formula, at most `length` characters, to the answer.
    pub(crate) fn write_text(&mut self, formula: impl Display, length: u64) {
        let cell = self.next_piece();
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
            number = self.align(number, width, "with its units digit");
        }
        if self.problem.is_some() {
            return;
        }
        let number = self.mark_answer(number);
        let whole = number.width - cells as u32;
        self.digits.get_or_insert(DigitRow {
            area: Area {
                sheet: Page::Working as usize,
                rect: Rect::new(number.first.pos(), number.last().pos()),
            },
            digits_per_cell: decimals as u8,
            fraction_cells: cells as u32,
            places,
        });
        let zeros = "0".repeat(decimals as usize);
        let sign = self.next_piece();
        self.write_whole(
            whole,
            decimals,
            |piece| number.digit(piece),
            |digit| format!("TEXT({digit},\"{zeros}\")"),
        );
        if places > 0 {
            self.write_places(number, whole, places, trim);
        }
        if number.sign.is_some() {
            let last = self.reserve(Page::Writing, 0).up(1);
            let digits = sign.in_column(DIGIT).to(last.in_column(DIGIT));
            let negative = format!("AND({}<0,MAX({digits})>0)", number.sign());
            self.answer_length += 1;
            self.fill(sign, format!("IF({negative},\"-\",\"\")"), Role::Plain);
        }
    }

    /// Gives `number` the answer's colour. The last row of a block is copied out first, so that
    /// the block stays one fill.
    fn mark_answer(&mut self, mut number: Number) -> Number {
        let digits = |number: Number| Rect::new(number.first.pos(), number.last().pos());
        let fills_of = |grid: &mut Self, number| -> Vec<Fill> {
            let fills = grid.sheet(Page::Working).fills_in(digits(number));
            fills.cloned().collect()
        };
        let in_block = |fill: &Fill| fill.region.row_count() > 1;
        if fills_of(self, number).iter().any(in_block) {
            number = self.copy(number, number.width, "answer");
        }
        for fill in fills_of(self, number) {
            if let Some(region) = fill.region.clip(digits(number)) {
                let role = Role::Answer;
                self.sheet(Page::Working).put(Fill {
                    region,
                    role,
                    ..fill
                });
            }
        }
        number
    }

    /// Adds `number` ÷ 10^`scale` to the answer, cut to `sig` significant digits, as `-1.234e-5`.
    pub(crate) fn write_significant(&mut self, number: Number, scale: i64, sig: u64) {
        let length = self.length(number);
        let by = format!("{sig}-{length}");
        let mantissa = self.shift_live(number, by, Size::digits(sig), "significant digits");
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

    /// Adds `/` and a denominator to the answer, unless that is 1.
    pub(crate) fn write_denominator(&mut self, number: Number) {
        let one = self.constant(1, "one");
        let order = self.compare(number, one);
        self.write_text(format!("IF({order}>0,\"/\",\"\")"), 1);
        let zeros = "0".repeat(self.radix.decimals() as usize);
        self.write_unless_zero(
            number.width,
            zeros.len() as u64,
            |piece| format!("IF({order}>0,{},0)", number.digit(piece)),
            |digit| format!("TEXT({digit},\"{zeros}\")"),
        );
    }

    /// Like [`Self::write_whole`], but 0 leaves no text. Gives the cell of the last piece.
    fn write_unless_zero(
        &mut self,
        count: u32,
        length: u64,
        digit: impl Fn(Cell) -> String,
        padded: impl Fn(Cell) -> String,
    ) -> Cell {
        // An empty row, since a piece keeps its zeros if the one above shows anything.
        self.next_piece();
        let pieces = self.pieces(count, length);
        let at = |col| pieces.first.in_column(col);
        self.fill(pieces.column(DIGIT), digit(at(PIECE)), Role::Digit);
        self.fill(pieces.column(PADDED), padded(at(DIGIT)), Role::Plain);
        let to_point = format!("({}-{})*{length}", count + 1, at(PIECE));
        let text = self.space(pieces, length, |group| format!("MOD({to_point},{group})"));
        let stripped = format!("SUBSTITUTE(SUBSTITUTE({text},\"0\",\"\"),\" \",\"\")");
        let start = format!("FIND(LEFT({stripped}&\"#\",1),{text}&\"#\")");
        let above = pieces.first.up(1);
        let shown = format!("IF(LEN({above})>0,{text},MID({text},{start},LEN({text})))");
        self.fill(pieces, shown, Role::Plain);
        pieces.bottom()
    }

    fn write_places(&mut self, number: Number, whole: u32, places: u64, trim: Option<Short>) {
        let decimals = u64::from(self.radix.decimals());
        let count = places.div_ceil(decimals);
        let first = self.reserve(Page::Writing, 0).down(1);
        let first = first.in_column(self.shown_column());
        self.write_text(format!("IF(LEN({first})>0,\".\",\"\")"), 1);
        let pieces = self.pieces(count as u32, decimals);
        self.next_piece();
        let spare = count * decimals - places;
        self.answer_length -= spare;
        let last = pieces.skip(count as u32 - 1);
        for (part, cut) in [(pieces.take(count as u32 - 1), 0), (last, spare)] {
            let at = |col| part.first.in_column(col);
            let length = decimals - cut;
            let digit = match number.digit(format!("{}+{whole}", at(PIECE))) {
                digit if cut == 0 => digit,
                digit => format!("QUOTIENT({digit},{})", 10u64.pow(cut as u32)),
            };
            self.fill(part.column(DIGIT), digit, Role::Digit);
            let mut text = format!("TEXT({},\"{}\")", at(DIGIT), "0".repeat(length as usize));
            if let Some(trim) = trim {
                let zero = |place| format!("-IF(MOD({},{})=0,1,0)", at(DIGIT), 10u64.pow(place));
                let zeros: String = (1..=length as u32).map(zero).collect();
                let ends = format!("LEN({})=0", at(PADDED).down(1));
                let kept = format!("MAX({length}{zeros},{trim}-({}-1)*{decimals})", at(PIECE));
                text = format!("LEFT({text},IF({ends},{kept},{length}))");
            }
            self.fill(part.column(PADDED), text, Role::Plain);
        }
        let piece = pieces.first.in_column(PIECE);
        let text = self.space(pieces, decimals, |group| {
            let before = format!("({piece}-1)*{decimals}");
            format!("IF({piece}=1,{group},{group}-1-MOD({before}-1,{group}))")
        });
        self.fill(pieces, text, Role::Plain);
    }

    /// Takes and numbers the rows for `count` pieces, and gives the cells that show them.
    fn pieces(&mut self, count: u32, length: u64) -> Cells {
        let top = self.reserve(Page::Writing, count);
        let pieces = Cells {
            repeats: count,
            ..top.into()
        };
        self.count(pieces, 1);
        let characters = u64::from(count) * length;
        self.answer_length += characters + self.group().map_or(0, |group| characters / group);
        pieces.column(self.shown_column())
    }

    fn next_piece(&mut self) -> Cell {
        let col = self.shown_column();
        self.reserve(Page::Writing, 1).in_column(col)
    }

    /// Puts a space before each group, and gives the cell with the first piece's text. `first`
    /// gives a formula for how many characters come before a piece's first space.
    fn space(&mut self, pieces: Cells, length: u64, first: impl Fn(u64) -> String) -> Cell {
        let padded = pieces.first.in_column(PADDED);
        let Some(group) = self.group() else {
            return padded;
        };
        let before = padded.right(1);
        let groups = (0..length).step_by(group as usize).map(|offset| {
            let rest = format!("MID({padded},{before}+{},{group})", offset + 1);
            format!("&IF(LEN({rest})>0,\" \"&{rest},\"\")")
        });
        let spaced = format!("LEFT({padded},{before}){}", groups.collect::<String>());
        self.fill(pieces.column(before.col), first(group), Role::Plain);
        self.fill(pieces.column(before.col + 1), spaced, Role::Plain);
        before.right(1)
    }

    fn group(&self) -> Option<u64> {
        self.request.style.group
    }

    fn shown_column(&self) -> u32 {
        PADDED + if self.group().is_some() { 3 } else { 1 }
    }

    /// Joins all that was written, and gives the cell of each line of the answer.
    pub(super) fn join_answer(&mut self) -> Vec<Cell> {
        let mut columns = COLUMNS.to_vec();
        if self.group().is_none() {
            columns.drain(PADDED as usize + 1..PADDED as usize + 3);
        }
        self.head_columns(Page::Writing, &columns);
        let mut parts = Cells {
            repeats: self.next_rows[Page::Writing as usize] - 1,
            ..Page::Writing.cell(1, self.shown_column()).into()
        };
        let one_cell = self.answer_length <= CELL_LENGTH;
        while parts.repeats > 1 && (one_cell || parts.period < PIECES_IN_LINE) {
            parts = self.join(parts);
        }
        let lines = (0..parts.repeats).map(|line| parts.skip(line).first);
        lines.collect()
    }

    /// Joins `parts` sixteen at a time, into the next column.
    fn join(&mut self, parts: Cells) -> Cells {
        let joined = Cells {
            first: parts.first.right(1),
            width: 1,
            period: parts.period * JOINED,
            repeats: parts.repeats.div_ceil(JOINED),
        };
        let formula = |parts: Cells| {
            let cells = (0..parts.take(JOINED).repeats).map(|index| parts.skip(index).first);
            let cells: Vec<_> = cells.map(|cell| cell.to_string()).collect();
            cells.join("&") + if cells.len() == 1 { "&\"\"" } else { "" }
        };
        let full = joined.repeats - 1;
        self.fill(joined.take(full), formula(parts), Role::Plain);
        let rest = parts.skip(full * JOINED);
        self.fill(joined.skip(full), formula(rest), Role::Plain);
        self.sheet(Page::Writing)
            .widths
            .insert(joined.first.col, 30);
        joined
    }
}
