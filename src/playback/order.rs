//! The order in which a person would fill a sheet in, found from its formulas alone.
//!
//! Rows are worked from the top. Rows that feed each other, such as quotients and their
//! remainders, form one *group*, which is worked column by column in the direction of its carry.
//! A group is ordered only as far as it has been stepped through, so a row of any width is cheap.

use std::collections::{HashMap, HashSet};

use crate::formula::{Coord, Expr, Formula, Function, Pos, Rect, Reference, SheetRef};
use crate::sheet::{Content, Fill, Role, Sheet};

/// A formula that reads at most this many rows down ties those rows into one group.
const REACH: u32 = 8;
/// Ends a group in a sheet whose rows all feed each other.
const MAX_HEIGHT: u32 = 256;

/// Whether the cells of `fill` are worked out, as against given from the start.
pub(super) fn is_worked(sheet: &Sheet, fill: &Fill) -> bool {
    let rect = fill.region.rect();
    let margin = rect.right < sheet.frozen.col || rect.bottom < sheet.frozen.row;
    let given = match fill.role {
        Role::Heading | Role::Label | Role::Note => true,
        Role::Plain => margin,
        _ => false,
    };
    !given
        && !matches!(fill.content, Content::Value(_))
        && !sheet.bookkeeping.contains(rect.top)
        && !sets_out_input(sheet, fill)
}

/// Whether `fill` cuts an input's text into digits, or copies the row that does.
fn sets_out_input(sheet: &Sheet, fill: &Fill) -> bool {
    let cuts = |fill: &Fill| {
        matches!(fill.formula().map(Formula::expr), Some(Expr::Call(Function::Value, text))
            if matches!(text[..], [Expr::Call(Function::Mid, _)]))
    };
    let copied = match fill.formula().map(Formula::expr) {
        Some(Expr::Ref(to)) if to.sheet == SheetRef::Own => to.rect(fill.region.rect().first()),
        _ => None,
    };
    cuts(fill) || copied.is_some_and(|from| sheet.fill_at(from.first()).is_some_and(cuts))
}

/// Whether the quiz asks for the cell `pos`: not a mere copy, nor what enters a row of carries.
pub(super) fn is_asked(sheet: &Sheet, pos: Pos) -> bool {
    let role = |col| Some(sheet.fill_at(Pos::new(pos.row, col))?.role);
    let is_edge = role(pos.col) == Some(Role::Plain)
        && pos.col.checked_sub(1).and_then(role) == Some(Role::Carry);
    let formula = sheet.fill_at(pos).and_then(Fill::formula);
    !is_edge && !matches!(formula.map(Formula::expr), Some(Expr::Ref(_)))
}

/// The rectangle around all worked cells from the row `top` to the row `bottom`.
pub(super) fn worked_extent(sheet: &Sheet, top: u32, bottom: u32) -> Option<Rect> {
    let rows = rows(top, bottom);
    let regions = worked(sheet, rows).filter_map(|fill| fill.region.clip(rows));
    regions.map(|region| region.rect()).reduce(Rect::union)
}

/// A cell to introduce the sheet with, near its top: in the first fill of several rows that reads
/// two others, or else the first that is worked.
pub(crate) fn first_worked(sheet: &Sheet) -> Option<Pos> {
    const FIRST_SCREEN: u32 = 16;
    let fills = sheet.fills().filter(|fill| is_worked(sheet, fill));
    let fill = fills.min_by_key(|fill| {
        let (rect, reads) = (fill.region.rect(), offsets(fill).count());
        let drawbacks = (rect.top >= FIRST_SCREEN, reads < 2, rect.height() == 1);
        (drawbacks, fill.role != Role::Digit, rect.first())
    })?;
    // A little way in from where its work starts, the numbers are no longer all 0 and 1.
    let (region, rect) = (fill.region, fill.region.rect());
    let row = region.row(2.min(region.row_count() - 1));
    let is_leftward = sideways(fill, row, rows(row.saturating_sub(1), row + 1)) > 0;
    let col = if is_leftward { u32::MAX } else { rect.left + 1 };
    Some(Pos::new(row, col.min(rect.right)))
}

pub(super) struct RowGroup {
    pub(super) rect: Rect,
    /// How many cells are worked in it.
    pub(super) len: usize,
    leftward: bool,
    /// The cells ordered so far.
    cells: Vec<Pos>,
    /// For each cell of `rect` met so far, its place in `cells`; `usize::MAX` while it waits.
    places: HashMap<Pos, usize>,
    /// How many cells of `rect` the sweep has passed.
    swept: u64,
}

impl RowGroup {
    /// The group that holds `row`, or else the next one below it.
    pub(super) fn from(sheet: &Sheet, row: u32) -> Option<Self> {
        let row = nearest_row(sheet, row, Rect::ALL.bottom, true)?;
        Self::of_rows(sheet, first_tied(sheet, row), last_tied(sheet, row))
    }

