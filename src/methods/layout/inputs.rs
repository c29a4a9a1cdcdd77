//! The inputs: one for each number in the expression, with the ranges that it is read with.

use super::reading::{AS_USED, SIGN};
use super::{Allowed, Cell, Grid, Number, Short};
use crate::expr::{Expr, Kind};
use crate::methods::limits::{Limit, MAX_INPUT_DIGITS};
use crate::sheet::{Role, SheetName, Trouble};
use crate::words::{Message, message};

/// The inputs follow this row of the first worksheet.
pub(super) const EXPRESSION_ROW: u32 = 2;

pub(super) fn input_cell(index: usize) -> Cell {
    Cell::new(SheetName::Answer, EXPRESSION_ROW + 1 + index as u32, 1)
}

impl Grid<'_> {
    /// Lays the literal `literal` along a row, times 10^`allowed.places`.
    pub(crate) fn input(&mut self, literal: &Expr, allowed: &Allowed) -> Number {
        let (name, reading) = self.read(literal, allowed);
        let size = allowed.size();
        let width = self.width(size);
        let row = self.row(name.clone(), width);
        let decimals = self.radix.decimals();
        let start = match decimals {
            1 => self.ruler().to_string(),
            _ => format!("{}*{decimals}-{}", self.ruler(), decimals - 1),
        };
        let text = reading.in_column(AS_USED).fixed();
        let formula = format!("VALUE(MID({text},{start},{decimals}))");
        self.fill_digits(row, formula, Role::Digit);
        let sign = reading.in_column(SIGN);
        let sign = allowed.negative.then(|| self.sign_beside(row, name, sign));
        Number::along(row, size).signed(sign)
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
        let text = self.read(node, &allowed).1.in_column(AS_USED);
        self.fill(text.right(1), format!("VALUE({text})"), Role::Digit);
        Short::at(text.right(1), most)
    }

    /// Adds a clause such as "while 3 + 4 is at most 7" to the range of every input in `part`.
    pub(crate) fn add_proviso(&mut self, part: &Expr, clause: Message) {
        for node in part.nodes() {
            if let Kind::Input(input) = &node.kind {
                let proviso = &mut self.inputs[input.index].proviso;
                proviso.get_or_insert_with(|| clause.clone());
            }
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
        let (index, name) = (input.index, &input.name);
        let mut readings = self.inputs[index].readings.iter();
        let known = readings.find(|(known, _)| known == allowed);
        let row = known.map(|&(_, row)| row).unwrap_or_else(|| {
            let row = self.lay_reading(name, &input_cell(index).to_string(), allowed);
            self.inputs[index].readings.push((allowed.clone(), row));
            row
        });
        (Message::verbatim(name), row)
    }

    /// Holds each input that the grid never read to the value that it was laid out for.
    pub(super) fn finish_inputs(&mut self) {
        for input in &self.binding.inputs {
            if !self.inputs[input.index].readings.is_empty() {
                continue;
            }
            let (name, value) = (&input.name, input.value.plain());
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
