//! What a file saved besides its cells: the values of its formulas, and its fills as they were made.

use std::sync::Arc;

use crate::formula::{Pos, Rect, Value};
use crate::sheet::{Address, Book, Sheet};

/// Both lists are by sheet, and either may be empty. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub(crate) struct Saved {
    original: Arc<[Option<Sheet>]>,
    stored: Arc<[StoredValues]>,
    /// The workbook is set to work its cycles round and round.
    pub(crate) iterates: bool,
}

impl Saved {
    pub(super) fn new(
        original: Vec<Option<Sheet>>,
        mut stored: Vec<StoredValues>,
        iterates: bool,
    ) -> Self {
        // Libraries that compute nothing store 0 with every formula.
        let placeholder = |value: Value| value == 0.0.into() || value == "".into();
        let mut all = stored.iter().flat_map(StoredValues::iter);
        let placeholders = all.all(|(_, value)| placeholder(value));
        drop(all);
        if placeholders {
            stored.clear();
        }
        Self {
            original: original.into(),
            stored: stored.into(),
            iterates,
        }
    }

    /// For a book that has just been laid out, and came from no workbook.
    #[cfg(test)]
    pub(crate) fn of(book: &Book) -> Self {
        let sheets = book.sheets.iter().filter(|_| is_as_made(book));
        Self::new(sheets.cloned().map(Some).collect(), Vec::new(), false)
    }

    /// An edit makes the stored values out of date on purpose.
    pub(crate) fn after_edit(&self) -> Self {
        Self {
            stored: Arc::default(),
            ..self.clone()
        }
    }

    /// The sheet's fills as Ketagrid made them, in the places where they should be now.
    pub(crate) fn original(&self, sheet: usize) -> Option<&Sheet> {
        self.original.get(sheet)?.as_ref()
    }

    /// The values stored with the sheet's formulas, in reading order.
    pub(crate) fn stored(&self, sheet: usize) -> impl Iterator<Item = (Pos, Value)> {
        self.stored
            .get(sheet)
            .into_iter()
            .flat_map(StoredValues::iter)
    }

    pub(crate) fn stored_at(&self, cell: Address) -> Value {
        let results = self.stored.get(cell.sheet);
        results.map_or(Value::Blank, |results| results.get(cell.pos))
    }
}

/// Whether the planner or a lesson made the book and nobody edited it, so that it can be trusted.
pub(super) fn is_as_made(book: &Book) -> bool {
    !book.recipe.is_empty() && !book.recipe.edited
}

/// The stored values of one sheet, at eight bytes for each number.
#[derive(Debug, Default)]
pub(super) struct StoredValues {
    /// The first cell of each run of neighbours, and its index in `numbers`.
    runs: Vec<(Pos, usize)>,
    /// A NaN stands for a value in `others`, and has its index in its low bits.
    numbers: Vec<f64>,
    others: Vec<Value>,
}

impl StoredValues {
    /// Cells must come in reading order.
    pub(super) fn push(&mut self, pos: Pos, value: Value) {
        if value == Value::Blank {
            return;
        }
        let index = self.numbers.len();
        let next = |&(first, start): &(Pos, usize)| along(first, index - start);
        if self.runs.last().map(next) != Some(pos) {
            self.runs.push((pos, index));
        }
        if let Value::Number(number) = value {
            return self.numbers.push(number);
        }
        if self.others.last() != Some(&value) {
            self.others.push(value);
        }
        self.numbers.push(f64::from_bits(
            f64::NAN.to_bits() | (self.others.len() as u64 - 1),
        ));
    }

    pub(super) fn forget(&mut self, cells: Rect) {
        let all = std::mem::take(self);
        let kept = all.iter().filter(|&(pos, _)| !cells.contains(pos));
        kept.for_each(|(pos, value)| self.push(pos, value));
    }

    fn value(&self, index: usize) -> Value {
        match self.numbers[index] {
            number if number.is_nan() => self.others[number.to_bits() as u32 as usize].clone(),
            number => number.into(),
        }
    }

    fn end(&self, run: usize) -> usize {
        let next = self.runs.get(run + 1);
        next.map_or(self.numbers.len(), |&(_, start)| start)
    }

    pub(super) fn get(&self, pos: Pos) -> Value {
        let before = self.runs.partition_point(|&(first, _)| first <= pos);
        let index = before.checked_sub(1).and_then(|run| {
            let (first, start) = self.runs[run];
            let index = (first.row == pos.row).then(|| start + (pos.col - first.col) as usize);
            index.filter(|&index| index < self.end(run))
        });
        index.map_or(Value::Blank, |index| self.value(index))
    }

    fn iter(&self) -> impl Iterator<Item = (Pos, Value)> {
        let runs = self.runs.iter().enumerate();
        runs.flat_map(move |(run, &(first, start))| {
            (start..self.end(run))
                .map(move |index| (along(first, index - start), self.value(index)))
        })
    }
}

fn along(first: Pos, columns: usize) -> Pos {
    Pos::new(first.row, first.col + columns as u32)
}
