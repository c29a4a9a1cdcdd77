//! The selected cells, and moving them as in a spreadsheet.

use crate::formula::{Pos, Rect};
use crate::sheet::{Address, Area, Sheet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Up,
    Down,
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stride {
    Cells(u32),
    /// To the end of the run of filled cells, or to the start of the next.
    Edge,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Selection {
    /// The cell that is explained, and typed into.
    pub(crate) active: Address,
    /// The opposite corner.
    pub(crate) far: Pos,
}

impl Selection {
    pub(crate) fn rect(self) -> Rect {
        Rect::new(self.active.pos, self.far)
    }

    pub(crate) fn area(self) -> Area {
        self.on_sheet(self.rect())
    }

    /// Other cells of the same sheet.
    pub(crate) fn on_sheet(self, rect: Rect) -> Area {
        let sheet = self.active.sheet;
        Area { sheet, rect }
    }

    /// The cell `pos` alone, or with `extend` all from the active cell to it.
    pub(crate) fn to(self, pos: Pos, extend: bool) -> Self {
        match extend {
            true => Self { far: pos, ..self },
            false => self.area().at(pos).into(),
        }
    }

    pub(crate) fn moved(
        self,
        sheet: &Sheet,
        direction: Direction,
        stride: Stride,
        extend: bool,
    ) -> Self {
        let from = if extend { self.far } else { self.active.pos };
        let vertical = matches!(direction, Direction::Up | Direction::Down);
        let forward = matches!(direction, Direction::Down | Direction::Right);
        let along = |pos: Pos| if vertical { pos.row } else { pos.col };
        let at = |index| match vertical {
            true => Pos::new(index, from.col),
            false => Pos::new(from.row, index),
        };
        let last = along(Rect::ALL.last());
        let index = match stride {
            Stride::Cells(n) if forward => last.min(along(from).saturating_add(n)),
            Stride::Cells(n) => along(from).saturating_sub(n),
            Stride::Edge => {
                let fills = sheet.fills_in(Rect::new(at(0), at(last)));
                let rects = fills.map(|fill| fill.region.rect());
                let runs = rects.map(|rect| (along(rect.first()), along(rect.last())));
                edge(runs.collect(), along(from), forward)
            }
        };
        self.to(at(index), extend)
    }
}

impl From<Address> for Selection {
    fn from(cell: Address) -> Self {
        Area::from(cell).into()
    }
}

impl From<Area> for Selection {
    fn from(area: Area) -> Self {
        let (active, far) = (area.first(), area.rect.last());
        Self { active, far }
    }
}

/// The nearest end of a run past `from`, where runs that touch count as one.
fn edge(mut runs: Vec<(u32, u32)>, from: u32, forward: bool) -> u32 {
    runs.sort_unstable();
    runs.dedup_by(|next, run| {
        let touch = next.0 <= run.1 + 1;
        if touch {
            run.1 = run.1.max(next.1);
        }
        touch
    });
    let mut ends = runs.into_iter().flat_map(|(first, last)| [first, last]);
    match forward {
        true => ends.find(|&end| end > from).unwrap_or(from),
        false => ends.rfind(|&end| end < from).unwrap_or(0),
    }
}
