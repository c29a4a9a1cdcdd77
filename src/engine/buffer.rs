//! The values of a region, eight bytes a cell.

use std::ops::Range;
use std::sync::Arc;

use super::fault::SAFE_LIMIT;
use crate::formula::{CellError, Pos, Value};
use crate::sheet::Region;

/// Numbers are finite, so everything else is kept as a NaN with a code in its low bits.
const NAN: u64 = 0x7FF8 << 48;
const PENDING: u64 = NAN;
const BUSY: u64 = NAN + 1;
const TEXT: u64 = NAN + 2;
const FALSE: u64 = NAN + 3;
const TRUE: u64 = NAN + 4;
const UNSURE: u64 = NAN + 5;
/// Followed by one code for each error that can be written.
const CYCLE: u64 = NAN + 6;

#[derive(Debug)]
pub(super) struct Buffer {
    pub(super) region: Region,
    /// The bits of a row's index that say where it is held. If the region has more rows than are
    /// held, each overwrites the oldest.
    mask: u32,
    /// That of the region.
    width: u32,
    pub(super) cells: Vec<f64>,
    /// Empty until a cell holds text; then as long as `cells`.
    texts: Vec<Option<Arc<str>>>,
}

impl Buffer {
    /// All zeros.
    pub(super) fn new(region: Region) -> Self {
        Self::ring(region, region.row_count())
    }

    /// Holds only the latest rows: `least` of them, rounded up to a power of two.
    pub(super) fn ring(region: Region, least: u32) -> Self {
        let (room, width) = (least.next_power_of_two(), region.rect().width());
        Self {
            region,
            mask: room - 1,
            width,
            cells: vec![0.0; room.min(region.row_count()) as usize * width as usize],
            texts: Vec::new(),
        }
    }

    /// Where the cell `pos` is held, if it is in the region.
    #[inline]
    pub(super) fn index(&self, pos: Pos) -> Option<usize> {
        let col = pos.col.wrapping_sub(self.region.rect().left);
        let row = self.region.row_index(pos.row)? & self.mask;
        (col < self.width).then(|| row as usize * self.width as usize + col as usize)
    }

    /// `None` while the cell has yet to be evaluated.
    #[inline]
    pub(super) fn get(&self, index: usize) -> Option<Value> {
        let number = self.cells[index];
        Some(match number.to_bits() {
            _ if !number.is_nan() => Value::Number(number),
            PENDING | BUSY => return None,
            TEXT => Value::Text(self.texts[index].clone()?),
            FALSE => Value::Bool(false),
            TRUE => Value::Bool(true),
            UNSURE => Value::Error(CellError::Unsure),
            CYCLE => Value::Error(CellError::Cycle),
            code => Value::Error(CellError::WRITTEN[(code - CYCLE - 1) as usize]),
        })
    }

    /// The text held at `index`, if that is what the cell has.
    #[inline]
    pub(super) fn text(&self, index: usize) -> Option<&Arc<str>> {
        (self.cells[index].to_bits() == TEXT).then(|| self.texts[index].as_ref())?
    }

    pub(super) fn set(&mut self, index: usize, value: Value) {
        self.cells[index] = f64::from_bits(match value {
            Value::Number(number) => number.to_bits(),
            Value::Blank => 0,
            Value::Bool(false) => FALSE,
            Value::Bool(true) => TRUE,
            Value::Error(CellError::Unsure) => UNSURE,
            Value::Error(error) => {
                let written = CellError::WRITTEN.iter().position(|&other| other == error);
                CYCLE + written.map_or(0, |place| place as u64 + 1)
            }
            Value::Text(text) => {
                self.texts.resize(self.cells.len(), None);
                self.texts[index] = Some(text);
                TEXT
            }
        });
    }

    /// Where the region's row `index` is held.
    #[inline(always)]
    fn place_of_row(&self, index: u32) -> Range<usize> {
        let row = index & self.mask;
        let width = self.width as usize;
        row as usize * width..(row as usize + 1) * width
    }

    /// One cell of [`Self::row`].
    #[inline(always)]
    pub(super) fn in_row(&self, index: u32, cell: u32) -> f64 {
        self.cells[self.place_of_row(index).start + cell as usize]
    }

    #[inline(always)]
    pub(super) fn in_row_mut(&mut self, index: u32, cell: u32) -> &mut f64 {
        let start = self.place_of_row(index).start;
        &mut self.cells[start + cell as usize]
    }

    #[inline(always)]
    pub(super) fn row(&self, index: u32) -> &[f64] {
        &self.cells[self.place_of_row(index)]
    }

    #[inline(always)]
    pub(super) fn row_mut(&mut self, index: u32) -> &mut [f64] {
        let place = self.place_of_row(index);
        &mut self.cells[place]
    }

    #[inline]
    pub(super) fn forget_row(&mut self, index: u32) {
        self.row_mut(index).fill(f64::from_bits(PENDING));
    }

    /// Fills the row `index` from the row `theirs` of `other`, which has all its columns.
    pub(super) fn copy_row(&mut self, index: u32, other: &Self, theirs: u32) {
        let skipped = self.region.rect().left - other.region.rect().left;
        let to = self.place_of_row(index);
        let from = other.place_of_row(theirs).start + skipped as usize;
        let from = from..from + to.len();
        self.cells[to.clone()].copy_from_slice(&other.cells[from.clone()]);
        if !other.texts.is_empty() {
            self.texts.resize(self.cells.len(), None);
            self.texts[to].clone_from_slice(&other.texts[from]);
        }
    }

    /// Where the first cell of `region` is held. The caller knows that it is.
    pub(super) fn start(&self, region: Region) -> usize {
        self.index(region.rect().first()).unwrap_or(0)
    }

    /// Forgets the values of whole rows that are held one after another.
    pub(super) fn mark_pending(&mut self, rows: Region) {
        let start = self.start(rows);
        self.cells[start..][..rows.cells() as usize].fill(f64::from_bits(PENDING));
    }

    pub(super) fn forget(&mut self, index: usize) {
        self.cells[index] = f64::from_bits(PENDING);
    }

    /// The cell is waiting for others, so to need it now is a cycle.
    pub(super) fn mark_busy(&mut self, index: usize) {
        self.cells[index] = f64::from_bits(BUSY);
    }

    pub(super) fn is_pending(&self, index: usize) -> bool {
        self.cells[index].to_bits() == PENDING
    }

    pub(super) fn is_busy(&self, index: usize) -> bool {
        self.cells[index].to_bits() == BUSY
    }

    /// Whether the cell has no value yet, or is known to be in a cycle.
    pub(super) fn is_blocked(&self, index: usize) -> bool {
        matches!(self.cells[index].to_bits(), PENDING | BUSY | CYCLE)
    }
}

/// Whether all are whole numbers from 0 up, within the safe range. Sums of such are exact in any
/// order, and they are all that the vector path handles.
pub(super) fn all_natural(numbers: &[f64]) -> bool {
    const NO_FRACTION: f64 = (1u64 << 52) as f64;
    let natural = |n: f64| (0.0..SAFE_LIMIT).contains(&n) & (n + NO_FRACTION - NO_FRACTION == n);
    numbers.iter().fold(true, |all, &n| all & natural(n))
}
