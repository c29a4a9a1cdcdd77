//! How far the pencil has come in a sum on paper.

use std::collections::HashMap;

use super::step::Step;
use crate::explain::{Stroke, Worked};
use crate::formula::{Pos, Value};
use crate::sheet::{Drawing, LineKind, Page};

pub(super) struct Pencil {
    page: Page,
    strokes: Vec<Stroke>,
    /// How many strokes have been made.
    made: usize,
}

impl Pencil {
    pub(super) fn new(worked: Worked) -> Option<Self> {
        Some(Self {
            strokes: worked.strokes()?,
            page: worked.page,
            made: 0,
        })
    }

    pub(super) fn made(&self) -> &[Stroke] {
        &self.strokes[..self.made]
    }

    pub(super) fn next(&self) -> Option<&Stroke> {
        self.strokes.get(self.made)
    }

    /// To the next stroke's question, if it has one. As text, since it may be too long for a number.
    pub(super) fn answer(&self) -> Option<Value> {
        Some(self.next()?.question.as_ref()?.answer.as_str().into())
    }

    pub(super) fn position(&self) -> f64 {
        self.made as f64 / self.strokes.len() as f64
    }

    pub(super) fn step(&mut self, step: Step) {
        let (before, after) = self.strokes.split_at(self.made);
        self.made = match step {
            Step::Cell => self.made + after.len().min(1),
            Step::CellBack => self.made.saturating_sub(1),
            Step::Row => self.made + in_one_row(after.iter()),
            Step::RowBack => self.made - in_one_row(before.iter().rev()),
            Step::Seek(fraction) => {
                (fraction.clamp(0.0, 1.0) * self.strokes.len() as f64).round() as usize
            }
        };
    }

    fn writes(&self) -> impl Iterator<Item = (Pos, u64)> {
        let made = self.made().iter();
        made.flat_map(|stroke| stroke.writes.iter().copied())
    }

    /// Whether the square `pos` is left for the pupil to write in.
    fn is_worked(&self, pos: Pos) -> bool {
        (self.page.line_at(pos)).is_some_and(|line| line.kind != LineKind::Given)
    }

    pub(super) fn hides(&self, pos: Pos) -> bool {
        self.next().is_some() && self.is_worked(pos) && self.writes().all(|(own, _)| own != pos)
    }

    /// The page as it stands.
    pub(super) fn drawing(&self, worked: &Worked) -> Drawing {
        let (page, written) = (&self.page, HashMap::<_, _>::from_iter(self.writes()));
        let finished = |pos| worked.value(pos);
        let now = |pos| match written.get(&pos) {
            Some(&digit) => Value::from(digit as f64),
            None if self.is_worked(pos) => Value::Blank,
            None => finished(pos),
        };
        let mut drawing = page.draw_so_far(&finished, &now);
        if self.strokes[self.made..]
            .iter()
            .any(|stroke| stroke.places_point)
        {
            let result = (drawing.squares.iter_mut()).filter(|s| s.kind == Some(LineKind::Result));
            result.for_each(|square| square.point = false);
        }
        drawing
    }
}

/// How many of `strokes` come before the pencil leaves the first one's row.
fn in_one_row<'a>(strokes: impl Iterator<Item = &'a Stroke>) -> usize {
    let mut row = None;
    let stays = |stroke: &&Stroke| *row.get_or_insert(stroke.cell.row) == stroke.cell.row;
    strokes.take_while(stays).count()
}
