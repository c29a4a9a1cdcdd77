//! Lays a book out from top to bottom, with formulas written as a teacher types them.
//!
//! On the working grid, column A names each row, B holds the row's own value (a multiplier, a sign),
//! C is a second such column or the left edge, and digits start in D. Row 1 numbers the digits.
//!
//! Laying out never fails on the spot. The first limit that is passed is remembered, after which
//! nothing more is laid; loops call [`Grid::check`] to stop early.

mod allowed;
mod answer_sheet;
mod aside;
mod bound;
mod cell;
mod copy_down;
mod figures;
mod grid;
mod input_list;
mod inputs;
mod number;
mod reading;
mod status;
mod writing;

pub(crate) use allowed::Allowed;
pub(crate) use bound::Bound;
pub(crate) use cell::{Cell, Cells, LABEL, SIDE, SPARE};
pub(crate) use figures::{FIGURES, Period};
pub(crate) use grid::{Detail, Grid, Precision};
pub(crate) use number::{Number, Short, Size};
pub(crate) use reading::replaced;
pub(crate) use writing::with_zeros;
