//! A sum on paper, as the window knows it.

use super::session::Session;
use crate::editing::{Direction, Selection};
use crate::engine::Values;
use crate::explain::{Stroke, Worked};
use crate::formula::{Pos, Rect};
use crate::sheet::Drawing;

pub(crate) struct Paper {
    /// The finished sum.
    pub(crate) drawing: Drawing,
    /// Around all that is written.
    pub(crate) used: Rect,
    pub(crate) digits_per_cell: u8,
    /// None for a page that was typed over.
    strokes: Vec<Stroke>,
}

impl Paper {
    /// `None` unless the book has a page, and something is written on it.
    pub(super) fn of(values: &Values) -> Option<Self> {
        let worked = Worked::of(values)?;
        let drawing = worked.drawing();
        let written = drawing.squares.iter().map(|square| Rect::from(square.pos));
        Some(Self {
            used: written.reduce(Rect::union)?,
            digits_per_cell: worked.page.digits_per_cell,
            strokes: worked.strokes().unwrap_or_default(),
            drawing,
        })
    }

    pub(crate) fn has_row(&self, row: u32) -> bool {
        self.drawing.rows.binary_search(&row).is_ok()
    }

    /// Where the pencil first writes.
    pub(super) fn start(&self) -> Pos {
        let first = self.strokes.iter().find(|own| !own.writes.is_empty());
        first.map_or(self.used.last(), |stroke| stroke.cell)
    }

    /// `moved`, brought back onto the page, or taken on to its next line.
    pub(super) fn within(&self, moved: Selection, direction: Direction, extend: bool) -> Selection {
        let (Pos { row, col }, rows) = (moved.far, &self.drawing.rows);
        let row = match direction {
            Direction::Up => *rows
                .iter()
                .rfind(|&&own| own <= row)
                .unwrap_or(&self.used.top),
            _ => *rows
                .iter()
                .find(|&&own| own >= row)
                .unwrap_or(&self.used.bottom),
        };
        moved.to(
            Pos::new(row, col.clamp(self.used.left, self.used.right)),
            extend,
        )
    }
}

impl Session {
    /// The sum on paper, while that is the sheet in view.
    pub(crate) fn paper(&self) -> Option<&Paper> {
        let is_in_view = self.selection.active.sheet == self.shown.values.book().working;
        self.shown.paper.as_ref().filter(|_| is_in_view)
    }

    /// What the quiz asks, or else the player has just done, or else wrote the active cell.
    pub(crate) fn stroke(&self) -> Option<&Stroke> {
        let (paper, active) = (self.paper()?, self.selection.active.pos);
        if let Some(playback) = &self.playback {
            let last = playback.last_stroke();
            let is_followed = [playback.upcoming, last.map(|own| own.cell)].contains(&Some(active));
            match playback.quiz {
                Some(_) => return playback.next_stroke(),
                None if is_followed => return last,
                None => return None,
            }
        }
        let writes = |own: &&Stroke| own.writes.iter().any(|(pos, _)| *pos == active);
        paper.strokes.iter().rfind(writes)
    }
}
