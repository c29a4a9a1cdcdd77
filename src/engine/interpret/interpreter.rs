//! The evaluation of one cell: how it reads others, and what it notes on the way.

use std::collections::HashMap;
use std::sync::Arc;

use super::array::Array;
use super::convert::{Halt, Outcome, caught, finite};
use super::operand::Operand;
use super::ranges::listing::Listings;
use crate::engine::fault::{Doubt, SAFE_LIMIT, Unsafe};
use crate::formula::{CellError, Formula, Pos, Rect, Value};
use crate::sheet::{Address, Area};

/// The most values that one cell may put into arrays. A long text counts for as many as would take
/// its room, so that they need less than a gigabyte.
const MOST_BUILT: u64 = 32_000_000;
/// The most values that it may look at for them, which takes some seconds.
const MOST_WORK: u64 = 500_000_000;

/// Where a formula gets the values of other cells.
pub(crate) trait Cells {
    /// `hint` is the same for all the reads through one reference.
    fn cell(&mut self, cell: Address, hint: usize) -> Outcome<Value>;
    /// The cells that are not blank, in reading order.
    fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>>;
    /// Where the sheets end.
    fn last(&self) -> Pos;
    /// `formula` with its names looked up.
    fn bound(&self, formula: &Formula) -> Formula;
    fn memo(&mut self) -> &mut Memo;
}

/// What one cell has worked out and the next may need. It holds because a cell that has been read
/// keeps its value, and it knows formulas by their addresses, so they must outlive it.
#[derive(Default)]
pub(crate) struct Memo {
    /// How many values have been looked at, since this was last taken.
    pub(crate) work: u64,
    /// Whether nothing is to be kept, as when the shortcuts are put to the test.
    pub(super) forgets: bool,
    pub(super) listings: Listings,
    /// By a part of a formula, its sheet and the ranges that it read.
    pub(super) results: HashMap<(usize, usize, Vec<Area>), (Operand, Notes)>,
    /// About how many values `results` holds.
    pub(super) held: usize,
}

impl Memo {
    pub(crate) fn new(keeps: bool) -> Self {
        Self {
            forgets: !keeps,
            ..Self::default()
        }
    }
}

/// What is seen on the way to a value.
#[derive(Clone, Copy, Default)]
pub(crate) struct Notes {
    /// One bit for each kind of error that was read from another cell.
    pub(super) errors: u16,
    /// The first step that left the safe range.
    pub(crate) unsafe_step: Option<Unsafe>,
    /// Whether a range or an array was cut down to one value.
    pub(crate) intersected: bool,
}

impl Notes {
    pub(super) fn add(&mut self, later: Self) {
        self.errors |= later.errors;
        self.unsafe_step = self.unsafe_step.or(later.unsafe_step);
        self.intersected |= later.intersected;
    }
}

pub(crate) struct Interpreter<'a> {
    pub(super) cells: &'a mut dyn Cells,
    pub(super) at: Address,
    pub(crate) notes: Notes,
    /// Why the result is unsure, if the cause lies in this cell.
    pub(crate) doubt: Option<Doubt>,
    /// Whether a range where one value belongs stands for all its cells.
    pub(super) arrays: bool,
    /// Whether that is so throughout, because this is an array formula.
    pub(super) braced: bool,
    /// What LET has named so far, innermost last.
    pub(super) locals: Vec<(Arc<str>, Operand)>,
    /// The count of work when this cell began.
    start: u64,
    built: u64,
}

impl<'a> Interpreter<'a> {
    pub(crate) fn new(cells: &'a mut dyn Cells, at: Address) -> Self {
        Self {
            start: cells.memo().work,
            built: 0,
            cells,
            at,
            notes: Notes::default(),
            doubt: None,
            arrays: false,
            braced: false,
            locals: Vec::new(),
        }
    }

    /// Whether `error` came from another cell.
    pub(crate) fn inherited(&self, error: CellError) -> bool {
        let spreads = matches!(error, CellError::Cycle | CellError::Unsure);
        spreads || self.notes.errors & (1 << error as u8) != 0
    }

    /// Notes an error in a cell that is read. There are two that no formula gets past.
    pub(super) fn meet(&mut self, error: CellError) -> Outcome<()> {
        self.notes.errors |= 1 << error as u8;
        match error {
            CellError::Cycle => Err(Halt::Cycle),
            CellError::Unsure => Err(Halt::Unsure(None)),
            _ => Ok(()),
        }
    }

    /// Where one value is needed, a range gives its cell in the formula's own row or column, and
    /// an array its first element. An error is a value here.
    pub(super) fn single(&mut self, operand: Operand, hint: usize) -> Outcome<Value> {
        let area = match operand {
            Operand::Value(value) => return Ok(value),
            Operand::Omitted => return Ok(Value::Blank),
            Operand::Array(array) => {
                self.notes.intersected = true;
                return Ok(array.held[0].clone());
            }
            Operand::Area(area) => area,
        };
        let (rect, own, mut pos) = (area.rect, self.at.pos, area.rect.first());
        if pos != rect.last() {
            self.notes.intersected = true;
            pos.row = if rect.height() > 1 { own.row } else { pos.row };
            pos.col = if rect.width() > 1 { own.col } else { pos.col };
            if !rect.contains(pos) {
                return Ok(Value::Error(CellError::Value));
            }
        }
        self.read(area.at(pos), hint)
    }

