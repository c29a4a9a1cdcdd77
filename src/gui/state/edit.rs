//! The changes that can be made to a sheet by hand.

use super::selection::Direction;
use crate::formula::{FormulaError, Pos, Rect, Value};
use crate::sheet::{Content, Fill, Region, Role, Sheet};
use crate::words::Message;

/// The most cells that text from another program may fill, as each becomes a fill of its own.
pub(crate) const PASTED_CELLS: u64 = 20_000;
/// Rows that repeat within this period are filled down as one fill each.
const MAX_PERIOD: u32 = 16;

/// Types `text` into the cell `at` and copies it over `rect`, whose cells keep their role.
pub(crate) fn enter(
    sheet: &mut Sheet,
    at: Pos,
    rect: Rect,
    text: &str,
) -> Result<(), FormulaError> {
    let old = sheet.fill_at(at);
    let mut content = Content::typed(text, at)?;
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
    Message::pair(
        format!("The formula for {at} cannot be read: {error}."),
        format!("{at} の数式を読めません（{error}）。"),
    )
}

/// Empties the cells and leaves their colours, as Delete does in a spreadsheet.
pub(crate) fn clear(sheet: &mut Sheet, rect: Rect) {
    for fill in cut(sheet, rect) {
        sheet.put(Fill {
            content: Value::Blank.into(),
            ..fill
        });
    }
}

pub(crate) fn set_role(sheet: &mut Sheet, rect: Rect, role: Role) {
    for fill in cut(sheet, rect) {
        sheet.put(Fill { role, ..fill });
    }
}

/// Copies one edge of `rect` over the rest of it. A single row or column copies its neighbour.
pub(crate) fn fill(sheet: &mut Sheet, rect: Rect, direction: Direction) {
    let outside =
        |from: u32, to: u32, step: i32| from.saturating_add_signed(step * i32::from(from == to));
    let row = |row| Rect {
        top: row,
        bottom: row,
        ..rect
    };
    let col = |col| Rect {
        left: col,
        right: col,
        ..rect
    };
    let source = match direction {
        Direction::Down => row(outside(rect.top, rect.bottom, -1)),
        Direction::Up => row(outside(rect.bottom, rect.top, 1)),
        Direction::Right => col(outside(rect.left, rect.right, -1)),
        Direction::Left => col(outside(rect.right, rect.left, 1)),
    };
    repeat(sheet, &Pattern::of(sheet, source), rect);
}

/// Copied cells.
#[derive(Clone, Debug)]
pub(crate) struct Pattern {
    pub(crate) rect: Rect,
    fills: Vec<Fill>,
}

impl Pattern {
    pub(crate) fn of(sheet: &Sheet, rect: Rect) -> Self {
        Self {
            rect,
            fills: cut(sheet, rect),
        }
    }

    /// The cells that dragging the fill handle to `to` covers. Up and to the left it takes whole
    /// copies, so that the copied cells keep their place in the pattern.
    pub(crate) fn stretched(from: Rect, to: Pos) -> Rect {
        let beyond =
            |at: u32, first: u32, last: u32| first.saturating_sub(at).max(at.saturating_sub(last));
        let back = |at: u32, first: u32, size: u32| first - first.saturating_sub(at) / size * size;
        if beyond(to.row, from.top, from.bottom) >= beyond(to.col, from.left, from.right) {
            Rect {
                top: back(to.row, from.top, from.height()),
                bottom: to.row.max(from.bottom),
                ..from
            }
        } else {
            Rect {
                left: back(to.col, from.left, from.width()),
                right: to.col.max(from.right),
                ..from
            }
        }
    }

    /// The cells that pasting on `selection` covers: as many whole copies as fit, and at least one.
    pub(crate) fn target(&self, selection: Rect) -> Rect {
        let whole = |room: u32, size: u32| (room / size).max(1) * size;
        let mut height = whole(selection.height(), self.rect.height());
        let mut width = whole(selection.width(), self.rect.width());
        let rows = if self.rect.height() <= MAX_PERIOD {
            1
        } else {
            height / self.rect.height()
        };
        let columns = if self.rect.width() == 1 {
            1
        } else {
            width / self.rect.width()
        };
        if u64::from(rows) * u64::from(columns) * self.fills.len() as u64 > PASTED_CELLS {
            (height, width) = (self.rect.height(), self.rect.width());
        }
        let bottom = Rect::ALL.bottom.min(selection.top + height - 1);
        let right = Rect::ALL.right.min(selection.left + width - 1);
        Rect {
            bottom,
            right,
            ..selection
        }
    }
}

/// Tiles `target` with `pattern`. A quotient row and its remainder row, pasted down a million
/// rows, are still two fills.
pub(crate) fn repeat(sheet: &mut Sheet, pattern: &Pattern, target: Rect) {
    let from = pattern.rect;
    let periodic = from.height() <= MAX_PERIOD;
    let down = if periodic {
        target.height()
    } else {
        from.height()
    };
    let across = if from.width() == 1 {
        target.width()
    } else {
        from.width()
    };
    sheet.clear(target.into());
    for top in (target.top..=target.bottom).step_by(down as usize) {
        for left in (target.left..=target.right).step_by(across as usize) {
            for fill in &pattern.fills {
                let own = fill.region.rect();
                let moved = Rect {
                    top: top + (own.top - from.top),
                    bottom: top + (own.bottom - from.top),
                    left: left + (own.left - from.left),
                    right: left + (own.right - from.left) + (across - from.width()),
                };
                let moved = Region::new(moved, fill.region.period());
                let endless = |top| {
                    Region::new(
                        Rect {
                            top,
                            bottom: top + down,
                            ..moved.rect()
                        },
                        from.height(),
                    )
                };
                let regions = match periodic {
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

/// The parts of the fills that lie in `rect`.
fn cut(sheet: &Sheet, rect: Rect) -> Vec<Fill> {
    let parts = sheet
        .fills_in(rect)
        .filter_map(|fill| Some(fill.over(fill.region.clip(rect)?)));
    parts.collect()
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
        repeat(&mut sheet, &pattern, target);
        assert_eq!(target, range("C5:R1000000"));
        assert_eq!(typed(&sheet, "R163"), "=R161+Q164");
        assert_eq!(typed(&sheet, "R164"), "=R161-Q164");
        assert_eq!(sheet.fills().count(), 2);
    }

    #[test]
    fn a_tall_block_pastes_side_by_side() {
        let mut sheet = sheet_with(&[("A1:A20", "1"), ("B20", "=A20")]);
        let pattern = Pattern::of(&sheet, range("A1:B20"));
        repeat(&mut sheet, &pattern, pattern.target(range("D1:G40")));
        let cells = ["F21", "G39", "G40"].map(|cell| typed(&sheet, cell));
        assert_eq!(cells, ["1", "", "=F40"]);
    }
}
