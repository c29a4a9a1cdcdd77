//! A sum as a pupil writes it: which cells of the working sheet are its lines, and where its
//! rules, bracket and points go.
//!
//! A digit's cell holds a number, or empty text where a pupil writes nothing. A sign is a text. A
//! point has no cell. Whatever depends on the numbers follows from the page's own cells, so a
//! spreadsheet's conditional formats can follow it too.

use serde::{Deserialize, Serialize};

use crate::formula::{Pos, Rect};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Page {
    pub(crate) operation: Operation,
    /// Around all that may be written.
    #[serde(with = "as_text")]
    pub(crate) area: Rect,
    /// 1 at radix 10.
    pub(crate) digits_per_cell: u8,
    /// Lines of one kind come in the order in which they are written.
    pub(crate) lines: Vec<Line>,
    pub(crate) rules: Vec<Rule>,
    /// The cell of `)` or `√`, and those to its right that lie under the bar.
    pub(crate) bracket: Option<Bracket>,
    /// How many places both points of a division have moved, to make the divisor whole.
    pub(crate) points_moved: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Root,
}

/// The cells of one number, along a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Line {
    #[serde(with = "as_text")]
    pub(crate) cells: Rect,
    pub(crate) kind: LineKind,
    /// The column of the digit that the point follows.
    pub(crate) point: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum LineKind {
    /// A number of the problem. They come in the order of the expression.
    Given,
    /// Carries, or rewritten digits. Each cell is a number of its own.
    Small,
    Working,
    Result,
}

/// A line that is ruled under some cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Rule {
    #[serde(with = "as_text")]
    pub(crate) under: Rect,
    /// It runs only from the first digit of this row or the one above, to this row's last.
    pub(crate) fitted: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Bracket(#[serde(with = "as_text")] pub(crate) Rect);

impl Page {
    /// The name over the trial for each digit of a quotient, on the hidden grid.
    pub(crate) const TRIALS: &str = "paper_trials";
    /// Far more than any page that is laid out.
    const MOST_CELLS: u64 = 1_000_000;

    pub(crate) fn lines_of(&self, kind: LineKind) -> impl Iterator<Item = &Line> {
        self.lines.iter().filter(move |line| line.kind == kind)
    }

    pub(crate) fn line_at(&self, pos: Pos) -> Option<&Line> {
        self.lines.iter().find(|line| line.cells.contains(pos))
    }

    pub(crate) fn radix(&self) -> u64 {
        10u64.pow(self.digits_per_cell.into())
    }

    /// The cells that are struck through once they have lent.
    pub(crate) fn lenders(&self) -> Option<Rect> {
        let top = self.lines_of(LineKind::Given).next()?;
        (self.operation == Operation::Subtract).then_some(top.cells)
    }

    /// The page with each range where `moved` puts it. `None` if it makes no sense, as one from a
    /// spoilt record may not.
    pub(crate) fn moved(mut self, moved: impl Fn(Rect) -> Rect) -> Option<Self> {
        let area = self.area;
        let mut rows = (self.lines.iter().map(|line| line.cells))
            .chain(self.rules.iter().map(|rule| rule.under))
            .chain(self.bracket.map(|bracket| bracket.0));
        let on_line = |line: &Line| {
            (line.point).is_none_or(|col| (line.cells.left..=line.cells.right).contains(&col))
        };
        let is_sound = rows.all(|row| row.height() == 1 && area.union(row) == area)
            && self.lines.iter().all(on_line)
            && area.cells() <= Self::MOST_CELLS
            && u64::from(self.points_moved) <= Self::MOST_CELLS
            && (1..=10).contains(&self.digits_per_cell);
        is_sound.then_some(())?;
        self.area = moved(area);
        for line in &mut self.lines {
            let cells = moved(line.cells);
            line.point = line.point.map(|col| col - line.cells.left + cells.left);
            line.cells = cells;
        }
        (self.rules.iter_mut()).for_each(|rule| rule.under = moved(rule.under));
        self.bracket = self.bracket.map(|bracket| Bracket(moved(bracket.0)));
        Some(self)
    }
}

/// A range is recorded as `B2:F2`.
mod as_text {
    use serde::de::Error;
    use serde::{Deserialize, Deserializer, Serializer};

    use crate::formula::Rect;

    pub(super) fn serialize<S: Serializer>(rect: &Rect, out: S) -> Result<S::Ok, S::Error> {
        out.collect_str(rect)
    }

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Rect, D::Error> {
        let text = String::deserialize(from)?;
        Rect::parse(&text).ok_or_else(|| D::Error::custom(text))
    }
}
