//! A move through the working.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    /// On paper, one stroke.
    Cell,
    Row,
    CellBack,
    RowBack,
    /// To a fraction of the way down the sheet.
    Seek(f64),
}