    #[inline]
    pub(super) fn read(&mut self, cell: Address, hint: usize) -> Outcome<Value> {
        let value = self.cells.cell(cell, hint)?;
        if let Value::Error(error) = value {
            self.meet(error)?;
        }
        Ok(value)
    }

    /// A value, or an array of them.
    pub(super) fn spread(&mut self, operand: Operand, hint: usize) -> Outcome<Operand> {
        match operand {
            Operand::Area(area) if self.arrays && area.rect.cells() > 1 => self.array(area),
            Operand::Area(_) => self.single(operand, hint).map(Operand::Value),
            other => Ok(other),
        }
    }

    pub(super) fn array(&mut self, area: Area) -> Outcome<Operand> {
        let (cells, rect) = (self.range(area)?, area.rect);
        let filled = cells.last().map_or(0, |(pos, _)| pos.row - rect.top + 1);
        let held = u64::from(rect.height().min(filled + 1)) * u64::from(rect.width());
        self.spend(held)?;
        let mut values = vec![Value::Blank; held as usize];
        for (pos, value) in cells {
            values[((pos.row - rect.top) * rect.width() + pos.col - rect.left) as usize] = value;
        }
        Ok(Array::new((rect.height(), rect.width()), values).into())
    }

    pub(super) fn range(&mut self, area: Area) -> Outcome<Vec<(Pos, Value)>> {
        let cells = self.cells.range(area)?;
        let errors = cells.iter().fold(0, |errors, (_, value)| match value {
            Value::Error(error) => errors | 1 << *error as u8,
            _ => errors,
        });
        self.meet_all(errors).map(|()| cells)
    }

    /// `errors` has a bit for each kind.
    pub(super) fn meet_all(&mut self, errors: u16) -> Outcome<()> {
        self.notes.errors |= errors;
        let worst = [CellError::Cycle, CellError::Unsure].into_iter();
        let mut met = worst.filter(|&error| errors & 1 << error as u8 != 0);
        met.try_for_each(|error| self.meet(error))
    }

    /// Counts values that are about to go into an array.
    pub(super) fn spend(&mut self, values: u64) -> Outcome<()> {
        let work = &mut self.cells.memo().work;
        self.built += values;
        if self.built > MOST_BUILT || *work - self.start > MOST_WORK {
            return Err(Doubt::Large.into());
        }
        *work += values;
        Ok(())
    }

    /// The array of this size whose first `held` rows `element` gives.
    pub(super) fn build(
        &mut self,
        (rows, columns): (u32, u32),
        held: u32,
        element: &mut dyn FnMut(&mut Self, Pos) -> Outcome<Value>,
    ) -> Outcome<Operand> {
        let rect = Rect::new(Pos::default(), Pos::new(held - 1, columns - 1));
        self.spend(rect.cells())?;
        let mut values = Vec::with_capacity(rect.cells() as usize);
        for pos in rect.positions() {
            let value = caught(element(self, pos))?;
            self.spend(value.as_text().map_or(0, |text| 1 + text.len() as u64 / 16))?;
            values.push(value);
        }
        Ok(Array::new((rows, columns), values).into())
    }

    /// Applies `function` to `args`, and to each element of the arrays among those that are
    /// `single`: the ones that stand where one value belongs.
    pub(super) fn for_each_element(
        &mut self,
        args: &[Operand],
        single: impl Fn(usize) -> bool,
        function: impl Fn(&mut Self, &[Operand]) -> Outcome<Operand>,
    ) -> Outcome<Operand> {
        let arrays = args
            .iter()
            .enumerate()
            .filter_map(|(index, arg)| match arg {
                Operand::Array(array) if single(index) => Some((index, array)),
                _ => None,
            });
        let sizes = arrays.clone().map(|(_, array)| (array.rows, array.columns));
        let Some((rows, columns)) = sizes.reduce(|a, b| (a.0.max(b.0), a.1.max(b.1))) else {
            return function(self, args);
        };
        // Below a shorter array all is #N/A.
        let held = arrays.clone().map(|(_, array)| match array.rows {
            own if own == 1 || own == rows => array.held_rows(),
            own => own + 1,
        });
        let mut own = args.to_vec();
        self.build((rows, columns), held.fold(1, u32::max), &mut |this, pos| {
            for (index, array) in arrays.clone() {
                own[index] = array.get(pos).clone().into();
            }
            let result = function(this, &own)?;
            this.single(result, 0)
        })
    }

    /// `result` as a value, noting `step` if it is outside the safe range.
    pub(super) fn guarded(&mut self, result: f64, step: impl FnOnce() -> Unsafe) -> Outcome<Value> {
        if result.abs() >= SAFE_LIMIT && result.is_finite() {
            self.notes.unsafe_step.get_or_insert_with(step);
        }
        finite(result)
    }

    /// What a function gave, guarded.
    pub(super) fn total(&mut self, total: f64) -> Outcome<Value> {
        self.guarded(total, || Unsafe::Result(total))
    }
}