    pub(super) fn next(&self, sheet: &Sheet) -> Option<Self> {
        let top = nearest_row(sheet, self.rect.bottom + 1, Rect::ALL.bottom, true)?;
        Self::of_rows(sheet, top, last_tied(sheet, top))
    }

    pub(super) fn previous(&self, sheet: &Sheet) -> Option<Self> {
        let bottom = nearest_row(sheet, 0, self.rect.top.checked_sub(1)?, false)?;
        Self::of_rows(sheet, first_tied(sheet, bottom), bottom)
    }

    fn of_rows(sheet: &Sheet, top: u32, bottom: u32) -> Option<Self> {
        let rect = worked_extent(sheet, top, bottom)?;
        let (mut len, mut pull) = (0, 0);
        for fill in worked(sheet, rect) {
            let region = fill.region.clip(rect)?;
            len += region.cells() as usize;
            pull += i64::from(region.rect().width()) * sideways(fill, region.rect().top, rect);
        }
        Some(Self {
            rect,
            len,
            leftward: pull > 0,
            cells: Vec::new(),
            places: HashMap::new(),
            swept: 0,
        })
    }

    /// The cell worked at step `index`, counted from 0.
    pub(super) fn cell(&mut self, sheet: &Sheet, index: usize) -> Option<Pos> {
        while self.cells.len() <= index && self.swept < self.rect.cells() {
            let height = u64::from(self.rect.height());
            let (across, down) = ((self.swept / height) as u32, (self.swept % height) as u32);
            let col = match self.leftward {
                true => self.rect.right - across,
                false => self.rect.left + across,
            };
            self.swept += 1;
            self.order(sheet, Pos::new(self.rect.top + down, col));
        }
        self.cells.get(index).copied()
    }

    /// Whether `pos` is among the first `steps` cells, which must have been asked for.
    pub(super) fn is_within(&self, pos: Pos, steps: usize) -> bool {
        self.places.get(&pos).is_some_and(|&place| place < steps)
    }

    /// Appends `start`, after whatever it needs from this group.
    fn order(&mut self, sheet: &Sheet, start: Pos) {
        let mut stack = vec![(start, false)];
        let mut ranges_seen = HashSet::new();
        while let Some((pos, ready)) = stack.pop() {
            if ready {
                self.places.insert(pos, self.cells.len());
                self.cells.push(pos);
                continue;
            }
            if self.places.contains_key(&pos) {
                continue;
            }
            let Some(fill) = sheet.fill_at(pos).filter(|fill| is_worked(sheet, fill)) else {
                continue;
            };
            self.places.insert(pos, usize::MAX);
            stack.push((pos, true));
            let needs = own_references(fill).filter_map(|to| to.rect(pos)?.intersection(self.rect));
            for need in needs.filter(|&need| need.cells() == 1 || ranges_seen.insert(need)) {
                let first = stack.len();
                stack.extend(need.positions().map(|pos| (pos, false)));
                if !self.leftward {
                    stack[first..].reverse();
                }
            }
        }
    }
}

fn rows(top: u32, bottom: u32) -> Rect {
    Rect {
        top,
        bottom,
        ..Rect::ALL
    }
}

fn worked(sheet: &Sheet, rect: Rect) -> impl Iterator<Item = &Fill> {
    sheet.fills_in(rect).filter(|fill| is_worked(sheet, fill))
}

fn own_references(fill: &Fill) -> impl Iterator<Item = &Reference> {
    let references = fill.formula().into_iter().flat_map(|f| f.references());
    references.filter(|reference| reference.sheet == SheetRef::Own)
}

/// The first or the last row with work in it, of those from `top` to `bottom`.
fn nearest_row(sheet: &Sheet, top: u32, bottom: u32, first: bool) -> Option<u32> {
    let near = if first { top } else { bottom };
    if top > bottom || worked(sheet, rows(near, near)).next().is_some() {
        return (top <= bottom).then_some(near);
    }
    worked_extent(sheet, top, bottom).map(|rect| if first { rect.top } else { rect.bottom })
}

/// The single cells that `fill` reads at a fixed offset, as rows down and columns to the right.
fn offsets(fill: &Fill) -> impl Iterator<Item = (i32, i32)> {
    own_references(fill).filter_map(|to| match (to.first.row, to.first.col, to.last) {
        (Coord::Relative(down), Coord::Relative(right), None) => Some((down, right)),
        _ => None,
    })
}

/// 1 if the cells of `fill` in `row` wait for the cells to their right in `group`, −1 for the left.
fn sideways(fill: &Fill, row: u32, group: Rect) -> i64 {
    let inside = |down| (group.top..=group.bottom).contains(&row.saturating_add_signed(down));
    let sides = offsets(fill).filter(|&(down, _)| inside(down));
    let pull: i32 = sides.map(|(_, right)| right.signum()).sum();
    pull.signum().into()
}

