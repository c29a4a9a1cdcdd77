//! A sum on paper, in a pupil's words and in the pencil's order.
//!
//! The strokes are told from the numbers of the problem, and are given only if they write just
//! what the page holds. So a page that was typed over is never explained by a false sentence.

mod addition;
mod division;
mod multiplication;
mod pencil;
mod stroke;
mod subtraction;
#[cfg(test)]
mod tests;
mod worked;

pub(crate) use stroke::Stroke;
pub(crate) use worked::Worked;

use crate::formula::Pos;
use crate::sheet::{LineKind, Operation};
use crate::words::{Message, message};
use pencil::Pencil;

impl Worked {
    /// All that a pupil does, in order. `None` if the page is not what that would write.
    pub(crate) fn strokes(&self) -> Option<Vec<Stroke>> {
        let mut pencil = Pencil::over(self)?;
        match self.page.operation {
            Operation::Add => addition::tell(&mut pencil),
            Operation::Subtract => subtraction::tell(&mut pencil),
            Operation::Multiply => multiplication::tell(&mut pencil),
            Operation::Divide => division::tell_quotient(&mut pencil),
            Operation::Root => division::tell_root(&mut pencil),
        }?;
        pencil.finish()
    }

    /// Why the square `pos` holds what it does. `None` for a sign, or if the page is spoilt.
    pub(super) fn sentence(&self, pos: Pos) -> Option<Message> {
        let (line, strokes) = (self.page.line_at(pos)?, self.strokes()?);
        let writes = |stroke: &&Stroke| stroke.writes.iter().any(|(own, _)| *own == pos);
        match (strokes.iter().rfind(writes), self.value(pos).as_number()) {
            (Some(stroke), _) => Some(stroke.sentence.clone()),
            (None, Some(_)) if line.kind == LineKind::Given => Some(message!(pupil_given)),
            _ => Some(message!(pupil_nothing)),
        }
    }
}
