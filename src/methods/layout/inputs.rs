//! The inputs: one for each number in the expression, with the ranges that it is read with.

use super::reading::{AS_USED, SIGN};
use super::{Allowed, Cell, Grid, MAX_INPUT_DIGITS, Number, Page, Short, Trouble};
use crate::expr::{self, Expr, Kind};
use crate::methods::Limit;
use crate::sheet::Role;

/// Spreadsheets show a longer number with an exponent, so longer inputs are text.
const NUMBER_CELL_DIGITS: u64 = 11;

pub(super) struct Input<'a> {
    /// Where the literal starts in the expression's text, which tells it from the others.
    start: usize,
    pub(super) literal: &'a expr::Number,
    /// Each range that it has been read with, and the cell in which that reading starts.
    readings: Vec<(Allowed, Cell)>,
    /// A further condition on its range.
    proviso: Option<String>,
}

pub(super) fn of(expr: &Expr) -> Vec<Input<'_>> {
    let inputs = expr.nodes().filter_map(|node| match &node.kind {
        Kind::Number(literal) => Some(Input {
            start: node.span.start,
            literal,
            readings: Vec::new(),
            proviso: None,
        }),
        _ => None,
    });
    inputs.collect()
}

impl Input<'_> {
    /// The range, to stand beside the input.
    pub(super) fn range(&self) -> String {
        let mut ranges: Vec<_> = self.readings.iter().map(|(a, _)| a.describe()).collect();
        ranges.dedup();
        let proviso = self.proviso.as_deref().unwrap_or("");
        ranges.join("; and ") + proviso
    }

    pub(super) fn fits_number_cell(&self) -> bool {
        let short = |allowed: &Allowed| allowed.places == 0 && allowed.digits <= NUMBER_CELL_DIGITS;
        self.readings.iter().all(|(allowed, _)| short(allowed))
    }
}

impl Grid<'_> {
    /// Lays the literal `literal` along a row, times 10^`allowed.places`.
    pub(crate) fn input(&mut self, literal: &Expr, allowed: &Allowed) -> Number {
        let (name, reading) = self.read(literal, allowed);
        let size = allowed.size();
        let width = self.width(size);
        let row = self.row(&name, width);
        let decimals = self.radix.decimals();
        let start = match decimals {
            1 => self.ruler().to_string(),
            _ => format!("{}*{decimals}-{}", self.ruler(), decimals - 1),
        };
        let text = reading.in_column(AS_USED).fixed();
        let formula = format!("VALUE(MID({text},{start},{decimals}))");
        self.fill_digits(row, formula, Role::Digit);
        let sign = reading.in_column(SIGN);
        let sign = allowed.negative.then(|| self.sign_beside(row, &name, sign));
        Number::along(row, size).signed(sign)
    }

    /// Reads a literal that may be from 0 to `most` into one cell, off the working grid.
    pub(crate) fn short_input(
        &mut self,
        literal: &Expr,
        most: u64,
        wording: Option<&str>,
    ) -> Short {
        let allowed = Allowed {
            wording: wording.map(str::to_owned),
            ..Allowed::up_to(most)
        };
        let text = self.read(literal, &allowed).1.in_column(AS_USED);
        self.fill(text.right(1), format!("VALUE({text})"), Role::Digit);
        Short::at(text.right(1), most)
    }

    /// Adds a clause such as "while 3 + 4 is at most 7" to the range of every input in `part`.
    pub(crate) fn add_proviso(&mut self, part: &Expr, clause: &str) {
        for node in part.nodes() {
            if let Some(index) = self.input_index(node) {
                let proviso = &mut self.inputs[index].proviso;
                proviso.get_or_insert_with(|| format!(", {clause}"));
            }
        }
    }

    /// Which input `node` is. A literal that the planner made up is none.
    fn input_index(&self, node: &Expr) -> Option<usize> {
        let typed = matches!(node.kind, Kind::Number(_)) && !node.span.is_empty();
        let start = |input: &Input| input.start;
        let index = self.inputs.binary_search_by_key(&node.span.start, start);
        index.ok().filter(|_| typed)
    }

    /// The input's name, and the first cell of its row on the reading sheet.
    fn read(&mut self, literal: &Expr, allowed: &Allowed) -> (String, Cell) {
        let Some(index) = self.input_index(literal) else {
            let name = literal.to_string();
            let source = match &literal.kind {
                Kind::Number(number) => format!("\"{}\"", number.plain()),
                _ => unreachable!("{literal} is no literal"),
            };
            let row = self.lay_reading(&name, &source, allowed);
            return (name, row);
        };
        let name = name(index);
        let mut readings = self.inputs[index].readings.iter();
        if let Some(&(_, row)) = readings.find(|(known, _)| known == allowed) {
            return (name, row);
        }
        let source = super::front::input_cell(index).to_string();
        let row = self.lay_reading(&name, &source, allowed);
        self.inputs[index].readings.push((allowed.clone(), row));
        (name, row)
    }

    /// Holds each input that the grid never read to the value that it was laid out for.
    pub(super) fn finish_inputs(&mut self) {
        for index in 0..self.inputs.len() {
            let input = &self.inputs[index];
            if !input.readings.is_empty() {
                continue;
            }
            let value = input.literal.plain();
            let length = value.len() as u64;
            if length > MAX_INPUT_DIGITS {
                return self.refuse(Limit::InputDigits);
            }
            let row = self.reserve(Page::Reading, 1);
            self.text(row, &name(index), Role::Label);
            self.text(row.in_column(AS_USED), &value, Role::Plain);
            let typed = super::front::input_cell(index);
            let same = format!("EXACT({typed}&\"\",{})", row.in_column(AS_USED));
            let detail = format!("{} cannot be changed on this grid", name(index));
            self.require(same, Trouble::OutOfRange, &detail);
            let allowed = Allowed {
                places: u64::from(value.contains('.')),
                wording: Some("fixed: the grid is laid out for this value".to_owned()),
                ..Allowed::digits(length)
            };
            self.inputs[index].readings.push((allowed, row));
        }
        self.head_reading();
    }
}

pub(super) fn name(index: usize) -> String {
    format!("input_{}", index + 1)
}
