//! The changes that can be made to a sheet by hand.

use super::selection::Direction;
use crate::formula::{FormulaError, Pos, Rect, Value};
use crate::sheet::{Content, Fill, Region, Role, Sheet};
use crate::words::{Message, message};

/// The most cells that text from another program may fill, as each becomes a fill of its own.
pub(super) const PASTED_CELLS: u64 = 20_000;
/// Rows that repeat within this period are filled down as one fill each.
const MAX_PERIOD: u32 = 16;

/// Types `text` into the cell `at` and copies it over `rect`, whose cells keep their role.
pub(super) fn enter(sheet: &mut Sheet, at: Pos, rect: Rect, text: &str) -> Result<(), Message> {
    let old = sheet.fill_at(at);
    let mut content = Content::typed(text, at).map_err(|error| refusal(at, &error))?;
    // A long input is a text cell, and stays one however few digits are typed into it.
    if let (Some(old), Content::Value(Value::Number(_))) = (old, &content)
        && old.role == Role::Input
        && matches!(old.content, Content::Value(Value::Text(_)))
    {
        content = text.trim().into();
    }
    let (role, pad) = old.map_or((Role::Plain, 0), |old| (old.role, old.pad));
    sheet.put(Fill::new(rect, content, role).padded(pad));
    Ok(())
}

pub(crate) fn refusal(at: Pos, error: &FormulaError) -> Message {
    let (cell, cause) = (at.to_string(), error.message());
    message!(editing_unreadable, cell, cause)
}

/// Changes the parts of the fills that lie in `rect`. Emptied so, cells keep their colours.
pub(super) fn change(sheet: &mut Sheet, rect: Rect, change: impl Fn(&mut Fill)) {
    for mut fill in Pattern::of(sheet, rect).fills {
        change(&mut fill);
        sheet.put(fill);
    }
}

/// Copies one edge of `rect` over the rest of it. A single row or column copies its neighbour.
pub(super) fn fill(sheet: &mut Sheet, rect: Rect, direction: Direction) {
    let edge = |near: u32, far: u32, out: i32| {
        let line = near.saturating_add_signed(out * i32::from(near == far));
        (line, line)
    };
    let mut from = rect;
    match direction {
        Direction::Down => (from.top, from.bottom) = edge(rect.top, rect.bottom, -1),
        Direction::Up => (from.top, from.bottom) = edge(rect.bottom, rect.top, 1),
        Direction::Right => (from.left, from.right) = edge(rect.left, rect.right, -1),
        Direction::Left => (from.left, from.right) = edge(rect.right, rect.left, 1),
    }
    Pattern::of(sheet, from).repeat(sheet, rect);
}

/// Copied cells.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    rect: Rect,
    fills: Vec<Fill>,
}

impl Pattern {
    pub(super) fn of(sheet: &Sheet, rect: Rect) -> Self {
        let within = |fill: &Fill| Some(fill.over(fill.region.clip(rect)?));
        let fills = sheet.fills_in(rect).filter_map(within).collect();
        Self { rect, fills }
    }

    /// The cells that dragging the fill handle to `to` covers. Up and to the left it takes whole
    /// copies, so that the copied cells keep their place in the pattern.
    pub(crate) fn stretched(from: Rect, to: Pos) -> Rect {
        let beyond =
            |at: u32, first: u32, last: u32| first.saturating_sub(at).max(at.saturating_sub(last));
        let back = |at: u32, first: u32, size: u32| first - first.saturating_sub(at) / size * size;
        let mut rect = from;
        if beyond(to.row, from.top, from.bottom) >= beyond(to.col, from.left, from.right) {
            rect.top = back(to.row, from.top, from.height());
            rect.bottom = to.row.max(from.bottom);
        } else {
            rect.left = back(to.col, from.left, from.width());
            rect.right = to.col.max(from.right);
        }
        rect
    }

    /// The cells that pasting on `selection` covers: as many whole copies as fit, and at least one.
    pub(super) fn target(&self, selection: Rect) -> Rect {
        let whole = |room: u32, size: u32| (room / size).max(1) * size;
        let sized = |height: u32, width: u32| Rect {
            bottom: Rect::ALL.bottom.min(selection.top + height - 1),
            right: Rect::ALL.right.min(selection.left + width - 1),
            ..selection
        };
        let (height, width) = (self.rect.height(), self.rect.width());
        let all = sized(
            whole(selection.height(), height),
            whole(selection.width(), width),
        );
        let (down, across) = self.reach(all);
        let copies = all.cells() / (u64::from(down) * u64::from(across));
        match copies * self.fills.len() as u64 > PASTED_CELLS {
            true => sized(height, width),
            false => all,
        }
    }

