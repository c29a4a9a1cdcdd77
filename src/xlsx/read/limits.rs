//! The most that a workbook may hold and still be opened. Together the limits keep the reading
//! and checking of any file within 2 GB of memory.

/// The parts of a package, unpacked. Ten million of our own formulas take about 900 MB.
pub(super) const MAX_BYTES: u64 = 1_200_000_000;
/// A part that is no worksheet, such as the table of texts, is held in memory whole.
pub(super) const MAX_PART_BYTES: u64 = 100_000_000;
/// Cells that are not empty. It lets in every export that does not need `--large`.
pub(super) const MAX_CELLS: u64 = 12_000_000;
/// Each takes a few hundred bytes, and a number unlike its neighbours is a fill of its own.
pub(super) const MAX_FILLS: u64 = 1_000_000;
/// The formulas that are no copies of one another. A tree takes some thirty times its text.
pub(super) const MAX_FORMULA_BYTES: u64 = 20_000_000;
/// The texts in cells and those stored with formulas, outside the table of shared ones.
pub(super) const MAX_TEXT_BYTES: u64 = 200_000_000;
/// A formula finds its sheets by searching their list.
pub(super) const MAX_SHEETS: usize = 2_000;
pub(super) const MAX_NAMES: usize = 100_000;
