//! The most that a workbook may hold and still be opened.

/// The parts of a package, unpacked. Ten million of our own formulas take about 900 MB.
pub(super) const MAX_BYTES: u64 = 1_200_000_000;
/// A part that is no worksheet, such as the table of texts, is held in memory whole.
pub(super) const MAX_PART_BYTES: u64 = 100_000_000;
/// Cells that are not empty. It lets in every export that does not need `--large`.
pub(super) const MAX_CELLS: u64 = 12_000_000;
/// Each takes a few hundred bytes, and a number unlike its neighbours is a fill of its own.
pub(super) const MAX_FILLS: u64 = 1_000_000;
