//! Reads a page's digits, and gathers the strokes that write them.

use std::collections::HashMap;

use dashu_int::UBig;

use super::stroke::Stroke;
use super::worked::Worked;
use crate::formula::{Pos, Rect};
use crate::sheet::{Line, LineKind, Page};
use crate::words::{Message, message};

pub(super) struct Pencil<'a> {
    pub(super) worked: &'a Worked,
    pub(super) page: &'a Page,
    pub(super) radix: u64,
    pub(super) result: Line,
    strokes: Vec<Stroke>,
}

impl<'a> Pencil<'a> {
    /// `None` if a square of the problem holds what is no digit.
    pub(super) fn over(worked: &'a Worked) -> Option<Self> {
        let page = &worked.page;
        let pencil = Self {
            worked,
            page,
            radix: page.radix(),
            result: *page.lines_of(LineKind::Result).next()?,
            strokes: Vec::new(),
        };
        let is_sound = |pos| match pencil.digit(pos) {
            Some(digit) => digit < pencil.radix,
            None => worked.value(pos).to_string().is_empty(),
        };
        let given = page.lines_of(LineKind::Given);
        let is_sound = given.flat_map(|line| line.cells.positions()).all(is_sound);
        is_sound.then_some(pencil)
    }

    /// The strokes, if they have written every digit that is worked out as the page has it.
    pub(super) fn finish(self) -> Option<Vec<Stroke>> {
        let writes = self.strokes.iter().flat_map(|stroke| &stroke.writes);
        let written: HashMap<Pos, u64> = writes.copied().collect();
        let worked = (self.page.lines.iter()).filter(|line| line.kind != LineKind::Given);
        let agrees = |pos| match written.get(&pos) {
            Some(&digit) => self.digit(pos) == Some(digit),
            None => self.worked.value(pos).to_string().is_empty(),
        };
        let agrees = worked.flat_map(|line| line.cells.positions()).all(agrees);
        (agrees && !written.is_empty()).then_some(self.strokes)
    }

    pub(super) fn line(&self, kind: LineKind, index: usize) -> Option<Line> {
        self.page.lines_of(kind).nth(index).copied()
    }

    pub(super) fn digit(&self, pos: Pos) -> Option<u64> {
        let number = self.worked.value(pos).as_number()?;
        (number >= 0.0 && number.fract() == 0.0).then_some(number as u64)
    }

    /// The squares of `cells` that have a digit, each with it.
    pub(super) fn digits(&self, cells: Rect) -> Vec<(Pos, u64)> {
        let digit = |pos| Some((pos, self.digit(pos)?));
        cells.positions().filter_map(digit).collect()
    }

    /// The number that `cells` make, without any point.
    pub(super) fn number(&self, cells: Rect) -> UBig {
        let digits = self.digits(cells).into_iter();
        digits.fold(UBig::ZERO, |number, (_, digit)| number * self.radix + digit)
    }

    /// The digits of `number` when it ends in `end`, wherever the page has one.
    pub(super) fn placed(&self, number: &UBig, end: Pos) -> Vec<(Pos, u64)> {
        let (mut rest, mut digits) = (number.clone(), Vec::new());
        for pos in (0..=end.col).rev().map(|col| Pos::new(end.row, col)) {
            digits.extend(self.digit(pos).map(|_| (pos, &rest % self.radix)));
            rest /= self.radix;
            if rest.is_zero() {
                break;
            }
        }
        digits
    }

    /// `digit` as it is written in `pos`: with zeros in front, if it is not a number's first.
    pub(super) fn as_written(&self, pos: Pos, digit: u64) -> String {
        let before = pos.col.checked_sub(1).map(|col| Pos::new(pos.row, col));
        let pad = match before.and_then(|before| self.digit(before)) {
            Some(_) => self.page.digits_per_cell.into(),
            None => 0,
        };
        format!("{digit:0pad$}")
    }

    /// How many decimal places a line has.
    pub(super) fn places(&self, line: Line) -> u32 {
        let cells = line.point.map_or(0, |point| line.cells.right - point);
        cells * u32::from(self.page.digits_per_cell)
    }

    pub(super) fn say(&mut self, cell: Pos, sentence: Message) -> &mut Stroke {
        let index = self.strokes.len();
        self.strokes.push(Stroke::new(cell, sentence));
        &mut self.strokes[index]
    }

    /// Puts the point into the result, if it has one.
    pub(super) fn point(&mut self, sentence: Message) -> Option<&mut Stroke> {
        let cell = Pos::new(self.result.cells.top, self.result.point?);
        let stroke = self.say(cell, sentence);
        stroke.places_point = true;
        Some(stroke)
    }

    /// The squares of the result in which no stroke has written yet, each with a 0.
    pub(super) fn missing_zeros(&self) -> Vec<(Pos, u64)> {
        let writes = || self.strokes.iter().flat_map(|stroke| &stroke.writes);
        let digits = self.digits(self.result.cells).into_iter();
        let missing = digits.filter(|(pos, _)| writes().all(|(own, _)| own != pos));
        missing.map(|(pos, _)| (pos, 0)).collect()
    }
}

/// One sentence after the other.
pub(super) fn then(first: Message, second: Message) -> Message {
    message!(pupil_then, first, second)
}

/// `7 × 8 = ?`
pub(super) fn what_is(sum: impl Into<String>) -> Message {
    message!(pupil_ask, sum = sum.into())
}

pub(super) fn squares(digits: &[(Pos, u64)]) -> impl Iterator<Item = Pos> + use<'_> {
    digits.iter().map(|&(pos, _)| pos)
}