/// Whether `row` and the row below it are worked together.
fn is_tied(sheet: &Sheet, row: u32) -> bool {
    let reads_below = (row.saturating_sub(REACH - 1)..=row).any(|upper| {
        let mut offsets = worked(sheet, rows(upper, upper)).flat_map(offsets);
        offsets.any(|(down, _)| down > (row - upper) as i32 && down <= REACH as i32)
    });
    reads_below || takes_carry_from(sheet, row)
}

/// Whether `row` passes a carry along itself, which the row below also takes in.
fn takes_carry_from(sheet: &Sheet, row: u32) -> bool {
    let neighbours = |row, down| -> Vec<i32> {
        let offsets = worked(sheet, rows(row, row)).flat_map(offsets);
        let beside = offsets.filter(|&offset| offset.0 == down && offset.1.abs() == 1);
        beside.map(|(_, right)| right).collect()
    };
    let (carried, own_chain) = (neighbours(row, 0), neighbours(row + 1, 0));
    let taken = neighbours(row + 1, -1);
    own_chain.is_empty() && taken.iter().any(|side| carried.contains(side))
}

fn first_tied(sheet: &Sheet, row: u32) -> u32 {
    let above = (row.saturating_sub(MAX_HEIGHT)..row).rev();
    row - above.take_while(|&upper| is_tied(sheet, upper)).count() as u32
}

fn last_tied(sheet: &Sheet, row: u32) -> u32 {
    let tied = (row..row + MAX_HEIGHT).take_while(|&upper| is_tied(sheet, upper));
    row + tied.count() as u32
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::{Document, Options};
    use crate::lesson::Lesson;
    use crate::sheet::Region;

    fn order(fills: &[(&str, u32, &str)]) -> String {
        let mut sheet = Sheet::new("Working");
        for &(range, period, formula) in fills {
            let rect = Rect::parse(range).unwrap();
            let formula = Formula::parse(formula, rect.first()).unwrap();
            sheet.put(Fill::new(Region::new(rect, period), formula, Role::Digit));
        }
        let (mut next, mut groups) = (RowGroup::from(&sheet, 0), Vec::new());
        while let Some(mut group) = next {
            let cells = (0..group.len).map(|step| group.cell(&sheet, step).unwrap().to_string());
            groups.push(cells.collect::<Vec<_>>().join(" "));
            next = group.next(&sheet);
        }
        groups.join(" | ")
    }

    #[test]
    fn a_division_runs_from_the_left_with_each_remainder_after_its_quotient() {
        let quotient = ("B3:C5", 2, "=QUOTIENT(B1+10*A4,7)");
        let remainder = ("B4:C6", 2, "=MOD(B1+10*A4,7)");
        assert_eq!(order(&[quotient, remainder]), "B3 B4 C3 C4 | B5 B6 C5 C6");
    }

    #[test]
    fn a_product_runs_from_the_right_with_its_carries() {
        let carry = ("B2:C4", 2, "=QUOTIENT(B1*7+C2,10)");
        let digit = ("B3:C5", 2, "=MOD(B1*7+C2,10)");
        assert_eq!(order(&[carry, digit]), "C2 C3 B2 B3 | C4 C5 B4 B5");
    }

    #[test]
    fn a_total_waits_for_its_row_and_a_cycle_ends() {
        let total = ("A1", 1, "=SUM(B1:C1)");
        let cycle = ("A900:B900", 1, "=$A900+$B900");
        assert_eq!(
            order(&[total, ("B1:C1", 1, "=1"), cycle]),
            "B1 C1 A1 | B900 A900"
        );
    }

    /// A cell that is worked before a cell that it reads would show a number from nowhere.
    #[test]
    fn in_every_lesson_a_cell_comes_after_those_that_it_reads() {
        for lesson in Lesson::all().iter().filter(|lesson| !lesson.request.paper) {
            let document = Document::open(&lesson.into(), &Options::default(), &()).unwrap();
            let book = document.values().unwrap().book();
            let sheet = &book.sheets[book.working];
            let (mut order, mut next) = (Vec::new(), RowGroup::from(sheet, 0));
            while let Some(mut group) = next.filter(|_| order.len() < 20_000) {
                order.extend((0..group.len).map(|step| group.cell(sheet, step).unwrap()));
                next = group.next(sheet);
            }
            let places: HashMap<_, _> = order.iter().copied().zip(0..).collect();
            assert_eq!(places.len(), order.len(), "{}", lesson.name);
            for &pos in &order {
                let cell = crate::sheet::Address {
                    sheet: book.working,
                    pos,
                };
                for read in crate::explain::precedents(book, cell)
                    .into_iter()
                    .filter(|read| read.sheet == cell.sheet)
                {
                    let latest = [read.rect.first(), read.rect.last()]
                        .map(|corner| places.get(&corner))
                        .into_iter()
                        .max()
                        .flatten();
                    assert!(
                        latest < places.get(&pos),
                        "{}: {pos} reads {}",
                        lesson.name,
                        read.rect
                    );
                }
            }
        }
    }
}