    /// The rows and columns of `target` that one copy of the fills can be drawn out over.
    fn reach(&self, target: Rect) -> (u32, u32) {
        let own = self.rect;
        let down = if own.height() <= MAX_PERIOD {
            target
        } else {
            own
        };
        let across = if own.width() == 1 { target } else { own };
        (down.height(), across.width())
    }

    /// Tiles `target`. A quotient row and its remainder row, pasted down a million rows, are still
    /// two fills.
    pub(super) fn repeat(&self, sheet: &mut Sheet, target: Rect) {
        let (from, (down, across)) = (self.rect, self.reach(target));
        sheet.clear(target.into());
        for top in (target.top..=target.bottom).step_by(down as usize) {
            for left in (target.left..=target.right).step_by(across as usize) {
                for fill in &self.fills {
                    let own = fill.region.rect();
                    let rect = Rect {
                        top: top + (own.top - from.top),
                        bottom: top + (own.bottom - from.top),
                        left: left + (own.left - from.left),
                        right: left + (own.right - from.left) + (across - from.width()),
                    };
                    let moved = Region::new(rect, fill.region.period());
                    let endless = |top| {
                        let last = Pos::new(top + down, rect.right);
                        Region::new(Rect::new(Pos::new(top, rect.left), last), from.height())
                    };
                    let regions = match from.height() <= MAX_PERIOD {
                        true => moved.rows().map(endless).collect(),
                        false => vec![moved],
                    };
                    for region in regions.into_iter().filter_map(|region| region.clip(target)) {
                        sheet.put(fill.over(region));
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn range(text: &str) -> Rect {
        Rect::parse(text).unwrap()
    }

    fn sheet_with(cells: &[(&str, &str)]) -> Sheet {
        let mut sheet = Sheet::new("Working");
        for (cell, text) in cells {
            enter(&mut sheet, range(cell).first(), range(cell), text).unwrap();
        }
        sheet
    }

    fn typed(sheet: &Sheet, cell: &str) -> String {
        let pos = Pos::parse(cell).unwrap();
        sheet
            .fill_at(pos)
            .map_or(String::new(), |fill| fill.content.print(pos))
    }

    #[test]
    fn one_formula_fills_left_and_then_down() {
        let mut sheet = sheet_with(&[("L3", "=M2*$A3+L2")]);
        fill(&mut sheet, range("C3:L3"), Direction::Left);
        fill(&mut sheet, range("C3:L72"), Direction::Down);
        assert_eq!(typed(&sheet, "C72"), "=D71*$A72+C71");
        assert_eq!((sheet.formulas(), sheet.fills().count()), (700, 1));
    }

    #[test]
    fn a_single_cell_is_filled_from_its_neighbour() {
        let mut sheet = sheet_with(&[("B2", "=A1")]);
        fill(&mut sheet, range("B3"), Direction::Down);
        fill(&mut sheet, range("C3"), Direction::Right);
        fill(&mut sheet, range("A1"), Direction::Right);
        assert_eq!([typed(&sheet, "B3"), typed(&sheet, "C3")], ["=A2", "=B2"]);
    }

    #[test]
    fn a_pair_of_rows_pastes_as_two_fills() {
        let mut sheet = sheet_with(&[("C5", "=C3+B6"), ("C6", "=C3-B6")]);
        let pattern = Pattern::of(&sheet, range("C5:C6"));
        let target = pattern.target(range("C5:R1000001"));
        pattern.repeat(&mut sheet, target);
        assert_eq!(target, range("C5:R1000000"));
        assert_eq!(typed(&sheet, "R163"), "=R161+Q164");
        assert_eq!(typed(&sheet, "R164"), "=R161-Q164");
        assert_eq!(sheet.fills().count(), 2);
    }

    #[test]
    fn a_tall_block_pastes_side_by_side() {
        let mut sheet = sheet_with(&[("A1:A20", "1"), ("B20", "=A20")]);
        let pattern = Pattern::of(&sheet, range("A1:B20"));
        pattern.repeat(&mut sheet, pattern.target(range("D1:G40")));
        let cells = ["F21", "G39", "G40"].map(|cell| typed(&sheet, cell));
        assert_eq!(cells, ["1", "", "=F40"]);
    }
}
