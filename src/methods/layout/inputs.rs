//! The inputs: one for each number in the expression, with the ranges that it is read with.

use super::reading::{AS_USED, DIGITS, SIGN, VERDICT};
use super::{Allowed, Cell, Cells, Grid, Number, Short};
use crate::expr::{Expr, Form, Input, Kind};
use crate::methods::limits::{Limit, MAX_INPUT_DIGITS};
use crate::sheet::{Role, SheetName, Trouble};
use crate::words::{Message, message};

/// The inputs follow this row of the first worksheet.
pub(super) const EXPRESSION_ROW: u32 = 2;

pub(super) fn input_cell(index: usize) -> Cell {
    Cell::new(SheetName::Answer, EXPRESSION_ROW + 1 + index as u32, 1)
}

impl Grid<'_> {
    /// Lays the literal `literal` along a row, times 10^`allowed.places`. One in another base, or a
    /// code, has no sign, and room for as many figures as it was typed with.
    pub(crate) fn input(&mut self, literal: &Expr, allowed: &Allowed) -> Number {
        if let Kind::Input(input) = &literal.kind
            && allowed.most.is_none()
            && let Some(number) = self.converted(input)
        {
            return self.shift(number, allowed.places as i64);
        }
        let allowed = &as_typed(literal, allowed);
        let (name, reading) = self.read(literal, allowed);
        let size = allowed.size();
        let width = self.width(size);
        let row = self.row(name.clone(), width);
        let is_negative = literal.literal().is_some_and(|number| number.negative);
        self.aside.inputs.push((row.first.row, is_negative));
        self.fill_from_text(row, reading.in_column(AS_USED).fixed());
        let sign = reading.in_column(SIGN);
        let sign = allowed.negative.then(|| self.sign_beside(row, name, sign));
        Number::along(row, size).signed(sign)
    }

    /// Fills `digits` from a `text` that has just as many figures.
    pub(super) fn fill_from_text(&mut self, digits: Cells, text: Cell) {
        let decimals = self.radix.decimals();
        let start = match decimals {
            1 => self.ruler().to_string(),
            _ => format!("{}*{decimals}-{}", self.ruler(), decimals - 1),
        };
        let formula = format!("VALUE(MID({text},{start},{decimals}))");
        self.fill_digits(digits, formula, Role::Digit);
    }

    /// Reads a literal that may be from 0 to `most` into one cell, off the working grid.
    pub(crate) fn input_in_cell(
        &mut self,
        node: &Expr,
        most: u64,
        words: Option<Message>,
    ) -> Short {
        let mut allowed = Allowed::up_to(most);
        allowed.in_words = words;
        let text = self
            .read(node, &as_typed(node, &allowed))
            .1
            .in_column(AS_USED);
        self.fill(text.right(1), format!("VALUE({text})"), Role::Digit);
        Short::at(text.right(1), most)
    }

    /// A formula for the characters of a code, without spaces and hyphens. It is empty for one that
    /// is not allowed.
    pub(crate) fn input_as_text(&mut self, code: &Expr, allowed: &Allowed) -> String {
        let row = self.read(code, allowed).1;
        let [verdict, digits] = [VERDICT, DIGITS].map(|col| row.in_column(col));
        format!("IF({verdict}=\"OK\",{digits},\"\")")
    }

    /// Adds a clause such as "while 3 + 4 is at most 7" to the range of every input in `part`.
    pub(crate) fn add_proviso(&mut self, part: &Expr, clause: Message) {
        for input in part.inputs() {
            let proviso = &mut self.inputs[input.index].proviso;
            proviso.get_or_insert_with(|| clause.clone());
        }
    }

    /// The literal's name, and the first cell of its row on the reading sheet. One that the
    /// planner made up is read like any other, from a string in the formula.
    fn read(&mut self, literal: &Expr, allowed: &Allowed) -> (Message, Cell) {
        let Kind::Input(input) = &literal.kind else {
            let Some(number) = literal.literal() else {
                unreachable!("{literal} is no literal")
            };
            let name = literal.to_string();
            let row = self.lay_reading(&name, &format!("\"{}\"", number.plain()), allowed);
            return (Message::verbatim(name), row);
        };
        // Another base is held to a decimal range once it has been converted.
        let typed = match self.converted(input) {
            Some(number) => self.padded_text(number),
            None => input_cell(input.index),
        };
        let row = self.reading_of(input, typed, allowed);
        (self.input_label(input), row)
    }

    fn reading_of(&mut self, input: &Input, typed: Cell, allowed: &Allowed) -> Cell {
        let mut readings = self.inputs[input.index].readings.iter();
        let known = readings.find(|(known, _)| known == allowed);
        known.map(|&(_, row)| row).unwrap_or_else(|| {
            let row = self.lay_reading(&input.name, &typed.to_string(), allowed);
            self.inputs[input.index]
                .readings
                .push((allowed.clone(), row));
            row
        })
    }

    /// The value of an input that is typed in another base. It is worked out once.
    fn converted(&mut self, input: &Input) -> Option<Number> {
        let Form::InBase { base, digits } = &input.value.form else {
            return None;
        };
        let number = self.inputs[input.index].converted.unwrap_or_else(|| {
            let room = self.request.room.as_ref();
            let room = room.map_or(0, |room| room.of(input.index)).into();
            let (figures, together) =
                self.figures_to_read(u64::max(digits.len() as u64, room), *base);
            let allowed = Allowed {
                base: Some(*base),
                digits: figures,
                ..Allowed::default()
            };
            let row = self.reading_of(input, input_cell(input.index), &allowed);
            self.read_base(
                &self.say(&self.input_label(input)),
                row.in_column(AS_USED),
                *base,
                [figures, together],
            )
        });
        self.inputs[input.index].converted = Some(number);
        Some(number)
    }

    /// Holds each input that the grid never read to the value that it was laid out for.
    pub(super) fn finish_inputs(&mut self) {
        for input in &self.binding.inputs {
            if !self.inputs[input.index].readings.is_empty() {
                continue;
            }
            let (name, value) = (&input.name, input.value.typed());
            let allowed = Allowed {
                places: u64::from(value.contains('.')),
                in_words: Some(message!(allowed_fixed)),
                ..Allowed::digits(value.len() as u64)
            };
            if allowed.digits > MAX_INPUT_DIGITS {
                return self.refuse(Limit::InputDigits);
            }
            let row = self.reserve(SheetName::Reading, 1);
            let (typed, kept) = (input_cell(input.index), row.in_column(AS_USED));
            self.text(row, Message::verbatim(name), Role::Label);
            self.text(kept, Message::verbatim(value), Role::Plain);
            let same = format!("EXACT({typed}&\"\",{kept})");
            self.require(same, Trouble::OutOfRange, message!(why_input_fixed, name));
            self.inputs[input.index].readings.push((allowed, row));
        }
        self.head_reading();
    }
}

/// `allowed`, with the hyphens and the leading zeros of `literal` if that is a code.
fn as_typed(literal: &Expr, allowed: &Allowed) -> Allowed {
    let mut allowed = allowed.clone();
    if let Some(Form::Code(code)) = literal.literal().map(|number| &number.form) {
        (allowed.is_code, allowed.negative) = (true, false);
        if allowed.most.is_none() {
            allowed.digits = allowed.digits.max(code.len() as u64);
        }
    }
    allowed
}
